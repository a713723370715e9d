package org.cylscatter.earth.internal.march;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * The discrete Fourier transform with exp(-2&pi;j mn / N). N is a power of two times one, three or five. It is
 * immutable.
 *
 * <p>The first pass leaves four interleaved transforms, with their samples in the order of reversed digits. Every later
 * pass then has one shape (Pease's): it reads neighbours and writes a fixed distance apart, so the compiler can take
 * the checks of the indices out of its loop. Those would cost as much as the arithmetic.
 */
final class Fft {
    private static final int LEAST = 32;

    /** The tables of all the sizes up to this one take 3 MB. */
    private static final int LARGEST_KEPT = 1 << 14;

    /** The most butterflies in one call, whose samples then stay in the nearest cache. */
    private static final int RUN = 64;

    private static final int LANES = Passes.LANES;
    private static final Map<Integer, Fft> KEPT = new ConcurrentHashMap<>();

    final int size;

    /** exp(j&pi;n / 2N), by which a wave of the sine series turns in half a sample. */
    final Row halfTurns;

    /** The factors of N / 4, in the order of their passes. */
    private final int[] radices;

    /** Where each butterfly of the first pass puts its four results, and what it turns them by. */
    private final int[] places;

    private final Row firstTurns;

    /** For each later pass, the turns of its runs of butterflies, until they repeat, which is after a power of two. */
    private final double[][][] runs;

    private Fft(int size) {
        this.size = size;
        halfTurns = turns(size, Math.PI / (2.0 * size));
        Row roots = turns(size, -2 * Math.PI / size);
        IntStream.Builder factors = IntStream.builder();
        int left = size / LANES;
        for (int radix : new int[] {4, 2, 3, 5}) {
            for (; left % radix == 0; left /= radix) {
                factors.add(radix);
            }
        }
        radices = factors.build().toArray();
        places = new int[size / LANES];
        firstTurns = new Row(size);
        for (int place = 0; place < places.length; place++) {
            int sample = sampleAt(place, 0);
            places[sample] = LANES * place;
            for (int lane = 0; lane < LANES; lane++) {
                firstTurns.re[LANES * sample + lane] = roots.re[sample * lane];
                firstTurns.im[LANES * sample + lane] = roots.im[sample * lane];
            }
        }
        runs = new double[radices.length][][];
        Arrays.setAll(runs, pass -> runsOf(pass, roots));
    }

    /** Which sample of its transform lies at a place, before a pass. */
    private int sampleAt(int place, int pass) {
        int sample = 0;
        int digits = place;
        for (int later = pass; later < radices.length; later++) {
            sample = sample * radices[later] + digits % radices[later];
            digits /= radices[later];
        }
        return sample;
    }

    private double[][] runsOf(int pass, Row roots) {
        int radix = radices[pass];
        if (radix % 2 == 1) {
            // It is the last, and turns nothing.
            return new double[0][];
        }
        int period = Arrays.stream(radices, pass + 1, radices.length).reduce(1, (a, b) -> a * b);
        int length = size / (LANES * radix);
        while (length > RUN) {
            length /= 2;
        }
        double[][] tables = new double[Math.max(1, period / length)][2 * (radix - 1) * length];
        for (int run = 0; run < tables.length; run++) {
            for (int i = 0, at = 0; i < length; i++) {
                int root = sampleAt(run * length + i, pass + 1) * (size / (radix * period));
                for (int result = 1; result < radix; result++) {
                    tables[run][at++] = roots.re[root * result];
                    tables[run][at++] = roots.im[root * result];
                }
            }
        }
        return tables;
    }

    /** For a size that {@link #sizeFor} gave. */
    static Fft of(int size) {
        return size <= LARGEST_KEPT ? KEPT.computeIfAbsent(size, Fft::new) : new Fft(size);
    }

    /** The least size that holds a count; a double, since it may be far too large. */
    static double sizeFor(double count) {
        double unit = Math.scalb(1.0, Math.getExponent(Math.max(LEAST, count)) - 2);
        double units = Math.ceil(Math.max(LEAST, count) / unit);
        return unit * (units == 7 ? 8 : units);
    }

    private static Row turns(int count, double angle) {
        Row row = new Row(count);
        for (int i = 0; i < count; i++) {
            row.re[i] = Math.cos(i * angle);
            row.im[i] = Math.sin(i * angle);
        }
        return row;
    }

    /** Transforms a row, and spoils a spare one of the same capacity. */
    void transform(Row data, Row spare) {
        transform(PassChoice.next(size), data, spare);
    }

    void transform(Passes passes, Row data, Row spare) {
        passes.first(places, firstTurns, data, spare);
        data.swap(spare);
        for (int pass = 0; pass < radices.length; pass++) {
            int radix = radices[pass];
            int apart = size / radix;
            if (radix == 3) {
                passes.three(apart, data, spare);
            } else if (radix == 5) {
                passes.fifths(apart, data.re, data.im, 1, spare.re);
                passes.fifths(apart, data.im, data.re, -1, spare.im);
            } else if (radix == 2) {
                passes.two(apart, runs[pass], data, spare);
            } else {
                fourInRuns(passes, runs[pass], data, spare);
            }
            data.swap(spare);
        }
    }

    private void fourInRuns(Passes passes, double[][] tables, Row from, Row to) {
        int length = LANES * tables[0].length / 6;
        for (int start = 0, run = 0; start < size / 4; start += length, run++) {
            passes.four(start, size / 4, tables[run & (tables.length - 1)], from, to);
        }
    }
}
