package org.cylscatter.earth.internal.march;

/**
 * exp(j phase) to 1e-10, from the series for the sine of a quarter of the angle. With no table and in short loops, the
 * compiler vectorises it.
 */
final class Phasors {
    /** Adding this rounds a double to a whole number. */
    private static final double ROUNDER = 0x1.8p52;

    private Phasors() {}

    /** result[i] = size[i] exp(j phase[i]), for i below a count. It spoils the phases. */
    static void fill(double[] size, double[] phase, Row result, int count) {
        quarterSines(phase, count);
        double[] re = result.re;
        double[] im = result.im;
        for (int i = 0; i < count; i++) {
            double sin = phase[i];
            double rest = 1 - sin * sin;
            im[i] = size[i] * (sin * (8 * rest - 4)) * Math.sqrt(rest);
        }
        for (int i = 0; i < count; i++) {
            double square = phase[i] * phase[i];
            re[i] = size[i] * (1 - 8 * square * (1 - square));
        }
    }

    private static void quarterSines(double[] phase, int count) {
        for (int i = 0; i < count; i++) {
            double turns = phase[i] * (0.5 / Math.PI);
            double x = (turns - (turns + ROUNDER - ROUNDER)) * (Math.PI / 2);
            double s = x * x;
            double tail = 1.0 / 120 + s * (-1.0 / 5040 + s * (1.0 / 362_880 + s * (-1.0 / 39_916_800)));
            phase[i] = x * (1 + s * (-1.0 / 6 + s * tail));
        }
    }
}
