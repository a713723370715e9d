package org.cylscatter.example.host.scattering;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import org.cylscatter.api.Complex;
import org.cylscatter.api.ComputationException;
import org.cylscatter.api.Dipole;
import org.cylscatter.api.Execution;
import org.cylscatter.api.FieldQuery;
import org.cylscatter.api.Fields;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Ground;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Leg;
import org.cylscatter.api.LegRequest;
import org.cylscatter.api.Points;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Propagation;
import org.cylscatter.api.Ray;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.api.Solution;
import org.cylscatter.api.Vector3;
import org.cylscatter.example.host.model.Obstacle;
import org.cylscatter.example.host.model.Site;
import org.cylscatter.example.host.propagation.EchoSource;
import org.cylscatter.example.host.propagation.Phasor;
import org.cylscatter.example.host.propagation.TwoRay;
import org.cylscatter.example.host.propagation.Xyz;
import org.cylscatter.mapping.MappedScene;
import org.cylscatter.mapping.SceneMapping;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.ecore.EObject;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Feeds the host's own predictor. Declarative Services loads this class only once both services are there. */
@Component
public final class CylscatterEchoes implements EchoSource {
    private final ScattererModel model;
    private final SceneMapping mapping;
    private volatile boolean stopped;

    /** Called by Declarative Services. */
    @Activate
    public CylscatterEchoes(
            @Reference(target = "(cylscatter.model=sliced)") ScattererModel model, @Reference SceneMapping mapping) {
        this.model = model;
        this.mapping = mapping;
    }

    @Deactivate
    void stop() {
        stopped = true;
    }

    @Override
    public Echoes echoes(Site site, TwoRay source, List<Xyz> receivers, IProgressMonitor monitor) throws CoreException {
        Execution execution = Execution.defaults()
                .withProgress((stage, done) -> monitor.subTask(stage + ", " + Math.round(100 * done) + "%"))
                .withCancellation(() -> stopped || monitor.isCanceled());
        try {
            MappedScene scene = mapping.map(site);
            Problem problem = Problem.of(scene.cylinders(), site.getMegahertz() * 1e6)
                    .withGround(Ground.PERFECT_CONDUCTOR)
                    .withPropagation(new HostRays(source));
            Solution solution = model.prepare(problem, execution)
                    .solve(Dipole.electric(vector(source.antenna()), Vector3.UP), execution);
            Points points =
                    Points.of(receivers.stream().map(CylscatterEchoes::vector).toList());
            Set<Finding> warnings = new LinkedHashSet<>(scene.warnings());
            warnings.addAll(solution.diagnostics().warnings());
            return collect(
                    scene.fieldsByObject(solution, points, FieldQuery.SCATTERED, execution), source.volts(), warnings);
        } catch (CancellationException e) {
            throw new OperationCanceledException();
        } catch (InvalidInputException | ComputationException e) {
            throw new CoreException(Status.error(e.getMessage(), e));
        }
    }

    /** The host's own rays carry the waves to the obstacles, and from there to the receivers. */
    private record HostRays(TwoRay model) implements Propagation {
        @Override
        public String description() {
            return "host's plain and hill";
        }

        @Override
        public Leg leg(LegRequest request, Runnable poll) {
            return Leg.ofRays(
                    request,
                    z -> model.between(xyz(request.end()), xyz(request.column().at(z))).stream()
                            .map(HostRays::convert)
                            .toList());
        }

        /** The host's factor is that of vertical polarisation; its ground turns the horizontal one over. */
        private static Ray convert(TwoRay.Ray own) {
            Complex factor = new Complex(own.factor().re(), own.factor().im());
            return own.reflected()
                    ? Ray.reflected(vector(own.leaving()), vector(own.arriving()), own.length())
                            .times(factor, factor.times(-1))
                    : Ray.of(vector(own.leaving()), vector(own.arriving()), own.length())
                            .times(factor, factor);
        }
    }

    private static Echoes collect(Map<EObject, Fields> shares, double volts, Set<Finding> warnings) {
        Map<Obstacle, List<Phasor>> echoes = new LinkedHashMap<>();
        Set<Integer> doubtful = new TreeSet<>();
        shares.forEach((obstacle, fields) -> {
            List<Phasor> echo = new ArrayList<>();
            for (int i = 0; i < fields.size(); i++) {
                echo.add(fields.hasValue(i) ? phasor(fields.electric(i).z().times(volts)) : Phasor.UNKNOWN);
                for (Finding warning : fields.warnings()) {
                    if (fields.isFlagged(i, warning.code())) {
                        doubtful.add(i);
                    }
                }
            }
            echoes.put((Obstacle) obstacle, echo);
            warnings.addAll(fields.warnings());
        });
        return new Echoes(echoes, warnings.stream().map(Finding::message).toList(), doubtful);
    }

    private static Vector3 vector(Xyz xyz) {
        return new Vector3(xyz.east(), xyz.north(), xyz.up());
    }

    private static Xyz xyz(Vector3 vector) {
        return new Xyz(vector.x(), vector.y(), vector.z());
    }

    private static Phasor phasor(Complex value) {
        return new Phasor(value.re(), value.im());
    }
}
