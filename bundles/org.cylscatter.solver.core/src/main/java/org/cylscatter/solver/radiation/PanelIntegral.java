package org.cylscatter.solver.radiation;

import java.util.Arrays;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.FilonRule;
import org.cylscatter.numerics.Kernels;
import org.cylscatter.solver.body.Body;

/**
 * Integrates a panel along its axis for a group of points that share a rule. It holds the work arrays of one thread.
 */
final class PanelIntegral {
    private final Route route;
    private final AxisToPoints lines;
    private final RingField ringField;
    private final double[] slopes;
    private final double[] phase;
    private final double[][] moments;
    private final ComplexArray weights;
    private final ComplexArray phasors;
    private final ComplexArray[] total;

    PanelIntegral(Route route, int capacity) {
        this.route = route;
        Receivers receivers = route.receivers();
        lines = new AxisToPoints(receivers, route.datum(), capacity);
        ringField = new RingField(receivers.components(), capacity);
        slopes = new double[capacity];
        phase = new double[capacity];
        moments = new double[12][capacity];
        weights = new ComplexArray(capacity);
        phasors = new ComplexArray(capacity);
        total = ComplexArray.several(receivers.components(), capacity);
    }

    void add(Panel panel, Ring[] rings, int choice, int[] points, int count, ComplexArray[] sum) {
        int rule = Quadratures.rule(choice);
        int samples = Quadratures.samples(choice);
        lines.select(panel.currents().body(), points, count);
        double half = panel.halfLength();
        if (!Quadratures.isBeam(rule)) {
            findSlopes(panel, rule, count);
        }
        for (ComplexArray component : total) {
            component.clear(count);
        }
        for (int node = 0; node < rings.length; node++) {
            if (rule == Quadratures.RIGID) {
                weighRigid(half, count);
            } else if (Quadratures.isBeam(rule)) {
                lines.aimAt(rings[node].z());
                weighGathered(count);
            } else {
                lines.aimAt(rings[node].z());
                weighNode(Quadratures.filon(rule), node, count);
            }
            addRing(
                    panel.currents().body(),
                    rings[node],
                    samples,
                    panel.currents().magnetic(),
                    points,
                    count);
        }
        route.deliver(half, total, points, count, sum);
    }

    /** Adds the rings of a cap, which hold their weights already. */
    void add(Body body, EndRings.Disc disc, int samples, int[] points, int count, ComplexArray[] sum) {
        lines.select(body, points, count);
        lines.aimAt(disc.rim().z());
        for (ComplexArray component : total) {
            component.clear(count);
        }
        for (Ring ring : disc.rings()) {
            weighGathered(count);
            addRing(body, ring, samples, false, points, count);
        }
        route.deliver(1, total, points, count, sum);
    }

    /** The linear phase from the panel's centre to its top for each point, and the moments of that. */
    private void findSlopes(Panel panel, int rule, int count) {
        lines.aimAt(panel.centre());
        double half = panel.halfLength();
        double carrier = panel.currents().carrier();
        double[] cosines = lines.bearings().z();
        for (int i = 0; i < count; i++) {
            slopes[i] = half * (cosines[i] - carrier);
        }
        FilonRule.moments(slopes, count, rule == Quadratures.RIGID ? 5 : Quadratures.size(rule), moments, phasors);
    }

    /** A beam's rings hold their weights already. */
    private void weighGathered(int count) {
        Arrays.fill(weights.re, 0, count, 1);
        Arrays.fill(weights.im, 0, count, 0);
        Arrays.fill(phase, 0, count, 0);
    }

    /** The integral of exp(jat - jbt²), from the Legendre series of exp(-jbt²) to the second order in b. */
    private void weighRigid(double half, int count) {
        double[] cosines = lines.bearings().z();
        double[] nearness = lines.bearings().nearness();
        double[] j0 = moments[0];
        double[] j2 = moments[2];
        double[] j4 = moments[4];
        for (int i = 0; i < count; i++) {
            double b = half * half * (1 - cosines[i] * cosines[i]) * nearness[i] * 0.5;
            weights.re[i] = 2 * j0[i] + b * b * (j2[i] * (8.0 / 63) - j0[i] * (4.0 / 45) - j4[i] * (8.0 / 35));
            weights.im[i] = b * j2[i] * (4.0 / 3);
            phase[i] = b * (-1.0 / 3);
        }
    }

    /** The ring's field holds the linear phase already, which the rule's weight must not add again. */
    private void weighNode(FilonRule rule, int node, int count) {
        rule.weights(node, moments, count, weights);
        double position = rule.node(node);
        for (int i = 0; i < count; i++) {
            phase[i] = -position * slopes[i];
        }
    }

    private void addRing(Body body, Ring ring, int samples, boolean magnetic, int[] points, int count) {
        if (samples <= Quadratures.QUICK_NEAR) {
            lines.propagate(ring.radius(), phase, weights);
        }
        Kernels.phasors(phase, phasors, count);
        for (int i = 0; i < count; i++) {
            weights.multiply(i, phasors.re[i], phasors.im[i]);
        }
        ComplexArray[] field = ringField.evaluate(ring, samples, magnetic, lines, count);
        route.weigh(body, ring.z(), lines.bearings(), field, points, count);
        for (int component = 0; component < total.length; component++) {
            Kernels.addProducts(weights, 0, field[component], total[component], 0, count);
        }
    }
}
