package org.cylscatter.solver.sliced;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Heap;
import org.cylscatter.api.Illumination;
import org.cylscatter.api.IncidentField;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.PlaneWave;
import org.cylscatter.api.PreparedScene;
import org.cylscatter.api.Problem;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.api.Solution;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.body.BodyLayout;
import org.cylscatter.solver.body.Words;
import org.cylscatter.solver.ground.Surface;
import org.cylscatter.solver.harmonic.Excitation;
import org.cylscatter.solver.sliced.coupling.SplineGridChooser;
import org.cylscatter.solver.sliced.current.CurrentApproximation;
import org.cylscatter.solver.sliced.current.IncidentSampler;
import org.cylscatter.solver.sliced.current.LitBodies;
import org.cylscatter.solver.sliced.current.LitBody;
import org.cylscatter.solver.sliced.mesh.SplineGrid;
import org.cylscatter.solver.sliced.spectral.SpectralPlan;
import org.cylscatter.solver.sliced.spectral.SpectralSystem;
import org.cylscatter.solver.validity.Arrival;
import org.cylscatter.solver.validity.BlockedPairs;
import org.cylscatter.solver.validity.CouplingError;
import org.cylscatter.solver.validity.MaterialValidity;
import org.cylscatter.solver.validity.OpticsValidity;
import org.cylscatter.solver.work.Parallel;
import org.jspecify.annotations.Nullable;

/** Bodies of any profile, over any ground, ready for any illumination. */
public final class SlicedScene implements PreparedScene {
    /** Past this kR the waves between two towers take tens of gigabytes, and are left out. */
    private static final double LARGEST_COUPLED = 2000;

    /**
     * The coupling over kz is used from an error of some tolerances: one for so many operations of a pass, within these
     * bounds.
     */
    private static final double WORTH = 3e8;

    private static final double LEAST_SHARE = 5;
    private static final double MOST_SHARE = 20;

    /** It serves every point from this many, by a bound that is about twice the true error. */
    private static final double THROUGHOUT = 10;

    private static final double RADIALS = 4096;

    private final Problem problem;
    private final BodyLayout layout;
    private final Surface ground;
    private final PreparedBodies prepared;
    private final SplineGridChooser gridChooser;

    /** The bodies that are too large for the coupling that was asked for; with any, nothing is coupled. */
    private final List<Body> tooLarge;

    /** The warning on bodies that are coupled through a hill, if there are any. */
    private final List<Finding> blocked;

    private final List<Finding> materials;

    /** The coupling over kz, if it can be had. */
    private final Optional<SpectralSystem> spectral;

    /** The system of the last illumination, which the next reuses if it has the same grid. */
    private volatile @Nullable SlicedSystem last;

    /** Checks and tidies a problem's bodies. */
    public SlicedScene(ScattererModel model, Problem problem, Execution execution) {
        this.problem = problem;
        ground = new Surface(problem);
        prepared = new PreparedBodies(model, problem, CurrentApproximation.CYLINDER, execution::checkCancelled);
        layout = prepared.layout();
        tooLarge = problem.coupled() && layout.bodies().size() > 1 ? tooLarge(layout) : List.of();
        spectral = problem.coupled() && layout.bodies().size() > 1
                ? SpectralPlan.of(layout.bodies(), ground, problem.tolerance())
                        .map(plan -> new SpectralSystem(plan, ground, problem.tolerance()))
                : Optional.empty();
        blocked = problem.coupled() ? BlockedPairs.warnings(layout, problem) : List.of();
        materials = MaterialValidity.ofRanges(problem);
        gridChooser = new SplineGridChooser(
                layout.bodies(), ground, tooLarge.isEmpty() ? problem : problem.withCoupling(false));
    }

    private static List<Body> tooLarge(BodyLayout layout) {
        return layout.bodies().stream()
                .filter(body -> body.maxRadius() > LARGEST_COUPLED)
                .toList();
    }

    /** Whether this model would couple a problem's bodies, so lit, within the heap. */
    public static boolean canCouple(
            Problem problem, BodyLayout layout, Illumination illumination, List<Arrival> arrivals) {
        if (!tooLarge(layout).isEmpty()) {
            return false;
        }
        Surface ground = new Surface(problem);
        try {
            SplineGrid grid = new SplineGridChooser(layout.bodies(), ground, problem)
                    .grid(radial(illumination, layout.bodies(), arrivals), arrivals);
            return new SlicedSystem(layout.bodies(), grid, ground, problem.tolerance()).bytes(arrivals)
                    <= Heap.available();
        } catch (InvalidInputException refusal) {
            return false;
        }
    }

