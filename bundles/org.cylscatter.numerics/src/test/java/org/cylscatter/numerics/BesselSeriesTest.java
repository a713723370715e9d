package org.cylscatter.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BesselSeriesTest {
    private static final int POINTS = 201;

    /** With every f_n = 1 the sum is exp(j X sin θ cos φ) (DLMF 10.12.3), from the axis to the level. */
    @ParameterizedTest
    @ValueSource(doubles = {30, 2000, 2001, 5030, 12_000})
    void sumsToAPlaneWaveInEveryDirection(double radius) {
        int order = (int) (radius + 9 * Math.cbrt(radius));
        ComplexArray ones = new ComplexArray(2 * order + 1);
        Arrays.fill(ones.re, 1);
        Bearings bearings = Bearings.allocate(POINTS);
        for (int i = 0; i < POINTS; i++) {
            double sine = Math.sin(Math.PI / 2 * i / (POINTS - 1));
            bearings.x()[i] = sine * Math.cos(i);
            bearings.y()[i] = sine * Math.sin(i);
        }
        ComplexArray[] sums = ComplexArray.several(1, Kernels.padded(POINTS));
        new BesselSeries(radius, order, ones).evaluate(bearings, POINTS, sums);
        for (int i = 0; i < POINTS; i++) {
            assertEquals(Math.cos(radius * bearings.x()[i]), sums[0].re[i], 1e-8, "point " + i);
            assertEquals(Math.sin(radius * bearings.x()[i]), sums[0].im[i], 1e-8, "point " + i);
        }
    }
}
