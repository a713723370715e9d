package org.cylscatter.studies;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cylscatter.api.Antenna;
import org.cylscatter.api.AntennaPattern;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Dipole;
import org.cylscatter.api.Execution;
import org.cylscatter.api.FieldQuery;
import org.cylscatter.api.Fields;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Ground;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Points;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Propagation;
import org.cylscatter.api.RadiusProfile;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.api.ScattererModels;
import org.cylscatter.api.Terrain;
import org.cylscatter.api.Vector3;
import org.cylscatter.earth.SmoothEarth;
import org.cylscatter.earth.TerrainEarth;
import org.cylscatter.studies.internal.link.DefaultLinkStudy;
import org.cylscatter.studies.internal.vor.DefaultVorStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole studies over terrain and a round earth, held to the flat model on the level and to reciprocity on hills. */
class RealEarthTest {
    private static final double VHF = 113e6;
    private static final Ground SOIL = Ground.dielectric(15, 0.005);
    private static final ScattererModel MODEL = ScattererModels.named("sliced");
    private static final Execution ANY = Execution.defaults();

    private record Land(DoubleBinaryOperator heights) implements Terrain {
        @Override
        public OptionalDouble findHeight(double x, double y) {
            return OptionalDouble.of(heights.applyAsDouble(x, y));
        }

        @Override
        public double spacing() {
            return 100;
        }
    }

    private static final Land LEVEL = new Land((x, y) -> 120);
    private static final Land HILLS = new Land((x, y) -> 120 + 18 * Math.sin(x / 420) * Math.cos(y / 610) + 0.004 * x);

    private static Vector3 above(Terrain land, double x, double y, double height) {
        return new Vector3(x, y, land.heightAt(x, y) + height);
    }

    /** Two towers, of which one shadows the other, and the first one's blades if asked. */
    private static Problem farm(Terrain land, boolean blades) {
        Cylinder first = Turbines.tower("A", above(land, 0, 0, 0), 90, 80, 2.2);
        List<Cylinder> all = new ArrayList<>(blades ? Turbines.posed(first, 1, 0.4) : List.of(first));
        all.add(Turbines.tower("B", above(land, 300, 20, 0), 90, 80, 2.2));
        return Problem.of(all, VHF).withGround(SOIL.atLevel(120));
    }

    private static Problem over(Terrain land, boolean blades) {
        return farm(land, blades).withPropagation(TerrainEarth.of(land));
    }

    private static Antenna yagi(Vector3 position, Polarization polarization, double heading, double tilt) {
        double[] angles = IntStream.rangeClosed(-90, 90).asDoubleStream().toArray();
        double[] gains = Arrays.stream(angles)
                .map(angle -> Math.max(-15, 15 - angle * angle / 12))
                .toArray();
        AntennaPattern pattern = AntennaPattern.ofCutsDegrees(
                new double[] {-180, -60, 0, 60, 180}, new double[] {-5, 5, 15, 5, -5}, angles, gains);
        return Antenna.of(position, 10, polarization, pattern)
                .withHeadingDegrees(heading)
                .withTiltDegrees(tilt);
    }

    private static Table link(Problem problem, Antenna from, Antenna to) {
        return new DefaultLinkStudy()
                .run(MODEL, problem, LinkSetup.of(from, to), ANY)
                .table();
    }

    private static StudyResult vor(Problem problem, VorSetup setup) {
        return new DefaultVorStudy().run(MODEL, problem, setup, ANY);
    }

    private static void assertColumn(Table expected, Table actual, String column, double tolerance) {
        assertArrayEquals(expected.numbers(column), actual.numbers(column), tolerance, column);
    }

    private static List<String> codes(StudyResult result) {
        return result.warnings().stream().map(Finding::code).toList();
    }

