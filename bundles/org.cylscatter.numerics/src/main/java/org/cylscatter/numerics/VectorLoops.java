package org.cylscatter.numerics;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link PlainLoops} on the Vector API, with a point or a column in each lane. Loading this class fails where that API
 * is absent. Methods hand each other arrays, never vectors, which would be boxed wherever a call is not inlined.
 */
final class VectorLoops implements Loops {
    static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED;
    static final int W = S.length();

    /**
     * Whether the processor has vectors that are worth using and that divide the arrays' padding, and the JVM has the
     * optimising compiler, without which they are hundreds of times slower than plain loops.
     */
    static boolean isNative() {
        String mode = System.getProperty("java.vm.info", "");
        return W >= 2 && W <= Kernels.LANES && !mode.contains("emulated-client") && !mode.contains("interpreted");
    }

    @Override
    public void multiplyAdd(int m, int n, int k, MatrixView a, MatrixView b, MatrixView c) {
        int whole = n / W * W;
        for (int column = 0; column < whole; column += W) {
            int row = 0;
            // Four rows go as two and two, since one alone is slow.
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
        if (whole < n) {
            PlainLoops.multiplyAdd(m, whole, n, k, a, b, c);
        }
    }

    /** Written out beside its twins, since vectors stay in registers only as locals; a third faster than two rows. */
    private static void threeRows(int k, MatrixView a, int row, MatrixView b, int column, MatrixView c) {
        double[] aRe = a.data().re;
        double[] aIm = a.data().im;
        double[] bRe = b.data().re;
        double[] bIm = b.data().im;
        int below = a.rowStep();
        int aStep = a.columnStep();
        int bStep = b.rowStep();
        DoubleVector re0 = zero(S);
        DoubleVector im0 = re0;
        DoubleVector re1 = re0;
        DoubleVector im1 = re0;
        DoubleVector re2 = re0;
        DoubleVector im2 = re0;
        for (int l = 0, i = a.offset() + row * below, j = b.offset() + column; l < k; l++, i += aStep, j += bStep) {
            DoubleVector re = fromArray(S, bRe, j);
            DoubleVector im = fromArray(S, bIm, j);
            DoubleVector x = broadcast(S, aRe[i]);
            DoubleVector y = broadcast(S, aIm[i]);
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
        ComplexArray sum = c.data();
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

    private static void twoRows(int k, MatrixView a, int row, MatrixView b, int column, MatrixView c) {
        double[] aRe = a.data().re;
        double[] aIm = a.data().im;
        double[] bRe = b.data().re;
        double[] bIm = b.data().im;
        int below = a.rowStep();
        int aStep = a.columnStep();
        int bStep = b.rowStep();
        DoubleVector re0 = zero(S);
        DoubleVector im0 = re0;
        DoubleVector re1 = re0;
        DoubleVector im1 = re0;
        for (int l = 0, i = a.offset() + row * below, j = b.offset() + column; l < k; l++, i += aStep, j += bStep) {
            DoubleVector re = fromArray(S, bRe, j);
            DoubleVector im = fromArray(S, bIm, j);
            DoubleVector x = broadcast(S, aRe[i]);
            DoubleVector y = broadcast(S, aIm[i]);
            re0 = re.mul(x).sub(im.mul(y)).add(re0);
            im0 = re.mul(y).add(im.mul(x)).add(im0);
            x = broadcast(S, aRe[i + below]);
            y = broadcast(S, aIm[i + below]);
            re1 = re.mul(x).sub(im.mul(y)).add(re1);
            im1 = re.mul(y).add(im.mul(x)).add(im1);
        }
        ComplexArray sum = c.data();
        int at = c.offset() + row * c.rowStep() + column;
        fromArray(S, sum.re, at).add(re0).intoArray(sum.re, at);
        fromArray(S, sum.im, at).add(im0).intoArray(sum.im, at);
        at += c.rowStep();
        fromArray(S, sum.re, at).add(re1).intoArray(sum.re, at);
        fromArray(S, sum.im, at).add(im1).intoArray(sum.im, at);
    }

    private static void oneRow(int k, MatrixView a, int row, MatrixView b, int column, MatrixView c) {
        DoubleVector sumRe = zero(S);
        DoubleVector sumIm = sumRe;
        int i = a.offset() + row * a.rowStep();
        for (int l = 0, j = b.offset() + column; l < k; l++, i += a.columnStep(), j += b.rowStep()) {
            DoubleVector re = fromArray(S, b.data().re, j);
            DoubleVector im = fromArray(S, b.data().im, j);
            DoubleVector x = broadcast(S, a.data().re[i]);
            DoubleVector y = broadcast(S, a.data().im[i]);
            sumRe = re.mul(x).sub(im.mul(y)).add(sumRe);
            sumIm = re.mul(y).add(im.mul(x)).add(sumIm);
        }
        ComplexArray sum = c.data();
        int at = c.offset() + row * c.rowStep() + column;
        fromArray(S, sum.re, at).add(sumRe).intoArray(sum.re, at);
        fromArray(S, sum.im, at).add(sumIm).intoArray(sum.im, at);
    }

    @Override
    public void addProducts(ComplexArray a, int from, ComplexArray b, int shift, ComplexArray sum, int start, int end) {
        int i = start;
        for (; i <= end - W; i += W) {
            DoubleVector re = fromArray(S, a.re, from + i);
            DoubleVector im = fromArray(S, a.im, from + i);
            DoubleVector x = fromArray(S, b.re, shift + i);
            DoubleVector y = fromArray(S, b.im, shift + i);
            fromArray(S, sum.re, i).add(re.mul(x).sub(im.mul(y))).intoArray(sum.re, i);
            fromArray(S, sum.im, i).add(re.mul(y).add(im.mul(x))).intoArray(sum.im, i);
        }
        PlainLoops.addEachProduct(a, from, b, shift, sum, i, end);
    }

    @Override
    public void dot(ComplexArray a, ComplexArray b, int count, ComplexArray partial) {
        for (int lane = 0; lane < Kernels.LANES; lane += W) {
            DoubleVector sumRe = zero(S);
            DoubleVector sumIm = sumRe;
            for (int i = lane; i < count; i += Kernels.LANES) {
                DoubleVector re = fromArray(S, a.re, i);
                DoubleVector im = fromArray(S, a.im, i);
                DoubleVector x = fromArray(S, b.re, i);
                DoubleVector y = fromArray(S, b.im, i);
                sumRe = re.mul(x).add(im.mul(y)).add(sumRe);
                sumIm = re.mul(y).sub(im.mul(x)).add(sumIm);
            }
            sumRe.intoArray(partial.re, lane);
            sumIm.intoArray(partial.im, lane);
        }
    }

    @Override
    public void phasors(double[] phase, ComplexArray result, int count) {
        cosAndSin(phase, result, count);
    }

    /** {@link Sinusoid} on vectors. */
    static void cosAndSin(double[] phase, ComplexArray result, int count) {
        for (int i = 0; i < count; i += W) {
            DoubleVector angle = fromArray(S, phase, i);
            DoubleVector q = angle.mul(1 / Math.PI).add(Sinusoid.ROUND).sub(Sinusoid.ROUND);
            DoubleVector r = angle.sub(q.mul(Sinusoid.PI_HIGH)).sub(q.mul(Sinusoid.PI_LOW));
            DoubleVector half = q.mul(0.5);
            DoubleVector odd = half.add(Sinusoid.ROUND).sub(Sinusoid.ROUND).sub(half);
            DoubleVector sign = odd.abs().mul(-4.0).add(1.0);
            DoubleVector s = r.mul(r);
            DoubleVector cos = s.mul(Sinusoid.C14).add(Sinusoid.C12).mul(s).add(Sinusoid.C10);
            cos = cos.mul(s).add(Sinusoid.C8).mul(s).add(Sinusoid.C6).mul(s).add(Sinusoid.C4);
            cos.mul(s).add(Sinusoid.C2).mul(s).add(1.0).mul(sign).intoArray(result.re, i);
            DoubleVector sin = s.mul(Sinusoid.S13).add(Sinusoid.S11).mul(s).add(Sinusoid.S9);
            sin = sin.mul(s).add(Sinusoid.S7).mul(s).add(Sinusoid.S5).mul(s).add(Sinusoid.S3);
            sin.mul(s).add(1.0).mul(r).mul(sign).intoArray(result.im, i);
        }
    }

    @Override
    public void sumSeries(BesselSeries series, Bearings bearings, int count, ComplexArray[] sums) {
        double[] basis = new double[4 * W * (series.start + 1)];
        for (int i = 0; i < count; i += W) {
            recur(series, bearings, i, basis);
            turn(series.order, bearings, i, basis);
            for (int set = 0; set < series.sets(); set++) {
                combine(series.coefficients[set], basis, sums[set], i);
            }
        }
    }

    /** Leaves the inverse of the norm in the third place of order 0. */
    private static void recur(BesselSeries series, Bearings bearings, int i, double[] basis) {
        DoubleVector x = fromArray(S, bearings.x(), i);
        DoubleVector y = fromArray(S, bearings.y(), i);
        DoubleVector square = x.mul(x).add(y.mul(y));
        DoubleVector odd = zero(S);
        DoubleVector even = broadcast(S, 1.0);
        DoubleVector sum = odd;
        for (int n = series.start; n > 0; n -= 2) {
            sum = sum.add(even).mul(square);
            odd = even.mul(n * series.step).sub(square.mul(odd));
            even = odd.mul((n - 1) * series.step).sub(square.mul(even));
            odd.intoArray(basis, W * (4 * n - 4));
            even.intoArray(basis, W * (4 * n - 8));
        }
        broadcast(S, 1.0).div(sum.add(sum).add(even)).intoArray(basis, 2 * W);
    }

    private static void turn(int order, Bearings bearings, int i, double[] basis) {
        DoubleVector x = fromArray(S, bearings.x(), i);
        DoubleVector y = fromArray(S, bearings.y(), i);
        DoubleVector e = fromArray(S, bearings.nearness(), i).mul(0.5);
        DoubleVector square = e.mul(e);
        DoubleVector stepRe =
                square.mul(Sinusoid.C4).add(Sinusoid.C2).mul(square).add(1.0);
        DoubleVector stepIm = square.mul(-Sinusoid.S3).sub(1.0).mul(e);
        DoubleVector twiceRe = stepRe.mul(stepRe).sub(stepIm.mul(stepIm));
        DoubleVector twiceIm = stepRe.add(stepRe).mul(stepIm);
        DoubleVector chirpRe = broadcast(S, 1.0);
        DoubleVector chirpIm = zero(S);
        DoubleVector cos = fromArray(S, basis, 2 * W);
        DoubleVector sin = chirpIm;
        for (int n = 0; n <= 4 * W * order; n += 4 * W) {
            DoubleVector g = fromArray(S, basis, n);
            g.mul(chirpRe).intoArray(basis, n);
            g.mul(chirpIm).intoArray(basis, n + W);
            cos.intoArray(basis, n + 2 * W);
            sin.intoArray(basis, n + 3 * W);
            DoubleVector next = cos.mul(x).sub(sin.mul(y));
            sin = cos.mul(y).add(sin.mul(x));
            cos = next;
            next = chirpRe.mul(stepRe).sub(chirpIm.mul(stepIm));
            chirpIm = chirpRe.mul(stepIm).add(chirpIm.mul(stepRe));
            chirpRe = next;
            next = stepRe.mul(twiceRe).sub(stepIm.mul(twiceIm));
            stepIm = stepRe.mul(twiceIm).add(stepIm.mul(twiceRe));
            stepRe = next;
        }
    }

    private static void combine(double[] f, double[] basis, ComplexArray sum, int i) {
        DoubleVector re = zero(S);
        DoubleVector im = re;
        for (int n = 0; n < f.length; n += 4) {
            DoubleVector gRe = fromArray(S, basis, W * n);
            DoubleVector gIm = fromArray(S, basis, W * n + W);
            DoubleVector cos = fromArray(S, basis, W * n + 2 * W);
            DoubleVector sin = fromArray(S, basis, W * n + 3 * W);
            DoubleVector termRe = cos.mul(f[n]).add(sin.mul(f[n + 2]));
            DoubleVector termIm = cos.mul(f[n + 1]).add(sin.mul(f[n + 3]));
            re = gRe.mul(termRe).sub(gIm.mul(termIm)).add(re);
            im = gRe.mul(termIm).add(gIm.mul(termRe)).add(im);
        }
        re.intoArray(sum.re, i);
        im.intoArray(sum.im, i);
    }

    @Override
    public void sumSources(SourceRing ring, Offsets offsets, int count, ComplexArray[] fields) {
        new VectorSources(ring).sum(offsets, count, fields);
    }
}
