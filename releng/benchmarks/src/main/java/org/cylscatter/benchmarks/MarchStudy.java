package org.cylscatter.benchmarks;

import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import org.cylscatter.api.Column;
import org.cylscatter.api.Ground;
import org.cylscatter.api.Leg;
import org.cylscatter.api.LegRequest;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Terrain;
import org.cylscatter.api.Vector3;
import org.cylscatter.earth.TerrainEarth;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One leg over made-up hills on a round earth to a tower of 100 m, with its profile and with nothing kept. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class MarchStudy {
    private static final Terrain HILLS = new Hills();

    /** For JMH. */
    public MarchStudy() {}

    /** From a VOR's receiver, 20 km away and 750 m above the land. */
    @Benchmark
    public Leg vor() {
        return leg(113e6, Polarization.H, 20_000, 750, Problem.DEFAULT_TOLERANCE);
    }

    /** The same with no shortcuts. */
    @Benchmark
    public Leg vorFine() {
        return leg(113e6, Polarization.H, 20_000, 750, 1e-4);
    }

    /** From a radar at 2.8 GHz, 30 km away on a mast of 25 m. */
    @Benchmark
    public Leg radar() {
        return leg(2.8e9, Polarization.V, 30_000, 25, Problem.DEFAULT_TOLERANCE);
    }

    /** The same at 10 GHz. */
    @Benchmark
    public Leg link() {
        return leg(10e9, Polarization.V, 30_000, 25, Problem.DEFAULT_TOLERANCE);
    }

    private static Leg leg(double frequency, Polarization polarization, double range, double height, double tolerance) {
        TerrainEarth earth = TerrainEarth.of(HILLS).withKFactor(4.0 / 3);
        Problem problem = Problem.of(List.of(), frequency)
                .withGround(Ground.dielectric(15, 0.005))
                .withTolerance(tolerance)
                .withPropagation(earth);
        Vector3 foot = new Vector3(range, 0, HILLS.heightAt(range, 0));
        Vector3 end = new Vector3(0, 0, HILLS.heightAt(0, 0) + height);
        LegRequest request = LegRequest.of(problem, end, Column.of(foot, foot.z() + 100));
        return earth.leg(request.withOnly(polarization), () -> {});
    }

    /** Cells of 60 m, with 240 m from the lowest to the highest and slopes of up to 0.19. */
    private static final class Hills implements Terrain {
        @Override
        public OptionalDouble findHeight(double x, double y) {
            return OptionalDouble.of(
                    200 + 90 * Math.sin(x / 1700) + 28 * Math.sin(x / 370 + 1) + 4 * Math.sin(x / 67 + 2));
        }

        @Override
        public double spacing() {
            return 60;
        }
    }
}
