package org.cylscatter.plot.internal;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cylscatter.studies.Chart;
import org.cylscatter.studies.Series;
import org.jfree.chart.ui.TextAnchor;

/** Draws structures, and names those whose names find room. */
final class Marks {
    private static final double LABEL_HEIGHT = 13;
    private static final int MAX_TRIES = 2000;
    private static final int NOTE_TRIES = 40;

    /** Where a label is tried: right, left, above, below, then the corners. */
    private static final int[][] SIDES = {{1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}};

    private final Graphics2D g;
    private final Rectangle2D area;
    private final int stride;

    /** One bit for each square unit of the area that something covers. */
    private final BitSet covered = new BitSet();

    /** The same for the lines, which a name crosses only if it must. */
    private final BitSet crossed = new BitSet();

    Marks(Graphics2D g, Rectangle2D area) {
        this.g = g;
        this.area = area;
        this.stride = (int) area.getWidth() + 2;
    }

    /** Keeps names off some lines, where it can. */
    void avoid(List<Shape> lines) {
        lines.forEach(this::trace);
    }

    private void trace(Shape line) {
        double[] to = new double[6];
        double x = 0;
        double y = 0;
        for (PathIterator segments = line.getPathIterator(null, 1); !segments.isDone(); segments.next()) {
            if (segments.currentSegment(to) == PathIterator.SEG_LINETO) {
                int steps = 1 + (int) (Math.hypot(to[0] - x, to[1] - y) / 4);
                for (int i = 0; i <= steps; i++) {
                    int row = (int) (y + (to[1] - y) * i / steps - area.getY());
                    crossed.set(row * stride + (int) (x + (to[0] - x) * i / steps - area.getX()));
                }
            }
            x = to[0];
            y = to[1];
        }
    }

    /** A mark on a point of a series of dots only names it. */
    void draw(List<Chart.Mark> marks, List<Series> series, Projection projection) {
        Set<List<Double>> points = series.stream()
                .filter(curve -> !curve.isJoined())
                .flatMap(curve -> IntStream.range(0, curve.size()).mapToObj(i -> List.of(curve.x(i), curve.y(i))))
                .collect(Collectors.toSet());
        float size = marks.size() > 500 ? 2.5f : marks.size() > 100 ? 4 : 6;
        Path2D dots = new Path2D.Double();
        Path2D lines = new Path2D.Double();
        Set<List<Long>> drawn = new HashSet<>();
        for (Chart.Mark mark : marks) {
            Point2D foot = projection.at(mark.x(), mark.y());
            Point2D top = projection.at(mark.x(), mark.top());
            if (drawn.add(List.of(Math.round(top.getX()), Math.round(top.getY()), Math.round(foot.getY())))) {
                if (mark.top() != mark.y()) {
                    lines.append(new Line2D.Double(foot, top), false);
                } else if (!points.contains(List.of(mark.x(), mark.y()))) {
                    dots.append(new Line2D.Double(foot, top), false);
                }
                double length = foot.getY() - top.getY();
                cover(new Rectangle2D.Double(top.getX() - size / 2, top.getY() - size / 2, size, length + size));
            }
        }
        Style.draw(g, lines, Color.WHITE, Style.line(4));
        Style.draw(g, lines, Style.INK, Style.line(2));
        Style.draw(g, dots, Color.WHITE, Style.round(size + 2));
        Style.draw(g, dots, Style.INK, Style.round(size));
        for (int i = 0; i < marks.size(); i += 1 + marks.size() / MAX_TRIES) {
            Chart.Mark mark = marks.get(i);
            String name = Style.name(mark.name());
            Point2D at = projection.at(mark.x(), mark.top());
            if (!name.isBlank() && !label(name, at, size / 2 + 3, true)) {
                label(name, at, size / 2 + 3, false);
            }
        }
    }

    /** Writes a short text on one of some places, if one is well clear of all else. */
    void note(String text, List<Point2D> places) {
        double width = Style.width(g, text, Style.SMALL) + 4;
        for (int i = 0; i < Math.min(places.size(), NOTE_TRIES); i++) {
            // The golden ratio spreads the tries evenly.
            Point2D at = places.get((int) ((0.5 + 0.618_034 * i) % 1 * places.size()));
            Rectangle2D room = new Rectangle2D.Double(
                    at.getX() - width, at.getY() - 1.5 * LABEL_HEIGHT, 2 * width, 3 * LABEL_HEIGHT);
            if (area.contains(room) && isFree(covered, room) && isFree(crossed, room)) {
                cover(room);
                g.setColor(Style.BACKING);
                g.fill(new Rectangle2D.Double(
                        at.getX() - width / 2, at.getY() - LABEL_HEIGHT / 2, width, LABEL_HEIGHT));
                Style.write(g, text, Style.SMALL, at.getX(), at.getY(), TextAnchor.CENTER);
                return;
            }
        }
    }

    private boolean label(String name, Point2D at, double gap, boolean offLines) {
        double width = Style.width(g, name, Style.SMALL) + 4;
        for (int[] side : SIDES) {
            double x = at.getX() + side[0] * (gap + width / 2);
            double y = at.getY() + side[1] * (gap + LABEL_HEIGHT / 2);
            Rectangle2D box = new Rectangle2D.Double(x - width / 2, y - LABEL_HEIGHT / 2, width, LABEL_HEIGHT);
            // A name that also touched the next structure could be taken for that one's.
            Rectangle2D room = new Rectangle2D.Double(
                    box.getX() - (side[0] < 0 ? gap : 0),
                    box.getY() - (side[1] < 0 ? gap : 0),
                    width + Math.abs(side[0]) * gap,
                    LABEL_HEIGHT + Math.abs(side[1]) * gap);
            if (area.contains(box) && isFree(covered, room) && (!offLines || isFree(crossed, box))) {
                cover(room);
                g.setColor(Style.BACKING);
                g.fill(box);
                Style.write(g, name, Style.SMALL, x, y, TextAnchor.CENTER);
                return true;
            }
        }
        return false;
    }

    private boolean isFree(BitSet bits, Rectangle2D box) {
        return rows(box)
                .allMatch(row -> bits.get(row + left(box), row + right(box)).isEmpty());
    }

    private void cover(Rectangle2D box) {
        rows(box).forEach(row -> covered.set(row + left(box), row + right(box)));
    }

    /** The first bit of each row that a box touches. */
    private IntStream rows(Rectangle2D box) {
        return IntStream.rangeClosed((int) Math.max(0, box.getY() - area.getY()), (int) (box.getMaxY() - area.getY()))
                .map(row -> row * stride);
    }

    private int left(Rectangle2D box) {
        return (int) Math.max(0, box.getX() - area.getX());
    }

    private int right(Rectangle2D box) {
        return (int) Math.min(stride, box.getMaxX() - area.getX() + 1);
    }
}
