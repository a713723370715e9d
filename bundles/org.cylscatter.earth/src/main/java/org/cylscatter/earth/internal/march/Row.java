package org.cylscatter.earth.internal.march;

import org.cylscatter.api.Complex;

/** Complex numbers as two arrays, of which a loop may use only the start. */
final class Row {
    double[] re;
    double[] im;

    Row(int capacity) {
        re = new double[capacity];
        im = new double[capacity];
    }

    /** Becomes start * ratio^m for m below a count; by doubling, so that no product waits for the one before it. */
    void setPowers(Complex start, Complex ratio, int count) {
        re[0] = start.re();
        im[0] = start.im();
        Complex power = ratio;
        for (int done = 1; done < count; done *= 2) {
            // The compiler vectorises a loop only if it reads and writes at one index.
            int more = Math.min(done, count - done);
            System.arraycopy(re, 0, re, done, more);
            System.arraycopy(im, 0, im, done, more);
            scale(power, done, done + more);
            power = power.times(power);
        }
    }

    /** Multiplies those from one index up to another. */
    void scale(Complex factor, int from, int to) {
        double[] real = re;
        double[] imaginary = im;
        double cos = factor.re();
        double sin = factor.im();
        for (int i = from; i < to; i++) {
            double a = real[i];
            double b = imaginary[i];
            real[i] = a * cos - b * sin;
            imaginary[i] = a * sin + b * cos;
        }
    }

    /** Exchanges the contents of two rows of one capacity. */
    void swap(Row other) {
        double[] heldRe = re;
        double[] heldIm = im;
        re = other.re;
        im = other.im;
        other.re = heldRe;
        other.im = heldIm;
    }
}
