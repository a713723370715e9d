package org.cylscatter.numerics;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.FloatVector.zero;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import org.cylscatter.numerics.ComplexBuffer.View;

/** {@link PlainSingles} on the Vector API, written as {@link VectorLoops} is. A sum is the argument of
 * {@code add}, never its receiver, whose type the compiler would know only from a profile. */
final class VectorSingles implements SingleLoops {
    /** Wider vectors would not divide the arrays' padding. */
    static final VectorSpecies<Float> S = FloatVector.SPECIES_PREFERRED.length() > Kernels.LANES
            ? FloatVector.SPECIES_256
            : FloatVector.SPECIES_PREFERRED;

    static final int W = S.length();

    @Override
    public void multiplyAdd(int m, int n, int k, View a, View b, View c) {
        // A lone row has two sums, which wait for each other, so it goes two vectors at a time.
        int first = m == 1 ? n / (2 * W) * 2 * W : 0;
        for (int column = 0; column < first; column += 2 * W) {
            wideRow(k, a, b, column, c);
        }
        for (int column = first; column < n; column += W) {
            int row = 0;
            for (; row + 3 <= m && row + 4 != m; row += 3) {
                threeRows(k, a, row, b, column, c);
            }
            for (; row + 2 <= m; row += 2) {
                twoRows(k, a, row, b, column, c);
            }
            if (row < m) {
                oneRow(k, a, row, b, column, c);
            }
        }
    }

    private static void wideRow(int k, View a, View b, int column, View c) {
        float[] aRe = ((SingleBuffer) a.data()).re;
        float[] aIm = ((SingleBuffer) a.data()).im;
        float[] bRe = ((SingleBuffer) b.data()).re;
        float[] bIm = ((SingleBuffer) b.data()).im;
        int aStep = a.columnStep();
        int bStep = b.rowStep();
        FloatVector re0 = zero(S);
        FloatVector im0 = re0;
        FloatVector re1 = re0;
        FloatVector im1 = re0;
        for (int l = 0, i = a.offset(), j = b.offset() + column; l < k; l++, i += aStep, j += bStep) {
            FloatVector x = broadcast(S, aRe[i]);
            FloatVector y = broadcast(S, aIm[i]);
            FloatVector re = fromArray(S, bRe, j);
            FloatVector im = fromArray(S, bIm, j);
            re0 = re.mul(x).sub(im.mul(y)).add(re0);
            im0 = re.mul(y).add(im.mul(x)).add(im0);
            re = fromArray(S, bRe, j + W);
            im = fromArray(S, bIm, j + W);
            re1 = re.mul(x).sub(im.mul(y)).add(re1);
            im1 = re.mul(y).add(im.mul(x)).add(im1);
        }
        SingleBuffer sum = (SingleBuffer) c.data();
        int at = c.offset() + column;
        fromArray(S, sum.re, at).add(re0).intoArray(sum.re, at);
        fromArray(S, sum.im, at).add(im0).intoArray(sum.im, at);
        fromArray(S, sum.re, at + W).add(re1).intoArray(sum.re, at + W);
        fromArray(S, sum.im, at + W).add(im1).intoArray(sum.im, at + W);
    }

