package org.cylscatter.api;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** The checks that make this package's values valid from birth. */
final class Require {
    private Require() {}

    static double finite(String what, double value) {
        that(Double.isFinite(value), what, value, "a finite number");
        return value;
    }

    static double positive(String what, double value) {
        that(value > 0 && Double.isFinite(value), what, value, "a finite number above zero");
        return value;
    }

    static String named(String what, String name) {
        if (name.isBlank()) {
            throw invalid(what + " is blank; give it a name.");
        }
        return name;
    }

    static double awayFromSource(Vector3 point, double distance) {
        if (distance == 0) {
            throw invalid("The field is asked for at the source itself, " + point + "; move one of them.");
        }
        return distance;
    }

    static void that(boolean holds, String what, double value, String wanted) {
        if (!holds) {
            throw invalid(what + " is " + value + "; it must be " + wanted + ".");
        }
    }

    /** A length for a message, to the centimetre. */
    static String metres(double length) {
        return BigDecimal.valueOf(length)
                .setScale(2, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }

    static InvalidInputException invalid(String message) {
        return new InvalidInputException(Finding.error(Codes.INVALID_VALUE, message));
    }
}
