package org.cylscatter.earth;

import static org.cylscatter.earth.Land.HILLS;
import static org.cylscatter.earth.Land.LEVEL;
import static org.cylscatter.earth.Land.NEVER;
import static org.cylscatter.earth.Land.SOIL;
import static org.cylscatter.earth.Land.assertClose;
import static org.cylscatter.earth.Land.leg;
import static org.cylscatter.earth.Land.problem;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.cylscatter.api.Antenna;
import org.cylscatter.api.AntennaPattern;
import org.cylscatter.api.Column;
import org.cylscatter.api.Complex;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.Ground;
import org.cylscatter.api.Leg;
import org.cylscatter.api.LegRequest;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Over ground that is not a plane, against other methods and against laws. */
class TerrainHillsTest {
    /** Keller's wave from the edge of a conducting {@link Land#wedge}, which holds deep in its shadow. */
    private static Complex keller(double k, double slope, Polarization polarization, Vector3 from, Vector3 to) {
        double face = Math.atan(slope);
        double n = 1 + 2 * face / Math.PI;
        double in = Math.atan2(from.z(), -from.x()) + face;
        double out = Math.PI - Math.atan2(to.z(), to.x()) + face;
        double sign = polarization == Polarization.V ? 1 : -1;
        double bracket = 1 / (Math.cos(Math.PI / n) - Math.cos((out - in) / n))
                + sign / (Math.cos(Math.PI / n) - Math.cos((out + in) / n));
        double coefficient = Math.sin(Math.PI / n) / (n * Math.sqrt(2 * Math.PI * k)) * bracket;
        double bent = from.norm() + to.norm();
        double straight = to.minus(from).norm();
        return Complex.polar(
                coefficient * straight / Math.sqrt(from.norm() * to.norm() * bent),
                k * (straight - bent) - Math.PI / 4);
    }

    @ParameterizedTest(name = "{0} MHz, slope {1}")
    @CsvSource({"1000, 0.05, 0.02", "300, 0.1, 0.02", "113, 0.2, 0.04"})
    void aConductingWedgeCastsKellersShadow(double megahertz, double slope, double tolerance) {
        Land land = Land.wedge(slope);
        Vector3 from = land.above(-5000, 30);
        Leg leg = leg(land.problem(megahertz, Ground.PERFECT_CONDUCTOR), from, land.tower(5000, 60));
        for (Polarization each : Polarization.values()) {
            for (double height = 20; height <= 60; height += 20) {
                Vector3 to = land.above(5000, height);
                Complex expected = keller(FreeSpace.wavenumber(megahertz * 1e6), slope, each, from, to);
                assertClose(expected, leg.factor(each, to.z()), 0, tolerance, each + " at " + height);
            }
        }
    }

    /** The smooth earth has Fock's integral and the residue series, which share nothing with a march. */
    @ParameterizedTest(name = "{0} MHz, {1} m from {2} m")
    @CsvSource({
        "113, 15, 0.005, 30000, 10",
        "113, 15, 0.005, 100000, 20",
        "2800, 15, 0.005, 60000, 20",
        "183, 1, 1e7, 130000, 0",
        "113, 15, 0.005, 100000, 900"
    })
    void aSphereIsTheSameAsCurveOrAsTerrain(double mhz, double epsilon, double sigma, double range, double height) {
        Ground ground = Ground.dielectric(epsilon, sigma);
        SmoothEarth sphere = SmoothEarth.round(4.0 / 3);
        Land dome = new Land(250, x -> -x * x / (2 * sphere.earthRadius()));
        Problem curved = problem(TerrainEarth.of(LEVEL).withKFactor(4.0 / 3), mhz, ground);
        Leg exact = leg(problem(sphere, mhz, ground), LEVEL.above(0, height), LEVEL.tower(range, 100));
        Leg byCurve = leg(curved, LEVEL.above(0, height), LEVEL.tower(range, 100));
        Leg byTerrain = leg(dome.problem(mhz, ground), dome.above(-range / 2, height), dome.tower(range / 2, 100));
        for (Polarization each : sigma < 1 ? List.of(Polarization.values()) : List.of(Polarization.V)) {
            for (double z = 20; z <= 100; z += 40) {
                Complex expected = exact.factor(each, z);
                assertClose(expected, byCurve.factor(each, z), 0, 0.02, each + " by the curve at " + z);
                Complex actual = byTerrain.factor(each, dome.above(range / 2, z).z());
                assertClose(expected, actual, 0, 0.02, each + " by terrain at " + z);
            }
        }
    }

    private static Complex link(Problem problem, Antenna from, Antenna to, boolean patterned) {
        LegRequest request = LegRequest.of(problem, from.position(), Column.of(to.position()));
        return problem.propagation()
                .leg(patterned ? request.withSource(from).withReceiver(to) : request, NEVER)
                .factor(from.polarization(), to.position().z());
    }

