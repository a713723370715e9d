package org.cylscatter.earth.internal.march;

/** The passes in plain Java. */
final class PlainPasses implements Passes {

    @Override
    public void first(int[] places, Row turns, Row from, Row to) {
        double[] re = from.re;
        double[] im = from.im;
        double[] toRe = to.re;
        double[] toIm = to.im;
        double[] cos = turns.re;
        double[] sin = turns.im;
        int quarter = places.length;
        for (int i = 0; i < quarter; i++) {
            double sumRe = re[i] + re[i + 2 * quarter];
            double sumIm = im[i] + im[i + 2 * quarter];
            double gapRe = re[i] - re[i + 2 * quarter];
            double gapIm = im[i] - im[i + 2 * quarter];
            double oddRe = re[i + quarter] + re[i + 3 * quarter];
            double oddIm = im[i + quarter] + im[i + 3 * quarter];
            double turnRe = im[i + quarter] - im[i + 3 * quarter];
            double turnIm = re[i + 3 * quarter] - re[i + quarter];
            int at = places[i];
            toRe[at] = sumRe + oddRe;
            toIm[at] = sumIm + oddIm;
            put(gapRe + turnRe, gapIm + turnIm, cos[4 * i + 1], sin[4 * i + 1], toRe, toIm, at + 1);
            put(sumRe - oddRe, sumIm - oddIm, cos[4 * i + 2], sin[4 * i + 2], toRe, toIm, at + 2);
            put(gapRe - turnRe, gapIm - turnIm, cos[4 * i + 3], sin[4 * i + 3], toRe, toIm, at + 3);
        }
    }

    private static void put(double re, double im, double cos, double sin, double[] toRe, double[] toIm, int at) {
        toRe[at] = re * cos - im * sin;
        toIm[at] = re * sin + im * cos;
    }

    @Override
    public void four(int start, int apart, double[] turns, Row from, Row to) {
        for (int lane = 0; lane < LANES; lane++) {
            laneOfFour(4 * start + lane, start + lane, apart, turns, from, to);
        }
    }

    private static void laneOfFour(int source, int start, int apart, double[] turns, Row from, Row to) {
        double[] re = from.re;
        double[] im = from.im;
        double[] toRe = to.re;
        double[] toIm = to.im;
        int count = turns.length / 6;
        for (int b = 0; b < count; b++) {
            int i = 16 * b + source;
            int at = 4 * b + start;
            double sumRe = re[i] + re[i + 8];
            double sumIm = im[i] + im[i + 8];
            double gapRe = re[i] - re[i + 8];
            double gapIm = im[i] - im[i + 8];
            double oddRe = re[i + 4] + re[i + 12];
            double oddIm = im[i + 4] + im[i + 12];
            double turnRe = im[i + 4] - im[i + 12];
            double turnIm = re[i + 12] - re[i + 4];
            toRe[at] = sumRe + oddRe;
            toIm[at] = sumIm + oddIm;
            put(gapRe + turnRe, gapIm + turnIm, turns[6 * b], turns[6 * b + 1], toRe, toIm, 4 * b + (start + apart));
            put(
                    sumRe - oddRe,
                    sumIm - oddIm,
                    turns[6 * b + 2],
                    turns[6 * b + 3],
                    toRe,
                    toIm,
                    4 * b + (start + 2 * apart));
            put(
                    gapRe - turnRe,
                    gapIm - turnIm,
                    turns[6 * b + 4],
                    turns[6 * b + 5],
                    toRe,
                    toIm,
                    4 * b + (start + 3 * apart));
        }
    }

    @Override
    public void two(int apart, double[][] tables, Row from, Row to) {
        for (int start = 0, run = 0; start < apart; start += 2 * tables[0].length, run++) {
            runOfTwo(start, apart, tables[run & (tables.length - 1)], from, to);
        }
    }

    private static void runOfTwo(int start, int apart, double[] turns, Row from, Row to) {
        double[] re = from.re;
        double[] im = from.im;
        double[] toRe = to.re;
        double[] toIm = to.im;
        int count = turns.length / 2;
        for (int lane = 0; lane < LANES; lane++) {
            int source = 2 * start + lane;
            int low = start + lane;
            int high = low + apart;
            for (int b = 0; b < count; b++) {
                int i = 8 * b + source;
                double gapRe = re[i] - re[i + 4];
                double gapIm = im[i] - im[i + 4];
                double sumIm = im[i] + im[i + 4];
                toRe[4 * b + low] = re[i] + re[i + 4];
                toIm[4 * b + low] = sumIm;
                put(gapRe, gapIm, turns[2 * b], turns[2 * b + 1], toRe, toIm, 4 * b + high);
            }
        }
    }

    @Override
    public void three(int apart, Row from, Row to) {
        thirds(apart, from.re, from.im, SIN_THIRD, to.re);
        thirds(apart, from.im, from.re, -SIN_THIRD, to.im);
    }

    private static void thirds(int apart, double[] same, double[] other, double sine, double[] to) {
        for (int at = 0; at < apart; at++) {
            int i = at + 2 * (at & -LANES);
            double zero = same[i];
            double sum = same[i + 4] + same[i + 8];
            double even = zero - sum * 0.5;
            double odd = (other[i + 4] - other[i + 8]) * sine;
            to[at] = zero + sum;
            to[at + apart] = even + odd;
            to[at + 2 * apart] = even - odd;
        }
    }

    @Override
    public void fifths(int apart, double[] same, double[] other, double sign, double[] to) {
        double first = sign * SIN_FIFTH;
        double second = sign * SIN_TWO_FIFTHS;
        for (int at = 0; at < apart; at++) {
            int i = at + 4 * (at & -LANES);
            double outer = same[i + 4] + same[i + 16];
            double inner = same[i + 8] + same[i + 12];
            double outerGap = other[i + 4] - other[i + 16];
            double innerGap = other[i + 8] - other[i + 12];
            double evenOne = same[i] + outer * COS_FIFTH + inner * COS_TWO_FIFTHS;
            double evenTwo = same[i] + outer * COS_TWO_FIFTHS + inner * COS_FIFTH;
            double oddOne = outerGap * first + innerGap * second;
            double oddTwo = outerGap * second - innerGap * first;
            to[at] = same[i] + outer + inner;
            to[at + apart] = evenOne + oddOne;
            to[at + 2 * apart] = evenTwo + oddTwo;
            to[at + 3 * apart] = evenTwo - oddTwo;
            to[at + 4 * apart] = evenOne - oddOne;
        }
    }
}
