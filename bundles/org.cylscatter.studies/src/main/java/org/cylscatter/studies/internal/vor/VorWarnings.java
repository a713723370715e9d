package org.cylscatter.studies.internal.vor;

import org.cylscatter.studies.internal.Units;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cylscatter.api.Fields;
import org.cylscatter.api.Finding;
import org.cylscatter.studies.PointWarnings;

/** Where a VOR study is not to be trusted: the warnings, and the points that each concerns. Not thread-safe. */
final class VorWarnings {
    /** 20 dB below the level signal in free space. */
    private static final double WEAK_DIRECT = 0.1;

    /** A seventh of the offset at which a Doppler beacon is most sensitive. */
    private static final double WIDE = Math.toRadians(1);

    private static final double LOWEST_HERTZ = 108e6;
    private static final double HIGHEST_HERTZ = 118e6;

    private final PointWarnings ofModel = new PointWarnings();
    private final List<Finding> own = new ArrayList<>();
    private final Map<String, BitSet> flagged = new LinkedHashMap<>();

    /** Takes the model's warnings on the next points, which have these indices. */
    void add(int[] points, Fields fields) {
        ofModel.add(fields);
        for (Finding warning : fields.warnings()) {
            BitSet marks = flagged.computeIfAbsent(warning.code(), code -> new BitSet());
            for (int i = 0; i < points.length; i++) {
                marks.set(points[i], fields.isFlagged(i, warning.code()));
            }
        }
    }

    /** Looks over the finished sums, at a frequency (Hz) and with the user's limit (degrees). */
    void check(VorSignals signals, double frequency, OptionalDouble limit) {
        int size = signals.path().size();
        double strong = signals.receiver().strongEcho();
        flag("no-radial", size, signals.path()::isOverhead, "Straight over the beacon there is no radial or error.");
        flag(
                "weak-direct",
                size,
                i -> signals.hasValue(i) && signals.direct(i) < WEAK_DIRECT,
                "The direct signal is over 20 dB down, in a null of the ground or in the cone over the beacon, so the"
                        + " error hangs on the exact ground and antenna. Try other heights and grounds.");
        flag(
                "strong-echo",
                size,
                i -> signals.hasValue(i) && signals.echo(i) > strong,
                "The echoes pass " + Units.number(100 * strong) + "% of the direct signal, so the first-order formula"
                        + " can be off by a tenth of the ripple or more. Take the error there as rough.");
        VorRipple.warning(signals, frequency).ifPresent(coarse -> {
            own.add(coarse);
            limit.ifPresent(degrees -> checkVerdict(signals, degrees));
        });
        List<String> wide = signals.structures().stream()
                .filter(structure -> structure.spread() > WIDE)
                .map(VorStructure::name)
                .toList();
        if (!wide.isEmpty()) {
            own.add(Finding.warning(
                            "wide-structure",
                            "Seen from the beacon, parts of '" + wide.get(0) + "'"
                                    + (wide.size() == 1 ? "" : " and " + (wide.size() - 1) + " more")
                                    + " lie over 1 degree from the foot, whose bearing their echo is given. Take"
                                    + " their share of the error as rough.")
                    .about(wide));
        }
        if (frequency < LOWEST_HERTZ || frequency > HIGHEST_HERTZ) {
            own.add(Finding.warning(
                    "not-vor-band",
                    Units.frequency(frequency) + " is outside the VOR band of 108 to 118 MHz; check the frequency."));
        }
    }

    /** On a coarse path, points that all keep the limit do not show that the path does. */
    private void checkVerdict(VorSignals signals, double limit) {
        int size = signals.path().size();
        if (IntStream.range(0, size).allMatch(i -> Math.toDegrees(Math.abs(signals.error(i))) <= limit)) {
            flag(
                    "limit-uncertain",
                    size,
                    i -> Math.toDegrees(signals.envelope(i)) > limit,
                    "No point passes the limit, but the envelope does, so the error may do so between the points."
                            + " Take the finer step before relying on the verdict.");
        }
    }

    private void flag(String code, int size, IntPredicate concerns, String message) {
        BitSet marks = new BitSet();
        IntStream.range(0, size).filter(concerns).forEach(marks::set);
        if (!marks.isEmpty()) {
            flagged.put(code, marks);
            own.add(Finding.warning(
                    code,
                    "At " + marks.cardinality() + " of " + size + " points, first at point " + (marks.nextSetBit(0) + 1)
                            + ": " + message));
        }
    }

    List<Finding> findings() {
        List<Finding> all = new ArrayList<>(ofModel.summary());
        all.addAll(own);
        return all;
    }

    /** For each point, the codes that concern it, with spaces between. */
    List<String> flags(int size) {
        Map<String, String> shared = new HashMap<>();
        return IntStream.range(0, size)
                .mapToObj(point -> flagged.entrySet().stream()
                        .filter(entry -> entry.getValue().get(point))
                        .map(Map.Entry::getKey)
                        .collect(Collectors.joining(" ")))
                .map(codes -> shared.computeIfAbsent(codes, same -> same))
                .toList();
    }
}
