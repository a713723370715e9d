package org.cylscatter.importers.internal.terrain;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Reads heights between the cells' centres, and keeps the block last used at hand. For one thread. */
final class Probe {
    /** In cells. Nearer than this to a line of centres, the next line has no weight, so a void there does no harm. */
    private static final double ON_LINE = 1e-7;

    private final List<Tile> tiles;
    private @Nullable Cells cells;
    private @Nullable Block block;

    /** Among these tiles are the neighbours that continue one beyond its edge. */
    Probe(List<Tile> tiles) {
        this.tiles = tiles;
    }

    /** The height (m) at a place in the coordinates of a tile's frame; NaN outside it, or beside a void. */
    double height(Tile tile, double east, double north) {
        double column = tile.lattice().columnAt(east, north);
        double row = tile.lattice().rowAt(east, north);
        return tile.lattice().covers(column, row) ? bilinear(tile, column, row) : Double.NaN;
    }

    private double bilinear(Tile tile, double column, double row) {
        int left = (int) Math.floor(column + ON_LINE);
        int top = (int) Math.floor(row + ON_LINE);
        double upper = along(tile, left, top, column - left);
        return row - top < ON_LINE ? upper : upper + (row - top) * (along(tile, left, top + 1, column - left) - upper);
    }

    private double along(Tile tile, int column, int row, double share) {
        double first = centre(tile, column, row);
        return share < ON_LINE ? first : first + share * (centre(tile, column + 1, row) - first);
    }

    private double centre(Tile tile, int column, int row) {
        if (!isInside(tile.lattice(), column, row)) {
            return beyond(tile, column, row);
        }
        Block held = block;
        if (held == null || cells != tile.cells() || !held.holds(column, row)) {
            held = tile.cells().blockAt(column, row);
            block = held;
            cells = tile.cells();
        }
        return held.height(column, row);
    }

    /** A centre past a tile's edge has a neighbour's height. With no neighbour, the outer half cell runs on level. */
    private double beyond(Tile tile, int column, int row) {
        Lattice own = tile.lattice();
        int nearColumn = Math.max(0, Math.min(own.columns() - 1, column));
        int nearRow = Math.max(0, Math.min(own.rows() - 1, row));
        // Past a corner, the neighbour may lie along either edge.
        int[][] choices = {{column, row}, {column, nearRow}, {nearColumn, row}};
        for (int[] at : choices) {
            if (!isInside(own, at[0], at[1])) {
                OptionalDouble found = ofNeighbours(tile.frame(), own.xAt(at[0], at[1]), own.yAt(at[0], at[1]));
                if (found.isPresent()) {
                    return found.getAsDouble();
                }
            }
        }
        return centre(tile, nearColumn, nearRow);
    }

    /** Empty if no tile covers the place, and NaN if all that do have a void there. */
    private OptionalDouble ofNeighbours(Frame frame, double east, double north) {
        boolean covered = false;
        for (Tile other : tiles) {
            if (other.frame() == frame && other.covers(east, north)) {
                covered = true;
                Lattice lattice = other.lattice();
                double height = bilinear(
                        other,
                        Math.max(0, Math.min(lattice.columns() - 1, lattice.columnAt(east, north))),
                        Math.max(0, Math.min(lattice.rows() - 1, lattice.rowAt(east, north))));
                if (!Double.isNaN(height)) {
                    return OptionalDouble.of(height);
                }
            }
        }
        return covered ? OptionalDouble.of(Double.NaN) : OptionalDouble.empty();
    }

    private static boolean isInside(Lattice lattice, int column, int row) {
        return column >= 0 && column < lattice.columns() && row >= 0 && row < lattice.rows();
    }
}
