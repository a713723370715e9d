package org.cylscatter.solver.ground;

import org.cylscatter.numerics.Bearings;
import org.cylscatter.numerics.ComplexArray;

/** Weights the fields that rays bring by way of soil or water. It holds the work arrays of one thread. */
public final class RayWeights {
    private final FresnelRow fresnel;
    private final double[] sines;
    private final ComplexArray vertical;
    private final ComplexArray horizontal;

    RayWeights(FresnelRow fresnel, int capacity) {
        this.fresnel = fresnel;
        sines = new double[capacity];
        vertical = new ComplexArray(capacity);
        horizontal = new ComplexArray(capacity);
    }

    /**
     * Weights those of the first {@code count} rays.
     *
     * @param field E along x, y and z, and perhaps H
     */
    public void weigh(Bearings rays, ComplexArray[] field, int count) {
        double[] z = rays.z();
        for (int i = 0; i < count; i++) {
            sines[i] = Math.abs(z[i]);
        }
        fresnel.weigh(sines, count, vertical, horizontal);
        // The level component across the ray is of horizontal polarisation in E, and of vertical in H.
        weigh(rays, field, 0, count, vertical, horizontal);
        if (field.length > 3) {
            weigh(rays, field, 3, count, horizontal, vertical);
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
