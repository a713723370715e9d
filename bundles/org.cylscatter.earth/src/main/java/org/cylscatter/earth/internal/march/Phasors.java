package org.cylscatter.earth.internal.march;

/** exp(j phase) from a table and a short series, to 1e-11 and several times as fast as the JDK's sine and cosine. */
final class Phasors {
    private static final int SIZE = 1024;
    private static final double SPACING = 2 * Math.PI / SIZE;

    /** Adding this rounds a double to a whole number, and leaves that number in its lowest bits. */
    private static final double ROUNDER = 0x1.8p52;

    private static final double[] COS = new double[SIZE];
    private static final double[] SIN = new double[SIZE];

    static {
        for (int i = 0; i < SIZE; i++) {
            COS[i] = Math.cos(i * SPACING);
            SIN[i] = Math.sin(i * SPACING);
        }
    }

    private Phasors() {}

    /** result[i] = size[i] exp(j phase[i]), for i below a count. */
    static void fill(double[] size, double[] phase, Row result, int count) {
        double[] re = result.re;
        double[] im = result.im;
        for (int i = 0; i < count; i++) {
            double shifted = phase[i] * (1 / SPACING) + ROUNDER;
            int entry = (int) Double.doubleToRawLongBits(shifted) & (SIZE - 1);
            double rest = phase[i] - (shifted - ROUNDER) * SPACING;
            double square = rest * rest;
            double cos = size[i] * (1 - 0.5 * square);
            double sin = size[i] * rest * (1 - square * (1.0 / 6));
            re[i] = COS[entry] * cos - SIN[entry] * sin;
            im[i] = SIN[entry] * cos + COS[entry] * sin;
        }
    }
}
