package org.cylscatter.numerics;

import java.util.ArrayList;
import java.util.List;

/**
 * A matrix as U Vᵀ, with as few columns in each as a threshold allows. Immutable.
 *
 * @param rank the columns of each
 * @param rows those of the matrix
 * @param columns likewise
 * @param left Uᵀ, row by row
 * @param right Vᵀ, row by row
 */
record LowRank(int rank, int rows, int columns, ComplexArray left, ComplexArray right) {
    /** Approximates a matrix, given row by row, until no element errs by more than a threshold. It is overwritten. */
    static LowRank of(ComplexArray matrix, int rows, int columns, double threshold) {
        Crosses crosses = new Crosses(matrix, rows, columns, threshold * threshold);
        int most = Math.min(rows, columns);
        int at = largest(matrix);
        while (crosses.lefts.size() < most && square(matrix, at) > crosses.limit) {
            crosses.follow(at / columns, most);
            at = largest(matrix);
        }
        return new LowRank(
                crosses.lefts.size(), rows, columns, stacked(crosses.lefts, rows), stacked(crosses.rights, columns));
    }

    double bytes() {
        return (double) ComplexArray.ELEMENT_BYTES * rank * (rows + columns);
    }

    /** Takes the product with x, or that of the transpose, from a sum. */
    void subtractProduct(boolean transposed, ComplexArray x, ComplexArray sum) {
        ComplexArray in = transposed ? left : right;
        ComplexArray out = transposed ? right : left;
        int n = x.length();
        ComplexArray weights = new ComplexArray(rank);
        Kernels.multiplyAdd(
                rank, 1, n, MatrixView.rows(in, 0, n), MatrixView.rows(x, 0, 1), MatrixView.rows(weights, 0, 1));
        weights.scale(-1);
        int m = sum.length();
        Kernels.multiplyAdd(
                1, m, rank, MatrixView.rows(weights, 0, rank), MatrixView.rows(out, 0, m), MatrixView.rows(sum, 0, m));
    }

    private static double square(ComplexArray values, int at) {
        return values.re[at] * values.re[at] + values.im[at] * values.im[at];
    }

    private static int largest(ComplexArray values) {
        int best = 0;
        double most = 0;
        for (int i = 0; i < values.re.length; i++) {
            double square = square(values, i);
            if (square > most) {
                most = square;
                best = i;
            }
        }
        return best;
    }

    private static ComplexArray stacked(List<ComplexArray> vectors, int length) {
        ComplexArray all = new ComplexArray(vectors.size() * length);
        for (int i = 0; i < vectors.size(); i++) {
            all.copyFrom(vectors.get(i), 0, i * length, length);
        }
        return all;
    }

    /**
     * Cross approximation. A run of crosses looks at single rows and columns alone, and may overlook a part of the
     * matrix; so each run is then taken from the whole, in which the next one starts at the largest element.
     */
    private static final class Crosses {
        private final ComplexArray matrix;
        private final int rows;
        private final int columns;
        private final double limit;
        private final List<ComplexArray> lefts = new ArrayList<>();
        private final List<ComplexArray> rights = new ArrayList<>();
        private int taken;

        Crosses(ComplexArray matrix, int rows, int columns, double limit) {
            this.matrix = matrix;
            this.rows = rows;
            this.columns = columns;
            this.limit = limit;
        }

        void follow(int firstRow, int most) {
            int row = firstRow;
            while (lefts.size() < most) {
                // The pivot is the largest of its row, and that row the largest of some column.
                ComplexArray across = row(row);
                int column = largest(across);
                ComplexArray down = column(column);
                int better = largest(down);
                if (square(down, better) > 4 * square(down, row)) {
                    row = better;
                    continue;
                }
                double square = square(across, column);
                if (!(square > limit)) {
                    break;
                }
                ComplexArray scaled = new ComplexArray(columns);
                scaled.addMultiple(across.re[column] / square, -across.im[column] / square, across);
                lefts.add(down);
                rights.add(scaled);
                ComplexArray others = down.copy();
                others.set(row, 0, 0);
                row = largest(others);
            }
            int count = lefts.size() - taken;
            ComplexArray left = stacked(lefts.subList(taken, lefts.size()), rows);
            left.scale(-1);
            ComplexArray right = stacked(rights.subList(taken, rights.size()), columns);
            TiledFactors.addProduct(rows, columns, count, left, right, matrix);
            taken = lefts.size();
        }

        private ComplexArray row(int row) {
            ComplexArray values = new ComplexArray(columns);
            values.copyFrom(matrix, row * columns, 0, columns);
            for (int l = taken; l < lefts.size(); l++) {
                values.addMultiple(-lefts.get(l).re[row], -lefts.get(l).im[row], rights.get(l));
            }
            return values;
        }

        private ComplexArray column(int column) {
            ComplexArray values = new ComplexArray(rows);
            for (int i = 0; i < rows; i++) {
                values.set(i, matrix.re[i * columns + column], matrix.im[i * columns + column]);
            }
            for (int l = taken; l < lefts.size(); l++) {
                values.addMultiple(-rights.get(l).re[column], -rights.get(l).im[column], lefts.get(l));
            }
            return values;
        }
    }
}
