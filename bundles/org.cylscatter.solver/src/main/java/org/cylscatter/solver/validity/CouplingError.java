package org.cylscatter.solver.validity;

import java.util.List;
import org.cylscatter.api.Vector3;
import org.cylscatter.solver.body.Body;

/**
 * Estimates what the coupling by splines misses. It answers every wave between two bodies at one angle, and leaves out
 * those that the ends send. The factors are a fit to its difference from the coupling over kz. Immutable.
 */
public final class CouplingError {
    /** A body's two ends radiate as about this length of its side does. */
    private static final double ENDS = 2.8;

    /** In the beam the error is at most the bound, and mostly under this share of it. */
    private static final double IN_BEAM = 0.4;

    /** Off the beams it is this many times the bound, and this share of what close neighbours reflect. */
    private static final double OFF_BEAM = 1.4;

    private static final double REFLECTED = 0.35;

    /** The ends' share of the field from which the error grows no further. */
    private static final double KNEE = 0.3;

    private final double level;
    private final double aside;
    private final Rims.Share ends;

    /** For coupled bodies that are lit so; over a ground each has an image. */
    public CouplingError(List<Body> bodies, List<Arrival> arrivals, boolean ground) {
        ends = Rims.share(bodies, arrivals, ground);
        double shadows = 0;
        double reflections = 0;
        for (int q = 0; q < bodies.size(); q++) {
            Body from = bodies.get(q);
            Arrival arrival = arrivals.get(q);
            double radius = from.maxRadius();
            for (Body to : bodies) {
                double distance = from.distanceTo(to);
                if (distance > 0) {
                    // Waves from several sides may shadow any neighbour.
                    Vector3 heading = arrival.heading().norm() > 0
                            ? arrival.heading()
                            : new Vector3(to.x() - from.x(), to.y() - from.y(), 0).unit();
                    double strength = Neighbours.strength(from, radius, to, heading) * Neighbours.spreading(from, to);
                    double share =
                            (ENDS + Math.sqrt(radius)) / Math.min(from.length(), Math.sqrt(2 * Math.PI * distance));
                    shadows += strength * strength * share * share;
                    double rise = Math.min(1, (ground ? 2 : 1) * Math.max(from.length(), to.length()) / distance);
                    reflections += Math.pow(Neighbours.spreading(to, from), 2)
                            * rise
                            * rise
                            * rise
                            * (radius + 0.5)
                            / (2 * distance);
                }
            }
        }
        level = Math.sqrt(shadows / bodies.size());
        aside = Math.hypot(OFF_BEAM * level, REFLECTED * Math.sqrt(reflections / bodies.size()));
    }

    /** A bound, as a share of the peak field, wherever the point is. */
    public double everywhere() {
        return level;
    }

    /**
     * As a share of the field at a point or in a direction. Off the beams that field is the ends', and so is what the
     * neighbours add.
     */
    public double at(double x, double y, double z, boolean far) {
        return off(Math.min(1, ends.at(x, y, z, far) / KNEE));
    }

    /** The most that it is at any point. */
    public double most() {
        return off(1);
    }

    private double off(double share) {
        return Math.sqrt(IN_BEAM * IN_BEAM * level * level + aside * aside * share * share);
    }
}