    private static void threeRows(int k, View a, int row, View b, int column, View c) {
        float[] aRe = ((SingleBuffer) a.data()).re;
        float[] aIm = ((SingleBuffer) a.data()).im;
        float[] bRe = ((SingleBuffer) b.data()).re;
        float[] bIm = ((SingleBuffer) b.data()).im;
        int below = a.rowStep();
        int aStep = a.columnStep();
        int bStep = b.rowStep();
        FloatVector re0 = zero(S);
        FloatVector im0 = re0;
        FloatVector re1 = re0;
        FloatVector im1 = re0;
        FloatVector re2 = re0;
        FloatVector im2 = re0;
        for (int l = 0, i = a.offset() + row * below, j = b.offset() + column; l < k; l++, i += aStep, j += bStep) {
            FloatVector re = fromArray(S, bRe, j);
            FloatVector im = fromArray(S, bIm, j);
            FloatVector x = broadcast(S, aRe[i]);
            FloatVector y = broadcast(S, aIm[i]);
            re0 = re.mul(x).sub(im.mul(y)).add(re0);
            im0 = re.mul(y).add(im.mul(x)).add(im0);
            x = broadcast(S, aRe[i + below]);
            y = broadcast(S, aIm[i + below]);
            re1 = re.mul(x).sub(im.mul(y)).add(re1);
            im1 = re.mul(y).add(im.mul(x)).add(im1);
            x = broadcast(S, aRe[i + 2 * below]);
            y = broadcast(S, aIm[i + 2 * below]);
            re2 = re.mul(x).sub(im.mul(y)).add(re2);
            im2 = re.mul(y).add(im.mul(x)).add(im2);
        }
        SingleBuffer sum = (SingleBuffer) c.data();
        int at = c.offset() + row * c.rowStep() + column;
        fromArray(S, sum.re, at).add(re0).intoArray(sum.re, at);
        fromArray(S, sum.im, at).add(im0).intoArray(sum.im, at);
        at += c.rowStep();
        fromArray(S, sum.re, at).add(re1).intoArray(sum.re, at);
        fromArray(S, sum.im, at).add(im1).intoArray(sum.im, at);
        at += c.rowStep();
        fromArray(S, sum.re, at).add(re2).intoArray(sum.re, at);
        fromArray(S, sum.im, at).add(im2).intoArray(sum.im, at);
    }

    private static void twoRows(int k, View a, int row, View b, int column, View c) {
        float[] aRe = ((SingleBuffer) a.data()).re;
        float[] aIm = ((SingleBuffer) a.data()).im;
        float[] bRe = ((SingleBuffer) b.data()).re;
        float[] bIm = ((SingleBuffer) b.data()).im;
        int below = a.rowStep();
        int aStep = a.columnStep();
        int bStep = b.rowStep();
        FloatVector re0 = zero(S);
        FloatVector im0 = re0;
        FloatVector re1 = re0;
        FloatVector im1 = re0;
        for (int l = 0, i = a.offset() + row * below, j = b.offset() + column; l < k; l++, i += aStep, j += bStep) {
            FloatVector re = fromArray(S, bRe, j);
            FloatVector im = fromArray(S, bIm, j);
            FloatVector x = broadcast(S, aRe[i]);
            FloatVector y = broadcast(S, aIm[i]);
            re0 = re.mul(x).sub(im.mul(y)).add(re0);
            im0 = re.mul(y).add(im.mul(x)).add(im0);
            x = broadcast(S, aRe[i + below]);
            y = broadcast(S, aIm[i + below]);
            re1 = re.mul(x).sub(im.mul(y)).add(re1);
            im1 = re.mul(y).add(im.mul(x)).add(im1);
        }
        SingleBuffer sum = (SingleBuffer) c.data();
        int at = c.offset() + row * c.rowStep() + column;
        fromArray(S, sum.re, at).add(re0).intoArray(sum.re, at);
        fromArray(S, sum.im, at).add(im0).intoArray(sum.im, at);
        at += c.rowStep();
        fromArray(S, sum.re, at).add(re1).intoArray(sum.re, at);
        fromArray(S, sum.im, at).add(im1).intoArray(sum.im, at);
    }

    private static void oneRow(int k, View a, int row, View b, int column, View c) {
        float[] aRe = ((SingleBuffer) a.data()).re;
        float[] aIm = ((SingleBuffer) a.data()).im;
        float[] bRe = ((SingleBuffer) b.data()).re;
        float[] bIm = ((SingleBuffer) b.data()).im;
        int below = a.rowStep();
        int aStep = a.columnStep();
        int bStep = b.rowStep();
        FloatVector re0 = zero(S);
        FloatVector im0 = re0;
        for (int l = 0, i = a.offset() + row * below, j = b.offset() + column; l < k; l++, i += aStep, j += bStep) {
            FloatVector re = fromArray(S, bRe, j);
            FloatVector im = fromArray(S, bIm, j);
            FloatVector x = broadcast(S, aRe[i]);
            FloatVector y = broadcast(S, aIm[i]);
            re0 = re.mul(x).sub(im.mul(y)).add(re0);
            im0 = re.mul(y).add(im.mul(x)).add(im0);
        }
        SingleBuffer sum = (SingleBuffer) c.data();
        int at = c.offset() + row * c.rowStep() + column;
        fromArray(S, sum.re, at).add(re0).intoArray(sum.re, at);
        fromArray(S, sum.im, at).add(im0).intoArray(sum.im, at);
    }

