package org.cylscatter.studies.internal.compare;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cylscatter.api.Points;
import org.cylscatter.studies.Chart;
import org.cylscatter.studies.Raster;

/** Points that turn out to be an even grid along two of the axes, row by row. */
final class PointGrid {
    private static final List<String> LABELS = List.of("East, x (m)", "North, y (m)", "Height, z (m)");

    private final int fast;
    private final int slow;
    private final double[] columns;
    private final double[] rows;

    private PointGrid(int fast, int slow, double[] columns, double[] rows) {
        this.fast = fast;
        this.slow = slow;
        this.columns = columns;
        this.rows = rows;
    }

    /** The grid of some points, if they are one whose first axis changes fastest. */
    static Optional<PointGrid> of(Points points) {
        List<double[]> axes = Stream.<IntToDoubleFunction>of(points::x, points::y, points::z)
                .map(axis -> IntStream.range(0, points.size()).mapToDouble(axis).toArray())
                .toList();
        int[] varying = IntStream.range(0, 3)
                .filter(axis -> Arrays.stream(axes.get(axis)).anyMatch(value -> value != axes.get(axis)[0]))
                .toArray();
        if (varying.length != 2) {
            return Optional.empty();
        }
        double[] across = axes.get(varying[0]);
        double[] up = axes.get(varying[1]);
        int width = (int) Arrays.stream(up).takeWhile(value -> value == up[0]).count();
        if (width < 2
                || up.length % width != 0
                || !isEven(across, across[1], i -> i % width)
                || !isEven(up, up[width], i -> i / width)) {
            return Optional.empty();
        }
        double[] rows = IntStream.range(0, up.length / width)
                .mapToDouble(row -> up[row * width])
                .toArray();
        return Optional.of(new PointGrid(varying[0], varying[1], Arrays.copyOf(across, width), rows));
    }

    private static boolean isEven(double[] values, double second, IntUnaryOperator steps) {
        double step = second - values[0];
        return IntStream.range(0, values.length)
                .allMatch(i -> Math.abs(values[i] - values[0] - steps.applyAsInt(i) * step) < 1e-3 * Math.abs(step));
    }

    /** A map of one value for each point. */
    Chart map(String title, String label, double[] values, double least, double most) {
        return Chart.of(
                        slow == 1 ? Chart.Layout.PLAN : Chart.Layout.CARTESIAN,
                        title,
                        LABELS.get(fast),
                        LABELS.get(slow))
                .withRaster(Raster.sequential(label, columns, rows, values, least, most));
    }
}
