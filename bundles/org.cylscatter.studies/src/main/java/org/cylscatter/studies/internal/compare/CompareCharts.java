package org.cylscatter.studies.internal.compare;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.cylscatter.api.Points;
import org.cylscatter.studies.Chart;
import org.cylscatter.studies.CompareSetup;
import org.cylscatter.studies.Series;
import org.cylscatter.studies.StudyResult;
import org.cylscatter.studies.Table;

/** Draws a comparison's table: curves along the points, or maps if they are a grid. */
record CompareCharts(Table table, CompareSetup setup, String model, String conditions) {
    private static final String LEVEL = "Scattered field (dB V/m)";
    private static final String ERROR = "Local error (%)";
    private static final String ERROR_TITLE = "Error against the local field";
    private static final String DELTA = "δ (dB)";
    private static final String DELTA_TITLE = "Error against the peak field";

    /** The decibels that a map's colours span. */
    private static final double SPAN = 50;

    static List<String> names(Points points) {
        return PointGrid.of(points).isPresent()
                ? List.of("error", "delta", "model", "reference")
                : List.of("fields", "error", "delta");
    }

    StudyResult addTo(StudyResult result) {
        return PointGrid.of(setup.points()).map(grid -> maps(result, grid)).orElseGet(() -> curves(result));
    }

    private StudyResult maps(StudyResult result, PointGrid grid) {
        // The error in a null of the reference is huge, and must not set the scale.
        double reach = Math.min(100, Math.max(1, Math.ceil(result.figures().getOrDefault("p95_error_percent", 100.0))));
        double top = top("reference_db");
        double worst = top("delta_db");
        String reference = setup.reference().name();
        return result.withChart(
                        "error",
                        grid.map(ERROR_TITLE, ERROR, table.numbers("error_percent"), 0, reach)
                                .withSubtitle(conditions))
                .withChart(
                        "delta",
                        grid.map(DELTA_TITLE, DELTA, table.numbers("delta_db"), worst - SPAN, worst)
                                .withSubtitle(conditions))
                .withChart(
                        "model",
                        grid.map("Field of " + model, LEVEL, table.numbers("model_db"), top - SPAN, top)
                                .withSubtitle(conditions))
                .withChart(
                        "reference",
                        grid.map("Field of " + reference, LEVEL, table.numbers("reference_db"), top - SPAN, top)
                                .withSubtitle(conditions));
    }

    private double top(String column) {
        return Math.ceil(Arrays.stream(table.numbers(column))
                .filter(Double::isFinite)
                .max()
                .orElseThrow());
    }

    private StudyResult curves(StudyResult result) {
        Points points = setup.points();
        double[] along = new double[points.size()];
        for (int i = 1; i < along.length; i++) {
            along[i] = along[i - 1] + points.get(i).minus(points.get(i - 1)).norm();
        }
        Chart fields = empty("Scattered field of both models", LEVEL)
                .withSeries(Series.line(model, along, table.numbers("model_db")))
                .withSeries(
                        Series.line(setup.reference().name() + " (reference)", along, table.numbers("reference_db")));
        return result.withChart("fields", fields)
                .withChart(
                        "error", errors(empty(ERROR_TITLE, ERROR), along, "error_percent", setup.errorLimitPercent()))
                .withChart("delta", errors(empty(DELTA_TITLE, DELTA), along, "delta_db", setup.deltaLimitDb()));
    }

    private Chart errors(Chart empty, double[] along, String column, OptionalDouble limit) {
        double[] values = table.numbers(column);
        List<String> codes = table.texts("warnings");
        double[] flagged = IntStream.range(0, values.length)
                .mapToDouble(i -> codes.get(i).isEmpty() ? Double.NaN : values[i])
                .toArray();
        Chart chart = empty.withSeries(Series.line(model, along, values));
        if (Arrays.stream(flagged).anyMatch(Double::isFinite)) {
            chart = chart.withSeries(Series.dots("flagged by a warning", along, flagged));
        }
        return limit.isPresent() ? chart.withLevel("Limit", limit.getAsDouble()) : chart;
    }

    private Chart empty(String title, String label) {
        return Chart.of(Chart.Layout.CARTESIAN, title, "Distance along the points (m)", label)
                .withSubtitle(conditions);
    }
}