    @Override
    public void addProducts(SingleBuffer sum, int at, SingleBuffer a, int aAt, SingleBuffer b, int bAt, int count) {
        for (int i = 0; i < count; i += W) {
            FloatVector re = fromArray(S, a.re, aAt + i);
            FloatVector im = fromArray(S, a.im, aAt + i);
            FloatVector x = fromArray(S, b.re, bAt + i);
            FloatVector y = fromArray(S, b.im, bAt + i);
            fromArray(S, sum.re, at + i).add(re.mul(x).sub(im.mul(y))).intoArray(sum.re, at + i);
            fromArray(S, sum.im, at + i).add(re.mul(y).add(im.mul(x))).intoArray(sum.im, at + i);
        }
    }

    @Override
    public void dot(SingleBuffer a, SingleBuffer b, int from, int to, SingleBuffer partial) {
        for (int lane = 0; lane < Kernels.LANES; lane += W) {
            FloatVector sumRe = zero(S);
            FloatVector sumIm = sumRe;
            for (int i = from + lane; i < to; i += Kernels.LANES) {
                FloatVector re = fromArray(S, a.re, i);
                FloatVector im = fromArray(S, a.im, i);
                FloatVector x = fromArray(S, b.re, i);
                FloatVector y = fromArray(S, b.im, i);
                sumRe = re.mul(x).add(im.mul(y)).add(sumRe);
                sumIm = re.mul(y).sub(im.mul(x)).add(sumIm);
            }
            sumRe.intoArray(partial.re, lane);
            sumIm.intoArray(partial.im, lane);
        }
    }

    @Override
    public void butterfly(SingleBuffer data, int at, int stride, int count, SingleBuffer twiddles, int first) {
        float[] re = data.re;
        float[] im = data.im;
        FloatVector w1Re = broadcast(S, twiddles.re[first]);
        FloatVector w1Im = broadcast(S, twiddles.im[first]);
        FloatVector w2Re = broadcast(S, twiddles.re[first + 1]);
        FloatVector w2Im = broadcast(S, twiddles.im[first + 1]);
        FloatVector w3Re = broadcast(S, twiddles.re[first + 2]);
        FloatVector w3Im = broadcast(S, twiddles.im[first + 2]);
        for (int a = at; a < at + count; a += W) {
            int b = a + stride;
            int c = b + stride;
            int d = c + stride;
            FloatVector x = fromArray(S, re, b);
            FloatVector y = fromArray(S, im, b);
            FloatVector bRe = x.mul(w1Re).sub(y.mul(w1Im));
            FloatVector bIm = x.mul(w1Im).add(y.mul(w1Re));
            x = fromArray(S, re, c);
            y = fromArray(S, im, c);
            FloatVector cRe = x.mul(w2Re).sub(y.mul(w2Im));
            FloatVector cIm = x.mul(w2Im).add(y.mul(w2Re));
            x = fromArray(S, re, d);
            y = fromArray(S, im, d);
            FloatVector dRe = x.mul(w3Re).sub(y.mul(w3Im));
            FloatVector dIm = x.mul(w3Im).add(y.mul(w3Re));
            x = fromArray(S, re, a);
            y = fromArray(S, im, a);
            FloatVector even = x.add(cRe);
            FloatVector odd = bRe.add(dRe);
            even.add(odd).intoArray(re, a);
            even.sub(odd).intoArray(re, c);
            even = y.add(cIm);
            odd = bIm.add(dIm);
            even.add(odd).intoArray(im, a);
            even.sub(odd).intoArray(im, c);
            even = x.sub(cRe);
            odd = bIm.sub(dIm);
            even.sub(odd).intoArray(re, b);
            even.add(odd).intoArray(re, d);
            even = y.sub(cIm);
            odd = bRe.sub(dRe);
            even.add(odd).intoArray(im, b);
            even.sub(odd).intoArray(im, d);
        }
    }

    @Override
    public void sumRing(RingSeries series, boolean near, RingSums sums, int count) {
        VectorRing.sum(series, near, sums, count);
    }
}
