package org.cylscatter.plot.internal;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cylscatter.studies.Chart;

/** The relief as lines of equal height, for a plan whose colours show something else. */
final class Contours {
    static final Color COLOUR = new Color(26, 26, 26, 220);

    private static final Color HALO = new Color(255, 255, 255, 140);
    private static final int CELLS = 200;
    private static final int MOST_LEVELS = 10;

    /** The corners of a square of four heights, in turn round it. */
    private static final int[][] CORNERS = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};

    private final Heights heights;
    private final BigDecimal step;
    private final List<BigDecimal> levels;

    private Contours(Heights heights, Span range) {
        this.heights = heights;
        step = Ticks.step(range.length() / MOST_LEVELS);
        levels = Ticks.within(range, step);
    }

    /** Those of a plan that has both a grid and a relief that is known somewhere on it. */
    static Optional<Contours> of(Chart chart, Extent extent) {
        return chart.relief()
                .filter(terrain ->
                        chart.layout() == Chart.Layout.PLAN && chart.raster().isPresent())
                .map(terrain -> new Heights(terrain, extent.x(), extent.y(), CELLS))
                .flatMap(heights -> heights.range().map(range -> new Contours(heights, range)));
    }

    /** For the legend. */
    String name() {
        return "Ground's height, every " + Ticks.label(step) + " m";
    }

    /** Draws the lines, and returns what writes their heights, which must wait for the names that matter more. */
    Runnable draw(Graphics2D g, Projection projection, Marks marks) {
        Path2D path = new Path2D.Double();
        List<Runnable> labels = new ArrayList<>();
        for (BigDecimal level : levels) {
            List<Point2D> ends = new ArrayList<>();
            for (int row = 0; row + 1 < heights.rows(); row++) {
                for (int column = 0; column + 1 < heights.columns(); column++) {
                    cross(column, row, level.doubleValue(), projection, ends);
                }
            }
            for (int i = 0; i < ends.size(); i += 2) {
                path.moveTo(ends.get(i).getX(), ends.get(i).getY());
                path.lineTo(ends.get(i + 1).getX(), ends.get(i + 1).getY());
            }
            labels.add(() -> marks.note(Ticks.label(level), ends));
        }
        Style.draw(g, path, HALO, Style.line(1.8f));
        Style.draw(g, path, COLOUR, Style.line(0.7f));
        return () -> labels.forEach(Runnable::run);
    }

    /** Adds the two or four places at which a level crosses the sides of a square, if its corners are known. */
    private void cross(int column, int row, double level, Projection projection, List<Point2D> ends) {
        int before = ends.size();
        for (int side = 0; side < CORNERS.length; side++) {
            int[] from = CORNERS[side];
            int[] to = CORNERS[(side + 1) % CORNERS.length];
            double first = heights.at(column + from[0], row + from[1]);
            double second = heights.at(column + to[0], row + to[1]);
            if (Double.isNaN(first + second)) {
                ends.subList(before, ends.size()).clear();
                return;
            }
            // Rounding must not cover a plain that lies at the level with lines.
            double cut = level + 1e-6;
            if (first < cut != second < cut) {
                double share = (cut - first) / (second - first);
                ends.add(projection.at(
                        heights.east(column + from[0] + share * (to[0] - from[0])),
                        heights.north(row + from[1] + share * (to[1] - from[1]))));
            }
        }
    }
}
