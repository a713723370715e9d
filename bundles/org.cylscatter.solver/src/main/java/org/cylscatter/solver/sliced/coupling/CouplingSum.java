package org.cylscatter.solver.sliced.coupling;

import org.cylscatter.api.Complex;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.Kernels;
import org.cylscatter.numerics.MatrixView;
import org.cylscatter.solver.harmonic.Mode;
import org.cylscatter.solver.harmonic.Scale;

/** Sums at one target the waves from all other bodies. It holds the work arrays of one thread. */
final class CouplingSum {
    /** The plane waves that are turned into harmonics together: enough for a fast product, few enough for the cache. */
    private static final int BUNDLE = 48;

    private final SlicedCoupling coupling;
    private final int target;
    private final Mode mode;
    private final int splines;
    private final int depth;
    private final int width;

    /** The highest order of any body, about which the rows of powers are centred. */
    private final int middle;

    private final int powerStep;
    private final ComplexArray kernel;
    private final ComplexArray weights = new ComplexArray(BUNDLE);
    private final ComplexArray leaving;
    private final ComplexArray arriving;
    private final ComplexArray powers;
    private int waves;

    /** The kernel by way of a sloping ground, in full; empty until one is met. */
    private ComplexArray leaning = new ComplexArray(0);

    CouplingSum(SlicedCoupling coupling, int target, Mode mode) {
        this.coupling = coupling;
        this.target = target;
        this.mode = mode;
        splines = coupling.splines(target);
        depth = Kernels.padded(splines);
        width = coupling.width(target);
        int deepest = 0;
        int highest = 0;
        for (int q = 0; q < coupling.count(); q++) {
            deepest = Math.max(deepest, Kernels.padded(coupling.splines(q)));
            highest = Math.max(highest, coupling.scale(q).order());
        }
        middle = highest;
        powerStep = Kernels.padded(2 * highest + 1) + Kernels.LANES;
        kernel = new ComplexArray(deepest + depth);
        leaving = new ComplexArray(BUNDLE / 2 * deepest);
        arriving = new ComplexArray(BUNDLE * depth);
        powers = new ComplexArray(BUNDLE * powerStep);
    }

    /**
     * Fills the target's part of the field, which must be zero.
     *
     * @param outgoing the scaled moments of all bodies
     * @param columns each body's true moments, transposed
     */
    void add(ComplexArray outgoing, ComplexArray[] columns, ComplexArray field, Runnable poll) {
        int start = coupling.start(target);
        for (int source = 0; source < coupling.count(); source++) {
            if (source != target && coupling.pair(target, source).block() == null) {
                PairCoupling pair = coupling.pair(target, source);
                if (waves + pair.rank() > BUNDLE) {
                    poll.run();
                    flush(field);
                }
                addDistant(source, pair, columns[source]);
            }
        }
        flush(field);
        Scale scale = coupling.scale(target);
        for (int i = 0; i < splines; i++) {
            for (int n = -scale.order(), at = start + i * width; at < start + (i + 1) * width; n++, at++) {
                double factor = n <= scale.order() ? scale.inverse(n) : 0;
                field.set(at, factor * field.re[at], factor * field.im[at]);
            }
        }
        for (int source = 0; source < coupling.count(); source++) {
            ComplexArray block =
                    source == target ? null : coupling.pair(target, source).block();
            if (block != null) {
                poll.run();
                addClose(source, coupling.pair(target, source), block, outgoing, field);
            }
        }
    }

