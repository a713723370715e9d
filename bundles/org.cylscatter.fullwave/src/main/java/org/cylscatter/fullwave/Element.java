package org.cylscatter.fullwave;

import java.util.ArrayList;
import java.util.List;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.GaussRule;
import org.cylscatter.solver.exact.Line;
import org.cylscatter.solver.exact.Outline;

/**
 * One panel of an outline with its polynomials. Mode m of the current is (u / ρ t + j v φ) exp(jmφ), t being the unit
 * tangent. u is continuous and of the panel's degree; v is one degree lower, and free to jump. All is known by its
 * values at the panel's Gauss nodes.
 */
final class Element {
    /** The unknown of a u that is zero, on the axis. */
    static final int NONE = -1;

    final Line line;
    final int degree;
    final GaussRule rule;
    final int firstNode;

    /** The tangent's radial and axial parts. */
    final double outward;

    final double upward;

    /** The unknown of each u (the falling hat, the rising hat and the bubbles), and then of each v. */
    final int[] unknowns;

    /** A row of nodal values for each u, each v, each u' and each ρv, in that order. */
    final ComplexArray profiles;

    Element(Line line, int degree, int firstNode, int[] unknowns) {
        this.line = line;
        this.degree = degree;
        this.firstNode = firstNode;
        this.unknowns = unknowns;
        rule = GaussRule.legendre(Outline.nodes(degree));
        double length = line.length();
        outward = (line.rho1() - line.rho0()) / length;
        upward = (line.z1() - line.z0()) / length;
        int count = rule.size();
        profiles = new ComplexArray(2 * functions() * count);
        double[] legendre = new double[degree + 1];
        for (int i = 0; i < count; i++) {
            double t = rule.node(i);
            for (int n = 0; n <= degree; n++) {
                legendre[n] =
                        n < 2 ? Math.pow(t, n) : ((2 * n - 1) * t * legendre[n - 1] - (n - 1) * legendre[n - 2]) / n;
            }
            for (int f = 0; f <= degree; f++) {
                double sign = 2 * f - 1;
                profiles.re[f * count + i] = f < 2 ? (1 + sign * t) / 2 : (legendre[f] - legendre[f - 2]) / (2 * sign);
                profiles.re[(functions() + f) * count + i] = (f < 2 ? sign : legendre[f - 1]) / length;
            }
            for (int f = degree + 1; f < functions(); f++) {
                profiles.re[f * count + i] = legendre[f - degree - 1];
                profiles.re[(functions() + f) * count + i] = line.rho(share(i)) * legendre[f - degree - 1];
            }
        }
    }

    /** An outline's panels with their unknowns, numbered from zero. */
    static List<Element> of(Outline outline) {
        List<Line> panels = outline.panels();
        List<Integer> degrees = outline.degrees();
        List<Element> elements = new ArrayList<>();
        int next = 0;
        int node = 0;
        for (int i = 0; i < panels.size(); i++) {
            Line line = panels.get(i);
            int[] unknowns = new int[2 * degrees.get(i) + 1];
            unknowns[0] = line.rho0() == 0 ? NONE : i == 0 ? next++ : elements.get(i - 1).unknowns[1];
            unknowns[1] = line.rho1() == 0 ? NONE : next++;
            for (int f = 2; f < unknowns.length; f++) {
                unknowns[f] = next++;
            }
            elements.add(new Element(line, degrees.get(i), node, unknowns));
            node += Outline.nodes(degrees.get(i));
        }
        return elements;
    }

    int functions() {
        return 2 * degree + 1;
    }

    /** Whether a function is a u. */
    boolean isAlong(int function) {
        return function <= degree;
    }

    /** u or v at a node. */
    double value(int function, int node) {
        return profiles.re[function * rule.size() + node];
    }

    /** u' or ρv at a node. */
    double partner(int function, int node) {
        return value(functions() + function, node);
    }

    /** How far along the line a node lies. */
    double share(int node) {
        return (1 + rule.node(node)) / 2;
    }

    /** The length that a node stands for. */
    double weight(int node) {
        return rule.weight(node) * line.length() / 2;
    }
}
