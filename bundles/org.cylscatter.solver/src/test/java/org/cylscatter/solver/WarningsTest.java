package org.cylscatter.solver;

import static org.cylscatter.solver.Scenes.codes;
import static org.cylscatter.solver.Scenes.direction;
import static org.cylscatter.solver.Scenes.problem;
import static org.cylscatter.solver.Scenes.solve;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Dipole;
import org.cylscatter.api.FieldQuery;
import org.cylscatter.api.Fields;
import org.cylscatter.api.Finding;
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

/** Each warning on both sides of its threshold. docs/limits.md has the errors that were measured there. */
class WarningsTest {
    private static final Ground SOIL = Ground.dielectric(15, 0.05);

    private static Problem mast(RadiusProfile profile) {
        return problem(Cylinder.upright("M", new Vector3(0, 0, 0), profile));
    }

    private static PlaneWave from(double degrees) {
        return PlaneWave.of(direction(0, -Math.toRadians(degrees)), Polarization.V);
    }

    private static List<String> warnings(String model, Problem problem, Illumination source) {
        return codes(solve(model, problem, source).diagnostics().warnings());
    }

    @ParameterizedTest
    @CsvSource({
        "4.9, 0.3, 0, short-body",
        "5.1, 0.3, 0,",
        "10.5, 0.002, 0, short-body",
        "20.5, 0.002, 0,",
        "10.5, 0.02, 0,",
        "6, 1, 0, stubby-body",
        "10, 1, 0,",
        "19, 4, 0, stubby-body",
        "21, 4, 0,",
        "10, 0.5, 30,",
        "10, 0.5, 40, steep-incidence",
        "10, 0.5, -40, steep-incidence",
        "15.5, 0.002, 40, steep-incidence",
        "20.5, 0.02, 40,",
        "20.5, 0.02, 50, steep-incidence",
        "30, 0.8, 55,",
        "30, 0.8, 62, steep-incidence",
        "30, 3, 30,",
        "30, 3, 40, steep-incidence"
    })
    void shapesAndAnglesAreJudged(double length, double radius, double degrees, String code) {
        Problem mast = mast(RadiusProfile.straight(length, radius));
        assertEquals(code == null ? List.of() : List.of(code), warnings("uniform", mast, from(degrees)));
        assertEquals(List.of(), warnings("sliced", mast, from(degrees)));
    }

    /** The comments give the error against the model fullwave, as a share of the peak. */
    @ParameterizedTest
    @CsvSource({
        "0.02, 0.002, 0.002, 9, short-body", // 7%
        "0.2, 0.002, 0.002, 9,", // 1.4%
        "0.45, 0.002, 0.002, 9, short-body", // 3.8%
        "0.65, 0.002, 0.002, 9,", // 0.9%
        "1.44, 0.002, 0.002, 9, short-body", // 4.3%
        "10.47, 0.002, 0.002, 9,", // 0.5%
        "0.34, 0.012, 0.012, 81, steep-incidence", // 13%
        "10.63, 0.716, 0.716, 81,", // 0.4%
        "11.97, 1.144, 0.827, 22,", // 0.9%
        "11.97, 1.144, 0.827, 86, steep-incidence" // 13%
    })
    void bodiesWithEndsAreJudgedByWhatIsLeft(double length, double foot, double top, double degrees, String code) {
        assertEquals(
                code == null ? List.of() : List.of(code),
                warnings("sliced", mast(RadiusProfile.tapered(length, foot, top)), from(degrees)));
    }

    @Test
    void aWireRingsWithItsImageButNotUnderAWaveAcrossIt() {
        Problem quarter = mast(RadiusProfile.straight(0.23, 0.002));
        Problem grounded = quarter.withGround(Ground.PERFECT_CONDUCTOR);
        assertEquals(List.of(), warnings("sliced", quarter, from(9)));
        assertEquals(List.of(Codes.SHORT_BODY), warnings("sliced", grounded, from(9)));
        assertEquals(List.of(), warnings("sliced", grounded, PlaneWave.of(direction(0, -0.15), Polarization.H)));
    }

    @Test
    void aBodyTooThickForItsEndsKeepsTheWarningsOfOneWithNone() {
        Solution solution = solve("sliced", mast(RadiusProfile.straight(100, 30)), from(0));
        assertEquals(List.of(Codes.STUBBY_BODY), codes(solution.diagnostics().warnings()));
        Fields fields = solution.farField(Points.of(List.of(direction(1, 0), direction(1, 0.2))), Scenes.ANY);
        assertEquals(false, fields.isFlagged(0, Codes.RIMS_DOMINATE));
        assertEquals(true, fields.isFlagged(1, Codes.RIMS_DOMINATE));
        assertTrue(fields.warnings().get(0).message().contains("their ends"));
    }

