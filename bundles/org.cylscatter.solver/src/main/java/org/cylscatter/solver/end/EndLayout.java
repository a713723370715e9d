package org.cylscatter.solver.end;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cylscatter.api.Complex;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.body.Profiles;
import org.cylscatter.solver.body.Segment;
import org.cylscatter.solver.ground.Surface;
import org.cylscatter.solver.harmonic.Taper;

/**
 * Where an unbroken metal stretch of a body has ends, steps and kinks. Immutable.
 *
 * @param body the stretch, as a body of its own
 * @param joints its foot, its steps and kinks, and its top, from the lowest up
 * @param grounding the share of the waves along the wall that the ground sends back up; the rest meets the foot as a
 *     free end
 */
public record EndLayout(Body body, List<Joint> joints, Complex grounding) {
    /** The largest kR whose end is solved, which takes a few seconds. */
    public static final double LARGEST = 160;

    /** The thinnest. Past it the functions that crowd round the rim are too many. */
    private static final double THINNEST = 1e-4;

    /** A kink is left to the slices unless the slope changes by this many thresholds. */
    private static final double LEAST_KINK = 3;

    /** A foot this near to the ground, in radians or radii, stands on it. */
    private static final double TOUCHING = 0.05;

    /** The widest gap between two sections that is closed. */
    private static final double HAIRLINE = 0.2;

    /**
     * One side of a joint.
     *
     * @param segment the one that ends there
     * @param inward 1 if it lies above the joint, and -1 if below
     */
    public record Rim(Segment segment, int inward) {
        /** Its z. */
        public double z() {
            return inward > 0 ? segment.bottom() : segment.top();
        }

        /** Its radius. */
        public double radius() {
            return inward > 0 ? segment.bottomRadius() : segment.topRadius();
        }
    }

    /**
     * An end, with one rim, or a step, with two. Or a kink, which has one where it joins the ground.
     *
     * @param rims the wider first; of a kink, the upper
     * @param slopes of a kink, the slope that the currents follow at each rim; else none
     */
    public record Joint(List<Rim> rims, List<Double> slopes) {
        Joint(Rim... rims) {
            this(List.of(rims), List.of());
        }

        /** Whether only the wall's slope changes here. */
        public boolean isKink() {
            return !slopes.isEmpty();
        }

        Rim outer() {
            return rims.get(0);
        }
    }

    /** Whether all of a body's ends can be solved. */
    public static boolean isSolvable(Body body) {
        return body.isMetal() && fits(body);
    }

    private static boolean fits(Body body) {
        return runs(body).stream()
                .flatMap(run -> joints(run, segment -> 0, 0, false).stream())
                .flatMap(joint -> joint.rims().stream())
                .allMatch(rim -> rim.radius() <= LARGEST && rim.radius() >= THINNEST);
    }

    /**
     * A body without its hairline gaps. The two caps of one are a capacitor that passes the current, which ends that
     * are solved apart cannot show. A wire's caps are too small for that.
     */
    public static Body closed(Body body) {
        List<Segment> segments = new ArrayList<>(body.segments());
        for (int i = 1; i < segments.size(); i++) {
            Segment below = segments.get(i - 1);
            Segment above = segments.get(i);
            double radius = Math.min(below.topRadius(), above.bottomRadius());
            if (above.bottom() - below.top() <= Math.min(HAIRLINE, radius * radius / 2)) {
                segments.set(
                        i - 1, below.reshaped(below.bottom(), above.bottom(), below.bottomRadius(), below.topRadius()));
            }
        }
        return body.withSegments(segments);
    }

    /** Those of a body over a ground; none if a rim is out of range. Metal ends where another material begins. */
    public static List<EndLayout> of(Body body, Surface ground, double wavenumber, double tolerance) {
        double least = LEAST_KINK * Shares.threshold(body, tolerance);
        List<EndLayout> layouts = new ArrayList<>();
        for (List<Segment> run : fits(body) ? runs(body) : List.<List<Segment>>of()) {
            Complex grounding = grounding(body, run.get(0), ground, wavenumber);
            List<Joint> joints =
                    joints(run, segment -> Shares.slope(body, segment, tolerance), least, grounding.abs() > 0);
            layouts.add(new EndLayout(body.withSegments(run), joints, grounding));
        }
        return layouts;
    }

