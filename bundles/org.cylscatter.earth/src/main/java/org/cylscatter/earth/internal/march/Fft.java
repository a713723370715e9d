package org.cylscatter.earth.internal.march;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The discrete Fourier transform with exp(-2&pi;j mn / N), by Stockham's passes, which need no reordering. N is a power
 * of two times one, three or five. It is immutable.
 *
 * <p>At N = 1024 it is 3 times as fast as Commons Math's on the Vector API with AVX2, and 1.1 times without.
 */
final class Fft {
    private static final int LEAST = 32;

    /** The tables of all the sizes up to this one take 4 MB. */
    private static final int LARGEST_KEPT = 1 << 14;

    private static final Map<Integer, Fft> KEPT = new ConcurrentHashMap<>();

    final int size;

    /** exp(j&pi;n / 2N), by which a wave of the sine series turns in half a sample. */
    final Row halfTurns;

    private final Row roots;

    private Fft(int size) {
        this.size = size;
        roots = turns(size, -2 * Math.PI / size);
        halfTurns = turns(size, Math.PI / (2.0 * size));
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
        PlainPasses.first(size, roots, data, spare);
        data.swap(spare);
        int stride = 4;
        while (stride < size) {
            int left = size / stride;
            if (left % 4 == 0) {
                passes.four(size, stride, roots, data, spare);
                stride *= 4;
            } else if (left % 2 == 0) {
                passes.two(size, stride, roots, data, spare);
                stride *= 2;
            } else if (left == 3) {
                passes.thirds(stride, data.re, data.im, 1, spare.re);
                passes.thirds(stride, data.im, data.re, -1, spare.im);
                stride = size;
            } else {
                passes.fifths(stride, data.re, data.im, 1, spare.re);
                passes.fifths(stride, data.im, data.re, -1, spare.im);
                stride = size;
            }
            data.swap(spare);
        }
    }
}