    @ParameterizedTest
    @CsvSource({"sliced, false", "po, true"})
    void onlyPartsWithNoEndsAreSaidToHaveNone(String model, boolean said) {
        Problem tilted = problem(Cylinder.upright("B", Vector3.ZERO, RadiusProfile.straight(10, 0.5))
                .withAxis(new Vector3(1, 0, 1)));
        Finding alone = solve(model, tilted, from(0)).diagnostics().warnings().get(0);
        assertEquals(Codes.SOLVED_ALONE, alone.code());
        assertEquals(said, alone.message().contains("ends are left out"));
    }

    @Test
    void aWideFlareIsStubbyAndANarrowOneIsNot() {
        double[] heights = {0, 10, 10.5, 20};
        assertEquals(
                List.of(Codes.STUBBY_BODY),
                warnings("sliced", mast(RadiusProfile.of(heights, new double[] {2, 2, 0.5, 0.5})), from(0)));
        assertEquals(
                List.of(), warnings("sliced", mast(RadiusProfile.of(heights, new double[] {2, 2, 1.8, 1.8})), from(0)));
    }

    @ParameterizedTest
    @CsvSource({"0, 3, false", "0, 6, true", "0, -6, true", "20, -20, false", "20, -17, false", "20, -13, true"})
    void rimsDominateOffTheBeam(double incidence, double elevation, boolean flagged) {
        Solution solution = solve("uniform", mast(RadiusProfile.straight(30, 0.8)), from(incidence));
        Points far = Points.of(direction(1, Math.toRadians(elevation)).times(1e5));
        assertEquals(flagged, solution.fields(far, FieldQuery.SCATTERED).isFlagged(0, Codes.RIMS_DOMINATE));
        assertEquals(flagged, solution.farField(far, Scenes.ANY).isFlagged(0, Codes.RIMS_DOMINATE));
    }

    private static boolean isFlagged(Problem problem, Polarization polarization, double degrees) {
        return solve("sliced", problem, PlaneWave.of(direction(0, 0), polarization))
                .farField(Points.of(direction(1, Math.toRadians(degrees))), Scenes.ANY)
                .isFlagged(0, Codes.RIMS_DOMINATE);
    }

    @Test
    void withEndsOnlyTapersAndKinksAreFlaggedOffTheBeam() {
        Problem straight = mast(RadiusProfile.straight(14, 0.8));
        Problem tapered = mast(RadiusProfile.tapered(14, 0.8, 0.45));
        Problem kinked = mast(RadiusProfile.of(new double[] {0, 5, 6, 28}, new double[] {1, 1, 0.6, 0.4}));
        assertEquals(false, isFlagged(straight, Polarization.V, 70));
        assertEquals(false, isFlagged(tapered, Polarization.V, 15));
        assertEquals(true, isFlagged(tapered, Polarization.V, 70));
        assertEquals(false, isFlagged(tapered, Polarization.H, 45));
        assertEquals(false, isFlagged(kinked, Polarization.H, 0));
        assertEquals(true, isFlagged(kinked, Polarization.H, 15));
    }

    @ParameterizedTest
    @CsvSource({"0.01, true", "0.3, true", "8, false"})
    void aNarrowGapIsFlaggedOffTheBeam(double gap, boolean flagged) {
        RadiusProfile pole = RadiusProfile.straight(10, 0.1);
        Problem pair = problem(
                Cylinder.upright("A", Vector3.ZERO, pole), Cylinder.upright("B", new Vector3(0.2 + gap, 0, 0), pole));
        assertEquals(flagged, isFlagged(pair, Polarization.V, 30));
    }

    @Test
    void aFinerAccuracyIsAdvisedWhereItBringsInTheCouplingOverKz() {
        RadiusProfile tower = RadiusProfile.straight(14, 0.5);
        Problem pair = problem(
                Cylinder.upright("A", Vector3.ZERO, tower), Cylinder.upright("B", new Vector3(0, 20, 0), tower));
        Points above = Points.of(direction(1, 0.4));
        List<Finding> coarse = solve("sliced", pair.withTolerance(0.03), from(0))
                .farField(above, Scenes.ANY)
                .warnings();
        assertEquals(List.of(Codes.RIMS_DOMINATE), codes(coarse));
        assertTrue(coarse.get(0).message().contains("finer --accuracy"));
        assertEquals(false, isFlagged(pair, Polarization.V, Math.toDegrees(0.4)));
    }

    /** The error is over 100% at the first, and under 1% at the others. */
    @ParameterizedTest
    @CsvSource({"0.3, 5.03, true", "0.3, 5.2, false", "0.46, 5.03, false"})
    void aPointJustOverACapIsNearItsSurface(double x, double z, boolean flagged) {
        Fields fields = solve("sliced", mast(RadiusProfile.straight(5, 0.43)), from(9))
                .fields(Points.of(new Vector3(x, 0, z)), FieldQuery.SCATTERED);
        assertEquals(flagged, fields.isFlagged(0, Codes.NEAR_SURFACE));
    }

