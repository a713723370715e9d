package org.cylscatter.solver.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.cylscatter.api.Complex;
import org.cylscatter.api.Problem;
import org.cylscatter.solver.harmonic.ComplexBessel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpectralContourTest {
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
