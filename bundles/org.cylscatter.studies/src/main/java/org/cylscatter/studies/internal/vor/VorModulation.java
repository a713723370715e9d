package org.cylscatter.studies.internal.vor;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The beacon's modulation over one period of its 30 Hz tone, at any phase. Each row holds the samples of two periods,
 * and starts a fraction of a sample after the row before, so that a period at any phase is a run of two rows.
 */
final class VorModulation {
    /** In hertz. */
    static final double TONE = 30;

    static final double SUBCARRIER = 9960;

    /** Of both amplitude modulations. */
    static final double DEPTH = 0.3;

    /** The index of the subcarrier's frequency modulation. */
    static final double BETA = 16;

    /** The samples of a period. Two waves' subcarriers beat at up to 2β times the tone, which this takes four times. */
    static final int FRAME = 128;

    /** A straight line between two rows misses the subcarrier by 2e-5. */
    static final int ROWS = 64;

    /** The cosine of the tone's phase x. */
    static final double[][] COSINE = table(Math::cos);

    /** Its sine, over one period from x = 0. */
    static final double[] SINE = Arrays.copyOfRange(COSINE[0], 3 * FRAME / 4, 7 * FRAME / 4);

    /** The parts of exp(jβ sin x). */
    static final double[][] IN_PHASE = table(x -> Math.cos(BETA * Math.sin(x)));

    static final double[][] QUADRATURE = table(x -> Math.sin(BETA * Math.sin(x)));

    /**
     * Where a period starts in the tables.
     *
     * @param row the first of its two rows
     * @param column its first sample in them
     * @param share that of the second row
     */
    record Start(int row, int column, double share) {
        /** For a phase (rad). */
        static Start at(double phase) {
            double position = phase * (FRAME * ROWS / (2 * Math.PI));
            double whole = Math.floor(position);
            int index = (int) ((long) whole & (FRAME * ROWS - 1));
            return new Start(index % ROWS, index / ROWS, position - whole);
        }

        /** The two runs between which the period lies. */
        void copy(double[][] table, double[] first, double[] second) {
            System.arraycopy(table[row], column, first, 0, FRAME);
            System.arraycopy(table[row + 1], column, second, 0, FRAME);
        }

        /** One sample of the period. */
        double of(double[][] table, int n) {
            double first = table[row][column + n];
            return first + share * (table[row + 1][column + n] - first);
        }
    }

    private VorModulation() {}

    private static double[][] table(DoubleUnaryOperator function) {
        double[][] rows = new double[ROWS + 1][2 * FRAME];
        for (int row = 0; row <= ROWS; row++) {
            for (int n = 0; n < FRAME; n++) {
                rows[row][n] = function.applyAsDouble(2 * Math.PI * (n + (double) row / ROWS) / FRAME);
                rows[row][FRAME + n] = rows[row][n];
            }
        }
        return rows;
    }
}
