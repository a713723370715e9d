package org.cylscatter.fullwave;

import java.util.ArrayList;
import java.util.List;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Diagnostics;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Ground;
import org.cylscatter.api.Illumination;
import org.cylscatter.api.IncidentField;
import org.cylscatter.api.PreparedScene;
import org.cylscatter.api.Problem;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.api.Solution;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.body.BodyLayout;
import org.cylscatter.solver.exact.Fineness;
import org.cylscatter.solver.exact.FullWavePlan;
import org.cylscatter.solver.exact.Line;
import org.cylscatter.solver.exact.PlacedBody;
import org.cylscatter.solver.ground.Surface;
import org.cylscatter.solver.result.PointRule;
import org.cylscatter.solver.result.PointRules;
import org.cylscatter.solver.result.SolutionDiagnostics;
import org.cylscatter.solver.result.SourcedSolution;

/** Closed bodies, factorised and coupled, ready for any illumination. */
final class FullWaveScene implements PreparedScene {
    /** Nearer than this, a tenth of a wavelength, the field shows the error of the currents themselves. */
    private static final double NEAR = 0.2 * Math.PI;

    private final Problem problem;
    private final Fineness fineness;
    private final List<Finding> warnings;
    private final BodyLayout layout;
    private final List<PlacedBody> bodies;
    private final BodySystem system;

    FullWaveScene(ScattererModel model, Problem problem, Execution execution) {
        this.problem = problem;
        FullWavePlan plan = FullWavePlan.of(model, problem);
        fineness = plan.fineness();
        warnings = plan.warnings();
        layout = plan.layout();
        bodies = plan.bodies();
        system = new BodySystem(plan, execution);
    }

    private boolean isMirrored() {
        return problem.ground().kind() == Ground.Kind.PERFECT_CONDUCTOR;
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public List<String> structures() {
        return layout.structures();
    }

    @Override
    public List<Finding> warnings() {
        return warnings;
    }

    @Override
    public Solution solve(Illumination illumination, Execution execution) {
        return solve(illumination, pointRules(), execution);
    }

    /** With no rules, the solution also gives the field inside the bodies, where it must cancel the incident one. */
    Solution solve(Illumination illumination, List<PointRule> rules, Execution execution) {
        execution.checkCancelled();
        IncidentField incident = IncidentField.of(problem, illumination, execution);
        SurfaceSampler sampler = new SurfaceSampler(incident, illumination.isOnAxesOnly(), layout.wavenumber());
        ComplexArray tested = new ComplexArray(system.start(bodies.size()));
        boolean[] resolved = new boolean[bodies.size()];
        execution.forEach(
                "Lighting the bodies",
                bodies.size(),
                (p, poll) -> resolved[p] =
                        sampler.addTested(bodies.get(p), system.factorised(p), tested, system.start(p), poll));
        BodySystem.Outcome outcome = system.solve(tested, execution);
        List<Finding> all = new ArrayList<>(warnings);
        layout.warn(
                all,
                Codes.ROUGH_ILLUMINATION,
                body -> !resolved[layout.bodies().indexOf(body)],
                body -> "the incident field varies too quickly on the surface, as it does next to a source, so the"
                        + " tolerance may be missed. Compare with a run at a tenth of it, or move the source away.");
        List<Diagnostics.Resolution> resolutions = new ArrayList<>();
        for (PlacedBody body : bodies) {
            resolutions.add(new SolutionDiagnostics.BodyResolution(
                    body.body().id(), body.outline().modes(), body.outline().nodes()));
        }
        return new SourcedSolution(
                problem,
                layout,
                incident,
                new SurfaceField(bodies, system, outcome.densities(), fineness),
                rules,
                new SolutionDiagnostics(FullWaveModel.NAME, outcome.convergence(), resolutions, all));
    }

    private List<PointRule> pointRules() {
        List<PointRule> rules = new ArrayList<>();
        if (isMirrored()) {
            rules.add(PointRules.belowGround(new Surface(problem)));
        }
        rules.add(PointRules.inside(layout.bodies()));
        rules.add(new PointRule(
                Codes.NEAR_SURFACE,
                "A point within a tenth of a wavelength of a surface may miss the tolerance.",
                false,
                (x, y, z, far) -> far ? PointRule.CLEAR : nearTo(x, y, z)));
        return rules;
    }

    private int nearTo(double x, double y, double z) {
        for (PlacedBody placed : bodies) {
            Body body = placed.body();
            double rho = Math.sqrt((x - body.x()) * (x - body.x()) + (y - body.y()) * (y - body.y()));
            for (Line panel : rho < body.maxRadius() + NEAR ? placed.outline().panels() : List.<Line>of()) {
                if (panel.distanceTo(rho, z - placed.datum()) < NEAR) {
                    return placed.structure(panel);
                }
            }
        }
        return PointRule.CLEAR;
    }
}
