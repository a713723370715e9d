package org.cylscatter.api;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Propagation} is asked: the way between an end, which is an antenna or a receiver, and a column. Equal
 * requests have equal answers, so a request is a key for a cache.
 *
 * @since 1.2
 */
public final class LegRequest {
    /** A point this far (m) under the ground's surface lies on it. */
    private static final double SKIN = 1e-3;

    private static final Set<Polarization> BOTH = Collections.unmodifiableSet(EnumSet.allOf(Polarization.class));

    private final Problem problem;
    private final Vector3 end;
    private final Column column;
    private final Radiator atEnd;
    private final Radiator atColumn;
    private final Set<Polarization> polarizations;
    private final double range;
    private final Vector3 heading;

    /** The sine and the versine of the angle at the earth's centre, and the end's place in the column's frame. */
    private final double sine;

    private final double versine;
    private final double aside;
    private final double height;

    private LegRequest(
            Problem problem,
            Vector3 end,
            Column column,
            Radiator atEnd,
            Radiator atColumn,
            Set<Polarization> polarizations) {
        this.problem = problem;
        this.end = end;
        this.column = column;
        this.atEnd = atEnd;
        this.atColumn = atColumn;
        this.polarizations = polarizations;
        double dx = column.x() - end.x();
        double dy = column.y() - end.y();
        range = Math.sqrt(dx * dx + dy * dy);
        heading = range == 0 ? new Vector3(1, 0, 0) : new Vector3(dx / range, dy / range, 0);
        double radius = earthRadius();
        double half = Math.sin(range / (2 * radius));
        sine = 2 * half * Math.sqrt(1 - half * half);
        versine = 2 * half * half;
        aside = half == 0 ? range : (radius + end.z()) * sine;
        height = half == 0 ? end.z() : end.z() - (radius + end.z()) * versine;
    }

    /**
     * The way between an end (m) and a column in a problem, for both polarisations and with no antenna's pattern.
     *
     * @throws InvalidInputException if either lies under the ground
     */
    public static LegRequest of(Problem problem, Vector3 end, Column column) {
        requireAbove(problem, end);
        requireAbove(problem, column.at(column.bottom()));
        return new LegRequest(problem, end, column, Radiator.ISOTROPIC, Radiator.ISOTROPIC, BOTH);
    }

    private static void requireAbove(Problem problem, Vector3 point) {
        double surface = problem.surfaceAt(point.x(), point.y());
        if (point.z() < surface - SKIN) {
            throw Require.invalid("The antenna or receiver at x = " + Require.metres(point.x()) + ", y = "
                    + Require.metres(point.y()) + ", z = " + Require.metres(point.z())
                    + " m lies under the ground, whose surface is at z = " + Require.metres(surface)
                    + " m there. Raise it; z counts from the same level as the ground's heights.");
        }
    }

    /** This request with a source at its end, whose pattern and strength the leg then holds. */
    public LegRequest withSource(Illumination source) {
        Radiator radiator = new Radiator(source, end, frequency());
        return new LegRequest(problem, end, column, radiator, atColumn, radiator.sent(polarizations, heading));
    }

    /** This request with an antenna at the column's foot, whose pattern as a source weights each wave that arrives. */
    public LegRequest withReceiver(Illumination antenna) {
        Radiator radiator = new Radiator(antenna, column.at(column.bottom()), frequency());
        return new LegRequest(problem, end, column, atEnd, radiator, radiator.sent(polarizations, heading.times(-1)));
    }

    /** This request for one polarisation alone. The other's factor is then zero. */
    public LegRequest withOnly(Polarization polarization) {
        Set<Polarization> only = polarizations.contains(polarization) ? Set.of(polarization) : Set.of();
        return new LegRequest(problem, end, column, atEnd, atColumn, only);
    }

    /** This request from another end (m), with no source there. */
    public LegRequest withEnd(Vector3 other) {
        requireAbove(problem, other);
        return new LegRequest(problem, other, column, Radiator.ISOTROPIC, atColumn, polarizations);
    }

    /** This request to another column, with no receiver there. */
    public LegRequest withColumn(Column other) {
        requireAbove(problem, other.at(other.bottom()));
        return new LegRequest(problem, end, other, atEnd, Radiator.ISOTROPIC, polarizations);
    }

