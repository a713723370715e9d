package org.example.consumer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Complex;
import org.cylscatter.api.ComplexVector3;
import org.cylscatter.api.Execution;
import org.cylscatter.api.FieldQuery;
import org.cylscatter.api.Illumination;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.PlaneWave;
import org.cylscatter.api.Points;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.Problem;
import org.cylscatter.api.ScattererModels;
import org.cylscatter.api.Solution;
import org.cylscatter.api.Vector3;
import org.cylscatter.api.Wave;
import org.junit.jupiter.api.Test;

/** The models, called directly. */
class ModelsTest {
    private static final Vector3 EAST = new Vector3(1, 0, 0);
    private static final Illumination FROM_WEST = PlaneWave.of(EAST, Polarization.V);

    private static Solution solve(String model, Problem problem, Illumination source) {
        return ScattererModels.named(model).prepare(problem).solve(source);
    }

    private static double echoDbsm(Solution solution) {
        double amplitude = solution.farField(Points.of(EAST.times(-1)), Execution.defaults())
                .electric(0)
                .norm();
        return 10 * Math.log10(4 * Math.PI * amplitude * amplitude);
    }

    @Test
    void aThickMastHasItsOpticalCrossSection() {
        for (String model : List.of("sliced", "uniform", "po")) {
            assertEquals(
                    Mast.BROADSIDE_DBSM, echoDbsm(solve(model, Mast.alone(), FROM_WEST)), Mast.TOLERANCE_DB, model);
        }
    }

    @Test
    void twoEchoesInPhaseHaveFourTimesThePower() {
        Problem pair = Problem.of(List.of(Mast.at("A", 0, -100), Mast.at("B", 0, 100)), Mast.FREQUENCY)
                .withCoupling(false);
        assertEquals(
                Mast.BROADSIDE_DBSM + 10 * Math.log10(4),
                echoDbsm(solve("sliced", pair, FROM_WEST)),
                Mast.TOLERANCE_DB);
    }

    @Test
    void anEndlessMastReflectsAsAConvexMirror() {
        // Rays spread from a focus half a radius behind the surface.
        double distance = 100;
        double focus = Mast.RADIUS / 2;
        Points point = Points.of(new Vector3(-Mast.RADIUS - distance, 0, Mast.HEIGHT / 2));
        double field = solve("infinite", Mast.alone(), FROM_WEST)
                .fields(point, FieldQuery.SCATTERED)
                .electric(0)
                .norm();
        assertEquals(10 * Math.log10(focus / (focus + distance)), 20 * Math.log10(field), Mast.TOLERANCE_DB);
    }

    @Test
    void aSourceOfOurOwnWithTenVoltsAMetreGivesTwentyDecibelsMore() {
        Illumination own = (point, frequency) -> List.of(Wave.of(
                EAST, ComplexVector3.of(Vector3.UP, Complex.polar(10, -2 * Math.PI * point.x() / Mast.WAVELENGTH))));
        assertEquals(Mast.BROADSIDE_DBSM + 20, echoDbsm(solve("sliced", Mast.alone(), own)), Mast.TOLERANCE_DB);
    }

    @Test
    void overlappingMastsAreRefusedWithTheirCode() {
        Problem overlap = Problem.of(List.of(Mast.at("A", 0, 0), Mast.at("B", Mast.RADIUS, 0)), Mast.FREQUENCY);
        InvalidInputException refusal =
                assertThrows(InvalidInputException.class, () -> solve("sliced", overlap, FROM_WEST));
        assertEquals(Codes.OVERLAP, refusal.findings().get(0).code());
    }
}
