package org.cylscatter.solver.end;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.cylscatter.api.Complex;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.Kernels;
import org.cylscatter.numerics.MatrixView;

/** The fields of one face's functions, tested with those of the same face or of the one opposite. Immutable. */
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
    }

    double bytes() {
        return 4.0 * ComplexArray.ELEMENT_BYTES * testTables[0].length();
    }

    /**
     * Wall currents exp(-γ s), s being the distance from the rim, and their integrals against the Bessel functions
     * across.
     */
    final class Walls {
        private final Complex[] rates;
        private final ComplexArray damped;
        private final ComplexArray[] rings;
        private final ComplexArray[] across;
        private final Map<Integer, ComplexArray> rows = new HashMap<>();

        private Walls(Complex[] rates, ComplexArray[] rings, ComplexArray[] across) {
            this.rates = rates;
            this.rings = rings;
            this.across = across;
            int size = roots.length();
            damped = new ComplexArray(rates.length * size);
            for (int i = 0; i < rates.length; i++) {
                for (int node = 0; node < size; node++) {
                    double re = rates[i].re() + roots.re[node];
                    double im = rates[i].im() + roots.im[node];
                    double inverse = 1 / (re * re + im * im);
                    damped.addProduct(i * size + node, weights.re[node], weights.im[node], re * inverse, -im * inverse);
                }
            }
        }

        /**
         * For the ring's order |m|, a row for each rate over the orders of like parity; those below |m| are not filled.
         */
        private ComplexArray rows(int m) {
            ComplexArray known = rows.get(m);
            if (known != null) {
                return known;
            }
            int size = roots.length();
            int width = test.columns();
            ComplexArray weighted = new ComplexArray(damped.length());
            ComplexArray ring = rings[m % 2];
            for (int i = 0; i < rates.length; i++) {
                for (int node = 0, at = m / 2; node < size; node++, at += width) {
                    weighted.addProduct(
                            i * size + node,
                            damped.re[i * size + node],
                            damped.im[i * size + node],
                            ring.re[at],
                            ring.im[at]);
                }
            }
            ComplexArray found = new ComplexArray(rates.length * width);
            Kernels.multiplyAdd(
                    rates.length,
                    width - m / 2,
                    size,
                    MatrixView.rows(weighted, 0, size),
                    MatrixView.rows(across[m % 2], m / 2, width),
                    MatrixView.rows(found, m / 2, width));
            rows.remove(m - 3);
            rows.put(m, found);
            return found;
        }

        private Complex withRing(int rate, int m) {
            ComplexArray row = rows(Math.abs(m));
            int at = rate * test.columns() + Math.abs(m) / 2;
            return new Complex(row.re[at], row.im[at]);
        }

        /** Adds the integral against a cap function's transform, times a factor, to an element. */
        private void addWithCap(int rate, int m, Face.Transform cap, Complex factor, ComplexArray matrix, int element) {
            ComplexArray row = rows(Math.abs(m));
            int one = rate * test.columns() + cap.one() / 2;
            int other = rate * test.columns() + cap.other() / 2;
            double sign = m < 0 ? -1 : 1;
            matrix.addProduct(
                    element,
                    sign * factor.re(),
                    sign * factor.im(),
                    cap.ofOne() * row.re[one] + cap.ofOther() * row.re[other],
                    cap.ofOne() * row.im[one] + cap.ofOther() * row.im[other]);
        }
    }

    /**
     * Currents on the source's radius, for {@link #addWalls}. They are for one thread, which takes the harmonics in
     * order.
     */
    Walls walls(Complex[] rates) {
        return new Walls(rates, sourceTables, testTables);
    }

    /** The density of a wall's M_z (kind 0) or M_φ / j (kind 1). */
    private static Complex density(int density, int kind, Complex rate, Side side, double turns) {
        if (kind == 0) {
            return density == 0 ? new Complex(side.axial, 0) : density == 3 ? rate.times(side.charge) : Complex.ZERO;
        }
        return new Complex(density == 0 ? 0 : density == 1 ? -1 : density == 2 ? 1 : -turns, 0);
    }

    /** Adds a multiple of the columns of some wall currents: M_z of each, and then M_φ / j of each. */
    void addWalls(int n, Walls walls, Side side, double factor, MatrixView matrix) {
        Complex[] tests = test.tests(n);
        int count = walls.rates.length;
        for (int d = 0; d < SHIFT.length; d++) {
            int m = n + SHIFT[d];
            for (int j = 0; j < count; j++) {
                Complex rate = walls.rates[j];
                Complex own = walls.withRing(j, m);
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
                    for (int i = 0; d > 0 && i < test.caps(n); i++) {
                        Face.Transform cap = test.transform(n, i, d);
                        if (cap.ofOne() != 0) {
                            walls.addWithCap(
                                    j,
                                    m,
                                    cap,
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
    ComplexArray[] products() {
        int width = test.columns();
        ComplexArray[] products = ComplexArray.several(2, width * width);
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
                    MatrixView.rows(products[parity], 0, width));
        }
        return products;
    }

    /** Writes a harmonic's block of the matrix. It must come before any other use of that harmonic. */
    void fill(int n, ComplexArray[] products, MatrixView matrix) {
        Walls tests = new Walls(test.tests(n), testTables, sourceTables);
        int count = tests.rates.length;
        for (int d = 0; d < SHIFT.length; d++) {
            int m = n + SHIFT[d];
            tested[n][d] = IntStream.range(0, count)
                    .mapToObj(i -> tests.withRing(i, m))
                    .toArray(Complex[]::new);
        }
        addWalls(n, walls(source.trials(n)), source.equals(test) ? Side.OWN : Side.OPPOSITE, 1, matrix);
        for (int d = 1; d < SHIFT.length; d++) {
            int density = d;
            Face.Transform[] rows = IntStream.range(0, test.caps(n))
                    .mapToObj(i -> test.transform(n, i, density))
                    .toArray(Face.Transform[]::new);
            for (int j = 0; j < source.caps(n); j++) {
                Face.Transform cap = source.transform(n, j, d);
                int column = matrix.offset() + source.firstCap(n) + j;
                for (int i = 0; cap.ofOne() != 0 && i < 2 * count; i++) {
                    Complex weight = density(d, i / count, tests.rates[i % count], Side.OWN, n / test.radius());
                    tests.addWithCap(
                            i % count,
                            n + SHIFT[d],
                            cap,
                            weight.times(WEIGHT[d]),
                            matrix.data(),
                            column + i * matrix.rowStep());
                }
                for (int i = 0; cap.ofOne() != 0 && i < rows.length; i++) {
                    addCaps(
                            rows[i],
                            cap,
                            WEIGHT[d],
                            products,
                            matrix.data(),
                            column + (test.firstCap(n) + i) * matrix.rowStep());
                }
            }
        }
    }

    private void addCaps(
            Face.Transform row,
            Face.Transform column,
            double weight,
            ComplexArray[] products,
            ComplexArray matrix,
            int element) {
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