    /** Where the antenna or the receiver is (m). */
    public Vector3 end() {
        return end;
    }

    /** The column. */
    public Column column() {
        return column;
    }

    /** The frequency (Hz). */
    public double frequency() {
        return problem.frequency();
    }

    /** The problem's ground, which gives the material. */
    public Ground ground() {
        return problem.ground();
    }

    /** The relative numerical error aimed at. */
    public double tolerance() {
        return problem.tolerance();
    }

    /** The polarisations that are needed. */
    public Set<Polarization> polarizations() {
        return polarizations;
    }

    /** The distance (m) between the end and the column on the scene's plane. */
    public double range() {
        return range;
    }

    /** The length (m) of the straight line from the end to a z of the column, through the sphere if need be. */
    public double distance(double z) {
        return Math.sqrt(aside * aside + (z - height) * (z - height));
    }

    /** That line as a ray. */
    public Ray straightRay(double z) {
        double length = Require.awayFromSource(end, distance(z));
        double level = aside / length;
        double up = (z - height) / length;
        return Ray.of(
                direction(level - level * versine + up * sine, up - up * versine - level * sine),
                direction(level, up),
                length);
    }

    /** The unit vector in the vertical plane from the end towards the column, at an elevation given by its sine. */
    public Vector3 direction(double sineOfElevation) {
        return direction(Math.sqrt(1 - sineOfElevation * sineOfElevation), sineOfElevation);
    }

    private Vector3 direction(double level, double up) {
        return new Vector3(level * heading.x(), level * heading.y(), up);
    }

    /** Whether there is a source or a receiver with a pattern. */
    public boolean hasPatterns() {
        return atEnd.isDirective() || atColumn.isDirective();
    }

    /**
     * The weight of the wave that leaves the end towards the column, by the sine of its elevation: 1 with no source.
     * Beyond the angles that a pattern's table covers, its last value holds.
     */
    public DoubleFunction<Complex> sourcePattern(Polarization polarization) {
        return atEnd.cut(polarization, straightRay(middle()).departure().z(), this::direction);
    }

    /** The same for the wave that arrives at the column, by the sine at which it climbs there: 1 with no receiver. */
    public DoubleFunction<Complex> receiverPattern(Polarization polarization) {
        return atColumn.cut(polarization, straightRay(middle()).arrival().z(), up -> direction(up)
                .times(-1));
    }

    double middle() {
        return (column.bottom() + column.top()) / 2;
    }

    double earthRadius() {
        return problem.propagation().earthRadius();
    }

    double wavenumber() {
        return FreeSpace.wavenumber(frequency());
    }

    /** The z of the ground under the column, or that of its foot if there is no ground. */
    double surface() {
        double surface = problem.surfaceAt(column.x(), column.y());
        return Double.isFinite(surface) ? surface : column.bottom();
    }

    /** The end's height over its own ground; infinite if there is none. */
    double endHeight() {
        return end.z() - problem.surfaceAt(end.x(), end.y());
    }

    /** The z of the end in the column's frame. */
    double apparentHeight() {
        return height;
    }

    /** The ray to a z of the column by way of a level mirror that shows the end a depth (m) lower. */
    Ray mirroredRay(double z, double depth) {
        double rise = z - height + depth;
        double length = Math.sqrt(aside * aside + rise * rise);
        double level = aside / length;
        double up = rise / length;
        return Ray.reflected(
                direction(level - level * versine - up * sine, up * versine - up - level * sine),
                direction(level, up),
                length);
    }

    Radiator source() {
        return atEnd;
    }

    /** A ray's factor with both patterns in it. */
    Complex weighted(Ray ray, Polarization polarization) {
        if (!polarizations.contains(polarization)) {
            return Complex.ZERO;
        }
        Complex factor = ray.factor(polarization);
        return hasPatterns()
                ? factor.times(atEnd.towards(polarization, ray.departure()))
                        .times(atColumn.towards(polarization, ray.arrival().times(-1)))
                : factor;
    }

    private List<Object> key() {
        return List.of(end, column, atEnd, atColumn, polarizations, frequency(), ground(), tolerance(), earthRadius());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LegRequest that && key().equals(that.key());
    }

    @Override
    public int hashCode() {
        return key().hashCode();
    }
}
