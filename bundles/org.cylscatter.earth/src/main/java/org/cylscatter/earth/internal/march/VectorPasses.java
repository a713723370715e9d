package org.cylscatter.earth.internal.march;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link PlainPasses} on the Vector API, with a transform in each of four lanes. Loading this class fails where that
 * API is absent. No vector is handed to a method, since it would be boxed wherever the call is not inlined.
 */
final class VectorPasses implements Passes {
    private static final VectorSpecies<Double> S = DoubleVector.SPECIES_256;
    private static final int W = 4;

    /** Whether the processor has such vectors, and the JVM the optimising compiler without which they crawl. */
    static boolean isNative() {
        String mode = System.getProperty("java.vm.info", "");
        return DoubleVector.SPECIES_PREFERRED.length() >= W
                && !mode.contains("emulated-client")
                && !mode.contains("interpreted");
    }

    @Override
    public void four(int size, int stride, Row roots, Row from, Row to) {
        evenOfFour(size, stride, roots, from, to);
        oddOfFour(size, stride, roots, from, to);
    }

    /** Half of a pass, since the compiler stops inlining in a longer method. */
    private static void evenOfFour(int size, int stride, Row roots, Row from, Row to) {
        double[] re = from.re;
        double[] im = from.im;
        int quarter = size / 4;
        for (int i = 0; i < quarter; i += W) {
            int root = i & -stride;
            int at = i + 3 * root;
            DoubleVector sumRe = fromArray(S, re, i).add(fromArray(S, re, i + 2 * quarter));
            DoubleVector sumIm = fromArray(S, im, i).add(fromArray(S, im, i + 2 * quarter));
            DoubleVector oddRe = fromArray(S, re, i + quarter).add(fromArray(S, re, i + 3 * quarter));
            DoubleVector oddIm = fromArray(S, im, i + quarter).add(fromArray(S, im, i + 3 * quarter));
            sumRe.add(oddRe).intoArray(to.re, at);
            sumIm.add(oddIm).intoArray(to.im, at);
            DoubleVector twoRe = sumRe.sub(oddRe);
            DoubleVector twoIm = sumIm.sub(oddIm);
            DoubleVector cos = broadcast(S, roots.re[2 * root]);
            DoubleVector sin = broadcast(S, roots.im[2 * root]);
            twoRe.mul(cos).sub(twoIm.mul(sin)).intoArray(to.re, at + 2 * stride);
            twoRe.mul(sin).add(twoIm.mul(cos)).intoArray(to.im, at + 2 * stride);
        }
    }

    private static void oddOfFour(int size, int stride, Row roots, Row from, Row to) {
        double[] re = from.re;
        double[] im = from.im;
        int quarter = size / 4;
        for (int i = 0; i < quarter; i += W) {
            int root = i & -stride;
            int at = i + 3 * root;
            DoubleVector gapRe = fromArray(S, re, i).sub(fromArray(S, re, i + 2 * quarter));
            DoubleVector gapIm = fromArray(S, im, i).sub(fromArray(S, im, i + 2 * quarter));
            DoubleVector turnRe = fromArray(S, im, i + quarter).sub(fromArray(S, im, i + 3 * quarter));
            DoubleVector turnIm = fromArray(S, re, i + 3 * quarter).sub(fromArray(S, re, i + quarter));
            DoubleVector partRe = gapRe.add(turnRe);
            DoubleVector partIm = gapIm.add(turnIm);
            DoubleVector cos = broadcast(S, roots.re[root]);
            DoubleVector sin = broadcast(S, roots.im[root]);
            partRe.mul(cos).sub(partIm.mul(sin)).intoArray(to.re, at + stride);
            partRe.mul(sin).add(partIm.mul(cos)).intoArray(to.im, at + stride);
            partRe = gapRe.sub(turnRe);
            partIm = gapIm.sub(turnIm);
            cos = broadcast(S, roots.re[3 * root]);
            sin = broadcast(S, roots.im[3 * root]);
            partRe.mul(cos).sub(partIm.mul(sin)).intoArray(to.re, at + 3 * stride);
            partRe.mul(sin).add(partIm.mul(cos)).intoArray(to.im, at + 3 * stride);
        }
    }

