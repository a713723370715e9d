package org.cylscatter.numerics;

/** The inner loops in plain Java. {@link VectorLoops} mirrors every operation here, in the same order. */
final class PlainLoops implements Loops {
    @Override
    public void multiplyAdd(int m, int n, int k, MatrixView a, MatrixView b, MatrixView c) {
        if (m < 12 || n < 48) {
            multiplyAdd(m, 0, n, k, a, b, c);
            return;
        }
        // The compiler vectorises a loop by itself only if all its arrays share one index, so B is copied by rows.
        ComplexArray[] rows = ComplexArray.several(k, n);
        for (int l = 0; l < k; l++) {
            rows[l].copyFrom(b.data(), b.offset() + l * b.rowStep(), 0, n);
        }
        ComplexArray sum = new ComplexArray(n);
        for (int row = 0; row < m; row++) {
            sum.clear();
            for (int l = 0, i = a.offset() + row * a.rowStep(); l < k; l++, i += a.columnStep()) {
                sum.addMultiple(a.data().re[i], a.data().im[i], rows[l]);
            }
            for (int j = 0, at = c.offset() + row * c.rowStep(); j < n; j++, at++) {
                c.data().add(at, sum.re[j], sum.im[j]);
            }
        }
    }

    /** The columns {@code from} to {@code to} of the product. */
    static void multiplyAdd(int m, int from, int to, int k, MatrixView a, MatrixView b, MatrixView c) {
        for (int row = 0; row < m; row++) {
            int aAt = a.offset() + row * a.rowStep();
            int cAt = c.offset() + row * c.rowStep();
            int column = from;
            for (; column + 4 <= to; column += 4) {
                fourColumns(k, a, aAt, b, b.offset() + column, c.data(), cAt + column);
            }
            for (; column < to; column++) {
                oneColumn(k, a, aAt, b, b.offset() + column, c.data(), cAt + column);
            }
        }
    }

    private static void fourColumns(int k, MatrixView a, int aAt, MatrixView b, int bAt, ComplexArray c, int cAt) {
        double[] re = b.data().re;
        double[] im = b.data().im;
        double re0 = 0;
        double im0 = 0;
        double re1 = 0;
        double im1 = 0;
        double re2 = 0;
        double im2 = 0;
        double re3 = 0;
        double im3 = 0;
        for (int l = 0, i = aAt, j = bAt; l < k; l++, i += a.columnStep(), j += b.rowStep()) {
            double x = a.data().re[i];
            double y = a.data().im[i];
            re0 += re[j] * x - im[j] * y;
            im0 += re[j] * y + im[j] * x;
            re1 += re[j + 1] * x - im[j + 1] * y;
            im1 += re[j + 1] * y + im[j + 1] * x;
            re2 += re[j + 2] * x - im[j + 2] * y;
            im2 += re[j + 2] * y + im[j + 2] * x;
            re3 += re[j + 3] * x - im[j + 3] * y;
            im3 += re[j + 3] * y + im[j + 3] * x;
        }
        c.add(cAt, re0, im0);
        c.add(cAt + 1, re1, im1);
        c.add(cAt + 2, re2, im2);
        c.add(cAt + 3, re3, im3);
    }

    private static void oneColumn(int k, MatrixView a, int aAt, MatrixView b, int bAt, ComplexArray c, int cAt) {
        double re = 0;
        double im = 0;
        for (int l = 0, i = aAt, j = bAt; l < k; l++, i += a.columnStep(), j += b.rowStep()) {
            re += b.data().re[j] * a.data().re[i] - b.data().im[j] * a.data().im[i];
            im += b.data().re[j] * a.data().im[i] + b.data().im[j] * a.data().re[i];
        }
        c.add(cAt, re, im);
    }

    @Override
    public void addProducts(ComplexArray a, int from, ComplexArray b, int shift, ComplexArray sum, int start, int end) {
        addEachProduct(a, from, b, shift, sum, start, end);
    }

    static void addEachProduct(
            ComplexArray a, int from, ComplexArray b, int shift, ComplexArray sum, int start, int end) {
        for (int i = start; i < end; i++) {
            sum.addProduct(i, a.re[from + i], a.im[from + i], b.re[shift + i], b.im[shift + i]);
        }
    }

