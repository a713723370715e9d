package org.cylscatter.solver.planar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Diagnostics;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Illumination;
import org.cylscatter.api.IncidentField;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.PlaneWave;
import org.cylscatter.api.PreparedScene;
import org.cylscatter.api.Problem;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.api.Solution;
import org.cylscatter.api.Vector3;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.body.BodyLayout;
import org.cylscatter.solver.body.Segment;
import org.cylscatter.solver.harmonic.Excitation;
import org.cylscatter.solver.harmonic.Moments;
import org.cylscatter.solver.harmonic.Response;
import org.cylscatter.solver.radiation.Currents;
import org.cylscatter.solver.radiation.FieldSource;
import org.cylscatter.solver.radiation.Radiation;
import org.cylscatter.solver.radiation.Radiator;
import org.cylscatter.solver.result.PointRule;
import org.cylscatter.solver.result.PointRules;
import org.cylscatter.solver.result.SolutionDiagnostics;
import org.cylscatter.solver.result.SourcedSolution;
import org.cylscatter.solver.sliced.SlicedScene;
import org.cylscatter.solver.validity.Arrival;
import org.cylscatter.solver.validity.Cures;
import org.cylscatter.solver.validity.MaterialValidity;
import org.cylscatter.solver.validity.Rims;
import org.cylscatter.solver.validity.Validity;
import org.jspecify.annotations.Nullable;

/** Straight cylinders in free space, coupled as if they were endless. */
public final class PlanarScene implements PreparedScene {
    private final String model;
    private final Problem problem;
    private final BodyLayout layout;
    private final boolean finite;
    private final List<Body> straight;
    private final String cure;
    private final List<Finding> warnings = new ArrayList<>();

    /** The system of the last wave, which the next reuses if it comes at the same angle to the axes. */
    private volatile @Nullable PlanarSystem last;

    private PlanarScene(ScattererModel model, Problem problem, boolean finite) {
        this.model = model.name();
        this.problem = problem;
        this.finite = finite;
        layout = BodyLayout.of(model, problem);
        straight = layout.bodies().stream().map(Body::straightened).toList();
        straight.forEach(this::requireOneMakeup);
        warnings.addAll(MaterialValidity.ofRanges(problem));
        cure = finite ? Cures.ofEnds(problem) : "";
        layout.warn(
                warnings,
                Codes.EQUIVALENT_RADIUS,
                body -> !body.isStraight(),
                body -> "the radius varies with height, and the model '" + model.name() + "' takes its mean ("
                        + layout.metres(body.straightened().maxRadius())
                        + " for the first), which loses the tilt of the reflected beam. The model 'sliced' keeps it.");
        if (finite) {
            warnings.addAll(Validity.ofShapes(layout, cure));
        }
    }

    private void requireOneMakeup(Body body) {
        if (body.segments().stream().map(Segment::layers).distinct().count() > 1) {
            throw new InvalidInputException(Finding.error(
                            Codes.UNSUPPORTED,
                            "'" + body.id() + "' and what stands on it are made differently, and the model '" + model
                                    + "' takes a body as the same at every height; use 'sliced'.")
                    .about(List.of(layout.structures().get(body.structure()))));
        }
    }

    /** Cylinders that have no ends. */
    public static PlanarScene endless(ScattererModel model, Problem problem) {
        return new PlanarScene(model, problem, false);
    }

    /** Cylinders that radiate over their true heights. */
    public static PlanarScene finite(ScattererModel model, Problem problem) {
        return new PlanarScene(model, problem, true);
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
        return List.copyOf(warnings);
    }

    @Override
    public Solution solve(Illumination illumination, Execution execution) {
        execution.checkCancelled();
        if (!(illumination instanceof PlaneWave plane)) {
            throw new InvalidInputException(Finding.error(
                    Codes.UNSUPPORTED, "The model '" + model + "' takes a plane wave only; use 'sliced'."));
        }
        PlanarSystem system = systemFor(plane.direction(), execution);
        List<ComplexArray[]> incident = new ArrayList<>();
        double k = layout.wavenumber();
        for (int p = 0; p < straight.size(); p++) {
            Vector3 axis = new Vector3(straight.get(p).x() / k, straight.get(p).y() / k, 0);
            incident.add(Excitation.of(plane.wavesAt(axis, problem.frequency()).get(0), k, system.scale(p)));
        }
        PlanarSystem.Solved solved = system.solve(incident, execution);
        List<Diagnostics.Resolution> resolutions = new ArrayList<>();
        for (int p = 0; p < straight.size(); p++) {
            resolutions.add(new SolutionDiagnostics.BodyResolution(
                    straight.get(p).id(), system.scale(p).order(), 1));
        }
        double axial = plane.direction().z();
        List<Arrival> arrivals = Collections.nCopies(
                straight.size(),
                Arrival.of(plane.wavesAt(Vector3.ZERO, problem.frequency()).get(0), k));
        List<Finding> all = new ArrayList<>(warnings);
        if (finite) {
            all.addAll(Validity.ofIncidence(layout, arrivals, cure));
            all.addAll(
                    problem.coupled()
                            ? UniformCoupling.warnings(
                                    layout.withBodies(straight),
                                    plane.direction(),
                                    () -> SlicedScene.canCouple(problem, layout, plane, arrivals))
                            : List.of());
        }
        SolutionDiagnostics report = new SolutionDiagnostics(model, solved.convergence(), resolutions, all);
        FieldSource source = finite
                ? radiators(system, solved.exciting(), axial)
                : new EndlessField(straight, system, solved.exciting(), axial);
        return new SourcedSolution(
                problem,
                layout,
                IncidentField.of(problem, illumination, execution),
                source,
                pointRules(arrivals),
                report);
    }

    private PlanarSystem systemFor(Vector3 direction, Execution execution) {
        double radial = Excitation.sharedRadial(direction);
        PlanarSystem system = last;
        if (system == null || !system.serves(radial, direction.z())) {
            system = new PlanarSystem(straight, radial, direction.z(), problem, execution);
            last = system;
        }
        return system;
    }

    private FieldSource radiators(PlanarSystem system, List<ComplexArray[]> exciting, double axial) {
        List<List<Currents>> stretches = new ArrayList<>();
        for (int p = 0; p < straight.size(); p++) {
            Moments moments = Moments.zero(system.scale(p).size());
            ((Response) system.response(p)).addCurrents(exciting.get(p), axial, moments);
            for (Segment segment : straight.get(p).segments()) {
                stretches.add(List.of(new UniformCurrents(straight.get(p), segment, axial, moments)));
            }
        }
        return new Radiation(List.of(new Radiator(stretches, List.of())), problem);
    }

    private List<PointRule> pointRules(List<Arrival> arrivals) {
        List<Body> solid = new ArrayList<>(layout.bodies());
        straight.forEach(body -> solid.add(finite ? body : body.endless()));
        return finite
                ? List.of(
                        PointRules.inside(solid),
                        PointRules.nearSurface(straight),
                        Rims.rule(straight, arrivals, false, body -> true, cure))
                : List.of(PointRules.inside(solid));
    }
}
