package org.cylscatter.importers.internal.yaml;

import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The numbers of YAML 1.1 and 1.2. Where the two differ, 1.2 counts: {@code 010} is ten, and {@code 1:30} is no
 * number.
 */
final class YamlNumbers {
    private static final Pattern DECIMAL =
            Pattern.compile("[-+]?(\\d[\\d_]*+\\.?+[\\d_]*+|\\.\\d[\\d_]*+)([eE][-+]?\\d++)?");
    private static final Pattern BASED = Pattern.compile("([-+]?)0(x\\p{XDigit}{1,64}|o[0-7]{1,64}|b[01]{1,64})");

    private YamlNumbers() {}

    /** NaN if the text is no number. */
    static double parse(String text) {
        String digits = text.replace("_", "");
        if (DECIMAL.matcher(text).matches()) {
            return Double.parseDouble(digits);
        }
        Matcher based = BASED.matcher(digits);
        if (text.startsWith("_") || !based.matches()) {
            return Double.NaN;
        }
        int radix =
                switch (based.group(2).charAt(0)) {
                    case 'x' -> 16;
                    case 'o' -> 8;
                    default -> 2;
                };
        return new BigInteger(based.group(1) + based.group(2).substring(1), radix).doubleValue();
    }
}
