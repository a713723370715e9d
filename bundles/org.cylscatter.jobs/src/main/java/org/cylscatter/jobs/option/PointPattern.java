package org.cylscatter.jobs.option;

import java.util.function.LongFunction;
import org.cylscatter.api.Points;
import org.cylscatter.api.Vector3;
import org.cylscatter.io.Quantities;
import org.cylscatter.jobs.value.Angle;
import org.cylscatter.jobs.value.Graticule;
import org.cylscatter.jobs.value.Height;
import org.cylscatter.jobs.value.PointSource;
import org.cylscatter.jobs.value.Positions;
import org.cylscatter.jobs.value.Range;
import org.cylscatter.jobs.value.Refusals;
import org.cylscatter.jobs.value.Values;

/** Points on a line, a circle or a grid, each computed when it is asked for. */
public final class PointPattern implements PointSource {
    static final String LINE = "X1,Y1,Z1,X2,Y2,Z2,N";
    static final String CIRCLE = "X,Y,Z,RADIUS,N";
    public static final String GRID = "XS,YS,ZS";

    private final long size;
    private final LongFunction<Vector3> point;
    private long done;

    private PointPattern(long size, LongFunction<Vector3> point) {
        this.size = size;
        this.point = point;
    }

    /** N points from one end to the other, both included. They follow the ground if both ends count from it. */
    static PointPattern line(String text, Positions positions) {
        String[] parts = Values.split(text, LINE);
        Vector3 start = positions.of("--line", parts, 0);
        Vector3 end = positions.of("--line", parts, 3);
        long last = Values.count(parts[6], 2, Values.MAX_COUNT) - 1;
        Height first = Height.parse(parts[2]);
        Height second = Height.parse(parts[5]);
        if (!first.aboveGround() || !second.aboveGround()) {
            return new PointPattern(last + 1, i -> between(start, end, i, last));
        }
        Vector3 from = new Vector3(start.x(), start.y(), first.metres());
        Vector3 to = new Vector3(end.x(), end.y(), second.metres());
        return new PointPattern(last + 1, i -> raised(between(from, to, i, last), positions));
    }

    private static Vector3 between(Vector3 start, Vector3 end, long i, long last) {
        Vector3 span = end.minus(start);
        return i == last ? end : start.plus(new Vector3(span.x() * i / last, span.y() * i / last, span.z() * i / last));
    }

    /** A point whose z is its height above the ground, at its true z. */
    private static Vector3 raised(Vector3 point, Positions positions) {
        return positions.at(point, new Height(point.z(), true));
    }

    /** N points on a circle, clockwise from north, so that point i lies on the bearing 360 i / N. */
    static PointPattern circle(String text, Positions positions) {
        String[] parts = Values.split(text, CIRCLE);
        Height height = Height.parse(parts[2]);
        Vector3 centre =
                height.aboveGround() ? positions.placeOf("--circle", parts, 0) : positions.of("--circle", parts, 0);
        double radius = Quantities.length(parts[3]);
        if (radius <= 0) {
            throw Refusals.invalid("The radius is " + parts[3] + "; it must be above zero.");
        }
        long count = Values.count(parts[4], 1, Values.MAX_COUNT);
        return new PointPattern(
                count, i -> positions.at(centre.plus(heading(i, count).times(radius)), height));
    }

    /** Every combination of three ranges, of metres or of degrees; the first changes fastest, then the second. */
    static PointSource grid(String text, Positions positions) {
        String[] parts = Values.split(text, GRID);
        Graticule degrees = Angle.isMeant(parts[0]) || Angle.isMeant(parts[1])
                ? new Graticule(parts[0], parts[1], Positions.planeOf(positions.scene(), "'" + text + "'"))
                : null;
        Range x = degrees == null ? Range.parse(parts[0], Quantities::length) : degrees.first();
        Range y = degrees == null ? Range.parse(parts[1], Quantities::length) : degrees.second();
        Range z = Height.range(parts[2]);
        boolean aboveGround = Height.isAboveGround(parts[2]);
        if ((double) x.size() * y.size() * z.size() > Values.MAX_COUNT) {
            throw Refusals.invalid("'" + text + "' has too many points; take larger steps.");
        }
        long plane = x.size() * y.size();
        PointPattern points = new PointPattern(plane * z.size(), i -> {
            Vector3 given = new Vector3(x.get(i % x.size()), y.get(i % plane / x.size()), z.get(i / plane));
            Vector3 point = degrees == null ? given : degrees.at(given.x(), given.y(), given.z());
            return aboveGround ? raised(point, positions) : point;
        });
        return positions.checked("--grid", points, degrees != null);
    }

    /** Goes by quarter turns, so that the points due east, south and west lie exactly on their axes. */
    private static Vector3 heading(long index, long count) {
        double angle = Math.PI / 2 * (4 * index % count) / count;
        double sin = Math.sin(angle);
        double cos = Math.cos(angle);
        return switch ((int) (4 * index / count)) {
            case 0 -> new Vector3(sin, cos, 0);
            case 1 -> new Vector3(cos, -sin, 0);
            case 2 -> new Vector3(-sin, -cos, 0);
            default -> new Vector3(-cos, sin, 0);
        };
    }

    @Override
    public Points next(int count) {
        Vector3[] batch = new Vector3[(int) Math.min(count, size - done)];
        for (int i = 0; i < batch.length; i++) {
            batch[i] = point.apply(done++);
        }
        return Points.of(batch);
    }

    @Override
    public double progress() {
        return (double) done / size;
    }
}
