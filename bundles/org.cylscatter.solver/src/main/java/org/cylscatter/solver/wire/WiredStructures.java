package org.cylscatter.solver.wire;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Column;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Diagnostics;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Heap;
import org.cylscatter.api.IncidentField;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.LatticeTubes;
import org.cylscatter.api.NeedCheck;
import org.cylscatter.api.Problem;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.api.Vector3;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.body.BodyLayout;
import org.cylscatter.solver.body.Segment;
import org.cylscatter.solver.radiation.FieldSource;
import org.cylscatter.solver.radiation.Radiator;
import org.cylscatter.solver.result.PointRule;
import org.cylscatter.solver.result.SolutionDiagnostics;
import org.cylscatter.solver.wire.field.Emitter;
import org.cylscatter.solver.wire.field.Lighting;
import org.cylscatter.solver.wire.field.WireRadiation;

/** The cylinders of a scene whose wires are solved in their place, each alone. Thread-safe. */
public final class WiredStructures {
    /** Below this length in radians, a loop's inductance drowns in the rounding of the charges' terms. */
    private static final double SHORTEST = 1e-5;

    /** A field that is known on an axis is trusted to this distance (m) from it, as for a rotor. */
    private static final double WIDEST = 200;

    /**
     * The wires under one illumination.
     *
     * @param fields what each structure's radiate
     * @param resolutions how each was resolved
     * @param warnings those that depend on the illumination
     */
    public record Lit(List<FieldSource> fields, List<Diagnostics.Resolution> resolutions, List<Finding> warnings) {}

    private final Problem problem;
    private final BodyLayout layout;
    private final List<Wired> wired = new ArrayList<>();
    private final List<Finding> warnings = new ArrayList<>();
    private final Map<String, Column> columns;
    private final List<Body> outlines;

    /**
     * Checks a problem, and parts its wires from its bodies.
     *
     * @throws InvalidInputException with all errors
     */
    public WiredStructures(ScattererModel model, Problem problem, Runnable poll) {
        this.problem = problem;
        List<Finding> errors = new ArrayList<>(NeedCheck.refusals(model, problem));
        FramePlans plans = new FramePlans(problem);
        Map<Cylinder, FramePlan> solved = new LinkedHashMap<>();
        Map<Cylinder, FramePlan> tubes = new LinkedHashMap<>();
        for (Cylinder cylinder : problem.cylinders()) {
            if (cylinder.wires().isPresent() && isTaken(cylinder, errors)) {
                FramePlan plan = plans.of(cylinder, poll);
                check(cylinder, plan, errors);
                (plan.method() == FramePlan.Method.TUBE ? tubes : solved).put(cylinder, plan);
            }
        }
        layout = BodyLayout.of(
                problem, errors, cylinder -> cylinder.wires().isPresent() && !tubes.containsKey(cylinder));
        Heap.require(
                plans.bytes(), "Solving the scene's unlike frames of wires", "Take fewer, or make like masts equal");
        solved.forEach((cylinder, plan) -> wired.add(new Wired(cylinder, plan, layout)));
        wired.removeIf(each -> each.pieces().isEmpty());
        tubes.values().stream()
                .findFirst()
                .ifPresent(plan -> warnings.add(LatticeTubes.warning(
                        List.copyOf(tubes.keySet()),
                        plan.obstacle(),
                        "No model here does better, so keep a margin for it.")));
        warnings.addAll(WireWarnings.of(wired, problem));
        warnings.addAll(WireNeighbours.touching(layout, wired, poll));
        columns = wired.isEmpty() ? Map.of() : Column.serving(problem);
        outlines = solved.keySet().stream().map(this::outline).toList();
    }

    private static boolean isTaken(Cylinder cylinder, List<Finding> errors) {
        int before = errors.size();
        if (!cylinder.withCoupling(true).isCoupled()) {
            errors.add(error(
                    Codes.UNSUPPORTED,
                    cylinder,
                    "is tilted and has wires, which do not turn with it. Leave it upright, and give the"
                            + " wires as they lie."));
        }
        if (cylinder.makeup().isPresent()) {
            errors.add(error(
                    Codes.UNSUPPORTED,
                    cylinder,
                    "has both wires and a material, but wires are perfect conductors. Give the material to"
                            + " a cylinder of its own."));
        }
        return errors.size() == before;
    }

