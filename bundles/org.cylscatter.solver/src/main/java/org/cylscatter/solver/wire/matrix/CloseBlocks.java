package org.cylscatter.solver.wire.matrix;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.solver.wire.mesh.Element;
import org.cylscatter.solver.wire.mesh.Piece;

/**
 * The integrals of the close pairs, each found once, with the later element of the two along the rows. So K is
 * symmetric, and a pair has the same numbers in every tile. Thread-safe.
 */
final class CloseBlocks {
    private final List<Element> elements;
    private final double tolerance;
    private final Map<Long, ComplexArray> known = new ConcurrentHashMap<>();

    CloseBlocks(List<Element> elements, double tolerance) {
        this.elements = elements;
        this.tolerance = tolerance;
    }

    ComplexArray direct(int one, int other) {
        return block(one, other, 0, UnaryOperator.identity());
    }

    ComplexArray mirrored(int one, int other, double level) {
        return block(one, other, 1, piece -> piece.mirrored(level));
    }

    private ComplexArray block(int one, int other, int kind, UnaryOperator<Piece> seen) {
        int row = Math.max(one, other);
        int column = Math.min(one, other);
        return known.computeIfAbsent(2 * ((long) row * elements.size() + column) + kind, key -> {
            Element source = elements.get(column);
            ComplexArray block =
                    new ClosePair(tolerance).between(elements.get(row), source.degree(), seen.apply(source.piece()));
            return row == column ? symmetric(block, source.degree() + 1) : block;
        });
    }

    private static ComplexArray symmetric(ComplexArray block, int size) {
        ComplexArray mean = new ComplexArray(block.length());
        for (int at = 0; at < block.length(); at++) {
            int twin = at % size * size + at / size;
            mean.set(at, (block.re[at] + block.re[twin]) / 2, (block.im[at] + block.im[twin]) / 2);
        }
        return mean;
    }
}
