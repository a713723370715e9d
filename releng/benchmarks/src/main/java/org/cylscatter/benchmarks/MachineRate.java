package org.cylscatter.benchmarks;

import java.util.concurrent.TimeUnit;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The arithmetic rate of one core, in Gflop/s, on the widest vectors. Twelve independent chains hide the latency and
 * fit in sixteen registers. Vectors stay in registers only if they are written out, and if their method is not inlined
 * into JMH's loop, where the compiler would run out of room.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 2, time = 1)
@Fork(1)
@OperationsPerInvocation(2 * MachineRate.CHAINS * MachineRate.STEPS)
public class MachineRate {
    static final int CHAINS = 12;

    /** The steps of a chain, summed over its lanes. */
    static final int STEPS = 1 << 14;

    private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;

    private final double[] doubles = new double[CHAINS * DOUBLES.length()];
    private final float[] floats = new float[CHAINS * FLOATS.length()];

    /** Not final, so that the compiler cannot know it. */
    private float factor = 0.5f;

    /** For JMH. */
    public MachineRate() {}

    /** A multiplication and then an addition in double. */
    @Benchmark
    @CompilerControl(CompilerControl.Mode.DONT_INLINE)
    public void doubleApart() {
        int width = DOUBLES.length();
        DoubleVector x = DoubleVector.broadcast(DOUBLES, factor);
        DoubleVector a = DoubleVector.fromArray(DOUBLES, doubles, 0);
        DoubleVector b = DoubleVector.fromArray(DOUBLES, doubles, width);
        DoubleVector c = DoubleVector.fromArray(DOUBLES, doubles, 2 * width);
        DoubleVector d = DoubleVector.fromArray(DOUBLES, doubles, 3 * width);
        DoubleVector e = DoubleVector.fromArray(DOUBLES, doubles, 4 * width);
        DoubleVector f = DoubleVector.fromArray(DOUBLES, doubles, 5 * width);
        DoubleVector g = DoubleVector.fromArray(DOUBLES, doubles, 6 * width);
        DoubleVector h = DoubleVector.fromArray(DOUBLES, doubles, 7 * width);
        DoubleVector i = DoubleVector.fromArray(DOUBLES, doubles, 8 * width);
        DoubleVector j = DoubleVector.fromArray(DOUBLES, doubles, 9 * width);
        DoubleVector k = DoubleVector.fromArray(DOUBLES, doubles, 10 * width);
        DoubleVector l = DoubleVector.fromArray(DOUBLES, doubles, 11 * width);
        for (int done = 0; done < STEPS; done += width) {
            a = a.mul(x).add(x);
            b = b.mul(x).add(x);
            c = c.mul(x).add(x);
            d = d.mul(x).add(x);
            e = e.mul(x).add(x);
            f = f.mul(x).add(x);
            g = g.mul(x).add(x);
            h = h.mul(x).add(x);
            i = i.mul(x).add(x);
            j = j.mul(x).add(x);
            k = k.mul(x).add(x);
            l = l.mul(x).add(x);
        }
        a.intoArray(doubles, 0);
        b.intoArray(doubles, width);
        c.intoArray(doubles, 2 * width);
        d.intoArray(doubles, 3 * width);
        e.intoArray(doubles, 4 * width);
        f.intoArray(doubles, 5 * width);
        g.intoArray(doubles, 6 * width);
        h.intoArray(doubles, 7 * width);
        i.intoArray(doubles, 8 * width);
        j.intoArray(doubles, 9 * width);
        k.intoArray(doubles, 10 * width);
        l.intoArray(doubles, 11 * width);
    }

    /** A fused multiply-add in double. */
    @Benchmark
    @CompilerControl(CompilerControl.Mode.DONT_INLINE)
    public void doubleFused() {
        int width = DOUBLES.length();
        DoubleVector x = DoubleVector.broadcast(DOUBLES, factor);
        DoubleVector a = DoubleVector.fromArray(DOUBLES, doubles, 0);
        DoubleVector b = DoubleVector.fromArray(DOUBLES, doubles, width);
        DoubleVector c = DoubleVector.fromArray(DOUBLES, doubles, 2 * width);
        DoubleVector d = DoubleVector.fromArray(DOUBLES, doubles, 3 * width);
        DoubleVector e = DoubleVector.fromArray(DOUBLES, doubles, 4 * width);
        DoubleVector f = DoubleVector.fromArray(DOUBLES, doubles, 5 * width);
        DoubleVector g = DoubleVector.fromArray(DOUBLES, doubles, 6 * width);
        DoubleVector h = DoubleVector.fromArray(DOUBLES, doubles, 7 * width);
        DoubleVector i = DoubleVector.fromArray(DOUBLES, doubles, 8 * width);
        DoubleVector j = DoubleVector.fromArray(DOUBLES, doubles, 9 * width);
        DoubleVector k = DoubleVector.fromArray(DOUBLES, doubles, 10 * width);
        DoubleVector l = DoubleVector.fromArray(DOUBLES, doubles, 11 * width);
        for (int done = 0; done < STEPS; done += width) {
            a = x.fma(x, a);
            b = x.fma(x, b);
            c = x.fma(x, c);
            d = x.fma(x, d);
            e = x.fma(x, e);
            f = x.fma(x, f);
            g = x.fma(x, g);
            h = x.fma(x, h);
            i = x.fma(x, i);
            j = x.fma(x, j);
            k = x.fma(x, k);
            l = x.fma(x, l);
        }
        a.intoArray(doubles, 0);
        b.intoArray(doubles, width);
        c.intoArray(doubles, 2 * width);
        d.intoArray(doubles, 3 * width);
        e.intoArray(doubles, 4 * width);
        f.intoArray(doubles, 5 * width);
        g.intoArray(doubles, 6 * width);
        h.intoArray(doubles, 7 * width);
        i.intoArray(doubles, 8 * width);
        j.intoArray(doubles, 9 * width);
        k.intoArray(doubles, 10 * width);
        l.intoArray(doubles, 11 * width);
    }

