package org.cylscatter.solver.wire;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Vector3;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.body.BodyLayout;
import org.cylscatter.solver.body.Segment;
import org.cylscatter.solver.wire.mesh.Piece;

/** One cylinder whose wires are solved in its place. Lengths are multiplied by the wavenumber. Immutable. */
final class Wired {
    /** Within this many radii of a wire's axis, the currents round it, which are left out, show in the field. */
    static final double NEAR = 10;

    private static final int PROBES = 16;

    final Cylinder outline;
    final FramePlan plan;

    /** The index of its structure. */
    final int structure;

    /** Where its frame starts on the site. */
    final Vector3 origin;

    /** How far its wires reach from the vertical through that. */
    final double reach;

    private final double margin;

    Wired(Cylinder outline, FramePlan plan, BodyLayout layout) {
        this.outline = outline;
        this.plan = plan;
        structure = layout.structures().indexOf(outline.structure());
        origin = outline.foot().times(layout.wavenumber());
        reach = pieces().stream()
                .flatMap(piece -> Stream.of(piece.start(), piece.end()))
                .mapToDouble(end -> Math.hypot(end.x(), end.y()))
                .max()
                .orElse(0);
        margin = NEAR * plan.thickest();
    }

    List<Piece> pieces() {
        return plan.network().pieces();
    }

    /** How far a point of the site is from its vertical. */
    double distanceTo(double x, double y) {
        return Math.sqrt((x - origin.x()) * (x - origin.x()) + (y - origin.y()) * (y - origin.y()));
    }

    /** Whether a point of the site lies within some radii of a wire's axis, and not beyond its flat ends by more. */
    boolean holds(double x, double y, double z, double radii) {
        if (distanceTo(x, y) > reach + margin) {
            return false;
        }
        Vector3 point = new Vector3(x, y, z).minus(origin);
        for (Piece piece : pieces()) {
            double within = radii * piece.radius();
            if (point.z() > Math.min(piece.start().z(), piece.end().z()) - within
                    && point.z() < Math.max(piece.start().z(), piece.end().z()) + within
                    && piece.distanceTo(point) < within) {
                return true;
            }
        }
        return false;
    }

    /** Some points of its frame, spread over its wires by the golden ratio, which keeps step with no bay. */
    List<Vector3> probes() {
        return IntStream.range(0, PROBES)
                .mapToObj(i -> pieces().get((int) ((i + i * 0.618034 % 1) * pieces().size() / PROBES))
                        .at((0.3 + i * 0.618034) % 1))
                .toList();
    }

    /** Whether a wire touches a body. */
    boolean touches(Body body) {
        if (distanceTo(body.x(), body.y()) > reach + margin + body.maxRadius()) {
            return false;
        }
        for (Segment segment : body.segments()) {
            Piece axis = new Piece(
                    0,
                    0,
                    new Vector3(body.x(), body.y(), segment.bottom()).minus(origin),
                    new Vector3(body.x(), body.y(), segment.top()).minus(origin),
                    segment.maxRadius());
            for (Piece piece : pieces()) {
                Vector3 point = piece.at(piece.shareNearest(axis)).plus(origin);
                double z = Math.max(segment.bottom(), Math.min(segment.top(), point.z()));
                if (Math.abs(point.z() - z) <= piece.radius()
                        && Math.hypot(point.x() - body.x(), point.y() - body.y())
                                <= segment.radiusAt(z) + piece.radius()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether a wire touches one of another's. */
    boolean touches(Wired other, Runnable poll) {
        if (distanceTo(other.origin.x(), other.origin.y()) > reach + margin + other.reach + other.margin) {
            return false;
        }
        Vector3 shift = other.origin.minus(origin);
        for (Piece far : other.pieces()) {
            poll.run();
            Piece moved = new Piece(0, 0, far.start().plus(shift), far.end().plus(shift), far.radius());
            Vector3 middle = moved.at(0.5);
            if (Math.hypot(middle.x(), middle.y()) - moved.length() / 2 - far.radius() < reach + margin
                    && pieces().stream().anyMatch(piece -> piece.distanceTo(moved) <= piece.radius() + far.radius())) {
                return true;
            }
        }
        return false;
    }
}
