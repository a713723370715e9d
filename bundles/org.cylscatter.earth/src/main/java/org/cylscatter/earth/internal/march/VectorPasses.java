package org.cylscatter.earth.internal.march;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link PlainPasses} on the Vector API, with a transform in each of four lanes. Loading this class fails where that
 * API is absent. No vector is handed to a method, since it would be boxed wherever the call is not inlined.
 *
 * <p>Each loop is in a method of over 325 bytes, which the compiler does not inline. Several of them in one caller
 * would pass its limit on size, and their vectors would be boxed too.
 */
final class VectorPasses implements Passes {
    private static final VectorSpecies<Double> S = DoubleVector.SPECIES_256;

    /** The real and the imaginary parts of the powers of -j, and the powers of -1. */
    private static final double[] POWERS = {1, 0, -1, 0, 0, -1, 0, 1, 1, -1, 1, -1};

    /** Whether the processor has such vectors, and the JVM the optimising compiler without which they crawl. */
    static boolean isNative() {
        String mode = System.getProperty("java.vm.info", "");
        return DoubleVector.SPECIES_PREFERRED.length() >= LANES
                && !mode.contains("emulated-client")
                && !mode.contains("interpreted");
    }

    @Override
    public void first(int[] places, Row turns, Row from, Row to) {
        double[] re = from.re;
        double[] im = from.im;
        double[] toRe = to.re;
        double[] toIm = to.im;
        double[] cosines = turns.re;
        double[] sines = turns.im;
        DoubleVector real = fromArray(S, POWERS, 0);
        DoubleVector imaginary = fromArray(S, POWERS, LANES);
        DoubleVector signs = fromArray(S, POWERS, 2 * LANES);
        int quarter = places.length;
        for (int i = 0; i < quarter; i++) {
            DoubleVector evenRe = broadcast(S, re[i + 2 * quarter]).mul(signs).add(broadcast(S, re[i]));
            DoubleVector evenIm = broadcast(S, im[i + 2 * quarter]).mul(signs).add(broadcast(S, im[i]));
            DoubleVector oddRe = broadcast(S, re[i + 3 * quarter]).mul(signs).add(broadcast(S, re[i + quarter]));
            DoubleVector oddIm = broadcast(S, im[i + 3 * quarter]).mul(signs).add(broadcast(S, im[i + quarter]));
            DoubleVector sumRe = evenRe.add(oddRe.mul(real).sub(oddIm.mul(imaginary)));
            DoubleVector sumIm = evenIm.add(oddIm.mul(real).add(oddRe.mul(imaginary)));
            DoubleVector cos = fromArray(S, cosines, LANES * i);
            DoubleVector sin = fromArray(S, sines, LANES * i);
            int at = places[i];
            sumRe.mul(cos).sub(sumIm.mul(sin)).intoArray(toRe, at);
            sumRe.mul(sin).add(sumIm.mul(cos)).intoArray(toIm, at);
        }
    }

    @Override
    public void four(int start, int apart, double[] turns, Row from, Row to) {
        evenOfFour(start, apart, turns, from, to);
        oddOfFour(start, apart, turns, from, to);
    }

    /** Half of a pass, since the compiler stops inlining in a longer method. */
    private static void evenOfFour(int start, int apart, double[] turns, Row from, Row to) {
        double[] re = from.re;
        double[] im = from.im;
        double[] toRe = to.re;
        double[] toIm = to.im;
        int source = 4 * start;
        int third = start + 2 * apart;
        int count = turns.length / 6;
        for (int b = 0; b < count; b++) {
            int i = 16 * b + source;
            DoubleVector sumRe = fromArray(S, re, i).add(fromArray(S, re, i + 8));
            DoubleVector sumIm = fromArray(S, im, i).add(fromArray(S, im, i + 8));
            DoubleVector oddRe = fromArray(S, re, i + 4).add(fromArray(S, re, i + 12));
            DoubleVector oddIm = fromArray(S, im, i + 4).add(fromArray(S, im, i + 12));
            DoubleVector cos = broadcast(S, turns[6 * b + 2]);
            DoubleVector sin = broadcast(S, turns[6 * b + 3]);
            sumRe.add(oddRe).intoArray(toRe, 4 * b + start);
            sumIm.add(oddIm).intoArray(toIm, 4 * b + start);
            DoubleVector twoRe = sumRe.sub(oddRe);
            DoubleVector twoIm = sumIm.sub(oddIm);
            twoRe.mul(cos).sub(twoIm.mul(sin)).intoArray(toRe, 4 * b + third);
            twoRe.mul(sin).add(twoIm.mul(cos)).intoArray(toIm, 4 * b + third);
        }
    }

