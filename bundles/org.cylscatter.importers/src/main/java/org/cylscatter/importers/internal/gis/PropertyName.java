package org.cylscatter.importers.internal.gis;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cylscatter.importers.internal.draft.ColumnMeaning;
import org.cylscatter.importers.internal.text.Spellings;
import org.jspecify.annotations.Nullable;

/**
 * What the name of a property tells. It is worked out once for all features of a file.
 *
 * @param label the name under which the file displays it, or empty
 * @param main whether it outweighs the rarer names of its meaning
 * @param unitOf if it holds a unit, the rest of its letters, which tell of what
 */
record PropertyName(
        String key,
        String label,
        @Nullable ColumnMeaning meaning,
        boolean main,
        boolean bareElevation,
        boolean marksObstacles,
        @Nullable String unitOf) {
    private static final Map<String, ColumnMeaning> TAGS = Map.of(
            "@id", ColumnMeaning.ID,
            "ref", ColumnMeaning.NAME,
            "structure", ColumnMeaning.CONSTRUCTION,
            "ele", ColumnMeaning.Z,
            "height:hub", ColumnMeaning.HUB_HEIGHT,
            "hub:height", ColumnMeaning.HUB_HEIGHT,
            "rotor:diameter", ColumnMeaning.ROTOR_DIAMETER,
            "diameter:rotor", ColumnMeaning.ROTOR_DIAMETER,
            "diameter", ColumnMeaning.BASE_DIAMETER,
            "generator:output:electricity", ColumnMeaning.POWER);

    /** Names that tables do not have, some as a shapefile cuts them to ten letters. */
    private static final Map<String, ColumnMeaning> FURTHER = Map.of(
            "estheight", ColumnMeaning.HEIGHT,
            "verticalex", ColumnMeaning.HEIGHT,
            "terrainele", ColumnMeaning.Z,
            "groundele", ColumnMeaning.Z,
            "rotordiame", ColumnMeaning.ROTOR_DIAMETER,
            "typecode", ColumnMeaning.TYPE,
            "namederwka", ColumnMeaning.NAME,
            "namederwea", ColumnMeaning.NAME);

    private static final Pattern SEA = Pattern.compile("\\b(a?msl|asl|aod|nh?n|ngf|above (mean )?sea level)\\b");
    private static final Pattern QUALIFIERS = Pattern.compile(SEA.pattern() + "|\\b(agl|ft|feet|m)\\b");
    private static final Pattern UNIT_WORD = Pattern.compile("^(uom|units?(of)?|einheit)|(uom|units?|einheit)$");
    private static final Pattern NO_LETTERS = Pattern.compile("[^\\p{L}\\p{N}]+");

    static PropertyName of(String key, String label) {
        if (key.startsWith("@") && !TAGS.containsKey(key)) {
            return new PropertyName(key, "", null, false, false, false, null);
        }
        String name = meaning(key) == null && !label.isEmpty() ? label : key;
        ColumnMeaning meaning = meaning(name);
        if ((meaning == ColumnMeaning.HEIGHT || meaning == ColumnMeaning.TIP_HEIGHT)
                && SEA.matcher(Spellings.words(key + " " + label)).find()) {
            meaning = ColumnMeaning.TOP_ELEVATION;
        }
        Matcher unit = UNIT_WORD.matcher(letters(key));
        return new PropertyName(
                key,
                label,
                meaning,
                TAGS.containsKey(name) || meaning != null && meaning.isMain(name),
                ColumnMeaning.isBareElevation(unqualified(name)),
                ColumnMeaning.marksObstacles(name) || "verticalex".equals(letters(name)),
                unit.find() ? unit.replaceFirst("") : null);
    }

    private static @Nullable ColumnMeaning meaning(String name) {
        ColumnMeaning meaning = TAGS.containsKey(name) ? TAGS.get(name) : ColumnMeaning.of(name);
        if (meaning == null) {
            meaning = FURTHER.get(ColumnMeaning.key(name));
        }
        if (meaning != null) {
            return meaning.isOfWires() ? null : meaning;
        }
        // HubHeightFt and elevation_amsl, but not hub_height_amsl.
        ColumnMeaning rest = ColumnMeaning.of(unqualified(name));
        boolean aboveSea = SEA.matcher(Spellings.words(name)).find();
        if (rest == null) {
            return null;
        }
        return switch (rest) {
            case HEIGHT, TIP_HEIGHT, TOP_ELEVATION -> rest;
            case Z -> Spellings.words(name).contains("agl") ? null : rest;
            case HUB_HEIGHT, ROTOR_DIAMETER -> aboveSea ? null : rest;
            default -> null;
        };
    }

    private static String unqualified(String name) {
        return QUALIFIERS.matcher(Spellings.words(name)).replaceAll(" ");
    }

    static String letters(String text) {
        return NO_LETTERS
                .matcher(Spellings.ascii(text.toLowerCase(Locale.ROOT)))
                .replaceAll("");
    }

    /** How well an option's text fits, from 3 for the key itself down to 1 for the key without its unit, or 0. */
    int fit(String text) {
        if (key.strip().equals(text)) {
            return 3;
        }
        String wanted = letters(text);
        if (wanted.isEmpty() || key.startsWith("@")) {
            return 0;
        }
        if (wanted.equals(letters(key)) || wanted.equals(letters(label))) {
            return 2;
        }
        return wanted.equals(ColumnMeaning.key(key)) ? 1 : 0;
    }
}
