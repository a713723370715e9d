package org.cylscatter.solver.harmonic;

import org.cylscatter.api.Complex;

/**
 * A complex matrix that acts on the two modes.
 *
 * @param ee from E to E
 * @param eh from H to E
 * @param he from E to H
 * @param hh from H to H
 */
record Matrix2(Complex ee, Complex eh, Complex he, Complex hh) {
    static Matrix2 diagonal(Complex e, Complex h) {
        return new Matrix2(e, Complex.ZERO, Complex.ZERO, h);
    }

    /** 1 / z, for a z whose square neither overflows nor underflows. */
    static Complex reciprocal(Complex z) {
        double inverse = 1 / (z.re() * z.re() + z.im() * z.im());
        return new Complex(z.re() * inverse, -z.im() * inverse);
    }

    /** This matrix times a factor, plus a multiple of the identity. */
    Matrix2 affine(Complex factor, Complex shift) {
        return new Matrix2(
                ee.times(factor).plus(shift),
                eh.times(factor),
                he.times(factor),
                hh.times(factor).plus(shift));
    }

    /** The inverse of this matrix times another. */
    Matrix2 solve(Matrix2 right) {
        Complex inverse = reciprocal(ee.times(hh).minus(eh.times(he)));
        return new Matrix2(
                hh.times(right.ee).minus(eh.times(right.he)).times(inverse),
                hh.times(right.eh).minus(eh.times(right.hh)).times(inverse),
                ee.times(right.he).minus(he.times(right.ee)).times(inverse),
                ee.times(right.hh).minus(he.times(right.eh)).times(inverse));
    }
}
