package org.cylscatter.importers;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cylscatter.api.Finding;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.Structure;
import org.eclipse.emf.ecore.EObject;

/** What an importer found in one file, with x and y still as the file gives them. For one thread at a time. */
public final class SceneDraft {
    /** The coordinate system in which x is the longitude and y the latitude, in degrees on WGS 84. */
    public static final String LONGITUDE_LATITUDE = "EPSG:4326";

    private final Scene scene;
    private final Map<Structure, String> systems = new IdentityHashMap<>();
    private final List<Supplier<Optional<Finding>>> findings = new ArrayList<>();
    private boolean definition;

    /** A draft round a scene, which the import takes apart. */
    public SceneDraft(Scene scene) {
        this.scene = scene;
    }

    /** The scene. */
    public Scene scene() {
        return scene;
    }

    /**
     * States the coordinate system of a structure's x and y: a code such as {@code EPSG:25832} or {@code
     * EPSG:27700+5701}, its URN, WKT 1 or 2, or a PROJ string such as {@code +proj=utm +zone=32 +datum=WGS84} that
     * names no init or grid file. The structure's z stays in metres, whatever the system's unit of height.
     */
    public void setCrs(Structure structure, String crs) {
        systems.put(structure, crs);
    }

    /** The coordinate system that the file states for a structure. */
    public Optional<String> crs(Structure structure) {
        return Optional.ofNullable(systems.get(structure));
    }

    /**
     * Marks the file as one that describes a type of turbine and no site. The scene holds one turbine of that type at
     * the origin, which is the result if the file is read alone. Read with a layout, it gives its type to the layout's
     * turbines.
     */
    public void markAsDefinition() {
        definition = true;
    }

    /** Whether the file was {@linkplain #markAsDefinition marked as a definition}. */
    public boolean isDefinition() {
        return definition;
    }

    /** Adds a warning, or an error that fails the import together with those of the validator. */
    public void report(Finding finding) {
        findings.add(() -> Optional.of(finding));
    }

    /**
     * Adds a warning about structures or turbine types of the scene, which is worded late so that it does not speak of
     * those that the options leave out.
     *
     * @param warning makes the warning, if one is due, from those that are left; not called if none is
     */
    public <T extends EObject> void reportOn(List<T> objects, Function<List<T>, Optional<Finding>> warning) {
        List<T> all = List.copyOf(objects);
        findings.add(() -> {
            List<T> left =
                    all.stream().filter(each -> scene.equals(each.eContainer())).toList();
            return left.isEmpty() ? Optional.empty() : warning.apply(left);
        });
    }

    /** What was reported. */
    public List<Finding> findings() {
        return findings.stream().flatMap(finding -> finding.get().stream()).toList();
    }
}
