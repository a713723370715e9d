package org.cylscatter.api;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;

/** The numbers of a pattern along one angle, by their distance in degrees from the boresight, and their shape. */
final class PatternCut {
    /** How far (degrees) an electrical tilt takes a beam from the boresight. */
    private static final double TILT = 15;

    /** How near (dB) to 0 a normalised table comes, when its angles miss the very peak. */
    static final double NORMALISED = 0.5;

    /** The rise (dB) within which a main beam is still round. */
    private static final double MAIN_BEAM = 10;

    /** The angles (degrees) from a beam's axis beyond which lie its side and its back. */
    private static final double SIDE = 90 - TILT;

    private static final double BACK = 150;

    private final AngleAxis axis;
    private final double[] values;
    private final NavigableMap<Double, Double> byOffset = new TreeMap<>();

    PatternCut(AngleAxis axis, IntToDoubleFunction dbi) {
        this.axis = axis;
        values = new double[axis.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = dbi.applyAsDouble(i);
            byOffset.put(axis.offset(i), values[i]);
        }
    }

    AngleAxis axis() {
        return axis;
    }

    double top() {
        return Collections.max(byOffset.values());
    }

    double bottom() {
        return Collections.min(byOffset.values());
    }

    /** The angle of the least number; of several, the nearest to the boresight. */
    double bottomAngle() {
        return Collections.min(
                        byOffset.entrySet(),
                        Map.Entry.<Double, Double>comparingByValue()
                                .thenComparing(Comparator.comparingDouble(entry -> Math.abs(entry.getKey()))))
                .getKey();
    }

    /** Over how many degrees the numbers are above a level. */
    double degreesAbove(double level) {
        double degrees = 0;
        for (int i = 1; i < values.length; i++) {
            degrees += Math.min(values[i - 1], values[i]) > level ? axis.stepTo(i) : 0;
        }
        return degrees;
    }

    /** Whether the cut is a beam upside down: least at the boresight, and climbing on each side that it has. */
    boolean isUpsideDown() {
        double centre = bottomAngle();
        NavigableMap<Double, Double> before = byOffset.headMap(centre, false).descendingMap();
        NavigableMap<Double, Double> after = byOffset.tailMap(centre, false);
        if (before.isEmpty() || after.isEmpty()) {
            return centre == 0 && byOffset.size() > 1 && climbs(before.isEmpty() ? after : before, centre);
        }
        return Math.abs(centre) <= TILT && climbs(before, centre) && climbs(after, centre);
    }

    /** A gain also climbs out of a null, but steeply at first, and it has fallen again at the antenna's side. */
    private boolean climbs(NavigableMap<Double, Double> side, double centre) {
        double reach = Math.abs(side.lastKey() - centre);
        double end = side.lastEntry().getValue();
        double rise = end - bottom();
        if (Math.abs(bottom()) > NORMALISED) {
            return reach >= BACK && rise >= MAIN_BEAM && end >= top() - 3;
        }
        return (reach >= SIDE && rise >= MAIN_BEAM) || (rise >= 3 && startsRound(side, centre));
    }

    /** Whether the numbers sag below the straight line from the bottom to the edge of the main beam. */
    private boolean startsRound(NavigableMap<Double, Double> side, double centre) {
        double bottom = bottom();
        double level = Math.min(bottom + MAIN_BEAM, Collections.max(side.values()));
        Map.Entry<Double, Double> edge = side.entrySet().stream()
                .filter(entry -> entry.getValue() >= level)
                .findFirst()
                .orElseThrow();
        double slope = (edge.getValue() - bottom) / (edge.getKey() - centre);
        double sag = side.headMap(edge.getKey(), false).entrySet().stream()
                .mapToDouble(entry -> bottom + slope * (entry.getKey() - centre) - entry.getValue())
                .average()
                .orElse(0);
        return sag > 0.1;
    }
}
