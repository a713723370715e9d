package org.cylscatter.importers.internal.terrain;

/** One file's cells, laid on the scene. */
record Tile(Cells cells, Lattice lattice, Frame frame) {
    /** The shorter side (m) of a cell. */
    double spacing() {
        return Math.min(
                frame.metres(lattice.xPerColumn(), lattice.yPerColumn()),
                frame.metres(lattice.xPerRow(), lattice.yPerRow()));
    }

    /** Whether it covers a place in its frame's coordinates. */
    boolean covers(double east, double north) {
        return lattice.covers(lattice.columnAt(east, north), lattice.rowAt(east, north));
    }

    /** What it covers, for a message. */
    String extent() {
        String box = (frame.isGeographic() ? "longitude " : "x ") + Faults.number(lattice.west()) + " to "
                + Faults.number(lattice.east()) + (frame.isGeographic() ? " and latitude " : " and y ")
                + Faults.number(lattice.south()) + " to " + Faults.number(lattice.north());
        return box + (frame.isScene() ? " in the scene's metres" : frame.isGeographic() ? "" : " in its own system");
    }
}
