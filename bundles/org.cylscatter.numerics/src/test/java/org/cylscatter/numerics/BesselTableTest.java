package org.cylscatter.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

class BesselTableTest {
    @ParameterizedTest(name = "x = {0}, order {1}")
    @CsvFileSource(resources = "bessel.csv")
    void matchesFiftyDigitValues(double x, int n, int e, double j, double y, double dj, double dy) {
        for (int highest : new int[] {n, n + 37}) {
            BesselTable table = new BesselTable(x, highest);
            int shift = table.exponent(n) - e;
            double modulus = Math.hypot(Math.scalb(j, -2 * e), y);
            double slope = Math.hypot(Math.scalb(dj, -2 * e), dy);
            assertEquals(y, Math.scalb(table.y(n), shift), 1e-12 * modulus);
            assertEquals(dy, Math.scalb(table.dy(n), shift), 1e-12 * slope);
            // Where J decays it is far below the modulus, and zero would pass for it.
            assertEquals(j, Math.scalb(table.j(n), -shift), 1e-12 * (n > x ? Math.abs(j) : modulus));
            assertEquals(dj, Math.scalb(table.dj(n), -shift), 1e-12 * (n > x ? Math.abs(dj) : slope));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-15, 1e-6, 0.3, 19.9, 500, 2000, 12_000, 1e7})
    void everyOrderKeepsTheWronskian(double x) {
        BesselTable table = new BesselTable(x, 24_800);
        for (int n = 0; n <= 24_800; n++) {
            assertEquals(1, (table.j(n) * table.dy(n) - table.dj(n) * table.y(n)) * Math.PI * x / 2, 1e-12);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY})
    void refusesArgumentsOutOfRange(double x) {
        assertThrows(IllegalArgumentException.class, () -> new BesselTable(x, 3));
    }
}
