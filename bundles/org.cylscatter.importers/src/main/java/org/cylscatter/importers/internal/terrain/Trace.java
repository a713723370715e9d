package org.cylscatter.importers.internal.terrain;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.cylscatter.api.Vector3;

/** A straight line of the scene in a frame's coordinates: straight pieces between exact knots. For one thread. */
final class Trace {
    /** In metres. A piece whose middle is no further off is halved once more, which leaves a quarter of it. */
    private static final double SAG = 0.08;

    /** In metres. A longer piece might bend both ways, and have its middle in place by chance. */
    private static final double LONGEST = 10_000;

    /** In metres. It ends the halving at a pole, or at the rim of a projection. */
    private static final double SHORTEST = 20;

    private record Knot(double range, double east, double north) {}

    private final Frame frame;
    private final Vector3 from;
    private final Vector3 to;
    private final double length;
    private final List<Knot> knots = new ArrayList<>();
    private double west = Double.POSITIVE_INFINITY;
    private double east = Double.NEGATIVE_INFINITY;
    private double south = Double.POSITIVE_INFINITY;
    private double north = Double.NEGATIVE_INFINITY;
    private int piece;

    /** A line of some length (m) above zero. */
    Trace(Frame frame, Vector3 from, Vector3 to, double length) {
        this.frame = frame;
        this.from = from;
        this.to = to;
        this.length = length;
        Knot first = knot(0);
        Knot last = knot(length);
        add(first);
        if (!frame.isScene()) {
            addBetween(first, last);
        }
        add(last);
    }

    private Knot knot(double range) {
        double share = range / length;
        double[] at = frame.coordinates(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
        return new Knot(range, at[0], at[1]);
    }

    private void addBetween(Knot first, Knot last) {
        double span = last.range - first.range;
        Knot middle = knot(first.range + span / 2);
        double sag =
                frame.metres(middle.east - (first.east + last.east) / 2, middle.north - (first.north + last.north) / 2);
        boolean halved = span > LONGEST || sag > SAG && span > SHORTEST;
        if (halved) {
            addBetween(first, middle);
        }
        add(middle);
        if (halved) {
            addBetween(middle, last);
        }
    }

    private void add(Knot knot) {
        knots.add(knot);
        if (!Double.isNaN(knot.east + knot.north)) {
            west = Math.min(west, knot.east);
            east = Math.max(east, knot.east);
            south = Math.min(south, knot.north);
            north = Math.max(north, knot.north);
        }
    }

    /** Whether it may touch a lattice. */
    boolean nears(Lattice lattice) {
        double slack = Math.abs(lattice.xPerColumn()) + Math.abs(lattice.xPerRow());
        return lattice.west() - slack <= east
                && lattice.east() + slack >= west
                && lattice.south() - slack <= north
                && lattice.north() + slack >= south;
    }

    /** Gives the ranges (m) at which it crosses a lattice's lines of centres and its outer edges, in no order. */
    void crossings(Lattice lattice, DoubleConsumer ranges) {
        for (int i = 1; i < knots.size(); i++) {
            Knot first = knots.get(i - 1);
            Knot last = knots.get(i);
            Axis columns = new Axis(
                    lattice.columnAt(first.east, first.north),
                    lattice.columnAt(last.east, last.north),
                    lattice.columns());
            Axis rows = new Axis(
                    lattice.rowAt(first.east, first.north), lattice.rowAt(last.east, last.north), lattice.rows());
            double enters = Math.max(0, Math.max(columns.enters(), rows.enters()));
            double leaves = Math.min(1, Math.min(columns.leaves(), rows.leaves()));
            if (enters <= leaves) {
                DoubleConsumer shares = share -> ranges.accept(first.range + share * (last.range - first.range));
                if (enters > 0) {
                    shares.accept(enters);
                }
                if (leaves < 1) {
                    shares.accept(leaves);
                }
                columns.crossings(enters, leaves, shares);
                rows.crossings(enters, leaves, shares);
            }
        }
    }

    /** A piece's run along the columns or the rows. Places on it are shares of its length. */
    private record Axis(double start, double end, int cells) {
        double enters() {
            if (start == end) {
                return start >= -0.5 && start <= cells - 0.5 ? 0 : Double.POSITIVE_INFINITY;
            }
            return share(end > start ? -0.5 : cells - 0.5);
        }

        double leaves() {
            return start == end ? 1 : share(end > start ? cells - 0.5 : -0.5);
        }

        void crossings(double enters, double leaves, DoubleConsumer shares) {
            // A piece that runs along a line, to within rounding, does not cross it.
            if (Math.abs(end - start) > 1e-7) {
                double one = start + enters * (end - start);
                double other = start + leaves * (end - start);
                for (int line = (int) Math.ceil(Math.min(one, other)); line <= Math.max(one, other); line++) {
                    shares.accept(share(line));
                }
            }
        }

        private double share(double line) {
            return (line - start) / (end - start);
        }
    }

    /** A tile's height (m) at a range (m), or NaN. The ranges must not fall from one call to the next. */
    double height(Tile tile, double range, Probe probe) {
        while (piece + 2 < knots.size() && knots.get(piece + 1).range < range) {
            piece++;
        }
        Knot first = knots.get(piece);
        Knot last = knots.get(piece + 1);
        double share = (range - first.range) / (last.range - first.range);
        return probe.height(
                tile, first.east + share * (last.east - first.east), first.north + share * (last.north - first.north));
    }
}
