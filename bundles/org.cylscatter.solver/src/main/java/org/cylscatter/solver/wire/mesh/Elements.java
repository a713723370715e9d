package org.cylscatter.solver.wire.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Cuts a network into elements, and gives each the degree that a tolerance asks for. */
final class Elements {
    /** Longer elements need fewer unknowns a wavelength, but have more close neighbours. */
    private static final double LONGEST = 4 * Math.PI;

    /** The charge crowds within some radii of a free end, which gets an element this many radii long. */
    private static final double TIP = 6;

    /** The kernel cannot tell apart what lies closer than this many radii. */
    private static final double FINEST = 2;

    private final double tolerance;
    private final List<Element> all = new ArrayList<>();
    private int nodes;

    Elements(Network network, double tolerance, boolean earthed) {
        this.tolerance = tolerance;
        nodes = network.nodes();
        int[] meeting = new int[nodes];
        for (Piece piece : network.pieces()) {
            meeting[piece.from()] += earthed && piece.start().z() == network.level() ? 2 : 1;
            meeting[piece.to()] += earthed && piece.end().z() == network.level() ? 2 : 1;
        }
        for (Piece piece : network.pieces()) {
            cut(piece, meeting[piece.from()] == 1, meeting[piece.to()] == 1);
        }
    }

    List<Element> all() {
        return all;
    }

    int nodes() {
        return nodes;
    }

    private void cut(Piece piece, boolean freeStart, boolean freeEnd) {
        double tip = TIP * piece.radius() / piece.length();
        double first = freeStart && tip < 0.25 ? tip : 0;
        double last = freeEnd && tip < 0.25 ? 1 - tip : 1;
        int count = (int) Math.ceil((last - first) * piece.length() / LONGEST);
        double[] shares = DoubleStream.concat(
                        DoubleStream.of(0, last, 1),
                        IntStream.range(0, count).mapToDouble(i -> first + (last - first) * i / count))
                .sorted()
                .distinct()
                .toArray();
        int from = piece.from();
        for (int i = 1; i < shares.length; i++) {
            boolean ends = i == shares.length - 1;
            int to = ends ? piece.to() : nodes++;
            Piece part = new Piece(
                    from, to, piece.at(shares[i - 1]), ends ? piece.end() : piece.at(shares[i]), piece.radius());
            int degree = degree(part);
            all.add(new Element(part, degree, Shapes.at(Math.max(3, degree + (tolerance < 1e-4 ? 2 : 1)))));
            from = to;
        }
    }

    /**
     * A wave's slope is missed by about 2 J_p(L / 2), and the scattered field, which is stationary, by the square of
     * that.
     */
    private int degree(Piece part) {
        double quarter = part.length() / 4;
        int degree = 2;
        double missed = quarter * quarter;
        while (degree < Shapes.MOST
                && (degree < 2 * quarter
                        || missed * Math.exp(-quarter * quarter / (degree + 1)) > Math.sqrt(tolerance))) {
            degree++;
            missed *= quarter / degree;
        }
        return (int) Math.max(1, Math.min(degree, part.length() / (FINEST * part.radius())));
    }
}
