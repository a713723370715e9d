package org.cylscatter.importers.internal.draft;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.cylscatter.api.Finding;
import org.cylscatter.importers.ImportCodes;
import org.cylscatter.importers.internal.text.NearNames;
import org.cylscatter.importers.internal.text.Phrases;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.Structure;
import org.cylscatter.scene.model.Turbine;
import org.cylscatter.scene.model.TurbineType;

/** The structures that the user leaves out by their ids. */
public final class Exclusion {
    private final Set<String> ids;

    /** Of the structures with these ids. */
    public Exclusion(List<String> ids) {
        this.ids = new LinkedHashSet<>(ids);
    }

    /** Takes out the structures that fail a test, with the types that only they had. */
    public static void keep(Scene scene, Predicate<Structure> test) {
        List<Structure> kept = new ArrayList<>();
        Set<TurbineType> needed = new HashSet<>();
        Set<TurbineType> dropped = new HashSet<>();
        for (Structure structure : scene.getStructures()) {
            boolean keep = test.test(structure);
            if (keep) {
                kept.add(structure);
            }
            if (structure instanceof Turbine turbine) {
                (keep ? needed : dropped).add(turbine.getType());
            }
        }
        dropped.removeAll(needed);
        scene.getTurbineTypes().removeAll(dropped);
        scene.getStructures().clear();
        scene.getStructures().addAll(kept);
    }

    public boolean covers(Structure structure) {
        return ids.contains(structure.getId());
    }

    /** Why the exclusion does not suit the scenes that make up a site; empty if it does. */
    public List<Finding> errors(List<Scene> scenes) {
        if (ids.isEmpty()) {
            return List.of();
        }
        List<Structure> all =
                scenes.stream().flatMap(scene -> scene.getStructures().stream()).toList();
        Set<String> known = new LinkedHashSet<>();
        all.stream().map(Structure::getId).filter(Objects::nonNull).forEach(known::add);
        List<Finding> errors = new ArrayList<>();
        for (String id : ids) {
            if (!known.contains(id)) {
                String near = known.isEmpty() ? "" : " The nearest ids are " + NearNames.of(id, known) + ".";
                errors.add(Finding.error(
                        ImportCodes.UNKNOWN_ID,
                        "--exclude: no structure has the id '" + id + "'." + near + " Write one id to each --exclude,"
                                + " as the command list shows it."));
            }
        }
        if (!all.isEmpty() && all.stream().allMatch(this::covers)) {
            errors.add(Finding.error(
                    ImportCodes.NO_ROWS,
                    "--exclude leaves out every structure (" + Phrases.some(List.copyOf(known))
                            + "); keep one or more."));
        }
        return errors;
    }

    /** Takes the structures out of a scene, with the types that only they had. */
    public void applyTo(Scene scene) {
        if (!ids.isEmpty()) {
            keep(scene, structure -> !covers(structure));
        }
    }
}
