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
    private static final long BUDGET = (long) Math.min(128e6, Heap.available() / 10);

    /** About what a ring takes for each harmonic, in its moments, its series and its sources. */
    private static final int BYTES_PER_HARMONIC = 160;

    private record Key(Panel panel, int rule) {}

    private final Quadratures quadratures;
    private final Map<Key, Ring[]> kept = new ConcurrentHashMap<>();
    private final AtomicLong bytes;

    /** The count of bytes is shared by all stores of a solution. */
    RingStore(Quadratures quadratures, AtomicLong bytes) {
        this.bytes = bytes;
        this.quadratures = quadratures;
    }

    /** The rings at the nodes of a rule on a panel. */
    Ring[] rings(Panel panel, int rule) {
        Key key = new Key(panel, rule);
        Ring[] rings = kept.get(key);
        if (rings == null) {
            rings = panel.rings(rule, quadratures);
            long size = rings.length
                    * (400 + BYTES_PER_HARMONIC * (2L * panel.currents().order() + 1));
            if (bytes.get() + size <= BUDGET && kept.putIfAbsent(key, rings) == null) {
                bytes.addAndGet(size);
            }
        }
        return rings;
    }
}
