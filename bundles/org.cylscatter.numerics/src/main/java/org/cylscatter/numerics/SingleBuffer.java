package org.cylscatter.numerics;

import java.util.Arrays;

/** A buffer of single precision. */
final class SingleBuffer implements ComplexBuffer {
    /** What is smaller is stored as zero, so that few products are subnormal, and slow. */
    private static final double NEGLIGIBLE = 1e-25;

    private static final Changeover MATRICES = new Changeover();
    private static final Changeover PRODUCTS = new Changeover();
    private static final Changeover BUTTERFLIES = new Changeover();
    private static final Changeover DOTS = new Changeover();

    final float[] re;
    final float[] im;

    SingleBuffer(int length) {
        re = new float[length];
        im = new float[length];
    }

    @Override
    public Precision precision() {
        return Precision.SINGLE;
    }

    @Override
    public int length() {
        return re.length;
    }

    @Override
    public double re(int index) {
        return re[index];
    }

    @Override
    public double im(int index) {
        return im[index];
    }

    @Override
    public void set(int index, double real, double imaginary) {
        boolean negligible = Math.abs(real) + Math.abs(imaginary) < NEGLIGIBLE;
        re[index] = negligible ? 0 : (float) real;
        im[index] = negligible ? 0 : (float) imaginary;
    }

    @Override
    public void clear(int from, int count) {
        Arrays.fill(re, from, from + count, 0);
        Arrays.fill(im, from, from + count, 0);
    }

    @Override
    public void copyFrom(ComplexBuffer source, int from, int to, int count) {
        System.arraycopy(((SingleBuffer) source).re, from, re, to, count);
        System.arraycopy(((SingleBuffer) source).im, from, im, to, count);
    }

    @Override
    public void copyReversed(ComplexBuffer source, int from, int to, int count) {
        SingleBuffer other = (SingleBuffer) source;
        for (int i = 0, last = from + count - 1; i < count; i++) {
            re[to + i] = other.re[last - i];
            im[to + i] = other.im[last - i];
        }
    }

    @Override
    public void scale(double factor) {
        float single = (float) factor;
        for (int i = 0; i < re.length; i++) {
            re[i] *= single;
            im[i] *= single;
        }
    }

    @Override
    public void addMultiple(double a, double b, ComplexBuffer other) {
        addMultiple((float) a, (float) b, (SingleBuffer) other);
    }

    void addMultiple(float a, float b, SingleBuffer other) {
        float[] otherRe = other.re;
        float[] otherIm = other.im;
        for (int i = 0; i < re.length; i++) {
            float real = otherRe[i];
            float imaginary = otherIm[i];
            re[i] += real * a - imaginary * b;
            im[i] += real * b + imaginary * a;
        }
    }

    @Override
    public double[] dot(ComplexBuffer other) {
        // Long sums are finished in double precision.
        int chunk = 128 * Kernels.LANES;
        SingleBuffer partial = new SingleBuffer(Kernels.LANES);
        double[] sum = new double[2];
        for (int from = 0; from < re.length; from += chunk) {
            int count = Math.min(chunk, re.length - from);
            long ticket = DOTS.begin(8L * count);
            Kernels.singles(ticket).dot(this, (SingleBuffer) other, from, from + count, partial);
            DOTS.end(ticket, 8L * count);
            for (int lane = 0; lane < Kernels.LANES; lane++) {
                sum[0] += partial.re[lane];
                sum[1] += partial.im[lane];
            }
        }
        return sum;
    }

    @Override
    public void addProducts(int at, ComplexBuffer a, int aAt, ComplexBuffer b, int bAt, int count) {
        long ticket = PRODUCTS.begin(8L * count);
        Kernels.singles(ticket).addProducts(this, at, (SingleBuffer) a, aAt, (SingleBuffer) b, bAt, count);
        PRODUCTS.end(ticket, 8L * count);
    }

    @Override
    public void butterfly(int at, int stride, int count, ComplexBuffer twiddles, int first) {
        long ticket = BUTTERFLIES.begin(34L * count);
        Kernels.singles(ticket).butterfly(this, at, stride, count, (SingleBuffer) twiddles, first);
        BUTTERFLIES.end(ticket, 34L * count);
    }

    @Override
    public void multiplyAdd(int m, int n, int k, View a, View b, View c) {
        if (b.columnStep() != 1 || c.columnStep() != 1 || n % Kernels.LANES != 0) {
            throw new IllegalArgumentException("The rows of B and C must be contiguous and padded");
        }
        long operations = 8L * m * n * k;
        long ticket = MATRICES.begin(operations);
        Kernels.singles(ticket).multiplyAdd(m, n, k, a, b, c);
        MATRICES.end(ticket, operations);
    }
}
