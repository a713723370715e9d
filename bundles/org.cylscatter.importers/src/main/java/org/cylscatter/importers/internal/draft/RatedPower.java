package org.cylscatter.importers.internal.draft;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The rated power of a turbine, for {@link TurbineSizes#withPower}. */
public final class RatedPower {
    private static final Pattern UNIT = Pattern.compile("(?i)(?<!\\p{L})([km]?)w(?!\\p{L})");
    private static final Pattern VALUE = Pattern.compile("(\\d{1,9}+(?:[.,]\\d{1,20}+)?) ?(?:([km]?)w)?");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

    /** The headings of the US Wind Turbine Database and the Marktstammdatenregister, which count in kW. */
    private static final Set<String> IN_KILOWATTS =
            Set.of("tcap", "bruttoleistung", "bruttoleistungdereinheit", "nettonennleistung");

    private RatedPower() {}

    /**
     * The power (W) in a cell such as {@code 5 kW}; NaN if neither it nor its heading names the unit. Of the two
     * readings of {@code 2.300} it takes the larger, so that no large turbine passes for a small one.
     */
    public static double watts(String heading, String cell) {
        Matcher value = VALUE.matcher(cell.strip().toLowerCase(Locale.ROOT));
        if (!value.matches()) {
            return Double.NaN;
        }
        String prefix = value.group(2);
        if (prefix == null) {
            Matcher unit = UNIT.matcher(heading);
            if (unit.find()) {
                prefix = unit.group(1).toLowerCase(Locale.ROOT);
            } else if (IN_KILOWATTS.contains(ColumnMeaning.key(heading))) {
                prefix = "k";
            } else {
                return Double.NaN;
            }
        }
        String digits = value.group(1);
        double number = Double.parseDouble(
                THOUSANDS.matcher(digits).matches() ? digits.replaceAll("[.,]", "") : digits.replace(',', '.'));
        return number * (prefix.isEmpty() ? 1 : "k".equals(prefix) ? 1e3 : 1e6);
    }

    /** A heading without its unit of power. */
    static String without(String heading) {
        return UNIT.matcher(heading).replaceAll(" ");
    }
}
