package org.cylscatter.studies.internal.vor;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Column;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Fields;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Heap;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.LatticeTubes;
import org.cylscatter.api.LegRequest;
import org.cylscatter.api.PreparedScene;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.studies.StudyResult;
import org.cylscatter.studies.VorSetup;
import org.cylscatter.studies.internal.site.Review;
import org.cylscatter.studies.internal.site.Site;

/** One pass along a path: its points give the table, and the nodes between them the true peak. Not thread-safe. */
final class VorFlight {
    /** Points times structures in a batch, at about 150 bytes each; fewer in a small heap. */
    private static final double BATCH_FIELDS = Math.min(400_000, Heap.available() / 600);

    private static final int MOST_BATCH_POINTS = 8192;
    private static final int LEAST_BATCH_POINTS = 64;

    private final Site site;
    private final VorSetup setup;
    private final Execution execution;
    private final VorPath path;
    private final VorEchoes echoes;
    private final VorSignals signals;
    private final VorWarnings warnings = new VorWarnings();
    private final VorScan scan;
    private final VorDoubts doubts;
    private final double[] nodes;
    private final boolean followed;
    private final int batch;

    VorFlight(Site site, ScattererModel model, VorSetup setup, Execution execution) {
        this.site = site;
        this.setup = setup;
        this.execution = execution;
        VorReceiver receiver = new VorReceiver(setup.type());
        List<VorStructure> structures = VorStructure.of(site, setup.beacon());
        path = new VorPath(setup);
        for (int i = 0; !site.problem().isFlat() && i < path.size(); i++) {
            // Refuses a point under the ground, or off the terrain, before the costly part.
            LegRequest.of(
                    site.problem(), setup.beacon(), Column.of(path.points().get(i)));
        }
        signals = new VorSignals(receiver, path, structures);
        VorNodes chooser = new VorNodes(path, structures, site, receiver);
        Optional<double[]> chosen = chooser.choose(execution);
        followed = chosen.isPresent();
        nodes = chosen.orElseGet(() -> path.each(point -> point));
        PreparedScene scene = LatticeTubes.prepare(model, VorLegs.posed(site, path, nodes), execution);
        echoes = new VorEchoes(scene, setup, receiver, structures, execution);
        scan = new VorScan(path, receiver, structures, chooser.source(), site.problem());
        doubts = new VorDoubts(site, setup, path, receiver, nodes, execution::checkCancelled);
        batch = (int) Math.max(
                LEAST_BATCH_POINTS, Math.min(MOST_BATCH_POINTS, BATCH_FIELDS / Math.max(1, structures.size())));
    }

    /** Computes it all, once. */
    StudyResult fly(Review review, String conditions) {
        Execution quiet = execution.withProgress((stage, done) -> {});
        flagPoints(execution.withProgress(
                (stage, done) -> execution.progress().report("Computing the direct signal", done)));
        int batches = Math.max(1, (nodes.length - 2) / batch + 1);
        for (int b = 0; b < batches; b++) {
            // Each batch starts with the last node of the one before, so that the stretch between them is scanned.
            int from = b * batch;
            double[] own = Arrays.copyOfRange(nodes, from, Math.min(nodes.length, from + batch + 1));
            VorSamples samples = echoes.at(path.at(own), VorEchoes.part(execution, b, batches));
            for (int i = b == 0 ? 0 : 1; i < own.length; i++) {
                execution.checkCancelled();
                warnings.addNode(path.nearest(own[i]), samples, i);
                take(from + i, samples, i);
                if (followed && i > 0) {
                    scan.between(samples, i - 1, own[i - 1], own[i]);
                }
            }
        }
        scan.finish(
                echoes,
                execution.withProgress((stage, done) -> execution.progress().report("Computing the crests", done)));
        echoes.warnings().forEach(review::warn);
        warnings.check(signals, scan, site, followed, review);
        doubts.ofCurvature(echoes, review, quiet);
        if (setup.limitDegrees().isPresent()) {
            doubts.ofLimit(scan, review);
        }
        return new VorResults(signals, scan)
                .result(warnings.flags(path.size()), setup.limitDegrees(), conditions, site.problem());
    }

    /** Takes the model's warnings on the points, and refuses a path with no bearing at any before the costly part. */
    private void flagPoints(Execution share) {
        boolean any = false;
        for (int from = 0; from < path.size(); from += MOST_BATCH_POINTS) {
            int[] points = IntStream.range(from, Math.min(path.size(), from + MOST_BATCH_POINTS))
                    .toArray();
            Fields incident = echoes.incident(
                    path.at(Arrays.stream(points).asDoubleStream().toArray()), share);
            warnings.add(points, incident);
            any = any
                    || IntStream.range(0, points.length)
                            .anyMatch(i -> incident.hasValue(i)
                                    && !path.isOverhead(points[i])
                                    && incident.magnetic(i).z().abs() > 0);
        }
        if (!any) {
            throw new InvalidInputException(Finding.error(
                    Codes.INVALID_VALUE,
                    "No point of the path has a bearing: each is under the ground, inside a body, straight over the"
                            + " beacon or without a direct signal. Check the heights of the path and the beacon."));
        }
    }

    private void take(int node, VorSamples samples, int i) {
        if (!samples.hasValue(i)) {
            return;
        }
        double progress = nodes[node];
        boolean weak = samples.direct(i).abs() < VorWarnings.WEAK_DIRECT * samples.free(i);
        int point = (int) progress;
        if (point == progress && point < path.size()) {
            signals.addPoint(point, samples, i);
            scan.take(progress, signals.error(point), signals.envelope(point), weak);
        } else if (!weak) {
            signals.addNode(samples, i);
        }
        if (weak) {
            doubts.takeWeak(samples, i);
        } else {
            doubts.take(node, samples, i);
        }
    }
}
