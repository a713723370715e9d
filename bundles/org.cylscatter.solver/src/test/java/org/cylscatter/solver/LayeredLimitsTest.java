package org.cylscatter.solver;

import static org.cylscatter.solver.Scenes.ANY;
import static org.cylscatter.solver.Scenes.assertAlike;
import static org.cylscatter.solver.Scenes.codes;
import static org.cylscatter.solver.Scenes.direction;
import static org.cylscatter.solver.Scenes.problem;
import static org.cylscatter.solver.Scenes.scattered;
import static org.cylscatter.solver.Scenes.solve;
import static org.cylscatter.solver.Scenes.tube;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Complex;
import org.cylscatter.api.ComplexVector3;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Dipole;
import org.cylscatter.api.FieldQuery;
import org.cylscatter.api.Fields;
import org.cylscatter.api.Ground;
import org.cylscatter.api.Makeup;
import org.cylscatter.api.Material;
import org.cylscatter.api.PlaneWave;
import org.cylscatter.api.Points;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.Problem;
import org.cylscatter.api.RadiusProfile;
import org.cylscatter.api.Solution;
import org.cylscatter.api.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Bodies that are not metal, in the limits where their field is known. */
class LayeredLimitsTest {
    private static final Makeup AIR = Makeup.solid(Material.of(1, 0));
    private static final Makeup SHELL =
            Makeup.solid(Material.GLASS_FIBRE).withWall(0.05).withCore(0.01);
    private static final PlaneWave WAVE = Scenes.mixed(direction(0.3, 0.35));
    private static final List<Vector3> ROUND =
            Scenes.sphere(Vector3.ZERO, 40, 41).subList(1, 40);

    private static List<Vector3> circle(double radius, double z) {
        return IntStream.range(0, 12)
                .mapToObj(i -> direction(0.5 * i, 0).times(radius).plus(Vector3.UP.times(z)))
                .toList();
    }

    @Test
    void airScattersNothingEvenWhereItTapers() {
        Cylinder cone = Cylinder.upright("A", Vector3.ZERO, RadiusProfile.tapered(12, 1, 0.3));
        for (ComplexVector3 field :
                scattered(solve("sliced", problem(cone.withMakeup(AIR.withWall(0.1))), WAVE), ROUND)) {
            assertEquals(0, field.norm(), 1e-10);
        }
    }

    @Test
    void aCoreInAirAndAGoodConductorAreMetal() {
        Cylinder other = tube("B", 3, 1, 0.5);
        List<Vector3> points = circle(6, 2);
        List<ComplexVector3> metal = scattered(solve("infinite", problem(tube("A", 0, 0, 0.4), other), WAVE), points);
        Cylinder cored = tube("A", 0, 0, 1.1).withMakeup(AIR.withWall(0.2).withCore(0.4));
        assertAlike(metal, scattered(solve("infinite", problem(cored, other), WAVE), points), 1e-4);
        Cylinder copper = tube("A", 0, 0, 0.4).withMakeup(Makeup.solid(Material.of(1, 6e7)));
        assertAlike(metal, scattered(solve("infinite", problem(copper, other), WAVE), points), 1e-4);
    }

    @Test
    void aThickLossyBodyEchoesAsItsTangentPlane() {
        double radius = 300;
        Makeup lossy = Makeup.solid(Material.of(5.24, 0.012));
        Complex permittivity = lossy.material().permittivityAt(Scenes.FREQUENCY);
        Complex index = Complex.polar(Math.sqrt(permittivity.abs()), permittivity.phase() / 2);
        double fresnel =
                index.minus(Complex.ONE).dividedBy(index.plus(Complex.ONE)).abs();
        for (Polarization polarization : Polarization.values()) {
            Solution solution = solve(
                    "infinite",
                    problem(tube("A", 0, 0, radius).withMakeup(lossy)),
                    PlaneWave.of(direction(0, 0), polarization));
            double echo = scattered(solution, List.of(new Vector3(-3 * radius, 0, 0)))
                    .get(0)
                    .norm();
            assertEquals(fresnel / Math.sqrt(5), echo, 1e-4);
        }
    }

    /** Halfway up long bodies the field is that of endless ones, in E and in H. The wave is steep, so the modes mix. */
    @Test
    void longCoupledBodiesAreEndless() {
        RadiusProfile tall = RadiusProfile.straight(300, 0.5);
        Problem problem = problem(
                Cylinder.upright("A", new Vector3(0, 0, -150), tall).withMakeup(SHELL),
                Cylinder.upright("B", new Vector3(2, 1, -150), tall).withMakeup(Makeup.solid(Material.CONCRETE)),
                Cylinder.upright("C", new Vector3(-1, 2, -150), tall));
        Points points = Points.of(circle(4, 0));
        Fields exact = solve("infinite", problem, WAVE).fields(points, FieldQuery.SCATTERED.withMagnetic());
        Fields found = solve("sliced", problem, WAVE).fields(points, FieldQuery.SCATTERED.withMagnetic());
        assertAlike(Scenes.electric(exact), Scenes.electric(found), 0.01);
        assertAlike(
                IntStream.range(0, points.size()).mapToObj(exact::magnetic).toList(),
                IntStream.range(0, points.size()).mapToObj(found::magnetic).toList(),
                0.01);
    }

