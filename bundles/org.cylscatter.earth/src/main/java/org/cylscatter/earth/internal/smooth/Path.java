package org.cylscatter.earth.internal.smooth;

import java.util.ArrayList;
import java.util.List;
import org.cylscatter.api.Complex;

/** A broken line that leaves t = 0, with Gauss and Legendre's rule on each piece. */
final class Path {
    /** A point of the rule, and its share of dt, outwards. */
    record Node(Complex t, Complex weight) {}

    private final List<Node> nodes = new ArrayList<>();
    private Complex end = Complex.ZERO;

    /** Goes on in a direction (degrees) by pieces of these lengths, with a number of nodes on each. */
    Path on(double degrees, int count, double... lengths) {
        for (double length : lengths) {
            Complex half = Complex.polar(length / 2, Math.toRadians(degrees));
            for (int i = 0; i < count; i++) {
                nodes.add(node(i, count, half));
            }
            end = end.plus(half.times(2));
        }
        return this;
    }

    /** By Newton's method on Legendre's polynomial. */
    private Node node(int index, int count, Complex half) {
        double x = -Math.cos(Math.PI * (index + 0.75) / (count + 0.5));
        double slope = 1;
        for (int step = 0; step < 6; step++) {
            double before = 0;
            double value = 1;
            for (int n = 1; n <= count; n++) {
                double next = ((2 * n - 1) * x * value - (n - 1) * before) / n;
                before = value;
                value = next;
            }
            slope = count * (x * value - before) / (x * x - 1);
            x -= value / slope;
        }
        return new Node(end.plus(half.times(1 + x)), half.times(2 / ((1 - x * x) * slope * slope)));
    }

    List<Node> nodes() {
        return List.copyOf(nodes);
    }
}
