package org.cylscatter.solver.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.solver.body.Body;

/**
 * The pairs of bodies whose gaps lie within a factor of four, and which share one contour.
 *
 * @param pairs the indices of each pair, once
 * @param contour their contour
 */
public record PairGroup(List<Pair> pairs, SpectralContour contour) {
    /** The indices of two bodies. */
    public record Pair(int first, int second) {}

    /** Sorts all pairs of bodies, whose points differ by up to a height. */
    static List<PairGroup> of(List<PlacedBody> bodies, double height, Fineness fineness) {
        List<Pair> all = new ArrayList<>();
        for (int p = 0; p < bodies.size(); p++) {
            for (int q = 0; q < p; q++) {
                all.add(new Pair(p, q));
            }
        }
        ToDoubleFunction<Pair> gap = pair -> bodies.get(pair.first()).gapTo(bodies.get(pair.second()));
        all.sort(Comparator.comparingDouble(gap));
        List<PairGroup> groups = new ArrayList<>();
        int from = 0;
        while (from < all.size()) {
            double least = gap.applyAsDouble(all.get(from));
            double span = 0;
            int to = from;
            for (; to < all.size() && gap.applyAsDouble(all.get(to)) <= 4 * least; to++) {
                Body a = bodies.get(all.get(to).first()).body();
                Body b = bodies.get(all.get(to).second()).body();
                span = Math.max(span, a.distanceTo(b) + a.maxRadius() + b.maxRadius());
            }
            groups.add(new PairGroup(
                    List.copyOf(all.subList(from, to)), new SpectralContour(least, span, height, fineness)));
            from = to;
        }
        return groups;
    }

    /** The indices of the bodies that take part, rising. */
    public int[] members() {
        return pairs.stream()
                .flatMapToInt(pair -> IntStream.of(pair.first(), pair.second()))
                .distinct()
                .sorted()
                .toArray();
    }

    /** The memory of its spectra, its translations and one set of waves. */
    double bytes(List<PlacedBody> bodies) {
        double bytes = 0;
        Set<List<Object>> kinds = new HashSet<>();
        for (int p : members()) {
            Outline outline = bodies.get(p).outline();
            bytes += kinds.add(List.of(outline, bodies.get(p).datum())) ? spectrumBytes(outline) : 0;
            bytes += ComplexArray.ELEMENT_BYTES * contour.demand() * FullWavePlan.ROW * (2 * outline.modes() + 3);
        }
        for (Pair pair : pairs) {
            int modes = bodies.get(pair.first()).outline().modes()
                    + bodies.get(pair.second()).outline().modes();
            bytes += 2 * ComplexArray.ELEMENT_BYTES * contour.demand() * (2 * modes + 5);
        }
        return bytes;
    }

    private double spectrumBytes(Outline outline) {
        return 2.0 * ComplexArray.ELEMENT_BYTES * contour.demand() * (outline.modes() + 2) * outline.nodes();
    }
}
