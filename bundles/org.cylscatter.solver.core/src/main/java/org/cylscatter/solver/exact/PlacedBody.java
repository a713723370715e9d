package org.cylscatter.solver.exact;

import java.util.Comparator;
import org.cylscatter.solver.body.Body;

/**
 * A body at its place.
 *
 * @param body the body
 * @param outline its panels
 * @param datum the z from which the outline's heights count
 */
public record PlacedBody(Body body, Outline outline, double datum) {
    /** The structure that a panel belongs to. */
    public int structure(Line panel) {
        double z = datum + panel.z(0.5);
        return body.segments().stream()
                .min(Comparator.comparingDouble(segment -> Math.max(segment.bottom() - z, z - segment.top())))
                .orElseThrow()
                .structure();
    }

    /** The least distance from its footprint to another's. */
    double gapTo(PlacedBody other) {
        return body.distanceTo(other.body) - body.maxRadius() - other.body.maxRadius();
    }
}
