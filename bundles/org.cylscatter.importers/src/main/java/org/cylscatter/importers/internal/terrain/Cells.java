package org.cylscatter.importers.internal.terrain;

import java.io.IOException;
import java.nio.file.Path;
import org.cylscatter.io.FileErrors;
import org.cylscatter.io.IoCodes;

/** The heights of one file, read block by block as they are asked for. Thread-safe. */
final class Cells {
    private final ElevationFile file;
    private final Coding coding;
    private final BlockCache cache;
    private final long length;
    private final long modified;

    Cells(ElevationFile file, Coding coding, BlockCache cache) {
        this.file = file;
        this.coding = coding;
        this.cache = cache;
        length = file.path().toFile().length();
        modified = file.path().toFile().lastModified();
    }

    Path path() {
        return file.path();
    }

    /** The block that holds a cell. */
    Block blockAt(int column, int row) {
        int left = column - column % file.windowColumns();
        int top = row - row % file.windowRows();
        Window window = new Window(
                left,
                top,
                Math.min(file.windowColumns(), file.lattice().columns() - left),
                Math.min(file.windowRows(), file.lattice().rows() - top));
        Block block = cache.find(this, window);
        return block == null ? load(window) : block;
    }

    private synchronized Block load(Window window) {
        Block block = cache.find(this, window);
        if (block != null) {
            return block;
        }
        if (path().toFile().length() != length || path().toFile().lastModified() != modified) {
            throw Faults.of(path(), IoCodes.UNREADABLE_FILE, "it changed while it was in use; run again.");
        }
        try {
            double[] heights = file.read(window);
            for (int i = 0; i < heights.length; i++) {
                heights[i] = coding.height(heights[i]);
            }
            block = new Block(window, heights);
        } catch (IOException e) {
            throw FileErrors.unreadable(path(), e);
        }
        cache.add(this, window, block);
        return block;
    }
}
