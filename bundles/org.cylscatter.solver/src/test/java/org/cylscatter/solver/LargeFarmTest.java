package org.cylscatter.solver;

import static org.cylscatter.solver.Scenes.assertAlike;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cylscatter.api.Complex;
import org.cylscatter.api.ComplexVector3;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Dipole;
import org.cylscatter.api.Execution;
import org.cylscatter.api.FieldQuery;
import org.cylscatter.api.Ground;
import org.cylscatter.api.Makeup;
import org.cylscatter.api.Material;
import org.cylscatter.api.PlaneWave;
import org.cylscatter.api.Points;
import org.cylscatter.api.PreparedScene;
import org.cylscatter.api.Problem;
import org.cylscatter.api.RadiusProfile;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.api.ScattererModels;
import org.cylscatter.api.Solution;
import org.cylscatter.api.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** A farm with enough unknowns for single precision and tables over the azimuth, and enough bodies for groups. */
class LargeFarmTest {
    private static final Dipole SOURCE = Dipole.electric(new Vector3(-3000, 200, 60), new Vector3(0, 1, 1));

    private static final List<Vector3> POINTS = IntStream.range(0, 21)
            .mapToObj(i -> new Vector3(4000 * Math.cos(0.3 * i), 4000 * Math.sin(0.3 * i), 80 + 5 * i))
            .toList();

    /** Towers of two sizes. One is not metal, which mixes the modes, and one stands too close for plane waves. */
    private static Problem farm(double tolerance) {
        Random random = new Random(3);
        List<Cylinder> towers = new ArrayList<>();
        for (int i = 0; i < 17; i++) {
            Vector3 foot = new Vector3(i / 4 * 400 + random.nextDouble(20), i % 4 * 400 + random.nextDouble(20), 0);
            towers.add(Cylinder.upright(
                    "T" + i, foot, RadiusProfile.tapered(random.nextDouble(180, 200), 2.5 + i % 2, 2)));
        }
        towers.set(5, towers.get(5).withMakeup(Makeup.solid(Material.of(5, 0.05))));
        towers.add(Cylinder.upright(
                "Close", towers.get(0).foot().plus(new Vector3(12, 9, 0)), RadiusProfile.straight(90, 0.4)));
        return Problem.of(towers, Scenes.FREQUENCY)
                .withGround(Ground.PERFECT_CONDUCTOR)
                .withTolerance(tolerance);
    }

    private static List<ComplexVector3> field(Solution solution, List<Vector3> points, int threads) {
        return Scenes.electric(
                solution.fields(Points.of(points), FieldQuery.SCATTERED, Scenes.ANY.withParallelism(threads)));
    }

    @Test
    void itsNumbersHangOnNeitherTheThreadsNorTheOtherPoints() {
        ScattererModel model = ScattererModels.named("sliced");
        Execution one = Scenes.ANY.withParallelism(1);
        List<ComplexVector3> expected = field(model.prepare(farm(1e-2), one).solve(SOURCE, one), POINTS, 1);
        Execution many = Scenes.ANY.withParallelism(3);
        Solution shared = model.prepare(farm(1e-2), many).solve(SOURCE, many);
        assertTrue(shared.diagnostics().iterations() > 1);
        // Three threads share the bodies, and nine the points.
        assertEquals(expected, field(shared, POINTS, 3));
        assertEquals(expected, field(shared, POINTS, 9));
        assertEquals(expected.subList(4, 5), field(shared, POINTS.subList(4, 5), 3));
    }

    @Test
    void itIsLinearFarBeyondTheRangeOfSinglePrecision() {
        PreparedScene scene = ScattererModels.named("sliced").prepare(farm(1e-2));
        Vector3 direction = Scenes.direction(0.02, -0.01);
        List<ComplexVector3> unit =
                Scenes.scattered(scene.solve(PlaneWave.of(direction, Complex.ONE, Complex.ONE)), POINTS);
        for (double size : new double[] {1e-60, 1e60}) {
            Complex strength = new Complex(size, 0);
            List<ComplexVector3> scaled =
                    Scenes.scattered(scene.solve(PlaneWave.of(direction, strength, strength)), POINTS);
            assertAlike(
                    unit, scaled.stream().map(value -> value.times(1 / size)).toList(), 1e-5);
        }
    }

    /** Just under the finest tolerance of single precision, all is in double and the rings are summed the slow way. */
    @Test
    @EnabledIfSystemProperty(named = "thorough", matches = "true")
    void singlePrecisionKeepsItsFinestTolerance() {
        assertAlike(
                Scenes.scattered(Scenes.solve("sliced", farm(0.999e-4), SOURCE), POINTS),
                Scenes.scattered(Scenes.solve("sliced", farm(1e-4), SOURCE), POINTS),
                1e-4);
    }
}