    @Override
    public void dot(ComplexArray a, ComplexArray b, int count, ComplexArray partial) {
        dot(a, b, 0, count, partial);
    }

    static void dot(ComplexArray a, ComplexArray b, int from, int to, ComplexArray partial) {
        for (int i = from; i < to; i++) {
            partial.add(
                    i & (Kernels.LANES - 1),
                    a.re[i] * b.re[i] + a.im[i] * b.im[i],
                    a.re[i] * b.im[i] - a.im[i] * b.re[i]);
        }
    }

    @Override
    public void phasors(double[] phase, ComplexArray result, int count) {
        for (int i = 0; i < count; i++) {
            double q = Sinusoid.halfTurns(phase[i]);
            double r = Sinusoid.reduce(phase[i], q);
            double sign = Sinusoid.sign(q);
            result.set(i, Sinusoid.cos(r) * sign, Sinusoid.sin(r) * sign);
        }
    }

    @Override
    public void sumSeries(BesselSeries series, Bearings bearings, int count, ComplexArray[] sums) {
        double[] basis = new double[4 * (series.start + 1)];
        for (int i = 0; i < count; i++) {
            double x = bearings.x()[i];
            double y = bearings.y()[i];
            double norm = recur(series, x * x + y * y, basis);
            turn(series.order, x, y, 1 / norm, bearings.nearness()[i] * 0.5, basis);
            for (int set = 0; set < series.sets(); set++) {
                double[] f = series.coefficients[set];
                double re = 0;
                double im = 0;
                for (int n = 0; n < f.length; n += 4) {
                    double termRe = basis[n + 2] * f[n] + basis[n + 3] * f[n + 2];
                    double termIm = basis[n + 2] * f[n + 1] + basis[n + 3] * f[n + 3];
                    re += basis[n] * termRe - basis[n + 1] * termIm;
                    im += basis[n] * termIm + basis[n + 1] * termRe;
                }
                sums[set].set(i, re, im);
            }
        }
    }

    /** Puts g_n, not yet normalised, at basis[4n], and returns J_0 + 2 sum J_2k in the same scale. */
    private static double recur(BesselSeries series, double square, double[] basis) {
        double odd = 0;
        double even = 1;
        double sum = 0;
        for (int n = series.start; n > 0; n -= 2) {
            sum = (sum + even) * square;
            odd = even * (n * series.step) - square * odd;
            even = odd * ((n - 1) * series.step) - square * even;
            basis[4 * n - 4] = odd;
            basis[4 * n - 8] = even;
        }
        return sum + sum + even;
    }

    /** Makes each order's four values the complex g_n exp(-j n^2 e), and the parts of scale (x + jy)^n. */
    private static void turn(int order, double x, double y, double scale, double e, double[] basis) {
        double square = e * e;
        double stepRe = (square * Sinusoid.C4 + Sinusoid.C2) * square + 1;
        double stepIm = (square * -Sinusoid.S3 - 1) * e;
        double twiceRe = stepRe * stepRe - stepIm * stepIm;
        double twiceIm = (stepRe + stepRe) * stepIm;
        double chirpRe = 1;
        double chirpIm = 0;
        double cos = scale;
        double sin = 0;
        for (int n = 0; n <= 4 * order; n += 4) {
            double g = basis[n];
            basis[n] = g * chirpRe;
            basis[n + 1] = g * chirpIm;
            basis[n + 2] = cos;
            basis[n + 3] = sin;
            double next = cos * x - sin * y;
            sin = cos * y + sin * x;
            cos = next;
            next = chirpRe * stepRe - chirpIm * stepIm;
            chirpIm = chirpRe * stepIm + chirpIm * stepRe;
            chirpRe = next;
            next = stepRe * twiceRe - stepIm * twiceIm;
            stepIm = stepRe * twiceIm + stepIm * twiceRe;
            stepRe = next;
        }
    }

    @Override
    public void sumSources(SourceRing ring, Offsets offsets, int count, ComplexArray[] fields) {
        PlainSources.sum(ring, offsets, count, fields);
    }
}
