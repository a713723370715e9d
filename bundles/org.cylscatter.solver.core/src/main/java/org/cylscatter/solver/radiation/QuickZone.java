package org.cylscatter.solver.radiation;

import org.cylscatter.numerics.RingSeries;

/**
 * Where some rings may be summed as a {@link RingSeries}.
 *
 * @param distance the least from any of them
 * @param near that within which the series needs all its sums
 * @param tangent that of the least angle to the axis
 */
record QuickZone(double distance, double near, double tangent) {
    static final QuickZone NOWHERE = new QuickZone(Double.POSITIVE_INFINITY, 0, 0);

    /** That of rings of one order, whose radii lie within a range. */
    static QuickZone of(double thinnest, double thickest, int order, double tolerance) {
        double sine = RingSeries.leastArgument(order) / thinnest;
        return new QuickZone(
                RingSeries.leastDistance(thickest, tolerance),
                RingSeries.nearDistance(thickest, tolerance),
                sine < 1 ? sine / Math.sqrt(1 - sine * sine) : Double.POSITIVE_INFINITY);
    }

    /** Where both hold. */
    QuickZone and(QuickZone other) {
        return new QuickZone(
                Math.max(distance, other.distance), Math.max(near, other.near), Math.max(tangent, other.tangent));
    }

    /** Whether it holds a point at a gap from the rings, rho from the axis, and at most a rise above or below any. */
    boolean holds(double gap, double rho, double rise) {
        return gap >= distance && rho > tangent * rise;
    }

    /** The samples that stand for the series at such a gap. */
    int samples(double gap) {
        return gap < near ? Quadratures.QUICK_NEAR : Quadratures.QUICK_FAR;
    }
}
