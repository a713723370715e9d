package org.cylscatter.cli.field;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.cylscatter.api.Vector3;
import org.cylscatter.studies.Chart;
import org.cylscatter.studies.Series;
import org.jspecify.annotations.Nullable;

/** The level along the receivers. Once there are many, neighbours are merged, keeping their lowest and highest. */
public final class FieldCurve implements FieldPicture {
    public static final int MAX_BINS = 8192;

    /** What the level is drawn against. */
    public enum Abscissa {
        DISTANCE,
        /** The receivers divide a circle evenly, from north. */
        BEARING,
        /** The receivers are no path, and are drawn as dots. */
        HEIGHT
    }

    private record Sample(double x, double level) {}

    /** Its levels are NaN only if none of its points has a value. */
    private record Bin(Sample lowest, Sample highest) {
        Bin with(Bin next) {
            return Double.isNaN(lowest.level)
                    ? next
                    : new Bin(
                            next.lowest.level < lowest.level ? next.lowest : lowest,
                            next.highest.level > highest.level ? next.highest : highest);
        }

        Stream<Sample> samples() {
            return Stream.of(lowest, highest).distinct().sorted(Comparator.comparingDouble(Sample::x));
        }
    }

    private final Abscissa abscissa;
    private List<Bin> bins = new ArrayList<>();
    private long pointsPerBin = 1;
    private long count;
    private double distance;
    private @Nullable Vector3 previous;

    public FieldCurve(Abscissa abscissa) {
        this.abscissa = abscissa;
    }

    @Override
    public void add(Vector3 point, double level) {
        distance += previous == null ? 0 : point.minus(previous).norm();
        previous = point;
        double x =
                switch (abscissa) {
                    case DISTANCE -> distance;
                    case BEARING -> (double) count;
                    case HEIGHT -> point.z();
                };
        Sample sample = new Sample(x, level);
        Bin bin = new Bin(sample, sample);
        if (count++ % pointsPerBin != 0) {
            bins.set(bins.size() - 1, bins.get(bins.size() - 1).with(bin));
            return;
        }
        if (bins.size() == MAX_BINS) {
            List<Bin> merged = new ArrayList<>();
            for (int i = 0; i < MAX_BINS; i += 2) {
                merged.add(bins.get(i).with(bins.get(i + 1)));
            }
            bins = merged;
            pointsPerBin *= 2;
        }
        bins.add(bin);
    }

    @Override
    public Chart chart(String title) {
        List<Sample> samples =
                new ArrayList<>(bins.stream().flatMap(Bin::samples).toList());
        boolean circle = abscissa == Abscissa.BEARING;
        if (circle && count > 2) {
            samples.add(new Sample(samples.get(0).x + count, samples.get(0).level));
        }
        double[] x = samples.stream()
                .mapToDouble(sample -> circle ? 360 * sample.x / count : sample.x)
                .toArray();
        double[] y = samples.stream().mapToDouble(Sample::level).toArray();
        return switch (abscissa) {
            case DISTANCE ->
                Chart.of(Chart.Layout.CARTESIAN, title, "Distance along the receivers (m)", LEVEL)
                        .withSeries(Series.line("", x, y));
            case BEARING ->
                Chart.of(Chart.Layout.POLAR, title, "Bearing from the centre (°)", LEVEL)
                        .withSeries(Series.line("", x, y));
            case HEIGHT ->
                Chart.of(Chart.Layout.CARTESIAN, title, "Height, z (m)", LEVEL).withSeries(Series.dots("", x, y));
        };
    }
}