    @Test
    void rimsDominateSoonerBehindABodyThanBeforeIt() {
        Points both = Points.of(List.of(direction(0.3, Math.toRadians(6)), direction(3, Math.toRadians(6))));
        Fields fields =
                solve("uniform", mast(RadiusProfile.straight(30, 0.8)), from(0)).farField(both, Scenes.ANY);
        assertEquals(true, fields.isFlagged(0, Codes.RIMS_DOMINATE));
        assertEquals(false, fields.isFlagged(1, Codes.RIMS_DOMINATE));
    }

    @Test
    void aWaveAcrossAWireIsTrustedFurther() {
        Points above = Points.of(direction(1, 0.3));
        Problem wire = mast(RadiusProfile.straight(15.5, 0.002));
        for (Polarization polarization : List.of(Polarization.V, Polarization.H)) {
            boolean along = polarization == Polarization.V;
            Solution level = solve("uniform", wire, PlaneWave.of(direction(0, 0), polarization));
            assertEquals(along, level.farField(above, Scenes.ANY).isFlagged(0, Codes.RIMS_DOMINATE));
            Illumination oblique = PlaneWave.of(direction(0.4, -0.7), polarization);
            assertEquals(along, warnings("uniform", wire, oblique).contains(Codes.STEEP_INCIDENCE));
        }
    }

    @ParameterizedTest
    @CsvSource({"uneven3, true", "uneven3-h, true", "grid9, false", "random9, false"})
    void uniformWarnsOfUnevenHeights(String name, boolean warned) {
        ReferenceCase reference = new ReferenceCase(name);
        assertEquals(
                warned,
                warnings("uniform", reference.problem(), reference.source()).contains(Codes.UNEVEN_HEIGHTS));
    }

    /** The comments give the error of the incident field against NEC-2's Sommerfeld ground. */
    @ParameterizedTest
    @CsvSource({
        "0.5, 2, true", // 26%
        "0.5, 15, false", // 2.6%
        "2, 0.5, true", // 26%
        "2, 5, false" // 3.8%
    })
    void surfaceWaveIsAnnouncedForLowVerticalAntennas(double source, double receiver, boolean flagged) {
        Problem tall = mast(RadiusProfile.straight(40, 0.3));
        Vector3 antenna = new Vector3(-150, 50, source);
        Vector3 point = new Vector3(150, 50, receiver);
        assertEquals(flagged, surfaceWave(tall.withGround(SOIL), Dipole.electric(antenna, Vector3.UP), point));
        assertEquals(false, surfaceWave(tall.withGround(SOIL), Dipole.horizontalLoop(antenna), point));
        assertEquals(
                false,
                surfaceWave(tall.withGround(Ground.PERFECT_CONDUCTOR), Dipole.electric(antenna, Vector3.UP), point));
    }

    @Test
    void surfaceWaveOnTheWayToOrFromALowBodyIsAnnounced() {
        Problem low = mast(RadiusProfile.straight(4, 0.05)).withGround(SOIL);
        Vector3 high = new Vector3(3000, 0, 300);
        assertEquals(true, surfaceWave(low, Dipole.electric(new Vector3(-300, 0, 0.5), Vector3.UP), high));
        assertEquals(true, surfaceWave(low, from(5), new Vector3(300, 0, 0.5)));
        assertEquals(false, surfaceWave(low, from(5), high));
    }

    private static boolean surfaceWave(Problem problem, Illumination source, Vector3 point) {
        return solve("sliced", problem, source)
                .fields(Points.of(point), FieldQuery.TOTAL)
                .isFlagged(0, Codes.SURFACE_WAVE);
    }

    @Test
    void anOrdinaryFarmAtLowElevationHasNoWarning() {
        List<Cylinder> towers = IntStream.range(0, 4)
                .mapToObj(i -> Cylinder.upright(
                        "T" + i,
                        new Vector3(2000 + 450 * i, 300 * (i % 2), 0),
                        RadiusProfile.tapered(90 + 10 * i, 2.2, 1.3)))
                .toList();
        Problem farm = Problem.of(towers, 113e6).withGround(Ground.dielectric(15, 0.005));
        Vector3 beacon = new Vector3(0, 0, 5);
        Points orbit = Points.of(IntStream.range(0, 36)
                .mapToObj(i -> direction(i, Math.toRadians(0.5 + 0.1 * i)).times(20_000))
                .toList());
        for (Illumination source : List.of(Dipole.horizontalLoop(beacon), Dipole.electric(beacon, Vector3.UP))) {
            Solution solution = solve("sliced", farm, source);
            Fields fields = solution.fields(orbit, FieldQuery.TOTAL);
            assertEquals(List.of(), solution.diagnostics().warnings());
            assertEquals(List.of(), fields.warnings());
        }
    }
}
