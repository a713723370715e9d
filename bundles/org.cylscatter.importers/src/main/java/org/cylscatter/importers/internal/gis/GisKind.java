package org.cylscatter.importers.internal.gis;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cylscatter.importers.internal.built.Lattices;
import org.cylscatter.importers.internal.draft.ColumnMeaning;
import org.cylscatter.importers.internal.text.Spellings;

/** What a point of a map is. */
enum GisKind {
    TURBINE,
    MAST,
    /** A mast that is small unless it says otherwise. */
    POLE,
    /** Known to be none of these. */
    OTHER,
    /** Nothing says. */
    UNSTATED;

    private static final Pattern TURBINE_WORDS = words("(wind)?turbines?|wtg|wea|windmill");
    private static final Pattern MAST_WORDS = words("(met|mess)?mast|met.tower|chimney|cylinder");
    private static final Pattern OTHER_WORDS = words("sub.?station|transformer|viewpoint|receptor|receiver|beacon");

    // In a type, as Spellings.words gives it. In a name these words would prove too little.
    private static final Pattern TURBINE_TYPES = types("wind ?(turbine|mill|farm|power plant|generator|park|rad)s?|wka"
            + "|wind(kraft|energie)anlagen?|eolienne|aerogenera[dt]\\w*|vind(molle|turbin|kraftverk)\\w*|windmolen");
    private static final Pattern POLE_TYPES = types("(flag)?pole|flagstaff|fahnenmast|flaggstang|lichtmast|lysmast");
    private static final Pattern MAST_TYPES =
            types("(?<!(water|cooling|control) )tower|twr|met|antenn[ae]|stack|pylone?"
                    + "|transmission line|\\w*mast|\\w*turm|schornstein|kamin|cheminee");
    private static final Pattern OTHER_TYPES =
            types("building|bldg|trees?|vegetation|crane|bridge|tank|silo|spire|church"
                    + "|(water|cooling|control) tower|navaid|d?vor|vortac|dme|ndb|tacan"
                    + "|catenary|sign|fence|wall|rig|dam|dome|monument|stadium|lighthouse|gebaude|kran|baum|batiment");

    private static Pattern words(String choices) {
        return Pattern.compile("(?<!\\p{L})(" + choices + ")(?!\\p{L})", Pattern.CASE_INSENSITIVE);
    }

    private static Pattern types(String choices) {
        return Pattern.compile("\\b(" + choices + ")\\b");
    }

    /** Tags count first, then a stated kind, then sizes, then the words of a type or a name. */
    static GisKind of(GisProperties properties) {
        OsmTags tags = properties.tags();
        if (tags.isMapped() && !properties.isChosen(ColumnMeaning.KIND)) {
            if (tags.isWind()) {
                return TURBINE;
            }
            return tags.isPole() ? POLE : MAST;
        }
        String source = properties.text(ColumnMeaning.SOURCE).toLowerCase(Locale.ROOT);
        // 2497 is the Marktstammdatenregister's number for wind.
        if (!source.isEmpty() && !source.matches("(?s).*([wv]ind|[e\u00E9][o\u00F3]li).*|2497")) {
            return OTHER;
        }
        GisKind stated = typed(properties.text(ColumnMeaning.KIND));
        if (stated != UNSTATED && (stated == named(properties.text(ColumnMeaning.KIND)) || !hasRotor(properties))) {
            return stated;
        }
        if (hasRotor(properties)) {
            return TURBINE;
        }
        if (Lattices.isNamedIn(properties.text(ColumnMeaning.KIND))) {
            return MAST;
        }
        GisKind type = typed(properties.text(ColumnMeaning.TYPE));
        if (properties.has(ColumnMeaning.TIP_HEIGHT)) {
            // A type such as "tubular steel tower" may describe a turbine.
            boolean plain = properties.isObstacle()
                    || !properties.text(ColumnMeaning.TYPE).contains(" ");
            return type != UNSTATED && plain ? type : TURBINE;
        }
        GisFeature feature = properties.feature();
        if (tags.isTagged(feature.id()) || !feature.tag("kind").isEmpty()) {
            return OTHER;
        }
        if (type != TURBINE
                && properties.has(ColumnMeaning.HEIGHT)
                && (properties.has(ColumnMeaning.RADIUS) || properties.has(ColumnMeaning.BASE_DIAMETER))) {
            return MAST;
        }
        return Stream.of(type, named(properties.text(ColumnMeaning.NAME)), named(feature.tag("@folder")))
                .filter(kind -> kind != UNSTATED)
                .findFirst()
                .orElse(UNSTATED);
    }

    static boolean hasRotor(GisProperties properties) {
        return properties.has(ColumnMeaning.HUB_HEIGHT) || properties.has(ColumnMeaning.ROTOR_DIAMETER);
    }

    private static GisKind typed(String text) {
        GisKind named = named(text);
        if (named != UNSTATED || text.isEmpty() || TURBINE_WORDS.matcher(text).find()) {
            return named;
        }
        String words = Spellings.words(text);
        if (TURBINE_TYPES.matcher(words).find()) {
            return TURBINE;
        }
        if (POLE_TYPES.matcher(words).find()) {
            return POLE;
        }
        if (MAST_TYPES.matcher(words).find()) {
            return MAST;
        }
        return OTHER_TYPES.matcher(words).find() ? OTHER : UNSTATED;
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
