package org.cylscatter.solver.harmonic;

import java.util.Arrays;
import org.cylscatter.api.Complex;
import org.cylscatter.numerics.ComplexArray;

/** Bessel and Hankel functions of all orders, for an argument in the fourth quadrant. */
public final class ComplexBessel {
    private static final double HUGE = 1e100;
    private static final double EULER = 0.5772156649015329;

    private ComplexBessel() {}

    /** Fills J_n(x) from n = 0 up, by Miller's recurrence and the sum exp(jx) = J_0 + 2 Σ jⁿ J_n (DLMF 10.12.1). */
    public static void firstKind(Complex x, ComplexArray orders) {
        double size = x.abs();
        int top = orders.length() - 1;
        double stepRe = 2 * x.re() / (size * size);
        double stepIm = -2 * x.im() / (size * size);
        double re = 1;
        double im = 0;
        double aboveRe = 0;
        double aboveIm = 0;
        // By Horner's rule, the sum of j^(i - n) J_i over i from n up.
        double sumRe = 0;
        double sumIm = 0;
        orders.clear();
        for (int n = (int) (Math.max(top, size) + 12 + 4 * Math.sqrt(size)); n >= 0; n--) {
            double turned = re - sumIm;
            sumIm = im + sumRe;
            sumRe = turned;
            if (n <= top) {
                orders.set(n, re, im);
            }
            double belowRe = n * (stepRe * re - stepIm * im) - aboveRe;
            double belowIm = n * (stepRe * im + stepIm * re) - aboveIm;
            double shrink = Math.abs(belowRe) + Math.abs(belowIm) > HUGE ? 1 / HUGE : 1;
            aboveRe = shrink * re;
            aboveIm = shrink * im;
            re = shrink * belowRe;
            im = shrink * belowIm;
            if (shrink < 1) {
                sumRe *= shrink;
                sumIm *= shrink;
                orders.scale(shrink);
            }
        }
        Complex factor = Complex.polar(Math.exp(-x.im()), x.re())
                .dividedBy(new Complex(2 * sumRe - orders.re[0], 2 * sumIm - orders.im[0]));
        for (int n = 0; n <= top; n++) {
            orders.multiply(n, factor.re(), factor.im());
        }
    }

    /** H_n(x) of the second kind for n from 0 to {@code top}, which is at least 1, by the upward recurrence. */
    public static Complex[] hankel(Complex x, int top) {
        Complex inverse = Complex.ONE.dividedBy(x);
        Complex[] orders = Arrays.copyOf(scaledHankel(x), top + 1);
        Complex wave = Complex.polar(Math.exp(x.im()), -x.re());
        orders[0] = orders[0].times(wave);
        orders[1] = orders[1].times(wave);
        for (int n = 1; n < top; n++) {
            orders[n + 1] = orders[n].times(inverse).times(2.0 * n).minus(orders[n - 1]);
        }
        return orders;
    }

    /** H_n'(x) / H_n(x) for n from 0 to {@code top}. Only ratios recur, so nothing overflows. */
    public static Complex[] hankelSlopes(Complex x, int top) {
        return hankelSlopes(x, scaledHankel(x), top);
    }

    /** The same from {@link #scaledHankel}. */
    static Complex[] hankelSlopes(Complex x, Complex[] seeds, int top) {
        Complex inverse = Complex.ONE.dividedBy(x);
        Complex ratio = seeds[1].dividedBy(seeds[0]);
        Complex[] slopes = new Complex[top + 1];
        for (int n = 0; n <= top; n++) {
            slopes[n] = inverse.times(n).minus(ratio);
            ratio = inverse.times(2.0 * (n + 1)).minus(Matrix2.reciprocal(ratio));
        }
        return slopes;
    }

