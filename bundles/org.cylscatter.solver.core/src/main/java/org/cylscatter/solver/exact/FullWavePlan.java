package org.cylscatter.solver.exact;

import java.util.ArrayList;
import java.util.List;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Finding;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.Ground;
import org.cylscatter.api.Heap;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Need;
import org.cylscatter.api.NeedCheck;
import org.cylscatter.api.Problem;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.LuFactors;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.body.BodyLayout;
import org.cylscatter.solver.body.Profiles;
import org.cylscatter.solver.body.Segment;
import org.cylscatter.solver.ground.Surface;
import org.cylscatter.solver.harmonic.Orders;

/** How the model fullwave cuts up a problem. There is a plan only for one that it takes and that fits. Immutable. */
public final class FullWavePlan {
    /** The values of one |order| at one node. */
    public static final int ROW = 8;

    /** The vectors that GMRES holds. */
    public static final int RESTART = 60;

    /** Below this kR the charges' terms drown the currents' in rounding. */
    private static final double LEAST_RADIUS = 1e-5;

    /** They do so sooner on a body that is short as well as thin: kR or kL must reach this. */
    private static final double LEAST_SIZE = 1e-3;

    private static final String CURE = "Use the model 'sliced'";

    private final Problem problem;
    private final Fineness fineness;
    private final List<Finding> warnings = new ArrayList<>();
    private final BodyLayout layout;
    private final List<PlacedBody> bodies;
    private final List<Outline> kinds;
    private final double middle;
    private final List<PairGroup> groups;

    /**
     * Plans a problem for the model, which takes none of the work of solving it.
     *
     * @throws InvalidInputException if the model cannot represent it, or the heap cannot hold it
     */
    public static FullWavePlan of(ScattererModel model, Problem problem) {
        return new FullWavePlan(problem, NeedCheck.refusals(model, problem));
    }

    /** Whether the model would take a problem, and the heap hold it. */
    public static boolean existsFor(Problem problem) {
        if (!problem.needs().stream().allMatch(FullWavePlan::supports)) {
            return false;
        }
        try {
            new FullWavePlan(problem, List.of());
            return true;
        } catch (InvalidInputException refusal) {
            return false;
        }
    }

    /** Whether the model solves a need exactly. It also takes a lattice, but as a tube, and is no cure for that. */
    public static boolean supports(Need need) {
        return switch (need) {
            case CONDUCTING_GROUND, TAPER -> true;
            case SOIL, LONE_CYLINDER, PROPAGATION, MATERIAL, WIRES, LATTICE -> false;
        };
    }

    private FullWavePlan(Problem problem, List<Finding> refusals) {
        this.problem = problem;
        fineness = Fineness.of(problem.tolerance());
        List<Finding> errors = new ArrayList<>(refusals);
        errors.addAll(tooSmall(problem));
        BodyLayout given = BodyLayout.of(problem, errors);
        double level = problem.ground().level() * given.wavenumber();
        BodyLayout exposed = isMirrored() ? Profiles.above(given, new Surface(problem), warnings) : given;
        layout = exposed.withBodies(exposed.bodies().stream()
                .map(body -> isMirrored() ? seated(body, level, Profiles.FOOTING * given.wavenumber()) : body)
                .map(body -> Profiles.simplified(body, problem.tolerance() / 10))
                .toList());
        bodies = layout.bodies().stream()
                .map(body -> place(body, isMirrored() ? level : body.bottom()))
                .toList();
        kinds = bodies.stream().map(PlacedBody::outline).distinct().toList();
        boolean linked = problem.coupled() && bodies.size() > 1;
        double bytes = ownBytes(bodies, kinds, linked);
        // Even the list of the pairs must fit, and no pair takes less than this.
        require(bytes + (linked ? 2e3 * bodies.size() * bodies.size() : 0));
        double top = layout.bodies().stream().mapToDouble(Body::top).max().orElse(0);
        double bottom = isMirrored()
                ? 2 * level - top
                : layout.bodies().stream().mapToDouble(Body::bottom).min().orElse(0);
        middle = (top + bottom) / 2;
        groups = linked ? List.copyOf(PairGroup.of(bodies, top - bottom, fineness)) : List.of();
        require(bytes
                + groups.stream().mapToDouble(group -> group.bytes(bodies)).sum());
    }

    /** How finely it is resolved. */
    public Fineness fineness() {
        return fineness;
    }

