package org.cylscatter.importers.internal.gis;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.cylscatter.importers.internal.draft.ColumnMeaning;

/** What a point of a map is. */
enum GisKind {
    TURBINE,
    MAST,
    /** Known to be neither. */
    OTHER,
    /** Nothing says. */
    UNSTATED;

    private static final Set<String> MAN_MADE =
            Set.of("mast", "tower", "communications_tower", "chimney", "antenna", "flagpole", "utility_pole");
    private static final Set<String> MAP_KEYS =
            Set.of("power", "man_made", "generator:source", "highway", "building", "amenity", "natural", "barrier");
    private static final Pattern MAP_VALUE = Pattern.compile("[a-z_;]+");
    private static final Pattern MAP_ID = Pattern.compile("(node|way|relation)/-?\\d+");
    private static final Pattern TURBINE_WORDS = words("(wind)?turbines?|wtg|wea|windmill");
    private static final Pattern MAST_WORDS = words("(met|mess)?mast|met.tower|chimney|cylinder");
    private static final Pattern OTHER_WORDS = words("sub.?station|transformer|viewpoint|receptor|receiver|beacon");

    private static Pattern words(String choices) {
        return Pattern.compile("(?<!\\p{L})(" + choices + ")(?!\\p{L})", Pattern.CASE_INSENSITIVE);
    }

    /** Tags count first, then a stated kind, then sizes, then the words of a type or a name. */
    static GisKind of(GisFeature feature, GisProperties properties) {
        if (List.of(feature.tag("generator:source").split(" ?; ?")).contains("wind")
                || "wind".equals(feature.tag("power_source"))
                || "wind_turbine".equals(feature.tag("generator:method"))) {
            return TURBINE;
        }
        if (MAN_MADE.contains(feature.tag("man_made"))
                || Set.of("tower", "pole").contains(feature.tag("power"))) {
            return MAST;
        }
        GisKind stated = named(properties.text(ColumnMeaning.KIND));
        if (stated != UNSTATED) {
            return stated;
        }
        if (properties.has(ColumnMeaning.HUB_HEIGHT)
                || properties.has(ColumnMeaning.ROTOR_DIAMETER)
                || properties.has(ColumnMeaning.TIP_HEIGHT)) {
            return TURBINE;
        }
        if (MAP_ID.matcher(feature.id()).matches()
                || MAP_KEYS.stream()
                        .anyMatch(key -> MAP_VALUE.matcher(feature.tag(key)).matches())
                || !feature.tag("kind").isEmpty()) {
            return OTHER;
        }
        if (properties.has(ColumnMeaning.HEIGHT)
                && (properties.has(ColumnMeaning.RADIUS) || properties.has(ColumnMeaning.BASE_DIAMETER))) {
            return MAST;
        }
        for (String text : List.of(feature.tag("type"), properties.text(ColumnMeaning.NAME), feature.tag("@folder"))) {
            if (named(text) != UNSTATED) {
                return named(text);
            }
        }
        return UNSTATED;
    }

    /** Words of two kinds, as in "turbines and substation", say nothing. */
    private static GisKind named(String text) {
        boolean turbine = TURBINE_WORDS.matcher(text).find();
        boolean mast = MAST_WORDS.matcher(text).find();
        boolean other = OTHER_WORDS.matcher(text).find();
        if (turbine) {
            return mast || other ? UNSTATED : TURBINE;
        }
        if (mast == other) {
            return UNSTATED;
        }
        return mast ? MAST : OTHER;
    }
}
