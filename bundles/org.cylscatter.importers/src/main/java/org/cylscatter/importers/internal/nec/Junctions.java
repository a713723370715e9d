package org.cylscatter.importers.internal.nec;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cylscatter.api.Vector3;
import org.cylscatter.api.Wire;
import org.cylscatter.importers.internal.built.WireStructures;

/**
 * Cuts strands into wires that are joined at their ends alone. NEC joins any ends of segments that lie within a
 * thousandth of a segment of each other, and moves them to their mean.
 */
final class Junctions {
    private static final double REACH = 1e-3;

    /** An end moves by no more than this share of its own segment, so that a long neighbour cannot swallow that. */
    private static final double MOST_MOVED = 0.25;

    /** Ends are sorted along a direction to which no row of them is likely to be square. No component is over 1. */
    private static final Vector3 SWEEP = new Vector3(0.5698, 0.7549, 1);

    /** The end of a segment, or of two in a row. */
    private static final class End {
        private final double shorter;
        private final double reach;
        private final double key;
        private Vector3 point;
        private int rank;
        private boolean settled;
        private boolean joined;

        End(Strand strand, int index) {
            double before = strand.segmentLength(Math.max(0, index - 1));
            double after = strand.segmentLength(Math.min(strand.radii().size() - 1, index));
            point = strand.points().get(index);
            shorter = Math.min(before, after);
            reach = REACH * Math.max(before, after);
            key = point.dot(SWEEP);
        }
    }

    private Junctions() {}

    /**
     * Adds the wires of strands to a structure.
     *
     * @param grounded whether ends near z = 0 are joined to a ground there
     */
    static void cut(List<Strand> strands, boolean grounded, WireStructures.Frame frame) {
        List<List<End>> ends = strands.stream()
                .map(strand -> IntStream.range(0, strand.points().size())
                        .mapToObj(i -> new End(strand, i))
                        .toList())
                .toList();
        List<End> all = ends.stream().flatMap(List::stream).toList();
        join(all);
        if (grounded) {
            ground(all);
        }
        for (int i = 0; i < strands.size(); i++) {
            cut(strands.get(i), ends.get(i), frame);
        }
    }

    private static void join(List<End> ends) {
        List<End> sorted =
                ends.stream().sorted(Comparator.comparingDouble(end -> end.key)).toList();
        for (int i = 0; i < sorted.size(); i++) {
            sorted.get(i).rank = i;
        }
        for (End end : ends.stream()
                .sorted(Comparator.comparingDouble(each -> -each.reach))
                .toList()) {
            if (!end.settled) {
                settle(near(end, sorted));
            }
        }
    }

    private static List<End> near(End end, List<End> sorted) {
        List<End> near = new ArrayList<>(List.of(end));
        for (int step : new int[] {-1, 1}) {
            for (int i = end.rank + step;
                    i >= 0 && i < sorted.size() && Math.abs(sorted.get(i).key - end.key) <= end.reach;
                    i += step) {
                End other = sorted.get(i);
                Vector3 gap = other.point.minus(end.point);
                double apart = Math.abs(gap.x()) + Math.abs(gap.y()) + Math.abs(gap.z());
                if (!other.settled && apart <= Math.min(end.reach, MOST_MOVED * Math.min(end.shorter, other.shorter))) {
                    near.add(other);
                }
            }
        }
        return near;
    }

    private static void settle(List<End> junction) {
        Vector3 mean = junction.stream()
                .map(end -> end.point)
                .reduce(Vector3.ZERO, Vector3::plus)
                .times(1.0 / junction.size());
        for (End end : junction) {
            end.point = mean;
            end.settled = true;
            end.joined = junction.size() > 1;
        }
    }

    /** All the ends of a junction go down together. */
    private static void ground(List<End> ends) {
        Set<Vector3> low = ends.stream()
                .filter(end -> Math.abs(end.point.z()) <= end.reach)
                .map(end -> end.point)
                .collect(Collectors.toSet());
        for (End end : ends) {
            if (low.contains(end.point)) {
                end.point = new Vector3(end.point.x(), end.point.y(), 0);
                end.joined = true;
            }
        }
    }

    private static void cut(Strand strand, List<End> ends, WireStructures.Frame frame) {
        List<Double> radii = strand.radii();
        int from = 0;
        for (int to = 1; to < ends.size(); to++) {
            if (to == radii.size()
                    || ends.get(to).joined
                    || !strand.straight()
                    || !radii.get(to).equals(radii.get(from))) {
                frame.add(
                        new Wire(ends.get(from).point, ends.get(to).point, radii.get(from)),
                        strand.card().line());
                from = to;
            }
        }
    }
}