    /** The warnings on how the bodies meet the ground. */
    public List<Finding> warnings() {
        return List.copyOf(warnings);
    }

    /** The bodies as they are solved. */
    public BodyLayout layout() {
        return layout;
    }

    /** The same with their outlines. */
    public List<PlacedBody> bodies() {
        return bodies;
    }

    /** The distinct outlines. */
    public List<Outline> kinds() {
        return kinds;
    }

    /** The z halfway up all bodies and their images. */
    public double middle() {
        return middle;
    }

    /** The coupled pairs. */
    public List<PairGroup> groups() {
        return groups;
    }

    private boolean isMirrored() {
        return problem.ground().kind() == Ground.Kind.PERFECT_CONDUCTOR;
    }

    private void require(double bytes) {
        boolean one = bodies.size() == 1;
        Heap.require(
                Math.min(1e18, bytes),
                "The model 'fullwave' for " + bodies.size() + (one ? " body" : " bodies"),
                one ? CURE : CURE + ", or take fewer structures");
    }

    private static List<Finding> tooSmall(Problem problem) {
        List<Finding> errors = new ArrayList<>();
        for (Cylinder cylinder : problem.cylinders()) {
            double k = FreeSpace.wavenumber(problem.frequency());
            double radius = k * cylinder.profile().maxRadius();
            if (Math.max(radius, k * cylinder.length()) < LEAST_SIZE) {
                String text = "' has both kR and kL below 1e-3, which is too small for the model 'fullwave'. Check the"
                        + " frequency and the units, or leave it out.";
                errors.add(Finding.error(Codes.UNSUPPORTED, "'" + cylinder.id() + text)
                        .about(List.of(cylinder.structure())));
            } else if (radius < LEAST_RADIUS) {
                errors.add(Finding.error(
                                Codes.UNSUPPORTED,
                                "'" + cylinder.id()
                                        + "' has a kR below 1e-5, which is too thin for the model"
                                        + " 'fullwave'; use 'sliced'.")
                        .about(List.of(cylinder.structure())));
            }
        }
        return errors;
    }

    private static Body seated(Body body, double level, double slack) {
        List<Segment> segments = new ArrayList<>(body.segments());
        Segment foot = segments.get(0);
        if (foot.bottom() <= level + slack) {
            segments.set(0, foot.reshaped(level, foot.top(), foot.bottomRadius(), foot.topRadius()));
        }
        return body.withSegments(segments);
    }

    /** A close neighbour's field varies quickly, along the body and round it. */
    private PlacedBody place(Body body, double datum) {
        double radius = body.maxRadius();
        double longest = Fineness.PANEL;
        int modes = fineness.modes(radius);
        for (Body other : problem.coupled() ? layout.bodies() : List.<Body>of()) {
            double distance = body.distanceTo(other);
            double gap = distance - radius - other.maxRadius();
            if (!other.equals(body)) {
                longest = Math.min(longest, 2.5 * gap);
                if (gap < 2 * (radius + other.maxRadius())) {
                    modes = Math.max(
                            modes,
                            Orders.forNeighbour(
                                    radius, other.maxRadius(), distance, Math.min(0.1, 10 * problem.tolerance())));
                }
            }
        }
        // Rounded down, so that like towers stay alike.
        longest = Fineness.PANEL / Math.pow(1.5, Math.ceil(Math.log(Fineness.PANEL / longest) / Math.log(1.5)));
        double unknowns = 2.0 * fineness.degree() * body.length() / longest;
        Heap.require(
                ComplexArray.ELEMENT_BYTES * (modes + 1.0) * unknowns * unknowns,
                "The model 'fullwave' for '" + body.id() + "' alone",
                CURE);
        return new PlacedBody(body, Outline.of(body, datum, isMirrored(), longest, modes, fineness), datum);
    }

    /** The matrices, and the vectors and rings of one solution. */
    private static double ownBytes(List<PlacedBody> bodies, List<Outline> kinds, boolean linked) {
        double numbers = 0;
        for (Outline kind : kinds) {
            double matrix = kind.unknowns() * kind.unknowns();
            numbers += (kind.modes() + 1)
                    * (kind.unknowns() > LuFactors.MAX_ORDER ? Math.max(matrix, Heap.available()) : matrix);
        }
        for (PlacedBody body : bodies) {
            numbers += (2.0 * body.outline().modes() + 3) * body.outline().unknowns() * (20 + (linked ? RESTART : 0));
        }
        return ComplexArray.ELEMENT_BYTES * numbers;
    }
}
