package org.cylscatter.numerics;

import java.util.Arrays;

/** Complex numbers as two open arrays, the layout that vectorises. Mutable, and not thread-safe. */
public final class ComplexArray {
    /** The bytes that one element takes. */
    public static final int ELEMENT_BYTES = 2 * Double.BYTES;

    /** The real parts. */
    public final double[] re;

    /** The imaginary parts. */
    public final double[] im;

    /** Zeros. */
    public ComplexArray(int length) {
        re = new double[length];
        im = new double[length];
    }

    /** That many arrays of zeros. */
    public static ComplexArray[] several(int count, int length) {
        ComplexArray[] arrays = new ComplexArray[count];
        Arrays.setAll(arrays, i -> new ComplexArray(length));
        return arrays;
    }

    /** The number of elements. */
    public int length() {
        return re.length;
    }

    /** Sets an element. */
    public void set(int index, double real, double imaginary) {
        re[index] = real;
        im[index] = imaginary;
    }

    /** Adds to an element. */
    public void add(int index, double real, double imaginary) {
        re[index] += real;
        im[index] += imaginary;
    }

    /** Adds the product (a + jb)(c + jd) to an element. */
    public void addProduct(int index, double a, double b, double c, double d) {
        re[index] += a * c - b * d;
        im[index] += a * d + b * c;
    }

    /** Multiplies an element by a + jb. */
    public void multiply(int index, double a, double b) {
        set(index, re[index] * a - im[index] * b, re[index] * b + im[index] * a);
    }

    /** Sets all elements to zero. */
    public void clear() {
        clear(re.length);
    }

    /** Sets the first elements to zero. */
    public void clear(int count) {
        Arrays.fill(re, 0, count, 0);
        Arrays.fill(im, 0, count, 0);
    }

    /** Copies a run of elements from another array. */
    public void copyFrom(ComplexArray source, int from, int to, int count) {
        System.arraycopy(source.re, from, re, to, count);
        System.arraycopy(source.im, from, im, to, count);
    }

    /** A copy. */
    public ComplexArray copy() {
        ComplexArray copy = new ComplexArray(re.length);
        copy.copyFrom(this, 0, 0, re.length);
        return copy;
    }

    /** Multiplies all elements by a real factor. */
    public void scale(double factor) {
        for (int i = 0; i < re.length; i++) {
            re[i] *= factor;
            im[i] *= factor;
        }
    }

    /** Adds (a + jb) times an array of the same length. */
    public void addMultiple(double a, double b, ComplexArray other) {
        double[] otherRe = other.re;
        double[] otherIm = other.im;
        for (int i = 0; i < re.length; i++) {
            double real = otherRe[i];
            double imaginary = otherIm[i];
            re[i] += a * real - b * imaginary;
            im[i] += a * imaginary + b * real;
        }
    }

    /** The Euclidean norm. */
    public double norm() {
        return Math.sqrt(Kernels.dot(this, this)[0]);
    }

    /** The largest sum of an element's two parts, each taken as positive. */
    public double largest() {
        double most = 0;
        for (int i = 0; i < re.length; i++) {
            double size = Math.abs(re[i]) + Math.abs(im[i]);
            most = size > most ? size : most;
        }
        return most;
    }

    /** Whether all elements are zero. */
    public boolean isZero() {
        for (int i = 0; i < re.length; i++) {
            if (re[i] != 0 || im[i] != 0) {
                return false;
            }
        }
        return true;
    }
}
