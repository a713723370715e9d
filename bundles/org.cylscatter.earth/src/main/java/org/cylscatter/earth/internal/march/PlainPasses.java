package org.cylscatter.earth.internal.march;

/** The passes in plain Java. */
final class PlainPasses implements Passes {

    /** The pass of radix four at a stride of one. */
    static void first(int size, Row roots, Row from, Row to) {
        double[] re = from.re;
        double[] im = from.im;
        double[] toRe = to.re;
        double[] toIm = to.im;
        double[] cos = roots.re;
        double[] sin = roots.im;
        int quarter = size / 4;
        for (int i = 0; i < quarter; i++) {
            double sumRe = re[i] + re[i + 2 * quarter];
            double sumIm = im[i] + im[i + 2 * quarter];
            double gapRe = re[i] - re[i + 2 * quarter];
            double gapIm = im[i] - im[i + 2 * quarter];
            double oddRe = re[i + quarter] + re[i + 3 * quarter];
            double oddIm = im[i + quarter] + im[i + 3 * quarter];
            double turnRe = im[i + quarter] - im[i + 3 * quarter];
            double turnIm = re[i + 3 * quarter] - re[i + quarter];
            toRe[4 * i] = sumRe + oddRe;
            toIm[4 * i] = sumIm + oddIm;
            put(gapRe + turnRe, gapIm + turnIm, cos[i], sin[i], toRe, toIm, 4 * i + 1);
            put(sumRe - oddRe, sumIm - oddIm, cos[2 * i], sin[2 * i], toRe, toIm, 4 * i + 2);
            put(gapRe - turnRe, gapIm - turnIm, cos[3 * i], sin[3 * i], toRe, toIm, 4 * i + 3);
        }
    }

    private static void put(double re, double im, double cos, double sin, double[] toRe, double[] toIm, int at) {
        toRe[at] = re * cos - im * sin;
        toIm[at] = re * sin + im * cos;
    }

    @Override
    public void four(int size, int stride, Row roots, Row from, Row to) {
        double[] re = from.re;
        double[] im = from.im;
        double[] toRe = to.re;
        double[] toIm = to.im;
        double[] cos = roots.re;
        double[] sin = roots.im;
        int quarter = size / 4;
        for (int i = 0; i < quarter; i++) {
            int root = i & -stride;
            int at = i + 3 * root;
            double sumRe = re[i] + re[i + 2 * quarter];
            double sumIm = im[i] + im[i + 2 * quarter];
            double gapRe = re[i] - re[i + 2 * quarter];
            double gapIm = im[i] - im[i + 2 * quarter];
            double oddRe = re[i + quarter] + re[i + 3 * quarter];
            double oddIm = im[i + quarter] + im[i + 3 * quarter];
            double turnRe = im[i + quarter] - im[i + 3 * quarter];
            double turnIm = re[i + 3 * quarter] - re[i + quarter];
            toRe[at] = sumRe + oddRe;
            toIm[at] = sumIm + oddIm;
            put(gapRe + turnRe, gapIm + turnIm, cos[root], sin[root], toRe, toIm, at + stride);
            put(sumRe - oddRe, sumIm - oddIm, cos[2 * root], sin[2 * root], toRe, toIm, at + 2 * stride);
            put(gapRe - turnRe, gapIm - turnIm, cos[3 * root], sin[3 * root], toRe, toIm, at + 3 * stride);
        }
    }

    @Override
    public void two(int size, int stride, Row roots, Row from, Row to) {
        double[] re = from.re;
        double[] im = from.im;
        double[] toRe = to.re;
        double[] toIm = to.im;
        int half = size / 2;
        for (int root = 0; root < half; root += stride) {
            double cos = roots.re[root];
            double sin = roots.im[root];
            for (int i = root; i < root + stride; i++) {
                toRe[i + root] = re[i] + re[i + half];
                toIm[i + root] = im[i] + im[i + half];
                put(re[i] - re[i + half], im[i] - im[i + half], cos, sin, toRe, toIm, i + root + stride);
            }
        }
    }

    @Override
    public void thirds(int stride, double[] same, double[] other, double sign, double[] to) {
        for (int i = 0; i < stride; i++) {
            double sum = same[i + stride] + same[i + 2 * stride];
            double even = same[i] - sum * 0.5;
            double odd = (other[i + stride] - other[i + 2 * stride]) * (sign * SIN_THIRD);
            to[i] = same[i] + sum;
            to[i + stride] = even + odd;
            to[i + 2 * stride] = even - odd;
        }
    }

    @Override
    public void fifths(int stride, double[] same, double[] other, double sign, double[] to) {
        double first = sign * SIN_FIFTH;
        double second = sign * SIN_TWO_FIFTHS;
        for (int i = 0; i < stride; i++) {
            double outer = same[i + stride] + same[i + 4 * stride];
            double inner = same[i + 2 * stride] + same[i + 3 * stride];
            double outerGap = other[i + stride] - other[i + 4 * stride];
            double innerGap = other[i + 2 * stride] - other[i + 3 * stride];
            double evenOne = same[i] + outer * COS_FIFTH + inner * COS_TWO_FIFTHS;
            double evenTwo = same[i] + outer * COS_TWO_FIFTHS + inner * COS_FIFTH;
            double oddOne = outerGap * first + innerGap * second;
            double oddTwo = outerGap * second - innerGap * first;
            to[i] = same[i] + outer + inner;
            to[i + stride] = evenOne + oddOne;
            to[i + 2 * stride] = evenTwo + oddTwo;
            to[i + 3 * stride] = evenTwo - oddTwo;
            to[i + 4 * stride] = evenOne - oddOne;
        }
    }
}
