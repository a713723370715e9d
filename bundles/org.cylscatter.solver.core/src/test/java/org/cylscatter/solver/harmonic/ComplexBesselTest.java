package org.cylscatter.solver.harmonic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.cylscatter.api.Complex;
import org.cylscatter.numerics.ComplexArray;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComplexBesselTest {
    /** J_{n+1} H_n - J_n H_{n+1} = -2j / πx (DLMF 10.5.4); the two come from unrelated formulas. */
    @ParameterizedTest
    @CsvSource({"0.001, -0.0005", "0.3, 0", "0, -0.4", "2.404825557695773, 0", "5, -5", "0, -40", "130, -1", "900, 0"})
    void theWronskianHolds(double re, double im) {
        Complex x = new Complex(re, im);
        ComplexArray j = new ComplexArray(31);
        ComplexBessel.firstKind(x, j);
        Complex[] h = ComplexBessel.hankel(x, 30);
        Complex expected = new Complex(0, -2 / Math.PI).dividedBy(x);
        for (int n = 0; n < 30; n++) {
            Complex wronskian = new Complex(j.re[n + 1], j.im[n + 1])
                    .times(h[n])
                    .minus(new Complex(j.re[n], j.im[n]).times(h[n + 1]));
            assertEquals(0, wronskian.minus(expected).abs() / expected.abs(), 1e-9, "order " + n);
        }
    }
}
