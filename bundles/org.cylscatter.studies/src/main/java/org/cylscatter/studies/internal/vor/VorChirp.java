package org.cylscatter.studies.internal.vor;

import static org.cylscatter.studies.internal.vor.VorModulation.FRAME;

import java.util.stream.IntStream;

/**
 * The phasors of a phase that is a parabola, over a run of one period's samples, to 1e-10. They come from the series
 * for the sine of a quarter of the angle, in loops that are short enough for the compiler to vectorise. Not
 * thread-safe.
 */
final class VorChirp {
    /** Adding this rounds a double to a whole number. */
    private static final double ROUNDER = 0x1.8p52;

    /** Each index as a double, since a loop that converts one is not vectorised. */
    private static final double[] INDICES =
            IntStream.range(0, FRAME).asDoubleStream().toArray();

    private final double[] cosines = new double[FRAME];
    private final double[] sines = new double[FRAME];

    /** Takes the phase (rad) start + slope i + bend i&sup2; for the sample from + i. */
    void set(double start, double slope, double bend, int from, int to) {
        double[] quarters = sines;
        double turns = start / (2 * Math.PI);
        double first = turns - Math.rint(turns);
        double rate = slope / (2 * Math.PI);
        double curve = bend / (2 * Math.PI);
        double origin = from;
        for (int n = from; n < to; n++) {
            double i = INDICES[n] - origin;
            double all = first + i * (rate + i * curve);
            double x = (all - (all + ROUNDER - ROUNDER)) * (Math.PI / 2);
            double s = x * x;
            double tail = 1.0 / 120 + s * (-1.0 / 5040 + s * (1.0 / 362_880 + s * (-1.0 / 39_916_800)));
            quarters[n] = x * (1 + s * (-1.0 / 6 + s * tail));
        }
        quadruple(from, to);
    }

    private void quadruple(int from, int to) {
        double[] re = cosines;
        double[] im = sines;
        for (int n = from; n < to; n++) {
            double sin = im[n];
            double square = sin * sin;
            double rest = 1 - square;
            re[n] = 1 - 8 * square * rest;
            im[n] = 4 * sin * (rest - square) * Math.sqrt(rest);
        }
    }

    /** Multiplies them by some complex numbers. */
    void scale(double[] re, double[] im, int from, int to) {
        double[] real = cosines;
        double[] imaginary = sines;
        for (int n = from; n < to; n++) {
            double cos = real[n];
            double sin = imaginary[n];
            double a = re[n];
            double b = im[n];
            real[n] = a * cos - b * sin;
            imaginary[n] = a * sin + b * cos;
        }
    }

    /** Adds their products with some values to some sums, each a row of real parts and one of imaginary parts. */
    void addTimes(double[][] values, double[][] sums, int from, int to) {
        double[] cos = cosines;
        double[] sin = sines;
        double[] re = values[0];
        double[] im = values[1];
        double[] sumRe = sums[0];
        double[] sumIm = sums[1];
        for (int n = from; n < to; n++) {
            sumRe[n] += re[n] * cos[n] - im[n] * sin[n];
        }
        for (int n = from; n < to; n++) {
            sumIm[n] += re[n] * sin[n] + im[n] * cos[n];
        }
    }
}
