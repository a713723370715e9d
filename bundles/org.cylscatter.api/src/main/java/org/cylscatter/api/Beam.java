package org.cylscatter.api;

import java.util.Arrays;

/**
 * One wave of a {@link Leg} all the way up its column, in the form that a model integrates: a sphere about the place
 * where the end seems to be, times a weight for each polarisation that varies slowly with the height. The weights are
 * factors as those of a {@link Ray}, and hold the request's patterns.
 *
 * @since 1.2
 */
public final class Beam {
    private final Vector3 apparentEnd;
    private final Turn turn;
    private final Samples weights;
    private final double bandwidth;
    private final double lowest;
    private final double highest;

    Beam(Vector3 apparentEnd, Turn turn, Samples weights, double bandwidth, double lowest, double highest) {
        this.apparentEnd = apparentEnd;
        this.turn = turn;
        this.weights = weights;
        this.bandwidth = bandwidth;
        this.lowest = lowest;
        this.highest = highest;
    }

    /** Where the end seems to be (m), as seen from a point that a ray reaches. */
    static Vector3 behind(Vector3 point, Ray ray) {
        return point.minus(ray.arrival().times(ray.length()));
    }

    Beam shifted(Vector3 shift) {
        return new Beam(apparentEnd.plus(turn.forth(shift)), turn, weights, bandwidth, lowest, highest);
    }

    /** Where the end seems to be (m), as seen from the column. */
    public Vector3 apparentEnd() {
        return apparentEnd;
    }

    /** Whether it shows the end in a mirror. */
    public boolean isReflected() {
        return turn.mirrors();
    }

    /** What a direction at the apparent end is at the true one. */
    public Vector3 atEnd(Vector3 direction) {
        return turn.back(direction);
    }

    /** The z (m) from which it lights the column; minus infinity if it does so from the foot. */
    public double lowest() {
        return lowest;
    }

    /** The z (m) below which it does; infinite if it does so up to the top. */
    public double highest() {
        return highest;
    }

    /** How fast (rad/m) the weights vary with the height. */
    public double bandwidth() {
        return bandwidth;
    }

    /** Writes the weights at a z (m) into four numbers: the real and the imaginary part of V's, then those of H's. */
    public void weights(double z, double[] parts) {
        if (z < lowest || z >= highest) {
            Arrays.fill(parts, 0, Samples.PARTS, 0);
        } else {
            weights.interpolate(z, parts);
        }
    }

    /** The z (m) whose weights hold at a point beside the column: where the line from the apparent end passes it. */
    public double heightFor(Column column, double x, double y, double z) {
        double east = x - apparentEnd.x();
        double north = y - apparentEnd.y();
        double square = east * east + north * north;
        double beyond = (x - column.x()) * east + (y - column.y()) * north;
        return column.nearest(square == 0 ? z : z - (z - apparentEnd.z()) * beyond / square);
    }
}
