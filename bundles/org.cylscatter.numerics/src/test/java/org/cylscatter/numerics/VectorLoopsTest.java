package org.cylscatter.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The vector loops must agree with the plain ones to the last bit. */
class VectorLoopsTest {
    private static final int POINTS = 24;

    @ParameterizedTest
    @CsvSource({"1, 8", "3, 29", "4, 16", "7, 29", "14, 53"})
    void matrixProducts(int m, int n) {
        assertSameBits((loops, samples) -> {
            ComplexArray c = samples.array(m * 60);
            MatrixView toeplitz = new MatrixView(samples.array(40), 20, -1, 1);
            MatrixView b = MatrixView.rows(samples.array(13 * 60), 1, 60);
            loops.multiplyAdd(m, n, 13, toeplitz, b, MatrixView.rows(c, 0, 60));
            return new ComplexArray[] {c};
        });
    }

    @Test
    void elementProductsDotsAndPhasors() {
        assertSameBits((loops, samples) -> {
            ComplexArray[] results = {samples.array(40), new ComplexArray(Kernels.LANES), new ComplexArray(40)};
            loops.addProducts(samples.array(50), 5, samples.array(42), 2, results[0], 3, 40);
            loops.dot(samples.array(40), samples.array(40), 40, results[1]);
            loops.phasors(Arrays.stream(samples.array(40).re).map(x -> 100 * x).toArray(), results[2], 40);
            return results;
        });
    }

    @Test
    void besselSeries() {
        assertSameBits((loops, samples) -> {
            Bearings bearings = Bearings.allocate(POINTS);
            for (int i = 0; i < POINTS; i++) {
                bearings.x()[i] = 0.04 * i * Math.cos(i);
                bearings.y()[i] = 0.04 * i * Math.sin(i);
                bearings.nearness()[i] = 1e-4 * i;
            }
            ComplexArray[] sums = ComplexArray.several(2, POINTS);
            loops.sumSeries(new BesselSeries(9, 19, samples.array(31), samples.array(51)), bearings, POINTS, sums);
            return sums;
        });
    }

    @Test
    void sourceRings() {
        assertSameBits((loops, samples) -> {
            SourceRing ring =
                    new SourceRing(3, new ComplexArray[] {samples.array(40), samples.array(40), samples.array(40)});
            Offsets offsets = new Offsets(samples.array(POINTS).re, samples.array(POINTS).re, samples.array(POINTS).re);
            ComplexArray[] fields = ComplexArray.several(6, POINTS);
            loops.sumSources(ring, offsets, POINTS, fields);
            return fields;
        });
    }

    @ParameterizedTest
    @CsvSource({"1, 8", "1, 40", "4, 24", "7, 32", "14, 72"})
    void singleMatrixProducts(int m, int n) {
        assertSameSingles((loops, samples) -> {
            SingleBuffer c = samples.singles(m * 80);
            ComplexBuffer.View toeplitz = new ComplexBuffer.View(samples.singles(40), 20, -1, 1);
            loops.multiplyAdd(m, n, 13, toeplitz, samples.singles(13 * 80).rows(1, 80), c.rows(0, 80));
            return new float[][] {c.re, c.im};
        });
    }

    @Test
    void singleProductsDotsAndButterflies() {
        assertSameSingles((loops, samples) -> {
            SingleBuffer sum = samples.singles(100);
            SingleBuffer partial = new SingleBuffer(Kernels.LANES);
            loops.addProducts(sum, 3, samples.singles(50), 5, samples.singles(50), 1, 40);
            loops.butterfly(sum, 2, 24, 16, samples.singles(5), 1);
            loops.dot(sum, samples.singles(100), 8, 96, partial);
            return new float[][] {sum.re, sum.im, partial.re, partial.im};
        });
    }

    @ParameterizedTest
    @CsvSource({"true", "false"})
    void ringSeries(boolean near) {
        assertSameSingles((loops, samples) -> {
            Bearings bearings = Bearings.allocate(POINTS);
            for (int i = 0; i < POINTS; i++) {
                bearings.x()[i] = Math.sin(0.1 * (i + 1)) * Math.cos(i + 1);
                bearings.y()[i] = Math.sin(0.1 * (i + 1)) * Math.sin(i + 1);
                bearings.z()[i] = Math.cos(0.1 * (i + 1));
                bearings.nearness()[i] = 1e-4 * i;
            }
            RingSeries series = new RingSeries(9, 19, samples.array(51), 1, 0.1, samples.array(51));
            RingSums sums = new RingSums(POINTS);
            sums.load(series, bearings, POINTS);
            loops.sumRing(series, near, sums, POINTS);
            return new float[][] {sums.sums, sums.cos, sums.sin, sums.sine};
        });
    }

    private static void assertSameSingles(BiFunction<SingleLoops, Samples, float[][]> work) {
        float[][] plain = work.apply(new PlainSingles(), new Samples());
        float[][] vector = work.apply(new VectorSingles(), new Samples());
        for (int i = 0; i < plain.length; i++) {
            assertTrue(Math.abs(plain[i][0]) > 0);
            assertArrayEquals(plain[i], vector[i]);
        }
    }

    private static void assertSameBits(BiFunction<Loops, Samples, ComplexArray[]> work) {
        ComplexArray[] plain = work.apply(new PlainLoops(), new Samples());
        ComplexArray[] vector = work.apply(new VectorLoops(), new Samples());
        for (int i = 0; i < plain.length; i++) {
            assertTrue(plain[i].norm() > 0);
            assertArrayEquals(plain[i].re, vector[i].re);
            assertArrayEquals(plain[i].im, vector[i].im);
        }
    }
}
