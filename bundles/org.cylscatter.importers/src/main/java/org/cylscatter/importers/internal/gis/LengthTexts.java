package org.cylscatter.importers.internal.gis;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.internal.draft.ColumnMeaning;
import org.cylscatter.importers.internal.text.Spellings;
import org.cylscatter.io.Quantities;

/** Lengths and their units as maps write them. */
final class LengthTexts {
    private static final double FOOT = 0.3048;
    private static final Pattern ABOUT = Pattern.compile(
            "(?i)^(~|\u2248|(ca?|approx|est)\\.?|circa|about|approximately|etwa) ?(?=\\d)| ?(\\?|\\(?approx\\.?\\)?)$");
    private static final Pattern FEET_INCHES =
            Pattern.compile("(\\d{1,5}(?:\\.\\d+)?) ?['\u2032\u2019] ?(?:(\\d{1,2}(?:\\.\\d+)?)[\"\u2033])?");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("-?\\d++,(\\d{1,2}|\\d{4,}) ?\\p{Alpha}*");
    private static final Pattern SEVERAL =
            Pattern.compile("([\\d.]++) ?(\\p{Alpha}*+) ?[-;\u2013] ?([\\d.]++) ?(\\p{Alpha}*+)");
    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]*+)[)\\]]");
    private static final Pattern HARMLESS =
            Pattern.compile("\\b(in|agl|above ground( level)?|u(ber)? grund|a?msl|asl|aod|(u(ber)? )?nh?n|ngf|us)\\b");
    private static final Pattern STRANGE_UNIT =
            Pattern.compile("\\b(yds?|yards?|dm|inch(es)?|miles?|fl)\\b|[(\\[]in[)\\]]");
    private static final Pattern ENDS_IN_FEET = Pattern.compile("(feet|(?<!a|li|\\ble|lu|ri|he)ft)$");

    private LengthTexts() {}

    /** The metres in a unit, or NaN if the word is none. */
    static double unit(String word) {
        return switch (PropertyName.letters(word)) {
            case "m", "meter", "meters", "metre", "metres", "metros", "metri" -> 1;
            case "ft", "foot", "feet", "fuss", "pied", "pieds", "pies", "piedi", "fot", "voet" -> FOOT;
            case "usft", "ftus", "footus", "ussurveyfoot", "ussurveyfeet" -> 1200.0 / 3937;
            case "km" -> 1000;
            case "cm" -> 0.01;
            case "mm" -> 0.001;
            case "nm", "nmi" -> 1852;
            default -> Double.NaN;
        };
    }

    /** The metres in the unit that a property's name holds, or NaN. The foot of a tower is no unit. */
    static double unitIn(String name) {
        String words = Spellings.words(name);
        for (Matcher brackets = BRACKETS.matcher(name); brackets.find(); ) {
            if (!Double.isNaN(unit(brackets.group(1)))) {
                return unit(brackets.group(1));
            }
        }
        List<String> parts = List.of(words.split(" ", -1));
        for (int i = parts.size() - 1; i >= 0; i--) {
            String word = parts.get(i);
            boolean ofTower = Set.of("foot", "fuss", "pied", "fot", "voet").contains(word)
                    && !(i > 0
                            && ("in".equals(parts.get(i - 1))
                                    || "foot".equals(word) && ColumnMeaning.of(name) != null && i == parts.size() - 1));
            if (!ofTower && !Double.isNaN(unit(word))) {
                return unit(word);
            }
        }
        return ENDS_IN_FEET.matcher(words).find() ? FOOT : Double.NaN;
    }

    /** Whether a name has a unit that is not converted. */
    static boolean hasStrangeUnit(String name) {
        return STRANGE_UNIT
                .matcher(name.toLowerCase(Locale.ROOT).replace('_', ' '))
                .find();
    }

    /** Whether brackets hold words, beside a unit and a level, that may change what a name means. */
    static boolean hasStrangeNote(String name) {
        for (Matcher brackets = BRACKETS.matcher(name); brackets.find(); ) {
            String note = HARMLESS.matcher(Spellings.words(brackets.group(1))).replaceAll("");
            if (!note.isBlank() && Double.isNaN(unit(note))) {
                return true;
            }
        }
        return false;
    }

    /** Whether a value is a number with no unit. */
    static boolean isBare(String value) {
        String text = plain(value);
        return !text.isEmpty() && (Character.isDigit(text.charAt(text.length() - 1)) || text.endsWith("."));
    }

    /** The metres in a value, given those in the unit of a bare number; NaN if it is no length. */
    static double metres(String value, double unit) {
        String text = plain(value);
        Matcher feet = FEET_INCHES.matcher(text);
        if (feet.matches()) {
            double inches = feet.group(2) == null ? 0 : Double.parseDouble(feet.group(2));
            return FOOT * Double.parseDouble(feet.group(1)) + 0.0254 * inches;
        }
        String number = DECIMAL_COMMA.matcher(text).matches() ? text.replace(',', '.') : text;
        try {
            if (isBare(text) && unit != 1) {
                // Rounded, which keeps binary noise out of saved files.
                return Math.rint(Quantities.number(number) * unit * 1e9) / 1e9;
            }
            return Quantities.length(number);
        } catch (InvalidInputException e) {
            return Double.NaN;
        }
    }

    /** The larger of two lengths, as in 30-35 or 30;35 m, or NaN. */
    static double larger(String value, double unit) {
        Matcher both = SEVERAL.matcher(plain(value));
        if (!both.matches()) {
            return Double.NaN;
        }
        String first = both.group(1) + (both.group(2).isEmpty() ? both.group(4) : both.group(2));
        return Math.max(metres(first, unit), metres(both.group(3) + both.group(4), unit));
    }

    private static String plain(String value) {
        return ABOUT.matcher(value.replace('\u00A0', ' ').strip()).replaceAll("");
    }
}
