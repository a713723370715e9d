package org.cylscatter.solver.sliced.spectral;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.cylscatter.api.Execution;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.Gmres;
import org.cylscatter.numerics.LinearOperator;
import org.cylscatter.solver.end.EndAnswers;
import org.cylscatter.solver.ground.Surface;
import org.cylscatter.solver.result.Convergence;
import org.cylscatter.solver.sliced.current.IncidentSampler;
import org.cylscatter.solver.sliced.current.LitBodies;
import org.cylscatter.solver.sliced.current.LitBody;
import org.cylscatter.solver.sliced.mesh.Economy;
import org.cylscatter.solver.sliced.mesh.Slicer;
import org.cylscatter.solver.sliced.mesh.SplineGrid;
import org.cylscatter.solver.validity.Arrival;
import org.cylscatter.solver.work.Lazy;

/**
 * Lights some bodies, and solves for the waves between them over kz. What all illuminations share is kept. Thread-safe.
 */
public final class SpectralSystem {
    private static final String STAGE = "Coupling the bodies at every angle";
    private static final int RESTART = 50;
    private static final int MOST_STEPS = 1000;

    private final SpectralPlan plan;
    private final SpectralCoupling coupling;
    private final double tolerance;
    private final Slicer[] slicers;
    private final Map<RadiusNodes.Kind, Lazy<RadiusNodes>> kinds = new ConcurrentHashMap<>();
    private final EndAnswers answers = new EndAnswers();

    /** For the bodies of a plan. */
    public SpectralSystem(SpectralPlan plan, Surface ground, double tolerance) {
        this.plan = plan;
        this.tolerance = tolerance;
        coupling = new SpectralCoupling(plan, ground);
        SplineGrid none = new SplineGrid(1, 0, Double.POSITIVE_INFINITY);
        Map<Slicer.Kind, Slicer> shared = new HashMap<>();
        slicers = IntStream.range(0, plan.bodies().size())
                .mapToObj(p -> shared.computeIfAbsent(
                        Slicer.Kind.of(plan.bodies().get(p), plan.order(p)),
                        kind -> new Slicer(plan.bodies().get(p), kind.order(), none, tolerance, Economy.NONE)))
                .toArray(Slicer[]::new);
    }

    /** About the floating-point operations of one pass of the waves. */
    public double operations() {
        return plan.operations();
    }

    /** The bodies with all their currents. */
    public LitBodies solve(IncidentSampler sampler, List<Arrival> arrivals, Execution execution) {
        int count = slicers.length;
        LitBody[] lit = new LitBody[count];
        BodySpectrum[] spectra = new BodySpectrum[count];
        ComplexArray[] sent = new ComplexArray[count];
        execution.forEach("Lighting the bodies", count, (p, poll) -> {
            Slicer.Band band = slicers[p].band(arrivals.get(p)).including(plan.axial(plan.risingAt(p)));
            lit[p] = sampler.light(plan.bodies().get(p), arrivals.get(p), slicers[p], band, poll);
            spectra[p] = new BodySpectrum(plan, p, lit[p], kinds, answers, tolerance, poll);
            sent[p] = coupling.withImage(p, spectra[p].first(poll));
        });
        int[] starts = new int[count + 1];
        for (int p = 0; p < count; p++) {
            starts[p + 1] = starts[p] + spectra[p].length();
        }
        LinearOperator system = waves -> {
            execution.forEach(
                    null,
                    count,
                    (p, poll) -> sent[p] = coupling.withImage(p, spectra[p].answer(waves, starts[p], poll)));
            ComplexArray result = gather(sent, starts, execution);
            result.scale(-1);
            result.addMultiple(1, 0, waves);
            return result;
        };

        Gmres.Outcome<ComplexArray> outcome = new Gmres(tolerance, RESTART, MOST_STEPS)
                .solve(system, gather(sent, starts, execution), done -> {
                    execution.checkCancelled();
                    execution.progress().report(STAGE, done);
                });
        Convergence convergence = Convergence.iterated(outcome).require(tolerance);
        execution.forEach(null, count, (p, poll) -> spectra[p].add(outcome.x(), starts[p]));
        return new LitBodies(List.of(lit), convergence);
    }

    private ComplexArray gather(ComplexArray[] sent, int[] starts, Execution execution) {
        ComplexArray waves = new ComplexArray(starts[sent.length]);
        execution.forEach(
                null, sent.length, (p, poll) -> coupling.gather(p, slicers[p].scale(), sent, waves, starts[p], poll));
        return waves;
    }
}
