package org.cylscatter.solver.validity;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Vector3;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.body.BodyLayout;
import org.cylscatter.solver.body.Segment;
import org.cylscatter.solver.body.Words;
import org.cylscatter.solver.result.PointRule;

/** The warnings on bodies whose ends are solved: those whose error reaches into their beams. */
public final class EndValidity {
    private static final double WAVELENGTH = 2 * Math.PI;

    /** The share of the peak field that may be wrong before a warning. */
    private static final double LIMIT = 0.04;

    /** Each end is solved as if the other were far, which fails on a shorter body. */
    private static final double SHORTEST = 0.1 * WAVELENGTH;

    /** A level wave of any polarisation. */
    private static final Arrival LEVEL = new Arrival(0, 0, 0, Double.POSITIVE_INFINITY, Vector3.ZERO, false);

    private EndValidity() {}

    /** Warns of bodies that are far shorter than the wave, and of steep cones and wide steps. */
    public static List<Finding> ofShapes(BodyLayout layout, String cure) {
        List<Finding> warnings = new ArrayList<>();
        layout.warn(
                warnings,
                Codes.SHORT_BODY,
                body -> body.length() < SHORTEST,
                body -> "under a tenth of a wavelength long (the first has " + Words.number(body.length() / WAVELENGTH)
                        + "). Each end is solved as if the other were far from it, so the field may be off by 3% or"
                        + " far more. " + cure);
        layout.warn(
                warnings,
                Codes.STUBBY_BODY,
                EndValidity::isStubby,
                body -> "with a steep cone or a wide step that is no small part of it. Such a cone is taken as a stack"
                        + " of cylinders, and the waves along the wall pass cones and steps unchanged, so even the"
                        + " strongest field may be off by 4% or more. " + cure);
        return warnings;
    }

    private static boolean isStubby(Body body) {
        return !body.isStraight() && (Validity.flares(body, false) || BodyError.inBeam(body, LEVEL) > LIMIT);
    }

    /** Warns of the wires that ring under a wave along them; over a ground, perhaps with their images. */
    public static List<Finding> ofWires(BodyLayout layout, boolean ground, String cure) {
        List<Finding> warnings = new ArrayList<>();
        layout.warn(
                warnings,
                Codes.SHORT_BODY,
                body -> rings(body, body.length()) || ground && rings(body, 2 * body.length()),
                body -> "a thin wire near a resonance (the first is " + Words.number(body.length() / WAVELENGTH)
                        + " wavelengths long). That magnifies the small error of the waves that its ends reflect, so"
                        + " the field may be off by 3% or more. " + cure);
        return warnings;
    }

    /** A resonance lies just short of each half wavelength, and the thinner the wire, the more of them are sharp. */
    private static boolean rings(Body body, double length) {
        double halves = Math.rint(length / Math.PI);
        double lack = (halves * Math.PI - length) / WAVELENGTH;
        return halves > 0
                && halves < 8 * Math.log10(0.03 * WAVELENGTH / body.maxRadius())
                && lack > -0.03
                && lack < 0.12;
    }

    /** Warns of resonant wires and of steep incidence, given how the waves arrive at each body. */
    public static List<Finding> ofIncidence(BodyLayout layout, List<Arrival> arrivals, boolean ground, String cure) {
        List<Body> driven = new ArrayList<>();
        List<Body> concerned = new ArrayList<>();
        double steepest = 0;
        for (int p = 0; p < arrivals.size(); p++) {
            Body body = layout.bodies().get(p);
            Arrival arrival = arrivals.get(p);
            if (!arrival.horizontal()) {
                driven.add(body);
            }
            if (BodyError.inBeam(body, arrival) > LIMIT && BodyError.inBeam(body, LEVEL) <= LIMIT) {
                concerned.add(body);
                steepest = Math.max(steepest, arrival.steepest());
            }
        }
        List<Finding> warnings = ofWires(layout.withBodies(driven), ground, cure);
        if (!concerned.isEmpty()) {
            warnings.add(layout.warning(
                    Codes.STEEP_INCIDENCE,
                    concerned,
                    "lit from up to " + Words.number(Math.toDegrees(Math.asin(Math.min(1, steepest))))
                            + " degrees above or below the level. At that angle the waves that run along the body, and"
                            + " what its tapers and steps do to them, are only partly solved, which may cost 4% or"
                            + " more. " + cure));
        }
        return warnings;
    }

    /** A rule on points near a surface, with those added that are too near a solved cap for its rings to blend. */
    public static PointRule withCaps(PointRule near, List<Body> bodies, Predicate<Body> solved) {
        List<Cap> caps = bodies.stream()
                .filter(solved)
                .flatMap(body -> caps(body).stream())
                .toList();
        String message =
                near.message() + " One straight over a cap or a step, within a quarter of the radius and half a"
                        + " wavelength, may be off by 100% or more.";
        return new PointRule(near.code(), message, false, (x, y, z, far) -> {
            for (int i = 0; !far && i < caps.size(); i++) {
                if (caps.get(i).isNear(x, y, z)) {
                    return caps.get(i).structure();
                }
            }
            return near.test().cause(x, y, z, far);
        });
    }

    private static List<Cap> caps(Body body) {
        List<Segment> segments = body.segments();
        List<Cap> caps = new ArrayList<>();
        IntStream.range(0, segments.size()).forEach(i -> {
            Segment segment = segments.get(i);
            if (i == 0 || Outline.step(segments.get(i - 1), segment) > 0) {
                caps.add(new Cap(body, segment.bottom(), segment.bottomRadius(), segment.structure()));
            }
            if (i == segments.size() - 1 || Outline.step(segment, segments.get(i + 1)) > 0) {
                caps.add(new Cap(body, segment.top(), segment.topRadius(), segment.structure()));
            }
        });
        return caps;
    }

    private record Cap(Body body, double height, double radius, int structure) {
        /** A cap radiates as about 0.75 kR + 10 rings, which blend from 1.6 times their widest spacing. */
        boolean isNear(double x, double y, double z) {
            return Math.abs(z - height) < Math.min(Math.PI, 2.5 * radius / (0.75 * radius + 10))
                    && Math.hypot(x - body.x(), y - body.y()) < radius;
        }
    }
}
