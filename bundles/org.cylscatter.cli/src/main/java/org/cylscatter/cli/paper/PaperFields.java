package org.cylscatter.cli.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cylscatter.api.Execution;
import org.cylscatter.api.FieldQuery;
import org.cylscatter.api.Fields;
import org.cylscatter.api.Points;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.api.Vector3;
import org.cylscatter.studies.Chart;
import org.cylscatter.studies.Decibels;
import org.cylscatter.studies.Raster;
import org.cylscatter.studies.Series;
import org.cylscatter.studies.StudyResult;
import org.cylscatter.studies.Table;

/** The fields of one of the paper's configurations: each model is solved once, for the map and all cuts. */
final class PaperFields {
    static final String REFERENCE = "fullwave";

    /** The paper's own model. */
    static final String PUBLISHED = "uniform";

    static final List<String> MODELS = List.of("po", PUBLISHED, "sliced");

    private static final String LEVEL = "Scattered field (dB over its peak)";
    private static final double MAP_SPAN = 50;
    private static final double CUT_FLOOR = -80;

    /** A run of the points. */
    private record Cut(int from, int to) {
        double[] of(double[] values) {
            return Arrays.copyOfRange(values, from, to);
        }
    }

    private final PaperCase configuration;
    private final List<Vector3> points = new ArrayList<>();
    private final List<String> cutNames = new ArrayList<>();
    private final double[] ys;
    private final double[] zs;
    private final double[] lineYs;
    private final double[] thetas = PaperCase.steps(0, 180, 721);
    private final Cut plane;
    private final Cut line;
    private final Cut meridian;
    private final Map<String, double[]> levels = new LinkedHashMap<>();
    private final Map<String, double[]> deltas = new LinkedHashMap<>();

    /** Computes the fields. */
    PaperFields(PaperCase configuration, Function<String, ScattererModel> models, Execution execution) {
        this.configuration = configuration;
        double distance = PaperCase.distance(configuration.cylinders());
        boolean single = configuration.cylinders().size() == 1;
        double width = distance * (single ? 0.4 : 0.15);
        double height = 3 * distance / configuration.cylinders().get(0).length();
        ys = PaperCase.steps(-width, width, single ? 61 : 121);
        zs = PaperCase.steps(-height, height, 41);
        lineYs = PaperCase.steps(-width, width, 481);
        plane = add("plane", Arrays.stream(zs).boxed().flatMap(z -> Arrays.stream(ys)
                .mapToObj(y -> new Vector3(distance, y, z))));
        line = add("line", Arrays.stream(lineYs).mapToObj(y -> new Vector3(distance, y, 0)));
        meridian = add("meridian", Arrays.stream(thetas).mapToObj(theta -> PaperCase.onMeridian(distance, theta)));
        add("back", IntStream.range(181, 360).mapToObj(theta -> PaperCase.onMeridian(distance, theta)));
        add("equator", IntStream.range(0, 360).mapToDouble(Math::toRadians).mapToObj(phi -> new Vector3(
                        Math.cos(phi), Math.sin(phi), 0)
                .times(distance)));
        Fields wanted = fields(models.apply(REFERENCE), execution);
        double peak = IntStream.range(0, points.size())
                .mapToDouble(i -> wanted.electric(i).norm())
                .max()
                .orElseThrow();
        levels.put(REFERENCE, decibels(i -> wanted.electric(i).norm() / peak));
        for (String name : MODELS) {
            Fields found = fields(models.apply(name), execution);
            levels.put(name, decibels(i -> found.electric(i).norm() / peak));
            deltas.put(
                    name,
                    decibels(i -> found.electric(i).minus(wanted.electric(i)).norm() / peak));
        }
    }

    private Cut add(String name, Stream<Vector3> more) {
        int from = points.size();
        points.addAll(more.toList());
        cutNames.addAll(Collections.nCopies(points.size() - from, name));
        return new Cut(from, points.size());
    }

    private Fields fields(ScattererModel model, Execution execution) {
        return model.prepare(PaperCase.problem(configuration.cylinders()), execution)
                .solve(PaperCase.WAVE, execution)
                .fields(Points.of(points), FieldQuery.SCATTERED, execution);
    }

    private double[] decibels(IntToDoubleFunction ratio) {
        return IntStream.range(0, points.size())
                .mapToDouble(i -> Decibels.ofAmplitude(ratio.applyAsDouble(i)))
                .toArray();
    }

    /** One row for each configuration, with the largest error of each model: at all points, and on the plane. */
    static Table summary(List<PaperFields> all) {
        Table table = Table.EMPTY
                .withTexts(
                        "configuration",
                        all.stream().map(each -> each.configuration.name()).toList())
                .withNumbers(
                        "published_db",
                        all.stream()
                                .mapToDouble(each -> each.configuration.publishedDb())
                                .toArray());
        for (String model : MODELS) {
            table = table.withNumbers(
                    model + "_db",
                    all.stream().mapToDouble(each -> most(each.delta(model))).toArray());
        }
        for (String model : MODELS) {
            table = table.withNumbers(
                    model + "_plane_db",
                    all.stream()
                            .mapToDouble(each -> most(each.plane.of(each.delta(model))))
                            .toArray());
        }
        return table;
    }

    private static double most(double[] values) {
        return Arrays.stream(values).max().orElseThrow();
    }

    private double[] delta(String model) {
        return Objects.requireNonNull(deltas.get(model));
    }

    private double[] level(String model) {
        return Objects.requireNonNull(levels.get(model));
    }

    /** Every point's levels and errors, and the paper's four pictures. */
    StudyResult result() {
        Table table = Table.EMPTY
                .withTexts("cut", cutNames)
                .withNumbers("x", points.stream().mapToDouble(Vector3::x).toArray())
                .withNumbers("y", points.stream().mapToDouble(Vector3::y).toArray())
                .withNumbers("z", points.stream().mapToDouble(Vector3::z).toArray())
                .withNumbers(REFERENCE + "_db", level(REFERENCE));
        for (String model : MODELS) {
            table = table.withNumbers(model + "_db", level(model)).withNumbers(model + "_delta_db", delta(model));
        }
        String name = configuration.name();
        return StudyResult.of(name, name, table)
                .withChart(name + "-field", map("field of " + PUBLISHED, LEVEL, level(PUBLISHED)))
                .withChart(
                        name + "-error",
                        map("error of " + PUBLISHED + " against " + REFERENCE, "δ (dB)", delta(PUBLISHED)))
                .withChart(
                        name + "-meridian",
                        curves("cut at φ = 0, at twice the far-field distance", "θ (°)", thetas, meridian))
                .withChart(
                        name + "-line", curves("cut at z = 0, at twice the far-field distance", "y (λ)", lineYs, line));
    }

    private Chart map(String title, String label, double[] values) {
        double top = Math.rint(most(plane.of(values)));
        return Chart.of(Chart.Layout.CARTESIAN, configuration.name() + ": " + title, "y (λ)", "z (λ)")
                .withSubtitle("The plane at twice the far-field distance")
                .withRaster(Raster.sequential(label, ys, zs, plane.of(values), top - MAP_SPAN, top));
    }

    private Chart curves(String title, String label, double[] along, Cut cut) {
        Chart chart = Chart.of(Chart.Layout.CARTESIAN, configuration.name() + ": " + title, label, LEVEL);
        for (String model : List.of(REFERENCE, PUBLISHED, "po")) {
            double[] shown = Arrays.stream(cut.of(level(model)))
                    .map(level -> Math.max(CUT_FLOOR, level))
                    .toArray();
            chart = chart.withSeries(Series.line(model, along, shown));
        }
        return chart;
    }
}
