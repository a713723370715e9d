package org.cylscatter.studies.internal.rcs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.cylscatter.studies.Chart;
import org.cylscatter.studies.Decibels;
import org.cylscatter.studies.Raster;
import org.cylscatter.studies.RcsSetup;
import org.cylscatter.studies.Series;
import org.cylscatter.studies.StudyResult;
import org.cylscatter.studies.internal.Units;

/** The charts of a cross section sweep. Each shows the highest level over the swept axes that it lacks. */
final class RcsCharts {
    private static final String LABEL = "RCS (dBsm)";

    /** How far under the peak the charts reach; deeper nulls are drawn at that level. */
    private static final double DEPTH_DB = 60;

    private final RcsGrid grid;
    private final RcsLevels levels;
    private final String conditions;
    private final double floor;

    RcsCharts(RcsGrid grid, RcsLevels levels, String conditions) {
        this.grid = grid;
        this.levels = levels;
        this.conditions = conditions;
        floor = Math.min(levels.peakDbsm() - DEPTH_DB, grid.setup.limitDbsm().orElse(Double.MAX_VALUE) - 10);
    }

    static List<String> names(RcsGrid grid) {
        return List.copyOf(drawings(grid).keySet());
    }

    StudyResult addTo(StudyResult tables) {
        StudyResult result = tables;
        for (Map.Entry<String, Function<RcsCharts, Chart>> drawing :
                drawings(grid).entrySet()) {
            result = result.withChart(drawing.getKey(), drawing.getValue().apply(this));
        }
        return result;
    }

    private static Map<String, Function<RcsCharts, Chart>> drawings(RcsGrid grid) {
        Map<String, Function<RcsCharts, Chart>> drawings = new LinkedHashMap<>();
        List<RcsGrid.Axis> swept = grid.swept();
        if (swept.size() > 1 && swept.get(0).isEven() && swept.get(1).isEven()) {
            drawings.put("raster", charts -> charts.raster(swept.get(0), swept.get(1)));
        }
        if (grid.bearing.size() > 1) {
            drawings.put("polar", charts -> charts.curves(Chart.Layout.POLAR, grid.bearing));
        }
        for (RcsGrid.Axis axis : swept.isEmpty() ? List.of(grid.bearing) : swept) {
            drawings.put(axis.name(), charts -> charts.curves(Chart.Layout.CARTESIAN, axis));
        }
        return drawings;
    }

    private Chart raster(RcsGrid.Axis x, RcsGrid.Axis y) {
        double[] cells = highest(levels.co, x.size() * y.size(), row -> y.index(row) * x.size() + x.index(row));
        double peak = levels.peakDbsm();
        return Chart.of(Chart.Layout.CARTESIAN, levels.title(), label(x), label(y))
                .withSubtitle(subtitle(List.of(x, y)))
                .withRaster(Raster.sequential(LABEL, ticks(x), ticks(y), cells, peak - DEPTH_DB, peak));
    }

    private Chart curves(Chart.Layout layout, RcsGrid.Axis axis) {
        Chart chart = Chart.of(layout, levels.title(), label(axis), LABEL)
                .withSubtitle(subtitle(List.of(axis)))
                .withSeries(series("Co-polar", axis, levels.co));
        if (levels.structures() > 1) {
            chart = chart.withSeries(series("Incoherent sum", axis, levels.incoherent));
        }
        if (Arrays.stream(levels.cross).anyMatch(area -> Decibels.ofPower(area) > floor)) {
            chart = chart.withSeries(series("Cross-polar", axis, levels.cross));
        }
        OptionalDouble limit = grid.setup.limitDbsm();
        return limit.isPresent() ? chart.withLevel("Limit", limit.getAsDouble()) : chart;
    }

    private Series series(String name, RcsGrid.Axis axis, double[] areas) {
        double[] y = highest(areas, axis.size(), axis::index);
        return axis.size() > 1 ? Series.line(name, ticks(axis), y) : Series.dots(name, ticks(axis), y);
    }

    private double[] highest(double[] areas, int cells, IntUnaryOperator cellOfRow) {
        double[] highest = new double[cells];
        Arrays.fill(highest, floor);
        for (int row = 0; row < areas.length; row++) {
            int cell = cellOfRow.applyAsInt(row);
            highest[cell] = Math.max(highest[cell], Decibels.ofPower(areas[row]));
        }
        return highest;
    }

    private double[] ticks(RcsGrid.Axis axis) {
        double unit = axis.equals(grid.frequency) ? 1e6 : 1;
        return Arrays.stream(axis.values()).map(value -> value / unit).toArray();
    }

    private String label(RcsGrid.Axis axis) {
        return axis.equals(grid.frequency)
                ? "Frequency (MHz)"
                : (grid.isBistatic() ? "Receiver's " : "Radar's ") + axis.name() + " (°)";
    }

    private String subtitle(List<RcsGrid.Axis> shown) {
        RcsSetup setup = grid.setup;
        List<String> parts = new ArrayList<>();
        for (RcsGrid.Axis axis : List.of(grid.frequency, grid.bearing, grid.elevation)) {
            if (shown.contains(axis)) {
                continue;
            }
            if (axis.size() > 1) {
                parts.add("highest over " + axis.name());
            } else if (axis.equals(grid.frequency)) {
                parts.add(Units.frequency(axis.at(0)));
            } else {
                parts.add(axis.name() + " " + Units.number(axis.at(0)) + "°");
            }
        }
        parts.add(setup.polarization() + " polarisation");
        if (grid.isBistatic()) {
            parts.add("transmitter on "
                    + Units.number(setup.transmitterBearingDegrees().orElseThrow()) + "° at "
                    + Units.number(setup.transmitterElevationDegrees().orElseThrow()) + "°");
        }
        return String.join(", ", parts) + "; " + conditions;
    }
}
