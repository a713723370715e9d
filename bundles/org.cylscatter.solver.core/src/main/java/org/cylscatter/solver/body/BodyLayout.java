package org.cylscatter.solver.body;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Finding;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.NeedCheck;
import org.cylscatter.api.Problem;
import org.cylscatter.api.RadiusProfile;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.api.Vector3;
import org.jspecify.annotations.Nullable;

/**
 * A problem's cylinders as bodies.
 *
 * @param wavenumber k (rad/m), by which the bodies' lengths are multiplied
 * @param structures the structures' names, in the order of their first cylinders
 * @param bodies the bodies, in the order of their first cylinders
 * @param lone the cylinders that are solved alone, and are no part of the bodies
 */
public record BodyLayout(double wavenumber, List<String> structures, List<Body> bodies, List<Cylinder> lone) {
    /** The range of kR over which the Bessel functions and the radiation are tested. */
    private static final double MIN_SIZE = 1e-9;

    private static final double MAX_SIZE = 12_000;

    /** Bounds the slices, and keeps the rounding of a phase below 1e-5. */
    private static final double MAX_LENGTH = 1e6;

    private static final double MAX_DISTANCE = 1e11;

    private static final String TOO_FAR = "is too far from the origin for its phase to be known";

    /**
     * Checks a problem, and that a model supports its needs, and joins its stacked cylinders.
     *
     * @throws InvalidInputException with all errors
     */
    public static BodyLayout of(ScattererModel model, Problem problem) {
        return of(problem, NeedCheck.refusals(model, problem));
    }

    /** The same for a caller that has checked the needs, and whose errors are to be reported together with the rest. */
    public static BodyLayout of(Problem problem, List<Finding> errors) {
        return of(problem, errors, cylinder -> false);
    }

    /** The same without the cylinders whose wires are solved in their place. A lattice must still stand clear. */
    public static BodyLayout of(Problem problem, List<Finding> errors, Predicate<Cylinder> wired) {
        List<Finding> all = new ArrayList<>(errors);
        List<Cylinder> lone = new ArrayList<>();
        double k = FreeSpace.wavenumber(problem.frequency());
        Map<String, Integer> structures = new LinkedHashMap<>();
        Set<String> ids = new HashSet<>();
        List<Cylinder> upright = new ArrayList<>();
        for (Cylinder cylinder : problem.cylinders()) {
            structures.putIfAbsent(cylinder.structure(), structures.size());
            if (!ids.add(cylinder.id())) {
                all.add(error(Codes.DUPLICATE_ID, cylinder, "is the id of two cylinders; rename one."));
            }
            if (!wired.test(cylinder)) {
                checkSize(cylinder, k, all);
                (cylinder.isCoupled() ? upright : lone).add(cylinder);
            } else if (k * cylinder.foot().norm() > MAX_DISTANCE) {
                all.add(error(Codes.TOO_LARGE, cylinder, TOO_FAR + ". Check the frequency and the units."));
            } else if (cylinder.isCoupled() && cylinder.wires().orElseThrow().isLattice()) {
                upright.add(cylinder);
            }
        }
        List<Body> bodies = new ArrayList<>();
        for (List<Cylinder> stack : Stacks.of(upright, all)) {
            List<Cylinder> solid = stack.stream().filter(wired.negate()).toList();
            if (!solid.isEmpty()) {
                bodies.add(body(solid, k, structures::get));
            }
        }
        if (!all.isEmpty()) {
            throw new InvalidInputException(all);
        }
        return new BodyLayout(k, List.copyOf(structures.keySet()), List.copyOf(bodies), List.copyOf(lone));
    }

    private static void checkSize(Cylinder cylinder, double k, List<Finding> errors) {
        RadiusProfile profile = cylinder.profile();
        double least = IntStream.range(0, profile.stationCount())
                .mapToDouble(profile::radius)
                .min()
                .orElseThrow();
        String cure = ". Check the frequency and the units.";
        if (k * profile.maxRadius() > MAX_SIZE) {
            String size = Words.number(k * profile.maxRadius());
            errors.add(error(Codes.TOO_LARGE, cylinder, "has kR = " + size + ", and the limit is 12000" + cure));
        } else if (k * least < MIN_SIZE) {
            String size = Words.number(k * least);
            errors.add(error(Codes.UNSUPPORTED, cylinder, "has kR = " + size + ", and the least is 1e-9" + cure));
        } else if (k * profile.length() > MAX_LENGTH || k * profile.length() < MIN_SIZE) {
            String size = Words.number(k * profile.length());
            errors.add(error(Codes.UNSUPPORTED, cylinder, "has kL = " + size + ", outside 1e-9 to 1e6" + cure));
        } else if (k * cylinder.foot().norm() > MAX_DISTANCE) {
            errors.add(error(Codes.TOO_LARGE, cylinder, TOO_FAR + cure));
        }
    }

