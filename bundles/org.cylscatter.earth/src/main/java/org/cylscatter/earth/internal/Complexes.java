package org.cylscatter.earth.internal;

import org.cylscatter.api.Complex;

/** Functions of complex numbers whose squares do not overflow, which spares them the cost of a safe modulus. */
public final class Complexes {
    private Complexes() {}

    /** The square of the modulus. */
    public static double square(Complex z) {
        return z.re() * z.re() + z.im() * z.im();
    }

    /** The quotient. */
    public static Complex over(Complex a, Complex b) {
        return a.times(b.conjugate()).times(1 / square(b));
    }

    /** The square root whose real part is not negative. */
    public static Complex sqrt(Complex z) {
        double large = Math.sqrt((Math.sqrt(square(z)) + Math.abs(z.re())) / 2);
        double small = large == 0 ? 0 : z.im() / (2 * large);
        return new Complex(z.re() >= 0 ? large : Math.abs(small), z.re() >= 0 ? small : Math.copySign(large, z.im()));
    }

    /** The exponential. */
    public static Complex exp(Complex z) {
        return Complex.polar(Math.exp(z.re()), z.im());
    }
}
