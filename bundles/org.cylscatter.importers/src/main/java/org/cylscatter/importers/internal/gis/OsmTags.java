package org.cylscatter.importers.internal.gis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The properties of a feature by the conventions of OpenStreetMap.
 *
 * @param values the properties, without the lifecycle prefix that the feature is under
 * @param stage its stage of life, such as {@code demolished}, or empty
 */
record OsmTags(Map<String, String> values, String stage) {
    /** In the order in which they count. What is disused or abandoned still stands. */
    private static final List<String> STAGES = List.of(
            "construction",
            "proposed",
            "planned",
            "demolished",
            "dismantled",
            "removed",
            "razed",
            "destroyed",
            "was",
            "disused",
            "abandoned",
            "ruins");

    private static final Set<String> MASTS = Set.of("mast", "tower", "communications_tower", "chimney");
    private static final Set<String> POLES = Set.of("antenna", "flagpole", "utility_pole");
    private static final List<String> MAIN_KEYS = List.of("power", "man_made", "generator:source");
    private static final Set<String> MAP_KEYS =
            Set.of("power", "man_made", "generator:source", "highway", "building", "amenity", "natural", "barrier");
    private static final Pattern MAP_VALUE = Pattern.compile("[a-z_;]+");
    private static final Pattern MAP_ID = Pattern.compile("(node|way|relation)/-?\\d+");

    /** In watts: what is taken for a turbine on a roof, or one that is only called small. */
    private static final double SMALL = 2e3;

    static OsmTags of(GisFeature feature) {
        OsmTags plain = new OsmTags(feature.properties(), "");
        for (String stage : STAGES) {
            if (plain.isAt(stage)) {
                Map<String, String> values = new LinkedHashMap<>();
                feature.properties().forEach((key, value) -> {
                    if (key.startsWith(stage + ":")) {
                        values.put(key.substring(stage.length() + 1), value);
                    } else if (MAIN_KEYS.contains(key) && stage.equals(value)) {
                        values.putIfAbsent(key, feature.tag(stage));
                    } else {
                        values.putIfAbsent(key, value);
                    }
                });
                return new OsmTags(values, stage);
            }
        }
        return plain;
    }

    /** A prefix counts only on a key that the feature lacks: a standing turbine may have its successor's tags too. */
    private boolean isAt(String name) {
        if ("yes".equals(tag(name)) || name.equals(tag("power")) || name.equals(tag("man_made"))) {
            return true;
        }
        boolean mast = !isWind() && (isMast() || isPole());
        return !mast
                && !(isWind() && "generator".equals(tag("power")))
                && MAIN_KEYS.stream()
                        .anyMatch(key -> tag(key).isEmpty()
                                && !tag(name + ":" + key).isEmpty()
                                && !(isWind() && "man_made".equals(key)));
    }

    private String tag(String key) {
        return values.getOrDefault(key, "").strip().toLowerCase(Locale.ROOT);
    }

    boolean isWind() {
        String source = tag("generator:source");
        return source.contains("wind") && List.of(source.split(" ?; ?")).contains("wind")
                || "wind".equals(tag("power_source"))
                || "wind_turbine".equals(tag("generator:method"));
    }

    boolean isPole() {
        return POLES.contains(tag("man_made"))
                || "pole".equals(tag("power"))
                || isMast() && "lighting".equals(tag("tower:type"));
    }

    boolean isMast() {
        return MASTS.contains(tag("man_made")) || "tower".equals(tag("power"));
    }

    /** Mappers write {@code guyed_lattice} for a lattice with guys, and a power line's towers have none. */
    boolean standsAlone() {
        return "lattice".equals(tag("tower:construction")) || "tower".equals(tag("power"));
    }

    /** Whether the tags say that it is a turbine, a mast or a pole. */
    boolean isMapped() {
        return isWind() || isMast() || isPole();
    }

    /** Whether it is from OpenStreetMap at all. */
    boolean isTagged(String id) {
        return MAP_ID.matcher(id).matches()
                || MAP_KEYS.stream().anyMatch(key -> MAP_VALUE.matcher(tag(key)).matches());
    }

    /** The rated power (W) that tags other than a number suggest, or NaN. */
    double watts() {
        return "small_installation".equals(tag("generator:output:electricity"))
                        || tag("location").startsWith("roof")
                ? SMALL
                : Double.NaN;
    }
}
