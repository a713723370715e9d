package org.cylscatter.solver;

import static org.cylscatter.solver.Scenes.assertAlike;
import static org.cylscatter.solver.Scenes.codes;
import static org.cylscatter.solver.Scenes.refusal;
import static org.cylscatter.solver.Scenes.scattered;
import static org.cylscatter.solver.Scenes.solve;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cylscatter.api.Antenna;
import org.cylscatter.api.AntennaPattern;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Complex;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Dipole;
import org.cylscatter.api.FieldQuery;
import org.cylscatter.api.Fields;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Ground;
import org.cylscatter.api.Illumination;
import org.cylscatter.api.Leg;
import org.cylscatter.api.LegRequest;
import org.cylscatter.api.Makeup;
import org.cylscatter.api.Material;
import org.cylscatter.api.PlaneWave;
import org.cylscatter.api.Points;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Propagation;
import org.cylscatter.api.RadiusProfile;
import org.cylscatter.api.Ray;
import org.cylscatter.api.ScattererModels;
import org.cylscatter.api.Solution;
import org.cylscatter.api.Terrain;
import org.cylscatter.api.Vector3;
import org.cylscatter.api.Wire;
import org.cylscatter.api.WireFrame;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A host's propagation on both legs. The flat model, which has its own routes and references, is the judge. */
class PropagationTest {
    private static final double FREQUENCY = 113e6;
    private static final Ground SOIL = Ground.dielectric(15, 0.005);
    private static final Vector3 MAST = new Vector3(-1500, 100, 12);

    private static final List<Vector3> DISTANT = List.of(
            new Vector3(9000, -400, 300),
            new Vector3(-3000, 6000, 40),
            new Vector3(4000, 500, 30),
            new Vector3(-20_000, -9000, 900));
    private static final List<Vector3> STEEP = List.of(
            new Vector3(700, 300, 500), new Vector3(100, -60, 30), new Vector3(-200, 40, 2), new Vector3(20, 10, 900));

    private record Host(Function<LegRequest, Leg> answers, Optional<Terrain> terrain) implements Propagation {
        Host(Function<LegRequest, Leg> answers) {
            this(answers, Optional.empty());
        }

        @Override
        public String description() {
            return "host's earth";
        }

        @Override
        public Leg leg(LegRequest request, Runnable poll) {
            return answers.apply(request);
        }
    }

    private record Land(DoubleUnaryOperator byEast) implements Terrain {
        @Override
        public OptionalDouble findHeight(double x, double y) {
            return OptionalDouble.of(byEast.applyAsDouble(x));
        }

        @Override
        public double spacing() {
            return 10;
        }
    }

    private static final Host BY_RAYS = new Host(request -> Propagation.flat().leg(request, () -> {}));
    private static final Host BY_COLUMN =
            new Host(request -> Leg.ofPatternedFactors(request, 5, BY_RAYS.leg(request, () -> {})::factor));

    private static Cylinder tower(String id, double x, double y, double z) {
        return Cylinder.upright(id, new Vector3(x, y, z), RadiusProfile.tapered(80, 2.2, 1.4));
    }

    private static Problem farm(Ground ground) {
        Cylinder blade = Cylinder.upright("blade", new Vector3(-5, 2, 80), RadiusProfile.straight(45, 1))
                .withAxis(new Vector3(-0.3, 0.8, 0.5))
                .withStructure("A");
        return Problem.of(List.of(tower("A", 0, 0, 0), tower("B", 250, -15, 0), blade), FREQUENCY)
                .withGround(ground);
    }

    private static Illumination source(String kind) {
        AntennaPattern beam = AntennaPattern.ofCutsDegrees(
                new double[] {-180, -6, 0, 6, 180}, new double[] {-20, -20, 12, -20, -20},
                new double[] {-90, -8, 2, 12, 90}, new double[] {-20, -20, 12, -20, -20});
        return switch (kind) {
            case "loop" -> Dipole.horizontalLoop(MAST);
            case "slanted" -> Dipole.electric(MAST, new Vector3(0.2, 1, 1));
            default -> Antenna.of(MAST, 10, Polarization.V, beam).withHeadingDegrees(91);
        };
    }

