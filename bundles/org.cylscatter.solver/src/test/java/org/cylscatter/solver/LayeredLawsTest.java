package org.cylscatter.solver;

import static org.cylscatter.solver.Scenes.ANY;
import static org.cylscatter.solver.Scenes.K;
import static org.cylscatter.solver.Scenes.direction;
import static org.cylscatter.solver.Scenes.scattered;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.ComplexVector3;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Dipole;
import org.cylscatter.api.FieldQuery;
import org.cylscatter.api.Fields;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.Ground;
import org.cylscatter.api.Makeup;
import org.cylscatter.api.Material;
import org.cylscatter.api.PlaneWave;
import org.cylscatter.api.Points;
import org.cylscatter.api.PreparedScene;
import org.cylscatter.api.Problem;
import org.cylscatter.api.RadiusProfile;
import org.cylscatter.api.ScattererModels;
import org.cylscatter.api.Solution;
import org.cylscatter.api.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Energy balance and reciprocity, on seeded groups of solid, hollow, cored and metal bodies. */
class LayeredLawsTest {
    private static final double LENGTH = 40;

    static LongStream seeds() {
        return LongStream.range(0, 6);
    }

    /** Three bodies round the origin, of which the last is metal for odd seeds. */
    private static Problem group(Random random, long seed, double conductivity, double spread) {
        List<Cylinder> cylinders = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            double radius = random.nextDouble(0.15, 0.7);
            Makeup makeup = Makeup.solid(Material.of(random.nextDouble(1.5, 7), conductivity));
            makeup = random.nextBoolean() ? makeup.withWall(radius * random.nextDouble(0.05, 0.4)) : makeup;
            makeup = random.nextBoolean() ? makeup.withCore(radius * random.nextDouble(0.02, 0.5)) : makeup;
            Vector3 foot = direction(2.1 * i + random.nextDouble(0.4), 0).times(spread);
            Cylinder metal = Cylinder.upright("C" + i, foot, RadiusProfile.straight(LENGTH, radius));
            cylinders.add(i == 2 && seed % 2 == 1 ? metal : metal.withMakeup(makeup));
        }
        return Problem.of(cylinders, Scenes.FREQUENCY);
    }

    /** The power that leaves a circle round endless bodies, over that which the wave sends through a wavelength. */
    private static double outflow(Problem problem, PlaneWave wave) {
        int count = 200;
        double radius = 3;
        List<Vector3> normals = IntStream.range(0, count)
                .mapToObj(i -> direction(2 * Math.PI * i / count, 0))
                .toList();
        Fields fields = Scenes.solve("infinite", problem.withTolerance(1e-6), wave)
                .fields(
                        Points.of(normals.stream()
                                .map(normal -> normal.times(radius))
                                .toList()),
                        FieldQuery.TOTAL.withMagnetic());
        double sum = 0;
        for (int i = 0; i < count; i++) {
            Vector3 around = Vector3.UP.cross(normals.get(i));
            sum += fields.electric(i)
                            .dot(around)
                            .times(fields.magnetic(i).z().conjugate())
                            .re()
                    - fields.electric(i)
                            .z()
                            .times(fields.magnetic(i).dot(around).conjugate())
                            .re();
        }
        return sum * FreeSpace.IMPEDANCE * 2 * Math.PI * radius / count;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void endlessBodiesKeepThePowerUnlessTheyAreLossy(long seed) {
        PlaneWave wave = Scenes.mixed(direction(seed, 0.22 * seed));
        assertEquals(0, outflow(group(new Random(seed), seed, 0, 1.2), wave), 1e-7);
        assertTrue(outflow(group(new Random(seed), seed, 0.01, 1.2), wave) < -0.01);
    }

    /** The optical theorem: what the forward field takes from the wave is what all directions get. */
    @ParameterizedTest
    @MethodSource("seeds")
    void losslessFiniteBodiesScatterWhatTheyTake(long seed) {
        Vector3 travel = direction(seed, 0.06 * seed);
        PlaneWave wave = Scenes.mixed(travel);
        Solution solution = Scenes.solve("sliced", group(new Random(seed), seed, 0, 1.5), wave);
        int bearings = 40;
        int rings = 240;
        List<Vector3> directions = IntStream.range(0, bearings * rings)
                .mapToObj(i -> direction(2 * Math.PI * i / bearings, Math.asin((2.0 * (i / bearings) + 1) / rings - 1)))
                .toList();
        double sent = Scenes.electric(solution.farField(Points.of(directions), ANY)).stream()
                        .mapToDouble(field -> field.norm() * field.norm())
                        .sum()
                * 4
                * Math.PI
                / directions.size();
        ComplexVector3 forward = solution.farField(Points.of(travel), ANY).electric(0);
        ComplexVector3 incident =
                wave.wavesAt(Vector3.ZERO, Scenes.FREQUENCY).get(0).electric();
        double overlap = forward.x().times(incident.x().conjugate()).im()
                + forward.y().times(incident.y().conjugate()).im()
                + forward.z().times(incident.z().conjugate()).im();
        assertEquals(1, sent / (-4 * Math.PI / K * overlap), 0.03);
    }

    /** Each dipole is in the beam of the other, which meets the bodies from above or below, so that the modes mix. */
    @ParameterizedTest
    @MethodSource("seeds")
    void twoDipolesSwapRoles(long seed) {
        Random random = new Random(seed);
        Ground ground = List.of(Ground.NONE, Ground.PERFECT_CONDUCTOR, Ground.dielectric(15, 0.05))
                .get((int) seed / 2);
        PreparedScene scene = ScattererModels.named("sliced")
                .prepare(group(random, seed, 0.005, 2).withGround(ground));
        Vector3 middle = Vector3.UP.times(LENGTH / 2);
        Vector3 low = middle.plus(
                direction(random.nextDouble(6.28), seed < 2 ? -0.2 : 0.2).times(3000));
        Vector3 high = middle.plus(direction(random.nextDouble(6.28), 0.2).times(4500));
        List<Vector3> axes = List.of(Vector3.UP, direction(random.nextDouble(6.28), 0));
        double worst = 0;
        double strongest = 0;
        for (Vector3 first : axes) {
            ComplexVector3 forth = scattered(scene.solve(Dipole.electric(low, first)), List.of(high))
                    .get(0);
            for (Vector3 second : axes) {
                ComplexVector3 back = scattered(scene.solve(Dipole.electric(high, second)), List.of(low))
                        .get(0);
                worst = Math.max(worst, forth.dot(second).minus(back.dot(first)).abs());
                strongest = Math.max(strongest, forth.dot(second).abs());
            }
        }
        assertEquals(0, worst / strongest, 0.03);
    }

    /** From nearby the same swap misses by a fifth. */
    @Test
    void aNearSourceIsWarnedOf() {
        Problem problem = group(new Random(0), 0, 0.005, 2);
        for (double distance : new double[] {80, 3000}) {
            Dipole source =
                    Dipole.electric(direction(1, -0.2).times(distance).plus(Vector3.UP.times(LENGTH / 2)), Vector3.UP);
            List<String> codes = Scenes.codes(
                    Scenes.solve("sliced", problem, source).diagnostics().warnings());
            assertEquals(distance < 100, codes.contains(Codes.ROUGH_ILLUMINATION), codes.toString());
        }
    }
}
