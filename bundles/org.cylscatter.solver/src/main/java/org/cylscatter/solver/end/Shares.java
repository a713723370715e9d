package org.cylscatter.solver.end;

import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.body.Segment;
import org.cylscatter.solver.harmonic.Taper;

/** From what share of a body's field its ends and its taper term are worth their cost. */
public final class Shares {
    /** Up to this kR an end takes a few hundredths of a second, and its cost then grows as the cube. */
    private static final double CHEAP = 25;

    /** The most, in tolerances, that is left out of a large body's field at a point. */
    private static final double MOST = 20;

    private Shares() {}

    /** The share of a body's field at a point below which a part is left out. */
    public static double threshold(Body body, double tolerance) {
        double size = body.maxRadius() / CHEAP;
        return tolerance * Math.max(1, Math.min(MOST, size * size * size));
    }

    /** The slope that a segment's currents follow: its own, or zero if that cannot matter or cannot be followed. */
    public static double slope(Body body, Segment segment, double tolerance) {
        double slope = Math.abs(segment.slope());
        return segment.isMetal() && slope > threshold(body, tolerance) && slope <= Taper.STEEPEST ? segment.slope() : 0;
    }

    /** A wave's kz, rounded as far as the end of a body cannot tell, so that like waves share their answer. */
    public static double rounded(double axial, Body body, double tolerance) {
        double radius = body.maxRadius();
        double change =
                threshold(body, tolerance) * (1 - axial * axial) / (1 + Math.sqrt(radius) + radius * Math.abs(axial));
        double grain = Math.scalb(1.0, Math.getExponent(change));
        return change > 1e-12 ? Math.rint(axial / grain) * grain : axial;
    }

    /** The sine of the least angle to a body's axis at which its ends answer a wave. */
    public static double leastRadial(Body body) {
        return Face.leastRadial(body.maxRadius(), body.length());
    }
}
