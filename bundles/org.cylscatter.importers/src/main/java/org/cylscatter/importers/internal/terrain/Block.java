package org.cylscatter.importers.internal.terrain;

/** The heights (m) of a window, with NaN for voids. They take half the room if single precision holds them all. */
final class Block {
    private final Window window;
    private final float[] singles;
    private final double[] doubles;

    /** Takes over the heights. */
    Block(Window window, double[] heights) {
        this.window = window;
        float[] rounded = new float[heights.length];
        boolean exact = true;
        for (int i = 0; i < heights.length && exact; i++) {
            rounded[i] = (float) heights[i];
            exact = rounded[i] == heights[i] || Double.isNaN(heights[i]);
        }
        singles = exact ? rounded : new float[0];
        doubles = exact ? new double[0] : heights;
    }

    boolean holds(int column, int row) {
        return column >= window.column()
                && column < window.column() + window.columns()
                && row >= window.row()
                && row < window.row() + window.rows();
    }

    double height(int column, int row) {
        int index = (row - window.row()) * window.columns() + column - window.column();
        return doubles.length == 0 ? singles[index] : doubles[index];
    }

    long bytes() {
        return (long) Float.BYTES * singles.length + (long) Double.BYTES * doubles.length;
    }
}