    @Test
    void theSteelOfAHybridTowerKeepsItsEnds() {
        Cylinder steel = Cylinder.upright("steel", new Vector3(0, 0, 5), RadiusProfile.tapered(9, 0.7, 0.6));
        Cylinder base = Cylinder.upright("base", Vector3.ZERO, RadiusProfile.tapered(5, 1, 0.7))
                .withMakeup(AIR);
        assertAlike(
                scattered(solve("sliced", problem(steel), WAVE), ROUND),
                scattered(solve("sliced", problem(base, steel), WAVE), ROUND),
                3e-3);
        assertEquals(List.of(Codes.UNSUPPORTED), Scenes.refusal(() -> solve("infinite", problem(base, steel), WAVE)));
    }

    /** A third of a turn about the diagonal takes x to y, y to z and z to x. */
    @Test
    void aTiltedShellIsAnUprightOneTurned() {
        Cylinder blade = Cylinder.upright("A", Vector3.ZERO, RadiusProfile.tapered(14, 0.6, 0.1))
                .withMakeup(SHELL);
        Vector3 source = new Vector3(60, 20, 15);
        Vector3 axis = new Vector3(0.2, 0.7, 0.6);
        List<Vector3> turned = ROUND.stream().map(LayeredLimitsTest::turned).toList();
        Solution tilted = solve(
                "sliced", problem(blade.withAxis(new Vector3(1, 0, 0))), Dipole.electric(turned(source), turned(axis)));
        assertAlike(
                scattered(solve("sliced", problem(blade), Dipole.electric(source, axis)), ROUND).stream()
                        .map(field -> new ComplexVector3(field.z(), field.x(), field.y()))
                        .toList(),
                scattered(tilted, turned),
                1e-3);
    }

    private static Vector3 turned(Vector3 vector) {
        return new Vector3(vector.z(), vector.x(), vector.y());
    }

    @Test
    void aConductingGroundIsAMirror() {
        Cylinder shell = Cylinder.upright("A", Vector3.ZERO, RadiusProfile.straight(10, 0.5))
                .withMakeup(SHELL);
        Cylinder solid = shell.withId("B").withFoot(new Vector3(4, 1, 0)).withMakeup(Makeup.solid(Material.CONCRETE));
        Vector3 source = new Vector3(-50, 10, 12);
        List<Vector3> points = circle(30, 6);
        Problem whole = Problem.of(
                List.of(shell, solid).stream()
                        .map(half -> half.withFoot(half.foot().minus(Vector3.UP.times(10)))
                                .withProfile(RadiusProfile.straight(20, 0.5)))
                        .toList(),
                Scenes.FREQUENCY);
        List<ComplexVector3> direct =
                scattered(solve("sliced", whole, Dipole.electric(source, new Vector3(0, 1, 1))), points);
        List<ComplexVector3> image = scattered(
                solve("sliced", whole, Dipole.electric(new Vector3(-50, 10, -12), new Vector3(0, -1, 1))), points);
        assertAlike(
                IntStream.range(0, points.size())
                        .mapToObj(i -> direct.get(i).plus(image.get(i)))
                        .toList(),
                scattered(
                        solve(
                                "sliced",
                                problem(shell, solid).withGround(Ground.PERFECT_CONDUCTOR),
                                Dipole.electric(source, new Vector3(0, 1, 1))),
                        points),
                3e-3);
    }

    /** The waves inside a tapered body turn faster with its radius than those outside, and the slices must follow. */
    @ParameterizedTest
    @ValueSource(strings = {"glass-fibre", "wood", "ice"})
    void theSlicesResolveATaper(String name) {
        Makeup solid = Makeup.solid(Material.named(name));
        for (Makeup makeup : List.of(solid, solid.withWall(0.08))) {
            Problem problem = problem(Cylinder.upright("A", Vector3.ZERO, RadiusProfile.tapered(60, 2.5, 0.5))
                    .withMakeup(makeup));
            Points beam = Points.of(IntStream.range(0, 120)
                    .mapToObj(i -> direction(2.4 * i, 0.25 + 0.002 * i))
                    .toList());
            assertAlike(
                    Scenes.electric(
                            solve("sliced", problem.withTolerance(1e-7), WAVE).farField(beam, ANY)),
                    Scenes.electric(solve("sliced", problem, WAVE).farField(beam, ANY)),
                    5e-3);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"sliced", "infinite"})
    void aMaterialOutsideItsRangeIsWarnedOf(String model) {
        Cylinder tower = tube("A", 0, 0, 1);
        Problem named = problem(tower.withMakeup(Makeup.solid(Material.CONCRETE)));
        assertTrue(codes(solve(model, named, WAVE).diagnostics().warnings()).contains(Codes.MATERIAL_RANGE));
        Problem given = problem(tower.withMakeup(Makeup.solid(Material.CONCRETE.withConductivity(0.02))));
        for (Problem known : List.of(given, named.withFrequency(1e9))) {
            assertFalse(
                    codes(solve(model, known, WAVE).diagnostics().warnings()).contains(Codes.MATERIAL_RANGE));
        }
    }
}
