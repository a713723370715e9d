package org.cylscatter.earth.internal.smooth;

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
        Complex even = new Complex(AT_ZERO, 0);
        Complex odd = z.times(SLOPE_AT_ZERO);
        Complex value = even.plus(odd);
        Complex slope = new Complex(SLOPE_AT_ZERO, 0);
        for (int n = 3; Complexes.square(even) + Complexes.square(odd) > 1e-34; n += 3) {
            Complex evenSlope = even.times(square).times(1.0 / (n - 1));
            Complex oddSlope = odd.times(square).times(1.0 / n);
            even = evenSlope.times(z).times(1.0 / n);
            odd = oddSlope.times(z).times(1.0 / (n + 1));
            value = value.plus(even).plus(odd);
            slope = slope.plus(evenSlope).plus(oddSlope);
        }
        return new Airy(value, slope, Complex.ZERO);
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
        for (int n = 1; n < 2 * FAR && re * re + im * im > 1e-22; n++) {
            double growth = (6 * n - 5) * (6 * n - 1) / (72.0 * n);
            double next = growth * (re * ratio.re() - im * ratio.im());
            im = growth * (re * ratio.im() + im * ratio.re());
            re = next;
            double ofSlope = (6.0 * n + 1) / (1 - 6 * n);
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
