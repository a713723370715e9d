package org.cylscatter.solver.wire.matrix;

import java.util.Arrays;
import org.cylscatter.api.Complex;
import org.cylscatter.api.Vector3;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.solver.wire.mesh.Piece;
import org.cylscatter.solver.wire.mesh.Shapes;
import org.jspecify.annotations.Nullable;

/** Makes one tile of K. It is the work space of one thread. */
final class TileFill {
    private static final int[] NONE = {};

    private final Patch test;
    private final Patch source;
    private final @Nullable Mirror mirror;
    private final CloseBlocks blocks;
    private final ComplexArray tile;
    private final KernelRow kernel;

    /** For each unknown of the test patch, the kernels tested with its current and with its charge. */
    private final ComplexArray[] currents;

    private final ComplexArray[] charges;

    TileFill(Patch test, Patch source, @Nullable Mirror mirror, CloseBlocks blocks) {
        this.test = test;
        this.source = source;
        this.mirror = mirror;
        this.blocks = blocks;
        tile = new ComplexArray(test.size * source.size);
        kernel = new KernelRow(source);
        int most = Arrays.stream(test.uses).mapToInt(uses -> uses.length).max().orElse(0);
        currents = ComplexArray.several(most, source.points);
        charges = ComplexArray.several(most, source.points);
    }

    ComplexArray fill(Runnable poll) {
        for (int e = 0; e < test.elements.length; e++) {
            poll.run();
            Piece piece = test.elements[e].piece();
            int[] close = close(piece);
            for (int other : close) {
                addBlock(e, other, blocks.direct(test.indices[e], source.indices[other]), Complex.ONE);
            }
            int[] images = NONE;
            if (mirror != null) {
                images = close(piece.mirrored(mirror.level()));
                for (int other : images) {
                    ComplexArray block = blocks.mirrored(test.indices[e], source.indices[other], mirror.level());
                    addBlock(e, other, block, mirror.weight().times(-1));
                }
            }
            addDistant(e, close, images);
        }
        return tile;
    }

    /** The source's elements that are close to a piece. */
    private int[] close(Piece piece) {
        Vector3 middle = piece.at(0.5);
        double length = piece.length();
        int[] found = new int[source.elements.length];
        int count = 0;
        for (int e = 0; e < found.length; e++) {
            double reach = (length + source.lengths[e]) / 2 + ClosePair.reach(length, source.lengths[e]);
            if (middle.minus(source.middles[e]).norm() < reach
                    && ClosePair.isClose(piece, source.elements[e].piece())) {
                found[count++] = e;
            }
        }
        return Arrays.copyOf(found, count);
    }

    private void addBlock(int e, int other, ComplexArray block, Complex weight) {
        boolean turned = test.indices[e] < source.indices[other];
        int rowStep = turned ? 1 : source.elements[other].degree() + 1;
        int columnStep = turned ? test.elements[e].degree() + 1 : 1;
        for (Patch.Use row : test.uses[e]) {
            for (Patch.Use column : source.uses[other]) {
                int at = row.shape() * rowStep + column.shape() * columnStep;
                int sign = row.sign() * column.sign();
                tile.addProduct(
                        row.unknown() * source.size + column.unknown(),
                        sign * weight.re(),
                        sign * weight.im(),
                        block.re[at],
                        block.im[at]);
            }
        }
    }

    private void addDistant(int e, int[] close, int[] images) {
        Patch.Use[] uses = test.uses[e];
        Shapes rule = test.elements[e].rule();
        for (int u = 0; u < uses.length; u++) {
            currents[u].clear();
            charges[u].clear();
        }
        for (int node = 0; node < rule.shares.length; node++) {
            kernel.set(test, test.starts[e] + node, close);
            if (mirror != null) {
                kernel.addImage(test, test.starts[e] + node, mirror, images);
            }
            for (int u = 0; u < uses.length; u++) {
                add(currents[u], uses[u].sign() * rule.values[uses[u].shape()][node], kernel.vector);
                add(charges[u], uses[u].sign() * rule.slopes[uses[u].shape()][node], kernel.scalar);
            }
        }
        for (int u = 0; u < uses.length; u++) {
            for (int other = 0; other < source.elements.length; other++) {
                addSource(uses[u].unknown() * source.size, other, currents[u], charges[u]);
            }
        }
    }

    private static void add(ComplexArray sum, double factor, ComplexArray terms) {
        add(sum.re, factor, terms.re);
        add(sum.im, factor, terms.im);
    }

    private static void add(double[] sum, double factor, double[] terms) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * terms[i];
        }
    }

    private void addSource(int row, int element, ComplexArray current, ComplexArray charge) {
        Shapes rule = source.elements[element].rule();
        int start = source.starts[element];
        for (Patch.Use use : source.uses[element]) {
            double[] values = rule.values[use.shape()];
            double[] slopes = rule.slopes[use.shape()];
            double re = 0;
            double im = 0;
            for (int i = 0; i < values.length; i++) {
                re += values[i] * current.re[start + i] - slopes[i] * charge.re[start + i];
                im += values[i] * current.im[start + i] - slopes[i] * charge.im[start + i];
            }
            tile.add(row + use.unknown(), use.sign() * re, use.sign() * im);
        }
    }
}
