package org.cylscatter.importers.internal.terrain;

/**
 * Where the cells of a file lie in its own coordinates. Whole columns and rows are the cells' centres.
 *
 * @param x that of the first cell's centre
 * @param xPerColumn the change in x from one column to the next
 */
record Lattice(
        int columns,
        int rows,
        double x,
        double y,
        double xPerColumn,
        double yPerColumn,
        double xPerRow,
        double yPerRow) {
    /** The most cells along a side: the whole earth at one arc second has 1,296,000. */
    static final int MOST_CELLS = 2_000_000;

    /** One whose columns run east and whose rows run south. */
    static Lattice northUp(int columns, int rows, double x, double y, double width, double height) {
        return new Lattice(columns, rows, x, y, width, 0, 0, -height);
    }

    double xAt(double column, double row) {
        return x + column * xPerColumn + row * xPerRow;
    }

    double yAt(double column, double row) {
        return y + column * yPerColumn + row * yPerRow;
    }

    double columnAt(double east, double north) {
        return ((east - x) * yPerRow - (north - y) * xPerRow) / determinant();
    }

    double rowAt(double east, double north) {
        return ((north - y) * xPerColumn - (east - x) * yPerColumn) / determinant();
    }

    /** Whether a place lies in a cell, or on the outer edge to within rounding. */
    boolean covers(double column, double row) {
        double half = 0.5 + 1e-6;
        return column >= -half && column <= columns - 1 + half && row >= -half && row <= rows - 1 + half;
    }

    /** Whether its cells have an area, and a place that can be computed with. */
    boolean isSound() {
        return Math.abs(determinant()) > 1e-20
                && Math.abs(determinant()) < 1e20
                && Math.abs(west()) + Math.abs(east()) + Math.abs(south()) + Math.abs(north()) < 1e12;
    }

    Lattice shifted(double east) {
        return new Lattice(columns, rows, x + east, y, xPerColumn, yPerColumn, xPerRow, yPerRow);
    }

    double west() {
        return middleX() - halfWidth();
    }

    double east() {
        return middleX() + halfWidth();
    }

    double south() {
        return middleY() - halfHeight();
    }

    double north() {
        return middleY() + halfHeight();
    }

    double middleX() {
        return xAt((columns - 1) / 2.0, (rows - 1) / 2.0);
    }

    double middleY() {
        return yAt((columns - 1) / 2.0, (rows - 1) / 2.0);
    }

    private double halfWidth() {
        return (columns * Math.abs(xPerColumn) + rows * Math.abs(xPerRow)) / 2;
    }

    private double halfHeight() {
        return (columns * Math.abs(yPerColumn) + rows * Math.abs(yPerRow)) / 2;
    }

    private double determinant() {
        return xPerColumn * yPerRow - xPerRow * yPerColumn;
    }
}
