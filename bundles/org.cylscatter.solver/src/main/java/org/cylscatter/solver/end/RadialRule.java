package org.cylscatter.solver.end;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cylscatter.api.Complex;
import org.cylscatter.numerics.BesselTable;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.ErrorFunction;
import org.cylscatter.numerics.GaussRule;
import org.cylscatter.solver.harmonic.ComplexBessel;

/** The nodes of an integral over κ dκ / q, with the Bessel functions of two radii at each. Immutable once built. */
final class RadialRule {
    private static final int NODES = 6;

    /** The phase between two radii from which their product no longer counts. */
    private static final double BEAT = 20;

    /** A node: κ, dκ, and whether it stands for Y in the place of J. */
    private record Node(Complex place, Complex width, boolean neumann) {}

    private final List<Node> nodes = new ArrayList<>();

    private RadialRule() {}

    /**
     * For a radius with itself. Far out J J is replaced by its mean (J J + Y Y) / 2, which does not oscillate, so that
     * the rest of the way can be mapped onto a finite one.
     */
    static RadialRule of(Face face) {
        RadialRule rule = new RadialRule();
        double a = face.radius();
        double start = Math.max(1.15 * face.highest() + 4, a + 5);
        double stop = start + 20;
        rule.addDetour(a, face.length());
        List<Node> level = gauss(line(new Complex((a + 3) / a, 0), new Complex(stop / a, 0), (stop - a - 2) / 3));
        for (Node node : level) {
            double x = a * node.place().re();
            double mean = x > start ? fade((start + 10 - x) / 3) / 2 : 0;
            rule.nodes.add(new Node(node.place(), node.width().times(1 - mean), false));
            if (mean > 0) {
                rule.nodes.add(new Node(node.place(), node.width().times(mean), true));
            }
        }
        int pieces = (int) (face.highest() * face.highest() / (6 * stop)) + 2;
        List<Complex> breaks = new ArrayList<>(List.of(Complex.ZERO));
        for (int i = -5; i <= pieces - 1; i++) {
            breaks.add(new Complex((i < 0 ? Math.pow(4, i) : i + 1) * a / (pieces * stop), 0));
        }
        for (Node node : gauss(breaks)) {
            double place = 1 / node.place().re();
            Complex width = node.width().times(place * place / 2);
            rule.nodes.add(new Node(new Complex(place, 0), width, false));
            rule.nodes.add(new Node(new Complex(place, 0), width, true));
        }
        return rule;
    }

    /** For two radii. Their product oscillates without end, and is faded out past its last stationary point. */
    static RadialRule between(Face one, Face other) {
        RadialRule rule = new RadialRule();
        double a = Math.max(one.radius(), other.radius());
        double b = Math.min(one.radius(), other.radius());
        double middle = Math.max(BEAT / (a - b), 1.5 * one.highest() / Math.sqrt(a * a - b * b)) + (a + 3) / a;
        double blur = Math.max(middle / 6, 4 / (a - b));
        double stop = middle + 3 * blur;
        rule.addDetour(a, one.length());
        for (Node node : gauss(line(new Complex((a + 3) / a, 0), new Complex(stop, 0), stop * (a + b) / 6))) {
            rule.nodes.add(
                    new Node(node.place(), node.width().times(fade((node.place().re() - middle) / blur)), false));
        }
        return rule;
    }

    private static double fade(double t) {
        return ErrorFunction.complement(t) / 2;
    }

    /** Leaves zero at 45°, passes above the branch point at κ = 1 and the waves' poles, and comes down beyond them. */
    private void addDetour(double a, double length) {
        double lift = Math.min(1 / a, 0.5);
        Complex first = new Complex(lift, lift);
        Complex last = new Complex((a + 2) / a, lift);
        List<Complex> breaks = new ArrayList<>(List.of(Complex.ZERO));
        for (int level = (int) (Math.log(lift / Face.leastRadial(a, length)) / Math.log(3)) + 2; level > 0; level--) {
            breaks.add(first.times(Math.pow(3, -level)));
        }
        // On a thin wire the far part of the path is long, and the branch point no longer near.
        Complex near = new Complex(Math.min(last.re(), 3), lift);
        breaks.addAll(
                line(first, last.re() < 4 ? last : near, ((last.re() < 4 ? last : near).re() - lift) / (2 * lift)));
        for (double place = 2 * near.re(); last.re() >= 4 && place < 2 * last.re(); place *= 2) {
            breaks.add(new Complex(Math.min(place, last.re()), lift));
        }
        breaks.add(new Complex((a + 3) / a, 0));
        nodes.addAll(gauss(breaks));
    }

    private static List<Complex> line(Complex from, Complex to, double pieces) {
        int count = (int) pieces + 1;
        return IntStream.rangeClosed(0, count)
                .mapToObj(i -> from.plus(to.minus(from).times((double) i / count)))
                .toList();
    }

    private static List<Node> gauss(List<Complex> breaks) {
        GaussRule rule = GaussRule.legendre(NODES);
        List<Node> nodes = new ArrayList<>();
        for (int i = 1; i < breaks.size(); i++) {
            Complex half = breaks.get(i).minus(breaks.get(i - 1)).times(0.5);
            for (int node = 0; node < NODES; node++) {
                nodes.add(new Node(
                        breaks.get(i - 1).plus(half.times(1 + rule.node(node))), half.times(rule.weight(node)), false));
            }
        }
        return nodes;
    }

    int size() {
        return nodes.size();
    }

    /** q at each node. */
    ComplexArray roots() {
        ComplexArray roots = new ComplexArray(size());
        for (int i = 0; i < size(); i++) {
            Complex place = nodes.get(i).place();
            Complex root = Face.root(place.times(place).minus(Complex.ONE));
            roots.set(i, root.re(), root.im());
        }
        return roots;
    }

    /** κ dκ / q at each node. */
    ComplexArray weights() {
        ComplexArray weights = roots();
        for (int i = 0; i < size(); i++) {
            Complex weight = nodes.get(i)
                    .place()
                    .times(nodes.get(i).width())
                    .dividedBy(new Complex(weights.re[i], weights.im[i]));
            weights.set(i, weight.re(), weight.im());
        }
        return weights;
    }

    /**
     * A face's Bessel functions: for the even orders and for the odd, a row for each node with a column for each order.
     */
    ComplexArray[] tables(Face face) {
        int width = face.columns();
        ComplexArray[] tables = ComplexArray.several(2, size() * width);
        ComplexArray orders = new ComplexArray(face.highest() + 1);
        for (int i = 0; i < size(); i++) {
            Node node = nodes.get(i);
            Complex x = node.place().times(face.radius());
            if (x.im() > 0) {
                ComplexBessel.firstKind(x.conjugate(), orders);
            } else {
                orders.clear();
                BesselTable table = new BesselTable(x.re(), face.highest());
                for (int n = 0; n <= face.highest(); n++) {
                    orders.re[n] = node.neumann() ? table.y(n) : Math.scalb(table.j(n), -table.exponent(n));
                }
            }
            for (int n = 0; n <= face.highest(); n++) {
                // What is this small adds nothing, and would make the products subnormal and slow.
                if (Math.abs(orders.re[n]) + Math.abs(orders.im[n]) > 1e-100) {
                    tables[n % 2].set(i * width + n / 2, orders.re[n], -orders.im[n]);
                }
            }
        }
        return tables;
    }
}
