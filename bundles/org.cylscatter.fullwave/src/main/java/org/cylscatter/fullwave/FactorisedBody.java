package org.cylscatter.fullwave;

import java.util.List;
import org.cylscatter.api.Execution;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.Kernels;
import org.cylscatter.numerics.LuFactors;
import org.cylscatter.solver.exact.Fineness;
import org.cylscatter.solver.exact.FullWavePlan;
import org.cylscatter.solver.exact.Outline;

/**
 * One kind of body with its factorised matrices. Immutable.
 *
 * <p>A body's coefficients, or its tested field, are a row of unknowns for each mode from -M to M. Its densities (see
 * {@link MatrixAssembly}), or the scalar fields that meet them, are by |order|, node, sign of the order and kind.
 */
final class FactorisedBody {
    /** The kinds of density: J_z, J_x + jJ_y, J_x - jJ_y, and the charge. */
    static final int KINDS = 4;

    /** The values of one |order| at one node: each kind, for both signs. */
    static final int ROW = FullWavePlan.ROW;

    private static final int[] SHIFT = {0, 1, -1, 0};
    private static final double[] WEIGHT = {1, 0.5, 0.5, -1};

    final List<Element> elements;
    final int modes;
    final int nodes;
    private final int size;
    private final boolean[] around;
    private final LuFactors[] factors;

    FactorisedBody(Outline outline, Fineness fineness, Execution execution) {
        elements = Element.of(outline);
        modes = outline.modes();
        nodes = outline.nodes();
        int[] last = elements.get(elements.size() - 1).unknowns;
        size = last[last.length - 1] + 1;
        around = new boolean[size];
        for (Element element : elements) {
            for (int f = element.degree + 1; f < element.functions(); f++) {
                around[element.unknowns[f]] = true;
            }
        }
        MatrixAssembly assembly = new MatrixAssembly(outline, elements, size, fineness, execution);
        factors = new LuFactors[modes + 1];
        execution.forEach(
                null,
                factors.length,
                (m, poll) -> factors[m] = new LuFactors(assembly.take(m), size, done -> poll.run()));
    }

    /** The highest order of a density. */
    int top() {
        return modes + 1;
    }

    /** The number of a body's coefficients. */
    int length() {
        return (2 * modes + 1) * size;
    }

    /** Room for a body's densities. */
    ComplexArray newDensities() {
        return new ComplexArray((top() + 1) * nodes * ROW);
    }

    /** Where the first kind of density lies. */
    int place(int order, int node) {
        return (Math.abs(order) * nodes + node) * ROW + (order < 0 ? KINDS : 0);
    }

    /**
     * Turns tested fields into currents in place, for the modes ±m of the bodies that start at some indices. The matrix
     * of -m is that of m with each v negated.
     */
    void solve(int m, ComplexArray vector, int[] starts) {
        int used = 2 * starts.length;
        int columns = Kernels.padded(used);
        ComplexArray block = new ComplexArray(size * columns);
        for (boolean solved : new boolean[] {false, true}) {
            for (int column = 0; column < used; column++) {
                boolean negative = column % 2 == 1;
                int start = starts[column / 2] + (modes + (negative ? -m : m)) * size;
                for (int i = 0; i < size; i++) {
                    double sign = negative && around[i] ? -1 : 1;
                    int at = i * columns + column;
                    if (solved) {
                        vector.set(start + i, sign * block.re[at], sign * block.im[at]);
                    } else {
                        block.set(at, sign * vector.re[start + i], sign * vector.im[start + i]);
                    }
                }
            }
            if (!solved) {
                factors[m].solveInPlace(block, columns);
            }
        }
    }

    /** The densities of the coefficients that start at an index. */
    ComplexArray densities(ComplexArray vector, int start) {
        ComplexArray densities = newDensities();
        link(vector, start, densities, false);
        return densities;
    }

    /** Adds the tests of scalar fields, laid out like densities, to the part of a vector that starts at an index. */
    void addTested(ComplexArray fields, ComplexArray vector, int start) {
        link(vector, start, fields, true);
    }

    /** Goes through each function's densities, to spread the coefficients or, transposed, to test the fields. */
    private void link(ComplexArray vector, int start, ComplexArray nodal, boolean testing) {
        double[] density = new double[KINDS];
        for (Element element : elements) {
            for (int node = 0; node < element.rule.size(); node++) {
                double weight = element.weight(node);
                for (int f = 0; f < element.functions(); f++) {
                    boolean along = element.isAlong(f);
                    double value = element.value(f, node);
                    double partner = element.partner(f, node);
                    density[0] = along ? value * element.upward : 0;
                    density[1] = along ? value * element.outward : -partner;
                    density[2] = along ? value * element.outward : partner;
                    for (int m = -modes; element.unknowns[f] != Element.NONE && m <= modes; m++) {
                        density[3] = along ? partner : -m * value;
                        int unknown = start + (m + modes) * size + element.unknowns[f];
                        for (int kind = 0; kind < KINDS; kind++) {
                            int at = place(m + SHIFT[kind], element.firstNode + node) + kind;
                            if (testing) {
                                double factor = weight * WEIGHT[kind] * density[kind];
                                vector.add(unknown, factor * nodal.re[at], factor * nodal.im[at]);
                            } else {
                                nodal.add(at, density[kind] * vector.re[unknown], density[kind] * vector.im[unknown]);
                            }
                        }
                    }
                }
            }
        }
    }
}
