package org.cylscatter.solver.end;

import java.util.Arrays;
import org.cylscatter.api.Complex;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.Kernels;
import org.cylscatter.numerics.MatrixView;

/** The fields of one face's functions, tested with those of the same face or of the one opposite. Thread-safe. */
final class Reactions {
    /** By density (J_z, J_+, J_-, div J): its Bessel order less n, and its weight. */
    private static final int[] SHIFT = {0, 1, -1, 0};

    private static final double[] WEIGHT = {1, 0.5, 0.5, -1};

    /** Where a wall current lies, and how its own z runs against that of the tested face. */
    enum Side {
        /** On the tested face's own wall. */
        OWN(1, -1),
        /** Where that wall would go on beyond its rim. */
        BEYOND(1, 1),
        /** On the wall of the face opposite. */
        OPPOSITE(-1, -1);

        private final double axial;
        private final double charge;

        Side(double axial, double charge) {
            this.axial = axial;
            this.charge = charge;
        }
    }

    private final Face test;
    private final Face source;
    private final ComplexArray roots;
    private final ComplexArray weights;
    private final ComplexArray[] testTables;
    private final ComplexArray[] sourceTables;
    private final ComplexArray[] products;

    /** By harmonic, density and test function, the integral of the two rings' Bessel functions over γ + q. */
    private final Complex[][][] tested;

    Reactions(Face test, Face source, RadialRule rule) {
        this.test = test;
        this.source = source;
        roots = rule.roots();
        weights = rule.weights();
        testTables = rule.tables(test);
        sourceTables = source.equals(test) ? testTables : rule.tables(source);
        tested = new Complex[test.top() + 1][SHIFT.length][];
        products = products();
    }

    double bytes() {
        return 4.0 * ComplexArray.ELEMENT_BYTES * testTables[0].length();
    }

    /** For currents on the source's radius, to be given to {@link #addWalls}. */
    WallIntegrals ofSources() {
        return new WallIntegrals(roots, weights, sourceTables, testTables);
    }

    /** What is held while the matrices are filled. */
    final class Assembly {
        private final WallIntegrals sources = ofSources();
        private final WallIntegrals tests = new WallIntegrals(roots, weights, testTables, sourceTables);

        /** Writes a harmonic's block of the matrix. It must come before any other use of that harmonic. */
        void fill(int n, MatrixView matrix) {
            Complex[] rates = test.tests(n);
            for (int d = 0; d < SHIFT.length; d++) {
                int m = n + SHIFT[d];
                ComplexArray[] rows = tests.rows(rates, Math.abs(m));
                tested[n][d] = Arrays.stream(rows)
                        .map(row -> WallIntegrals.withRing(row, m))
                        .toArray(Complex[]::new);
                if (d > 0) {
                    addCaps(n, d, rows, matrix);
                }
            }
            addWalls(n, source.trials(n), sources, source.equals(test) ? Side.OWN : Side.OPPOSITE, 1, matrix);
        }
    }

    /** Starts on the matrices. */
    Assembly assembly() {
        return new Assembly();
    }

    /** The density of a wall's M_z (kind 0) or M_φ / j (kind 1). */
    private static Complex density(int density, int kind, Complex rate, Side side, double turns) {
        if (kind == 0) {
            return density == 0 ? new Complex(side.axial, 0) : density == 3 ? rate.times(side.charge) : Complex.ZERO;
        }
        return new Complex(density == 0 ? 0 : density == 1 ? -1 : density == 2 ? 1 : -turns, 0);
    }

