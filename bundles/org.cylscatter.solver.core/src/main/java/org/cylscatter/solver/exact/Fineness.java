package org.cylscatter.solver.exact;

import org.cylscatter.solver.harmonic.Orders;

/**
 * How finely everything is resolved for a tolerance.
 *
 * @param tolerance the error aimed at
 * @param degree of the polynomials on the longest panels
 * @param rimLevels how often panels shrink fourfold towards a rim
 */
public record Fineness(double tolerance, int degree, int rimLevels) {
    /** The longest panel: nine tenths of a wavelength. */
    public static final double PANEL = 1.8 * Math.PI;

    /** The fineness for a tolerance. */
    public static Fineness of(double tolerance) {
        double decades = -Math.log10(tolerance) - 1e-9;
        return new Fineness(
                tolerance, Math.max(4, 2 + (int) Math.ceil(decades)), Math.max(1, (int) Math.ceil(decades) - 1));
    }

    /** The nepers by which a term must have decayed to be left out. */
    public double nepers() {
        return 5 - Math.log(tolerance);
    }

    /** The highest mode of a body of this radius. Both its excitation and its radiation fall off past the radius. */
    public int modes(double radius) {
        return Math.max(2, Orders.forSize(radius, Math.min(0.1, 3 * tolerance)));
    }
}
