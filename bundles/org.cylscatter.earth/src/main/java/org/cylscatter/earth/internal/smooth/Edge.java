package org.cylscatter.earth.internal.smooth;

import java.util.List;
import org.cylscatter.api.Complex;
import org.cylscatter.earth.internal.Complexes;

/**
 * The wave that the horizon diffracts as a knife edge would, whatever its material. It is the integral of exp(-jxt) w(t
 * - y1) w(t - y2) j / 2&radic;&pi; outwards through the second quadrant, where that decays, and is -1/2 of the direct
 * wave on the horizon of two high ends.
 */
final class Edge {
    private static final List<Path.Node> NODES =
            new Path().on(135, 8, 2, 6, 18, 40, 80).nodes();

    private static final Complex[] POINTS = NODES.stream().map(Path.Node::t).toArray(Complex[]::new);

    /** That factor, for the square of {@link Airy#rising} in place of w's. */
    private static final Complex FACTOR = Complex.polar(2 * Math.sqrt(Math.PI), Math.PI / 6);

    private Edge() {}

    /** The factors of an end times exp(-jxt). */
    static Terms travelled(Terms end, double x) {
        return end.travelled(POINTS, POINTS.length, x);
    }

    /** The factors of either end, each with the square root of the weight. */
    static Terms of(Height height) {
        Terms terms = new Terms(POINTS.length);
        for (int i = 0; i < POINTS.length; i++) {
            Airy w = Airy.rising(POINTS[i].minus(new Complex(height.y(), 0)));
            terms.set(
                    i,
                    w.value().times(Complexes.sqrt(NODES.get(i).weight().times(FACTOR))),
                    w.exponent().plus(POINTS[i].times(new Complex(0, -height.shift()))));
        }
        return terms;
    }
}
