package org.cylscatter.solver.sliced.spectral;

import java.util.ArrayList;
import java.util.List;
import org.cylscatter.api.Complex;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.Kernels;
import org.cylscatter.numerics.MatrixView;
import org.cylscatter.solver.body.Segment;
import org.cylscatter.solver.harmonic.Moments;

/** Turns waves into the currents at one segment's slices, and those into the waves that they send out. Immutable. */
final class WallSpectrum {
    private final SpectralPlan plan;
    private final RadiusNodes radii;
    private final int rising;
    private final int size;
    private final double slope;
    private final double[] weights;
    private final double[][] shares;

    /** exp(-j kz z), with a row for each slice; read backwards it is its own conjugate. */
    private final ComplexArray phases;

    /** For slices given by their z and their weights. */
    WallSpectrum(SpectralPlan plan, int body, Segment segment, double slope, RadiusNodes radii, List<double[]> slices) {
        this.plan = plan;
        this.radii = radii;
        this.slope = slope;
        rising = plan.risingAt(body);
        size = plan.size(body);
        weights = slices.stream().mapToDouble(slice -> slice[1]).toArray();
        shares = slices.stream().map(slice -> radii.shares(segment, slice[0])).toArray(double[][]::new);
        phases = new ComplexArray(slices.size() * 2 * rising);
        for (int s = 0; s < slices.size(); s++) {
            double z = slices.get(s)[0] - plan.datum();
            Complex step = Complex.polar(1, -plan.step() * z);
            Complex phase = Complex.polar(1, -plan.axial(0) * z);
            for (int node = 0; node < rising; node++, phase = phase.times(step)) {
                phases.set((2 * s + 1) * rising + node, phase.re(), phase.im());
                phases.set((2 * s + 1) * rising - 1 - node, phase.re(), -phase.im());
            }
        }
    }

    int slices() {
        return weights.length;
    }

    /** M_z and M_φ at each radius in turn. */
    private int width() {
        return Kernels.padded(2 * size * radii.count());
    }

    /** The currents that a body's scaled waves drive, with the taper term or without. */
    List<Moments> induced(List<ComplexArray[]> waves, boolean tapered) {
        int width = width();
        ComplexArray byNode = new ComplexArray(2 * rising * width);
        Moments own = Moments.zero(size);
        for (int node = -rising; node < rising; node++) {
            for (int i = 0, at = (rising + node) * width; i < radii.count(); i++, at += 2 * size) {
                own.along().clear();
                own.around().clear();
                radii.response(i, node).addCurrents(waves.get(rising + node), plan.axial(node), own);
                radii.response(i, node).addTaper(tapered ? slope : 0, plan.axial(node), own);
                byNode.copyFrom(own.along(), 0, at, size);
                byNode.copyFrom(own.around(), 0, at + size, size);
            }
        }
        ComplexArray bySlice = new ComplexArray(slices() * width);
        Kernels.multiplyAdd(
                slices(),
                width,
                2 * rising,
                MatrixView.rows(phases, 0, 2 * rising),
                MatrixView.rows(byNode, 0, width),
                MatrixView.rows(bySlice, 0, width));
        List<Moments> currents = new ArrayList<>();
        for (int s = 0; s < slices(); s++) {
            Moments sum = Moments.zero(size);
            for (int i = 0, at = s * width; i < radii.count(); i++, at += 2 * size) {
                add(shares[s][i], bySlice, at, sum.along(), 0);
                add(shares[s][i], bySlice, at + size, sum.around(), 0);
            }
            currents.add(sum);
        }
        return currents;
    }

    private void add(double factor, ComplexArray values, int from, ComplexArray sum, int to) {
        for (int n = 0; n < size; n++) {
            sum.add(to + n, factor * values.re[from + n], factor * values.im[from + n]);
        }
    }

    /** Adds the far pattern of currents at each node: the harmonics of E_θ and then of E_φ, as an end gives them. */
    void addPattern(List<Moments> currents, ComplexArray pattern) {
        int width = width();
        ComplexArray bySlice = new ComplexArray(slices() * width);
        for (int s = 0; s < slices(); s++) {
            for (int i = 0, at = s * width; i < radii.count(); i++, at += 2 * size) {
                add(weights[s] * shares[s][i], currents.get(s).along(), 0, bySlice, at);
                add(weights[s] * shares[s][i], currents.get(s).around(), 0, bySlice, at + size);
            }
        }
        ComplexArray byNode = new ComplexArray(2 * rising * width);
        Kernels.multiplyAdd(
                2 * rising,
                width,
                slices(),
                new MatrixView(phases, 2 * rising - 1, -1, 2 * rising),
                MatrixView.rows(bySlice, 0, width),
                MatrixView.rows(byNode, 0, width));
        for (int node = -rising; node < rising; node++) {
            for (int i = 0; i < radii.count(); i++) {
                radiate(
                        byNode,
                        (rising + node) * width + 2 * size * i,
                        radii.bessel(i, node),
                        plan.axial(node),
                        pattern,
                        (rising + node) * 2 * size);
            }
        }
    }

    private void radiate(
            ComplexArray currents, int from, double[] bessel, double cosine, ComplexArray pattern, int to) {
        double sine = Math.sqrt(1 - cosine * cosine);
        for (int i = 0, n = -size / 2; i < size; i++, n++) {
            double mean = (signed(bessel, n - 1) + signed(bessel, n + 1)) / 2;
            double rate = (signed(bessel, n - 1) - signed(bessel, n + 1)) / 2;
            double alongRe = currents.re[from + i];
            double alongIm = currents.im[from + i];
            double aroundRe = currents.re[from + size + i];
            double aroundIm = currents.im[from + size + i];
            pattern.addProduct(to + i, alongRe, alongIm, -sine * signed(bessel, n), -cosine * slope * rate);
            pattern.add(to + i, -cosine * mean * aroundRe, -cosine * mean * aroundIm);
            pattern.add(
                    to + size + i, slope * mean * alongRe + rate * aroundIm, slope * mean * alongIm - rate * aroundRe);
        }
    }

    private static double signed(double[] bessel, int n) {
        return n >= 0 || n % 2 == 0 ? bessel[Math.abs(n)] : -bessel[-n];
    }
}
