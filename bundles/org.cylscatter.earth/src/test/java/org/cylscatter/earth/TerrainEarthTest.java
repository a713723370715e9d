package org.cylscatter.earth;

import static org.cylscatter.earth.Land.HILLS;
import static org.cylscatter.earth.Land.LEVEL;
import static org.cylscatter.earth.Land.NEVER;
import static org.cylscatter.earth.Land.SOIL;
import static org.cylscatter.earth.Land.codes;
import static org.cylscatter.earth.Land.leg;
import static org.cylscatter.earth.Land.problem;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.cylscatter.api.Antenna;
import org.cylscatter.api.AntennaPattern;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Column;
import org.cylscatter.api.Complex;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Ground;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Leg;
import org.cylscatter.api.LegRequest;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Warnings, refusals, cancellation and the cache. */
class TerrainEarthTest {
    private static Land ridge(double height, double slope) {
        return new Land(20, x -> Math.max(0, height - slope * Math.abs(x - 2000)));
    }

    private static Leg across(Land land, double megahertz, double one, double other) {
        return leg(land.problem(megahertz, SOIL), land.above(0, one), Column.of(land.above(4000, other)));
    }

    private static void assertSays(Finding finding, String code, String... parts) {
        assertEquals(code, finding.code());
        for (String part : parts) {
            assertTrue(finding.message().contains(part), finding.message());
        }
    }

    private static Finding refusal(Executable work) {
        return assertThrows(InvalidInputException.class, work).findings().get(0);
    }

    @Test
    void itDescribesItself() {
        TerrainEarth flat = TerrainEarth.of(HILLS);
        assertEquals(Double.POSITIVE_INFINITY, flat.earthRadius());
        assertEquals(2 * 6371e3, flat.withKFactor(2).earthRadius());
        assertEquals(Optional.of(HILLS), flat.withKFactor(2).terrain());
        assertTrue(flat.isCostly());
        assertTrue(flat.withKFactor(2).description().startsWith("terrain on a round earth"));
    }

    @Test
    void onlySteepSlopesNearTheRayAreWarnedOf() {
        Leg close = across(ridge(60, 0.3), 113, 20, 20);
        assertSays(close.warnings().get(0), Codes.STEEP_TERRAIN, "slope of 0.30", "to x = 4000, y = 0 m");
        assertEquals(List.of(), codes(across(ridge(60, 0.2), 113, 20, 20)));
        assertEquals(List.of(), codes(across(ridge(60, 0.3), 113, 350, 350)));
        assertEquals(List.of(), codes(across(ridge(5, 0.5), 113, 20, 20)));
    }

    @Test
    void aSteepSlopeUnderATowerIsWarnedOf() {
        Land cliff = new Land(20, x -> Math.max(0, 0.5 * (x - 3800)));
        Leg leg = leg(cliff.problem(113, SOIL), cliff.above(0, 200), cliff.tower(4000, 100));
        assertEquals(List.of(Codes.STEEP_TERRAIN), codes(leg));
    }

    @Test
    void aSteepWayThatIsBlockedIsWarnedOf() {
        Leg leg = across(ridge(1100, 1), 113, 0, 2000);
        assertSays(leg.warnings().get(0), Codes.STEEP_TERRAIN, "x = 2000, y = 0 m stands 100.00 m above");
        assertSays(across(ridge(990, 1), 113, 0, 2000).warnings().get(0), Codes.STEEP_TERRAIN, "10.00 m under");
        assertEquals(List.of(), codes(across(ridge(600, 1), 113, 5, 2000)));
    }

    @Test
    void aDeepShadowIsWarnedOf() {
        Problem problem = problem(TerrainEarth.of(LEVEL).withKFactor(4.0 / 3), 1300, SOIL);
        Leg deep = leg(problem, LEVEL.above(0, 10), LEVEL.tower(140_000, 30));
        assertSays(deep.warnings().get(0), Codes.DEEP_SHADOW, "to x = 140000, y = 0 m", " dB or less");
        assertEquals(List.of(), codes(leg(problem, LEVEL.above(0, 10), LEVEL.tower(80_000, 30))));
    }