    private static void assertEachAlike(
            Solution expected, Solution actual, List<Vector3> points, FieldQuery query, double tolerance) {
        Fields want = expected.fields(Points.of(points), query.withMagnetic());
        Fields got = actual.fields(Points.of(points), query.withMagnetic());
        for (int i = 0; i < points.size(); i++) {
            assertEquals(
                    0,
                    got.electric(i).minus(want.electric(i)).norm()
                            / want.electric(i).norm(),
                    tolerance,
                    "E at " + points.get(i));
            assertEquals(
                    0,
                    got.magnetic(i).minus(want.magnetic(i)).norm()
                            / want.magnetic(i).norm(),
                    tolerance,
                    "H at " + points.get(i));
        }
    }

    @ParameterizedTest
    @CsvSource({"loop, sliced", "slanted, sliced", "beam, sliced", "slanted, po"})
    void raysOverFlatGroundGiveTheFlatModelAtEveryAngle(String kind, String model) {
        for (Ground ground : List.of(Ground.NONE, Ground.PERFECT_CONDUCTOR)) {
            Solution flat = solve(model, farm(ground), source(kind));
            Solution carried = solve(model, farm(ground).withPropagation(BY_RAYS), source(kind));
            assertEachAlike(flat, carried, DISTANT, FieldQuery.SCATTERED, 3e-3);
            assertEachAlike(flat, carried, STEEP, FieldQuery.SCATTERED, 3e-3);
            assertEachAlike(flat, carried, List.of(MAST.plus(new Vector3(1, 2, 1))), FieldQuery.INCIDENT, 1e-9);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.02, false", "0.2, true"})
    void aGuyThatEndsOffTheTerrainIsWarnedOf(double slope, boolean warned) {
        Vector3 top = new Vector3(0, 0, 20);
        Cylinder guyed = Cylinder.upright("M", Vector3.ZERO, RadiusProfile.straight(20, 0.02))
                .withWires(WireFrame.of(
                        List.of(new Wire(Vector3.ZERO, top, 0.02), new Wire(top, new Vector3(15, 0, 0), 0.004))));
        Host hill = new Host(BY_RAYS.answers(), Optional.of(new Land(x -> slope * x)));
        Problem problem = farm(SOIL).withCylinders(List.of(guyed)).withPropagation(hill);
        assertEquals(
                warned,
                Scenes.codes(ScattererModels.named("sliced").prepare(problem).warnings())
                        .contains(Codes.ABOVE_GROUND));
    }

    @Test
    void magneticCurrentsAreCarriedAsElectricOnesAre() {
        Makeup hollow = Makeup.solid(Material.CONCRETE).withWall(0.3);
        Problem problem =
                farm(SOIL).withCylinders(List.of(tower("A", 0, 0, 0).withMakeup(hollow), tower("B", 250, -15, 0)));
        Solution flat = solve("sliced", problem, source("slanted"));
        assertEachAlike(
                flat,
                solve("sliced", problem.withPropagation(BY_COLUMN), source("slanted")),
                DISTANT,
                FieldQuery.SCATTERED,
                0.02);
    }

    @ParameterizedTest
    @ValueSource(strings = {"loop", "slanted", "beam"})
    void aFieldUpAColumnGivesTheFlatModelOverSoil(String kind) {
        Problem towers = farm(SOIL).withCylinders(farm(SOIL).cylinders().subList(0, 2));
        Solution flat = solve("sliced", towers, source(kind));
        Solution carried = solve("sliced", towers.withPropagation(BY_COLUMN), source(kind));
        assertEachAlike(flat, carried, DISTANT, FieldQuery.SCATTERED, 0.02);
        assertEachAlike(flat, carried, STEEP.subList(0, 2), FieldQuery.SCATTERED, 0.02);
        assertEachAlike(flat, carried, DISTANT, FieldQuery.INCIDENT, 0.02);
    }

    @ParameterizedTest
    @ValueSource(strings = {"loop", "beam"})
    void aBladeTakesTheFieldOfItsTowersColumn(String kind) {
        Problem problem = farm(Ground.PERFECT_CONDUCTOR);
        Solution flat = solve("sliced", problem, source(kind));
        Solution carried = solve("sliced", problem.withPropagation(BY_COLUMN), source(kind));
        assertEachAlike(flat, carried, DISTANT, FieldQuery.SCATTERED, 0.03);
    }

    @ParameterizedTest
    @ValueSource(strings = {"loop", "beam"})
    void aLowReceiverHasTheRightVerticalFieldAndIsWarnedOfTheRest(String kind) {
        Problem towers = farm(SOIL).withCylinders(farm(SOIL).cylinders().subList(0, 2));
        Points points = Points.of(new Vector3(4000, 500, 4), DISTANT.get(0));
        FieldQuery query = FieldQuery.SCATTERED.withMagnetic();
        Fields flat = solve("sliced", towers, source(kind)).fields(points, query);
        Fields carried =
                solve("sliced", towers.withPropagation(BY_COLUMN), source(kind)).fields(points, query);
        Function<Fields, Complex> vertical =
                fields -> ("loop".equals(kind) ? fields.magnetic(0) : fields.electric(0)).z();
        assertEquals(
                0,
                vertical.apply(carried)
                        .dividedBy(vertical.apply(flat))
                        .minus(Complex.ONE)
                        .abs(),
                0.01);
        assertTrue(carried.isFlagged(0, Codes.ALONG_PATH));
        assertFalse(carried.isFlagged(1, Codes.ALONG_PATH));
    }

    @Test
    void aShadowOnTheWayBackLeavesTheEchoOfWhatStandsAboveIt() {
        double edge = 47.3;
        Cylinder lower = Cylinder.upright("lower", Vector3.ZERO, RadiusProfile.straight(edge, 2));
        Cylinder upper = Cylinder.upright("upper", new Vector3(0, 0, edge), RadiusProfile.straight(80 - edge, 2));
        Fields above = solve("sliced", Problem.of(List.of(lower, upper), FREQUENCY), source("slanted"))
                .fieldsByStructure(Points.of(DISTANT), FieldQuery.SCATTERED, Scenes.ANY)
                .get("upper");
        Host hill = new Host(request -> Leg.ofRays(
                request, z -> z < edge && !request.end().equals(MAST) ? List.of() : List.of(request.straightRay(z))));
        Problem whole = Problem.of(List.of(lower.withProfile(RadiusProfile.straight(80, 2))), FREQUENCY);
        assertAlike(
                Scenes.electric(above),
                scattered(solve("sliced", whole.withPropagation(hill), source("slanted")), DISTANT),
                5e-3);
    }

    /** Two rays over a conducting plane that rises towards the east. */
    private static Host slope(double rise) {
        Vector3 normal = new Vector3(-rise, 0, 1).unit();
        return new Host(
                request -> Leg.ofRays(request, z -> {
                    Vector3 point = request.column().at(z);
                    Vector3 down =
                            point.minus(normal.times(2 * point.dot(normal))).minus(request.end());
                    return List.of(
                            request.straightRay(z),
                            Ray.reflected(down, down.minus(normal.times(2 * down.dot(normal))), down.norm())
                                    .times(Complex.ONE, Complex.ONE.times(-1)));
                }),
                Optional.of(new Land(x -> rise * x)));
    }

    /**
     * Shearing a site along z is a symmetry of waves at small angles, and these towers stand in each other's shadow.
     */
    @ParameterizedTest
    @ValueSource(doubles = {0.04, -0.04})
    void towersOnASlopeCoupleAsOnTheLevel(double rise) {
        DoubleFunction<Problem> row = each -> Problem.of(
                        IntStream.range(0, 3)
                                .mapToObj(i -> Cylinder.upright(
                                        "T" + i,
                                        new Vector3(300 * i, 0, each * 300 * i),
                                        RadiusProfile.straight(30, 3)))
                                .toList(),
                        FREQUENCY)
                .withGround(Ground.PERFECT_CONDUCTOR);
        ToDoubleBiFunction<Problem, Double> echo = (problem, each) -> scattered(
                        solve("sliced", problem, Dipole.electric(new Vector3(-2000, 0, 10 - 2000 * each), Vector3.UP)),
                        List.of(new Vector3(4000, 0, 20 + 4000 * each)))
                .get(0)
                .norm();
        double level = echo.applyAsDouble(row.apply(0), 0.0);
        assertTrue(echo.applyAsDouble(row.apply(0).withCoupling(false), 0.0) > 1.15 * level);
        assertEquals(1, echo.applyAsDouble(row.apply(rise).withPropagation(slope(rise)), rise) / level, 0.005);
    }

    @Test
    void aLegsWarningReachesThePointsThatItLeadsTo() {
        Finding doubt = Finding.warning(Codes.STEEP_TERRAIN, "A cliff.");
        Host host = new Host(request -> {
            Leg leg = BY_RAYS.leg(request, () -> {});
            boolean toB = request.column().x() == 250;
            return toB && (request.end().equals(MAST) || request.end().equals(DISTANT.get(1)))
                    ? leg.withWarning(doubt)
                    : leg;
        });
        Solution solution = solve("sliced", farm(SOIL).withPropagation(host), source("loop"));
        assertTrue(solution.diagnostics()
                .warnings()
                .contains(Finding.warning(Codes.STEEP_TERRAIN, "On the way to 'B': A cliff.")
                        .about(List.of("B"))));
        Fields fields = solution.fields(Points.of(DISTANT), FieldQuery.TOTAL);
        assertTrue(fields.warnings().contains(doubt.about(List.of("B"))));
        assertEquals(
                List.of(false, true, false, false),
                IntStream.range(0, 4)
                        .mapToObj(i -> fields.isFlagged(i, Codes.STEEP_TERRAIN))
                        .toList());
    }

    @Test
    void aPatternThatAHostDoesNotKnowIsAppliedAlongTheStraightLineWithAWarning() {
        Host host = new Host(request -> Leg.ofFactors(request, 5, (polarization, z) -> Complex.ONE));
        Problem problem = Problem.of(List.of(tower("A", 0, 0, 0)), FREQUENCY);
        Solution carried = solve("sliced", problem.withPropagation(host), source("beam"));
        assertAlike(scattered(solve("sliced", problem, source("beam")), DISTANT), scattered(carried, DISTANT), 0.01);
        assertTrue(codes(carried.diagnostics().warnings()).contains(Codes.STRAIGHT_PATTERN));
        assertFalse(codes(solve("sliced", problem.withPropagation(host), source("loop"))
                        .diagnostics()
                        .warnings())
                .contains(Codes.STRAIGHT_PATTERN));
    }

    @Test
    void theTerrainCutsBodiesHidesPointsAndBlocksPairs() {
        Host ridge = new Host(
                request -> Leg.ofRays(request, z -> List.of(request.straightRay(z))),
                Optional.of(new Land(x -> Math.abs(x - 125) < 50 ? 60 : x > 200 ? 20 : 0)));
        Solution solution = solve("sliced", farm(SOIL).withPropagation(ridge), source("loop"));
        Map<String, List<String>> subjects = solution.diagnostics().warnings().stream()
                .collect(Collectors.toMap(Finding::code, Finding::subjects, (first, second) -> first));
        assertEquals(List.of("B"), subjects.get(Codes.CUT_BY_GROUND));
        assertEquals(List.of("A", "B"), subjects.get(Codes.BLOCKED_COUPLING));
        Fields fields = solution.fields(Points.of(new Vector3(125, 0, 59), new Vector3(125, 0, 60)), FieldQuery.TOTAL);
        assertEquals(List.of(false, true), List.of(fields.hasValue(0), fields.hasValue(1)));
        assertEquals(
                List.of(Codes.INVALID_VALUE),
                refusal(() -> solve(
                        "sliced", farm(SOIL).withPropagation(ridge), Dipole.horizontalLoop(new Vector3(900, 0, 12)))));
    }

    @Test
    void whatHasNoRangeIsRefused() {
        Problem problem = farm(SOIL).withPropagation(BY_RAYS);
        assertEquals(
                List.of(Codes.UNSUPPORTED),
                refusal(() -> solve("sliced", problem, PlaneWave.of(new Vector3(1, 0, -0.1), Polarization.H))));
        assertEquals(List.of(Codes.UNSUPPORTED), refusal(() -> solve("sliced", problem, source("loop"))
                .farField(Points.of(Vector3.UP), Scenes.ANY)));
    }
}
