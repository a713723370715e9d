package org.cylscatter.studies.internal.vor;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cylscatter.api.Vector3;
import org.cylscatter.studies.Chart;
import org.cylscatter.studies.Series;
import org.cylscatter.studies.Table;
import org.cylscatter.studies.internal.Units;

/**
 * The charts of a VOR study.
 *
 * @param path its main table
 * @param limit the user's (degrees)
 * @param conditions for the subtitles
 */
record VorCharts(Table path, OptionalDouble limit, String conditions) {
    /** The error over the radial on an orbit, over the distance on a radial, and else over the length flown. */
    Chart error(String title) {
        double[] radials = path.numbers("radial_deg");
        double[] distances = path.numbers("distance");
        String label = "Along the path (km)";
        double[] x = kilometres(path.numbers("along_path"));
        if (isConstant(distances, 1) && IntStream.range(1, x.length).allMatch(i -> radials[i] > radials[i - 1])) {
            label = "Radial (°)";
            x = radials;
        } else if (isConstant(radials, 1e-3) && !isConstant(distances, 1)) {
            label = "Distance from the beacon (km)";
            x = kilometres(distances);
        }
        double[] errors = path.numbers("error_deg");
        Chart chart = Chart.of(Chart.Layout.CARTESIAN, title, label, "Bearing error (°)")
                .withSubtitle(conditions)
                .withSeries(x.length == 1 ? Series.dots("Error", x, errors) : Series.line("Error", x, errors));
        double[] peaks = path.numbers("path_peak_deg");
        if (x.length > 1 && !followsRipple(errors, peaks)) {
            double[] both = DoubleStream.concat(
                            DoubleStream.concat(Arrays.stream(peaks), DoubleStream.of(Double.NaN)),
                            Arrays.stream(peaks).map(peak -> -peak))
                    .toArray();
            double[] twice = DoubleStream.concat(
                            DoubleStream.concat(Arrays.stream(x), DoubleStream.of(x[0])), Arrays.stream(x))
                    .toArray();
            chart = chart.withSeries(Series.line("Peak between the points", twice, both));
        }
        if (limit.isEmpty()) {
            return chart;
        }
        String name = "Limit ±" + Units.number(limit.getAsDouble()) + "°";
        return chart.withLevel(name, limit.getAsDouble()).withLevel(name, -limit.getAsDouble());
    }

    /** Whether the points show most of what lies between them. */
    private static boolean followsRipple(double[] errors, double[] peaks) {
        return Arrays.stream(errors).filter(Double::isFinite).map(Math::abs).sum()
                >= 0.8 * Arrays.stream(peaks).filter(Double::isFinite).sum();
    }

    /** The structures, the beacon and the path from above. */
    Chart plan(Vector3 beacon, List<VorStructure> structures) {
        double[] x = path.numbers("x");
        double[] y = path.numbers("y");
        double[] peaks = path.numbers("path_peak_deg");
        Chart chart = Chart.of(Chart.Layout.PLAN, "Beacon, structures and path", "East (m)", "North (m)")
                .withSubtitle(conditions)
                .withMarks(structures.stream()
                        .map(structure -> Chart.Mark.at(structure.name(), structure.foot()))
                        .toList())
                .withSeries(Series.dots("Beacon", new double[] {beacon.x()}, new double[] {beacon.y()}));
        int[] over = IntStream.range(0, x.length)
                .filter(i -> peaks[i] > limit.orElse(Double.POSITIVE_INFINITY))
                .toArray();
        if (over.length > 0) {
            chart = chart.withSeries(Series.dots("Over the limit", select(x, over), select(y, over)));
        }
        return chart.withSeries(x.length == 1 ? Series.dots("Path", x, y) : Series.line("Path", x, y));
    }

    /** Whether the values that there are stay within a range. */
    private static boolean isConstant(double[] values, double range) {
        DoubleSummaryStatistics known =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        return known.getMax() - known.getMin() < range;
    }

    private static double[] kilometres(double[] metres) {
        return Arrays.stream(metres).map(value -> value / 1e3).toArray();
    }

    private static double[] select(double[] values, int[] indices) {
        return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
    }
}
