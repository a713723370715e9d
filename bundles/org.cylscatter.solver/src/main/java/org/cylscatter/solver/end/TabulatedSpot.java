package org.cylscatter.solver.end;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.solver.radiation.Ends;
import org.jspecify.annotations.Nullable;

/** An end's pattern, interpolated between polar angles at which it is computed when first needed. Thread-safe. */
final class TabulatedSpot implements Ends.Spot {
    private final EndPattern exact;
    private final double step;
    private final AtomicReferenceArray<@Nullable ComplexArray> nodes;

    /** To a share of itself, on a body of some largest radius. */
    TabulatedSpot(EndPattern exact, double radius, double error) {
        this.exact = exact;
        step = Math.min(0.04, 2 * Math.pow(error, 0.25) / (radius + 4));
        nodes = new AtomicReferenceArray<>((int) (Math.PI / step) + 4);
    }

    @Override
    public double z() {
        return exact.z();
    }

    @Override
    public int structure() {
        return exact.structure();
    }

    @Override
    public double radius() {
        return exact.radius();
    }

    @Override
    public int order() {
        return exact.order();
    }

    @Override
    public void pattern(double cosine, ComplexArray harmonics) {
        // Twice the tangent of half the elevation is nearly that angle, and needs no arc sine.
        double position = (2 * cosine / (1 + Math.sqrt(1 - cosine * cosine)) + 2) / (4 / Math.PI * step);
        int cell = (int) position;
        double t = position - cell;
        ComplexArray a = node(cell - 1);
        ComplexArray b = node(cell);
        ComplexArray c = node(cell + 1);
        ComplexArray d = node(cell + 2);
        mix(t, a.re, b.re, c.re, d.re, harmonics.re);
        mix(t, a.im, b.im, c.im, d.im, harmonics.im);
    }

    /** The share of one of four even nodes, at a share of the way from the second to the third. */
    static double cubic(int node, double t) {
        return node % 3 == 0 ? outer(node == 0 ? t : 1 - t) : inner(node == 1 ? t : 1 - t);
    }

    private static double outer(double t) {
        return t * (t - 1) * (t - 2) * (-1.0 / 6);
    }

    private static double inner(double t) {
        return (t + 1) * (t - 1) * (t - 2) * 0.5;
    }

    private static void mix(double t, double[] a, double[] b, double[] c, double[] d, double[] sum) {
        double first = outer(t);
        double second = inner(t);
        double third = inner(1 - t);
        double fourth = outer(1 - t);
        for (int i = 0; i < sum.length; i++) {
            sum[i] = first * a[i] + second * b[i] + third * c[i] + fourth * d[i];
        }
    }

    private ComplexArray node(int index) {
        ComplexArray known = nodes.get(index);
        if (known == null) {
            double tangent = (4 / Math.PI * step * index - 2) / 2;
            known = new ComplexArray(2 * (2 * order() + 1));
            exact.pattern(2 * tangent / (1 + tangent * tangent), known);
            nodes.set(index, known);
        }
        return known;
    }
}
