package org.cylscatter.solver.wire.mesh;

import org.cylscatter.api.Vector3;

/**
 * A straight stretch of wire between two nodes of a {@link Network}, with no joint in between.
 *
 * @param from the index of one node
 * @param to that of the other
 * @param start where the first is
 * @param end where the other is
 * @param radius the wire's
 */
public record Piece(int from, int to, Vector3 start, Vector3 end, double radius) {
    /** From its start to its end. */
    public Vector3 span() {
        return end.minus(start);
    }

    /** Its length. */
    public double length() {
        return span().norm();
    }

    /** The point at a share of its length. */
    public Vector3 at(double share) {
        return start.plus(span().times(share));
    }

    /** The share of its length at which its line comes nearest to a point; it may lie beyond the ends. */
    public double shareOf(Vector3 point) {
        Vector3 span = span();
        return point.minus(start).dot(span) / span.dot(span);
    }

    /** The distance from its axis to a point. */
    public double distanceTo(Vector3 point) {
        return at(within(shareOf(point))).minus(point).norm();
    }

    /** The share of its length at which it comes nearest to another. */
    public double shareNearest(Piece other) {
        Vector3 span = span();
        Vector3 normal = span.cross(other.span());
        double square = normal.dot(normal);
        double share = square > 1e-12 * span.dot(span) * other.span().dot(other.span())
                ? within(other.start.minus(start).cross(other.span()).dot(normal) / square)
                : 0;
        return within(shareOf(other.at(within(other.shareOf(at(share))))));
    }

    /** The least distance between its axis and another's. */
    public double distanceTo(Piece other) {
        return other.distanceTo(at(shareNearest(other)));
    }

    /** Its mirror image in a level plane. */
    public Piece mirrored(double level) {
        return new Piece(from, to, mirrored(start, level), mirrored(end, level), radius);
    }

    private static Vector3 mirrored(Vector3 point, double level) {
        return new Vector3(point.x(), point.y(), 2 * level - point.z());
    }

    static double within(double share) {
        return Math.max(0, Math.min(1, share));
    }
}