    /** Adds a multiple of the columns of some wall currents: M_z of each, and then M_φ / j of each. */
    void addWalls(int n, Complex[] rates, WallIntegrals integrals, Side side, double factor, MatrixView matrix) {
        Complex[] tests = test.tests(n);
        int count = rates.length;
        for (int d = 0; d < SHIFT.length; d++) {
            int m = n + SHIFT[d];
            ComplexArray[] rows = integrals.rows(rates, Math.abs(m));
            Face.Transform[] caps = d == 0 ? new Face.Transform[0] : test.transforms(n, d);
            for (int j = 0; j < count; j++) {
                Complex rate = rates[j];
                Complex own = WallIntegrals.withRing(rows[j], m);
                for (int kind = d == 1 || d == 2 ? 1 : 0; kind < (d == 0 ? 1 : 2); kind++) {
                    Complex strength =
                            density(d, kind, rate, side, n / source.radius()).times(factor * WEIGHT[d]);
                    int column = matrix.offset() + kind * count + j;
                    for (int i = 0; i < tests.length; i++) {
                        Complex overlap = overlap(tested[n][d][i], tests[i], own, rate, side)
                                .times(strength);
                        for (int row = 0; row < 2; row++) {
                            Complex weight = density(d, row, tests[i], Side.OWN, n / test.radius());
                            matrix.data()
                                    .addProduct(
                                            column + (row * tests.length + i) * matrix.rowStep(),
                                            weight.re(),
                                            weight.im(),
                                            overlap.re(),
                                            overlap.im());
                        }
                    }
                    for (int i = 0; i < caps.length; i++) {
                        if (caps[i].ofOne() != 0) {
                            WallIntegrals.addWithCap(
                                    rows[j],
                                    m,
                                    caps[i],
                                    strength,
                                    matrix.data(),
                                    column + (test.firstCap(n) + i) * matrix.rowStep());
                        }
                    }
                }
            }
        }
    }

    /** Two walls along z: side by side, or by partial fractions end to end. */
    private static Complex overlap(Complex ofTest, Complex testRate, Complex ofSource, Complex rate, Side side) {
        Complex below = side == Side.OWN ? rate.plus(testRate) : rate.minus(testRate);
        return (side == Side.OWN ? ofTest.plus(ofSource) : ofTest.minus(ofSource))
                .times(below.conjugate())
                .times(1 / (below.re() * below.re() + below.im() * below.im()));
    }

    /** The integrals of the products of two Bessel functions: by parity, a row for each of the tested face's orders. */
    private ComplexArray[] products() {
        int width = test.columns();
        ComplexArray[] found = ComplexArray.several(2, width * width);
        for (int parity = 0; parity < 2; parity++) {
            ComplexArray weighted = testTables[parity].copy();
            for (int i = 0; i < weighted.length(); i++) {
                weighted.multiply(i, weights.re[i / width], weights.im[i / width]);
            }
            Kernels.multiplyAdd(
                    width,
                    width,
                    roots.length(),
                    new MatrixView(weighted, 0, 1, width),
                    MatrixView.rows(sourceTables[parity], 0, width),
                    MatrixView.rows(found[parity], 0, width));
        }
        return found;
    }

    /** Adds one density's part of the columns of the source's cap functions. */
    private void addCaps(int n, int d, ComplexArray[] walls, MatrixView matrix) {
        Face.Transform[] rows = test.transforms(n, d);
        Face.Transform[] columns = source.transforms(n, d);
        int count = walls.length;
        for (int j = 0; j < columns.length; j++) {
            int column = matrix.offset() + source.firstCap(n) + j;
            for (int i = 0; columns[j].ofOne() != 0 && i < 2 * count; i++) {
                Complex weight = density(d, i / count, test.tests(n)[i % count], Side.OWN, n / test.radius());
                WallIntegrals.addWithCap(
                        walls[i % count],
                        n + SHIFT[d],
                        columns[j],
                        weight.times(WEIGHT[d]),
                        matrix.data(),
                        column + i * matrix.rowStep());
            }
            for (int i = 0; columns[j].ofOne() != 0 && i < rows.length; i++) {
                addProduct(
                        rows[i],
                        columns[j],
                        WEIGHT[d],
                        matrix.data(),
                        column + (test.firstCap(n) + i) * matrix.rowStep());
            }
        }
    }

    private void addProduct(
            Face.Transform row, Face.Transform column, double weight, ComplexArray matrix, int element) {
        ComplexArray product = products[row.one() % 2];
        for (int term = 0; row.ofOne() != 0 && term < 4; term++) {
            int at = (term < 2 ? row.one() : row.other()) / 2 * test.columns()
                    + (term % 2 == 0 ? column.one() : column.other()) / 2;
            double factor = weight
                    * (term < 2 ? row.ofOne() : row.ofOther())
                    * (term % 2 == 0 ? column.ofOne() : column.ofOther());
            matrix.add(element, factor * product.re[at], factor * product.im[at]);
        }
    }
}
