package org.cylscatter.api;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/** The angles, in degrees, at which a pattern is tabulated, and linear interpolation between them. */
final class AngleAxis {
    /** What rounding may add to an angle at the table's edge. */
    private static final double SLACK = 1e-9;

    private final String name;
    private final double[] angles;
    private final boolean cyclic;
    private final boolean closed;

    private AngleAxis(String name, double[] angles, boolean cyclic) {
        this.name = name;
        this.angles = angles.clone();
        this.cyclic = cyclic;
        Require.that(angles.length >= 2, "The number of " + name + "s in a pattern", angles.length, "2 or more");
        double[] steps = new double[angles.length - 1];
        for (int i = 0; i < steps.length; i++) {
            steps[i] = Require.finite("A pattern's " + name, angles[i + 1] - angles[i]);
            Require.that(steps[i] > 0, "A pattern's " + name, angles[i + 1], "above the one before it");
        }
        Arrays.sort(steps);
        double widest = steps[steps.length - 1];
        closed = cyclic && seam() <= widest * 1.001;
        if (cyclic && steps.length > 1 && widest > 90 && widest > 3 * steps[steps.length - 2]) {
            throw Require.invalid("The pattern's azimuths have a gap of " + widest + " degrees. Fill it, or write a"
                    + " sector without a break, as from -30 to 30.");
        }
    }

    /** Azimuths, which go all round if the gap from the last to the first is no wider than the widest step. */
    static AngleAxis azimuths(double[] degrees) {
        AngleAxis axis = new AngleAxis("azimuth", degrees, true);
        Require.that(axis.seam() >= -SLACK, "The span of a pattern's azimuths", 360 - axis.seam(), "360 or less");
        return axis;
    }

    static AngleAxis elevations(double[] degrees) {
        for (double angle : degrees) {
            Require.that(Math.abs(angle) <= 90, "A pattern's elevation", angle, "from -90 (down) to 90 (up)");
        }
        return new AngleAxis("elevation", degrees, false);
    }

    int size() {
        return angles.length;
    }

    String name() {
        return name;
    }

    /** The degrees that a whole table covers. */
    double fullSpan() {
        return cyclic ? 360 : 180;
    }

    /** An angle of the table, counted from the boresight: from -180 to 180. */
    double offset(int index) {
        return Math.IEEEremainder(angles[index], 360) + 0.0;
    }

    /** The step from the angle before. */
    double stepTo(int index) {
        return angles[index] - angles[index - 1];
    }

    int nearestBoresight() {
        int nearest = 0;
        for (int i = 1; i < angles.length; i++) {
            nearest = Math.abs(offset(i)) < Math.abs(offset(nearest)) ? i : nearest;
        }
        return nearest;
    }

    /** The mean over the sphere of a function of this angle, taken as 0 outside the table, by Simpson's rule. */
    double mean(DoubleUnaryOperator function) {
        DoubleUnaryOperator weighted = cyclic
                ? angle -> function.applyAsDouble(angle) / 360
                : angle -> function.applyAsDouble(angle) * Math.cos(Math.toRadians(angle)) * Math.PI / 360;
        double sum = 0;
        double first = weighted.applyAsDouble(angles[0]);
        for (int i = 1; i < angles.length + (closed ? 1 : 0); i++) {
            double step = i < angles.length ? stepTo(i) : seam();
            double last = weighted.applyAsDouble(angles[i % angles.length]);
            sum += step * (first + 4 * weighted.applyAsDouble(angles[i - 1] + step / 2) + last) / 6;
            first = last;
        }
        return sum;
    }

    /** Whether the first and the last angle are one direction. */
    boolean repeatsFirst() {
        return cyclic && seam() <= SLACK;
    }

    /** The value at an angle, from those at the table's angles. */
    double interpolate(double degrees, IntToDoubleFunction values) {
        int last = angles.length - 1;
        double angle = cyclic ? degrees - 360 * Math.floor((degrees - angles[0] + SLACK) / 360) : degrees;
        if (closed && angle > angles[last] + SLACK) {
            return between(values, last, 0, (angle - angles[last]) / seam());
        }
        if (!(angle >= angles[0] - SLACK && angle <= angles[last] + SLACK)) {
            throw Require.invalid(String.format(
                    Locale.ROOT,
                    "The antenna's gain is needed at an %s of %.3f degrees, but its pattern covers %s to %s; extend"
                            + " the pattern%s.",
                    name,
                    degrees,
                    angles[0],
                    angles[last],
                    cyclic || degrees > 0 ? "" : ", also to the rays that go down to a ground"));
        }
        int found = Arrays.binarySearch(angles, angle);
        int below = Math.max(0, Math.min(last - 1, found >= 0 ? found : -found - 2));
        double share = (angle - angles[below]) / (angles[below + 1] - angles[below]);
        return between(values, below, below + 1, Math.max(0, Math.min(1, share)));
    }

    private double seam() {
        return angles[0] + 360 - angles[angles.length - 1];
    }

    private static double between(IntToDoubleFunction values, int from, int to, double share) {
        return (1 - share) * values.applyAsDouble(from) + share * values.applyAsDouble(to);
    }
}
