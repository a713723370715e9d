package org.cylscatter.earth.internal.march;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.cylscatter.api.Leg;
import org.cylscatter.api.LegRequest;

/** The legs that were used last, within a number of bytes. It is thread-safe. */
final class LegCache {
    private final double room;
    private final Map<LegRequest, Entry> entries = new LinkedHashMap<>(16, 0.75f, true);
    private long held;

    /** A leg, and the bytes that it takes at most. */
    record Entry(Leg leg, long bytes) {}

    LegCache(double room) {
        this.room = room;
    }

    synchronized Optional<Leg> find(LegRequest request) {
        return Optional.ofNullable(entries.get(request)).map(Entry::leg);
    }

    synchronized void keep(LegRequest request, Entry entry) {
        if (entry.bytes() > room || entries.putIfAbsent(request, entry) != null) {
            return;
        }
        held += entry.bytes();
        Iterator<Entry> eldest = entries.values().iterator();
        while (held > room) {
            held -= eldest.next().bytes();
            eldest.remove();
        }
    }
}
