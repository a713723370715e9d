package org.cylscatter.studies.internal.vor;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cylscatter.api.Points;
import org.cylscatter.api.Vector3;

/** A path as the beacon sees it. */
final class VorPath {
    /** In metres. Nearer than this to the beacon's vertical, a point is on no radial. */
    private static final double OVERHEAD = 1e-3;

    private final Vector3 beacon;
    private final Points points;
    private final double[] bearings;
    private final double[] flown;

    VorPath(Vector3 beacon, Points points) {
        this.beacon = beacon;
        this.points = points;
        bearings = each(i -> bearing(points.get(i).minus(beacon)));
        flown = new double[points.size()];
        for (int i = 1; i < flown.length; i++) {
            flown[i] = flown[i - 1] + points.get(i).minus(points.get(i - 1)).norm();
        }
    }

    /** The compass bearing (rad) of an offset, from -π to π. */
    static double bearing(Vector3 offset) {
        return Math.atan2(offset.x(), offset.y());
    }

    /** A bearing (rad) in degrees from 0 to below 360, rounded to 1e-9 so that even steps read as such. */
    static double radial(double bearing) {
        return Math.rint((Math.toDegrees(bearing) + 360) * 1e9) % 360e9 / 1e9;
    }

    Vector3 beacon() {
        return beacon;
    }

    Points points() {
        return points;
    }

    int size() {
        return points.size();
    }

    double bearing(int point) {
        return bearings[point];
    }

    /** The level distance (m) from the beacon. */
    double distance(int point) {
        return Math.hypot(points.x(point) - beacon.x(), points.y(point) - beacon.y());
    }

    boolean isOverhead(int point) {
        return distance(point) < OVERHEAD;
    }

    /** The length (m) flown up to a point. */
    double flown(int point) {
        return flown[point];
    }

    /** The length (m) that a point stands for: half the way to each neighbour. */
    double share(int point) {
        return (flown[Math.min(point + 1, size() - 1)] - flown[Math.max(point - 1, 0)]) / 2;
    }

    double[] each(IntToDoubleFunction value) {
        return IntStream.range(0, points.size()).mapToDouble(value).toArray();
    }

    /** The points with these indices. */
    Points select(int[] indices) {
        return Points.of(Arrays.stream(indices).mapToObj(points::get).toList());
    }
}
