package org.cylscatter.studies.internal.vor;

import org.cylscatter.studies.internal.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Dipole;
import org.cylscatter.api.Execution;
import org.cylscatter.api.FieldQuery;
import org.cylscatter.api.Fields;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Illumination;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.PreparedScene;
import org.cylscatter.api.Problem;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.api.Solution;
import org.cylscatter.studies.StudyResult;
import org.cylscatter.studies.VorSetup;
import org.cylscatter.studies.VorStudy;
import org.osgi.service.component.annotations.Component;

/** Lights the scene from the beacon, and gathers each structure's echo along the path, batch by batch. */
@Component
public final class DefaultVorStudy implements VorStudy {
    /** Points times structures in a batch: about 50 MB of fields. */
    private static final int BATCH_FIELDS = 500_000;

    private static final int MOST_BATCH_POINTS = 8192;
    private static final int LEAST_BATCH_POINTS = 64;
    private static final FieldQuery ECHO = FieldQuery.SCATTERED.withMagnetic();

    @Override
    public StudyResult run(ScattererModel model, Problem problem, VorSetup setup, Execution execution) {
        PreparedScene scene = model.prepare(problem, execution);
        Illumination beacon = Dipole.horizontalLoop(setup.beacon());
        Solution solution = scene.solve(beacon, execution);
        VorPath path = new VorPath(setup.beacon(), setup.path());
        VorSignals signals =
                new VorSignals(new VorReceiver(setup.type()), path, VorStructure.of(scene, setup.beacon()));
        List<int[]> batches = batches(path.size(), signals.structures().size());

        VorWarnings warnings = new VorWarnings();
        addDirect(solution, batches, signals, warnings, execution);
        List<Finding> ofSolves = new ArrayList<>(solution.diagnostics().warnings());
        boolean first = setup.attribution() == VorSetup.Attribution.FIRST;
        // With no wave from one structure to another, the one lit first is the one that radiates last.
        if (first && problem.coupled() && signals.structures().size() > 1) {
            ofSolves.addAll(addLitFirst(scene, beacon, batches, signals, execution));
        } else {
            addRadiatedLast(solution, batches, signals, execution);
        }
        warnings.check(signals, problem.frequency(), setup.limitDegrees());

        String conditions = Units.frequency(problem.frequency()) + "; " + Units.conditions(model, problem)
                + (first ? "; echoes by the structure lit first" : "");
        return new VorResults(signals)
                .result(warnings.flags(path.size()), setup.limitDegrees(), conditions)
                .withWarnings(ofSolves)
                .withWarnings(warnings.findings());
    }

    private static List<int[]> batches(int points, int structures) {
        int size = Math.max(LEAST_BATCH_POINTS, Math.min(MOST_BATCH_POINTS, BATCH_FIELDS / Math.max(1, structures)));
        return IntStream.iterate(0, from -> from < points, from -> from + size)
                .mapToObj(from ->
                        IntStream.range(from, Math.min(points, from + size)).toArray())
                .toList();
    }

    private static void addDirect(
            Solution solution, List<int[]> batches, VorSignals signals, VorWarnings warnings, Execution execution) {
        VorPath path = signals.path();
        for (int b = 0; b < batches.size(); b++) {
            int[] batch = batches.get(b);
            Fields direct = solution.fields(
                    path.select(batch),
                    FieldQuery.INCIDENT.withMagnetic(),
                    part(execution, "Computing the direct signal", b, batches.size()));
            signals.setDirect(batch, direct);
            warnings.add(batch, direct);
        }
        if (IntStream.range(0, path.size()).noneMatch(signals::hasValue)) {
            throw new InvalidInputException(Finding.error(
                    Codes.INVALID_VALUE,
                    "No point of the path has a bearing: each is under the ground, inside a body, straight over the"
                            + " beacon or without a direct signal. Check the heights of the path and the beacon."));
        }
    }

    private static void addRadiatedLast(
            Solution solution, List<int[]> batches, VorSignals signals, Execution execution) {
        List<VorStructure> structures = signals.structures();
        for (int b = 0; b < batches.size(); b++) {
            int[] batch = batches.get(b);
            Map<String, Fields> echoes = solution.fieldsByStructure(
                    signals.path().select(batch), ECHO, part(execution, "Computing the echoes", b, batches.size()));
            for (int s = 0; s < structures.size(); s++) {
                signals.addEcho(
                        s,
                        batch,
                        Objects.requireNonNull(echoes.get(structures.get(s).name())));
            }
        }
    }

    /** The scene is linear, so all that it radiates while one structure alone is lit carries that one's bearing. */
    private static List<Finding> addLitFirst(
            PreparedScene scene, Illumination beacon, List<int[]> batches, VorSignals signals, Execution execution) {
        List<VorStructure> structures = signals.structures();
        List<Finding> warnings = new ArrayList<>();
        Execution quiet = execution.withProgress((stage, done) -> {});
        for (int s = 0; s < structures.size(); s++) {
            Solution solution = scene.solve(
                    new VorSpotlight(beacon, scene.problem(), structures.get(s).name()), quiet);
            warnings.addAll(solution.diagnostics().warnings());
            for (int b = 0; b < batches.size(); b++) {
                int[] batch = batches.get(b);
                Execution step = part(
                        execution,
                        "Lighting each structure alone",
                        s * batches.size() + b,
                        structures.size() * batches.size());
                signals.addEcho(s, batch, solution.fields(signals.path().select(batch), ECHO, step));
            }
        }
        return warnings;
    }

    /** For one of several equal calls that are reported as one stage. */
    private static Execution part(Execution whole, String stage, int index, int count) {
        return whole.withProgress((inner, done) -> whole.progress().report(stage, (index + done) / count));
    }
}
