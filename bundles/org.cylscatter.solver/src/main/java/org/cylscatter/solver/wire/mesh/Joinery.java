package org.cylscatter.solver.wire.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cylscatter.api.Vector3;
import org.cylscatter.api.Wire;
import org.cylscatter.solver.body.Profiles;

/** Joins wires wherever they touch: end to end, an end on a side, or across each other. */
public final class Joinery {
    /** Wires are never drawn together by more than this share of the shorter, which would otherwise vanish. */
    private static final double MOST_SHIFT = 0.3;

    /** A point of a wire at which it ends or is joined, in a forest whose roots are the nodes. */
    private static final class Mark {
        private final double share;
        private final Vector3 place;
        private final double radius;
        private Mark parent = this;
        private int node = -1;

        Mark(Piece wire, double share) {
            this.share = share;
            place = share == 1 ? wire.end() : wire.at(share);
            radius = wire.radius();
        }

        Mark root() {
            Mark root = this;
            while (!root.parent.equals(root)) {
                root = root.parent;
            }
            parent = root;
            return root;
        }
    }

    private final List<Piece> wires = new ArrayList<>();
    private final List<List<Mark>> marks = new ArrayList<>();
    private final List<Vector3> crossings = new ArrayList<>();
    private final double level;

    private Joinery(double level) {
        this.level = level;
    }

    /**
     * The network of some wires.
     *
     * @param level the z (m) of the ground in their frame; minus infinity if there is none
     */
    public static Network of(List<Wire> wires, double wavenumber, double level, Runnable poll) {
        Joinery joinery = new Joinery(wavenumber * level);
        for (Wire wire : wires) {
            joinery.add(
                    new Piece(
                            0,
                            0,
                            wire.from().times(wavenumber),
                            wire.to().times(wavenumber),
                            wavenumber * wire.radius()),
                    Profiles.FOOTING * wavenumber);
        }
        joinery.joinAll(poll);
        return joinery.network();
    }

    /** Keeps what lies above the ground, and puts an end that touches the ground on it. */
    private void add(Piece wire, double footing) {
        double slack = Math.min(Math.max(footing, wire.radius()), MOST_SHIFT * wire.length());
        if (Math.max(wire.start().z(), wire.end().z()) > level + slack) {
            Piece kept = new Piece(
                    0, 0, exposed(wire, wire.start(), slack), exposed(wire, wire.end(), slack), wire.radius());
            wires.add(kept);
            marks.add(new ArrayList<>(List.of(new Mark(kept, 0), new Mark(kept, 1))));
        }
    }

    private Vector3 exposed(Piece wire, Vector3 end, double slack) {
        if (end.z() > level + slack) {
            return end;
        }
        Vector3 foot = end.z() >= level
                ? end
                : wire.at((level - wire.start().z()) / wire.span().z());
        return new Vector3(foot.x(), foot.y(), level);
    }

    /** Sweeps along a slanted line, so that neither a mast nor a fence has all its wires abreast. */
    private void joinAll(Runnable poll) {
        Vector3 sweep = new Vector3(0.48, 0.6, 0.64);
        double[] low = wires.stream()
                .mapToDouble(
                        wire -> Math.min(wire.start().dot(sweep), wire.end().dot(sweep)) - wire.radius())
                .toArray();
        int[] order = IntStream.range(0, low.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> low[i]))
                .mapToInt(i -> i)
                .toArray();
        for (int i = 0; i < order.length; i++) {
            poll.run();
            Piece wire = wires.get(order[i]);
            double high = Math.max(wire.start().dot(sweep), wire.end().dot(sweep)) + wire.radius();
            for (int j = i + 1; j < order.length && low[order[j]] <= high; j++) {
                join(Math.min(order[i], order[j]), Math.max(order[i], order[j]));
            }
        }
    }

    private void join(int first, int second) {
        Piece one = wires.get(first);
        Piece other = wires.get(second);
        double reach = Math.min(one.radius() + other.radius(), MOST_SHIFT * Math.min(one.length(), other.length()));
        if (one.distanceTo(other) > reach) {
            return;
        }
        int ends = joinEnds(first, second, reach) + joinEnds(second, first, reach);
        if (ends == 0 && one.span().unit().cross(other.span().unit()).norm() > 1e-3) {
            Mark mark = markAt(first, one.shareNearest(other), reach);
            unite(mark, markAt(second, other.shareNearest(one), reach));
            crossings.add(mark.place);
        }
    }

    /** Joins those ends of one wire that touch another, and counts them. */
    private int joinEnds(int ending, int met, double reach) {
        Piece wire = wires.get(met);
        int count = 0;
        for (int side = 0; side < 2; side++) {
            Mark end = marks.get(ending).get(side);
            double share = wire.shareOf(end.place);
            // Ends are flat, so two in line touch at less than the sum of their radii.
            if (wire.distanceTo(end.place) <= (share >= 0 && share <= 1 ? reach : reach / 2)) {
                unite(markAt(met, Piece.within(share), reach), end);
                count++;
            }
        }
        return count;
    }

    private Mark markAt(int index, double share, double reach) {
        Piece wire = wires.get(index);
        for (Mark known : marks.get(index)) {
            if (Math.abs(known.share - share) * wire.length() <= reach) {
                return known;
            }
        }
        Mark mark = new Mark(wire, share);
        marks.get(index).add(mark);
        return mark;
    }

    /** The node stays on the ground, or else on the thicker wire, so that a leg stays straight. */
    private void unite(Mark one, Mark other) {
        Mark a = one.root();
        Mark b = other.root();
        if (a.place.z() == level || b.place.z() != level && a.radius >= b.radius) {
            b.parent = a;
        } else {
            a.parent = b;
        }
    }

    private Network network() {
        Map<List<Integer>, Piece> pieces = new LinkedHashMap<>();
        List<Vector3> overlaps = new ArrayList<>();
        int nodes = 0;
        for (int i = 0; i < wires.size(); i++) {
            List<Mark> along = marks.get(i).stream()
                    .sorted(Comparator.comparingDouble(mark -> mark.share))
                    .map(Mark::root)
                    .toList();
            for (int j = 0; j < along.size(); j++) {
                Mark end = along.get(j);
                end.node = end.node < 0 ? nodes++ : end.node;
                Mark start = along.get(Math.max(0, j - 1));
                if (!start.place.equals(end.place) && Math.max(start.place.z(), end.place.z()) > level) {
                    pieces.merge(
                            List.of(Math.min(start.node, end.node), Math.max(start.node, end.node)),
                            new Piece(
                                    start.node,
                                    end.node,
                                    start.place,
                                    end.place,
                                    wires.get(i).radius()),
                            (known, next) -> {
                                overlaps.add(known.at(0.5));
                                return next.radius() > known.radius() ? next : known;
                            });
                }
            }
        }
        return new Network(List.copyOf(pieces.values()), nodes, level, List.copyOf(crossings), List.copyOf(overlaps));
    }
}
