package org.cylscatter.jobs.value;

import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Terrain;
import org.cylscatter.io.Quantities;

/**
 * A z as it is typed: absolute, or above the ground as in {@code 5agl}, {@code 900m agl} or {@code 3000ftagl}.
 *
 * @param metres the z, or the height above the ground
 */
public record Height(double metres, boolean aboveGround) {
    private static final Pattern SUFFIX = Pattern.compile("(?i)agl\\s*+$");

    /** Reads a length, with or without the suffix. */
    public static Height parse(String text) {
        Matcher suffix = SUFFIX.matcher(text);
        if (!suffix.find()) {
            return new Height(Quantities.length(text), false);
        }
        String length = text.substring(0, suffix.start());
        double metres = length.isBlank() ? Quantities.length(text) : Quantities.length(length);
        if (metres < 0) {
            throw Refusals.invalid("'" + text + "' lies under the ground; give a height of 0 or more.");
        }
        return new Height(metres, true);
    }

    /** Whether one height, or a range of them, counts from the ground. */
    public static boolean isAboveGround(String text) {
        return text.toLowerCase(Locale.ROOT).contains("agl");
    }

    /** One height or {@code FROM:TO:STEP}, in metres. The suffix stands on both ends, or once after the step. */
    public static Range range(String text) {
        String[] parts = text.split(":", -1);
        if (parts.length == 3 && isAboveGround(parts[0]) != isAboveGround(parts[1])) {
            throw Refusals.invalid("Only one end of '" + text + "' is above the ground; write such as 10:100:5agl.");
        }
        Range range =
                Range.parse(text, part -> Quantities.length(SUFFIX.matcher(part).replaceFirst("")));
        if (isAboveGround(text) && Math.min(range.get(0), range.get(range.size() - 1)) < 0) {
            throw Refusals.invalid("'" + text + "' reaches under the ground; give heights of 0 or more.");
        }
        return range;
    }

    /** The z (m) at a place (m) of a problem. */
    public double z(Problem problem, double x, double y) {
        if (!aboveGround) {
            return metres;
        }
        double surface = problem.surfaceAt(x, y);
        if (Double.isInfinite(surface)) {
            throw Refusals.usage(
                    "A height in agl needs a ground to count from; name one with --ground, or give z itself.");
        }
        return surface + metres;
    }

    /**
     * Lays something level at this height.
     *
     * @param level makes it at a z (m)
     * @param following makes its z count from a terrain
     */
    public <T> T lay(Problem problem, DoubleFunction<T> level, BiFunction<T, Terrain, T> following) {
        Optional<Terrain> terrain = problem.propagation().terrain();
        return aboveGround && terrain.isPresent()
                ? following.apply(level.apply(metres), terrain.get())
                : level.apply(z(problem, 0, 0));
    }
}
