package org.cylscatter.solver.ground;

import org.cylscatter.api.Complex;
import org.cylscatter.numerics.ComplexArray;

/**
 * The weights of {@link Reflection#weights} over soil or water, for many rays at once. One ray's roots and quotients
 * wait for each other; these loops are short enough for the compiler to vectorise. It is the work space of one thread.
 */
public final class FresnelRow {
    private final double permittivity;
    private final double loss;

    /** q, where q² = ε - 1 + s². */
    private final ComplexArray roots;

    /** For a ground's complex permittivity, and up to a number of rays. */
    public FresnelRow(Complex permittivity, int capacity) {
        this.permittivity = permittivity.re();
        loss = -permittivity.im();
        roots = new ComplexArray(capacity);
    }

    /** Sets the weights in the plane of each ray and across it, from the sines s of their angles to the ground. */
    public void weigh(double[] sines, int count, ComplexArray inPlane, ComplexArray across) {
        findRoots(sines, count);
        weighInPlane(sines, count, inPlane.re, inPlane.im);
        weighAcross(sines, count, across.re, across.im);
    }

    /** Here and below, the least normal number makes 0 / 0 vanish, where the ground is air and the ray lies on it. */
    private void findRoots(double[] sines, int count) {
        double[] re = roots.re;
        double[] im = roots.im;
        double excess = permittivity - 1;
        double lost = loss;
        for (int i = 0; i < count; i++) {
            double square = excess + sines[i] * sines[i];
            double root = Math.sqrt((Math.sqrt(square * square + lost * lost) + square) * 0.5);
            re[i] = root;
            im[i] = -0.5 * lost / (root + Double.MIN_NORMAL);
        }
    }

    /** (ε s - q) / (ε s + q). */
    private void weighInPlane(double[] sines, int count, double[] toRe, double[] toIm) {
        double[] re = roots.re;
        double[] im = roots.im;
        double real = permittivity;
        double lost = loss;
        for (int i = 0; i < count; i++) {
            double sumRe = re[i] + real * sines[i];
            double sumIm = im[i] - lost * sines[i];
            toRe[i] = 1 / (sumRe * sumRe + sumIm * sumIm + Double.MIN_NORMAL);
        }
        for (int i = 0; i < count; i++) {
            toIm[i] = -2 * sines[i] * (lost * re[i] + real * im[i]) * toRe[i];
        }
        double size = real * real + lost * lost;
        for (int i = 0; i < count; i++) {
            toRe[i] *= size * sines[i] * sines[i] - re[i] * re[i] - im[i] * im[i];
        }
    }

    /** (q - s) / (q + s). */
    private void weighAcross(double[] sines, int count, double[] toRe, double[] toIm) {
        double[] re = roots.re;
        double[] im = roots.im;
        for (int i = 0; i < count; i++) {
            double sum = re[i] + sines[i];
            toRe[i] = 1 / (sum * sum + im[i] * im[i] + Double.MIN_NORMAL);
        }
        for (int i = 0; i < count; i++) {
            toIm[i] = 2 * sines[i] * im[i] * toRe[i];
        }
        for (int i = 0; i < count; i++) {
            toRe[i] *= re[i] * re[i] + im[i] * im[i] - sines[i] * sines[i];
        }
    }
}
