package org.cylscatter.solver.radiation;

import java.util.HashMap;
import java.util.Map;
import org.cylscatter.numerics.BesselSeries;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.Fourier;
import org.cylscatter.numerics.SourceRing;
import org.cylscatter.solver.harmonic.Moments;
import org.jspecify.annotations.Nullable;

/** The currents at one height, in the forms that the two ways of summing round the axis take. Thread-safe. */
final class Ring {
    private final double z;
    private final double radius;
    private final int order;

    /** The harmonics of M_ρ; empty if there is none. */
    private final ComplexArray outward;

    private final Moments moments;
    private final Map<Integer, SourceRing> sources = new HashMap<>(2);
    private @Nullable BesselSeries series;

    Ring(double z, double radius, int order, ComplexArray outward, Moments moments) {
        this.z = z;
        this.radius = radius;
        this.order = order;
        this.outward = outward;
        this.moments = moments;
    }

    /** A ring of a wall, whose M_ρ is its M_z times a lean. */
    static Ring onWall(double z, double radius, int order, double lean, Moments moments) {
        ComplexArray outward = lean == 0 ? new ComplexArray(0) : moments.along().copy();
        outward.scale(lean);
        return new Ring(z, radius, order, outward, moments);
    }

    double z() {
        return z;
    }

    double radius() {
        return radius;
    }

    /** The series of M_z, followed by those of M_x and M_y unless they are zero. */
    synchronized BesselSeries series() {
        if (series == null) {
            series = outward.length() == 0 && moments.around().isZero()
                    ? new BesselSeries(radius, order, moments.along())
                    : withTransverse();
        }
        return series;
    }

    /** M_x = M_ρ cos φ - M_φ sin φ and M_y = M_ρ sin φ + M_φ cos φ, which shifts each harmonic by one either way. */
    private BesselSeries withTransverse() {
        ComplexArray around = moments.around();
        ComplexArray x = new ComplexArray(around.length() + 2);
        ComplexArray y = new ComplexArray(around.length() + 2);
        for (int i = 0; i < around.length(); i++) {
            double re = around.re[i] / 2;
            double im = around.im[i] / 2;
            double outRe = outward.length() == 0 ? 0 : outward.re[i] / 2;
            double outIm = outward.length() == 0 ? 0 : outward.im[i] / 2;
            x.add(i + 2, outRe - im, outIm + re);
            x.add(i, outRe + im, outIm - re);
            y.add(i + 2, re + outIm, im - outRe);
            y.add(i, re - outIm, im + outRe);
        }
        return new BesselSeries(radius, order, moments.along(), x, y);
    }

    /** The ring as point sources, whose sum is the mean over φ. */
    synchronized SourceRing sources(int count) {
        return sources.computeIfAbsent(count, this::sample);
    }

    private SourceRing sample(int count) {
        ComplexArray along = sampled(moments.along(), count);
        ComplexArray around = sampled(moments.around(), count);
        ComplexArray x = new ComplexArray(count);
        ComplexArray y = new ComplexArray(count);
        ComplexArray radial = outward.length() == 0 ? new ComplexArray(count) : sampled(outward, count);
        ComplexArray turns = Fourier.roots(count);
        for (int i = 0; i < count; i++) {
            x.set(i, -around.re[i] * turns.im[i], -around.im[i] * turns.im[i]);
            y.set(i, around.re[i] * turns.re[i], around.im[i] * turns.re[i]);
            x.addProduct(i, radial.re[i], radial.im[i], turns.re[i], 0);
            y.addProduct(i, radial.re[i], radial.im[i], turns.im[i], 0);
        }
        return new SourceRing(radius, new ComplexArray[] {x, y, along});
    }

    /** Harmonics that so few samples cannot carry do not reach the point, and are dropped rather than aliased. */
    private static ComplexArray sampled(ComplexArray harmonics, int count) {
        int size = Math.min(harmonics.length(), (count - 1) | 1);
        ComplexArray kept = new ComplexArray(size);
        kept.copyFrom(harmonics, (harmonics.length() - size) / 2, 0, size);
        kept.scale(1.0 / count);
        return Fourier.sample(kept, count);
    }
}
