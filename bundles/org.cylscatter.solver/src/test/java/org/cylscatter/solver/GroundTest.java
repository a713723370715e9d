package org.cylscatter.solver;

import static org.cylscatter.solver.Scenes.assertAlike;
import static org.cylscatter.solver.Scenes.codes;
import static org.cylscatter.solver.Scenes.direction;
import static org.cylscatter.solver.Scenes.electric;
import static org.cylscatter.solver.Scenes.problem;
import static org.cylscatter.solver.Scenes.refusal;
import static org.cylscatter.solver.Scenes.scattered;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Complex;
import org.cylscatter.api.ComplexVector3;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Dipole;
import org.cylscatter.api.FieldQuery;
import org.cylscatter.api.Fields;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.Ground;
import org.cylscatter.api.Illumination;
import org.cylscatter.api.PlaneWave;
import org.cylscatter.api.Points;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.Problem;
import org.cylscatter.api.RadiusProfile;
import org.cylscatter.api.Solution;
import org.cylscatter.api.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ground of the model sliced, against images, Fresnel's formulas, reciprocity and NEC-2. */
class GroundTest {
    private static final Ground SOIL = Ground.dielectric(15, 0.05);
    private static final Vector3 ANTENNA = new Vector3(-200, 10, 4);
    private static final Vector3 ACROSS = new Vector3(0, 1, 0);
    private static final double TOLERANCE = Problem.DEFAULT_TOLERANCE;

    /** Each tower's x, y, height, and radii at foot and top. */
    private static final double[][] TOWERS = {{0, 0, 12, 0.6, 0.4}, {14, 1, 18, 0.5, 0.5}, {5, -11, 9, 0.3, 0.2}};

    private static final List<Vector3> POINTS = IntStream.range(0, 24)
            .mapToObj(i -> direction(2.4 * i, 0.01 + 0.006 * i).times(i % 2 == 0 ? 60 : 900))
            .toList();

    /** Where the ends give most of the field. */
    private static final List<Vector3> STEEP = IntStream.range(0, 24)
            .mapToObj(i -> direction(2.4 * i, 0.3 + 0.03 * i).times(900))
            .toList();

    private static Problem farm(Ground ground) {
        List<Cylinder> towers = new ArrayList<>();
        for (double[] t : TOWERS) {
            Vector3 foot = new Vector3(t[0], t[1], ground.level());
            towers.add(Cylinder.upright("T" + towers.size(), foot, RadiusProfile.tapered(t[2], t[3], t[4])));
        }
        return Problem.of(towers, Scenes.FREQUENCY).withGround(ground);
    }

    private static Problem doubledFarm() {
        List<Cylinder> towers = new ArrayList<>();
        for (double[] t : TOWERS) {
            RadiusProfile both = RadiusProfile.of(new double[] {0, t[2], 2 * t[2]}, new double[] {t[4], t[3], t[4]});
            towers.add(Cylinder.upright("T" + towers.size(), new Vector3(t[0], t[1], -t[2]), both));
        }
        return Problem.of(towers, Scenes.FREQUENCY);
    }

    private static Solution solve(Problem problem, Illumination source) {
        return Scenes.solve("sliced", problem, source);
    }

    static Stream<Illumination> sources() {
        return Stream.of(
                PlaneWave.of(direction(0.1, -0.08), Polarization.V),
                PlaneWave.of(direction(0.1, -0.08), Polarization.H),
                Dipole.electric(ANTENNA, Vector3.UP),
                Dipole.electric(ANTENNA, ACROSS),
                Dipole.horizontalLoop(ANTENNA));
    }

    private static ComplexVector3 mirrored(ComplexVector3 field) {
        return new ComplexVector3(field.x().times(-1), field.y().times(-1), field.z());
    }

    @ParameterizedTest
    @MethodSource("sources")
    void conductorEqualsTheBodiesJoinedToTheirImages(Illumination source) {
        FieldQuery query = FieldQuery.SCATTERED.withMagnetic();
        Solution free = solve(doubledFarm(), source);
        Fields above = free.fields(Points.of(POINTS), query);
        List<Vector3> images =
                POINTS.stream().map(p -> new Vector3(p.x(), p.y(), -p.z())).toList();
        Fields below = free.fields(Points.of(images), query);
        Fields actual = solve(farm(Ground.PERFECT_CONDUCTOR), source).fields(Points.of(POINTS), query);
        List<ComplexVector3> e = new ArrayList<>();
        List<ComplexVector3> h = new ArrayList<>();
        for (int i = 0; i < POINTS.size(); i++) {
            e.add(above.electric(i).plus(mirrored(below.electric(i))));
            h.add(above.magnetic(i).minus(mirrored(below.magnetic(i))));
        }
        assertAlike(e, electric(actual), 2 * TOLERANCE);
        assertAlike(h, IntStream.range(0, h.size()).mapToObj(actual::magnetic).toList(), 2 * TOLERANCE);
    }

