package org.cylscatter.earth.internal.march;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.cylscatter.api.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FftTest {
    private static Row noise(int size) {
        Random random = new Random(size);
        Row row = new Row(size);
        row.re = random.doubles(size, -1, 1).toArray();
        row.im = random.doubles(size, -1, 1).toArray();
        return row;
    }

    @ParameterizedTest
    @ValueSource(ints = {32, 40, 48, 64, 80, 96, 160, 192, 1536, 2560})
    void bothKindsOfPassesGiveTheSumAndAgreeToTheLastBit(int size) {
        assertEquals(size, Fft.sizeFor(size - 7));
        Row given = noise(size);
        Row plain = noise(size);
        Row vector = noise(size);
        Fft.of(size).transform(new PlainPasses(), plain, new Row(size));
        Fft.of(size).transform(new VectorPasses(), vector, new Row(size));
        for (int n = 0; n < size; n += 1 + 2 * (size / 256)) {
            Complex sum = Complex.ZERO;
            for (int m = 0; m < size; m++) {
                Complex root = Complex.polar(1, -2 * Math.PI * (m * n % size) / size);
                sum = sum.plus(new Complex(given.re[m], given.im[m]).times(root));
            }
            assertEquals(0, sum.minus(new Complex(plain.re[n], plain.im[n])).abs(), 1e-12);
        }
        assertArrayEquals(plain.re, vector.re);
        assertArrayEquals(plain.im, vector.im);
    }
}
