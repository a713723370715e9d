package org.cylscatter.importers.internal.yaml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.cylscatter.api.Codes;

/** A quantity along a windIO component: values on a grid, joined by straight lines. A repeated point is a step. */
final class WindIoCurve {
    private static final int MAX_POINTS = 2000;

    /** The share of a component's length by which the ends of two grids may differ through rounding. */
    private static final double ROUNDING = 1e-4;

    /** A value at a distance in metres along the axis. */
    record Point(double along, double value) {}

    private final double[] grid;
    private final double[] values;

    private WindIoCurve(YamlNode curve) {
        if (!curve.isGiven()) {
            throw curve.wrong("its grid and values");
        }
        grid = curve.get("grid").numbers();
        values = curve.get("values").numbersFor(grid.length, "grid");
        if (grid.length < 2 || grid.length > MAX_POINTS) {
            throw curve.error(Codes.INVALID_VALUE, "grid has " + grid.length + " points; give 2 to 2000.");
        }
        for (int i = 1; i < grid.length; i++) {
            if (grid[i] < grid[i - 1]) {
                throw curve.error(
                        Codes.INVALID_VALUE,
                        "grid has " + grid[i] + " after " + grid[i - 1] + "; put it in rising order.");
            }
        }
    }

    /** A quantity against the axis, at every point of both their grids. */
    static List<Point> along(YamlNode axisNode, YamlNode quantityNode) {
        WindIoCurve axis = new WindIoCurve(axisNode);
        WindIoCurve quantity = new WindIoCurve(quantityNode);
        double slack = ROUNDING * (axis.end() - axis.grid[0]);
        if (Math.abs(axis.grid[0] - quantity.grid[0]) > slack || Math.abs(axis.end() - quantity.end()) > slack) {
            throw quantityNode.error(
                    Codes.INVALID_VALUE,
                    "grid runs from " + quantity.grid[0] + " to " + quantity.end() + " and that of the axis from "
                            + axis.grid[0] + " to " + axis.end() + "; make both run from 0 to 1.");
        }
        Set<Double> all = new TreeSet<>();
        Arrays.stream(axis.grid).forEach(all::add);
        Arrays.stream(quantity.grid).forEach(all::add);
        List<Point> points = new ArrayList<>();
        for (double at : all) {
            for (Point point : List.of(
                    new Point(axis.below(at), quantity.below(at)), new Point(axis.above(at), quantity.above(at)))) {
                if (points.isEmpty() || !point.equals(points.get(points.size() - 1))) {
                    points.add(point);
                }
            }
        }
        return points;
    }

    private double end() {
        return grid[grid.length - 1];
    }

    /** The value on the lower side of a step. */
    private double below(double at) {
        int i = 0;
        while (i < grid.length - 1 && grid[i] < at) {
            i++;
        }
        if (i == 0 || grid[i] <= at) {
            return values[i];
        }
        return values[i - 1] + (values[i] - values[i - 1]) * (at - grid[i - 1]) / (grid[i] - grid[i - 1]);
    }

    /** The value on the upper side of a step. */
    private double above(double at) {
        for (int i = grid.length - 1; i >= 0 && grid[i] >= at; i--) {
            if (grid[i] == at) {
                return values[i];
            }
        }
        return below(at);
    }
}
