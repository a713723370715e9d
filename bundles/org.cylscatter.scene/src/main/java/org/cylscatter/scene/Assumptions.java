package org.cylscatter.scene;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.cylscatter.api.Finding;
import org.cylscatter.scene.model.LatticeMast;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.ScenePackage.Literals;
import org.cylscatter.scene.model.Station;
import org.cylscatter.scene.model.Structure;
import org.cylscatter.scene.model.TubularMast;
import org.cylscatter.scene.model.Turbine;
import org.cylscatter.scene.model.TurbineType;
import org.eclipse.emf.ecore.EAttribute;

/** The values that are defaults, under the names that they have as columns of a table. */
final class Assumptions {
    private Assumptions() {}

    static List<String> of(Structure structure) {
        Set<String> names = new LinkedHashSet<>();
        addColumns(structure.getAssumed(), names);
        if (structure instanceof Turbine turbine && turbine.getType() != null) {
            TurbineType type = turbine.getType();
            addColumns(type.getAssumed(), names);
            if (type.getTower().isEmpty()) {
                addColumns(List.of("tower"), names);
            }
            if (type.getBladeMakeup() != null) {
                type.getBladeMakeup().getAssumed().forEach(feature -> names.add("blade_" + snakeCase(feature)));
            }
            addStations(type.getTower(), "tower_height", names);
            for (Station station : type.getMonopile()) {
                if (!station.getAssumed().isEmpty()) {
                    names.add("monopile");
                }
            }
        } else if (structure instanceof TubularMast mast) {
            addStations(mast.getStations(), "height", names);
        } else if (structure instanceof LatticeMast mast) {
            addMembers(mast, names);
        }
        Makeups.statedBy(structure).ifPresent(makeup -> addColumns(makeup.getAssumed(), names));
        return List.copyOf(names);
    }

    /** One warning for the whole scene. */
    static Optional<Finding> warning(Scene scene) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        List<String> subjects = new ArrayList<>();
        for (Structure structure : scene.getStructures()) {
            List<String> names = of(structure);
            for (String name : names) {
                counts.put(name, counts.getOrDefault(name, 0) + 1);
            }
            if (!names.isEmpty() && structure.getId() != null) {
                subjects.add(structure.getId());
            }
        }
        if (counts.isEmpty()) {
            return Optional.empty();
        }
        StringJoiner values = new StringJoiner(", ");
        for (Map.Entry<String, Integer> count : counts.entrySet()) {
            values.add(count.getKey() + " for " + count.getValue());
        }
        String message = "Values that were not given are assumed: " + values + " of "
                + scene.getStructures().size() + " structures. Results depend on them; list the scene to see them,"
                + " and give the true values where you have them.";
        return Optional.of(Finding.warning(SceneCodes.ASSUMED_VALUES, message).about(subjects));
    }

    private static void addMembers(LatticeMast mast, Set<String> names) {
        for (EAttribute feature : List.of(
                Literals.LATTICE_MAST__BRACING,
                Literals.LATTICE_MAST__BAY_HEIGHT,
                Literals.LATTICE_MAST__DIAGONAL_RADIUS,
                Literals.LATTICE_MAST__RUNG_RADIUS)) {
            if (!mast.eIsSet(feature)) {
                names.add(snakeCase(feature.getName()));
            }
        }
        boolean known = mast.getGuys().isEmpty()
                ? mast.isSetGuyLevels() && mast.getGuyLevels() == 0
                : mast.getGuys().stream()
                        .allMatch(guy -> guy.isSetAnchorDistance()
                                && guy.isSetRadius()
                                && guy.getAssumed().isEmpty());
        if (!known) {
            names.add("guys");
        }
    }

    private static void addStations(List<Station> stations, String heightName, Set<String> names) {
        for (int i = 0; i < stations.size(); i++) {
            boolean top = i == stations.size() - 1;
            for (String feature : stations.get(i).getAssumed()) {
                if ("radius".equals(feature) && (i == 0 || top)) {
                    names.add(top ? "top_radius" : "base_radius");
                } else {
                    names.add(top ? heightName : "profile");
                }
            }
        }
    }

    private static void addColumns(List<String> features, Set<String> names) {
        for (String feature : features) {
            switch (feature) {
                case "tower", "stations" -> names.addAll(List.of("base_radius", "top_radius"));
                case "radius", "width" -> names.add("base_radius");
                case "topWidth" -> names.add("top_radius");
                case "guyLevels" -> names.add("guys");
                case "makeup", "towerMakeup" -> names.add("material");
                case "towerMakeupHeight" -> names.add("material_height");
                case "bladeMakeup" -> names.add("blade_material");
                default -> names.add(snakeCase(feature));
            }
        }
    }

    private static String snakeCase(String feature) {
        StringBuilder name = new StringBuilder();
        for (char letter : feature.toCharArray()) {
            name.append(Character.isUpperCase(letter) ? "_" : "").append(Character.toLowerCase(letter));
        }
        return name.toString();
    }
}
