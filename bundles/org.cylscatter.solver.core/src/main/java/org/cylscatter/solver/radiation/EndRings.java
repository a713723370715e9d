package org.cylscatter.solver.radiation;

import java.util.List;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.solver.harmonic.Moments;
import org.cylscatter.solver.harmonic.Orders;

/** A body's ends as panels and rings, for the points that are near. Immutable. */
final class EndRings {
    /** A cap's rings, which are summed with one number of samples. */
    record Disc(int structure, List<Ring> rings, int order) {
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
        discs = ends.caps(poll).stream()
                .map(cap -> new Disc(
                        cap.structure(),
                        cap.rings().stream()
                                .map(ring -> ring(cap.z(), ring, tolerance))
                                .toList(),
                        cap.rings().get(0).around().length() / 2))
                .toList();
    }

    private static Ring ring(double z, Ends.CapRing ring, double tolerance) {
        Moments moments = new Moments(new ComplexArray(ring.around().length()), ring.around());
        return new Ring(z, ring.radius(), Orders.forSize(ring.radius(), tolerance / 3), ring.outward(), moments);
    }

    List<Panel> panels() {
        return panels;
    }

    List<Disc> discs() {
        return discs;
    }
}
