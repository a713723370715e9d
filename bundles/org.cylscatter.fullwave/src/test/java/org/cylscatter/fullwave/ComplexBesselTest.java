package org.cylscatter.fullwave;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.cylscatter.api.Complex;
import org.cylscatter.api.Problem;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.solver.exact.Fineness;
import org.cylscatter.solver.exact.SpectralContour;
import org.cylscatter.solver.harmonic.ComplexBessel;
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

    @ParameterizedTest
    @CsvSource({"0.5, 2, 100", "120, 480, 250", "1000, 4000, 430", "3000, 3010, 6"})
    void aContourGivesTheGreenFunctionOverItsWholeRange(double gap, double span, double height) {
        SpectralContour contour = new SpectralContour(gap, span, height, Fineness.of(Problem.DEFAULT_TOLERANCE));
        for (double rho : new double[] {gap, span}) {
            for (double rise : new double[] {0, height / 3, height}) {
                Complex sum = Complex.ZERO;
                for (int k = 0; k < contour.size(); k++) {
                    sum = sum.plus(ComplexBessel.hankel(contour.radial(k).times(rho), 1)[0]
                            .times(SpectralContour.cos(contour.axial(k).times(rise)))
                            .times(contour.weight(k)));
                }
                double r = Math.hypot(rho, rise);
                assertEquals(
                        0, sum.minus(Complex.polar(1 / (4 * Math.PI * r), -r)).abs() * 4 * Math.PI * rho, 5e-5);
            }
        }
    }
}