    private static void oddOfFour(int start, int apart, double[] turns, Row from, Row to) {
        double[] re = from.re;
        double[] im = from.im;
        double[] toRe = to.re;
        double[] toIm = to.im;
        int source = 4 * start;
        int second = start + apart;
        int fourth = start + 3 * apart;
        int count = turns.length / 6;
        for (int b = 0; b < count; b++) {
            int i = 16 * b + source;
            DoubleVector gapRe = fromArray(S, re, i).sub(fromArray(S, re, i + 8));
            DoubleVector gapIm = fromArray(S, im, i).sub(fromArray(S, im, i + 8));
            DoubleVector turnRe = fromArray(S, im, i + 4).sub(fromArray(S, im, i + 12));
            DoubleVector turnIm = fromArray(S, re, i + 12).sub(fromArray(S, re, i + 4));
            DoubleVector partRe = gapRe.add(turnRe);
            DoubleVector partIm = gapIm.add(turnIm);
            DoubleVector cos = broadcast(S, turns[6 * b]);
            DoubleVector sin = broadcast(S, turns[6 * b + 1]);
            partRe.mul(cos).sub(partIm.mul(sin)).intoArray(toRe, 4 * b + second);
            partRe.mul(sin).add(partIm.mul(cos)).intoArray(toIm, 4 * b + second);
            partRe = gapRe.sub(turnRe);
            partIm = gapIm.sub(turnIm);
            cos = broadcast(S, turns[6 * b + 4]);
            sin = broadcast(S, turns[6 * b + 5]);
            partRe.mul(cos).sub(partIm.mul(sin)).intoArray(toRe, 4 * b + fourth);
            partRe.mul(sin).add(partIm.mul(cos)).intoArray(toIm, 4 * b + fourth);
        }
    }

    @Override
    public void two(int apart, double[][] tables, Row from, Row to) {
        double[] re = from.re;
        double[] im = from.im;
        double[] toRe = to.re;
        double[] toIm = to.im;
        for (int start = 0, run = 0; start < apart; start += 2 * tables[0].length, run++) {
            double[] turns = tables[run & (tables.length - 1)];
            int source = 2 * start;
            int second = start + apart;
            int count = turns.length / 2;
            for (int b = 0; b < count; b++) {
                int i = 8 * b + source;
                DoubleVector sumRe = fromArray(S, re, i).add(fromArray(S, re, i + 4));
                DoubleVector sumIm = fromArray(S, im, i).add(fromArray(S, im, i + 4));
                DoubleVector gapRe = fromArray(S, re, i).sub(fromArray(S, re, i + 4));
                DoubleVector gapIm = fromArray(S, im, i).sub(fromArray(S, im, i + 4));
                DoubleVector cos = broadcast(S, turns[2 * b]);
                DoubleVector sin = broadcast(S, turns[2 * b + 1]);
                sumRe.intoArray(toRe, 4 * b + start);
                sumIm.intoArray(toIm, 4 * b + start);
                gapRe.mul(cos).sub(gapIm.mul(sin)).intoArray(toRe, 4 * b + second);
                gapRe.mul(sin).add(gapIm.mul(cos)).intoArray(toIm, 4 * b + second);
            }
        }
    }

    @Override
    public void three(int apart, Row from, Row to) {
        double[] re = from.re;
        double[] im = from.im;
        double[] toRe = to.re;
        double[] toIm = to.im;
        DoubleVector sine = broadcast(S, SIN_THIRD);
        for (int at = 0; at < apart; at += LANES) {
            DoubleVector oneRe = fromArray(S, re, 3 * at + 4);
            DoubleVector oneIm = fromArray(S, im, 3 * at + 4);
            DoubleVector twoRe = fromArray(S, re, 3 * at + 8);
            DoubleVector twoIm = fromArray(S, im, 3 * at + 8);
            DoubleVector zero = fromArray(S, re, 3 * at);
            DoubleVector sum = oneRe.add(twoRe);
            DoubleVector even = zero.sub(sum.mul(broadcast(S, 0.5)));
            DoubleVector odd = oneIm.sub(twoIm).mul(sine);
            zero.add(sum).intoArray(toRe, at);
            even.add(odd).intoArray(toRe, at + apart);
            even.sub(odd).intoArray(toRe, at + 2 * apart);
            zero = fromArray(S, im, 3 * at);
            sum = oneIm.add(twoIm);
            even = zero.sub(sum.mul(broadcast(S, 0.5)));
            odd = twoRe.sub(oneRe).mul(sine);
            zero.add(sum).intoArray(toIm, at);
            even.add(odd).intoArray(toIm, at + apart);
            even.sub(odd).intoArray(toIm, at + 2 * apart);
        }
    }

    @Override
    public void fifths(int apart, double[] same, double[] other, double sign, double[] to) {
        DoubleVector first = broadcast(S, sign * SIN_FIFTH);
        DoubleVector second = broadcast(S, sign * SIN_TWO_FIFTHS);
        DoubleVector near = broadcast(S, COS_FIFTH);
        DoubleVector far = broadcast(S, COS_TWO_FIFTHS);
        for (int at = 0; at < apart; at += LANES) {
            int i = 5 * at;
            DoubleVector zero = fromArray(S, same, i);
            DoubleVector outer = fromArray(S, same, i + 4).add(fromArray(S, same, i + 16));
            DoubleVector inner = fromArray(S, same, i + 8).add(fromArray(S, same, i + 12));
            DoubleVector outerGap = fromArray(S, other, i + 4).sub(fromArray(S, other, i + 16));
            DoubleVector innerGap = fromArray(S, other, i + 8).sub(fromArray(S, other, i + 12));
            DoubleVector evenOne = zero.add(outer.mul(near)).add(inner.mul(far));
            DoubleVector evenTwo = zero.add(outer.mul(far)).add(inner.mul(near));
            DoubleVector oddOne = outerGap.mul(first).add(innerGap.mul(second));
            DoubleVector oddTwo = outerGap.mul(second).sub(innerGap.mul(first));
            zero.add(outer).add(inner).intoArray(to, at);
            evenOne.add(oddOne).intoArray(to, at + apart);
            evenTwo.add(oddTwo).intoArray(to, at + 2 * apart);
            evenTwo.sub(oddTwo).intoArray(to, at + 3 * apart);
            evenOne.sub(oddOne).intoArray(to, at + 4 * apart);
        }
    }
}
