package org.cylscatter.solver.wire.mesh;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cylscatter.api.Vector3;
import org.cylscatter.numerics.Kernels;

/** The elements and the unknowns of a network, in an order that keeps neighbours in one tile. Immutable. */
public final class WireMesh {
    /** A piece this many times as long as most, as a guy is, makes tiles of its own. */
    private static final double LONG = 8;

    private final List<Element> elements;
    private final List<Unknown> unknowns = new ArrayList<>();
    private final int tileSize;

    /** Meshes a network; {@code earthed} says whether current flows from the wires' ends into the ground. */
    public WireMesh(Network network, double tolerance, boolean earthed) {
        Elements cut = new Elements(network, tolerance, earthed);
        elements = List.copyOf(cut.all());
        List<Unknown> slender = new ArrayList<>();
        Unknown.Part[] first = new Unknown.Part[cut.nodes()];
        double limit = LONG * network.medianLength();
        for (int e = 0, p = 0; e < elements.size(); e++) {
            Piece whole = network.pieces().get(p);
            Piece piece = elements.get(e).piece();
            List<Unknown> own = whole.length() > limit ? slender : unknowns;
            for (int shape = 0; shape <= elements.get(e).degree(); shape++) {
                Vector3 place = shape == 0 ? piece.start() : shape == 1 ? piece.end() : piece.at(0.5);
                int node = shape == 0 ? piece.from() : piece.to();
                int outwards = shape == 0 ? 1 : -1;
                if (shape > 1 || earthed && place.z() == network.level()) {
                    own.add(new Unknown(place, List.of(new Unknown.Part(e, shape, 1))));
                } else if (first[node] == null) {
                    first[node] = new Unknown.Part(e, shape, -outwards);
                } else {
                    own.add(new Unknown(place, List.of(first[node], new Unknown.Part(e, shape, outwards))));
                }
            }
            p += piece.to() == whole.to() ? 1 : 0;
        }
        // An odd multiple of the vectors' length, so that a tile's rows fall into different sets of the cache.
        tileSize = Kernels.LANES * (1 | (int) Math.max(13, Math.sqrt(unknowns.size() + slender.size()) / 3));
        bisect(unknowns);
        unknowns.addAll(slender);
    }

    /** Sorts some unknowns into tiles, by halving them across their widest extent. */
    private void bisect(List<Unknown> some) {
        if (some.size() <= tileSize) {
            return;
        }
        ToDoubleFunction<Unknown> widest = Stream.<ToDoubleFunction<Unknown>>of(
                        unknown -> unknown.place().z(),
                        unknown -> unknown.place().x(),
                        unknown -> unknown.place().y())
                .max(Comparator.comparingDouble(axis -> {
                    DoubleSummaryStatistics range =
                            some.stream().mapToDouble(axis).summaryStatistics();
                    return range.getMax() - range.getMin();
                }))
                .orElseThrow();
        some.sort(Comparator.comparingDouble(widest));
        int half = (some.size() + tileSize - 1) / tileSize / 2 * tileSize;
        bisect(some.subList(0, half));
        bisect(some.subList(half, some.size()));
    }

    /** The elements, piece by piece. */
    public List<Element> elements() {
        return elements;
    }

    /** The unknowns, tile by tile. */
    public List<Unknown> unknowns() {
        return Collections.unmodifiableList(unknowns);
    }

    /** The unknowns in a tile; the last may have fewer. */
    public int tileSize() {
        return tileSize;
    }
}
