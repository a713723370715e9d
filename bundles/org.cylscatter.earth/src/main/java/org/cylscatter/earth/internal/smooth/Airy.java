package org.cylscatter.earth.internal.smooth;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cylscatter.api.Complex;
import org.cylscatter.earth.internal.Complexes;

/**
 * A solution of f'' = t f at one point, to about 1e-8: f is value exp(exponent), and f' is slope exp(exponent), so that
 * neither overflows.
 */
record Airy(Complex value, Complex slope, Complex exponent) {
    /** exp(2&pi;j / 3). */
    static final Complex THIRD = new Complex(-0.5, Math.sqrt(0.75));

    private static final double AT_ZERO = 0.355_028_053_887_817_24;
    private static final double SLOPE_AT_ZERO = -0.258_819_403_792_806_8;

    /**
     * With &zeta; = 2 z^(3/2) / 3, the power series loses |&zeta;| + Re &zeta; nepers of its 36 by rounding, and the
     * asymptotic one holds 2 |&zeta;|. From this |&zeta;| the latter is the better where Ai is least.
     */
    private static final double FAR = 9.5;

    /**
     * The coefficients of the powers of t&sup3;: Ai is the first series plus t times the second, and Ai' t&sup2; times
     * the third plus the fourth.
     */
    private static final double[][] SERIES = series();

    /** In the asymptotic series: each term over the one before it, and that of the slope over that of the value. */
    private static final double[] GROWTH = terms(n -> (6 * n - 5) * (6 * n - 1) / (72.0 * n));

    private static final double[] OF_SLOPE = terms(n -> (6.0 * n + 1) / (1 - 6 * n));

    private static double[] terms(IntToDoubleFunction term) {
        return IntStream.range(0, (int) (2 * FAR)).mapToDouble(term).toArray();
    }

    /** Ai(t). */
    static Airy ai(Complex z) {
        double square = Complexes.square(z);
        if (square * Math.sqrt(square) < 2.25 * FAR * FAR) {
            return near(z);
        }
        if (z.re() > -0.5 * Math.sqrt(square)) {
            return far(z);
        }
        // Ai(z) + u Ai(uz) + u* Ai(u* z) = 0 for the third root of unity u (DLMF 9.2.12).
        Airy first = far(z.times(THIRD)).turned(THIRD).times(THIRD.times(-1));
        Complex back = THIRD.conjugate();
        Airy second = far(z.times(back)).turned(back).times(back.times(-1));
        return first.exponent.re() > second.exponent.re() ? first.plus(second) : second.plus(first);
    }

    /** Ai(t exp(-2&pi;j / 3)), the wave that climbs. Fock's w is 2 &radic;&pi; exp(-j&pi; / 6) times it. */
    static Airy rising(Complex t) {
        return ai(t.times(THIRD.conjugate())).turned(THIRD.conjugate());
    }

    /** Ai(t exp(2&pi;j / 3)), the wave that falls. */
    static Airy falling(Complex t) {
        return ai(t.times(THIRD)).turned(THIRD);
    }

    /** f' / f. */
    Complex rate() {
        return Complexes.over(slope, value);
    }

    /** Its value over another's, which must not overflow. */
    Complex over(Airy other) {
        return Complexes.over(value, other.value).times(Complexes.exp(exponent.minus(other.exponent)));
    }

    private Airy turned(Complex turn) {
        return new Airy(value, slope.times(turn), exponent);
    }

    private Airy times(Complex factor) {
        return new Airy(value.times(factor), slope.times(factor), exponent);
    }

    private Airy plus(Airy smaller) {
        Complex scale = Complexes.exp(smaller.exponent.minus(exponent));
        return new Airy(value.plus(smaller.value.times(scale)), slope.plus(smaller.slope.times(scale)), exponent);
    }

    /** DLMF 9.4.1 and 9.4.2. */
    private static Airy near(Complex z) {
        Complex square = z.times(z);
        Complex cube = square.times(z);
        double size = Math.sqrt(Complexes.square(cube));
        int count = 1;
        for (double power = size; power * SERIES[0][count] > 1e-18; power *= size) {
            count++;
        }
        return new Airy(
                polynomial(SERIES[0], count, cube).plus(z.times(polynomial(SERIES[1], count, cube))),
                square.times(polynomial(SERIES[2], count, cube)).plus(polynomial(SERIES[3], count, cube)),
                Complex.ZERO);
    }

    /** By Horner's rule, up to a degree. */
    private static Complex polynomial(double[] coefficients, int degree, Complex z) {
        double re = coefficients[degree];
        double im = 0;
        for (int n = degree - 1; n >= 0; n--) {
            double next = re * z.re() - im * z.im() + coefficients[n];
            im = re * z.im() + im * z.re();
            re = next;
        }
        return new Complex(re, im);
    }

    private static double[][] series() {
        double[][] series = new double[4][40];
        double even = AT_ZERO;
        double odd = SLOPE_AT_ZERO;
        for (int k = 0; k < series[0].length; k++) {
            series[0][k] = even;
            series[1][k] = odd;
            series[2][k] = even / (3 * k + 2);
            series[3][k] = odd * (3 * k + 1);
            even /= (3 * k + 2) * (3 * k + 3);
            odd /= (3 * k + 3) * (3 * k + 4);
        }
        return series;
    }

    /** DLMF 9.7.5 and 9.7.6, within 120 degrees of the positive axis. */
    private static Airy far(Complex z) {
        Complex root = Complexes.sqrt(z);
        Complex exponent = z.times(root).times(-2.0 / 3);
        Complex ratio = Complexes.over(Complex.ONE, exponent);
        double re = 1;
        double im = 0;
        double valueRe = 1;
        double valueIm = 0;
        double slopeRe = 1;
        double slopeIm = 0;
        for (int n = 1; n < GROWTH.length && re * re + im * im > 1e-22; n++) {
            double growth = GROWTH[n];
            double next = growth * (re * ratio.re() - im * ratio.im());
            im = growth * (re * ratio.im() + im * ratio.re());
            re = next;
            double ofSlope = OF_SLOPE[n];
            valueRe += re;
            valueIm += im;
            slopeRe += ofSlope * re;
            slopeIm += ofSlope * im;
        }
        Complex quarter = Complexes.sqrt(root);
        double scale = 0.5 / Math.sqrt(Math.PI);
        return new Airy(
                Complexes.over(new Complex(scale * valueRe, scale * valueIm), quarter),
                new Complex(-scale * slopeRe, -scale * slopeIm).times(quarter),
                exponent);
    }
}
