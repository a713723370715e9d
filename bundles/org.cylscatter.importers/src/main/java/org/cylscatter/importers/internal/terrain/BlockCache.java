package org.cylscatter.importers.internal.terrain;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The blocks that were used last, up to a number of bytes. Thread-safe. */
final class BlockCache {
    private record Key(Cells cells, Window window) {}

    private final Map<Key, Block> blocks = new LinkedHashMap<>(64, 0.75f, true);
    private final long budget;
    private long bytes;

    BlockCache(long budget) {
        this.budget = budget;
    }

    synchronized @Nullable Block find(Cells cells, Window window) {
        return blocks.get(new Key(cells, window));
    }

    /** Adds a block that it does not hold. The newest is always kept. */
    synchronized void add(Cells cells, Window window, Block block) {
        blocks.put(new Key(cells, window), block);
        bytes += block.bytes();
        for (Iterator<Block> oldest = blocks.values().iterator(); bytes > budget && blocks.size() > 1; ) {
            bytes -= oldest.next().bytes();
            oldest.remove();
        }
    }

    synchronized long bytes() {
        return bytes;
    }
}
