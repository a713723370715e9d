package org.cylscatter.studies.internal.vor;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Points;
import org.cylscatter.api.Vector3;
import org.cylscatter.studies.Doubt;
import org.cylscatter.studies.StudyCodes;
import org.cylscatter.studies.VorSetup;
import org.cylscatter.studies.internal.Units;
import org.cylscatter.studies.internal.site.Review;
import org.cylscatter.studies.internal.site.RoundEarth;
import org.cylscatter.studies.internal.site.Site;
import org.cylscatter.studies.internal.site.StructureOutline;

/** Weighs what a VOR study leaves out, node by node. Not thread-safe. */
final class VorDoubts {
    /** The most by which the two attributions were seen to differ, as a factor; see docs/vor.md. */
    private static final double ATTRIBUTION = 1.15;

    /** The model's point warnings that can double the error there. */
    private static final List<String> DOUBLING = List.of(Codes.RIMS_DOMINATE, Codes.NEAR_SURFACE);

    /** The stretches of a path that are tried on the round earth, and the change from which that is warned of. */
    private static final int CURVED_STRETCHES = 128;

    private static final double NOTICEABLE = 1.15;
    private static final double MOST_RATIO = 100;

    private final Site site;
    private final VorSetup setup;
    private final VorPath path;
    private final VorReceiver receiver;
    private final double[] nodes;

    /** The error (rad) that other phases are unlikely to pass; 0 where the direct signal is weak or missing. */
    private final double[] likely;

    private final VorOmissions omissions;

    /** The nodes that each of the doubling warnings concerns. */
    private final Map<String, BitSet> flagged = new LinkedHashMap<>();

    private double secondOrder;
    private boolean directIsDeep;

    VorDoubts(Site site, VorSetup setup, VorPath path, VorReceiver receiver, double[] nodes, VorOmissions omissions) {
        this.omissions = omissions;
        this.site = site;
        this.setup = setup;
        this.path = path;
        this.receiver = receiver;
        this.nodes = nodes;
        likely = new double[nodes.length];
        DOUBLING.forEach(code -> flagged.put(code, new BitSet()));
    }

    /** Takes a node whose direct signal is weak, which is sample i. */
    void takeWeak(VorSamples samples, int i) {
        directIsDeep |= samples.incident().isFlagged(i, Codes.DEEP_SHADOW);
    }

    /** Takes a node whose direct signal is sound, which is sample i. */
    void take(int node, VorSamples samples, int i) {
        likely[node] = samples.likely(i);
        secondOrder = Math.max(secondOrder, likely[node] * 0.1 * samples.strength(i) / receiver.strongEcho());
        flagged.forEach((code, marks) -> marks.set(node, samples.incident().isFlagged(i, code)));
    }

    /** Warns of a path that the round earth hides or lowers. */
    void ofCurvature(VorEchoes echoes, Review review, Execution execution) {
        if (!site.lacksCurvature()) {
            return;
        }
        Vector3 beacon = path.beacon();
        Arrays.stream(nodes)
                .mapToObj(path::at)
                .filter(place -> RoundEarth.hides(site, beacon, place))
                .findFirst()
                .ifPresent(place -> review.raise(Doubt.of(
                        StudyCodes.BEYOND_HORIZON,
                        "The path goes beyond the beacon's radio horizon, which at its height is "
                                + Units.rounded(RoundEarth.horizon(site, beacon, place) / 1e3)
                                + " km away. Next to no signal arrives there, so the flat model's error means nothing.",
                        "Fly higher or nearer, or use --earth round.")));
        int[] tried = IntStream.range(0, CURVED_STRETCHES)
                .flatMap(stretch -> IntStream.range(share(stretch), share(stretch + 1))
                        .filter(node -> likely[node] > 0)
                        .reduce((a, b) -> likely[a] >= likely[b] ? a : b)
                        .stream())
                .filter(node -> !RoundEarth.hides(site, beacon, path.at(nodes[node])))
                .toArray();
        double drop = Arrays.stream(tried)
                .mapToDouble(node -> RoundEarth.drop(StructureOutline.levelDistance(beacon, path.at(nodes[node]))))
                .max()
                .orElse(0);
        if (drop < 1) {
            return;
        }
        double ratio = site.hasTerrain() ? byElevation(tried) : bySolving(tried, echoes, execution);
        Doubt doubt = Doubt.of(
                        StudyCodes.FLAT_EARTH,
                        "The earth's curvature is left out. As the beacon sees it, it lowers the path by up to "
                                + Units.rounded(drop) + " m, which makes the error about " + Units.rounded(ratio)
                                + " times as large.",
                        RoundEarth.CURE)
                .times(ratio);
        review.doubt(doubt);
        if (Math.max(ratio, 1 / ratio) > NOTICEABLE) {
            review.warn(doubt.toWarning());
        }
    }

    /**
     * The factor on the error at some nodes, when they are lowered onto the plane that touches the earth at the beacon.
     */
    private double bySolving(int[] tried, VorEchoes echoes, Execution execution) {
        VorSamples lowered = echoes.at(
                Points.of(Arrays.stream(tried)
                        .mapToObj(node -> lowered(path.at(nodes[node])))
                        .toList()),
                execution);
        double flat =
                Arrays.stream(tried).mapToDouble(node -> likely[node]).max().orElseThrow();
        return IntStream.range(0, tried.length)
                        .filter(lowered::hasValue)
                        .mapToDouble(lowered::likely)
                        .max()
                        .orElse(flat)
                / flat;
    }

