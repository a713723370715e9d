package org.cylscatter.importers.internal.table;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cylscatter.importers.internal.draft.ColumnMeaning;
import org.jspecify.annotations.Nullable;

/** The words by which a heading names a coordinate system, or the level from which its heights count. */
final class HeadingQualifiers {
    private static final Pattern GRID =
            words("utm ?(zone ?)?(\\d\\d?( ?[ns]|[a-z])?)?|zone ?\\d\\d?[a-z]?|(etrs|euref) ?89"
                    + "|wgs ?84|epsg[: ]*\\d+|lambert[ -]?93|l93|gk ?\\d?|osgb ?(36)?|bng"
                    + "|sweref ?99( ?tm)?|(etrs[ -])?tm35fin");
    private static final Pattern GLOBE = words("wgs ?84|(etrs|euref) ?89|epsg[: ]*4326|decimale?|dezimal|dd|dms");
    private static final Pattern SEA = words("a\\.?m?\\.?s\\.?l|msl|aod|(\u00FC\\.? ?|\u00FCber )?nh?n|ngf|dvr ?90"
            + "|above (mean )?sea level|\u00F6\\.? ?h|o\\.?h|moh|rh ?2000|nap|s\\.?n\\.?m|s\\.?l\\.?m|n\\.?p\\.?m");
    private static final Pattern GROUND = words("agl|above ground( level)?|\u00FCber grund");
    private static final Pattern UTM = Pattern.compile("(?:utm|zone) ?(2[89]|3[0-8])(?!\\d)");
    private static final Pattern EPSG = Pattern.compile("epsg[: ]*(\\d+)");
    private static final List<ColumnMeaning> QUALIFIED = List.of(
            ColumnMeaning.X,
            ColumnMeaning.Y,
            ColumnMeaning.LONGITUDE,
            ColumnMeaning.LATITUDE,
            ColumnMeaning.Z,
            ColumnMeaning.TOP_ELEVATION,
            ColumnMeaning.HEIGHT,
            ColumnMeaning.HUB_HEIGHT,
            ColumnMeaning.TIP_HEIGHT,
            ColumnMeaning.Z1,
            ColumnMeaning.Z2);

    private HeadingQualifiers() {}

    /** The meaning of a heading, which may have such words as suit that meaning. */
    static @Nullable ColumnMeaning meaning(String heading) {
        ColumnMeaning plain = ColumnMeaning.of(heading);
        for (int i = 0; plain == null && i < QUALIFIED.size(); i++) {
            String rest = without(heading, QUALIFIED.get(i));
            if (!rest.equals(heading) && ColumnMeaning.of(rest) == QUALIFIED.get(i)) {
                return QUALIFIED.get(i);
            }
        }
        return plain;
    }

    /** Whether a heading is one of the {@linkplain ColumnMeaning#isMain main} ones of its meaning. */
    static boolean isMain(String heading, ColumnMeaning column) {
        return column.isMain(heading) || column.isMain(without(heading, column));
    }

    /** Whether a heading is a height that counts from the sea, as {@code Height (ft AMSL)} does. */
    static boolean isHeightAboveSea(String heading) {
        String rest = without(heading, ColumnMeaning.Z);
        return !rest.equals(heading) && ColumnMeaning.of(rest) == ColumnMeaning.HEIGHT;
    }

    /** Whether a heading counts from the ground. */
    static boolean isAboveGround(String heading) {
        return GROUND.matcher(plain(heading)).find()
                || ColumnMeaning.key(heading).endsWith("agl");
    }

    /** The heading without the words that suit a meaning. */
    static String without(String heading, ColumnMeaning column) {
        Pattern words =
                switch (column) {
                    case X, Y -> GRID;
                    case LONGITUDE, LATITUDE -> GLOBE;
                    case Z, TOP_ELEVATION, Z1, Z2 -> SEA;
                    default -> GROUND;
                };
        Matcher found = words.matcher(plain(heading));
        return found.find() ? found.replaceAll(" ") : heading;
    }

    /** The system that the heading of x or y names beyond doubt. */
    static @Nullable String system(String heading) {
        String text = plain(heading);
        Matcher epsg = EPSG.matcher(text);
        Matcher utm = UTM.matcher(text);
        if (epsg.find()) {
            return "EPSG:" + epsg.group(1);
        }
        if (utm.find() && (text.contains("etrs") || text.contains("euref"))) {
            return "EPSG:258" + utm.group(1);
        }
        if (text.matches(".*sweref ?99 ?tm.*")) {
            return "EPSG:3006";
        }
        if (text.contains("tm35fin")) {
            return "EPSG:3067";
        }
        return text.matches(".*(lambert[ -]?93|\\bl93).*") ? "EPSG:2154" : null;
    }

    private static String plain(String heading) {
        return heading.toLowerCase(Locale.ROOT)
                .replace('_', ' ')
                .replace("\r\n", " ")
                .replace('\n', ' ');
    }

    private static Pattern words(String choices) {
        return Pattern.compile("(?<![\\p{L}\\d])(" + choices + ")(?![\\p{L}\\d])");
    }
}
