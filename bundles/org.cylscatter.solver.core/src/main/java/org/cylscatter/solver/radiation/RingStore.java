package org.cylscatter.solver.radiation;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.cylscatter.api.Heap;

/**
 * Keeps the rings that one solution's panels have made, up to a budget. Points all round a large farm would fill any
 * heap with them. Past the budget rings are made afresh for each block of points, and those kept stay: blocks visit the
 * bodies in a cycle, in which any eviction would drop each ring just before its next use. Thread-safe.
 */
final class RingStore {
    private static final long BUDGET = (long) Math.min(48e6, Heap.available() / 25);

    /** About what a ring takes for each harmonic, in its moments and its series. Its sources may take as much again. */
    private static final int BYTES_PER_HARMONIC = 64;

    private record Key(Panel panel, int rule) {}

    private final Quadratures quadratures;
    private final Map<Key, Ring[]> kept = new ConcurrentHashMap<>();
    private final Map<Ends, EndRings> keptEnds = new ConcurrentHashMap<>();
    private final AtomicLong bytes;

    /** The count of bytes is shared by all stores of a solution. */
    RingStore(Quadratures quadratures, AtomicLong bytes) {
        this.bytes = bytes;
        this.quadratures = quadratures;
    }

    /** Those of a body's ends. */
    EndRings of(Ends ends, double tolerance, Runnable poll) {
        EndRings rings = keptEnds.get(ends);
        if (rings == null) {
            rings = new EndRings(ends, tolerance, poll);
            long size = rings.discs().stream()
                    .mapToLong(disc -> bytes(disc.rings().size(), disc.order()))
                    .sum();
            if (bytes.get() + size <= BUDGET && keptEnds.putIfAbsent(ends, rings) == null) {
                bytes.addAndGet(size);
            }
        }
        return rings;
    }

    private static long bytes(int rings, int order) {
        return rings * (400 + BYTES_PER_HARMONIC * (2L * order + 1));
    }

    /** The rings at the nodes of a rule on a panel. */
    Ring[] rings(Panel panel, int rule) {
        Key key = new Key(panel, rule);
        Ring[] rings = kept.get(key);
        if (rings == null) {
            rings = panel.rings(rule, quadratures);
            long size = bytes(rings.length, panel.currents().order());
            if (bytes.get() + size <= BUDGET && kept.putIfAbsent(key, rings) == null) {
                bytes.addAndGet(size);
            }
        }
        return rings;
    }
}