    /** J_n'(x) / J_n(x) for n from 0 to {@code top}, by the continued fraction of J_(n+1) / J_n. */
    static Complex[] firstKindSlopes(Complex x, int top) {
        double size = x.abs();
        double start = Math.max(top, size) + 8 * Math.cbrt(size) + 16;
        if (x.im() < 0) {
            // Under a loss, the recurrence forgets its start even where the orders oscillate.
            start = Math.min(start, Math.sqrt((double) top * top - 50 * size * size / x.im()) + 16);
        }
        Complex inverse = Complex.ONE.dividedBy(x);
        Complex[] slopes = new Complex[top + 1];
        double re = 0;
        double im = 0;
        for (int n = (int) start; n >= 0; n--) {
            if (n <= top) {
                slopes[n] = new Complex(n * inverse.re() - re, n * inverse.im() - im);
            }
            double belowRe = 2.0 * n * inverse.re() - re;
            double belowIm = 2.0 * n * inverse.im() - im;
            // On a zero of J_n, a value next to it serves as well.
            belowRe = belowRe == 0 && belowIm == 0 ? 1e-16 : belowRe;
            double over = 1 / (belowRe * belowRe + belowIm * belowIm);
            re = belowRe * over;
            im = -belowIm * over;
        }
        return slopes;
    }

    /**
     * exp(jx) H_0(x) and exp(jx) H_1(x): Hankel's integrals over exp(-t²) t^2n (1 - jt² / 2x)^(n - ½) by the trapezoid
     * rule.
     */
    static Complex[] scaledHankel(Complex x) {
        if (x.abs() < 2) {
            return bySeries(x);
        }
        Complex inverse = Complex.ONE.dividedBy(x);
        // The branch points lie at least √|x| off the real axis.
        double step = Math.min(0.5, Math.sqrt(x.abs()) / 4);
        Complex zeroth = new Complex(0.5, 0);
        Complex first = Complex.ZERO;
        for (double t = step; t < 5.8; t += step) {
            double half = t * t / 2;
            Complex root = sqrt(new Complex(1 + half * inverse.im(), -half * inverse.re()));
            double weight = Math.exp(-t * t);
            zeroth = zeroth.plus(new Complex(weight, 0).dividedBy(root));
            first = first.plus(root.times(2 * t * t * weight));
        }
        Complex common = sqrt(inverse).times(Complex.polar(Math.sqrt(8) * step / Math.PI, Math.PI / 4));
        return new Complex[] {common.times(zeroth), common.times(first).times(new Complex(0, 1))};
    }

    /** The same by the power series (DLMF 10.8.1), for a small argument. */
    private static Complex[] bySeries(Complex x) {
        Complex ratio = x.times(x).times(-0.25);
        // 1 - 2j / π (ln(x / 2) + γ)
        Complex lead = new Complex(1 + 2 / Math.PI * x.phase(), -2 / Math.PI * (Math.log(x.abs() / 2) + EULER));
        Complex term = Complex.ONE;
        Complex zeroth = Complex.ZERO;
        Complex first = Complex.ZERO;
        double harmonic = 0;
        for (int k = 0; Math.abs(term.re()) + Math.abs(term.im()) > 1e-18; k++) {
            double next = harmonic + 1.0 / (k + 1);
            zeroth = zeroth.plus(term.times(lead.plus(new Complex(0, 2 / Math.PI * harmonic))));
            first = first.plus(term.times(lead.plus(new Complex(0, (harmonic + next) / Math.PI)))
                    .times(0.5 / (k + 1)));
            term = term.times(ratio).times(1.0 / ((k + 1) * (k + 1)));
            harmonic = next;
        }
        Complex wave = Complex.polar(Math.exp(-x.im()), x.re());
        return new Complex[] {
            zeroth.times(wave),
            first.times(x).plus(new Complex(0, 2 / Math.PI).dividedBy(x)).times(wave)
        };
    }

    /** The principal root of a number in the right half plane. */
    static Complex sqrt(Complex z) {
        double re = Math.sqrt((Math.sqrt(z.re() * z.re() + z.im() * z.im()) + z.re()) / 2);
        return new Complex(re, z.im() / (2 * re));
    }
}
