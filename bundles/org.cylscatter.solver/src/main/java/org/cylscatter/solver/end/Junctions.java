package org.cylscatter.solver.end;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cylscatter.api.Heap;
import org.cylscatter.solver.work.Lazy;

/**
 * Keeps the junctions and kinks that were solved last, for all problems: a rotor's poses and a sweep's trials meet the
 * same radii again. Thread-safe.
 */
final class Junctions {
    private static final double BUDGET = Heap.available() / 8;

    /** Radii are rounded to this share of a radian, or of themselves if they are smaller. */
    private static final double GRAIN = 0x1p-13;

    private record Key(List<Double> radii, double length, boolean kink) {}

    private static final Map<Key, Lazy<Answering>> KEPT = new LinkedHashMap<>(16, 1, true);
    private static final Map<Key, Double> SIZES = new HashMap<>();

    private Junctions() {}

    /** That of a radius for each side of a joint, on a wall of a length. Walls within a factor of two share one. */
    static Answering of(List<Double> radii, double length, boolean kink, Runnable poll) {
        Key key = new Key(
                radii.stream().map(Junctions::rounded).toList(), Math.scalb(2.0, Math.getExponent(length)), kink);
        Lazy<Answering> entry;
        synchronized (KEPT) {
            entry = KEPT.computeIfAbsent(key, any -> new Lazy<>());
        }
        return entry.get(poll, () -> {
            Answering made = kink
                    ? new Kink(key.radii().get(0), key.length(), radii.size(), poll)
                    : new Junction(key.radii(), key.length(), poll);
            makeRoom(key, made.bytes());
            return made;
        });
    }

    private static double rounded(double radius) {
        double grain = Math.scalb(GRAIN, Math.min(0, Math.getExponent(radius)));
        return Math.rint(radius / grain) * grain;
    }

    private static void makeRoom(Key key, double bytes) {
        synchronized (KEPT) {
            SIZES.put(key, bytes);
            SIZES.keySet().retainAll(KEPT.keySet());
            double total =
                    SIZES.values().stream().mapToDouble(Double::doubleValue).sum();
            for (Iterator<Key> oldest = KEPT.keySet().iterator(); total > BUDGET && oldest.hasNext(); ) {
                Key next = oldest.next();
                if (!next.equals(key) && SIZES.containsKey(next)) {
                    total -= SIZES.remove(next);
                    oldest.remove();
                }
            }
        }
    }
}