    @ParameterizedTest
    @MethodSource("sources")
    void tangentialFieldVanishesOnAConductor(Illumination source) {
        List<Vector3> surface =
                POINTS.stream().map(p -> new Vector3(p.x(), p.y(), 0)).toList();
        Fields fields = solve(farm(Ground.PERFECT_CONDUCTOR), source)
                .fields(Points.of(surface), FieldQuery.TOTAL.withMagnetic());
        for (int i = 0; i < fields.size(); i++) {
            double scale = FreeSpace.IMPEDANCE * fields.magnetic(i).norm();
            assertEquals(0, fields.electric(i).cross(Vector3.UP).norm() / scale, 1e-9);
        }
    }

    @ParameterizedTest
    @MethodSource("sources")
    void soilTendsToTheConductorAndToFreeSpace(Illumination source) {
        assertAlike(
                scattered(solve(farm(Ground.PERFECT_CONDUCTOR), source), POINTS),
                scattered(solve(farm(Ground.dielectric(15, 1e12)), source), POINTS),
                2 * TOLERANCE);
        assertAlike(
                scattered(solve(farm(Ground.NONE), source), POINTS),
                scattered(solve(farm(Ground.dielectric(1 + 1e-10, 0)), source), POINTS),
                2 * TOLERANCE);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void soilHasTheSameLimitsWhereTheEndsDominate(int towers) {
        Function<Ground, List<ComplexVector3>> field = ground -> scattered(
                solve(
                        farm(ground).withCylinders(farm(ground).cylinders().subList(0, towers)),
                        Dipole.electric(ANTENNA, new Vector3(0, 1, 1))),
                STEEP);
        assertAlike(field.apply(Ground.PERFECT_CONDUCTOR), field.apply(Ground.dielectric(15, 1e12)), 2 * TOLERANCE);
        assertAlike(field.apply(Ground.NONE), field.apply(Ground.dielectric(1 + 1e-10, 0)), 2 * TOLERANCE);
    }

    /** At Brewster's angle Γ_V = 0 and Γ_H = (1 - ε) / (1 + ε). */
    @ParameterizedTest
    @CsvSource({"V, 1", "H, 0.4"})
    void reflectsAtBrewstersAngleAsFresnelSays(Polarization polarization, double factor) {
        Vector3 travel = direction(0.7, -Math.atan(0.5));
        Fields fields = solve(farm(Ground.dielectric(4, 0)), PlaneWave.of(travel, polarization))
                .fields(Points.of(new Vector3(30, 40, 0)), FieldQuery.INCIDENT);
        Complex amplitude = Complex.polar(factor, -Scenes.K * travel.dot(new Vector3(30, 40, 0)));
        assertAlike(List.of(ComplexVector3.of(polarization.unitVector(travel), amplitude)), electric(fields), 1e-12);
    }

    @ParameterizedTest
    @EnumSource(Polarization.class)
    void isReciprocalAtLowElevationWithAndWithoutSoil(Polarization polarization) {
        Vector3 axis = polarization == Polarization.V ? Vector3.UP : ACROSS;
        for (Ground ground : List.of(Ground.NONE, SOIL)) {
            for (Vector3 other : List.of(new Vector3(500, 60, 12), new Vector3(-400, 200, 30))) {
                Complex forth = received(ground, ANTENNA, other, axis);
                Complex back = received(ground, other, ANTENNA, axis);
                assertEquals(0, forth.minus(back).abs() / forth.abs(), 0.01, ground + " to " + other);
            }
        }
    }

    private static Complex received(Ground ground, Vector3 from, Vector3 to, Vector3 axis) {
        return scattered(solve(farm(ground), Dipole.electric(from, axis)), List.of(to))
                .get(0)
                .dot(axis);
    }

    @Test
    void theFarFieldOverARaisedGroundIsTheLimitOfTheField() {
        Solution solution = solve(farm(SOIL.atLevel(2.3)), Dipole.electric(ANTENNA, new Vector3(0, 1, 1)));
        List<Vector3> directions = IntStream.range(1, 20)
                .mapToObj(i -> Scenes.direction(i, 0.01 * i))
                .toList();
        // A whole number of wavelengths, so that exp(-jkr) is one.
        double distance = 1e7;
        List<Vector3> points = directions.stream().map(d -> d.times(distance)).toList();
        Scenes.assertAlike(
                Scenes.scattered(solution, points).stream()
                        .map(e -> e.times(distance))
                        .toList(),
                Scenes.electric(solution.farField(Points.of(directions), Scenes.ANY)),
                2e-3);
    }

    @Test
    void raisingTheGroundWithAllOnItChangesNothing() {
        Vector3 lift = new Vector3(0, 0, 123.4);
        Vector3 slant = new Vector3(0, 1, 1);
        assertAlike(
                scattered(solve(farm(SOIL), Dipole.electric(ANTENNA, slant)), POINTS),
                scattered(
                        solve(farm(SOIL.atLevel(lift.z())), Dipole.electric(ANTENNA.plus(lift), slant)),
                        POINTS.stream().map(lift::plus).toList()),
                1e-8);
    }

    @Test
    void pointsAndDirectionsUnderTheGroundHaveNoValue() {
        Solution solution = solve(farm(SOIL.atLevel(2)), Dipole.horizontalLoop(ANTENNA));
        Points points = Points.of(new Vector3(90, 0, 1.99), new Vector3(90, 0, 2));
        Points directions = Points.of(direction(0, -0.01), direction(0, 0.01));
        for (Fields fields :
                List.of(solution.fields(points, FieldQuery.TOTAL), solution.farField(directions, Scenes.ANY))) {
            assertFalse(fields.hasValue(0));
            assertTrue(fields.isFlagged(0, Codes.BELOW_GROUND));
            assertTrue(fields.hasValue(1));
        }
    }

    @Test
    void sourcesUnderTheGroundAreRefused() {
        for (Illumination source : List.of(
                Dipole.horizontalLoop(new Vector3(-200, 0, 1.99)), PlaneWave.of(direction(0, 0.01), Polarization.V))) {
            assertEquals(List.of(Codes.INVALID_VALUE), refusal(() -> solve(farm(SOIL.atLevel(2)), source)));
        }
    }

    private static Solution mastFrom(double foot) {
        Cylinder mast = Cylinder.upright("M", new Vector3(0, 0, foot), RadiusProfile.straight(15 - foot, 0.4));
        return solve(problem(mast).withGround(SOIL), Dipole.horizontalLoop(ANTENNA));
    }

    @Test
    void buriedPartsAreCutAndHangingFeetAreAnnounced() {
        assertAlike(scattered(mastFrom(0), POINTS), scattered(mastFrom(-4), POINTS), 1e-9);
        assertEquals(List.of(), codes(mastFrom(0).diagnostics().warnings()));
        assertEquals(
                List.of(Codes.CUT_BY_GROUND), codes(mastFrom(-4).diagnostics().warnings()));
        assertEquals(
                List.of(Codes.ABOVE_GROUND), codes(mastFrom(1).diagnostics().warnings()));
    }

    /** The shortest wire resonates with its image, and so has the widest limit. */
    @ParameterizedTest
    @CsvSource({
        "none, 5.25, 0.01",
        "none, 5.5, 0.005",
        "none, 20.25, 0.005",
        "conductor, 5.25, 0.01",
        "conductor, 5.5, 0.005",
        "conductor, 20.25, 0.005",
        "sommerfeld, 5.25, 0.01",
        "sommerfeld, 5.5, 0.005",
        "sommerfeld, 20.25, 0.005"
    })
    void thinMastAgreesWithNec(String ground, String length, double limit) throws IOException {
        List<double[]> rows;
        try (InputStream in = getClass().getResourceAsStream("/ground/nec-masts.txt")) {
            rows = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split(" "))
                    .filter(words -> words[0].equals(ground) && words[2].equals(length))
                    .map(words -> Arrays.stream(words)
                            .skip(1)
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toList();
        }
        double[] first = rows.get(0);
        Cylinder mast = Cylinder.upright("M", new Vector3(0, 0, first[0]), RadiusProfile.straight(first[1], 0.002));
        Ground under =
                ground.equals("none") ? Ground.NONE : ground.equals("conductor") ? Ground.PERFECT_CONDUCTOR : SOIL;
        Solution solution = solve(
                problem(mast).withGround(under), PlaneWave.of(direction(0, -Math.toRadians(first[2])), Polarization.V));
        List<ComplexVector3> expected = rows.stream()
                .map(r ->
                        new ComplexVector3(new Complex(r[6], r[7]), new Complex(r[8], r[9]), new Complex(r[10], r[11])))
                .toList();
        List<Vector3> points =
                rows.stream().map(r -> new Vector3(r[3], r[4], r[5])).toList();
        assertAlike(expected, scattered(solution, points), limit);
    }
}
