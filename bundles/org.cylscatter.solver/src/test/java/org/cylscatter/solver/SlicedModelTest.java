package org.cylscatter.solver;

import static org.cylscatter.solver.Scenes.assertAlike;
import static org.cylscatter.solver.Scenes.direction;
import static org.cylscatter.solver.Scenes.mixed;
import static org.cylscatter.solver.Scenes.problem;
import static org.cylscatter.solver.Scenes.scattered;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Complex;
import org.cylscatter.api.ComplexVector3;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Dipole;
import org.cylscatter.api.Echo;
import org.cylscatter.api.FieldQuery;
import org.cylscatter.api.Fields;
import org.cylscatter.api.Finding;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.Ground;
import org.cylscatter.api.Illumination;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.PlaneWave;
import org.cylscatter.api.Points;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.PreparedScene;
import org.cylscatter.api.Problem;
import org.cylscatter.api.RadiusProfile;
import org.cylscatter.api.ScattererModels;
import org.cylscatter.api.Solution;
import org.cylscatter.api.Vector3;
import org.cylscatter.api.Wave;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SlicedModelTest {
    private static final Illumination BEACON = Dipole.electric(new Vector3(-300, 20, 3), new Vector3(0, 1, 1));

    private static Solution solve(Problem problem, Illumination source) {
        return Scenes.solve("sliced", problem, source);
    }

    private static Cylinder tower(String id, double x, double y, double height) {
        return Cylinder.upright(id, new Vector3(x, y, 0), RadiusProfile.tapered(height, 0.8, 0.45));
    }

    private static Problem farm() {
        return problem(tower("A", 0, 0, 34), tower("B", 90, 2, 25), tower("C", 30, 40, 41));
    }

    /** An orbit just above the towers. */
    private static List<Vector3> orbit(double radius) {
        return IntStream.range(0, 180)
                .mapToObj(i -> direction(i * Math.PI / 90, 0).times(radius).plus(new Vector3(0, 0, 45)))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"3, 0", "3, 0.3", "25, 0", "25, -0.3"})
    void longBodiesGiveTheTwoDimensionalFieldBack(double apart, double elevation) {
        Problem problem = problem(
                Cylinder.upright("A", new Vector3(0, 0, -2e4), RadiusProfile.straight(4e4, 1.3)),
                Cylinder.upright("B", new Vector3(apart, 0.5, -2.1e4), RadiusProfile.straight(4.3e4, 0.9)));
        List<Vector3> points = List.of(new Vector3(-2, 0, 3), new Vector3(apart + 4, 1, 0), new Vector3(2, -9, -7));
        PlaneWave wave = mixed(direction(0.1, elevation));
        List<ComplexVector3> exact = scattered(Scenes.solve("infinite", problem, wave), points);
        assertAlike(exact, withoutWallWaves(solve(problem, wave), wave, points), 2e-3);
        assertTrue(Scenes.error(exact, scattered(solve(problem.withCoupling(false), wave), points)) > 0.05);
    }

    /**
     * The waves that the ends send along the wall fade too slowly for any length to lose them. Each cancels between two
     * heights half a beat apart, while the field that follows the incident wave adds up.
     */
    private static List<ComplexVector3> withoutWallWaves(Solution solution, PlaneWave wave, List<Vector3> points) {
        double axial = wave.direction().z();
        double rising = 0.5 / (1 - axial);
        double falling = 0.5 / (1 + axial);
        return points.stream()
                .map(point -> Stream.of(0.0, rising, falling, rising + falling)
                        .map(lift -> scattered(solution, List.of(point.plus(Vector3.UP.times(lift))))
                                .get(0)
                                .times(Complex.polar(0.25, Scenes.K * axial * lift)))
                        .reduce(ComplexVector3.ZERO, ComplexVector3::plus))
                .toList();
    }

    @Test
    void oneSettingMakesEverythingConverge() {
        Problem problem = farm().withGround(Ground.dielectric(15, 0.05));
        List<Vector3> points = orbit(600);
        List<ComplexVector3> finest = scattered(solve(problem.withTolerance(1e-7), BEACON), points);
        int slices = 0;
        for (double tolerance : new double[] {1e-2, 1e-3, 1e-4, 1e-5}) {
            Solution solution = solve(problem.withTolerance(tolerance), BEACON);
            assertAlike(finest, scattered(solution, points), 3 * tolerance);
            assertTrue(solution.diagnostics().bodies().get(0).slices() > slices);
            slices = solution.diagnostics().bodies().get(0).slices();
        }
    }

    @ParameterizedTest
    @EnumSource(Polarization.class)
    void aTaperedTowerFlashesAsOpticsSaysAndThrowsNoStaircaseLobe(Polarization polarization) {
        double length = 900;
        double foot = 20;
        double top = 11;
        Problem problem = problem(Cylinder.upright("T", Vector3.ZERO, RadiusProfile.tapered(length, foot, top)));
        double slope = (foot - top) / length;
        Vector3 normal = direction(0, Math.atan(slope));
        double peak = solve(problem, PlaneWave.of(normal.times(-1), polarization))
                .farField(Points.of(normal), Scenes.ANY)
                .electric(0)
                .norm();
        double meanRoot = 2 * (Math.pow(foot, 1.5) - Math.pow(top, 1.5)) / (3 * slope);
        assertEquals(1, 4 * Math.PI * peak * peak / (Scenes.K * meanRoot * meanRoot), 0.01);

        // Off the beam only the two ends radiate, each as a length of 1 / (k times the offset).
        List<Vector3> cut = IntStream.range(0, 2000)
                .mapToObj(i -> direction(0, 0.06 + i * 2e-4))
                .toList();
        Fields far = solve(problem, PlaneWave.of(direction(Math.PI, 0), polarization))
                .farField(Points.of(cut), Scenes.ANY);
        for (int i = 0; i < cut.size(); i++) {
            double ends =
                    (Math.sqrt(foot) + Math.sqrt(top)) / (Scenes.K * (cut.get(i).z() - 2 * slope));
            assertTrue(far.electric(i).norm() / peak < 1.1 * ends / meanRoot, "lobe at " + cut.get(i));
        }
    }

    @Test
    void theFieldObeysFaradaysLawCloseByAndStraightAbove() {
        Solution solution = solve(farm().withTolerance(1e-6).withGround(Ground.PERFECT_CONDUCTOR), BEACON);
        for (Vector3 point : List.of(new Vector3(0, 0, 36), new Vector3(0, 0, 900), new Vector3(1.6, 0, 12))) {
            ComplexVector3 curl = ComplexVector3.ZERO;
            for (Vector3 axis : List.of(new Vector3(1, 0, 0), new Vector3(0, 1, 0), Vector3.UP)) {
                List<ComplexVector3> e =
                        scattered(solution, List.of(point.plus(axis.times(1e-3)), point.minus(axis.times(1e-3))));
                curl = curl.minus(e.get(0).minus(e.get(1)).times(500).cross(axis));
            }
            ComplexVector3 expected = solution.fields(Points.of(point), FieldQuery.SCATTERED.withMagnetic())
                    .magnetic(0)
                    .times(new Complex(0, -Scenes.K * FreeSpace.IMPEDANCE));
            assertAlike(List.of(expected), List.of(curl), 1e-3);
        }
    }

    @Test
    void aLargeTowerCastsADeepShadow() {
        Problem problem = problem(Cylinder.upright("T", Vector3.ZERO, RadiusProfile.tapered(900, 20, 11)));
        Fields total = solve(problem, PlaneWave.of(direction(0, 0), Polarization.V))
                .fields(Points.of(new Vector3(35, 0, 450), new Vector3(35, 60, 2000)), FieldQuery.TOTAL);
        assertTrue(total.electric(0).norm() < 0.03);
        assertEquals(1, total.electric(1).norm(), 0.01);
    }

    @Test
    void stationsAHairApartAreAStepAndCostNothing() {
        RadiusProfile hair = RadiusProfile.of(new double[] {0, 5, 10, 10.0004, 34}, new double[] {1, 1, 1, 0.8, 0.45});
        Solution measured = solve(problem(Cylinder.upright("T", Vector3.ZERO, hair), tower("B", 50, 0, 30)), BEACON);
        Solution stacked = solve(
                problem(
                        Cylinder.upright("pile", Vector3.ZERO, RadiusProfile.straight(10, 1)),
                        Cylinder.upright("tower", new Vector3(0, 0, 10), RadiusProfile.tapered(24, 0.8, 0.45)),
                        tower("B", 50, 0, 30)),
                BEACON);
        assertAlike(scattered(stacked, orbit(300)), scattered(measured, orbit(300)), 1e-4);
        assertEquals(
                stacked.diagnostics().bodies().get(0).slices(),
                measured.diagnostics().bodies().get(0).slices());
        assertEquals(
                List.of("pile", "tower", "B"),
                List.copyOf(stacked.fieldsByStructure(Points.of(orbit(300)), FieldQuery.SCATTERED, Scenes.ANY)
                        .keySet()));
    }

    @Test
    void raisingEverythingChangesNothing() {
        Vector3 up = new Vector3(0, 0, 317.3);
        Problem raised = farm().withCylinders(farm().cylinders().stream()
                .map(c -> Cylinder.upright(c.id(), c.foot().plus(up), c.profile()))
                .toList());
        Illumination source = (point, frequency) -> BEACON.wavesAt(point.minus(up), frequency);
        assertAlike(
                scattered(solve(farm(), BEACON), orbit(300)),
                scattered(
                        solve(raised, source), orbit(300).stream().map(up::plus).toList()),
                1e-8);
    }

    @Test
    void aPreparedSceneRemembersNothingThatShows() {
        PreparedScene scene = ScattererModels.named("sliced").prepare(farm());
        scene.solve(mixed(direction(1, -0.2)));
        scene.solve(Dipole.horizontalLoop(new Vector3(-310, 0, 3)));
        assertEquals(scattered(solve(farm(), BEACON), orbit(300)), scattered(scene.solve(BEACON), orbit(300)));
    }

    /** Ends and tapers answer a wave by its direction, so the tower is straight and the field fades at its ends. */
    @Test
    void aHostsFieldIsResolvedEvenIfItsDirectionsMislead() {
        PlaneWave down = PlaneWave.of(direction(0, -0.2), Polarization.V);
        PlaneWave upward = PlaneWave.of(direction(0, 0.2), Polarization.V);
        Illumination rays = (point, f) -> Stream.of(down, upward)
                .map(wave -> Wave.of(
                        wave.direction(),
                        wave.wavesAt(point, f).get(0).electric().times(Math.sin(Math.PI * point.z() / 34))))
                .toList();
        Illumination lumped = (point, f) -> List.of(Wave.of(
                down.direction(),
                rays.wavesAt(point, f).stream().map(Wave::electric).reduce(ComplexVector3.ZERO, ComplexVector3::plus)));
        Problem alone = problem(Cylinder.upright("A", Vector3.ZERO, RadiusProfile.straight(34, 0.6)));
        List<Vector3> points = Scenes.sphere(Vector3.ZERO, 500, 201);
        Solution solution = solve(alone, lumped);
        assertAlike(scattered(solve(alone, rays), points), scattered(solution, points), 2e-3);
        assertEquals(List.of(), solution.diagnostics().warnings());
    }

    @Test
    void aFieldThatCannotBeResolvedIsSaidToBeRough() {
        Illumination noise = (point, f) ->
                List.of(Wave.of(direction(0, 0), ComplexVector3.of(Vector3.UP, Complex.polar(1, 1e4 * point.z()))));
        Solution solution = solve(problem(tower("A", 0, 0, 34)), noise);
        assertEquals(
                List.of(Codes.ROUGH_ILLUMINATION),
                Scenes.codes(solution.diagnostics().warnings()));
    }

    @Test
    void anUnlitTowerIsStillLitByItsNeighbour() {
        Illumination onlyA = (point, f) -> point.x() == 0 ? BEACON.wavesAt(point, f) : List.of();
        Illumination others = (point, f) -> point.x() == 0 ? List.of() : BEACON.wavesAt(point, f);
        Solution first = solve(farm(), onlyA);
        List<ComplexVector3> a = scattered(first, orbit(300));
        List<ComplexVector3> b = scattered(solve(farm(), others), orbit(300));
        assertAlike(
                scattered(solve(farm(), BEACON), orbit(300)),
                IntStream.range(0, a.size())
                        .mapToObj(i -> a.get(i).plus(b.get(i)))
                        .toList(),
                2e-3);
        Fields ofB = first.fieldsByStructure(Points.of(orbit(300)), FieldQuery.SCATTERED, Scenes.ANY)
                .get("B");
        assertTrue(ofB.electric(0).norm() > 0.01 * a.get(0).norm());
    }

    @Test
    void anEchoFromAPointSourceTakesTheShortestPath() {
        Solution solution = solve(problem(tower("A", 0, 0, 34)), Dipole.horizontalLoop(new Vector3(-100, 0, 2)));
        Echo echo = solution.echoes(new Vector3(0, 300, 42), Scenes.ANY).get(0);
        assertEquals(12, echo.point().z(), 1e-9);
        assertEquals(Math.hypot(400, 40), echo.delay() * FreeSpace.LIGHT_SPEED, 1e-9);
    }

    @Test
    void aSourceOnATowersAxisIsRefused() {
        assertEquals(
                List.of(Codes.AXIAL_INCIDENCE),
                Scenes.refusal(() -> solve(farm(), Dipole.horizontalLoop(new Vector3(0.1, 0, 40)))));
    }

    @Test
    void aJobThatCannotFitIsRefusedWithItsSize() {
        List<Cylinder> towers = IntStream.range(0, 3000)
                .mapToObj(i -> Cylinder.upright(
                        "T" + i, new Vector3(i % 60 * 4e4, i / 60 * 4e4, 0), RadiusProfile.tapered(1.4e4, 300, 170)))
                .toList();
        Finding finding = assertThrows(
                        InvalidInputException.class, () -> solve(farm().withCylinders(towers), mixed(direction(0, 0))))
                .findings()
                .get(0);
        assertEquals(Codes.TOO_LARGE, finding.code());
        assertTrue(finding.message().matches(".* needs about [\\d,]+ MB.*"), finding.message());
    }
}