    @ParameterizedTest
    @CsvSource({"H, false", "V, false", "H, true", "V, true"})
    void onLevelTerrainALinkWithPatternsIsTheFlatOne(Polarization polarization, boolean blades) {
        Antenna from = yagi(above(LEVEL, -2500, -150, 30), polarization, 80, 3);
        Antenna to = yagi(above(LEVEL, 2800, 350, 45), polarization, 270, -2);
        Table flat = link(farm(LEVEL, blades), from, to);
        for (Propagation earth : List.of(TerrainEarth.of(LEVEL), SmoothEarth.round(1e4))) {
            Table carried = link(farm(LEVEL, blades).withPropagation(earth), from, to);
            assertColumn(flat, carried, "carrier_dbm", 0.2);
            assertColumn(flat, carried, "ci_db", 0.3);
            assertColumn(flat, carried, "change_db", 0.05);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void onLevelTerrainTheEchoIsTheFlatOneUpToTheZenith(boolean blades) {
        Points points = Points.of(DoubleStream.of(1, 4, 8, 12, 14, 17, 25, 45, 80)
                .map(Math::toRadians)
                .mapToObj(angle -> above(LEVEL, 3000 * Math.cos(angle), 500 * Math.cos(angle), 3000 * Math.sin(angle)))
                .toList());
        Dipole beacon = Dipole.horizontalLoop(above(LEVEL, -1500, -100, 5));
        Fields flat = MODEL.prepare(farm(LEVEL, blades)).solve(beacon).fields(points, FieldQuery.SCATTERED);
        Fields carried = MODEL.prepare(over(LEVEL, blades)).solve(beacon).fields(points, FieldQuery.SCATTERED);
        for (int i = 0; i < points.size(); i++) {
            assertEquals(
                    0,
                    carried.electric(i).minus(flat.electric(i)).norm()
                            / flat.electric(i).norm(),
                    0.03,
                    "at " + points.get(i));
        }
    }

    @ParameterizedTest
    @CsvSource({"H, false", "V, false", "H, true"})
    void onHillsALinkIsTheSameEitherWay(Polarization polarization, boolean blades) {
        Antenna one = yagi(above(HILLS, -2500, -150, 30), polarization, 80, 3);
        Antenna other = yagi(above(HILLS, 2800, 350, 45), polarization, 270, -2);
        Table forth = link(over(HILLS, blades), one, other);
        Table back = link(over(HILLS, blades), other, one);
        assertColumn(forth, back, "carrier_dbm", 0.3);
        assertColumn(forth, back, "ci_db", 0.5);
    }

    @ParameterizedTest
    @EnumSource(VorSetup.Attribution.class)
    void onLevelTerrainAFlightIsTheFlatOneThoughItsNodesBorrowTheirLegs(VorSetup.Attribution attribution) {
        VorSetup setup = VorSetup.of(
                        above(LEVEL, -1500, -100, 5),
                        VorSetup.Type.DOPPLER,
                        Points.of(above(LEVEL, 4000, -150, 300), above(LEVEL, 4000, 650, 300)))
                .withAttribution(attribution);
        StudyResult flat = vor(farm(LEVEL, true), setup);
        StudyResult carried = vor(over(LEVEL, true), setup);
        assertColumn(flat.table(), carried.table(), "direct_db", 0.15);
        assertEquals(1, carried.figures().get("path_peak_deg") / flat.figures().get("path_peak_deg"), 0.03);
        assertEquals(
                1, carried.figures().get("path_envelope_deg") / flat.figures().get("path_envelope_deg"), 0.03);
    }

    @Test
    void aVerdictAllowsForTheTerrainAndHeedsItsWarnings() {
        Land cliff = new Land((x, y) -> 120 + Math.max(0, 60 - 0.5 * Math.abs(x - 1000)));
        Problem masts = Problem.of(
                        List.of(Cylinder.upright("M", above(cliff, 0, 0, 0), RadiusProfile.straight(90, 2))), VHF)
                .withGround(SOIL)
                .withPropagation(TerrainEarth.of(cliff).withKFactor(4.0 / 3));
        VorSetup setup =
                VorSetup.of(above(cliff, -1500, -100, 5), VorSetup.Type.DOPPLER, Points.of(above(cliff, 4000, 0, 200)));
        StudyResult open = vor(masts, setup);
        assertTrue(codes(open).contains(Codes.STEEP_TERRAIN), codes(open)::toString);
        assertTrue(open.table().texts("flags").get(0).contains(Codes.STEEP_TERRAIN));
        Verdict verdict = vor(
                        masts, setup.withLimitDegrees(1.001 * open.figures().get("path_peak_deg")))
                .verdict();
        assertEquals(Verdict.Kind.UNPROVEN, verdict.kind());
        List<String> reasons = verdict.reasons().stream().map(Doubt::code).toList();
        assertTrue(reasons.containsAll(List.of(Codes.STEEP_TERRAIN, StudyCodes.TERRAIN_ERROR)), reasons::toString);
    }

    @Test
    void theCurvatureIsDoubtedOnAFlatEarthAlone() {
        VorSetup setup = VorSetup.of(
                above(LEVEL, -1500, -100, 5), VorSetup.Type.DOPPLER, Points.of(above(LEVEL, 70_000, 0, 600)));

        assertTrue(codes(vor(farm(LEVEL, false), setup)).contains(StudyCodes.FLAT_EARTH));
        assertTrue(codes(vor(over(LEVEL, false), setup)).contains(StudyCodes.FLAT_EARTH));
        assertFalse(codes(vor(farm(LEVEL, false).withPropagation(SmoothEarth.round(4.0 / 3)), setup))
                .contains(StudyCodes.FLAT_EARTH));
    }

    @Test
    void aPointUnderTheTerrainIsRefusedWithItsPlace() {
        VorSetup setup =
                VorSetup.of(above(HILLS, -1500, -100, 5), VorSetup.Type.DOPPLER, Points.of(above(HILLS, 4321, 0, -2)));
        String message = assertThrows(InvalidInputException.class, () -> vor(over(HILLS, false), setup))
                .getMessage();
        assertTrue(message.contains("x = 4321") && message.contains("under the ground"), message);
    }
}
