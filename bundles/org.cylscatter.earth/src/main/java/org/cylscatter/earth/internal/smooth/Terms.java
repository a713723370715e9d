package org.cylscatter.earth.internal.smooth;

import org.cylscatter.api.Complex;

/**
 * One factor of each term of a sum. Each has its own power of two, since the factors overflow where their product does
 * not. Immutable once filled.
 */
final class Terms {
    /** A product under this power of two is left out, before it becomes slow to compute with. */
    private static final int LEAST = -900;

    /** The steps to a turn in the table of phasors, and to a doubling in that of sizes. */
    private static final int STEPS = 256;

    private static final double[] COSINES = new double[STEPS];
    private static final double[] SINES = new double[STEPS];
    private static final double[] SIZES = new double[STEPS];
    private static final double TURN_STEP = 2 * Math.PI / STEPS;
    private static final double SIZE_STEP = Math.log(2) / STEPS;

    static {
        for (int i = 0; i < STEPS; i++) {
            COSINES[i] = Math.cos(i * TURN_STEP);
            SINES[i] = Math.sin(i * TURN_STEP);
            SIZES[i] = Math.exp(i * SIZE_STEP);
        }
    }

    private final double[] re;
    private final double[] im;
    private final int[] powers;

    Terms(int count) {
        re = new double[count];
        im = new double[count];
        powers = new int[count];
    }

    /** exp(-jxt) for the first of some t. */
    static Terms waves(Complex[] t, int count, double x) {
        Terms waves = new Terms(count);
        for (int i = 0; i < count; i++) {
            waves.setExp(i, x * t[i].im(), -x * t[i].re());
        }
        return waves;
    }

    /** Sets one to value exp(exponent). */
    void set(int index, Complex value, Complex exponent) {
        setExp(index, exponent.re(), exponent.im());
        double real = re[index] * value.re() - im[index] * value.im();
        im[index] = re[index] * value.im() + im[index] * value.re();
        re[index] = real;
    }

    /** By the tables and a short series, to 1e-11: several times as fast as an exponential, a sine and a cosine. */
    private void setExp(int index, double nepers, double phase) {
        double sizeSteps = Math.rint(nepers * (1 / SIZE_STEP));
        double turnSteps = Math.rint(phase * (1 / TURN_STEP));
        double a = nepers - sizeSteps * SIZE_STEP;
        double b = phase - turnSteps * TURN_STEP;
        long size = (long) sizeSteps;
        int turn = (int) ((long) turnSteps & (STEPS - 1));
        double modulus = SIZES[(int) (size & (STEPS - 1))] * (1 + a * (1 + a * (0.5 + a * (1.0 / 6))));
        double cosine = modulus * (1 - b * b * (0.5 - b * b * (1.0 / 24)));
        double sine = modulus * b * (1 - b * b * (1.0 / 6));
        re[index] = cosine * COSINES[turn] - sine * SINES[turn];
        im[index] = cosine * SINES[turn] + sine * COSINES[turn];
        powers[index] = (int) Math.floorDiv(size, STEPS);
    }

    int count() {
        return powers.length;
    }

    /** The sum of the first products of these with two others. */
    Complex sum(Terms a, Terms b, int count) {
        double sumRe = 0;
        double sumIm = 0;
        for (int i = 0; i < count; i++) {
            int power = powers[i] + a.powers[i] + b.powers[i];
            if (power > LEAST) {
                double scale = Double.longBitsToDouble((long) (power + Double.MAX_EXPONENT) << 52);
                double pairRe = scale * (a.re[i] * b.re[i] - a.im[i] * b.im[i]);
                double pairIm = scale * (a.re[i] * b.im[i] + a.im[i] * b.re[i]);
                sumRe += pairRe * re[i] - pairIm * im[i];
                sumIm += pairRe * im[i] + pairIm * re[i];
            }
        }
        return new Complex(sumRe, sumIm);
    }
}
