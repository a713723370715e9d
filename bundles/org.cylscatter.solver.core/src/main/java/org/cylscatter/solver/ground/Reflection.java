package org.cylscatter.solver.ground;

import org.cylscatter.api.Complex;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.Ground;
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
        double re = Math.sqrt((Math.sqrt(square * square + loss * loss) + square) / 2);
        if (re == 0) {
            weights.clear();
            return;
        }
        double im = -loss / (2 * re);
        contrast(permittivity * sine, -loss * sine, re, im, weights, 0);
        contrast(re, im, sine, 0, weights, 1);
    }

    /** (u - v) / (u + v). */
    private static void contrast(double uRe, double uIm, double vRe, double vIm, ComplexArray result, int at) {
        double re = uRe + vRe;
        double im = uIm + vIm;
        double inverse = 1 / (re * re + im * im);
        result.set(
                at, ((uRe - vRe) * re + (uIm - vIm) * im) * inverse, ((uIm - vIm) * re - (uRe - vRe) * im) * inverse);
    }

    /** Room to weigh the fields of up to so many rays at once. */
    public RayWeights forRays(int capacity) {
        return new RayWeights(new FresnelRow(new Complex(permittivity, -loss), capacity), capacity);
    }
}
