package org.cylscatter.numerics;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** The nodes and weights of a Gaussian quadrature, with the nodes rising. Immutable. */
public final class GaussRule {
    private static final GaussIntegratorFactory FACTORY = new GaussIntegratorFactory();
    private static final Map<Integer, GaussRule> LEGENDRE = new ConcurrentHashMap<>();

    private static final Map<Integer, GaussRule> HERMITE = new ConcurrentHashMap<>();

    private final double[] nodes;
    private final double[] weights;

    /** For each node, one over the product of its distances from the others, in units of a half. */
    private final double[] spreads;

    private GaussRule(GaussIntegrator rule) {
        nodes = new double[rule.getNumberOfPoints()];
        weights = new double[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = rule.getPoint(i);
            weights[i] = rule.getWeight(i);
        }
        spreads = new double[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            double product = 1;
            for (int other = 0; other < nodes.length; other++) {
                product *= other == i ? 1 : 2 * (nodes[i] - nodes[other]);
            }
            spreads[i] = 1 / product;
        }
    }

    /** The rule for the interval from -1 to 1. */
    public static GaussRule legendre(int size) {
        return LEGENDRE.computeIfAbsent(size, n -> new GaussRule(FACTORY.legendre(n)));
    }

    /** The rule for the whole line with the weight exp(-t²). */
    public static GaussRule hermite(int size) {
        return HERMITE.computeIfAbsent(size, n -> new GaussRule(FACTORY.hermite(n)));
    }

    /** The values at t of the polynomials that are one at one node and zero at the others. */
    public double[] lagrange(double t) {
        double[] values = new double[size()];
        double product = 1;
        for (int i = 0; i < values.length; i++) {
            values[i] = product * spreads[i];
            product *= 2 * (t - nodes[i]);
        }
        product = 1;
        for (int i = values.length - 1; i >= 0; i--) {
            values[i] *= product;
            product *= 2 * (t - nodes[i]);
        }
        return values;
    }

    /** The number of nodes. */
    public int size() {
        return nodes.length;
    }

    /** A node. */
    public double node(int i) {
        return nodes[i];
    }

    /** Its weight. */
    public double weight(int i) {
        return weights[i];
    }
}
