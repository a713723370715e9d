package org.cylscatter.io;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Numbers with units, as typed in an option. The decimal mark is a point, and every result is finite. Any other text
 * gives an {@link InvalidInputException} that quotes it. Thread-safe.
 */
public final class Quantities {
    private static final Pattern QUANTITY =
            Pattern.compile("([-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d{1,3})?)\\s*+(\\p{Alpha}*+)");
    private static final Map<String, String> HERTZ = Map.of("hz", "1", "khz", "1e3", "mhz", "1e6", "ghz", "1e9");

    private Quantities() {}

    /** A frequency (Hz) above zero, such as {@code 113MHz} or {@code 2.8 GHz}. The unit is needed, in any case. */
    public static double frequency(String text) {
        String wanted = "a frequency; write a number above zero with Hz, kHz, MHz or GHz, as in 113MHz";
        Matcher parts = split(text, wanted);
        double hertz = scale(text, parts, HERTZ.get(parts.group(2).toLowerCase(Locale.ROOT)), wanted);
        if (hertz <= 0) {
            throw invalid(text, wanted);
        }
        return hertz;
    }

    /** A length (m) of either sign, such as {@code 90}, {@code 15km} or {@code 300 ft}. A bare number is metres. */
    public static double length(String text) {
        String wanted = "a length; write a number of metres, or one with m, km, cm, mm, ft or NM, as in 15km";
        Matcher parts = split(text, wanted);
        return scale(text, parts, parts.group(2).isEmpty() ? "1" : metresPer(parts.group(2)), wanted);
    }

    /** A power (W) above zero, such as {@code 50}, {@code 50W} or {@code 25 kW}. Case tells mW from MW. */
    public static double power(String text) {
        String wanted = "a power above zero; write a number of watts, or one with mW, W, kW or MW, as in 25kW";
        Matcher parts = split(text, wanted);
        String factor =
                switch (parts.group(2)) {
                    case "", "W", "w" -> "1";
                    case "mW" -> "1e-3";
                    case "kW", "kw", "KW" -> "1e3";
                    case "MW" -> "1e6";
                    default -> null;
                };
        double watts = scale(text, parts, factor, wanted);
        if (watts <= 0) {
            throw invalid(text, wanted);
        }
        return watts;
    }

    /** A number with no unit. Unlike {@link Double#parseDouble} it refuses NaN, hexadecimal and Java's suffixes. */
    public static double number(String text) {
        String wanted = "a number; write one such as 12.5, with a decimal point and no unit";
        Matcher parts = split(text, wanted);
        return scale(text, parts, parts.group(2).isEmpty() ? "1" : null, wanted);
    }

    /** The metres in a unit as an exact decimal, or null if it is no unit of length. */
    static @Nullable String metresPer(String unit) {
        return switch (unit.toLowerCase(Locale.ROOT)) {
            case "m", "meter", "meters", "metre", "metres", "metern", "m\u00E8tres", "metros", "metri" -> "1";
            case "km" -> "1000";
            case "cm" -> "0.01";
            case "mm" -> "0.001";
            case "ft", "foot", "feet", "pieds", "pies", "piedi" -> "0.3048";
            case "nm", "nmi" -> "1852";
            default -> null;
        };
    }

    private static Matcher split(String text, String wanted) {
        Matcher parts = QUANTITY.matcher(text.strip().replace('\u2212', '-'));
        if (!parts.matches()) {
            throw invalid(text, wanted);
        }
        return parts;
    }

    /** Multiplies in decimal, so that 1.001GHz and 1001MHz are one double. */
    private static double scale(String text, Matcher parts, @Nullable String factor, String wanted) {
        if (factor == null) {
            throw invalid(text, wanted);
        }
        double value = "1".equals(factor)
                ? Double.parseDouble(parts.group(1))
                : new BigDecimal(parts.group(1))
                        .multiply(new BigDecimal(factor))
                        .doubleValue();
        if (!Double.isFinite(value)) {
            throw invalid(text, wanted);
        }
        return value;
    }

    private static InvalidInputException invalid(String text, String wanted) {
        return new InvalidInputException(Finding.error(Codes.INVALID_VALUE, "'" + text + "' is not " + wanted + "."));
    }
}
