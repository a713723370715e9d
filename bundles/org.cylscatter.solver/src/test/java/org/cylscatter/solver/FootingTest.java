package org.cylscatter.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Ground;
import org.cylscatter.api.Problem;
import org.cylscatter.api.RadiusProfile;
import org.cylscatter.api.ScattererModels;
import org.cylscatter.api.Vector3;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which levels of the ground are warned of, under two towers of 100 m. */
class FootingTest {
    private static List<Finding> warnings(double first, double second, double level) {
        RadiusProfile profile = RadiusProfile.straight(100, 2);
        Problem problem = Scenes.problem(
                        Cylinder.upright("A", new Vector3(0, 0, first), profile),
                        Cylinder.upright("B", new Vector3(500, 0, second), profile))
                .withGround(Ground.PERFECT_CONDUCTOR.atLevel(level));
        return ScattererModels.named("sliced").prepare(problem).warnings();
    }

    @ParameterizedTest
    @CsvSource({"300, 300, 300", "300, 324, 300", "301, 310, 300", "300, 310, 304"})
    void smallStepsPassInSilence(double first, double second, double level) {
        assertEquals(List.of(), warnings(first, second, level));
    }

    @ParameterizedTest
    @CsvSource({
        "300, 310, 0, above-ground, A B, 'below every foot, by 300 m'",
        "310, 303, 300, above-ground, A B, 'below every foot, by 3 m'",
        "300, 326, 300, above-ground, B, not flat",
        "300, 302, 310, cut-by-ground, A B, above every foot",
        "300, 310, 306, cut-by-ground, A, to the lowest foot",
        "100, 300, 300, cut-by-ground, A, 100 m of the first"
    })
    void theMessageNamesTheCause(double first, double second, double level, String code, String names, String cause) {
        List<Finding> warnings = warnings(first, second, level);
        assertEquals(List.of(code), Scenes.codes(warnings));
        assertEquals(List.of(names.split(" ")), warnings.get(0).subjects());
        assertTrue(warnings.get(0).message().contains(cause), warnings.get(0).message());
    }
}
