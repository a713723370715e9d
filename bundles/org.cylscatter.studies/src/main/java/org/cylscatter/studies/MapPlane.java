package org.cylscatter.studies;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Terrain;
import org.cylscatter.api.Vector3;
import org.cylscatter.studies.internal.Units;
import org.jspecify.annotations.Nullable;

/**
 * An even grid of points on a level or a vertical plane, in metres. Its factories throw
 * {@link InvalidInputException} for values that are not evenly spaced, and for more than {@link #MOST_POINTS}.
 */
public final class MapPlane {
    /** The most points in one map. A later release may raise it. */
    public static final int MOST_POINTS = Units.limit(4_000_000);

    /** Along the longer side of an area that is chosen for the user. */
    private static final int MOST_STEPS = 400;

    private final Vector3 origin;
    private final Vector3 across;
    private final boolean level;
    private final double[] columns;
    private final double[] rows;
    private final @Nullable Terrain followed;

    private MapPlane(
            Vector3 origin,
            Vector3 across,
            boolean level,
            double[] columns,
            double[] rows,
            @Nullable Terrain followed) {
        this.followed = followed;
        requireSize((double) columns.length * rows.length);
        this.origin = origin;
        this.across = across;
        this.level = level;
        this.columns = even(columns);
        this.rows = even(rows);
    }

    /** Every pair of evenly spaced x and y, at one z. */
    public static MapPlane level(double[] xs, double[] ys, double z) {
        return new MapPlane(new Vector3(0, 0, z), new Vector3(1, 0, 0), true, xs, ys, null);
    }

    /**
     * A section at evenly spaced z, with a column at each step from one place towards another, which is the last if a
     * step lands on it. The places' own z are not used.
     */
    public static MapPlane vertical(Vector3 from, Vector3 to, double step, double[] zs) {
        Vector3 way = new Vector3(to.x() - from.x(), to.y() - from.y(), 0);
        Units.require(way.norm() > 0, "The length of the section", way.norm(), "above zero");
        Units.require(step > 0 && Double.isFinite(step), "The step", step, "finite and above zero");
        double count = Math.floor(way.norm() / step + 1e-9) + 1;
        requireSize(count * Math.max(1, zs.length));
        return new MapPlane(new Vector3(from.x(), from.y(), 0), way.unit(), false, steps(0, count - 1, step), zs, null);
    }

    /** A level area round one or more cylinders, with room for their shadows, in about 400 round steps or fewer. */
    public static MapPlane around(List<Cylinder> cylinders, double z) {
        return around(cylinders, z, MOST_STEPS, 1);
    }

    /**
     * The same in about so many steps along its longer side, each of two significant digits.
     *
     * @since 1.2
     */
    public static MapPlane around(List<Cylinder> cylinders, double z, int steps) {
        Units.require(steps > 0, "The number of steps", steps, "1 or more");
        return around(cylinders, z, steps, 2);
    }

    private static MapPlane around(List<Cylinder> cylinders, double z, int mostSteps, int digits) {
        Units.require(!cylinders.isEmpty(), "The number of cylinders", 0, "1 or more, or the area must be given");
        DoubleSummaryStatistics x =
                cylinders.stream().mapToDouble(part -> part.foot().x()).summaryStatistics();
        DoubleSummaryStatistics y =
                cylinders.stream().mapToDouble(part -> part.foot().y()).summaryStatistics();
        double size = cylinders.stream()
                .mapToDouble(part -> Math.max(part.length(), 2 * part.profile().maxRadius()))
                .max()
                .orElseThrow();
        double extent = Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin());
        double margin = Math.max(2 * size, extent / 4);
        double least = (extent + 2 * margin) / mostSteps;
        double decade = Math.pow(10, Math.floor(Math.log10(least)) + 1 - digits);
        double step = decade * Math.ceil(least / decade);
        return level(
                steps(Math.floor((x.getMin() - margin) / step), Math.ceil((x.getMax() + margin) / step), step),
                steps(Math.floor((y.getMin() - margin) / step), Math.ceil((y.getMax() + margin) / step), step),
                z);
    }

    private static double[] steps(double first, double last, double step) {
        return IntStream.rangeClosed(0, (int) (last - first))
                .mapToDouble(i -> (first + i) * step)
                .toArray();
    }

    private static void requireSize(double points) {
        if (points > MOST_POINTS) {
            throw new InvalidInputException(Finding.error(
                    Codes.TOO_LARGE,
                    "The map has " + (long) points + " points, and the most is " + MOST_POINTS
                            + "; take a larger step or a smaller area."));
        }
    }

    private static double[] even(double[] values) {
        Units.require(values.length > 0, "The number of points along a side of the map", 0, "1 or more");
        double step = step(values);
        for (int i = 0; i < values.length; i++) {
            double off = Math.abs(values[i] - values[0] - i * step);
            Units.require(
                    off <= 1e-3 * Math.abs(step) && (i == 0 || step != 0),
                    "A coordinate of the map",
                    values[i],
                    "finite, and one of distinct and evenly spaced values");
        }
        return values.clone();
    }

    private static double step(double[] values) {
        return (values[values.length - 1] - values[0]) / Math.max(1, values.length - 1);
    }

    /**
     * This grid with each z taken for a height above a terrain, so that it follows the ground. Its points' z are
     * absolute, and {@link #point} throws where the terrain is not known.
     *
     * @since 1.2
     */
    public MapPlane following(Terrain terrain) {
        return new MapPlane(origin, across, level, columns, rows, terrain);
    }

    /**
     * The terrain that it follows, if it does.
     *
     * @since 1.2
     */
    public Optional<Terrain> followed() {
        return Optional.ofNullable(followed);
    }

    /** Whether it is level; if not, it is vertical. */
    public boolean isLevel() {
        return level;
    }

    /** Each column's x, or on a section its distance from the start. */
    public double[] columns() {
        return columns.clone();
    }

    /** Each row's y, or on a section its z or its height above the terrain that it follows. */
    public double[] rows() {
        return rows.clone();
    }

    /** The number of points. */
    public int size() {
        return columns.length * rows.length;
    }

    /** A point, counted row by row. */
    public Vector3 point(int index) {
        double column = columns[index % columns.length];
        double row = rows[index / columns.length];
        Vector3 point = level
                ? new Vector3(column, row, origin.z())
                : new Vector3(origin.x() + column * across.x(), origin.y() + column * across.y(), row);
        return followed == null
                ? point
                : new Vector3(point.x(), point.y(), point.z() + followed.heightAt(point.x(), point.y()));
    }

    /** The unit vector along which the columns' coordinate grows. */
    public Vector3 across() {
        return across;
    }
}
