package org.cylscatter.numerics;

import org.cylscatter.numerics.ComplexBuffer.View;

/**
 * The loops of single precision in plain Java. {@link VectorSingles} mirrors every operation here, in the same order.
 */
final class PlainSingles implements SingleLoops {
    @Override
    public void multiplyAdd(int m, int n, int k, View a, View b, View c) {
        if (m >= 8 && n >= 64) {
            byRows(m, n, k, a, b, c);
            return;
        }
        for (int row = 0; row < m; row++) {
            for (int column = 0; column < n; column += 4) {
                fourColumns(k, a, row, b, column, c);
            }
        }
    }

    /** The compiler vectorises a loop by itself only if all its arrays share one index, so B is copied by rows. */
    private static void byRows(int m, int n, int k, View a, View b, View c) {
        SingleBuffer left = (SingleBuffer) a.data();
        SingleBuffer result = (SingleBuffer) c.data();
        SingleBuffer[] rows = new SingleBuffer[k];
        for (int l = 0; l < k; l++) {
            rows[l] = new SingleBuffer(n);
            rows[l].copyFrom(b.data(), b.offset() + l * b.rowStep(), 0, n);
        }
        SingleBuffer sum = new SingleBuffer(n);
        for (int row = 0; row < m; row++) {
            sum.clear(0, n);
            for (int l = 0, i = a.offset() + row * a.rowStep(); l < k; l++, i += a.columnStep()) {
                sum.addMultiple(left.re[i], left.im[i], rows[l]);
            }
            for (int j = 0, at = c.offset() + row * c.rowStep(); j < n; j++, at++) {
                result.re[at] += sum.re[j];
                result.im[at] += sum.im[j];
            }
        }
    }

    private static void fourColumns(int k, View a, int row, View b, int column, View c) {
        float[] aRe = ((SingleBuffer) a.data()).re;
        float[] aIm = ((SingleBuffer) a.data()).im;
        float[] re = ((SingleBuffer) b.data()).re;
        float[] im = ((SingleBuffer) b.data()).im;
        int aStep = a.columnStep();
        int bStep = b.rowStep();
        float re0 = 0;
        float im0 = 0;
        float re1 = 0;
        float im1 = 0;
        float re2 = 0;
        float im2 = 0;
        float re3 = 0;
        float im3 = 0;
        for (int l = 0, i = a.offset() + row * a.rowStep(), j = b.offset() + column;
                l < k;
                l++, i += aStep, j += bStep) {
            float x = aRe[i];
            float y = aIm[i];
            re0 += re[j] * x - im[j] * y;
            im0 += re[j] * y + im[j] * x;
            re1 += re[j + 1] * x - im[j + 1] * y;
            im1 += re[j + 1] * y + im[j + 1] * x;
            re2 += re[j + 2] * x - im[j + 2] * y;
            im2 += re[j + 2] * y + im[j + 2] * x;
            re3 += re[j + 3] * x - im[j + 3] * y;
            im3 += re[j + 3] * y + im[j + 3] * x;
        }
        SingleBuffer sum = (SingleBuffer) c.data();
        int at = c.offset() + row * c.rowStep() + column;
        add(sum, at, re0, im0);
        add(sum, at + 1, re1, im1);
        add(sum, at + 2, re2, im2);
        add(sum, at + 3, re3, im3);
    }

    private static void add(SingleBuffer sum, int at, float re, float im) {
        sum.re[at] += re;
        sum.im[at] += im;
    }

    @Override
    public void addProducts(SingleBuffer sum, int at, SingleBuffer a, int aAt, SingleBuffer b, int bAt, int count) {
        for (int i = 0; i < count; i++) {
            float re = a.re[aAt + i];
            float im = a.im[aAt + i];
            float x = b.re[bAt + i];
            float y = b.im[bAt + i];
            sum.re[at + i] += re * x - im * y;
            sum.im[at + i] += re * y + im * x;
        }
    }

    @Override
    public void dot(SingleBuffer a, SingleBuffer b, int from, int to, SingleBuffer partial) {
        for (int lane = 0; lane < Kernels.LANES; lane++) {
            float re = 0;
            float im = 0;
            for (int i = from + lane; i < to; i += Kernels.LANES) {
                re += a.re[i] * b.re[i] + a.im[i] * b.im[i];
                im += a.re[i] * b.im[i] - a.im[i] * b.re[i];
            }
            partial.re[lane] = re;
            partial.im[lane] = im;
        }
    }

    @Override
    public void butterfly(SingleBuffer data, int at, int stride, int count, SingleBuffer twiddles, int first) {
        float[] re = data.re;
        float[] im = data.im;
        float w1Re = twiddles.re[first];
        float w1Im = twiddles.im[first];
        float w2Re = twiddles.re[first + 1];
        float w2Im = twiddles.im[first + 1];
        float w3Re = twiddles.re[first + 2];
        float w3Im = twiddles.im[first + 2];
        for (int a = at, b = a + stride, c = b + stride, d = c + stride; a < at + count; a++, b++, c++, d++) {
            float bRe = re[b] * w1Re - im[b] * w1Im;
            float bIm = re[b] * w1Im + im[b] * w1Re;
            float cRe = re[c] * w2Re - im[c] * w2Im;
            float cIm = re[c] * w2Im + im[c] * w2Re;
            float dRe = re[d] * w3Re - im[d] * w3Im;
            float dIm = re[d] * w3Im + im[d] * w3Re;
            float sumRe = re[a] + cRe;
            float sumIm = im[a] + cIm;
            float gapRe = re[a] - cRe;
            float gapIm = im[a] - cIm;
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
    public void sumRing(RingSeries series, boolean near, RingSums sums, int count) {
        PlainRing.sum(series, near, sums, count);
    }
}
