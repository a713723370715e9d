package org.cylscatter.numerics;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;

/**
 * The factors of a complex symmetric matrix whose tiles off the diagonal have low rank, as those between distant parts
 * of a structure do. Column by column, for i &ge; j:
 *
 * <pre>
 * S_ij = A_ij - sum over k &lt; j of S_ik D_k^-1 S_jk^T        D_j = S_jj
 * </pre>
 *
 * <p>Each S_ij is compressed as soon as it is known, so the matrix is never held whole. Pivots are sought within D_j
 * alone. The numbers do not depend on how the tiles are shared among threads. Immutable once built.
 */
public final class TiledFactors {
    /** Updates are gathered to this depth, at which a product runs at full speed. */
    private static final int DEPTH = 48;

    private static final int STRIP = 24;

    /** A symmetric matrix, and the threads that work on it. */
    public interface Source {
        /** The number of rows. */
        int order();

        /** Those in a tile; the last may have fewer. */
        int tileSize();

        /** A new array with a tile on or below the diagonal, row by row. It may throw to stop the work. */
        ComplexArray tile(int row, int column, Runnable poll);

        /** Runs the tasks 0 to {@code count - 1} in any order, each with a poll that may throw to stop it. */
        void forEach(int count, ObjIntConsumer<Runnable> task);

        /** Hears of the share that is done, and of the bytes that the factors take so far. It may throw. */
        void report(double done, double bytes);
    }

    private final int order;
    private final int size;
    private final LuFactors[] diagonal;
    private final LowRank[][] below;
    private double bytes;

    /** Factorises a matrix, leaving out of each tile what is below a threshold in every element. */
    public TiledFactors(Source matrix, double threshold) {
        order = matrix.order();
        size = matrix.tileSize();
        int tiles = (order + size - 1) / size;
        diagonal = new LuFactors[tiles];
        below = new LowRank[tiles][];
        Arrays.setAll(below, row -> new LowRank[row]);
        for (int column = 0; column < tiles; column++) {
            int j = column;
            ComplexArray[] solved = new ComplexArray[j];
            matrix.forEach(j, (poll, k) -> solved[k] = solvedRight(below[j][k], diagonal[k]));
            matrix.forEach(tiles - j, (poll, offset) -> {
                int i = j + offset;
                ComplexArray tile = matrix.tile(i, j, poll);
                eliminate(tile, i, j, solved, poll);
                if (i == j) {
                    diagonal[j] = new LuFactors(tile, rows(j), done -> poll.run());
                } else {
                    below[i][j] = LowRank.of(tile, rows(i), size, threshold);
                }
            });
            bytes += (double) ComplexArray.ELEMENT_BYTES * rows(j) * rows(j);
            for (int i = j + 1; i < tiles; i++) {
                bytes += below[i][j].bytes();
            }
            matrix.report((j + 1.0) / tiles, bytes);
        }
    }

    /** The memory that the factors take. */
    public double bytes() {
        return bytes;
    }

    private int rows(int tile) {
        return Math.min(size, order - tile * size);
    }

    /** -D^-1 V, row by row and padded. */
    private ComplexArray solvedRight(LowRank tile, LuFactors pivot) {
        int width = Kernels.padded(tile.rank());
        ComplexArray solved = new ComplexArray(size * width);
        for (int l = 0, at = 0; l < tile.rank(); l++) {
            for (int i = 0; i < size; i++, at++) {
                solved.set(i * width + l, -tile.right().re[at], -tile.right().im[at]);
            }
        }
        pivot.solveInPlace(solved, width);
        return solved;
    }

    private void eliminate(ComplexArray tile, int i, int j, ComplexArray[] solved, Runnable poll) {
        int m = rows(i);
        int n = rows(j);
        int room = DEPTH
                + Arrays.stream(below[i], 0, j).mapToInt(LowRank::rank).max().orElse(0);
        ComplexArray left = new ComplexArray(room * m);
        ComplexArray right = new ComplexArray(room * n);
        int depth = 0;
        for (int k = 0; k < j; k++) {
            LowRank own = below[i][k];
            LowRank other = below[j][k];
            int width = Kernels.padded(other.rank());
            ComplexArray core = new ComplexArray(own.rank() * width);
            MatrixView cores = MatrixView.rows(core, 0, width);
            Kernels.multiplyAdd(
                    own.rank(),
                    width,
                    size,
                    MatrixView.rows(own.right(), 0, size),
                    MatrixView.rows(solved[k], 0, width),
                    cores);
            Kernels.multiplyAdd(
                    own.rank(),
                    n,
                    other.rank(),
                    cores,
                    MatrixView.rows(other.left(), 0, n),
                    MatrixView.rows(right, depth * n, n));
            left.copyFrom(own.left(), 0, depth * m, own.rank() * m);
            depth += own.rank();
            if (depth >= DEPTH || k == j - 1) {
                poll.run();
                addProduct(m, n, depth, left, right, tile);
                right.clear(depth * n);
                depth = 0;
            }
        }
    }

    /** C += Lᵀ R, for L of {@code depth} by m and R of {@code depth} by n, in strips that stay in the cache. */
    static void addProduct(int m, int n, int depth, ComplexArray left, ComplexArray right, ComplexArray sum) {
        for (int row = 0; row < m; row += STRIP) {
            Kernels.multiplyAdd(
                    Math.min(STRIP, m - row),
                    n,
                    depth,
                    new MatrixView(left, row, 1, m),
                    MatrixView.rows(right, 0, n),
                    MatrixView.rows(sum, row * n, n));
        }
    }

    /** The x of A x = b; {@code poll} is run at short intervals. */
    public ComplexArray solve(ComplexArray b, Runnable poll) {
        ComplexArray[] parts = new ComplexArray[diagonal.length];
        for (int i = 0; i < parts.length; i++) {
            poll.run();
            ComplexArray rest = new ComplexArray(rows(i));
            rest.copyFrom(b, i * size, 0, rows(i));
            for (int k = 0; k < i; k++) {
                below[i][k].subtractProduct(false, parts[k], rest);
            }
            parts[i] = diagonal[i].solve(rest);
        }
        ComplexArray x = new ComplexArray(order);
        for (int k = parts.length - 1; k >= 0; k--) {
            poll.run();
            ComplexArray rest = new ComplexArray(rows(k));
            for (int i = k + 1; i < parts.length; i++) {
                below[i][k].subtractProduct(true, parts[i], rest);
            }
            parts[k].addMultiple(1, 0, diagonal[k].solve(rest));
            x.copyFrom(parts[k], 0, k * size, rows(k));
        }
        return x;
    }
}
