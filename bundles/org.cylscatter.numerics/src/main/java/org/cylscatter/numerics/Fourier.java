package org.cylscatter.numerics;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** Discrete Fourier transforms. */
public final class Fourier {
    /** Callers ask only for the few sizes that {@link #sampleCount} gives, so this stays small. */
    private static final Map<Integer, ComplexArray> ROOTS = new ConcurrentHashMap<>();

    private Fourier() {}

    /** The least power of two that is at least n. */
    public static int powerOfTwo(int n) {
        return n <= 1 ? 1 : Integer.highestOneBit(n - 1) << 1;
    }

    /** X_l = sum of x_i exp(-2 pi j i l / n), in place, for a length n that is a power of two. */
    public static void forward(ComplexArray data) {
        transform(data.re, data.im);
    }

    /** The same with the opposite sign, and with no factor 1 / n. */
    public static void backward(ComplexArray data) {
        // Swapping the parts conjugates, and multiplies by j, both on the way in and on the way out.
        transform(data.im, data.re);
    }

    private static void transform(double[] re, double[] im) {
        FastFourierTransformer.transformInPlace(
                new double[][] {re, im}, DftNormalization.STANDARD, TransformType.FORWARD);
    }

    /** The least count that is at least n and that {@link #sample} does quickly: 4, 5, 6 or 7 times a power of two. */
    public static int sampleCount(int n) {
        int unit = Math.max(1, Integer.highestOneBit(n) / 4);
        return Math.max(4, (n + unit - 1) / unit * unit);
    }

    /** The sum of f_n exp(j n phi), for n from -N to N, at {@code count} angles spaced evenly from zero. */
    public static ComplexArray sample(ComplexArray harmonics, int count) {
        int length = Integer.lowestOneBit(count);
        int combs = count / length;
        int order = harmonics.length() / 2;
        ComplexArray roots = roots(count);
        ComplexArray comb = new ComplexArray(length);
        ComplexArray samples = new ComplexArray(count);
        for (int first = 0; first < combs; first++) {
            comb.clear();
            int root = Math.floorMod(-order * first, count);
            for (int n = -order; n <= order; n++) {
                int at = n + order;
                comb.addProduct(n & (length - 1), harmonics.re[at], harmonics.im[at], roots.re[root], roots.im[root]);
                root += root + first < count ? first : first - count;
            }
            backward(comb);
            for (int i = 0; i < length; i++) {
                samples.set(first + combs * i, comb.re[i], comb.im[i]);
            }
        }
        return samples;
    }

    /** exp(2 pi j i / count) for each i; shared, and not to be changed. */
    public static ComplexArray roots(int count) {
        ComplexArray known = ROOTS.get(count);
        return known != null ? known : ROOTS.computeIfAbsent(count, Fourier::turns);
    }

    /** The same in a new array, for any count. */
    static ComplexArray turns(int count) {
        ComplexArray roots = new ComplexArray(count);
        for (int i = 0; i < count; i++) {
            roots.set(i, Math.cos(2 * Math.PI * i / count), Math.sin(2 * Math.PI * i / count));
        }
        return roots;
    }
}
