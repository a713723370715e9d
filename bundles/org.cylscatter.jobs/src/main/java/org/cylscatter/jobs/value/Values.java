package org.cylscatter.jobs.value;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Function;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Vector3;
import org.cylscatter.io.Quantities;

/** Reads the values of options. An error names the option. */
public final class Values {
    /** Above this a double does not hold every whole number. */
    public static final long MAX_COUNT = 1L << 53;

    private Values() {}

    /** Applies a parser, and puts the option's name before its errors. */
    public static <T> T of(String option, String text, Function<String, T> parser) {
        try {
            return parser.apply(text);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(e.findings().stream()
                    .map(finding -> Finding.error(finding.code(), option + ": " + finding.message()))
                    .toList());
        }
    }

    /** Splits at commas into as many parts as a form such as {@code X,Y,Z} has. */
    public static String[] split(String text, String form) {
        String[] parts = text.split(",", -1);
        int wanted = form.split(",", -1).length;
        if (parts.length != wanted) {
            throw Refusals.invalid("'" + text + "' is not " + wanted + " values with commas between; write " + form
                    + ", with decimal points.");
        }
        return parts;
    }

    /** A position (m) from three parts. */
    public static Vector3 position(String[] parts, int first) {
        return new Vector3(
                Quantities.length(parts[first]),
                Quantities.length(parts[first + 1]),
                Quantities.length(parts[first + 2]));
    }

    /** A vector of any length but zero from {@code X,Y,Z}. */
    public static Vector3 direction(String text) {
        String[] parts = split(text, "X,Y,Z");
        return new Vector3(Quantities.number(parts[0]), Quantities.number(parts[1]), Quantities.number(parts[2]))
                .unit();
    }

    /** A whole number within bounds. */
    public static long count(String text, long least, long most) {
        double value = Quantities.number(text);
        if (value != Math.rint(value) || value < least || value > most) {
            String range = most == MAX_COUNT ? "of " + least + " or more" : "from " + least + " to " + most;
            throw Refusals.invalid("'" + text + "' is not a count; write a whole number " + range + ".");
        }
        return (long) value;
    }

    /** The path that an option's value names. */
    public static Path path(String option, String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw Refusals.invalid(option + ": '" + name + "' is no file name on this system; correct it.");
        }
    }
}
