package org.cylscatter.importers.internal.terrain;

/** A rectangle of cells, from its first column and row. */
record Window(int column, int row, int columns, int rows) {
    int size() {
        return columns * rows;
    }
}
