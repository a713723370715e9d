package org.cylscatter.earth.internal.smooth;

import org.cylscatter.api.Complex;
import org.cylscatter.earth.internal.Complexes;

/**
 * Fock's integral beyond the horizon, as its creeping waves: -2j &radic;&pi; &Sigma; exp(-jxt) g(y1) g(y2) / (t
 * &alpha;&sup2; - &beta;&sup2;), over the roots t of the boundary's condition, with g their height gains.
 */
final class Residues {
    /** From this &xi; the terms that are kept reach 1e-5. */
    static final double LEAST_DEPTH = 0.25;

    private static final int COUNT = 100;

    /** The nepers by which the last term that is summed has decayed more than the first. */
    private static final double DECAY = 13;

    private static final int STEPS = 12;

    private final Boundary boundary;
    private final Complex[] roots = new Complex[COUNT];

    /** Each root's factor, of which each end carries one: the square root of its weight, and that over w there. */
    private final Complex[] weights = new Complex[COUNT];

    private final Airy[] onGround = new Airy[COUNT];

    Residues(Complex q) {
        boundary = Boundary.of(q);
        Complex alpha = boundary.alpha();
        Complex beta = boundary.beta();
        for (int i = 0; i < COUNT; i++) {
            roots[i] = polished(estimate(i, q));
            Complex norm = roots[i].times(alpha).times(alpha).minus(beta.times(beta));
            weights[i] = Complexes.sqrt(Complexes.over(new Complex(0, -2 * Math.sqrt(Math.PI)), norm));
            onGround[i] = Airy.rising(roots[i]);
        }
    }

    /**
     * Follows a root by dt/dq = 1 / (t - q&sup2;) from a zero of w', or in 1 / q from one of w, whichever is nearer. No
     * two roots meet on the way, since a soil's q lies between -135 and -45 degrees and they meet above -30.
     */
    private Complex estimate(int index, Complex q) {
        double hard = 3 * Math.PI / 8 * (4 * index + 1);
        double soft = 3 * Math.PI / 8 * (4 * index + 3);
        boolean fromHard = Complexes.square(q) < Math.cbrt(soft * soft);
        // DLMF 9.9.18 and 9.9.19.
        double size = fromHard
                ? Math.cbrt(hard * hard) * (1 - 7 / (48 * hard * hard))
                : Math.cbrt(soft * soft) * (1 + 5 / (48 * soft * soft));
        Complex t = Complex.polar(size, -Math.PI / 3);
        Complex step = (fromHard ? q : Complexes.over(Complex.ONE, q)).times(1.0 / STEPS);
        for (int i = 0; i < STEPS; i++) {
            Complex middle =
                    t.plus(drift(t, step.times(i), fromHard).times(step).times(0.5));
            t = t.plus(drift(middle, step.times(i + 0.5), fromHard).times(step));
        }
        return t;
    }

    private static Complex drift(Complex t, Complex at, boolean fromHard) {
        Complex square = at.times(at);
        return Complexes.over(Complex.ONE, fromHard ? t.minus(square) : Complex.ONE.minus(square.times(t)));
    }

    private Complex polished(Complex estimate) {
        Complex t = estimate;
        for (int i = 0; i < 5; i++) {
            Airy w = Airy.rising(t);
            t = t.minus(Complexes.over(
                    boundary.alpha().times(w.slope()).minus(boundary.beta().times(w.value())),
                    boundary.alpha()
                            .times(t)
                            .times(w.value())
                            .minus(boundary.beta().times(w.slope()))));
        }
        return t;
    }

    /** How many terms a depth &xi; needs. */
    int count(double depth) {
        double last = roots[0].im() - DECAY / depth;
        int count = 1;
        while (count < COUNT && roots[count].im() > last) {
            count++;
        }
        return count;
    }

    /** The first factors of an end times exp(-jxt). */
    Terms travelled(Terms end, double x, int count) {
        return end.travelled(roots, count, x);
    }

    /** The factors of either end. */
    Terms of(Height height) {
        Terms terms = new Terms(COUNT);
        for (int i = 0; i < COUNT; i++) {
            Complex shift = roots[i].times(new Complex(0, -height.shift()));
            if (height.y() < Height.LOW) {
                terms.set(i, weights[i].times(boundary.gain(roots[i], height.y())), shift);
            } else {
                Airy w = Airy.rising(roots[i].minus(new Complex(height.y(), 0)));
                Complex gain = Complexes.over(w.value(), boundary.isSoft() ? onGround[i].slope() : onGround[i].value());
                terms.set(i, weights[i].times(gain), shift.plus(w.exponent()).minus(onGround[i].exponent()));
            }
        }
        return terms;
    }
}