    private static List<List<Segment>> runs(Body body) {
        List<List<Segment>> runs = new ArrayList<>();
        double reached = Double.NEGATIVE_INFINITY;
        for (Segment segment : body.segments().stream().filter(Segment::isMetal).toList()) {
            if (segment.bottom() - reached > 1e-6 * segment.bottomRadius() + 8 * Math.ulp(segment.bottom())) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(segment);
            reached = segment.top();
        }
        return runs;
    }

    private static List<Joint> joints(
            List<Segment> run, ToDoubleFunction<Segment> slope, double leastKink, boolean grounded) {
        Rim foot = new Rim(run.get(0), 1);
        List<Joint> joints = new ArrayList<>(List.of(new Joint(foot)));
        double lowest = slope.applyAsDouble(foot.segment());
        if (grounded && 2 * Math.abs(lowest) > leastKink) {
            joints.add(new Joint(List.of(foot), List.of(lowest)));
        }
        for (int i = 1; i < run.size(); i++) {
            Rim below = new Rim(run.get(i - 1), -1);
            Rim above = new Rim(run.get(i), 1);
            double lower = slope.applyAsDouble(below.segment());
            double upper = slope.applyAsDouble(above.segment());
            if (Math.abs(below.radius() - above.radius())
                    > Taper.LEAST_STEP * Math.max(below.radius(), above.radius())) {
                joints.add(below.radius() > above.radius() ? new Joint(below, above) : new Joint(above, below));
            } else if (Math.abs(upper - lower) > leastKink && above.radius() >= THINNEST && above.radius() <= LARGEST) {
                joints.add(new Joint(List.of(above, below), List.of(upper, lower)));
            }
        }
        joints.add(new Joint(new Rim(run.get(run.size() - 1), -1)));
        return joints;
    }

    /** A wave down the wall meets the ground head on. */
    private static Complex grounding(Body body, Segment lowest, Surface ground, double wavenumber) {
        ComplexArray weights = new ComplexArray(2);
        double gap = lowest.bottom() - ground.levelAt(body.x(), body.y());
        if (gap <= Math.max(Profiles.FOOTING * wavenumber, TOUCHING * Math.min(1, lowest.bottomRadius()))) {
            ground.reflections().forEach(reflection -> reflection.weights(1, weights));
        }
        return new Complex(weights.re[0], weights.im[0]);
    }

    /** What is done for a rim. */
    @FunctionalInterface
    public interface RimAction {
        /** Does it for the rim of an index in a joint. */
        void run(int joint, int index, Rim rim);
    }

    /** Goes through every rim whose slice currents drive its joint, joint by joint. */
    public void forEachRim(RimAction action) {
        for (int joint = 0; joint < joints.size(); joint++) {
            Joint own = joints.get(joint);
            for (int index = 0; index < (own.isKink() ? 1 : own.rims().size()); index++) {
                action.run(joint, index, own.rims().get(index));
            }
        }
    }

    /** Whether a joint is where the body stands on the ground. */
    public boolean isFooting(int joint) {
        Joint own = joints.get(joint);
        return grounding.abs() > 0 && own.rims().size() == 1 && own.outer().inward() > 0;
    }

    /** How much of a free end's correction an end has. */
    Complex freedom(int joint) {
        return joint == 0 ? Complex.ONE.minus(grounding) : Complex.ONE;
    }

    /** How much of its {@link Answering}'s answer to a wave of a kz a joint has. */
    public Complex weight(int joint, double axial) {
        Joint own = joints.get(joint);
        if (!own.isKink()) {
            return freedom(joint);
        }
        double radial = Math.sqrt(Math.max(1e-12, 1 - axial * axial));
        double turn = 0;
        for (int i = 0; i < own.slopes().size(); i++) {
            turn += own.rims().get(i).inward()
                    * Taper.faded(
                            own.slopes().get(i), axial, radial, own.outer().radius());
        }
        return (isFooting(joint) ? grounding : Complex.ONE).times(turn);
    }

    Answering answering(int joint, Runnable poll) {
        Joint own = joints.get(joint);
        double length = body.length() * (grounding.abs() > 0 ? 2 : 1);
        return Junctions.of(own.rims().stream().map(Rim::radius).toList(), length, own.isKink(), poll);
    }
}
