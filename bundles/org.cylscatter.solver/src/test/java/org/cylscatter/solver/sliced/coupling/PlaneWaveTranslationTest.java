package org.cylscatter.solver.sliced.coupling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.cylscatter.api.Complex;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.solver.harmonic.Orders;
import org.cylscatter.solver.harmonic.Translation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlaneWaveTranslationTest {
    @ParameterizedTest
    @CsvSource({
        "100, 5, 1e-3",
        "1066, 5, 1e-3",
        "1066, 5, 1e-8",
        "26400, 125, 1e-3",
        "8000, 125, 1e-5",
        "4e5, 125, 1e-3"
    })
    void aFewWavesGiveGrafsTerms(double distance, double radius, double tolerance) {
        int order = Orders.forSize(radius, tolerance);
        int rank = PlaneWaveTranslation.rank(distance, 2 * radius, order, order, tolerance);
        assertTrue(rank > 0 && rank < order);
        int span = (int) (2 * radius);
        int size = 2 * span + 1;
        List<PlaneWaveTranslation.Wave> waves = PlaneWaveTranslation.waves(0.6 * distance, -0.8 * distance, rank);
        ComplexArray exact = new Translation(0.6 * distance, -0.8 * distance, span).terms();
        for (int i = 0; i < size; i++) {
            ComplexArray gap = new ComplexArray(1);
            gap.set(0, -exact.re[i], -exact.im[i]);
            for (PlaneWaveTranslation.Wave wave : waves) {
                Complex power = Complex.polar(
                        Math.exp((span - i) * wave.angle().im()),
                        (i - span) * wave.angle().re());
                gap.addProduct(0, wave.weight().re(), wave.weight().im(), power.re(), power.im());
            }
            // The error counts by the strength of the wave that a body of this radius sends so far.
            assertEquals(0, gap.norm() * Math.min(radius, Math.sqrt(distance)), tolerance);
        }
    }
}
