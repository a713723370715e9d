package org.cylscatter.solver.radiation;

import java.util.Arrays;
import org.cylscatter.numerics.Bearings;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.Kernels;
import org.cylscatter.solver.body.Body;

/** Sums the pattern of an end for a group of points. It holds the work arrays of one thread. */
final class SpotIntegral {
    private final Route route;
    private final AxisToPoints lines;
    private final double[] phase;
    private final ComplexArray weights;
    private final ComplexArray phasors;
    private final ComplexArray[] field;

    SpotIntegral(Route route, int capacity) {
        this.route = route;
        lines = new AxisToPoints(route.receivers(), route.datum(), capacity);
        phase = new double[capacity];
        weights = new ComplexArray(capacity);
        phasors = new ComplexArray(capacity);
        field = ComplexArray.several(route.receivers().components(), capacity);
    }

    void add(Body body, Ends.Spot spot, int[] points, int count, ComplexArray[] sum) {
        lines.select(body, points, count);
        lines.aimAt(spot.z());
        Arrays.fill(phase, 0, count, 0);
        Arrays.fill(weights.re, 0, count, 1);
        Arrays.fill(weights.im, 0, count, 0);
        lines.propagate(spot.radius(), phase, weights);
        Kernels.phasors(phase, phasors, count);
        Bearings u = lines.bearings();
        ComplexArray harmonics = new ComplexArray(2 * (2 * spot.order() + 1));
        ComplexArray parts = new ComplexArray(2);
        for (int i = 0; i < count; i++) {
            if (i == 0 || u.z()[i] != u.z()[i - 1]) {
                spot.pattern(u.z()[i], harmonics);
            }
            double sine = Math.sqrt(u.x()[i] * u.x()[i] + u.y()[i] * u.y()[i]);
            double cos = sine > 0 ? u.x()[i] / sine : 1;
            double sin = sine > 0 ? u.y()[i] / sine : 0;
            sum(harmonics, spot.order(), cos, sin, u.nearness()[i], parts);
            parts.multiply(0, weights.re[i] * phasors.re[i], weights.re[i] * phasors.im[i]);
            parts.multiply(1, weights.re[i] * phasors.re[i], weights.re[i] * phasors.im[i]);
            store(0, i, parts, 0, 1, cos, sin, u.z()[i], sine);
            if (field.length > 3) {
                store(3, i, parts, 1, -1, cos, sin, u.z()[i], sine);
            }
        }
        route.weigh(body, spot.z(), u, field, points, count);
        route.deliver(1, field, points, count, sum);
    }

    /** E_θ and E_φ. As in a ring's series, each harmonic lags by n² / 2r in the Fresnel zone. */
    private static void sum(
            ComplexArray harmonics, int order, double cos, double sin, double nearness, ComplexArray parts) {
        int size = 2 * order + 1;
        double[] fRe = harmonics.re;
        double[] fIm = harmonics.im;
        double polarRe = fRe[order];
        double polarIm = fIm[order];
        double acrossRe = fRe[size + order];
        double acrossIm = fIm[size + order];
        double half = nearness / 2;
        double stepRe = 1 - half * half / 2;
        double stepIm = half * (half * half / 6 - 1);
        double twistRe = stepRe * stepRe - stepIm * stepIm;
        double twistIm = 2 * stepRe * stepIm;
        double lagRe = 1;
        double lagIm = 0;
        double re = 1;
        double im = 0;
        for (int n = 1; n <= order; n++) {
            double next = -re * sin - im * cos;
            im = re * cos - im * sin;
            re = next;
            next = lagRe * stepRe - lagIm * stepIm;
            lagIm = lagRe * stepIm + lagIm * stepRe;
            lagRe = next;
            next = stepRe * twistRe - stepIm * twistIm;
            stepIm = stepRe * twistIm + stepIm * twistRe;
            stepRe = next;
            int up = order + n;
            int down = order - n;
            double termRe = (fRe[up] + fRe[down]) * re - (fIm[up] - fIm[down]) * im;
            double termIm = (fIm[up] + fIm[down]) * re + (fRe[up] - fRe[down]) * im;
            polarRe += termRe * lagRe - termIm * lagIm;
            polarIm += termRe * lagIm + termIm * lagRe;
            termRe = (fRe[size + up] + fRe[size + down]) * re - (fIm[size + up] - fIm[size + down]) * im;
            termIm = (fIm[size + up] + fIm[size + down]) * re + (fRe[size + up] - fRe[size + down]) * im;
            acrossRe += termRe * lagRe - termIm * lagIm;
            acrossIm += termRe * lagIm + termIm * lagRe;
        }
        parts.set(0, polarRe, polarIm);
        parts.set(1, acrossRe, acrossIm);
    }

    /** The vector that has a sign times one part along θ, and the other part along φ. */
    private void store(
            int first,
            int i,
            ComplexArray parts,
            int polar,
            double sign,
            double cos,
            double sin,
            double cosine,
            double sine) {
        double re = sign * parts.re[polar];
        double im = sign * parts.im[polar];
        field[first].set(
                i, re * cosine * cos - parts.re[1 - polar] * sin, im * cosine * cos - parts.im[1 - polar] * sin);
        field[first + 1].set(
                i, re * cosine * sin + parts.re[1 - polar] * cos, im * cosine * sin + parts.im[1 - polar] * cos);
        field[first + 2].set(i, -re * sine, -im * sine);
    }
}
