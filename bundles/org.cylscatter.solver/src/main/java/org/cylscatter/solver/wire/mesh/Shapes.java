package org.cylscatter.solver.wire.mesh;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.cylscatter.numerics.GaussRule;

/** The polynomials on an element, as functions of the share s of its length, with their values at Gauss's nodes. */
public final class Shapes {
    /** The highest degree. */
    public static final int MOST = 24;

    private static final Map<Integer, Shapes> RULES = new ConcurrentHashMap<>();

    /** Where the nodes are. */
    public final double[] shares;

    /** Their weights, which add up to one. */
    public final double[] weights;

    /** For each shape, its value at each node times the weight. */
    public final double[][] values;

    /** The same for its slope by s. */
    public final double[][] slopes;

    private Shapes(int size) {
        shares = new double[size];
        weights = new double[size];
        values = new double[MOST + 1][size];
        slopes = new double[MOST + 1][size];
        double[] value = new double[MOST + 1];
        double[] slope = new double[MOST + 1];
        GaussRule rule = GaussRule.legendre(size);
        for (int i = 0; i < size; i++) {
            shares[i] = (1 + rule.node(i)) / 2;
            weights[i] = rule.weight(i) / 2;
            evaluate(shares[i], MOST, value, slope);
            for (int shape = 0; shape <= MOST; shape++) {
                values[shape][i] = weights[i] * value[shape];
                slopes[shape][i] = weights[i] * slope[shape];
            }
        }
    }

    /** Those at a number of nodes. */
    public static Shapes at(int nodes) {
        return RULES.computeIfAbsent(nodes, Shapes::new);
    }

    /** Sets the shapes up to a degree, and their slopes by s. Shapes 0 and 1 are one at the start and at the end. */
    public static void evaluate(double share, int degree, double[] values, double[] slopes) {
        double x = 2 * share - 1;
        values[0] = 1 - share;
        values[1] = share;
        slopes[0] = -1;
        slopes[1] = 1;
        double lower = 1;
        double legendre = x;
        for (int n = 2; n <= degree; n++) {
            double upper = ((2 * n - 1) * x * legendre - (n - 1) * lower) / n;
            values[n] = (upper - lower) / (2 * n - 1);
            slopes[n] = 2 * legendre;
            lower = legendre;
            legendre = upper;
        }
    }
}
