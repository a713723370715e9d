package org.cylscatter.solver.validity;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Finding;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.body.BodyLayout;
import org.cylscatter.solver.body.Segment;
import org.cylscatter.solver.body.Words;
import org.cylscatter.solver.harmonic.Taper;

/**
 * The warnings on bodies with no ends, and on how they are lit. Each ends with the cure that it is given, from
 * {@link Cures}.
 */
public final class Validity {
    private static final double WAVELENGTH = 2 * Math.PI;

    /** The share of the peak field that may be wrong before a warning. */
    private static final double LIMIT = 0.1;

    private static final double STUBBY = 5;
    private static final double WIRE = WAVELENGTH / 4;

    /** Up to the first angle the warnings on shapes suffice; past the second every body is warned of. */
    private static final double LEVEL = Math.sin(Math.toRadians(10));

    private static final double STEEP = Math.sin(Math.toRadians(60));

    private Validity() {}

    /** Warns of short and of stubby bodies. */
    public static List<Finding> ofShapes(BodyLayout layout, String cure) {
        List<Finding> warnings = new ArrayList<>();
        warnIfShort(layout, body -> !isShortWire(body), cure, warnings);
        layout.warn(
                warnings,
                Codes.STUBBY_BODY,
                body -> body.length() < STUBBY * body.maxRadius()
                        || rims(body.maxRadius(), body) > LIMIT
                        || flares(body, true),
                body -> "shorter than 5 radii or than 8 sqrt(radius x wavelength), or with a shoulder or a cone that"
                        + " is no small part of it. Caps and shoulders"
                        + " are left out, so the field may be off by 10% or more. " + cure);
        return warnings;
    }

    /** Warns of the short wires among bodies whose illumination is not looked at. */
    public static List<Finding> ofWires(BodyLayout layout, String cure) {
        List<Finding> warnings = new ArrayList<>();
        warnIfShort(layout, Validity::isShortWire, cure, warnings);
        return warnings;
    }

    private static void warnIfShort(BodyLayout layout, Predicate<Body> judged, String cure, List<Finding> warnings) {
        layout.warn(
                warnings,
                Codes.SHORT_BODY,
                body -> judged.test(body) && body.length() < shortest(body),
                body -> "too few wavelengths long (the first has " + Words.number(body.length() / WAVELENGTH)
                        + ", and at its radius needs " + Words.number(shortest(body) / WAVELENGTH)
                        + "). The waves that the ends reflect are left out, so the field may be off by 10% or more,"
                        + " and by far more near a resonance. " + cure);
    }

    /** Whether a body is too short only for a wave that drives a current along it. */
    private static boolean isShortWire(Body body) {
        return body.maxRadius() < 0.1 * WAVELENGTH && body.length() >= 3 * WAVELENGTH && body.length() < shortest(body);
    }

    /** The least length that is trusted. The thinner a wire, the further the waves from its ends run along it. */
    private static double shortest(Body body) {
        return WAVELENGTH * Math.max(5, 9 * Math.log10(0.1 * WAVELENGTH / body.maxRadius()));
    }

    /** The rims' share of the peak field under a level wave: a fit to full-wave fields. */
    private static double rims(double radius, Body body) {
        return 0.8 * Math.sqrt(radius * WAVELENGTH) / body.length();
    }

    /** Whether the waves make too much of the rims, of a cap, or of the waves along a wire. */
    private static boolean isSteep(Body body, Arrival arrival) {
        double sine = arrival.steepest();
        double square = 1 - sine * sine;
        // On thinner bodies the waves along them make up for the smaller rims.
        double rims = rims(Math.max(body.maxRadius(), (arrival.horizontal() ? 0.3 : 0.6) * WAVELENGTH), body) / square;
        double cap = Math.PI / 2 * body.maxRadius() / body.length() * sine / Math.sqrt(square);
        double wire = body.maxRadius() < WIRE && !arrival.horizontal()
                ? LIMIT * shortest(body) / body.length() / (square * square)
                : 0;
        return sine > STEEP || sine > LEVEL && Math.max(wire, Math.max(rims, cap)) > LIMIT;
    }

    /**
     * Whether steep cones, and steps if those count, seen from above, cover more than a tenth of the silhouette's area.
     */
    static boolean flares(Body body, boolean steps) {
        double shoulders = 0;
        double silhouette = 0;
        double below = body.segments().get(0).bottomRadius();
        for (Segment segment : body.segments()) {
            double from = segment.bottomRadius();
            double to = Math.abs(segment.slope()) > Taper.STEEPEST ? segment.topRadius() : from;
            shoulders +=
                    Math.PI * ((steps ? Math.abs(from * from - below * below) : 0) + Math.abs(to * to - from * from));
            silhouette += segment.length() * (from + segment.topRadius());
            below = segment.topRadius();
        }
        return shoulders > 0.1 * silhouette;
    }

    /** Warns of short wires and of steep incidence, given how the waves arrive at each body. */
    public static List<Finding> ofIncidence(BodyLayout layout, List<Arrival> arrivals, String cure) {
        List<Body> concerned = new ArrayList<>();
        List<Body> driven = new ArrayList<>();
        double steepest = 0;
        for (int p = 0; p < arrivals.size(); p++) {
            if (!arrivals.get(p).horizontal()) {
                driven.add(layout.bodies().get(p));
            }
            if (isSteep(layout.bodies().get(p), arrivals.get(p))) {
                concerned.add(layout.bodies().get(p));
                steepest = Math.max(steepest, arrivals.get(p).steepest());
            }
        }
        List<Finding> warnings = ofWires(layout.withBodies(driven), cure);
        if (concerned.isEmpty()) {
            return warnings;
        }
        warnings.add(layout.warning(
                Codes.STEEP_INCIDENCE,
                concerned,
                "lit from up to " + Words.number(Math.toDegrees(Math.asin(Math.min(1, steepest))))
                        + " degrees above or below the level. At that angle the caps and the waves that run along the"
                        + " body, both left out, may cost 10% or more. " + cure));
        return warnings;
    }
}
