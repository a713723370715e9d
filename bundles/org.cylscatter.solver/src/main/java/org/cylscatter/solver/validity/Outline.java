package org.cylscatter.solver.validity;

import java.util.ArrayList;
import java.util.List;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.body.Segment;
import org.cylscatter.solver.harmonic.Taper;

/**
 * How far a body is from a straight cylinder, whose ends the model solves all but exactly.
 *
 * @param taper the root mean square of its slope
 * @param steps the root sum square of its steps, each as a share of the wider radius; a break counts as a whole one
 * @param kinks the same of its changes of slope, of which two that are close and opposite partly cancel
 */
record Outline(double taper, double steps, double kinks) {
    /** The distance within which the waves cannot tell two kinks apart. */
    private static final double BLUR = 1.3;

    private record Kink(double z, double turn) {}

    static Outline of(Body body) {
        List<Segment> segments = body.segments();
        List<Kink> kinks = new ArrayList<>(List.of(new Kink(body.bottom(), excess(segments.get(0)))));
        double steps = 0;
        double bends = 0;
        for (int i = 1; i < segments.size(); i++) {
            Segment below = segments.get(i - 1);
            Segment above = segments.get(i);
            kinks.add(new Kink(above.bottom(), turn(below, above)));
            double step = step(below, above);
            steps += step * step;
            bends += step > 0 ? 0 : 2 * Math.pow((below.topRadius() - above.bottomRadius()) / BLUR, 2);
        }
        kinks.add(new Kink(body.top(), -excess(segments.get(segments.size() - 1))));
        for (Kink one : kinks) {
            for (Kink other : kinks) {
                double apart = (one.z() - other.z()) / BLUR;
                bends += one.turn() * other.turn() / (1 + apart * apart);
            }
        }
        double slopes = segments.stream()
                .mapToDouble(
                        segment -> Math.pow(Math.min(Taper.STEEPEST, Math.abs(segment.slope())), 2) * segment.length())
                .sum();
        return new Outline(Math.sqrt(slopes / body.length()), Math.sqrt(steps), Math.sqrt(Math.abs(bends)));
    }

    /** A change of slope, less what its correction mends. That is of the first order, and a step has none. */
    private static double turn(Segment below, Segment above) {
        double turn = above.slope() - below.slope();
        double steepest = Math.max(Math.abs(above.slope()), Math.abs(below.slope()));
        return steepest > Taper.STEEPEST || step(below, above) > 0 ? turn : turn * Math.min(1, 0.4 + 5 * steepest);
    }

    /** The step that is solved between two segments, as a share of the wider radius: 0 for none, and 1 for a break. */
    static double step(Segment below, Segment above) {
        double wider = Math.max(below.topRadius(), above.bottomRadius());
        double share = Math.abs(below.topRadius() - above.bottomRadius()) / wider;
        return above.bottom() - below.top() > 1e-6 * wider ? 1 : share > Taper.LEAST_STEP ? share : 0;
    }

    /** An end is solved as a cylinder's, so a slope that the currents cannot follow is a kink there. */
    private static double excess(Segment segment) {
        return segment.slope() - Math.max(-Taper.STEEPEST, Math.min(Taper.STEEPEST, segment.slope()));
    }
}
