package org.cylscatter.solver.sliced;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Illumination;
import org.cylscatter.api.Problem;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.api.Solution;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.body.BodyLayout;
import org.cylscatter.solver.body.Profiles;
import org.cylscatter.solver.ground.Incident;
import org.cylscatter.solver.ground.Reflection;
import org.cylscatter.solver.radiation.Radiation;
import org.cylscatter.solver.result.Convergence;
import org.cylscatter.solver.result.PointRule;
import org.cylscatter.solver.result.PointRules;
import org.cylscatter.solver.result.SolutionDiagnostics;
import org.cylscatter.solver.result.SourcedSolution;
import org.cylscatter.solver.sliced.current.CurrentApproximation;
import org.cylscatter.solver.sliced.current.LitBody;
import org.cylscatter.solver.sliced.lone.LoneBodies;
import org.cylscatter.solver.validity.Arrival;
import org.cylscatter.solver.validity.Cures;
import org.cylscatter.solver.validity.Rims;
import org.cylscatter.solver.validity.SurfaceWave;
import org.cylscatter.solver.validity.Validity;
import org.jspecify.annotations.Nullable;

/** A problem's bodies, checked and tidied, and the way from their currents to a solution. Immutable. */
final class PreparedBodies {
    private final String model;
    private final Problem problem;
    private final BodyLayout layout;
    private final @Nullable Reflection ground;
    private final List<Finding> warnings = new ArrayList<>();
    private final LoneBodies lone;
    private final String cure;

    PreparedBodies(ScattererModel model, Problem problem, CurrentApproximation approximation) {
        this.model = model.name();
        this.problem = problem;
        ground = Reflection.of(problem);
        BodyLayout given = BodyLayout.of(model, problem);
        BodyLayout exposed = ground == null ? given : Profiles.above(given, ground.level(), warnings);
        layout = exposed.withBodies(exposed.bodies().stream()
                .map(body -> Profiles.simplified(body, problem.tolerance()))
                .toList());
        cure = Cures.ofEnds(problem);
        warnings.addAll(approximation.warnings(layout, cure));
        lone = new LoneBodies(layout, problem, approximation);
        warnings.addAll(lone.warnings());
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
            List<LitBody> lit,
            Convergence convergence,
            List<Finding> more,
            Execution execution) {
        Incident incident = new Incident(illumination, problem);
        List<LitBody> alone = lone.light(incident, execution);
        List<LitBody> every = Stream.concat(lit.stream(), alone.stream()).toList();
        List<Arrival> arrivals = lit.stream().map(LitBody::arrival).toList();
        List<Finding> all = new ArrayList<>(warnings);
        all.addAll(Validity.ofIncidence(layout, arrivals, cure));
        all.addAll(more);
        List<Body> rough =
                every.stream().filter(LitBody::isRough).map(LitBody::body).toList();
        if (!rough.isEmpty()) {
            all.add(layout.warning(
                    Codes.ROUGH_ILLUMINATION,
                    rough,
                    "the incident field jumps along the body, so the tolerance may be missed. Smooth the field."));
        }
        SolutionDiagnostics report = new SolutionDiagnostics(
                model, convergence, every.stream().map(LitBody::resolution).toList(), all);
        Radiation upright = new Radiation(
                lit.stream().flatMap(body -> body.currents().stream()).toList(), problem);
        return new SourcedSolution(
                layout, incident, lone.added(upright, alone), pointRules(arrivals, illumination), report);
    }

    private List<PointRule> pointRules(List<Arrival> arrivals, Illumination illumination) {
        List<PointRule> rules = new ArrayList<>();
        if (ground != null) {
            rules.add(PointRules.belowGround(ground.level()));
        }
        rules.add(lone.added(PointRules::inside, layout.bodies()));
        rules.add(lone.added(PointRules::nearSurface, layout.bodies()));
        rules.add(Rims.rule(layout.bodies(), arrivals, ground != null, cure));
        rules.addAll(SurfaceWave.rules(layout, problem.ground(), illumination, problem.frequency()));
        return rules;
    }
}
