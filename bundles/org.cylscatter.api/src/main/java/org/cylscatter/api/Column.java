package org.cylscatter.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a vertical line, up which a {@link Leg} is known: a structure's axis, or a single point.
 *
 * @since 1.2
 */
public final class Column {
    /** A structure's parts within this distance (m) of its first one share a column, as legs and blades do. */
    private static final double SHARED = 200;

    private final Vector3 foot;
    private final double top;

    private Column(Vector3 foot, double top) {
        Require.that(top >= foot.z() && Double.isFinite(top), "A column's top", top, "finite and not below its foot");
        this.foot = foot;
        this.top = top;
    }

    /** From a point (m) up to a z. */
    public static Column of(Vector3 foot, double top) {
        return new Column(foot, top);
    }

    /** A single point (m). */
    public static Column of(Vector3 point) {
        return new Column(point, point.z());
    }

    /**
     * The column that serves each cylinder of a problem, by its id. It reaches from the ground, or from the lowest of
     * its cylinders, to the highest, or to as high as their rotor can turn them.
     */
    public static Map<String, Column> serving(Problem problem) {
        Map<String, Vector3> firstOfStructure = new HashMap<>();
        Map<String, Vector3> places = new LinkedHashMap<>();
        Map<Vector3, DoubleSummaryStatistics> heights = new HashMap<>();
        List<Cylinder> cylinders = new ArrayList<>(problem.cylinders());
        cylinders.sort(Comparator.comparing(cylinder -> !cylinder.isCoupled()));
        for (Cylinder cylinder : cylinders) {
            Vector3 own = new Vector3(cylinder.foot().x(), cylinder.foot().y(), 0);
            Vector3 first = firstOfStructure.computeIfAbsent(cylinder.structure(), name -> own);
            Vector3 place = own.minus(first).norm() < SHARED ? first : own;
            places.put(cylinder.id(), place);
            DoubleSummaryStatistics z = heights.computeIfAbsent(place, key -> new DoubleSummaryStatistics());
            z.accept(cylinder.foot().z());
            z.accept(tip(cylinder).z());
            if (!cylinder.isCoupled()) {
                cylinder.caveats().rotor().ifPresent(rotor -> z.accept(highest(rotor)));
            }
        }
        Map<Vector3, Column> columns = new HashMap<>();
        heights.forEach((place, z) -> {
            double bottom = Math.max(z.getMin(), problem.surfaceAt(place.x(), place.y()));
            columns.put(place, new Column(new Vector3(place.x(), place.y(), bottom), Math.max(bottom, z.getMax())));
        });
        Map<String, Column> byId = new LinkedHashMap<>();
        places.forEach((id, place) -> byId.put(id, Objects.requireNonNull(columns.get(place))));
        return Collections.unmodifiableMap(byId);
    }

    private static Vector3 tip(Cylinder cylinder) {
        return cylinder.foot().plus(cylinder.axis().times(cylinder.length()));
    }

    private static double highest(Rotor rotor) {
        return Math.ceil(
                rotor.hub().z() + tip(rotor.blades().get(0)).minus(rotor.hub()).norm() + 1e-3);
    }

    /** Its x (m). */
    public double x() {
        return foot.x();
    }

    /** Its y (m). */
    public double y() {
        return foot.y();
    }

    /** Its lowest z (m). */
    public double bottom() {
        return foot.z();
    }

    /** Its highest z (m). */
    public double top() {
        return top;
    }

    /** The point of its line at a z (m). */
    public Vector3 at(double z) {
        return new Vector3(foot.x(), foot.y(), z);
    }

    /** The z (m) on it that is nearest to another. */
    public double nearest(double z) {
        return z < foot.z() ? foot.z() : z > top ? top : z;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Column that && foot.equals(that.foot) && Double.compare(top, that.top) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * foot.hashCode() + Double.hashCode(top);
    }

    @Override
    public String toString() {
        return "column from " + foot + " to z = " + top;
    }
}
