package org.cylscatter.numerics;

import java.util.Arrays;

/** A buffer of double precision, on the kernels of its array. */
record DoubleBuffer(ComplexArray array) implements ComplexBuffer {
    private static ComplexArray array(ComplexBuffer buffer) {
        return ((DoubleBuffer) buffer).array;
    }

    private static MatrixView matrix(View view) {
        return new MatrixView(array(view.data()), view.offset(), view.rowStep(), view.columnStep());
    }

    @Override
    public Precision precision() {
        return Precision.DOUBLE;
    }

    @Override
    public int length() {
        return array.length();
    }

    @Override
    public double re(int index) {
        return array.re[index];
    }

    @Override
    public double im(int index) {
        return array.im[index];
    }

    @Override
    public void set(int index, double real, double imaginary) {
        array.set(index, real, imaginary);
    }

    @Override
    public void clear(int from, int count) {
        Arrays.fill(array.re, from, from + count, 0);
        Arrays.fill(array.im, from, from + count, 0);
    }

    @Override
    public void copyFrom(ComplexBuffer source, int from, int to, int count) {
        array.copyFrom(array(source), from, to, count);
    }

    @Override
    public void copyReversed(ComplexBuffer source, int from, int to, int count) {
        ComplexArray other = array(source);
        for (int i = 0, last = from + count - 1; i < count; i++) {
            array.set(to + i, other.re[last - i], other.im[last - i]);
        }
    }

    @Override
    public void scale(double factor) {
        array.scale(factor);
    }

    @Override
    public void addMultiple(double a, double b, ComplexBuffer other) {
        array.addMultiple(a, b, array(other));
    }

    @Override
    public double[] dot(ComplexBuffer other) {
        return Kernels.dot(array, array(other));
    }

    @Override
    public void addProducts(int at, ComplexBuffer a, int aAt, ComplexBuffer b, int bAt, int count) {
        Kernels.addProducts(array(a), aAt - at, array(b), bAt - at, array, at, count);
    }

    @Override
    public void butterfly(int at, int stride, int count, ComplexBuffer twiddles, int first) {
        double[] re = array.re;
        double[] im = array.im;
        double w1Re = array(twiddles).re[first];
        double w1Im = array(twiddles).im[first];
        double w2Re = array(twiddles).re[first + 1];
        double w2Im = array(twiddles).im[first + 1];
        double w3Re = array(twiddles).re[first + 2];
        double w3Im = array(twiddles).im[first + 2];
        for (int a = at, b = a + stride, c = b + stride, d = c + stride; a < at + count; a++, b++, c++, d++) {
            double bRe = re[b] * w1Re - im[b] * w1Im;
            double bIm = re[b] * w1Im + im[b] * w1Re;
            double cRe = re[c] * w2Re - im[c] * w2Im;
            double cIm = re[c] * w2Im + im[c] * w2Re;
            double dRe = re[d] * w3Re - im[d] * w3Im;
            double dIm = re[d] * w3Im + im[d] * w3Re;
            double sumRe = re[a] + cRe;
            double sumIm = im[a] + cIm;
            double gapRe = re[a] - cRe;
            double gapIm = im[a] - cIm;
            re[a] = sumRe + (bRe + dRe);
            im[a] = sumIm + (bIm + dIm);
            re[b] = gapRe - (bIm - dIm);
            im[b] = gapIm + (bRe - dRe);
            re[c] = sumRe - (bRe + dRe);
            im[c] = sumIm - (bIm + dIm);
            re[d] = gapRe + (bIm - dIm);
            im[d] = gapIm - (bRe - dRe);
        }
    }

    @Override
    public void multiplyAdd(int m, int n, int k, View a, View b, View c) {
        Kernels.multiplyAdd(m, n, k, matrix(a), matrix(b), matrix(c));
    }
}
