package org.cylscatter.mapping.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.cylscatter.api.Caveats;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Rotor;
import org.cylscatter.mapping.MappedScene;
import org.cylscatter.mapping.MappingRules;
import org.cylscatter.mapping.SceneMapping;
import org.cylscatter.mapping.StructureMapper;
import org.cylscatter.scene.SceneValidator;
import org.cylscatter.scene.StructureSummary;
import org.cylscatter.scene.model.LatticeMast;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.Structure;
import org.cylscatter.scene.model.Turbine;
import org.eclipse.emf.ecore.EObject;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.FieldOption;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Maps our own scenes, and a host's objects by way of one. */
@Component
public final class DefaultSceneMapping implements SceneMapping {
    private static final int NAMES_IN_A_MESSAGE = 5;

    // Dynamic, so that a host's mapper coming or going does not take this service away from its users.
    @Reference(
            cardinality = ReferenceCardinality.MULTIPLE,
            policy = ReferencePolicy.DYNAMIC,
            fieldOption = FieldOption.UPDATE)
    private final List<StructureMapper> contributed;

    private final boolean rotors;

    /** With the mappers that the class path contributes. In OSGi there are none; they come as services. */
    public DefaultSceneMapping() {
        this(new CopyOnWriteArrayList<>(), false);
        ServiceLoader.load(StructureMapper.class, StructureMapper.class.getClassLoader())
                .forEach(contributed::add);
    }

    private DefaultSceneMapping(List<StructureMapper> contributed, boolean rotors) {
        this.contributed = contributed;
        this.rotors = rotors;
    }

    @Override
    public SceneMapping withRotors() {
        return new DefaultSceneMapping(contributed, true);
    }

    @Override
    public MappedScene map(EObject root) {
        return root instanceof Scene scene ? snapshot(scene, Map.of()) : map(root, object -> Optional.empty());
    }

    @Override
    public MappedScene map(EObject root, StructureMapper mapper) {

        List<StructureMapper> mappers = new ArrayList<>(List.of(mapper));
        mappers.addAll(contributed);
        // Rules from a file hold the annotations already, and may have overruled them with 'kind = none'.
        if (mappers.stream().noneMatch(MappingRules.class::isInstance)) {
            mappers.add(MappingRules.annotated());
        }
        HostScene host = new HostScene(root, mappers);
        return snapshot(host.scene(), host.objects());
    }

    /** Maps a scene, whose structures stand for themselves unless they stand for a host's objects. */
    private MappedScene snapshot(Scene scene, Map<String, EObject> hosts) {
        List<Finding> warnings = new ArrayList<>(SceneValidator.requireValid(scene));
        List<Cylinder> cylinders = new ArrayList<>();
        Map<String, EObject> objects = new LinkedHashMap<>();
        List<String> lattices = new ArrayList<>();
        List<Rotor> turning = new ArrayList<>();
        Set<String> assumed = new LinkedHashSet<>();
        StructureShapes shapes = new StructureShapes();
        List<List<Cylinder>> standing =
                scene.getStructures().stream().map(shapes::doSwitch).toList();
        List<StructureSummary> summaries = StructureSummary.of(scene);
        for (int i = 0; i < summaries.size(); i++) {
            Structure structure = scene.getStructures().get(i);
            Caveats caveats = StructureCaveats.of(structure, summaries.get(i));
            standing.get(i).forEach(part -> cylinders.add(part.withCaveats(caveats)));
            if (rotors && structure instanceof Turbine turbine) {
                RotorShapes top = new RotorShapes(turbine);
                Rotor rotor = top.rotor();
                turning.add(rotor);
                cylinders.add(top.nacelle());
                cylinders.addAll(rotor.blades());
                assumed.addAll(top.assumed());
            }
            objects.put(structure.getId(), hosts.getOrDefault(structure.getId(), structure));
            if (structure instanceof LatticeMast) {
                lattices.add(structure.getId());
            }
        }
        if (!lattices.isEmpty()) {
            warnings.add(bracingLeftOut(lattices));
        }
        if (!turning.isEmpty()) {
            warnings.add(rotorEstimate(assumed));
        }
        return new Snapshot(cylinders, turning, warnings, objects);
    }

    private static Finding rotorEstimate(Set<String> assumed) {
        return Finding.warning(
                ROTOR_ESTIMATE,
                "Blades and nacelles are computed as round metal cylinders. Real blades are flat and mostly of glass"
                        + " fibre, so their levels are an estimate."
                        + (assumed.isEmpty() ? "" : " Defaults stand for: " + String.join(", ", assumed) + "."));
    }

    private static Finding bracingLeftOut(List<String> masts) {
        int named = Math.min(masts.size(), NAMES_IN_A_MESSAGE);
        String names = "'" + String.join("', '", masts.subList(0, named)) + "'"
                + (named < masts.size() ? " and " + (masts.size() - named) + " more" : "");
        String message = "Lattice masts (" + names + ") are computed as upright legs at their mean width, with the"
                + " bracing left out. They may scatter much more than this, above all in horizontal polarisation;"
                + " compare with a tubular mast of the same width.";
        return Finding.warning(BRACING_LEFT_OUT, message).about(masts);
    }
}
