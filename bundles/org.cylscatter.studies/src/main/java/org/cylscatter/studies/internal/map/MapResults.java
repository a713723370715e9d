package org.cylscatter.studies.internal.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Vector3;
import org.cylscatter.studies.Chart;
import org.cylscatter.studies.MapPlane;
import org.cylscatter.studies.MapSetup;
import org.cylscatter.studies.Raster;
import org.cylscatter.studies.StudyResult;
import org.cylscatter.studies.Table;
import org.cylscatter.studies.internal.Relief;
import org.cylscatter.studies.internal.Units;

/** Turns a map's levels into its table and its chart. */
final class MapResults {
    /** The most decibels that the colours span. */
    private static final double SPAN = 60;

    private MapResults() {}

    static StudyResult of(MapSetup setup, Problem problem, double[] levels, String model) {
        MapPlane plane = setup.plane();
        Table table = Table.EMPTY
                .withNumbers("x", coordinates(plane, Vector3::x))
                .withNumbers("y", coordinates(plane, Vector3::y))
                .withNumbers("z", coordinates(plane, Vector3::z))
                .withNumbers("level_db", levels);
        double[] sorted = Arrays.stream(levels).filter(Double::isFinite).toArray();
        Arrays.sort(sorted);
        String title =
                switch (setup.field()) {
                    case TOTAL -> "Total field";
                    case SCATTERED -> "Scattered field";
                    case RELATIVE -> "Field relative to that without the structures";
                };
        Vector3 start = plane.point(0);
        Vector3 end = plane.point(plane.size() - 1);
        boolean follows = plane.followed().isPresent();
        String where = plane.isLevel()
                ? follows
                        ? Units.number(start.z() - base(plane, start)) + " m above the ground"
                        : "z = " + Units.number(start.z()) + " m"
                : "section from " + place(start) + " to " + place(end);
        String conditions = Units.frequency(problem.frequency()) + ", " + where + "; " + model;
        Chart chart = plane.isLevel()
                ? Chart.of(Chart.Layout.PLAN, title, "East (m)", "North (m)")
                : Chart.of(
                        Chart.Layout.CARTESIAN,
                        title,
                        "Distance along the section (m)",
                        follows ? "Height above the ground (m)" : "z (m)");
        if (plane.isLevel()) {
            chart = Relief.under(chart, problem);
        } else if (!follows) {
            double[] columns = plane.columns();
            double halfCell = columns.length > 1 ? Math.abs(columns[1] - columns[0]) / 2 : 0;
            chart = Relief.section(chart, problem, start, end, halfCell);
        }
        StudyResult result = StudyResult.of(title + ": " + conditions, "map", table)
                .withChart(
                        "map",
                        chart.withSubtitle(conditions)
                                .withRaster(raster(setup, levels, sorted))
                                .withMarks(marks(plane, problem.cylinders())));
        return sorted.length == 0
                ? result
                : result.withFigure("least_db", sorted[0]).withFigure("greatest_db", sorted[sorted.length - 1]);
    }

    /** The z (m) from which the plane's heights count at a place; NaN where its terrain is not known. */
    private static double base(MapPlane plane, Vector3 place) {
        return plane.followed()
                .map(terrain -> terrain.findHeight(place.x(), place.y()).orElse(Double.NaN))
                .orElse(0.0);
    }

    private static String place(Vector3 point) {
        return "(" + Units.number(point.x()) + ", " + Units.number(point.y()) + ")";
    }

    private static double[] coordinates(MapPlane plane, ToDoubleFunction<Vector3> axis) {
        return IntStream.range(0, plane.size())
                .mapToObj(plane::point)
                .mapToDouble(axis)
                .toArray();
    }

    /** The few points in nulls and beside the source do not set the scale. */
    private static Raster raster(MapSetup setup, double[] levels, double[] sorted) {
        double low = sorted.length == 0 ? 0 : sorted[sorted.length / 200];
        double high = sorted.length == 0 ? 0 : sorted[sorted.length - 1 - sorted.length / 200];
        MapPlane plane = setup.plane();
        if (setup.field() == MapSetup.Field.RELATIVE) {
            double reach = Math.min(SPAN / 2, Math.max(0.01, Math.max(-low, high)));
            double decade = Math.pow(10, Math.floor(Math.log10(reach)));
            return Raster.diverging(
                    "Change (dB)", plane.columns(), plane.rows(), levels, decade * Math.ceil(reach / decade));
        }
        double top = Math.ceil(high);
        double bottom = Math.max(top - SPAN, Math.min(top - 1, Math.floor(low)));
        return Raster.sequential("Level (dB V/m)", plane.columns(), plane.rows(), levels, bottom, top);
    }

    /** Each structure where its first cylinder stands; on a section, only those within their height of the plane. */
    private static List<Chart.Mark> marks(MapPlane plane, List<Cylinder> cylinders) {
        Map<String, List<Cylinder>> structures = cylinders.stream()
                .collect(Collectors.groupingBy(Cylinder::structure, LinkedHashMap::new, Collectors.toList()));
        DoubleSummaryStatistics columns = Arrays.stream(plane.columns()).summaryStatistics();
        DoubleSummaryStatistics rows = Arrays.stream(plane.rows()).summaryStatistics();
        Vector3 start = plane.point(0);
        List<Chart.Mark> marks = new ArrayList<>();
        structures.forEach((name, parts) -> {
            Vector3 foot = parts.get(0).foot();
            if (plane.isLevel()) {
                if (covers(columns, foot.x()) && covers(rows, foot.y())) {
                    marks.add(Chart.Mark.at(name, foot));
                }
                return;
            }
            DoubleSummaryStatistics z = parts.stream()
                    .flatMapToDouble(part -> DoubleStream.of(
                            part.foot().z(), part.foot().z() + part.axis().z() * part.length()))
                    .summaryStatistics();
            double along = foot.minus(start).dot(plane.across());
            double aside = Math.abs(foot.minus(start).cross(plane.across()).z());
            double bottom = Math.max(z.getMin() - base(plane, foot), rows.getMin());
            double top = Math.min(z.getMax() - base(plane, foot), rows.getMax());
            if (covers(columns, along) && aside <= z.getMax() - z.getMin() && bottom <= top) {
                marks.add(new Chart.Mark(name, along, bottom, top));
            }
        });
        return marks;
    }

    private static boolean covers(DoubleSummaryStatistics range, double value) {
        return value >= range.getMin() && value <= range.getMax();
    }
}
