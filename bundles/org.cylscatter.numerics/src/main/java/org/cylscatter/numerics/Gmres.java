package org.cylscatter.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Restarted GMRES (Saad and Schultz, 1986), with modified Gram-Schmidt and Givens rotations.
 *
 * @param tolerance the residual wanted, relative to the right-hand side
 * @param restart the most basis vectors to keep
 * @param maxIterations the most steps over all restarts
 */
public record Gmres(double tolerance, int restart, int maxIterations) {
    /** A cycle that leaves more than this share of its residual has stalled. */
    private static final double STALLED = 0.9;

    /** Down to this the residual that the rotations give is the true one, and the product that checks it is spared. */
    private static final double TRUSTED = 1e-4;

    /**
     * What came of a solve.
     *
     * @param <V> the kind of vector
     * @param x the last iterate
     * @param iterations the steps taken
     * @param residual the true relative residual of x
     * @param converged whether that meets the tolerance
     */
    public record Outcome<V>(V x, int iterations, double residual, boolean converged) {}

    /**
     * Solves A x = b.
     *
     * @param progress told after each step the share of the digits gained; it may throw to stop the solve
     */
    public Outcome<ComplexArray> solve(LinearOperator a, ComplexArray b, DoubleConsumer progress) {
        return solve(new ArraySpace(b.length()), a::apply, b, progress);
    }

    /** The same for any kind of vector. The operator returns a new one, and leaves its argument as it is. */
    public <V> Outcome<V> solve(VectorSpace<V> space, UnaryOperator<V> a, V b, DoubleConsumer progress) {
        double scale = space.norm(b);
        if (scale == 0) {
            return new Outcome<>(space.zero(), 0, 0, true);
        }
        V x = null;
        V r = space.zero();
        space.addMultiple(r, 1, 0, b);
        double residual = 1;
        int iterations = 0;
        while (true) {
            Cycle<V> cycle = new Cycle<>(space, r, Math.min(restart, maxIterations - iterations));
            do {
                cycle.step(a);
                iterations++;
                double gained = Math.log(cycle.residual() / scale) / Math.log(tolerance);
                progress.accept(gained > 0 ? Math.min(1, gained) : 0);
            } while (!cycle.isFull() && cycle.residual() > (tolerance >= TRUSTED ? 1 : 0.9) * tolerance * scale);
            x = cycle.corrected(x);
            if (tolerance >= TRUSTED && cycle.residual() <= tolerance * scale) {
                return new Outcome<>(x, iterations, cycle.residual() / scale, true);
            }
            r = a.apply(x);
            space.scale(r, -1);
            space.addMultiple(r, 1, 0, b);
            double before = residual;
            residual = space.norm(r) / scale;
            if (residual <= tolerance || iterations >= maxIterations || !(residual < STALLED * before)) {
                return new Outcome<>(x, iterations, residual, residual <= tolerance);
            }
        }
    }

    /** One Arnoldi process, with its Hessenberg matrix kept triangular. */
    private static final class Cycle<V> {
        private final VectorSpace<V> space;
        private final List<V> basis = new ArrayList<>();
        private final List<ComplexArray> columns = new ArrayList<>();
        private final ComplexArray cosines;
        private final double[] sines;
        private final ComplexArray target;

        Cycle(VectorSpace<V> space, V r, int capacity) {
            this.space = space;
            cosines = new ComplexArray(capacity);
            sines = new double[capacity];
            target = new ComplexArray(capacity + 1);
            target.re[0] = space.norm(r);
            space.scale(r, 1 / target.re[0]);
            basis.add(r);
        }

        boolean isFull() {
            return columns.size() == sines.length;
        }

        double residual() {
            return Math.hypot(target.re[columns.size()], target.im[columns.size()]);
        }

        void step(UnaryOperator<V> a) {
            int k = columns.size();
            V w = a.apply(basis.get(k));
            ComplexArray column = new ComplexArray(k + 2);
            for (int i = 0; i <= k; i++) {
                double[] h = space.dot(basis.get(i), w);
                column.set(i, h[0], h[1]);
                space.addMultiple(w, -h[0], -h[1], basis.get(i));
            }
            double below = space.norm(w);
            space.scale(w, 1 / below);
            basis.add(w);
            column.re[k + 1] = below;
            for (int i = 0; i < k; i++) {
                rotate(i, column);
            }
            double length = Math.hypot(Math.hypot(column.re[k], column.im[k]), below);
            cosines.set(k, column.re[k] / length, column.im[k] / length);
            sines[k] = below / length;
            rotate(k, column);
            rotate(k, target);
            columns.add(column);
        }

        /** (u, v) becomes (conj(c) u + s v, c v - s u). */
        private void rotate(int i, ComplexArray v) {
            double re = v.re[i];
            double im = v.im[i];
            v.multiply(i, cosines.re[i], -cosines.im[i]);
            v.add(i, sines[i] * v.re[i + 1], sines[i] * v.im[i + 1]);
            v.multiply(i + 1, cosines.re[i], cosines.im[i]);
            v.add(i + 1, -sines[i] * re, -sines[i] * im);
        }

        /** The iterate after this cycle. The first one takes the room of the last basis vector, which is not needed. */
        V corrected(@Nullable V before) {
            V x = before == null ? basis.get(columns.size()) : before;
            if (before == null) {
                space.clear(x);
            }
            for (int k = columns.size() - 1; k >= 0; k--) {
                ComplexArray column = columns.get(k);
                double re = target.re[k] / column.re[k];
                double im = target.im[k] / column.re[k];
                for (int i = 0; i < k; i++) {
                    target.addProduct(i, -re, -im, column.re[i], column.im[i]);
                }
                space.addMultiple(x, re, im, basis.get(k));
            }
            return x;
        }
    }
}