    private static Finding error(String code, Cylinder cylinder, String text) {
        return Finding.error(code, "'" + cylinder.id() + "' " + text).about(List.of(cylinder.structure()));
    }

    private static Body body(List<Cylinder> stack, double k, Function<String, @Nullable Integer> structures) {
        List<Segment> segments = new ArrayList<>();
        double reached = Double.NEGATIVE_INFINITY;
        for (Cylinder cylinder : stack) {
            RadiusProfile profile = cylinder.profile();
            int structure = Objects.requireNonNull(structures.apply(cylinder.structure()));
            // A seam within rounding is closed, so that no charge shows on it.
            double foot = cylinder.foot().z() - reached < Stacks.SEAM
                    ? reached
                    : cylinder.foot().z();
            for (int i = 1; i < profile.stationCount(); i++) {
                double bottom = k * (foot + profile.position(i - 1));
                double top = k * (foot + profile.position(i));
                if (top > bottom) {
                    segments.add(new Segment(
                            bottom,
                            top,
                            k * profile.radius(i - 1),
                            k * profile.radius(i),
                            structure,
                            cylinder.makeup().map(makeup -> Layers.of(makeup, k))));
                }
            }
            reached = foot + profile.length();
        }
        Cylinder lowest = stack.get(0);
        return new Body(lowest.id(), k * lowest.foot().x(), k * lowest.foot().y(), segments);
    }

    /** This layout with other bodies. */
    public BodyLayout withBodies(List<Body> others) {
        return new BodyLayout(wavenumber, structures, List.copyOf(others), lone);
    }

    /** The lone cylinders, of which each that goes on from the top of the one before it, on its axis, joins that. */
    public List<List<Cylinder>> loneChains() {
        List<List<Cylinder>> chains = new ArrayList<>();
        for (int i = 0; i < lone.size(); i++) {
            if (i == 0 || !continues(lone.get(i - 1), lone.get(i))) {
                chains.add(new ArrayList<>());
            }
            chains.get(chains.size() - 1).add(lone.get(i));
        }
        return chains;
    }

    private static boolean continues(Cylinder before, Cylinder next) {
        Vector3 top = before.foot().plus(before.axis().times(before.length()));
        return next.foot().minus(top).norm() < Stacks.SEAM
                && next.axis().minus(before.axis()).norm() * next.length() < Stacks.SEAM;
    }

    /** A chain of the lone cylinders as a body that stands upright on the origin. */
    public Body inOwnFrame(List<Cylinder> chain) {
        List<Cylinder> stack = new ArrayList<>();
        double reached = 0;
        for (Cylinder cylinder : chain) {
            stack.add(cylinder.withFoot(Vector3.UP.times(reached)).withAxis(Vector3.UP));
            reached += cylinder.length();
        }
        return body(stack, wavenumber, structures::indexOf);
    }

    /** Adds a {@link #warning} about the bodies that pass a test, if any do; its text may speak of the first. */
    public void warn(List<Finding> warnings, String code, Predicate<Body> test, Function<Body, String> text) {
        List<Body> concerned = bodies.stream().filter(test).toList();
        if (!concerned.isEmpty()) {
            warnings.add(warning(code, concerned, text.apply(concerned.get(0))));
        }
    }

    /** A warning about some bodies, whose message begins with their names. */
    public Finding warning(String code, List<Body> concerned, String text) {
        List<String> names = concerned.stream()
                .map(body -> structures.get(body.structure()))
                .distinct()
                .toList();
        return Finding.warning(code, Words.names(names) + ": " + text).about(names);
    }

    /** A length of the bodies' in words, as metres. */
    public String metres(double length) {
        return Words.number(length / wavenumber) + " m";
    }
}
