package org.cylscatter.earth.internal.smooth;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cylscatter.api.Complex;
import org.cylscatter.earth.internal.Complexes;

/**
 * Fock's integral along a path round the roots, for x from 0.015, p up to 4 and &xi; up to 0.25.
 *
 * <p>On each arm Ai is replaced by the solution f that decays there, which changes nothing. With &lambda; for f' / f or
 * w' / w at t, and each function at t - y taken over its value at t, the integrand is exp(-jxt) w(y2) [f(y1) - R w(y1)]
 * / &radic;&pi; (&lambda;w - &lambda;f), where R = (&lambda;f - q) / (&lambda;w - q). For a high y1 the part with f(y1)
 * swings too fast and is left out: it is the direct wave and the {@link Edge}'s.
 */
final class Contour {
    /** The y1 above which it is left out. Under it the direct wave may cancel the rest, so they are kept together. */
    static final double HIGH = 2;

    /** A node with what does not depend on the ends. */
    private record Point(Complex t, Complex weight, boolean left, Airy w, Airy f) {}

    private static final List<Point> POINTS = points();
    private static final Complex[] NODES = POINTS.stream().map(Point::t).toArray(Complex[]::new);

    private final Boundary boundary;

    /** At each node: the rule's weight over &radic;&pi; (&lambda;w - &lambda;f), and R. */
    private final Complex[] weights = new Complex[NODES.length];

    private final Complex[] reflections = new Complex[NODES.length];

    Contour(Complex q) {
        boundary = Boundary.of(q);
        for (int i = 0; i < NODES.length; i++) {
            Point point = POINTS.get(i);
            Complex rising = point.w().rate();
            Complex falling = point.f().rate();
            weights[i] = Complexes.over(point.weight().times(1 / Math.sqrt(Math.PI)), rising.minus(falling));
            reflections[i] = Complexes.over(boundary.mismatch(falling), boundary.mismatch(rising));
        }
    }

    /**
     * The left arm stays near the axis as far as the reflected ray's stationary point, at -p&sup2;, and the right one
     * until Ai has outrun exp(-j&xi;t), which grows below the axis in the light.
     */
    private static List<Point> points() {
        Path left = new Path().on(-172, 8, 2).on(-172, 14, 5, 8).on(-130, 8, 6, 18, 54, 160, 480, 1400);
        Path right = new Path().on(-12, 8, 1.5, 3).on(-12, 10, 5.5, 10).on(-35, 8, 25, 70, 200, 600, 1600);
        List<Point> points = new ArrayList<>();
        for (Path.Node node : left.nodes()) {
            Complex t = node.t();
            points.add(new Point(t, node.weight().times(-1), true, Airy.rising(t), Airy.falling(t)));
        }
        for (Path.Node node : right.nodes()) {
            points.add(new Point(node.t(), node.weight(), false, Airy.rising(node.t()), Airy.ai(node.t())));
        }
        points.sort(Comparator.comparingDouble(point -> Complexes.square(point.t())));
        return List.copyOf(points);
    }

    /** The factors of an end times exp(-jxt), as far out as the integrand counts. */
    static Terms travelled(Terms end, double x) {
        double reach = 45 + 30 / x;
        int count = NODES.length;
        while (Complexes.square(NODES[count - 1]) > reach * reach) {
            count--;
        }
        return end.travelled(NODES, count, x);
    }

    /**
     * The factors of the higher end. If the ground is soft and both ends are low, most of the integrand has no poles
     * and sums to nothing; that part is left out, or its error would swamp the field.
     */
    Terms upper(Height height) {
        Terms terms = new Terms(NODES.length);
        for (int i = 0; i < NODES.length; i++) {
            Point point = POINTS.get(i);
            Complex shift = point.t().times(new Complex(0, -height.shift()));
            if (height.y() < Height.LOW && boundary.isSoft()) {
                terms.set(
                        i, boundary.gain(point.t(), height.y()).times(point.w().rate()), shift);
            } else {
                Airy w = Airy.rising(point.t().minus(new Complex(height.y(), 0)));
                terms.set(
                        i,
                        Complexes.over(w.value(), point.w().value()),
                        shift.plus(w.exponent()).minus(point.w().exponent()));
            }
        }
        return terms;
    }

    /** The factors of the lower end, with the rule's weights. */
    Terms lower(Height height) {
        Terms terms = new Terms(NODES.length);
        for (int i = 0; i < NODES.length; i++) {
            Point point = POINTS.get(i);
            Complex shift = point.t().times(new Complex(0, -height.shift()));
            if (height.y() < Height.LOW) {
                Complex gain = point.weight().times(1 / Math.sqrt(Math.PI)).times(boundary.gain(point.t(), height.y()));
                terms.set(i, Complexes.over(gain, boundary.mismatch(point.w().rate())), shift);
                continue;
            }
            Complex weight = weights[i];
            Complex reflection = reflections[i];
            Complex at = point.t().minus(new Complex(height.y(), 0));
            Airy w = Airy.rising(at);
            if (height.y() > HIGH) {
                terms.set(
                        i,
                        Complexes.over(w.value(), point.w().value())
                                .times(reflection.times(weight).times(-1)),
                        shift.plus(w.exponent()).minus(point.w().exponent()));
            } else {
                Airy f = point.left() ? Airy.falling(at) : Airy.ai(at);
                terms.set(
                        i,
                        f.over(point.f())
                                .minus(reflection.times(w.over(point.w())))
                                .times(weight),
                        shift);
            }
        }
        return terms;
    }
}
