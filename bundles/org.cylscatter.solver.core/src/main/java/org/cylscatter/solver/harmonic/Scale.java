package org.cylscatter.solver.harmonic;

import org.cylscatter.numerics.BesselTable;

/** The moduli |H_n(x)| by which a body's harmonics are scaled, x being kρ times its largest radius. Immutable. */
public final class Scale {
    private final double x;
    private final BesselTable bessel;
    private final double[] mantissa;
    private final double[] inverse;

    /** The scale of the orders up to {@code order}. */
    public Scale(double x, int order) {
        this.x = x;
        bessel = new BesselTable(x, order);
        mantissa = new double[order + 1];
        inverse = new double[order + 1];
        for (int n = 0; n <= order; n++) {
            mantissa[n] = Math.sqrt(bessel.hankelRe(n) * bessel.hankelRe(n) + bessel.y(n) * bessel.y(n));
            inverse[n] = Math.scalb(1 / mantissa[n], -bessel.exponent(n));
        }
    }

    /** The highest order, N. */
    public int order() {
        return mantissa.length - 1;
    }

    /** The number of harmonics, 2N + 1. */
    public int size() {
        return 2 * mantissa.length - 1;
    }

    /** 1 / |H_n(x)| for n of either sign, which may underflow to zero. */
    public double inverse(int n) {
        return inverse[Math.abs(n)];
    }

    /** The argument. */
    public double x() {
        return x;
    }

    BesselTable bessel() {
        return bessel;
    }

    /** |H_n(x)| is this times 2 to the {@link #exponent}. */
    public double mantissa(int n) {
        return mantissa[Math.abs(n)];
    }

    /** The binary exponent of |H_n(x)|. */
    public int exponent(int n) {
        return bessel.exponent(Math.abs(n));
    }
}
