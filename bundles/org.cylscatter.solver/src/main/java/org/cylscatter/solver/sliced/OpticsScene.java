package org.cylscatter.solver.sliced;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Heap;
import org.cylscatter.api.Illumination;
import org.cylscatter.api.IncidentField;
import org.cylscatter.api.PreparedScene;
import org.cylscatter.api.Problem;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.api.Solution;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.body.BodyLayout;
import org.cylscatter.solver.result.Convergence;
import org.cylscatter.solver.sliced.current.CurrentApproximation;
import org.cylscatter.solver.sliced.current.IncidentSampler;
import org.cylscatter.solver.sliced.current.LitBodies;
import org.cylscatter.solver.sliced.current.LitBody;
import org.cylscatter.solver.sliced.mesh.Slicer;
import org.cylscatter.solver.validity.Arrival;
import org.cylscatter.solver.validity.OpticsValidity;

/** Bodies that carry the currents of physical optics, each as if it stood alone. */
public final class OpticsScene implements PreparedScene {
    private final Problem problem;
    private final PreparedBodies prepared;
    private final List<Slicer> slicers;

    /** Checks and tidies a problem's bodies. */
    public OpticsScene(ScattererModel model, Problem problem) {
        this.problem = problem;
        prepared = new PreparedBodies(model, problem, CurrentApproximation.OPTICS, () -> {});
        Map<Slicer.Kind, Slicer> kinds = new HashMap<>();
        slicers = prepared.layout().bodies().stream()
                .map(body -> kinds.computeIfAbsent(
                        Slicer.Kind.of(body, 0),
                        kind -> CurrentApproximation.OPTICS.slicer(body, 1, problem.tolerance())))
                .toList();
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public List<String> structures() {
        return prepared.layout().structures();
    }

    @Override
    public List<Finding> warnings() {
        return prepared.warnings();
    }

    @Override
    public Solution solve(Illumination illumination, Execution execution) {
        execution.checkCancelled();
        BodyLayout layout = prepared.layout();
        List<Body> bodies = layout.bodies();
        IncidentField incident = IncidentField.of(problem, illumination, execution);
        IncidentSampler sampler = new IncidentSampler(layout, incident, CurrentApproximation.OPTICS, problem);
        List<Arrival> arrivals = bodies.stream().map(sampler::arrival).toList();
        double bytes = 0;
        for (int p = 0; p < bodies.size(); p++) {
            Slicer.Band band = slicers.get(p).band(arrivals.get(p));
            bytes += slicers.get(p).bytes(band) + slicers.get(p).sharedBytes(band);
        }
        Heap.require(bytes, "Physical optics", SlicedSystem.CURE_ALONE);
        LitBody[] lit = new LitBody[bodies.size()];
        execution.forEach(
                "Lighting the bodies",
                lit.length,
                (p, poll) -> lit[p] = sampler.light(bodies.get(p), arrivals.get(p), slicers.get(p), poll));
        List<Finding> coupling = problem.coupled()
                ? OpticsValidity.ofCoupling(
                        layout, incident, () -> SlicedScene.canCouple(problem, layout, illumination, arrivals))
                : List.of();
        return prepared.solution(
                illumination,
                incident,
                new LitBodies(List.of(lit), Convergence.NONE),
                Refinement.NONE,
                coupling,
                execution);
    }
}
