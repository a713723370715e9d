package org.cylscatter.solver.sliced;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Illumination;
import org.cylscatter.api.IncidentField;
import org.cylscatter.api.Problem;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.api.Solution;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.body.BodyLayout;
import org.cylscatter.solver.body.CylinderFrame;
import org.cylscatter.solver.body.Profiles;
import org.cylscatter.solver.end.EndLayout;
import org.cylscatter.solver.ground.Surface;
import org.cylscatter.solver.radiation.CarriedRadiation;
import org.cylscatter.solver.radiation.FieldSource;
import org.cylscatter.solver.radiation.FieldSum;
import org.cylscatter.solver.radiation.Radiation;
import org.cylscatter.solver.result.PointRule;
import org.cylscatter.solver.result.PointRules;
import org.cylscatter.solver.result.SolutionDiagnostics;
import org.cylscatter.solver.result.SourcedSolution;
import org.cylscatter.solver.sliced.current.CurrentApproximation;
import org.cylscatter.solver.sliced.current.LitBodies;
import org.cylscatter.solver.sliced.current.LitBody;
import org.cylscatter.solver.sliced.lone.LoneBodies;
import org.cylscatter.solver.validity.Arrival;
import org.cylscatter.solver.validity.Cures;
import org.cylscatter.solver.validity.EndValidity;
import org.cylscatter.solver.validity.SurfaceWave;
import org.cylscatter.solver.wire.WiredStructures;

/** A problem's bodies, checked and tidied, and the way from their currents to a solution. Immutable. */
final class PreparedBodies {
    private final String model;
    private final Problem problem;
    private final BodyLayout layout;
    private final Surface ground;
    private final List<Finding> warnings = new ArrayList<>();
    private final LoneBodies lone;
    private final WiredStructures wires;
    private final String cure;
    private final CurrentApproximation approximation;

    PreparedBodies(ScattererModel model, Problem problem, CurrentApproximation approximation, Runnable poll) {
        this.model = model.name();
        this.problem = problem;
        this.approximation = approximation;
        ground = new Surface(problem);
        wires = new WiredStructures(model, problem, poll);
        BodyLayout given = wires.bodies();
        if (ground.exists()) {
            Profiles.above(wires.outlined(given), ground, warnings);
        }
        BodyLayout exposed = ground.exists() ? Profiles.above(given, ground) : given;
        layout = exposed.withBodies(exposed.bodies().stream()
                .map(body -> approximation.hasEnds(body) ? EndLayout.closed(body) : body)
                .map(body -> Profiles.simplified(body, problem.tolerance()))
                .toList());
        cure = Cures.ofEnds(problem);
        warnings.addAll(approximation.warnings(layout, cure));
        lone = new LoneBodies(layout, problem, approximation);
        warnings.addAll(lone.warnings());
        warnings.addAll(wires.warnings());
    }

    BodyLayout layout() {
        return layout;
    }

    List<Finding> warnings() {
        return List.copyOf(warnings);
    }

    /** The solution with these upright bodies, to which the lone ones are added; {@code more} are further warnings. */
    Solution solution(
            Illumination illumination,
            IncidentField incident,
            LitBodies solved,
            Refinement refinement,
            List<Finding> more,
            Execution execution) {
        List<LitBody> lit = solved.bodies();

        List<LitBody> alone = lone.light(incident, execution);
        List<LitBody> every = Stream.concat(lit.stream(), alone.stream()).toList();
        List<Arrival> arrivals = lit.stream().map(LitBody::arrival).toList();
        List<Finding> all = new ArrayList<>(warnings);
        all.addAll(approximation.ofIncidence(layout, arrivals, ground.exists(), cure));
        all.addAll(more);
        all.addAll(incident.warnings());
        WiredStructures.Lit wired = wires.light(
                incident, layout, () -> lit.stream().map(LitBody::radiator).toList(), execution);
        all.addAll(wired.warnings());
        List<Body> rough =
                every.stream().filter(LitBody::isRough).map(LitBody::body).toList();
        if (!rough.isEmpty()) {
            all.add(layout.warning(
                    Codes.ROUGH_ILLUMINATION,
                    rough,
                    "the incident field jumps along the body, so the tolerance may be missed. Smooth the field."));
        }
        SolutionDiagnostics report = new SolutionDiagnostics(
                model,
                solved.convergence(),
                Stream.concat(every.stream().map(LitBody::resolution), wired.resolutions().stream())
                        .toList(),
                all);
        return new SourcedSolution(
                problem,
                layout,
                incident,
                FieldSum.of(
                        List.of(refinement.field(radiation(lit, alone), finer -> radiation(finer, alone))),
                        wired.fields()),
                pointRules(arrivals, illumination, refinement),
                report);
    }

    /** Over flat ground every body has the same two routes, whose points are then handled a block at a time. */
    private FieldSource radiation(List<LitBody> lit, List<LitBody> alone) {
        if (problem.isFlat()) {
            return lone.added(
                    Radiation.grouped(lit.stream().map(LitBody::radiator).toList(), problem), alone);
        }
        Stream<CarriedRadiation.Part> upright = lit.stream().map(body -> body.in(CylinderFrame.SITE));
        return new CarriedRadiation(
                problem, Stream.concat(upright, lone.parts(alone).stream()).toList());
    }

    private PointRule nearSurface(List<Body> bodies) {
        PointRule near = PointRules.nearSurface(bodies);
        return approximation == CurrentApproximation.OPTICS
                ? near
                : EndValidity.withCaps(near, bodies, approximation::hasEnds);
    }

    private List<PointRule> pointRules(List<Arrival> arrivals, Illumination illumination, Refinement refinement) {
        List<PointRule> rules = new ArrayList<>();
        if (ground.exists()) {
            rules.add(PointRules.belowGround(ground));
        }
        rules.add(wires.added(lone.added(PointRules::inside, layout.bodies())));
        rules.add(wires.added(lone.added(this::nearSurface, layout.bodies())));
        rules.add(new PointDoubts(problem, layout.bodies(), ground.exists(), approximation, cure)
                .rule(arrivals, refinement));
        if (problem.isFlat()) {
            rules.addAll(
                    SurfaceWave.rules(wires.outlined(layout), problem.ground(), illumination, problem.frequency()));
        }
        return rules;
    }
}