    /** A multiplication and then an addition in float. */
    @Benchmark
    @CompilerControl(CompilerControl.Mode.DONT_INLINE)
    public void floatApart() {
        int width = FLOATS.length();
        FloatVector x = FloatVector.broadcast(FLOATS, factor);
        FloatVector a = FloatVector.fromArray(FLOATS, floats, 0);
        FloatVector b = FloatVector.fromArray(FLOATS, floats, width);
        FloatVector c = FloatVector.fromArray(FLOATS, floats, 2 * width);
        FloatVector d = FloatVector.fromArray(FLOATS, floats, 3 * width);
        FloatVector e = FloatVector.fromArray(FLOATS, floats, 4 * width);
        FloatVector f = FloatVector.fromArray(FLOATS, floats, 5 * width);
        FloatVector g = FloatVector.fromArray(FLOATS, floats, 6 * width);
        FloatVector h = FloatVector.fromArray(FLOATS, floats, 7 * width);
        FloatVector i = FloatVector.fromArray(FLOATS, floats, 8 * width);
        FloatVector j = FloatVector.fromArray(FLOATS, floats, 9 * width);
        FloatVector k = FloatVector.fromArray(FLOATS, floats, 10 * width);
        FloatVector l = FloatVector.fromArray(FLOATS, floats, 11 * width);
        for (int done = 0; done < STEPS; done += width) {
            a = a.mul(x).add(x);
            b = b.mul(x).add(x);
            c = c.mul(x).add(x);
            d = d.mul(x).add(x);
            e = e.mul(x).add(x);
            f = f.mul(x).add(x);
            g = g.mul(x).add(x);
            h = h.mul(x).add(x);
            i = i.mul(x).add(x);
            j = j.mul(x).add(x);
            k = k.mul(x).add(x);
            l = l.mul(x).add(x);
        }
        a.intoArray(floats, 0);
        b.intoArray(floats, width);
        c.intoArray(floats, 2 * width);
        d.intoArray(floats, 3 * width);
        e.intoArray(floats, 4 * width);
        f.intoArray(floats, 5 * width);
        g.intoArray(floats, 6 * width);
        h.intoArray(floats, 7 * width);
        i.intoArray(floats, 8 * width);
        j.intoArray(floats, 9 * width);
        k.intoArray(floats, 10 * width);
        l.intoArray(floats, 11 * width);
    }

    /** A fused multiply-add in float. */
    @Benchmark
    @CompilerControl(CompilerControl.Mode.DONT_INLINE)
    public void floatFused() {
        int width = FLOATS.length();
        FloatVector x = FloatVector.broadcast(FLOATS, factor);
        FloatVector a = FloatVector.fromArray(FLOATS, floats, 0);
        FloatVector b = FloatVector.fromArray(FLOATS, floats, width);
        FloatVector c = FloatVector.fromArray(FLOATS, floats, 2 * width);
        FloatVector d = FloatVector.fromArray(FLOATS, floats, 3 * width);
        FloatVector e = FloatVector.fromArray(FLOATS, floats, 4 * width);
        FloatVector f = FloatVector.fromArray(FLOATS, floats, 5 * width);
        FloatVector g = FloatVector.fromArray(FLOATS, floats, 6 * width);
        FloatVector h = FloatVector.fromArray(FLOATS, floats, 7 * width);
        FloatVector i = FloatVector.fromArray(FLOATS, floats, 8 * width);
        FloatVector j = FloatVector.fromArray(FLOATS, floats, 9 * width);
        FloatVector k = FloatVector.fromArray(FLOATS, floats, 10 * width);
        FloatVector l = FloatVector.fromArray(FLOATS, floats, 11 * width);
        for (int done = 0; done < STEPS; done += width) {
            a = x.fma(x, a);
            b = x.fma(x, b);
            c = x.fma(x, c);
            d = x.fma(x, d);
            e = x.fma(x, e);
            f = x.fma(x, f);
            g = x.fma(x, g);
            h = x.fma(x, h);
            i = x.fma(x, i);
            j = x.fma(x, j);
            k = x.fma(x, k);
            l = x.fma(x, l);
        }
        a.intoArray(floats, 0);
        b.intoArray(floats, width);
        c.intoArray(floats, 2 * width);
        d.intoArray(floats, 3 * width);
        e.intoArray(floats, 4 * width);
        f.intoArray(floats, 5 * width);
        g.intoArray(floats, 6 * width);
        h.intoArray(floats, 7 * width);
        i.intoArray(floats, 8 * width);
        j.intoArray(floats, 9 * width);
        k.intoArray(floats, 10 * width);
        l.intoArray(floats, 11 * width);
    }
}
