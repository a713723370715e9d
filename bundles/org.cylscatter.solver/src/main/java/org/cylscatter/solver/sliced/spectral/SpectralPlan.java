package org.cylscatter.solver.sliced.spectral;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cylscatter.api.Heap;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.body.Segment;
import org.cylscatter.solver.end.EndLayout;
import org.cylscatter.solver.ground.Surface;
import org.cylscatter.solver.harmonic.Orders;

/** The grid of kz on which some bodies can be coupled, and what that would cost. Immutable. */
public final class SpectralPlan {
    /** The most floating-point operations in one pass of the waves, which is some seconds. */
    private static final double MOST_OPERATIONS = 5e10;

    /** Planning itself takes time with the square of the bodies, and this many are past that limit. */
    private static final int MOST_BODIES = 400;

    /** Across a narrower gap, in radians or in radii, evanescent waves carry too much. */
    private static final double LEAST_GAP = 0.5;

    private static final double LEAST_GAP_IN_RADII = 0.05;

    /** About the slices that a radian of phase takes. */
    private static final double SLICES = 1.1;

    private final List<Body> bodies;

    /** The z of the ground under each; minus infinity if none reflects. */
    private final double[] levels;

    private final int[] orders;
    private final double[] steepest;
    private final double step;
    private final double operations;
    private final double bytes;

    private SpectralPlan(List<Body> bodies, Surface ground, double tolerance) {
        this.bodies = bodies;
        levels = bodies.stream()
                .mapToDouble(body ->
                        ground.reflections().isEmpty() ? Double.NEGATIVE_INFINITY : ground.levelAt(body.x(), body.y()))
                .toArray();
        orders = bodies.stream()
                .mapToInt(body -> Orders.forSize(body.maxRadius(), tolerance))
                .toArray();
        steepest = new double[bodies.size()];
        double period = 0;
        double carried = 0;
        for (int p = 0; p < bodies.size(); p++) {
            for (int q = 0; q < p; q++) {
                Window window = window(p, q);
                period = Math.max(period, window.period());
                steepest[p] = Math.max(steepest[p], window.steepest());
                steepest[q] = Math.max(steepest[q], window.steepest());
                carried += window.steepest() * (64.0 * size(p) * size(q) + 300.0 * (size(p) + size(q)));
            }
        }
        // A period of whole wavelengths must not gain a node from its rounding.
        step = 1 / Math.ceil(period / (2 * Math.PI) * (1 - 1e-9));
        double work = carried / step;
        double room = 0;
        for (int p = 0; p < bodies.size(); p++) {
            Body body = bodies.get(p);
            double nodes = 2 * steepest[p] / step;
            for (Segment segment : body.segments()) {
                double slices = 12 + SLICES * segment.length() * steepest[p];
                work += 32 * nodes * slices * RadiusNodes.count(segment) * size(p);
                room += nodes * (slices + 5.0 * RadiusNodes.count(segment) * size(p)) + 4 * slices * size(p);
            }
            // The ends' answers to every node, and the vectors of GMRES.
            work += 300 * nodes * size(p) * (size(p) + 30);
            room += 2 * nodes * size(p) * (size(p) / 2.0 + 60);
        }
        operations = work;
        bytes = ComplexArray.ELEMENT_BYTES * room;
    }

    /**
     * That of two or more bodies, unless they are too close, or would take too long or too much
     * memory.
     */
    public static Optional<SpectralPlan> of(List<Body> bodies, Surface ground, double tolerance) {
        if (bodies.size() > MOST_BODIES || !bodies.stream().allMatch(EndLayout::isSolvable) || !areApart(bodies)) {
            return Optional.empty();
        }

        return Optional.of(new SpectralPlan(bodies, ground, tolerance))
                .filter(plan -> plan.operations <= MOST_OPERATIONS && plan.bytes <= Heap.available() / 2);
    }

    private static boolean areApart(List<Body> bodies) {
        return IntStream.range(0, bodies.size())
                .allMatch(p -> bodies.subList(0, p).stream().allMatch(other -> {
                    Body one = bodies.get(p);
                    double gap = one.distanceTo(other) - one.maxRadius() - other.maxRadius();
                    return gap
                            >= Math.max(LEAST_GAP, LEAST_GAP_IN_RADII * Math.max(one.maxRadius(), other.maxRadius()));
                }));
    }

    /** About the floating-point operations of one pass of the waves. */
    public double operations() {
        return operations;
    }

    List<Body> bodies() {
        return bodies;
    }

    Window window(int p, int q) {
        return Window.of(bodies.get(p), bodies.get(q), levels[p], levels[q]);
    }

    /** The z from which the waves' phases count. */
    double datum() {
        return Double.isFinite(levels[0]) ? levels[0] : bodies.get(0).bottom();
    }

    /** Whether the ground, if one reflects, has one level under all bodies. */
    boolean isLevel() {
        return Arrays.stream(levels).allMatch(level -> level == levels[0]);
    }

    /** The z of the ground under a body, from the datum. */
    double level(int body) {
        return levels[body] - datum();
    }

    int order(int body) {
        return orders[body];
    }

    /** The number of a body's harmonics. */
    int size(int body) {
        return 2 * orders[body] + 1;
    }

    /** Between two nodes. */
    double step() {
        return step;
    }

    /** The rising nodes up to a kz; there are as many falling ones. */
    int rising(double axial) {
        return Math.max(1, (int) (axial / step + 0.5 - 1e-9));
    }

    /** Those that a body takes part in. */
    int risingAt(int body) {
        return rising(steepest[body]);
    }

    /** The kz of a node, counted from the lowest rising one; a falling node has a negative index. */
    double axial(int node) {
        return (node + 0.5) * step;
    }
}
