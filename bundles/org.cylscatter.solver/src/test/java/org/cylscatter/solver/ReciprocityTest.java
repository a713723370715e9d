package org.cylscatter.solver;

import static org.cylscatter.solver.Scenes.direction;
import static org.cylscatter.solver.Scenes.scattered;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.cylscatter.api.Complex;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Dipole;
import org.cylscatter.api.Ground;
import org.cylscatter.api.PreparedScene;
import org.cylscatter.api.Problem;
import org.cylscatter.api.RadiusProfile;
import org.cylscatter.api.ScattererModels;
import org.cylscatter.api.Solution;
import org.cylscatter.api.Vector3;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** In the model sliced, two dipoles that swap roles get the same scattered signal. One is low, and one 20° up. */
class ReciprocityTest {
    private static final Vector3 LOW = new Vector3(-200, 10, 4);
    private static final Vector3 ACROSS = new Vector3(0, 1, 0);
    private static final Ground SOIL = Ground.dielectric(15, 0.05);
    private static final Cylinder TAPERED = Cylinder.upright("A", Vector3.ZERO, RadiusProfile.tapered(12, 0.6, 0.4));
    private static final Cylinder STRAIGHT =
            Cylinder.upright("B", new Vector3(14, 1, 0), RadiusProfile.straight(18, 0.5));
    private static final Cylinder THIN =
            Cylinder.upright("C", new Vector3(5, -11, 0), RadiusProfile.tapered(9, 0.3, 0.2));

    static Stream<Ground> grounds() {
        return Stream.of(Ground.NONE, Ground.PERFECT_CONDUCTOR, SOIL);
    }

    @ParameterizedTest
    @MethodSource("grounds")
    void aStraightTower(Ground ground) {
        assertReciprocal(Scenes.problem(STRAIGHT).withGround(ground), Vector3.UP, ACROSS);
    }

    @ParameterizedTest
    @MethodSource("grounds")
    void threeCoupledTowers(Ground ground) {
        assertReciprocal(Scenes.problem(TAPERED, STRAIGHT, THIN).withGround(ground), Vector3.UP, ACROSS);
    }

    @ParameterizedTest
    @MethodSource("grounds")
    void aTaperedTower(Ground ground) {
        assertReciprocal(Scenes.problem(TAPERED).withGround(ground), Vector3.UP, ACROSS);
    }

    private static void assertReciprocal(Problem problem, Vector3... axes) {
        PreparedScene scene = ScattererModels.named("sliced").prepare(problem);
        for (Vector3 axis : axes) {
            Solution fromLow = scene.solve(Dipole.electric(LOW, axis));
            for (double azimuth : new double[] {0.12, 2.68}) {
                Vector3 high = direction(azimuth, Math.toRadians(20)).times(500);
                Complex forth = scattered(fromLow, List.of(high)).get(0).dot(axis);
                Complex back = scattered(scene.solve(Dipole.electric(high, axis)), List.of(LOW))
                        .get(0)
                        .dot(axis);
                assertEquals(0, forth.minus(back).abs() / forth.abs(), 0.01, axis + " to " + high);
            }
        }
    }
}