    /**
     * kρ of the waves between the bodies. A layered body's answer hangs on the angle far more than a conductor's does,
     * so under any source it is taken at the mean angle at which such bodies are lit.
     */
    private static double radial(Illumination illumination, List<Body> bodies, List<Arrival> arrivals) {
        if (illumination instanceof PlaneWave wave) {
            return Excitation.sharedRadial(wave.direction());
        }
        double sine = IntStream.range(0, bodies.size())
                .filter(p -> !bodies.get(p).isMetal())
                .mapToDouble(p -> (arrivals.get(p).flattest() + arrivals.get(p).steepest()) / 2)
                .average()
                .orElse(0);
        // Rounded, so that like illuminations share a system.
        return Math.ceil(RADIALS * Math.sqrt(1 - sine * sine)) / RADIALS;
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
        return Stream.concat(prepared.warnings().stream(), materials.stream()).toList();
    }

    @Override
    public Solution solve(Illumination illumination, Execution execution) {
        execution.checkCancelled();
        List<Body> bodies = layout.bodies();
        IncidentField incident = IncidentField.of(problem, illumination, execution);
        IncidentSampler sampler = new IncidentSampler(layout, incident, CurrentApproximation.CYLINDER, problem);
        List<Arrival> arrivals = bodies.stream().map(sampler::arrival).toList();
        List<Finding> more = new ArrayList<>(materials);
        more.addAll(tooLarge.isEmpty() ? blocked : uncoupled(incident));
        Refinement refinement = Refinement.NONE;
        if (problem.coupled() && bodies.size() > 1 && tooLarge.isEmpty()) {
            more.addAll(MaterialValidity.ofCoupling(layout, arrivals, radial(illumination, bodies, arrivals)));
            CouplingError error = new CouplingError(bodies, arrivals, ground.exists());
            refinement = new Refinement.Flagged(error);
            if (spectral.isPresent()) {
                SpectralSystem system = spectral.get();
                double threshold =
                        problem.tolerance() * Math.max(LEAST_SHARE, Math.min(MOST_SHARE, system.operations() / WORTH));
                if (error.everywhere() > Math.max(threshold, THROUGHOUT * problem.tolerance())) {
                    return prepared.solution(
                            illumination,
                            incident,
                            system.solve(sampler, arrivals, execution),
                            Refinement.NONE,
                            more,
                            execution);
                }
                refinement = new Refinement.Spectral(error, threshold, later -> system.solve(sampler, arrivals, later));
            }
        }
        return prepared.solution(
                illumination,
                incident,
                bySplines(illumination, sampler, arrivals, execution),
                refinement,
                more,
                execution);
    }

    private LitBodies bySplines(
            Illumination illumination, IncidentSampler sampler, List<Arrival> arrivals, Execution execution) {
        List<Body> bodies = layout.bodies();
        SlicedSystem system = systemFor(
                gridChooser.grid(radial(illumination, layout.bodies(), arrivals), arrivals), arrivals, execution);
        LitBody[] lit = new LitBody[bodies.size()];
        Parallel.forEach(
                execution,
                "Lighting the bodies",
                lit.length,
                system.operationsToLight(),
                (p, poll) -> lit[p] = sampler.light(bodies.get(p), arrivals.get(p), system.slicer(p), poll));
        return new LitBodies(List.of(lit), system.addCoupling(lit, execution));
    }

    /** The warning on a coupling that was asked for and is left out, with whether that matters. */
    private List<Finding> uncoupled(IncidentField incident) {
        String cause = "too large to be coupled (the first has kR = "
                + Words.number(tooLarge.get(0).maxRadius()) + ", and the limit is " + Words.number(LARGEST_COUPLED)
                + "), so no body shadows or lights another. ";
        String effect = OpticsValidity.ofCoupling(layout, incident, () -> false).stream()
                .map(strong -> "That matters for " + strong.message())
                .findFirst()
                .orElse("Here that is estimated to cost under 10% of the peak field.");
        return List.of(layout.warning(Codes.NO_COUPLING, tooLarge, cause + effect));
    }

    private SlicedSystem systemFor(SplineGrid grid, List<Arrival> arrivals, Execution execution) {
        SlicedSystem system = last;
        if (system == null || !system.grid().equals(grid)) {
            // Dropped first, so that the two never fill the heap together.
            last = null;
            system = new SlicedSystem(layout.bodies(), grid, ground, problem.tolerance());
        }
        system.prepare(arrivals, execution);
        last = system;
        return system;
    }
}
