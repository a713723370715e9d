package org.cylscatter.solver.sliced;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Heap;
import org.cylscatter.api.Illumination;
import org.cylscatter.api.PreparedScene;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Solution;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.body.Layout;
import org.cylscatter.solver.ground.Incident;
import org.cylscatter.solver.result.Convergence;
import org.cylscatter.solver.validity.Arrival;
import org.cylscatter.solver.validity.OpticsValidity;

/** Bodies that carry the currents of physical optics, each as if it stood alone. */
public final class OpticsScene implements PreparedScene {
    private final Problem problem;
    private final Site site;
    private final List<Slicer> slicers;

    /** Checks and tidies a problem's bodies. */
    public OpticsScene(String model, Problem problem) {
        this.problem = problem;
        site = new Site(model, problem, Law.OPTICS);
        Map<Slicer.Kind, Slicer> kinds = new HashMap<>();
        slicers = site.layout().bodies().stream()
                .map(body -> kinds.computeIfAbsent(
                        Slicer.Kind.of(body, 0), kind -> Law.OPTICS.slicer(body, 1, problem.tolerance())))
                .toList();
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public List<String> structures() {
        return site.layout().structures();
    }

    @Override
    public List<Finding> warnings() {
        return site.warnings();
    }

    @Override
    public Solution solve(Illumination illumination, Execution execution) {
        execution.checkCancelled();
        Layout layout = site.layout();
        List<Body> bodies = layout.bodies();
        Incident incident = new Incident(illumination, problem);
        Lighting lighting = new Lighting(layout, incident, Law.OPTICS, problem.tolerance());
        List<Arrival> arrivals = bodies.stream().map(lighting::arrival).toList();
        double bytes = 0;
        for (int p = 0; p < bodies.size(); p++) {
            bytes += 2 * slicers.get(p).bytes(slicers.get(p).band(arrivals.get(p)));
        }
        Heap.require(bytes, "Physical optics", SlicedSystem.CURE_ALONE);
        LitBody[] lit = new LitBody[bodies.size()];
        execution.forEach(
                "Lighting the bodies",
                lit.length,
                (p, poll) -> lit[p] = lighting.light(bodies.get(p), arrivals.get(p), slicers.get(p), poll));
        List<Finding> coupling = problem.coupled()
                ? OpticsValidity.ofCoupling(
                        layout, incident, () -> SlicedScene.canCouple(problem, layout, illumination, arrivals))
                : List.of();
        return site.solution(illumination, List.of(lit), Convergence.NONE, coupling, execution);
    }
}
