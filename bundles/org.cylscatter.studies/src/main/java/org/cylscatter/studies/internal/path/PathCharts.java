package org.cylscatter.studies.internal.path;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Ground;
import org.cylscatter.api.Points;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Vector3;
import org.cylscatter.studies.Chart;
import org.cylscatter.studies.PathSetup;
import org.cylscatter.studies.Series;
import org.cylscatter.studies.internal.Relief;
import org.cylscatter.studies.internal.Units;

/** The pictures of a study of paths. */
final class PathCharts {
    private static final String FACTOR = "Field over that of free space (dB)";

    /** The colours reach this far down (dB), or further to hold the receiver's level, but not to the beams' error. */
    private static final double USUAL_DB = -40;

    private static final double DEEPEST_DB = -80;

    private final Problem problem;
    private final PathSetup setup;
    private final Vector3 from;
    private final Points points;
    private final double[] levels;

    /** The number of the farthest receiver; of several there, the highest. */
    private final int farthest;

    PathCharts(Problem problem, PathSetup setup, PathSamples samples) {
        this.problem = problem;
        this.setup = setup;
        from = setup.transmitter();
        points = setup.receivers();
        levels = samples.levels();
        farthest = IntStream.range(0, points.size())
                .boxed()
                .max(Comparator.<Integer>comparingLong(i -> Math.round(1000 * range(i)))
                        .thenComparingDouble(points::z))
                .orElseThrow();
    }

    private double range(int point) {
        return Math.hypot(points.x(point) - from.x(), points.y(point) - from.y());
    }

    private double[] each(IntToDoubleFunction value) {
        return IntStream.range(0, points.size()).mapToDouble(value).toArray();
    }

    /** The wave, the earth and its material. */
    String conditions() {
        Ground ground = problem.ground();
        String material =
                switch (ground.kind()) {
                    case NONE -> "no ground";
                    case PERFECT_CONDUCTOR -> "conducting ground";
                    default ->
                        "ground of εr " + Units.rounded(ground.permittivity()) + " and "
                                + Units.rounded(ground.conductivity()) + " S/m";
                };
        return Units.frequency(problem.frequency()) + ", " + setup.polarization() + "; "
                + problem.propagation().description() + ", " + material;
    }

    /** The way to the farthest receiver from the side. */
    Chart profile(Execution execution) {
        Vector3 to = points.get(farthest);
        PathProfile profile = new PathProfile(problem, from, to);
        String title = points.size() == 1 ? "The path" : "The path to point " + (farthest + 1);
        Chart chart = Chart.of(
                        Chart.Layout.CARTESIAN,
                        Double.isNaN(levels[farthest]) ? title : title + ": " + againstFreeSpace(levels[farthest]),
                        "Distance (km)",
                        profile.bulge(0.5) > 0 ? "z and the earth's bulge (m)" : "z (m)")
                .withSubtitle(conditions())
                .withMarks(List.of(mast("Transmitter", 0, from), mast("Receiver", profile.range(), to)));
        return profile.range() > 0 ? withWay(chart, profile, to, execution) : chart;
    }

    private static String againstFreeSpace(double level) {
        return String.format(Locale.ROOT, "%.1f dB %s free space", Math.abs(level), level < 0 ? "under" : "over");
    }

    private Chart.Mark mast(String name, double range, Vector3 top) {
        double foot = problem.surfaceAt(top.x(), top.y());
        return new Chart.Mark(name, range / 1000, Double.isFinite(foot) ? foot : top.z(), top.z());
    }

    private Chart withWay(Chart empty, PathProfile profile, Vector3 to, Execution execution) {
        double[] shares = DoubleStream.concat(DoubleStream.of(0, 1), Arrays.stream(profile.shares()))
                .sorted()
                .toArray();
        DoubleUnaryOperator upper = share -> profile.sight(share, to.z()) + profile.zone(share, to.z());
        DoubleUnaryOperator lower = share -> profile.sight(share, to.z()) - profile.zone(share, to.z());
        DoubleSummaryStatistics z = DoubleStream.concat(
                        Arrays.stream(shares).map(upper),
                        Arrays.stream(shares).map(profile.hasGround() ? profile::ground : lower))
                .summaryStatistics();
        double bottom = z.getMin() - 0.08 * (z.getMax() - z.getMin());
        double top = z.getMax() + 0.25 * (z.getMax() - z.getMin());
        double km = profile.range() / 1000;
        Chart chart = empty.withSeries(
                        Series.line("Line of sight", new double[] {0, km}, new double[] {from.z(), to.z()}))
                .withSeries(zone(km, upper, lower, bottom));
        if (profile.hasGround()) {
            // It reaches to the outer edges of the field's first and last cells.
            double[] ranges = Arrays.stream(shares).map(share -> share * km).toArray();
            ranges[0] -= km / (2 * PathField.STEPS);
            ranges[ranges.length - 1] += km / (2 * PathField.STEPS);
            chart = chart.withSeries(Series.filled(
                    "Ground", ranges, Arrays.stream(shares).map(profile::ground).toArray()));
        }
        if (!setup.isFieldShown()) {
            return chart;
        }
        double least = Math.max(DEEPEST_DB, Math.min(USUAL_DB, 10 * Math.floor(levels[farthest] / 10) - 10));
        return chart.withRaster(new PathField(problem, setup, profile, to, bottom, top).raster(least, execution));
    }

    /** There along its upper edge and back along its lower, as far down as the picture goes. */
    private static Series zone(double km, DoubleUnaryOperator upper, DoubleUnaryOperator lower, double bottom) {
        int half = 400;
        double[] x = new double[2 * half + 1];
        double[] y = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            double share = (1 - Math.cos(Math.PI * i / half)) / 2;
            double height = (i <= half ? upper : lower).applyAsDouble(share);
            x[i] = share * km;
            y[i] = height < bottom ? Double.NaN : height;
        }
        return Series.line("First Fresnel zone", x, y);
    }

    /** The factor at the receivers, by whatever sets them in order. */
    Chart factor() {
        double[] x = each(i -> range(i) / 1000);
        String label = "Distance (km)";
        if (points.size() > 1 && !isMonotonic(x)) {
            x = each(points::z);
            label = "z (m)";
        }
        if (points.size() > 1 && !isMonotonic(x)) {
            x = each(i -> i + 1);
            label = "Point";
        }
        return Chart.of(Chart.Layout.CARTESIAN, "The field at the receivers", label, FACTOR)
                .withSubtitle(conditions())
                .withSeries(Series.line("", x, levels));
    }

    /** Whether they all rise or all fall, by more than rounding. */
    private static boolean isMonotonic(double[] values) {
        double sign = Math.signum(values[1] - values[0]);
        return IntStream.range(1, values.length).allMatch(i -> sign * (values[i] - values[i - 1]) > 1e-7);
    }

    Chart plan() {
        Vector3 to = points.get(farthest);
        Chart chart = Chart.of(Chart.Layout.PLAN, "The transmitter and the receivers", "East (m)", "North (m)")
                .withSubtitle(conditions())
                .withSeries(Series.dots("Receivers", each(points::x), each(points::y)))
                .withSeries(Series.line(
                        "The profile's path", new double[] {from.x(), to.x()}, new double[] {from.y(), to.y()}))
                .withMarks(List.of(Chart.Mark.at("Transmitter", from), Chart.Mark.at("Point " + (farthest + 1), to)));
        return Relief.under(chart, problem);
    }
}
