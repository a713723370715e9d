package org.cylscatter.solver.ground;

import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.Ground;
import org.cylscatter.numerics.Bearings;
import org.cylscatter.numerics.ComplexArray;

/**
 * Reflection off flat ground by images: the field at a point's mirror image, with its two polarisations weighted by
 * Fresnel's coefficients, is mirrored back as E → (-E_x, -E_y, E_z) and H → (H_x, H_y, -H_z). Both weights are one for
 * a perfect conductor, for which this is exact. Over soil it leaves out the surface wave. It is
 * {@link Ground#reflection} for inner loops, which make no objects. Immutable.
 */
public final class Reflection {
    private final boolean perfect;
    private final double permittivity;
    private final double loss;
    private final double level;

    Reflection(Ground ground, double frequency) {
        perfect = ground.kind() == Ground.Kind.PERFECT_CONDUCTOR;
        permittivity = ground.permittivity();
        loss = -ground.permittivityAt(frequency).im();
        level = ground.level() * FreeSpace.wavenumber(frequency);
    }

    /** Whether both weights are one at every angle. */
    public boolean isPerfect() {
        return perfect;
    }

    /** The z of the surface where that is level, multiplied by the wavenumber. */
    public double level() {
        return level;
    }

    /** The grazing angle over which the weights change most, about that of Brewster; infinite if they never do. */
    public double sharpness() {
        return perfect ? Double.POSITIVE_INFINITY : Math.max(1e-3, 1 / Math.sqrt(Math.hypot(permittivity, loss)));
    }

    /** The sign with which component 0 to 5 of E and H is mirrored. */
    public static double sign(int component) {
        return component >= 2 && component < 5 ? 1 : -1;
    }

    /**
     * Sets element 0 to the weight of vertical polarisation, Γ_V = (ε s - q) / (ε s + q), and element 1 to that of
     * horizontal, -Γ_H = (q - s) / (q + s), where q² = ε - 1 + s².
     *
     * @param sine s, the sine of the angle between the ray and the ground
     */
    public void weights(double sine, ComplexArray weights) {
        if (perfect) {
            weights.set(0, 1, 0);
            weights.set(1, 1, 0);
            return;
        }
        double square = permittivity - 1 + sine * sine;
        weights(sine, Math.sqrt((Math.sqrt(square * square + loss * loss) + square) / 2), weights, 0, weights, 1);
    }

    /** Given the real part of q. */
    private void weights(double sine, double re, ComplexArray vertical, int at, ComplexArray horizontal, int other) {
        if (re == 0) {
            vertical.set(at, 0, 0);
            horizontal.set(other, 0, 0);
            return;
        }
        double im = -loss / (2 * re);
        contrast(permittivity * sine, -loss * sine, re, im, vertical, at);
        contrast(re, im, sine, 0, horizontal, other);
    }

    /** (u - v) / (u + v). */
    private static void contrast(double uRe, double uIm, double vRe, double vIm, ComplexArray result, int at) {
        double re = uRe + vRe;
        double im = uIm + vIm;
        double inverse = 1 / (re * re + im * im);
        result.set(
                at, ((uRe - vRe) * re + (uIm - vIm) * im) * inverse, ((uIm - vIm) * re - (uRe - vRe) * im) * inverse);
    }

    /**
     * Weights the fields of some rays. It goes in short loops, whose roots and quotients overlap in the processor.
     *
     * @param field E along x, y and z, and perhaps H
     * @param weights two arrays with room for a number per ray
     */
    public void weigh(Bearings rays, ComplexArray[] field, int count, ComplexArray[] weights) {
        double[] z = rays.z();
        double[] root = weights[1].re;
        for (int i = 0; i < count; i++) {
            double square = permittivity - 1 + z[i] * z[i];
            root[i] = Math.sqrt((Math.sqrt(square * square + loss * loss) + square) * 0.5);
        }
        for (int i = 0; i < count; i++) {
            weights(Math.abs(z[i]), root[i], weights[0], i, weights[1], i);
        }
        // The level component across the ray is of horizontal polarisation in E, and of vertical in H.
        weigh(rays, field, 0, count, weights[0], weights[1]);
        if (field.length > 3) {
            weigh(rays, field, 3, count, weights[1], weights[0]);
        }
    }

    private static void weigh(
            Bearings rays, ComplexArray[] field, int first, int count, ComplexArray main, ComplexArray level) {
        ComplexArray x = field[first];
        ComplexArray y = field[first + 1];
        ComplexArray z = field[first + 2];
        for (int i = 0; i < count; i++) {
            double dx = rays.x()[i];
            double dy = rays.y()[i];
            double square = dx * dx + dy * dy;
            // Straight down the two weights are equal, and no direction is needed.
            double inverse = square > 0 ? 1 / square : 0;
            double re = main.re[i];
            double im = main.im[i];
            double acrossRe = (dx * y.re[i] - dy * x.re[i]) * inverse;
            double acrossIm = (dx * y.im[i] - dy * x.im[i]) * inverse;
            double moreRe = acrossRe * (level.re[i] - re) - acrossIm * (level.im[i] - im);
            double moreIm = acrossRe * (level.im[i] - im) + acrossIm * (level.re[i] - re);
            x.set(i, x.re[i] * re - x.im[i] * im - dy * moreRe, x.re[i] * im + x.im[i] * re - dy * moreIm);
            y.set(i, y.re[i] * re - y.im[i] * im + dx * moreRe, y.re[i] * im + y.im[i] * re + dx * moreIm);
            z.set(i, z.re[i] * re - z.im[i] * im, z.re[i] * im + z.im[i] * re);
        }
    }
}
