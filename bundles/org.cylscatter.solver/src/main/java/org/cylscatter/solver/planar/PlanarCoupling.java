package org.cylscatter.solver.planar;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Heap;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.Fourier;
import org.cylscatter.numerics.Kernels;
import org.cylscatter.numerics.MatrixView;
import org.cylscatter.solver.harmonic.Scale;
import org.cylscatter.solver.work.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * The translations between all pairs of bodies. Each is a Toeplitz block, so between bodies that are well apart it is
 * diagonal after one Fourier transform per body. A close pair's terms span too many decades for that, and it gets a
 * dense scaled block. Immutable.
 */
final class PlanarCoupling {
    static final String CURE = "Take fewer structures or no coupling";

    private final PlanarBasis basis;

    /** The length of the transforms, at which no product wraps round. */
    private final int length;

    /** For each target and each source before it, the spectrum of the translation, or null for a close pair. */
    private final @Nullable ComplexArray[][] spectra;

    private final List<List<Block>> blocks = new ArrayList<>();
    private final double operations;

    /** A close pair's matrix, transposed, with a row for each order of the source. */
    private record Block(int source, int sourceOrder, int targetOrder, ComplexArray matrix) {}

    PlanarCoupling(PlanarBasis basis, Execution execution) {
        this.basis = basis;
        int count = basis.count();
        length = Fourier.powerOfTwo(
                4 * IntStream.range(0, count).map(basis::wideOrder).max().orElseThrow() + 1);
        double wide = 0;
        double dense = 0;
        for (int p = 0; p < count; p++) {
            blocks.add(new ArrayList<>());
            for (int q = 0; q < p; q++) {
                if (basis.areWellApart(p, q)) {
                    wide += length;
                } else {
                    dense += 2.0 * (2 * basis.orderFor(p, q) + 1) * (2 * basis.orderFor(q, p) + 1);
                }
            }
        }
        Heap.require(ComplexArray.ELEMENT_BYTES * (wide + dense), "Coupling " + count + " bodies", CURE);
        operations = 16 * wide + 8 * dense + (wide > 0 ? 100.0 * count * length : 0);
        spectra = new ComplexArray[count][];
        Parallel.forEach(execution, "Coupling the bodies", count, 10 * operations, this::build);
    }

    private void build(int p, Runnable poll) {
        spectra[p] = new ComplexArray[p];
        for (int q = 0; q < basis.count(); q++) {
            poll.run();
            if (q != p && !basis.areWellApart(p, q)) {
                blocks.get(p).add(block(p, q));
            } else if (q < p) {
                spectra[p][q] = spectrum(p, q);
            }
        }
    }

    private Block block(int p, int q) {
        int targetOrder = basis.orderFor(p, q);
        int sourceOrder = basis.orderFor(q, p);
        int width = 2 * targetOrder + 1;
        ComplexArray matrix = new ComplexArray(width * (2 * sourceOrder + 1));
        MatrixView transposed = new MatrixView(matrix, 0, 1, width);
        basis.translation(p, q, targetOrder + sourceOrder)
                .writeScaled(basis.scale(p), targetOrder, basis.scale(q), sourceOrder, transposed);
        return new Block(q, sourceOrder, targetOrder, matrix);
    }

    private ComplexArray spectrum(int p, int q) {
        int span = basis.wideOrder(p) + basis.wideOrder(q);
        ComplexArray terms = basis.translation(p, q, span).terms();
        ComplexArray spectrum = new ComplexArray(length);
        spectrum.copyFrom(terms, span, 0, span + 1);
        spectrum.copyFrom(terms, 0, length - span, span);
        // The sum over T_{m-n} is a correlation, so its terms go the other way from the harmonics.
        Fourier.backward(spectrum);
        return spectrum;
    }

    /** The floating-point operations of one {@link #apply}. */
    double operations() {
        return operations;
    }

    /** The scaled exciting harmonics that the scaled outgoing ones cause on the other bodies. */
    ComplexArray apply(ComplexArray outgoing, Execution execution) {
        int count = basis.count();
        ComplexArray[] patterns = ComplexArray.several(count, length);
        Parallel.forEach(execution, null, count, 50.0 * count * length, (q, poll) -> leave(q, outgoing, patterns[q]));
        ComplexArray exciting = new ComplexArray(outgoing.length());
        Parallel.forEach(execution, null, count, operations, (p, poll) -> {
            arrive(p, gather(p, patterns), exciting);
            for (Block block : blocks.get(p)) {
                int width = 2 * block.targetOrder() + 1;
                Kernels.multiplyAdd(
                        1,
                        width,
                        2 * block.sourceOrder() + 1,
                        MatrixView.rows(outgoing, basis.middle(block.source()) - block.sourceOrder(), 0),
                        MatrixView.rows(block.matrix(), 0, width),
                        MatrixView.rows(exciting, basis.middle(p) - block.targetOrder(), 0));
            }
        });
        return exciting;
    }

    private void leave(int q, ComplexArray outgoing, ComplexArray pattern) {
        int middle = basis.middle(q);
        Scale scale = basis.scale(q);
        for (int m = -basis.wideOrder(q); m <= basis.wideOrder(q); m++) {
            double factor = scale.inverse(m);
            pattern.set(m & (length - 1), factor * outgoing.re[middle + m], factor * outgoing.im[middle + m]);
        }
        Fourier.forward(pattern);
    }

    private ComplexArray gather(int p, ComplexArray[] patterns) {
        ComplexArray sum = new ComplexArray(length);
        int half = length / 2;
        for (int q = 0; q < patterns.length; q++) {
            ComplexArray spectrum = q == p ? null : q < p ? spectra[p][q] : spectra[q][p];
            if (spectrum != null && q < p) {
                Kernels.addProducts(spectrum, 0, patterns[q], sum, 0, length);
            } else if (spectrum != null) {
                // The factor (-1)^v of the way back turns the spectrum by half its length.
                Kernels.addProducts(spectrum, half, patterns[q], sum, 0, half);
                Kernels.addProducts(spectrum, -half, patterns[q], sum, half, half);
            }
        }
        return sum;
    }

    private void arrive(int p, ComplexArray sum, ComplexArray exciting) {
        Fourier.backward(sum);
        int middle = basis.middle(p);
        Scale scale = basis.scale(p);
        double share = 1.0 / length;
        for (int n = -basis.wideOrder(p); n <= basis.wideOrder(p); n++) {
            double factor = scale.inverse(n) * share;
            exciting.set(middle + n, factor * sum.re[n & (length - 1)], factor * sum.im[n & (length - 1)]);
        }
    }
}
