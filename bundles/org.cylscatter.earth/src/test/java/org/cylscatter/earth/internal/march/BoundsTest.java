package org.cylscatter.earth.internal.march;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Column;
import org.cylscatter.api.Complex;
import org.cylscatter.api.Ground;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Leg;
import org.cylscatter.api.LegRequest;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.Problem;
import org.cylscatter.api.TerrainProfile;
import org.cylscatter.api.Vector3;
import org.junit.jupiter.api.Test;

/** What keeps the memory and the work within bounds. */
class BoundsTest {
    private static LegRequest request(double range) {
        Problem problem = Problem.of(List.of(), 3e9).withGround(Ground.dielectric(15, 0.005));
        return LegRequest.of(problem, new Vector3(0, 0, 58), Column.of(new Vector3(range, 0, 58)))
                .withOnly(Polarization.H);
    }

    @Test
    void theCacheDropsWhatWasUsedLongestAgo() {
        LegCache cache = new LegCache(250);
        Leg leg = Leg.ofRays(request(1), z -> List.of());
        cache.keep(request(1), new LegCache.Entry(leg, 100));
        cache.keep(request(2), new LegCache.Entry(leg, 100));
        assertTrue(cache.find(request(1)).isPresent());
        cache.keep(request(3), new LegCache.Entry(leg, 100));
        cache.keep(request(4), new LegCache.Entry(leg, 300));
        assertEquals(
                List.of(true, false, true, false),
                IntStream.rangeClosed(1, 4)
                        .mapToObj(range -> cache.find(request(range)).isPresent())
                        .toList());
    }

    @Test
    void aTightHeapRefusesAMarchAndNeverChangesIt() {
        double[] ranges = {0, 2800, 3000, 3200, 6000};
        Way way = new Way(
                request(6000), TerrainProfile.of(ranges, new double[] {0, 0, 60, 0, 0}), Double.POSITIVE_INFINITY);
        List<Target> targets = List.of(new Target(6000, 58, 58));
        Fineness usual = Fineness.of(1e-3);
        List<Step> steps = Course.of(way, targets, usual, 1e12).steps();
        InvalidInputException refusal = assertThrows(InvalidInputException.class, () -> {
            for (double room = 1e8; room > 1; room *= 0.8) {
                assertEquals(steps, Course.of(way, targets, usual, room).steps());
            }
        });
        assertEquals(Codes.TOO_LARGE, refusal.findings().get(0).code());
        assertTrue(refusal.findings().get(0).message().contains("-Xmx"));
    }

    @Test
    void aMarchOverItsBudgetTakesANarrowerBand() {
        double[] ranges = {0, 2800, 3000, 3200, 6000};
        Way way = new Way(
                request(6000), TerrainProfile.of(ranges, new double[] {0, 0, 60, 0, 0}), Double.POSITIVE_INFINITY);
        List<Target> targets = List.of(new Target(6000, 58, 58));
        Fineness wide = Fineness.of(1e-3);
        Fineness narrow = new Fineness(wide.roughness(), wide.swing(), wide.reach(), wide.mirrorError(), 1, 1);
        assertTrue(Course.of(way, targets, narrow).grid().band
                < 0.7 * Course.of(way, targets, wide).grid().band);
        assertTrue(Course.of(way, targets, wide).narrowedTo().isEmpty());
        double swing = Course.of(way, targets, narrow).narrowedTo().orElseThrow();
        assertEquals(
                Codes.STEEP_TERRAIN, Doubts.narrowed(way, swing).orElseThrow().code());
        List<Complex> factors = List.of(wide, narrow).stream()
                .map(each ->
                        March.to(targets, way, each, false, () -> {}).get(0).factor(Polarization.H, 58))
                .toList();
        assertEquals(
                0, factors.get(1).minus(factors.get(0)).abs() / factors.get(0).abs(), 0.05);
    }
}