    @Test
    void neitherAPatternsNullNorAConductorIsAShadow() {
        Problem problem = HILLS.problem(113, SOIL);
        Vector3 from = HILLS.above(0, 400);
        AntennaPattern skywards =
                AntennaPattern.ofElevationCutDegrees(new double[] {-90, 15, 25, 90}, new double[] {-130, -130, 0, 0});
        LegRequest request = LegRequest.of(problem, from, HILLS.tower(8000, 100));
        Leg leg = problem.propagation().leg(request.withSource(Antenna.of(from, 1, Polarization.H, skywards)), NEVER);
        assertEquals(List.of(), codes(leg));
        Problem conductor = LEVEL.problem(113, Ground.PERFECT_CONDUCTOR);
        assertEquals(List.of(), codes(leg(conductor, LEVEL.above(0, 5), Column.of(LEVEL.above(3000, 0)))));
    }

    @Test
    void aMicrowavesPhaseOverHillsIsWarnedOf() {
        assertSays(across(HILLS, 2800, 60, 60).warnings().get(0), Codes.TERRAIN_PHASE, "2.800 GHz", "degrees");
        assertEquals(List.of(), codes(across(LEVEL, 2800, 60, 60)));
        assertEquals(List.of(), codes(across(HILLS, 113, 60, 60)));
    }

    @Test
    void badInputIsRefused() {
        Problem bare = HILLS.problem(113, Ground.NONE);
        assertSays(refusal(() -> leg(bare, HILLS.above(0, 5), HILLS.tower(900, 9))), Codes.INVALID_VALUE, "'none'");
        assertSays(refusal(() -> TerrainEarth.of(HILLS).withKFactor(0)), Codes.INVALID_VALUE, "k-factor");
        Land holed = new Land(50, x -> x == 1000 ? Double.NaN : 0);
        assertSays(refusal(() -> across(holed, 113, 5, 5)), Codes.NO_TERRAIN, "x = 1000");
    }

    @Test
    void aMarchThatIsTooLargeIsRefused() {
        Land mountains = new Land(30, x -> 1500 * Math.sin(x / 3000) * Math.sin(x / 3000));
        Problem problem = mountains.problem(80_000, SOIL);
        Finding refusal = refusal(() -> leg(problem, mountains.above(0, 20), mountains.tower(150_000, 20)));
        assertSays(refusal, Codes.TOO_LARGE, "80.00 GHz", " steps of up to ", "Shorten the path");
    }

    @Test
    void aCancelledMarchStopsAndLeavesNothingBehind() {
        Problem problem = HILLS.problem(113, SOIL);
        LegRequest request = LegRequest.of(problem, HILLS.above(0, 10), HILLS.tower(6000, 100));
        AtomicInteger polls = new AtomicInteger();
        Runnable poll = () -> {
            if (polls.incrementAndGet() == 50) {
                throw new CancellationException();
            }
        };
        assertThrows(CancellationException.class, () -> problem.propagation().leg(request, poll));
        assertEquals(50, polls.get());
        assertEquals(
                TerrainEarth.of(HILLS).leg(request, NEVER).factor(Polarization.V, 60),
                problem.propagation().leg(request, NEVER).factor(Polarization.V, 60));
    }

    @Test
    void equalRequestsShareALeg() {
        Problem problem = HILLS.problem(113, SOIL);
        Leg first = leg(problem, HILLS.above(0, 10), HILLS.tower(3000, 100));
        assertSame(first, leg(problem.withCoupling(false), HILLS.above(0, 10), HILLS.tower(3000, 100)));
        assertNotSame(first, leg(problem.withFrequency(114e6), HILLS.above(0, 10), HILLS.tower(3000, 100)));
    }

    @Test
    void answersDependNeitherOnThreadsNorOnWhatWasAskedBefore() {
        Problem problem = HILLS.problem(113, SOIL);
        List<LegRequest> requests = IntStream.range(0, 12)
                .mapToObj(i -> LegRequest.of(problem, HILLS.above(0, 10), HILLS.tower(2000 + 100 * (i % 4), 100)))
                .toList();
        List<Complex> alone = requests.stream()
                .map(request -> TerrainEarth.of(HILLS).leg(request, NEVER).factor(Polarization.V, 50))
                .toList();
        problem.propagation().legs(requests, NEVER);
        List<Complex> together = requests.parallelStream()
                .map(request -> problem.propagation().leg(request, NEVER).factor(Polarization.V, 50))
                .toList();
        assertEquals(alone, together);
    }
}
