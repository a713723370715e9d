package org.cylscatter.fullwave;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.Kernels;
import org.cylscatter.numerics.MatrixView;
import org.cylscatter.solver.exact.Fineness;
import org.cylscatter.solver.exact.Line;

/** The ring kernel integrated over two panels, against the polynomials that are one at one node of each. */
final class PairIntegral {
    private final RingKernel kernel;
    private final Fineness fineness;
    private final Element a;
    private final Element b;
    private final Line source;
    private final Runnable poll;
    private final ComplexArray sum;

    private PairIntegral(RingKernel kernel, Fineness fineness, Element a, Element b, Line source, Runnable poll) {
        this.kernel = kernel;
        this.fineness = fineness;
        this.a = a;
        this.b = b;
        this.source = source;
        this.poll = poll;
        sum = new ComplexArray(a.rule.size() * b.rule.size() * kernel.width());
    }

    /**
     * A row of orders for each node of a and then of b. A panel with itself gets one of the two triangles only.
     *
     * @param source where b lies: its own line, or the image of that
     * @param poll run between parts, of which two faces that nearly touch have very many
     */
    static ComplexArray of(RingKernel kernel, Fineness fineness, Element a, Element b, Line source, Runnable poll) {
        PairIntegral integral = new PairIntegral(kernel, fineness, a, b, source, poll);
        if (a.line.equals(source)) {
            integral.addTriangle();
        } else if (a.line.distanceTo(source) > 0.9 * Math.max(a.line.length(), source.length())) {
            return integral.atNodes();
        } else {
            integral.addParts(0, 1, 0, 1);
        }
        return integral.sum;
    }

    private ComplexArray atNodes() {
        int columns = b.rule.size();
        double[][] at = new double[2][a.rule.size() * columns];
        Arrays.setAll(at[0], i -> a.share(i / columns));
        Arrays.setAll(at[1], i -> b.share(i % columns));
        ComplexArray values = kernel.between(a.line, at[0], source, at[1]);
        int width = kernel.width();
        for (int i = 0; i < at[0].length; i++) {
            double weight = a.weight(i / columns) * b.weight(i % columns);
            for (int n = i * width; n < (i + 1) * width; n++) {
                values.set(n, weight * values.re[n], weight * values.im[n]);
            }
        }
        return values;
    }

    /** Halves the longer part until the two are well apart, or so small that their contact no longer counts. */
    private void addParts(double fromA, double toA, double fromB, double toB) {
        Line partA = a.line.part(fromA, toA);
        Line partB = source.part(fromB, toB);
        double size = Math.max(partA.length(), partB.length());
        double gap = partA.distanceTo(partB);
        double scale =
                Math.min(Math.min(a.line.length(), source.length()), 4 * Math.min(partA.maxRho(), partB.maxRho()));
        if (gap > 0.7 * size || gap < 1e-12 && size < scale * 2 * Math.sqrt(fineness.tolerance()) || size < 1e-10) {
            addProduct(nodes(a, fromA, toA), nodes(b, fromB, toB));
        } else if (partA.length() > partB.length()) {
            addParts(fromA, (fromA + toA) / 2, fromB, toB);
            addParts((fromA + toA) / 2, toA, fromB, toB);
        } else {
            addParts(fromA, toA, fromB, (fromB + toB) / 2);
            addParts(fromA, toA, (fromB + toB) / 2, toB);
        }
    }

    private List<double[]> nodes(Element element, double from, double to) {
        List<double[]> nodes = new ArrayList<>();
        int least = fineness.degree() - 1;
        RingKernel.add(nodes, from, to, to - from > 0.2 ? Math.max(least, element.rule.size()) : least);
        return nodes;
    }

    private void addProduct(List<double[]> onA, List<double[]> onB) {
        List<double[]> points = new ArrayList<>();
        for (double[] s : onA) {
            for (double[] t : onB) {
                points.add(new double[] {s[0], t[0], s[1] * t[1]});
            }
        }
        add(points);
    }

    /** The kernel is logarithmic in the separation of the two points, and sharper still next to the axis. */
    private void addTriangle() {
        Line line = a.line;
        int count = a.rule.size();
        double thinnest = Math.min(line.rho0(), line.rho1());
        int tipLevels = (int) Math.min(3, Math.log(line.maxRho() / thinnest) / Math.log(4));
        List<double[]> places = new ArrayList<>();
        for (int level = 0; level <= tipLevels; level++) {
            double end = Math.pow(4, -level);
            RingKernel.add(places, level == tipLevels ? 0 : end / 4, end, count);
        }
        double smallest = 0.3 * fineness.tolerance() * Math.min(1, line.maxRho() / line.length());
        for (double end = 1; end > smallest / 4; end /= 4) {
            List<double[]> separations = new ArrayList<>();
            RingKernel.add(
                    separations, end > smallest ? end / 4 : 0, end, end == 1 ? count + 1 : fineness.degree() + 1);
            List<double[]> points = new ArrayList<>();
            for (double[] s : separations) {
                for (double[] place : places) {
                    double start = (1 - s[0]) * (line.rho0() <= line.rho1() ? place[0] : 1 - place[0]);
                    points.add(new double[] {start, start + s[0], s[1] * place[1] * (1 - s[0])});
                }
            }
            add(points);
        }
    }

    /** Adds points, each with its share along a, that along b, and its weight. */
    private void add(List<double[]> points) {
        poll.run();
        int count = points.size();
        int columns = b.rule.size();
        int rows = a.rule.size() * columns;
        double[][] at = new double[2][count];
        ComplexArray weights = new ComplexArray(count * rows);
        double area = a.line.length() * source.length();
        for (int q = 0; q < count; q++) {
            double[] point = points.get(q);
            at[0][q] = point[0];
            at[1][q] = point[1];
            double[] onA = a.rule.lagrange(2 * point[0] - 1);
            double[] onB = b.rule.lagrange(2 * point[1] - 1);
            for (int i = 0; i < onA.length; i++) {
                for (int j = 0; j < columns; j++) {
                    weights.re[q * rows + i * columns + j] = area * point[2] * onA[i] * onB[j];
                }
            }
        }
        int width = kernel.width();
        Kernels.multiplyAdd(
                rows,
                width,
                count,
                new MatrixView(weights, 0, 1, rows),
                MatrixView.rows(kernel.between(a.line, at[0], source, at[1]), 0, width),
                MatrixView.rows(sum, 0, width));
    }
}
