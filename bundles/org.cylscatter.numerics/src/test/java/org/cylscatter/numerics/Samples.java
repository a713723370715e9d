package org.cylscatter.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Random;

/** Seeded test data. */
final class Samples {
    private final Random random = new Random(7);

    ComplexArray array(int length) {
        ComplexArray array = new ComplexArray(length);
        for (int i = 0; i < length; i++) {
            array.set(i, random.nextGaussian(), random.nextGaussian());
        }
        return array;
    }

    SingleBuffer singles(int length) {
        SingleBuffer buffer = new SingleBuffer(length);
        buffer.pack(1, array(length), 0, 0, length);
        return buffer;
    }

    /** The product of a square matrix and a vector, written out. */
    static ComplexArray product(ComplexArray matrix, ComplexArray x) {
        int n = x.length();
        ComplexArray y = new ComplexArray(n);
        for (int i = 0; i < n * n; i++) {
            y.addProduct(i / n, matrix.re[i], matrix.im[i], x.re[i % n], x.im[i % n]);
        }
        return y;
    }

    static void assertClose(ComplexArray expected, ComplexArray actual, double tolerance) {
        assertArrayEquals(expected.re, actual.re, tolerance);
        assertArrayEquals(expected.im, actual.im, tolerance);
    }
}