    private static void check(Cylinder cylinder, FramePlan plan, List<Finding> errors) {
        if (plan.method() == FramePlan.Method.NONE) {
            errors.add(error(
                    Codes.TOO_LARGE,
                    cylinder,
                    "is " + plan.obstacle()
                            + ", and its wires are too short, under half a wavelength, to be lit one by one."
                            + " Check the frequency and the units, give thick parts as cylinders, or split"
                            + " the structure."));
        } else if (plan.network().pieces().stream().anyMatch(piece -> piece.length() < SHORTEST)) {
            errors.add(error(
                    Codes.UNSUPPORTED,
                    cylinder,
                    "has a wire with kL below 1e-5, the least. Check the frequency and the units."));
        }
    }

    private static Finding error(String code, Cylinder cylinder, String text) {
        return Finding.error(code, "'" + cylinder.id() + "' " + text).about(List.of(cylinder.structure()));
    }

    private Body outline(Cylinder cylinder) {
        double k = layout.wavenumber();
        Vector3 foot = cylinder.foot().times(k);
        double radius = k * cylinder.profile().maxRadius();
        int structure = layout.structures().indexOf(cylinder.structure());
        return new Body(
                cylinder.id(),
                foot.x(),
                foot.y(),
                List.of(new Segment(foot.z(), foot.z() + k * cylinder.length(), radius, radius, structure)));
    }

    /** The rest of the problem, with the names of all its structures. */
    public BodyLayout bodies() {
        return layout;
    }

    /** A layout with the wires' outlines among its bodies, for the checks that ask only where things stand. */
    public BodyLayout outlined(BodyLayout bodies) {
        return bodies.withBodies(
                Stream.concat(bodies.bodies().stream(), outlines.stream()).toList());
    }

    /** The warnings that hold under any illumination. */
    public List<Finding> warnings() {
        return List.copyOf(warnings);
    }

    /** Solves the wires, beside some bodies and their currents. */
    public Lit light(
            IncidentField incident, BodyLayout bodies, Supplier<List<Radiator>> currents, Execution execution) {
        List<WireRadiation> fields = new ArrayList<>();
        List<Diagnostics.Resolution> resolutions = new ArrayList<>();
        List<String> rough = new ArrayList<>();
        for (Wired each : wired) {
            Cylinder outline = each.outline;
            Lighting lighting = new Lighting(incident, outline, layout.wavenumber());
            Emitter emitter = each.plan.light(outline.id(), layout.wavenumber(), lighting, execution);
            Column column = Objects.requireNonNull(columns.get(outline.id()));
            fields.add(new WireRadiation(problem, emitter, each.structure, outline.foot(), column));
            resolutions.add(new SolutionDiagnostics.BodyResolution(outline.id(), 0, emitter.size()));
            if (lighting.isRough() || incident.isOnAxesOnly() && each.reach > WIDEST * layout.wavenumber()) {
                rough.add(outline.structure());
            }
        }
        List<Finding> more = new ArrayList<>();
        if (!rough.isEmpty()) {
            more.add(WireWarnings.about(
                    Codes.ROUGH_ILLUMINATION,
                    rough.stream(),
                    "the incident field is not resolved on the wires: a source is within a wavelength of one, or they"
                            + " reach over 200 m from the axis on which the field is known. Give the wires near a"
                            + " source"
                            + " in short lengths, and a wide structure in parts."));
        }
        if (problem.coupled()
                && !wired.isEmpty()
                && wired.size() + bodies.bodies().size() > 1) {
            more.addAll(new WireNeighbours(problem, bodies, wired, incident)
                    .warnings(fields, currents.get(), execution::checkCancelled));
        }
        return new Lit(List.copyOf(fields), resolutions, more);
    }

    /** The rule on points inside bodies, or on those near them, which now knows the wires too. */
    public PointRule added(PointRule rule) {
        if (wired.isEmpty()) {
            return rule;
        }
        double radii = rule.voids() ? 1 - 1e-7 : Wired.NEAR;
        String more = rule.voids() ? "" : " One within ten radii of a wire's axis may be off by 1% or far more.";
        return new PointRule(rule.code(), rule.message() + more, rule.voids(), (x, y, z, far) -> {
            for (int i = 0; !far && i < wired.size(); i++) {
                if (wired.get(i).holds(x, y, z, radii)) {
                    return wired.get(i).structure;
                }
            }
            return rule.test().cause(x, y, z, far);
        });
    }
}