    @ParameterizedTest(name = "{0} MHz, {1} m to {2} m high, patterns {3}")
    @CsvSource({
        "113, 6000, 40, false",
        "113, 6000, 0, false",
        "113, 6000, 40, true",
        "113, 6000, 700, true",
        "113, 3000, 850, true",
        "113, 3000, 2500, true",
        "1300, 4000, 60, true"
    })
    void aLinkIsReciprocal(double megahertz, double range, double height, boolean patterned) {
        Problem problem = problem(TerrainEarth.of(HILLS).withKFactor(4.0 / 3), megahertz, SOIL);
        double[] angles = {-90, -20, 0, 20, 90};
        for (Polarization each : Polarization.values()) {
            Antenna one =
                    Antenna.of(HILLS.above(0, 12), 1, each, AntennaPattern.ofElevationCutDegrees(angles, new double[] {
                        -20, -12, -4, 4, 0
                    }));
            Antenna other = Antenna.of(
                    HILLS.above(range, height), 1, each, AntennaPattern.ofElevationCutDegrees(angles, new double[] {
                        0, 3, 0, -3, -9
                    }));
            Complex forth = link(problem, one, other, patterned);
            assertClose(forth, link(problem, other, one, patterned), 0, 0.02, each.name());
        }
    }

    @ParameterizedTest
    @EnumSource
    void theShortcutsCostLittleAndATightToleranceTurnsThemOff(Polarization polarization) {
        Problem usual = HILLS.problem(113, SOIL);
        Column tower = HILLS.tower(12_000, 100);
        List<Leg> legs = new ArrayList<>();
        int[] steps = new int[2];
        for (Problem problem : List.of(usual, usual.withTolerance(1e-4))) {
            LegRequest request = LegRequest.of(problem, HILLS.above(0, 700), tower);
            legs.add(problem.propagation().leg(request.withOnly(polarization), () -> steps[legs.size()]++));
        }
        for (double z = tower.bottom(); z <= tower.top(); z += 10) {
            assertClose(legs.get(1).factor(polarization, z), legs.get(0).factor(polarization, z), 1, 0.03, "at " + z);
        }
        assertTrue(steps[1] >= 480 && steps[0] < 400, "steps: " + steps[0] + " and " + steps[1]);
    }

    /** In a shadow's edge F is a half, whatever the edge is made of. The wall is far steeper than any facet may be. */
    @Test
    void aWallIsAKnifeEdge() {
        Land wall = new Land(20, x -> Math.max(0, 300 - 30 * Math.abs(x - 2000)));
        Problem problem = wall.problem(300, Ground.dielectric(1.2, 0));
        Leg leg = leg(problem, wall.above(0, 300), Column.of(wall.above(4000, 300)));
        assertEquals(0.5, leg.factor(Polarization.H, 300).abs(), 0.04);
    }

    @Test
    void columnsOnOneBearingShareAMarch() {
        Problem problem = HILLS.problem(113, SOIL);
        Vector3 from = HILLS.above(0, 12);
        List<LegRequest> requests = new ArrayList<>();
        for (double x = 500; x <= 6000; x += 250) {
            requests.add(LegRequest.of(problem, from, Column.of(HILLS.above(x, 0), 100)));
        }
        requests.add(LegRequest.of(problem, from, Column.of(HILLS.above(-3000, 0), 100)));
        requests.add(LegRequest.of(problem, from, Column.of(HILLS.above(0, 50), 100)));
        AtomicInteger profiles = new AtomicInteger();
        TerrainEarth earth = TerrainEarth.of(new Land(50, x -> {
            profiles.addAndGet(x == 0 ? 1 : 0);
            return HILLS.height().applyAsDouble(x);
        }));
        List<Leg> shared = earth.legs(requests, NEVER);
        assertEquals(3, profiles.get());
        for (int i = 0; i < requests.size(); i++) {
            Leg own = problem.propagation().leg(requests.get(i), NEVER);
            for (Polarization each : Polarization.values()) {
                assertClose(own.factor(each, 80), shared.get(i).factor(each, 80), 0.3, 0.05, each + " " + i);
            }
        }
    }

    @Test
    void aPointWhoseWayIsUnlikeTheFarthestIsMarchedAlone() {
        Problem problem = HILLS.problem(1300, SOIL);
        LegRequest low = LegRequest.of(problem, HILLS.above(0, 12), Column.of(HILLS.above(3000, 20)))
                .withOnly(Polarization.H);
        LegRequest high = low.withColumn(Column.of(HILLS.above(4000, 600)));
        double z = low.column().top();
        assertEquals(
                TerrainEarth.of(HILLS).leg(low, NEVER).factor(Polarization.H, z),
                problem.propagation().legs(List.of(low, high), NEVER).get(0).factor(Polarization.H, z));
    }
}
