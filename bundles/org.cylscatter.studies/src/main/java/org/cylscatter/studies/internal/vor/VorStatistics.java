package org.cylscatter.studies.internal.vor;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Sums up the sizes of errors by length of path; on a path of no length each point counts alike. */
final class VorStatistics {
    private final double[] sizes;
    private final double[] weights;
    private final int[] rising;
    private final boolean even;
    private final double total;

    /** From an error for each point, NaN where there is none. At least one point must have one. */
    VorStatistics(VorPath path, double[] errors) {
        sizes = Arrays.stream(errors).map(Math::abs).toArray();
        rising = IntStream.range(0, sizes.length)
                .filter(i -> !Double.isNaN(errors[i]))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> Math.abs(errors[i])))
                .mapToInt(Integer::intValue)
                .toArray();
        double length = Arrays.stream(rising).mapToDouble(path::share).sum();
        even = length == 0;
        total = even ? rising.length : length;
        weights = path.each(i -> length == 0 ? 1 : path.share(i));
    }

    int peakPoint() {
        return rising[rising.length - 1];
    }

    double peak() {
        return sizes[peakPoint()];
    }

    /** The least size that this share of the path does not pass. */
    double quantile(double share) {
        double sum = 0;
        for (int point : rising) {
            sum += weights[point];
            if (sum >= share * total) {
                return sizes[point];
            }
        }
        return peak();
    }

    double rms() {
        return Math.sqrt(Arrays.stream(rising)
                        .mapToDouble(i -> weights[i] * sizes[i] * sizes[i])
                        .sum()
                / total);
    }

    /** That of one structure's error (rad). */
    double rms(VorSignals.Contribution contribution) {
        return Math.sqrt((even ? contribution.evenSquares : contribution.squares) / total);
    }

    double shareOver(double limit) {
        return Arrays.stream(rising)
                        .filter(i -> sizes[i] > limit)
                        .mapToDouble(i -> weights[i])
                        .sum()
                / total;
    }
}