    /** Terrain cannot be lowered with them. The direct signal goes as the elevation, and the echoes by far less. */
    private double byElevation(int[] tried) {
        Vector3 beacon = path.beacon();
        return Arrays.stream(tried)
                .mapToObj(node -> path.at(nodes[node]))
                .mapToDouble(place -> {
                    double height = Math.max(site.heightOf(place), place.z() - site.surfaceAt(beacon));
                    return height
                            / Math.max(
                                    height / MOST_RATIO,
                                    height - RoundEarth.drop(StructureOutline.levelDistance(beacon, place)));
                })
                .filter(Double::isFinite)
                .max()
                .orElse(MOST_RATIO);
    }

    private int share(int stretch) {
        return (int) ((long) stretch * nodes.length / CURVED_STRETCHES);
    }

    /** Just short of the horizon the tangent plane is above the path, which is then kept a metre over it. */
    private Vector3 lowered(Vector3 place) {
        Vector3 low = RoundEarth.lowered(place, path.beacon());
        return site.hasGround()
                ? new Vector3(low.x(), low.y(), Math.max(low.z(), Math.min(place.z(), site.surface() + 1)))
                : low;
    }

    /** Adds the doubts on the limits for a still receiver, of which the tightest is given (degrees). */
    void ofLimit(VorScan scan, double limit, Review review) {
        double most = most(scan);
        review.doubt(adding(
                most - scan.peak(),
                StudyCodes.CHANCE_PHASE,
                "The echoes partly cancel on this path. If the structures stood a metre elsewhere, the"
                        + " error could be "
                        + Units.rounded(Math.toDegrees(most)) + " degrees.",
                "Fly a longer path, over which the echoes pass through all their phases; a whole orbit"
                        + " leaves little of this."));
        ofAnyLimit(scan, node -> likely[node], most, review);
        omissions.ofStill(site, likely, most, Math.toRadians(limit), review);
    }

    /** Adds those that all limits on a flight share, and returns those on each part of its error alone. */
    Function<VorTrace.Part, List<Doubt>> ofFlight(
            VorScan scan, VorFlown flown, VorTrace trace, Review review, Execution execution) {
        VorClock clock = flown.clock();
        ToDoubleBiFunction<Integer, Integer> peak =
                (from, to) -> trace.peak(VorTrace.Part.ERROR, clock.time(nodes[from]), clock.time(nodes[to]));
        double most = peak.applyAsDouble(0, nodes.length - 1);
        ofAnyLimit(
                scan,
                node -> peak.applyAsDouble(Math.max(0, node - 1), Math.min(nodes.length - 1, node + 1)),
                most,
                review);
        if (flown.isTurning()) {
            review.warn(Finding.warning(
                            StudyCodes.ROTOR_POSE,
                            "The rotors turn at one yaw and one speed. Sweep both in a study file to cover all winds.")
                    .about(site.names(structure -> structure.caveats().rotor().isPresent())));
        }
        Map<VorTrace.Part, List<Doubt>> omitted = omissions.ofFlight(site, flown, peak);
        Map<VorTrace.Part, Double> others = flown.inOtherPhases(execution);
        return part -> Stream.concat(
                        omitted.getOrDefault(part, List.of()).stream(),
                        Stream.of(ofChance(trace.peak(part, 0, clock.duration()), others.getOrDefault(part, 0.0))))
                .toList();
    }

    /** That of a part of a flight's error (rad) which other phases could raise to some size. */
    private static Doubt ofChance(double found, double most) {
        return adding(
                most - found,
                StudyCodes.CHANCE_PHASE,
                "If the structures stood a metre elsewhere, their echoes would have other phases, which in flight"
                        + " gave up to " + Units.rounded(Math.toDegrees(most)) + " degrees.",
                "Fly a longer path, or leave more margin.");
    }

    private double most(VorScan scan) {
        return Math.max(scan.peak(), Arrays.stream(likely).max().orElseThrow());
    }

    /** From the error (rad) about each node, and the most of those. */
    private void ofAnyLimit(VorScan scan, IntToDoubleFunction errors, double most, Review review) {
        Vector3 weak = scan.weakPlace().minus(path.beacon());
        review.doubt(adding(
                scan.weakEnvelope() - most(scan),
                StudyCodes.WEAK_DIRECT,
                "The path crosses a null or a shadow of the direct signal, "
                        + Units.rounded(Math.hypot(weak.x(), weak.y()) / 1e3)
                        + " km from the beacon, where the error hangs on the exact ground and antenna.",
                "Leave that stretch out if the beacon is not used there, or fly at another height."));
        review.doubt(adding(
                secondOrder,
                "strong-echo",
                "The echoes are so strong that real receivers differ from the ideal one.",
                "No setting removes this; the site needs more margin."));
        flagged.forEach((code, marks) -> review.doubt(adding(
                2 * marks.stream().mapToDouble(errors).max().orElse(0) - most,
                code,
                "On a part of the path the model warns that its field may be off by 100%.",
                "The warning of this code says what to do.")));
        if (setup.attribution() == VorSetup.Attribution.LAST
                && site.problem().coupled()
                && site.structures().size() > 1) {
            review.doubt(Doubt.of(
                            StudyCodes.LAST_ATTRIBUTION,
                            "A wave between two structures is given the bearing of the last one.",
                            "Use --attribution first.")
                    .times(ATTRIBUTION));
        }
        if (!directIsDeep) {
            review.doubt(adding(
                    0,
                    Codes.DEEP_SHADOW,
                    "Some echoes lie in deep shadow, far under the direct signal.",
                    "None is needed."));
        }
    }

    private static Doubt adding(double radians, String code, String reason, String cure) {
        return Doubt.of(code, reason, cure).adding(Math.toDegrees(radians));
    }
}
