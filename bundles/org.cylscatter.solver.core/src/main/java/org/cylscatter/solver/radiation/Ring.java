package org.cylscatter.solver.radiation;

import java.util.HashMap;
import java.util.Map;
import org.cylscatter.numerics.BesselSeries;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.Fourier;
import org.cylscatter.numerics.RingSeries;
import org.cylscatter.numerics.SourceRing;
import org.cylscatter.solver.harmonic.Moments;
import org.jspecify.annotations.Nullable;

/** The currents at one height, in the forms that the three ways of summing round the axis take. Thread-safe. */
final class Ring {
    private final double z;
    private final double radius;
    private final int order;

    /** The harmonics of a current that has these shares along z and outwards, and those of M_φ. */
    private final ComplexArray meridional;

    private final double along;
    private final double outward;
    private final ComplexArray around;

    private final Map<Integer, SourceRing> sources = new HashMap<>(2);
    private @Nullable BesselSeries series;
    private @Nullable RingSeries quick;

    private Ring(
            double z,
            double radius,
            int order,
            ComplexArray meridional,
            double along,
            double outward,
            ComplexArray around) {
        this.z = z;
        this.radius = radius;
        this.order = order;
        this.meridional = meridional;
        this.along = along;
        this.outward = outward;
        this.around = around;
    }

    /** A ring of a wall, whose M_ρ is its M_z times a lean. */
    static Ring onWall(double z, double radius, int order, double lean, Moments moments) {
        return new Ring(z, radius, order, moments.along(), 1, lean, moments.around());
    }

    /** One of a cap. */
    static Ring onCap(double z, int order, Ends.CapRing ring) {
        return new Ring(z, ring.radius(), order, ring.outward(), 0, 1, ring.around());
    }

    int order() {
        return order;
    }

    double z() {
        return z;
    }

    double radius() {
        return radius;
    }

    synchronized RingSeries quick() {
        if (quick == null) {
            quick = new RingSeries(radius, order, meridional, along, outward, around);
        }
        return quick;
    }

    /** The series of M_z, followed by those of M_x and M_y unless they are zero. */
    synchronized BesselSeries series() {
        if (series == null) {
            series = outward == 0 && around.isZero() ? new BesselSeries(radius, order, meridional) : withTransverse();
        }
        return series;
    }

    /** M_x = M_ρ cos φ - M_φ sin φ and M_y = M_ρ sin φ + M_φ cos φ, which shifts each harmonic by one either way. */
    private BesselSeries withTransverse() {
        ComplexArray x = new ComplexArray(around.length() + 2);
        ComplexArray y = new ComplexArray(around.length() + 2);
        for (int i = 0; i < around.length(); i++) {
            double re = around.re[i] / 2;
            double im = around.im[i] / 2;
            double outRe = outward * meridional.re[i] / 2;
            double outIm = outward * meridional.im[i] / 2;
            x.add(i + 2, outRe - im, outIm + re);
            x.add(i, outRe + im, outIm - re);
            y.add(i + 2, re + outIm, im - outRe);
            y.add(i, re - outIm, im + outRe);
        }
        return new BesselSeries(radius, order, along == 0 ? new ComplexArray(1) : meridional, x, y);
    }

    /** The ring as point sources, whose sum is the mean over φ. */
    synchronized SourceRing sources(int count) {
        return sources.computeIfAbsent(count, this::sample);
    }

    private SourceRing sample(int count) {
        ComplexArray z = sampled(meridional, count);
        ComplexArray turning = sampled(around, count);
        ComplexArray x = new ComplexArray(count);
        ComplexArray y = new ComplexArray(count);
        ComplexArray turns = Fourier.roots(count);
        for (int i = 0; i < count; i++) {
            x.set(i, -turning.re[i] * turns.im[i], -turning.im[i] * turns.im[i]);
            y.set(i, turning.re[i] * turns.re[i], turning.im[i] * turns.re[i]);
            x.addProduct(i, z.re[i], z.im[i], outward * turns.re[i], 0);
            y.addProduct(i, z.re[i], z.im[i], outward * turns.im[i], 0);
        }
        z.scale(along);
        return new SourceRing(radius, new ComplexArray[] {x, y, z});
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
