package org.cylscatter.cli;

import java.util.Locale;
import java.util.function.Function;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.Vector3;
import org.cylscatter.io.Quantities;

/** Reads the values of options. An error names the option. */
final class Values {
    /** Above this a double does not hold every whole number. */
    static final long MAX_COUNT = 1L << 53;

    /** The heap that a point takes while a list of them is read. */
    static final double BYTES_PER_POINT = 200;

    private Values() {}

    /** Applies a parser, and puts the option's name before its errors. */
    static <T> T of(String option, String text, Function<String, T> parser) {
        try {
            return parser.apply(text);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(e.findings().stream()
                    .map(finding -> Finding.error(finding.code(), option + ": " + finding.message()))
                    .toList());
        }
    }

    /** Splits at commas into as many parts as a form such as {@code X,Y,Z} has. */
    static String[] split(String text, String form) {
        String[] parts = text.split(",", -1);
        int wanted = form.split(",", -1).length;
        if (parts.length != wanted) {
            throw Failures.invalid("'" + text + "' is not " + wanted + " values with commas between; write " + form
                    + ", with decimal points.");
        }
        return parts;
    }

    /** A position (m) from three parts. */
    static Vector3 position(String[] parts, int first) {
        return new Vector3(
                Quantities.length(parts[first]),
                Quantities.length(parts[first + 1]),
                Quantities.length(parts[first + 2]));
    }

    /** A vector of any length but zero from {@code X,Y,Z}. */
    static Vector3 direction(String text) {
        String[] parts = split(text, "X,Y,Z");
        return new Vector3(Quantities.number(parts[0]), Quantities.number(parts[1]), Quantities.number(parts[2]))
                .unit();
    }

    /** V or H, in either case. */
    static Polarization polarization(String text) {
        return switch (text.toUpperCase(Locale.ROOT)) {
            case "V" -> Polarization.V;
            case "H" -> Polarization.H;
            default -> throw Failures.invalid("'" + text + "' is not a polarization; write V or H.");
        };
    }

    /** A whole number within bounds. */
    static long count(String text, long least, long most) {
        double value = Quantities.number(text);
        if (value != Math.rint(value) || value < least || value > most) {
            String range = most == MAX_COUNT ? "of " + least + " or more" : "from " + least + " to " + most;
            throw Failures.invalid("'" + text + "' is not a count; write a whole number " + range + ".");
        }
        return (long) value;
    }
}
