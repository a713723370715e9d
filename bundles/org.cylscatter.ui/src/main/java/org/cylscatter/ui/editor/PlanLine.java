package org.cylscatter.ui.editor;

import java.util.ArrayList;
import java.util.List;
import org.cylscatter.scene.Lattice;
import org.cylscatter.scene.model.LatticeMast;
import org.cylscatter.scene.model.Structure;
import org.cylscatter.scene.model.WireStructure;

/** A wire as seen from above, in metres east and north of its structure. */
record PlanLine(double x1, double y1, double x2, double y2) {
    private static final int MOST_LEGS = 12;

    /** A wire structure's wires or a lattice mast's guys. The structure may be in the middle of an edit. */
    static List<PlanLine> of(Structure structure) {
        if (structure instanceof WireStructure frame) {
            return frame.getWires().stream()
                    .map(wire -> new PlanLine(wire.getX1(), wire.getY1(), wire.getX2(), wire.getY2()))
                    .toList();
        }
        if (!(structure instanceof LatticeMast mast) || mast.getLegCount() > MOST_LEGS) {
            return List.of();
        }
        List<PlanLine> lines = new ArrayList<>();
        for (Lattice.GuyLevel level : Lattice.of(mast).guys()) {
            for (int leg = 0; leg < mast.getLegCount(); leg++) {
                double bearing = Math.toRadians(mast.getBearingDeg() + 360.0 * leg / mast.getLegCount());
                double out = level.anchorDistance();
                lines.add(new PlanLine(0, 0, out * Math.sin(bearing), out * Math.cos(bearing)));
            }
        }
        return lines;
    }

    /** How far it gets from its structure, east or north (m). */
    double reach() {
        return Math.max(Math.max(Math.abs(x1), Math.abs(y1)), Math.max(Math.abs(x2), Math.abs(y2)));
    }
}