    /** Carries every harmonic along z, and then across by the dense block. */
    private void addClose(
            int source, PairCoupling pair, ComplexArray block, ComplexArray outgoing, ComplexArray field) {
        int count = coupling.splines(source);
        int across = coupling.width(source);
        MatrixView rows = MatrixView.rows(outgoing, coupling.start(source), across);
        MatrixView carried = MatrixView.rows(new ComplexArray(splines * across), 0, across);
        pair.loadDirect(kernel);
        Kernels.multiplyAdd(splines, across, count, new MatrixView(kernel, count - 1, 1, -1), rows, carried);
        if (pair.loadReflected(mode, kernel)) {
            MatrixView bySource = reflected(pair, count);
            Kernels.multiplyAdd(
                    splines, across, count, new MatrixView(bySource.data(), 0, 1, bySource.rowStep()), rows, carried);
        }
        Kernels.multiplyAdd(
                splines,
                width,
                coupling.scale(source).size(),
                carried,
                MatrixView.rows(block, 0, width),
                MatrixView.rows(field, coupling.start(target), width));
    }

    /** Turns the harmonics into a few plane waves, and carries those along z. */
    private void addDistant(int source, PairCoupling pair, ComplexArray columns) {
        int rank = pair.rank();
        int count = coupling.splines(source);
        int sourceDepth = Kernels.padded(count);
        int sourceOrder = coupling.scale(source).order();
        int order = Math.max(sourceOrder, coupling.scale(target).order());
        int centre = waves * powerStep + middle;
        PlaneWaveTranslation.write(
                coupling.stepX(target, source),
                coupling.stepY(target, source),
                rank,
                order,
                MatrixView.rows(powers, centre - order, powerStep),
                weights);
        leaving.clear(rank * sourceDepth);
        MatrixView left = MatrixView.rows(leaving, 0, sourceDepth);
        MatrixView outward = new MatrixView(powers, centre + sourceOrder, powerStep, -1);
        int size = 2 * sourceOrder + 1;
        for (int j = 0; j < sourceDepth; j += Kernels.LANES) {
            Kernels.multiplyAdd(
                    rank,
                    Kernels.LANES,
                    size,
                    outward,
                    MatrixView.rows(columns, j * size, Kernels.LANES),
                    MatrixView.rows(leaving, j, sourceDepth));
        }
        for (int l = 0; l < rank; l++) {
            for (int j = 0; j < count; j++) {
                leaving.multiply(l * sourceDepth + j, weights.re[l], weights.im[l]);
            }
        }
        MatrixView arrived = MatrixView.rows(arriving, waves * depth, depth);
        pair.loadDirect(kernel);
        Kernels.multiplyAdd(rank, depth, count, left, MatrixView.rows(kernel, count - 1, -1), arrived);
        if (pair.loadReflected(mode, kernel)) {
            Kernels.multiplyAdd(rank, depth, count, left, reflected(pair, count), arrived);
        }
        waves += rank;
    }

    /** The loaded kernel by way of the ground, with a row for each of the source's splines. */
    private MatrixView reflected(PairCoupling pair, int count) {
        if (pair.lean() == 0) {
            return MatrixView.rows(kernel, 0, 1);
        }
        if (leaning.length() < count * depth) {
            leaning = new ComplexArray(count * depth);
        }
        ComplexArray turns = new ComplexArray(count + splines);
        Complex step = Complex.polar(1, -pair.lean());
        Complex turn = Complex.polar(1, pair.lean() * count);
        for (int lag = 0; lag < turns.length(); lag++, turn = turn.times(step)) {
            turns.set(lag, turn.re(), turn.im());
        }
        for (int j = 0; j < count; j++) {
            for (int i = 0; i < splines; i++) {
                leaning.set(j * depth + i, kernel.re[i + j], kernel.im[i + j]);
                leaning.multiply(j * depth + i, turns.re[count + i - j], turns.im[count + i - j]);
            }
        }
        return MatrixView.rows(leaning, 0, depth);
    }

    /** Turns the waves that have arrived into the target's harmonics, still unscaled. */
    private void flush(ComplexArray field) {
        Kernels.multiplyAdd(
                splines,
                width,
                waves,
                new MatrixView(arriving, 0, 1, depth),
                MatrixView.rows(powers, middle - coupling.scale(target).order(), powerStep),
                MatrixView.rows(field, coupling.start(target), width));
        arriving.clear(waves * depth);
        waves = 0;
    }
}
