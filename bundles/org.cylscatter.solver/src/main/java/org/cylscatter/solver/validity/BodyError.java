package org.cylscatter.solver.validity;

import java.util.function.ToDoubleFunction;
import org.cylscatter.solver.body.Body;

/**
 * What is left of the error of one lit body whose ends are solved, as a share of its local field.
 *
 * <p>Each cause is a weak source beside the body's own, so its share grows with the offset Δ from the beam in cos θ:
 * first as Δ, while the side's field falls, and then more slowly, once the ends carry the field. The causes add as
 * powers. Their laws are a fit to full-wave fields, which docs/limits.md gives.
 *
 * @param shape the factor on that growth, for the waves along the wall and for tapers, steps and kinks
 * @param gap the same for the evanescent waves that reach the nearest body
 * @param floor the error in every direction, which is large on a short wire under a wave near its axis
 */
record BodyError(double shape, double gap, double floor) {
    static final BodyError NONE = new BodyError(0, 0, 0);

    /** The Δ about which the ends take over from the side. */
    private static final double KNEE = 0.15;

    /** The kL over which the laws were fitted. They are not continued past these. */
    private static final double SHORTEST = 6;

    private static final double LONGEST = 250;
    private static final double USUAL_LENGTH = 50;

    /** A scale, and the powers of the secant of the incidence, of kR / (1 + kR), of 1 + kR and of the length. */
    private record Law(double scale, double steep, double thin, double thick, double tall) {
        double of(Body body, double sine) {
            double radius = body.maxRadius();
            return scale
                    * Math.pow(squareCosine(body, sine), -steep / 2)
                    * Math.pow(radius / (1 + radius), thin)
                    * Math.pow(1 + radius, thick)
                    * Math.pow(Math.max(SHORTEST, Math.min(LONGEST, body.length())) / USUAL_LENGTH, tall);
        }
    }

    private record Laws(Law wall, Law taper, Law steps, Law kinks, Law gap, Law floor) {
        double shape(Body body, Outline outline, double sine) {
            return Math.hypot(
                    Math.hypot(wall.of(body, sine), outline.taper() * taper.of(body, sine)),
                    Math.hypot(outline.steps() * steps.of(body, sine), outline.kinks() * kinks.of(body, sine)));
        }
    }

    private static final Laws VERTICAL = new Laws(
            new Law(0.006, 0.3, -0.3, 0, 0.4),
            new Law(1.35, 1, -1, 0, 0.3),
            new Law(0.12, 1.3, -0.2, 0.7, -0.6),
            new Law(0.22, 0.8, -1, 0.5, -0.3),
            new Law(0.18, 2.4, -0.3, 0, -0.3),
            new Law(0.0008, 1.6, -0.2, 0, -1.1));

    private static final Laws HORIZONTAL = new Laws(
            new Law(0.0005, 0, -0.3, 0, 0.5),
            new Law(0.74, 2.6, 2.2, 0, -0.2),
            new Law(0.018, 0.9, -0.2, 0.9, -0.7),
            new Law(0.33, 1.6, -0.2, 0.2, -0.3),
            new Law(0.05, 2.7, -0.3, 0.7, -0.3),
            new Law(0.0033, 0.4, 0.6, 0, 0.1));

    /** That of a body so lit, with that gap to the nearest one that it is coupled to. */
    static BodyError of(Body body, Arrival arrival, double gap) {
        Outline outline = Outline.of(body);
        double sine = arrival.steepest();
        return new BodyError(
                worse(arrival, laws -> laws.shape(body, outline, sine)),
                worse(arrival, laws -> laws.gap().of(body, sine)) / gap,
                worse(arrival, laws -> laws.floor().of(body, sine)));
    }

    /** A wave that is not purely horizontal may have both polarisations. */
    private static double worse(Arrival arrival, ToDoubleFunction<Laws> error) {
        return Math.max(error.applyAsDouble(HORIZONTAL), arrival.horizontal() ? 0 : error.applyAsDouble(VERTICAL));
    }

    /** That of a body alone, in its own beam. */
    static double inBeam(Body body, Arrival arrival) {
        double cosine = Math.sqrt(squareCosine(body, arrival.steepest()));
        return Math.sqrt(of(body, arrival, Double.POSITIVE_INFINITY).square(2 / (body.length() * cosine), cosine));
    }

    /** A finite body cannot tell the angles very near its axis apart. */
    private static double squareCosine(Body body, double sine) {
        return 1 - sine * sine + 0.3 / (1 + body.length());
    }

    /** Its square at an offset Δ, and at the cosine of an elevation. */
    double square(double offset, double cosine) {
        return (shape * shape + gap * gap) * offset * offset / ((offset + KNEE) * cosine) + floor * floor;
    }
}
