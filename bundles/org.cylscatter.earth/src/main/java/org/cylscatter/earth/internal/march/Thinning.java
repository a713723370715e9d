package org.cylscatter.earth.internal.march;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Leaves out the stations of a profile that a wave would not miss. */
final class Thinning {
    private Thinning() {}

    /**
     * The indices of those that stay. Each piece is as long as it can be with all that it skips close to it.
     *
     * @param fixed which must stay
     * @param slack how far (m) the ground may move at a range (m)
     * @param longest the longest piece (m) that may skip a station
     */
    static int[] kept(double[] x, double[] z, boolean[] fixed, DoubleUnaryOperator slack, double longest) {
        int[] kept = new int[x.length];
        int count = 1;
        for (int from = 0; from < x.length - 1; from = kept[count++]) {
            double least = Double.NEGATIVE_INFINITY;
            double most = Double.POSITIVE_INFINITY;
            kept[count] = from + 1;
            for (int i = from + 1; i < x.length && least <= most && x[i] - x[from] <= longest; i++) {
                double slope = TautString.slope(x, z, from, i);
                if (slope >= least && slope <= most) {
                    kept[count] = i;
                }
                if (fixed[i]) {
                    break;
                }
                double play = slack.applyAsDouble(x[i]) / (x[i] - x[from]);
                least = Math.max(least, slope - play);
                most = Math.min(most, slope + play);
            }
        }
        return Arrays.copyOf(kept, count);
    }

    /**
     * The heights of those that stay, moved so that the pieces keep the ground's mean. A wave at a low angle feels that
     * mean, and chords alone would cut every crest and fill every hollow.
     */
    static double[] fitted(double[] x, double[] z, boolean[] fixed, int[] kept) {
        double[] areas = new double[kept.length + 1];
        for (int piece = 1; piece < kept.length; piece++) {
            int from = kept[piece - 1];
            double slope = TautString.slope(x, z, from, kept[piece]);
            for (int i = from + 1; i < kept[piece]; i++) {
                areas[piece] += (z[i] - z[from] - slope * (x[i] - x[from])) * (x[i + 1] - x[i - 1]) / 2;
            }
        }
        double[] heights = new double[kept.length];
        for (int i = 0; i < kept.length; i++) {
            heights[i] = z[kept[i]];
            if (!fixed[kept[i]]) {
                heights[i] += (areas[i] + areas[i + 1]) / (x[kept[i + 1]] - x[kept[i - 1]]);
            }
        }
        return heights;
    }
}
