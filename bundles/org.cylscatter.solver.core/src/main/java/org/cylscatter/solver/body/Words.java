package org.cylscatter.solver.body;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Collectors;

/** Numbers and lists as messages show them, in any locale. */
public final class Words {
    private static final int MOST_NAMES = 3;

    private Words() {}

    /** A number to four digits. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(4)).stripTrailingZeros();
        return Math.abs(value) >= 1e-4 && Math.abs(value) < 1e7 ? rounded.toPlainString() : rounded.toString();
    }

    /** The first few names in quotes, and how many more there are. */
    public static String names(List<String> names) {
        String shown = names.stream().limit(MOST_NAMES).collect(Collectors.joining("', '", "'", "'"));
        return names.size() > MOST_NAMES ? shown + " and " + (names.size() - MOST_NAMES) + " more" : shown;
    }
}
