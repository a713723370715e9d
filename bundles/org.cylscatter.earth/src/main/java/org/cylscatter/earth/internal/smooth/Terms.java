package org.cylscatter.earth.internal.smooth;

import org.cylscatter.api.Complex;

/**
 * One factor of each term of a sum. A very large or small one has its own power of two, since the factors overflow
 * where their product does not. Immutable once filled.
 */
final class Terms {
    /** A product under this power of two is left out, before it becomes slow to compute with. */
    private static final int LEAST = -900;

    /** A power of two up to this goes into the number itself. */
    private static final int MODERATE = 150;

    private final double[] re;
    private final double[] im;
    private final int[] powers;

    /** How many of the first have no power, and so are quick to sum. */
    private int plain;

    Terms(int count) {
        re = new double[count];
        im = new double[count];
        powers = new int[count];
        plain = count;
    }

    /** The first of these, each times exp(-jxt) for its t. */
    Terms travelled(Complex[] t, int count, double x) {
        Terms waves = new Terms(count);
        for (int i = 0; i < count; i++) {
            waves.set(i, re[i], im[i], powers[i], x * t[i].im(), -x * t[i].re());
        }
        return waves;
    }

    /** Sets one to value exp(exponent). */
    void set(int index, Complex value, Complex exponent) {
        set(index, value.re(), value.im(), 0, exponent.re(), exponent.im());
    }

    private void set(int index, double real, double imaginary, int doublings, double nepers, double phase) {
        int power = doublings + Exponential.doublings(nepers);
        double modulus = Exponential.fraction(nepers);
        if (Math.abs(power) <= MODERATE) {
            modulus *= Exponential.whole(power);
        } else {
            powers[index] = power;
            plain = Math.min(plain, index);
        }
        Complex factor = Exponential.polar(modulus, phase);
        re[index] = real * factor.re() - imaginary * factor.im();
        im[index] = real * factor.im() + imaginary * factor.re();
    }

    int count() {
        return powers.length;
    }

    /** The sum of the first products of these with others. */
    Complex sum(Terms other, int count) {
        int quick = Math.min(count, Math.min(plain, other.plain));
        double sumRe = 0;
        double sumIm = 0;
        for (int i = 0; i < quick; i++) {
            sumRe += re[i] * other.re[i] - im[i] * other.im[i];
            sumIm += re[i] * other.im[i] + im[i] * other.re[i];
        }
        for (int i = quick; i < count; i++) {
            int power = powers[i] + other.powers[i];
            if (power > LEAST) {
                double scale = Exponential.whole(power);
                sumRe += scale * (re[i] * other.re[i] - im[i] * other.im[i]);
                sumIm += scale * (re[i] * other.im[i] + im[i] * other.re[i]);
            }
        }
        return new Complex(sumRe, sumIm);
    }
}
