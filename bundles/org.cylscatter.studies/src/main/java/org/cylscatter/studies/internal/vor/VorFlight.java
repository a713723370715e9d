package org.cylscatter.studies.internal.vor;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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
import org.cylscatter.api.Points;
import org.cylscatter.api.PreparedScene;
import org.cylscatter.api.Problem;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.studies.Doubt;
import org.cylscatter.studies.Limit;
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
    private final ScattererModel model;
    private final VorLimits limits;
    private final VorBeacon beacon;
    private final Optional<VorFlown> flown;
    private final VorOmissions omissions;
    private final VorPath path;
    private final VorLegs legs;
    private final VorEchoes echoes;
    private final VorSignals signals;
    private final VorWarnings warnings = new VorWarnings();
    private final VorScan scan;
    private final VorDoubts doubts;
    private final double[] nodes;
    private final boolean followed;
    private final int batch;

    VorFlight(Site site, ScattererModel model, VorSetup setup, VorLimits limits, Execution execution) {
        this.site = site;
        this.model = model;
        this.limits = limits;
        this.setup = setup;
        this.execution = execution;
        VorReceiver receiver = new VorReceiver(setup.type());
        Site standing = VorFlown.standing(site, setup);
        List<VorStructure> structures = VorStructure.of(standing, setup.beacon());
        beacon = new VorBeacon(setup, site);
        path = new VorPath(setup);
        for (int i = 0; !site.problem().isFlat() && i < path.size(); i++) {
            // Refuses a point under the ground, or off the terrain, before the costly part.
            LegRequest.of(
                    site.problem(), setup.beacon(), Column.of(path.points().get(i)));
        }
        signals = new VorSignals(receiver, path, structures);
        VorNodes chooser = new VorNodes(path, structures, site, receiver, beacon);
        Optional<double[]> chosen = chooser.choose(execution);
        followed = chosen.isPresent();
        nodes = chosen.orElseGet(() -> path.each(point -> point));
        if (!followed && setup.motion().isPresent()) {
            throw new InvalidInputException(Finding.error(
                    Codes.TOO_LARGE,
                    "The path is too many wavelengths long to be flown. Check the frequency, or split the path."));
        }
        Problem problem = site.problem();
        boolean mixed = VorEchoes.areMixed(setup, problem, structures);
        flown = setup.motion()
                .map(motion -> new VorFlown(
                        setup,
                        motion,
                        new VorTrail(path, structures, nodes, chooser.source(), problem, mixed),
                        problem.frequency()));
        legs = VorLegs.along(standing, path, nodes);
        PreparedScene scene = LatticeTubes.prepare(model, legs.posed(), execution);
        echoes = new VorEchoes(scene, setup, beacon.source(), receiver, structures, execution);
        scan = new VorScan(path, receiver, structures, chooser.source(), site.problem());
        omissions = new VorOmissions(problem, path, beacon, receiver, nodes, execution::checkCancelled);
        doubts = new VorDoubts(site, setup, path, receiver, nodes, omissions);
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
            VorSamples samples = sample(from, path.at(own), VorEchoes.part(execution, b, batches));
            double[] errors = VorStill.errors(setup.type(), samples, i -> own[i] % 1 == 0, quiet);
            for (int i = b == 0 ? 0 : 1; i < own.length; i++) {
                execution.checkCancelled();
                warnings.addNode(path.nearest(own[i]), samples, i);
                take(from + i, samples, i, errors[i]);
                if (followed && i > 0) {
                    scan.between(samples, i - 1, own[i - 1], own[i]);
                }
            }
        }
        scan.finish(echoes, legs, execution.withProgress((stage, done) -> execution
                .progress()
                .report("Computing the crests", done)));
        echoes.warnings().forEach(review::warn);
        warnings.check(signals, scan, site, followed, review);
        doubts.ofCurvature(echoes, review, quiet);
        beacon.check(site, path, nodes, review);
        String all = conditions + beacon.conditions();
        return flown.isPresent() ? inFlight(flown.get(), review, all) : still(review, all);
    }

    /** The fields of a batch that starts at a node. */
    private VorSamples sample(int from, Points places, Execution share) {
        if (flown.isEmpty()) {
            return echoes.at(places, share);
        }
        VorTrail trail = flown.get().trail();
        VorSamples samples = echoes.at(places, trail.sink(from, places), share);
        trail.record(from, samples);
        return samples;
    }

    private StudyResult still(Review review, String conditions) {
        limits.least(VorTrace.Part.ERROR).ifPresent(limit -> doubts.ofLimit(scan, limit, review));
        VorResults results = new VorResults(signals, scan);
        return limits.addTo(
                results.result(warnings.flags(path.size()), limits, Optional.empty(), conditions, site.problem()),
                (part, allowed) -> Limit.atMost(
                                "the peak error along the path", Math.toDegrees(scan.peak()), allowed, " deg")
                        .withShares(results.shares()));
    }

    private StudyResult inFlight(VorFlown receiver, Review review, String conditions) {
        receiver.turnRotors(model, site, beacon.source(), review, execution);
        VorTrace trace = receiver.fly(limits.any(), execution);
        receiver.check(trace, review);
        VorFlownResults flight = new VorFlownResults(receiver, trace);
        StudyResult result = new VorResults(signals, scan)
                .result(warnings.flags(path.size()), limits, Optional.of(flight), conditions, site.problem());
        if (!limits.any()) {
            return result;
        }
        Function<VorTrace.Part, List<Doubt>> own = doubts.ofFlight(scan, receiver, trace, review, execution);
        // The still receiver's shares do not hold in flight, so a doubt on some structures counts for all.
        return limits.addTo(result, (part, allowed) -> Limit.atMost(part.quantity(), flight.peak(part), allowed, " deg")
                .withDoubts(own.apply(part)));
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

    private void take(int node, VorSamples samples, int i, double error) {
        if (!samples.hasValue(i)) {
            return;
        }
        double progress = nodes[node];
        boolean weak = samples.direct(i).abs() < VorWarnings.WEAK_DIRECT * samples.free(i);
        int point = (int) progress;
        if (point == progress && point < path.size()) {
            signals.addPoint(point, samples, i, error);
            scan.take(progress, signals.error(point), signals.envelope(point), weak);
        } else if (!weak) {
            signals.addNode(samples, i);
        }
        if (weak) {
            doubts.takeWeak(samples, i);
        } else {
            doubts.take(node, samples, i);
            if (limits.any()) {
                omissions.take(node, samples, i, signals.structures());
            }
        }
    }
}
