package org.cylscatter.solver.radiation;

import java.util.List;
import org.cylscatter.solver.harmonic.Orders;

/** A body's ends as panels and rings, for the points that are near. Immutable. */
final class EndRings {
    /** A cap's rings, which are summed with one number of samples. */
    record Disc(int structure, List<Ring> rings, int order, QuickZone quick) {
        Ring rim() {
            return rings.get(rings.size() - 1);
        }
    }

    private final List<Panel> panels;
    private final List<Disc> discs;

    EndRings(Ends ends, double tolerance, Runnable poll) {
        panels = ends.walls(poll).stream()
                .map(currents -> Panel.over(List.of(currents), tolerance))
                .toList();
        discs = ends.caps(poll).stream().map(cap -> disc(cap, tolerance)).toList();
    }

    private static Disc disc(Ends.Cap cap, double tolerance) {
        List<Ring> rings = cap.rings().stream()
                .map(ring -> Ring.onCap(cap.z(), Orders.forSize(ring.radius(), tolerance / 3), ring))
                .toList();
        QuickZone quick = rings.stream()
                .map(ring -> QuickZone.of(ring.radius(), ring.radius(), ring.order(), tolerance))
                .reduce(QuickZone::and)
                .orElseThrow();
        return new Disc(cap.structure(), rings, cap.rings().get(0).around().length() / 2, quick);
    }

    List<Panel> panels() {
        return panels;
    }

    List<Disc> discs() {
        return discs;
    }
}
