package org.cylscatter.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The table against the sums written out. */
class CircleTableTest {
    private static final int LENGTH = 8;

    @ParameterizedTest
    @CsvSource({
        "7, SINGLE, 3e-6",
        "12, SINGLE, 3e-6",
        "73, SINGLE, 3e-6",
        "146, SINGLE, 3e-7",
        "30, DOUBLE, 1e-4",
        "210, DOUBLE, 1e-11"
    })
    void bothWaysKeepTheStatedError(int order, Precision precision, double share) {
        int size = 2 * order + 1;
        Samples samples = new Samples();
        double[] factors = samples.array(size).re;
        CircleTable table = new CircleTable(factors, share, precision);
        assertTrue(table.error(0) < share + 100 * precision.rounding());
        ComplexArray harmonics = samples.array(size * LENGTH);
        ComplexBuffer packed = precision.allocate(size * LENGTH);
        packed.pack(1, harmonics, 0, 0, size * LENGTH);
        ComplexBuffer rows = precision.allocate(table.rows() * LENGTH);
        table.fill(packed, LENGTH, rows);
        for (double[] angle : new double[][] {
            {0, 0}, {-0.001, 0.3 / order}, {2.5, -1.0 / order}, {7.7, 0}, {1, 2.0 / order}, {4.01, 0.6 / order}
        }) {
            int first = table.firstRow(angle[0], angle[1]);
            int count = table.lastRow(angle[0], angle[1]) - first + 1;
            ComplexArray weights = new ComplexArray(count);
            ComplexArray gap = new ComplexArray(1);
            ComplexBuffer arrived = precision.allocate(rows.length());
            for (int i = 0, at = table.place(first) * LENGTH + 3; i < count; i++, at += LENGTH) {
                table.weigh(angle[0], angle[1], first + i, weights, i);
                gap.addProduct(0, weights.re[i], weights.im[i], rows.re(at), rows.im(at));
                arrived.set(at, weights.re[i], weights.im[i]);
            }
            ComplexBuffer back = precision.allocate(size * LENGTH);
            table.drain(arrived, LENGTH, back, precision.allocate(rows.length()));
            double allowed = table.error(angle[1]);
            for (int m = -order, at = 3; m <= order; m++, at += LENGTH) {
                double length = factors[order + m] * Math.exp(-m * angle[1]);
                double re = length * Math.cos(m * angle[0]);
                double im = length * Math.sin(m * angle[0]);
                gap.addProduct(0, -re, -im, harmonics.re[at], harmonics.im[at]);
                assertEquals(0, Math.hypot(back.re(at) - re, back.im(at) - im), allowed * Math.abs(factors[order + m]));
            }
            assertEquals(0, gap.norm(), allowed * Math.sqrt(2.0 * size));
        }
    }
}