    @Override
    public void two(int size, int stride, Row roots, Row from, Row to) {
        int half = size / 2;
        for (int i = 0; i < half; i += W) {
            int root = i & -stride;
            DoubleVector lowRe = fromArray(S, from.re, i);
            DoubleVector lowIm = fromArray(S, from.im, i);
            DoubleVector highRe = fromArray(S, from.re, i + half);
            DoubleVector highIm = fromArray(S, from.im, i + half);
            lowRe.add(highRe).intoArray(to.re, i + root);
            lowIm.add(highIm).intoArray(to.im, i + root);
            DoubleVector gapRe = lowRe.sub(highRe);
            DoubleVector gapIm = lowIm.sub(highIm);
            DoubleVector cos = broadcast(S, roots.re[root]);
            DoubleVector sin = broadcast(S, roots.im[root]);
            gapRe.mul(cos).sub(gapIm.mul(sin)).intoArray(to.re, i + root + stride);
            gapRe.mul(sin).add(gapIm.mul(cos)).intoArray(to.im, i + root + stride);
        }
    }

    @Override
    public void thirds(int stride, double[] same, double[] other, double sign, double[] to) {
        for (int i = 0; i < stride; i += W) {
            DoubleVector zero = fromArray(S, same, i);
            DoubleVector sum = fromArray(S, same, i + stride).add(fromArray(S, same, i + 2 * stride));
            DoubleVector even = zero.sub(sum.mul(0.5));
            DoubleVector odd = fromArray(S, other, i + stride)
                    .sub(fromArray(S, other, i + 2 * stride))
                    .mul(sign * SIN_THIRD);
            zero.add(sum).intoArray(to, i);
            even.add(odd).intoArray(to, i + stride);
            even.sub(odd).intoArray(to, i + 2 * stride);
        }
    }

    @Override
    public void fifths(int stride, double[] same, double[] other, double sign, double[] to) {
        DoubleVector first = broadcast(S, sign * SIN_FIFTH);
        DoubleVector second = broadcast(S, sign * SIN_TWO_FIFTHS);
        DoubleVector near = broadcast(S, COS_FIFTH);
        DoubleVector far = broadcast(S, COS_TWO_FIFTHS);
        for (int i = 0; i < stride; i += W) {
            DoubleVector zero = fromArray(S, same, i);
            DoubleVector outer = fromArray(S, same, i + stride).add(fromArray(S, same, i + 4 * stride));
            DoubleVector inner = fromArray(S, same, i + 2 * stride).add(fromArray(S, same, i + 3 * stride));
            DoubleVector outerGap = fromArray(S, other, i + stride).sub(fromArray(S, other, i + 4 * stride));
            DoubleVector innerGap = fromArray(S, other, i + 2 * stride).sub(fromArray(S, other, i + 3 * stride));
            DoubleVector evenOne = zero.add(outer.mul(near)).add(inner.mul(far));
            DoubleVector evenTwo = zero.add(outer.mul(far)).add(inner.mul(near));
            DoubleVector oddOne = outerGap.mul(first).add(innerGap.mul(second));
            DoubleVector oddTwo = outerGap.mul(second).sub(innerGap.mul(first));
            zero.add(outer).add(inner).intoArray(to, i);
            evenOne.add(oddOne).intoArray(to, i + stride);
            evenTwo.add(oddTwo).intoArray(to, i + 2 * stride);
            evenTwo.sub(oddTwo).intoArray(to, i + 3 * stride);
            evenOne.sub(oddOne).intoArray(to, i + 4 * stride);
        }
    }
}
