package org.cylscatter.solver.end;

import java.util.ArrayList;
import java.util.List;
import org.cylscatter.api.Complex;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.body.Profiles;
import org.cylscatter.solver.body.Segment;
import org.cylscatter.solver.ground.Surface;

/**
 * Where an unbroken stretch of a body has ends and steps. Immutable.
 *
 * @param body the stretch, as a body of its own
 * @param joints its foot, its steps and its top, from the lowest up
 * @param grounding the share of the waves along the wall that the ground sends back up; the rest meets the foot as a
 *     free end
 */
public record EndLayout(Body body, List<Joint> joints, Complex grounding) {
    /** The largest kR whose end is solved, which takes a few seconds. */
    public static final double LARGEST = 160;

    /** The thinnest. Past it the functions that crowd round the rim are too many. */
    private static final double THINNEST = 1e-4;

    /** A step of less than this share of the radius is left to the slices. */
    private static final double LEAST_STEP = 0.02;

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
     * An end, with one rim, or a step, with two.
     *
     * @param rims the wider first
     */
    public record Joint(List<Rim> rims) {
        Rim outer() {
            return rims.get(0);
        }
    }

    /** Whether a body's ends can be solved. */
    public static boolean isSolvable(Body body) {
        return runs(body).stream()
                .flatMap(run -> joints(run).stream())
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

    /** Those of a body over a ground. */
    public static List<EndLayout> of(Body body, Surface ground, double wavenumber) {

        return runs(body).stream()
                .map(run -> new EndLayout(
                        body.withSegments(run), joints(run), grounding(body, run.get(0), ground, wavenumber)))
                .toList();
    }

    private static List<List<Segment>> runs(Body body) {
        List<List<Segment>> runs = new ArrayList<>();
        double reached = Double.NEGATIVE_INFINITY;
        for (Segment segment : body.segments()) {
            if (segment.bottom() - reached > 1e-6 * segment.bottomRadius() + 8 * Math.ulp(segment.bottom())) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(segment);
            reached = segment.top();
        }
        return runs;
    }

    private static List<Joint> joints(List<Segment> run) {
        List<Joint> joints = new ArrayList<>(List.of(new Joint(List.of(new Rim(run.get(0), 1)))));
        for (int i = 1; i < run.size(); i++) {
            Rim below = new Rim(run.get(i - 1), -1);
            Rim above = new Rim(run.get(i), 1);
            if (Math.abs(below.radius() - above.radius()) > LEAST_STEP * Math.max(below.radius(), above.radius())) {
                joints.add(new Joint(below.radius() > above.radius() ? List.of(below, above) : List.of(above, below)));
            }
        }
        joints.add(new Joint(List.of(new Rim(run.get(run.size() - 1), -1))));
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

    /** Goes through every rim, joint by joint. */
    public void forEachRim(RimAction action) {
        for (int joint = 0; joint < joints.size(); joint++) {
            for (int index = 0; index < joints.get(joint).rims().size(); index++) {
                action.run(joint, index, joints.get(joint).rims().get(index));
            }
        }
    }

    /** How much of a free end's correction a joint has. */
    public Complex freedom(int joint) {
        return joint == 0 ? Complex.ONE.minus(grounding) : Complex.ONE;
    }

    Junction junction(int joint, Runnable poll) {
        double length = body.length() * (grounding.abs() > 0 ? 2 : 1);
        return Junctions.of(joints.get(joint).rims().stream().map(Rim::radius).toList(), length, poll);
    }
}
