package org.cylscatter.earth.internal;

import org.cylscatter.api.Complex;

/** Sommerfeld's attenuation function 1 - j &radic;&pi; &rho; w(-&rho;), with w Faddeeva's function, to about 1e-9. */
final class Attenuation {
    /** From this |&rho;|&sup2; the asymptotic series reaches that. */
    private static final double FAR = 40;

    private static final int TERMS = 36;
    private static final double SCALE = Math.sqrt(TERMS / Math.sqrt(2));
    private static final double[] COEFFICIENTS = coefficients();

    private Attenuation() {}

    /** At a root of the numerical distance in the lower half plane, where every soil puts it. */
    static Complex at(Complex root) {
        if (Complexes.square(root) < FAR) {
            return Complex.ONE.minus(
                    new Complex(0, Math.sqrt(Math.PI)).times(root).times(faddeeva(root.times(-1))));
        }
        Complex ratio = Complexes.over(new Complex(0.5, 0), root.times(root));
        double least = 1e-20 * Complexes.square(ratio);
        double re = -ratio.re();
        double im = -ratio.im();
        double sumRe = re;
        double sumIm = im;
        for (int odd = 3; re * re + im * im > least; odd += 2) {
            double next = odd * (re * ratio.re() - im * ratio.im());
            im = odd * (re * ratio.im() + im * ratio.re());
            re = next;
            sumRe += re;
            sumIm += im;
        }
        return new Complex(sumRe, sumIm);
    }

    /** Weideman's rational series, in powers of (L + jz) / (L - jz), for the upper half plane. */
    private static Complex faddeeva(Complex z) {
        Complex inverse = Complexes.over(Complex.ONE, new Complex(SCALE + z.im(), -z.re()));
        Complex mapped = new Complex(SCALE - z.im(), z.re()).times(inverse);
        double re = 0;
        double im = 0;
        for (int n = TERMS - 1; n >= 0; n--) {
            double next = re * mapped.re() - im * mapped.im() + COEFFICIENTS[n];
            im = re * mapped.im() + im * mapped.re();
            re = next;
        }
        return new Complex(2 * re, 2 * im)
                .times(inverse)
                .plus(new Complex(1 / Math.sqrt(Math.PI), 0))
                .times(inverse);
    }

    /** The Fourier coefficients of (L&sup2; + t&sup2;) exp(-t&sup2;), with t = L tan(&theta; / 2), from the first. */
    private static double[] coefficients() {
        int half = 2 * TERMS;
        double[] coefficients = new double[TERMS];
        for (int i = 1 - half; i < half; i++) {
            double angle = Math.PI * i / half;
            double t = SCALE * Math.tan(angle / 2);
            double value = Math.exp(-t * t) * (SCALE * SCALE + t * t) / (2 * half);
            for (int n = 0; n < TERMS; n++) {
                coefficients[n] += value * Math.cos((n + 1) * angle);
            }
        }
        return coefficients;
    }
}
