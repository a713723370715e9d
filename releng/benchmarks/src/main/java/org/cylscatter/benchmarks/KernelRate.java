package org.cylscatter.benchmarks;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.cylscatter.numerics.Bearings;
import org.cylscatter.numerics.BesselSeries;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.ComplexBuffer;
import org.cylscatter.numerics.Kernels;
import org.cylscatter.numerics.MatrixView;
import org.cylscatter.numerics.Offsets;
import org.cylscatter.numerics.Precision;
import org.cylscatter.numerics.RingSeries;
import org.cylscatter.numerics.RingSums;
import org.cylscatter.numerics.SourceRing;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The rates of the inner loops in Gflop/s, at the sizes of a tower at 2.8 GHz, to hold against {@link MachineRate}.
 * Each addition, multiplication, division and root of the plain loop counts as one. The table of run.py has a row for
 * each method, and takes one whose name ends in InFloat for single precision.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 2, time = 1)
@Fork(1)
public class KernelRate {
    private static final int POINTS = 128;
    private static final double RADIUS = 126;
    private static final int ORDER = 146;
    private static final int HARMONICS = 2 * ORDER + 1;
    private static final int SPLINES = 96;
    private static final int WAVES = 64;
    private static final int RANK = 4;
    private static final int SETS = 3;
    private static final int SOURCES = 320;

    private final Random random = new Random(1);
    private final MatrixView left = MatrixView.rows(noise(WAVES * HARMONICS), 0, HARMONICS);
    private final MatrixView right = MatrixView.rows(noise(HARMONICS * SPLINES), 0, SPLINES);
    private final MatrixView product = MatrixView.rows(new ComplexArray(WAVES * SPLINES), 0, SPLINES);
    private final BesselSeries series =
            new BesselSeries(RADIUS, ORDER, noise(HARMONICS), noise(HARMONICS), noise(HARMONICS));
    private final SourceRing ring =
            new SourceRing(RADIUS, new ComplexArray[] {noise(SOURCES), noise(SOURCES), noise(SOURCES)});
    private final Bearings bearings = Bearings.allocate(POINTS);
    private final Offsets offsets = Offsets.allocate(POINTS);
    private final ComplexArray[] sums = ComplexArray.several(SETS, POINTS);

    private final ComplexBuffer.View singleLeft = singles(WAVES * SPLINES).rows(0, SPLINES);
    private final ComplexBuffer.View kernel = singles(2 * SPLINES).rows(SPLINES - 1, -1);
    private final ComplexBuffer.View singleProduct = singles(WAVES * SPLINES).rows(0, SPLINES);
    private final RingSeries quick = new RingSeries(RADIUS, ORDER - 1, noise(HARMONICS), 1, 0, noise(HARMONICS));
    private final RingSums work = new RingSums(POINTS);

    /** Places the points on a circle, a little above the sources. */
    public KernelRate() {
        double distance = 100 * RADIUS;
        for (int i = 0; i < POINTS; i++) {
            bearings.x()[i] = 0.96 * Math.cos(i);
            bearings.y()[i] = 0.96 * Math.sin(i);
            bearings.z()[i] = 0.28;
            bearings.nearness()[i] = 1 / distance;
            offsets.x()[i] = distance * bearings.x()[i];
            offsets.y()[i] = distance * bearings.y()[i];
            offsets.z()[i] = distance * bearings.z()[i];
        }
    }

    /** A product of complex matrices. */
    @Benchmark
    @OperationsPerInvocation(8 * WAVES * SPLINES * HARMONICS)
    public void multiplyAdd() {
        Kernels.multiplyAdd(WAVES, SPLINES, HARMONICS, left, right, product);
    }

    /** A ring's far field. An order takes 4 operations for its Bessel function, 20 for its phase and 14 for a set. */
    @Benchmark
    @OperationsPerInvocation(POINTS * ORDER * (24 + 14 * SETS))
    public void besselSeries() {
        series.evaluate(bearings, POINTS, sums);
    }

    /** A ring's near E. A source takes 16 operations for its path, 42 for its sine and cosine, and 64 for its field. */
    @Benchmark
    @OperationsPerInvocation(POINTS * SOURCES * (16 + 42 + 64))
    public void sourceRing() {
        ring.evaluate(offsets, POINTS, sums);
    }

    /** The four waves of a pair, carried along z. */
    @Benchmark
    @OperationsPerInvocation(8 * RANK * SPLINES * SPLINES)
    public void axialKernelInFloat() {
        singleProduct.addProduct(RANK, SPLINES, SPLINES, singleLeft, kernel);
    }

    /** A ring's field. An order takes 4 operations for its Bessel function, 24 for its phase and 30 for a set. */
    @Benchmark
    @OperationsPerInvocation(POINTS * ORDER * (28 + 30 * 2))
    public void ringSeriesInFloat() {
        work.evaluate(quick, false, bearings, POINTS, sums);
    }

    private ComplexBuffer singles(int length) {
        ComplexBuffer values = Precision.SINGLE.allocate(length);
        values.pack(1, noise(length), 0, 0, length);
        return values;
    }

    private ComplexArray noise(int length) {
        ComplexArray values = new ComplexArray(length);
        for (int i = 0; i < length; i++) {
            values.set(i, random.nextGaussian(), random.nextGaussian());
        }
        return values;
    }
}
