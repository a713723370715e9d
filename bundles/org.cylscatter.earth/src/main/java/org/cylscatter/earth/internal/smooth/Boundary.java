package org.cylscatter.earth.internal.smooth;

import org.cylscatter.api.Complex;
import org.cylscatter.earth.internal.Complexes;

/** The condition w' = q w on the ground, as &alpha; w' = &beta; w with the larger of the two 1: q may be huge. */
record Boundary(Complex alpha, Complex beta) {
    static Boundary of(Complex q) {
        return Complexes.square(q) > 1
                ? new Boundary(Complexes.over(Complex.ONE, q), Complex.ONE)
                : new Boundary(Complex.ONE, q);
    }

    /** Whether |q| is over 1, so that the field nearly vanishes on the ground. */
    boolean isSoft() {
        return Complexes.square(alpha) < 1;
    }

    /** &alpha; f' / f - &beta;, for a solution's f' / f. */
    Complex mismatch(Complex rate) {
        return alpha.times(rate).minus(beta);
    }

    /**
     * The height gain: the solution of g'' = (t - y) g that starts from &alpha; with the slope -&beta;. Its power
     * series serves for y &radic;|t| up to a few.
     */
    Complex gain(Complex t, double y) {
        Complex before = Complex.ZERO;
        Complex last = alpha;
        Complex term = beta.times(-y);
        Complex sum = last.plus(term);
        double least = 1e-26 * (Complexes.square(last) + Complexes.square(term));
        for (int n = 2; Complexes.square(before) + Complexes.square(last) + Complexes.square(term) > least; n++) {
            Complex next = t.times(last).minus(before.times(y)).times(y * y / (n * (n - 1)));
            before = last;
            last = term;
            term = next;
            sum = sum.plus(next);
        }
        return sum;
    }
}
