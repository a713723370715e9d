package org.cylscatter.earth.internal.smooth;

import org.cylscatter.api.Complex;

/** Exponentials by tables and a short series, to 1e-11: several times as fast as the JDK's. */
final class Exponential {
    private static final int STEP_BITS = 8;

    /** The steps to a turn in the table of phasors, and to a doubling in that of sizes. */
    private static final int STEPS = 1 << STEP_BITS;

    /** Adding this rounds a number to a whole one, which is then in the lowest bits: quicker than a conversion. */
    private static final double ROUNDER = 0x1.8p52;

    private static final long ROUNDER_BITS = Double.doubleToRawLongBits(ROUNDER);
    private static final double SIZE_STEP = Math.log(2) / STEPS;
    private static final double TURN_STEP = 2 * Math.PI / STEPS;
    private static final double[] COSINES = new double[STEPS];
    private static final double[] SINES = new double[STEPS];
    private static final double[] SIZES = new double[STEPS];

    static {
        for (int i = 0; i < STEPS; i++) {
            COSINES[i] = Math.cos(i * TURN_STEP);
            SINES[i] = Math.sin(i * TURN_STEP);
            SIZES[i] = Math.exp(i * SIZE_STEP);
        }
    }

    private Exponential() {}

    /** The number with a modulus and a phase (rad). */
    static Complex polar(double modulus, double phase) {
        double rounded = phase * (1 / TURN_STEP) + ROUNDER;
        double rest = phase - (rounded - ROUNDER) * TURN_STEP;
        int turn = (int) Double.doubleToRawLongBits(rounded) & (STEPS - 1);
        double cosine = modulus * (1 - rest * rest * (0.5 - rest * rest * (1.0 / 24)));
        double sine = modulus * rest * (1 - rest * rest * (1.0 / 6));
        return new Complex(cosine * COSINES[turn] - sine * SINES[turn], cosine * SINES[turn] + sine * COSINES[turn]);
    }

    /** The whole power of two in exp(nepers). */
    static int doublings(double nepers) {
        return (int) ((Double.doubleToRawLongBits(nepers * (1 / SIZE_STEP) + ROUNDER) - ROUNDER_BITS) >> STEP_BITS);
    }

    /** exp(nepers) over 2 to that power. */
    static double fraction(double nepers) {
        double rounded = nepers * (1 / SIZE_STEP) + ROUNDER;
        double rest = nepers - (rounded - ROUNDER) * SIZE_STEP;
        return SIZES[(int) Double.doubleToRawLongBits(rounded) & (STEPS - 1)]
                * (1 + rest * (1 + rest * (0.5 + rest * (1.0 / 6))));
    }

    /** 2 to a whole power that a double can hold. */
    static double whole(int power) {
        return Double.longBitsToDouble((long) (power + Double.MAX_EXPONENT) << 52);
    }
}
