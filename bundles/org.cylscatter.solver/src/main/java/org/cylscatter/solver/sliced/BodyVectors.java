package org.cylscatter.solver.sliced;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.cylscatter.api.Execution;
import org.cylscatter.numerics.ComplexBuffer;
import org.cylscatter.numerics.Precision;
import org.cylscatter.numerics.VectorSpace;
import org.cylscatter.solver.work.Parallel;

/**
 * The vectors of the coupled system: a part for each body, for one mode after the other. The threads share the parts,
 * and sums are taken in their order.
 */
final class BodyVectors implements VectorSpace<ComplexBuffer[]> {
    private final int[] lengths;
    private final Precision precision;
    private final Execution execution;
    private final double operations;

    BodyVectors(int[] lengths, Precision precision, Execution execution) {
        this.lengths = lengths;
        this.precision = precision;
        this.execution = execution;
        operations = 8 * Arrays.stream(lengths).asDoubleStream().sum();
    }

    private void forEach(IntConsumer action) {
        Parallel.forEach(execution, null, lengths.length, operations, (part, poll) -> action.accept(part));
    }

    @Override
    public ComplexBuffer[] zero() {
        ComplexBuffer[] zero = new ComplexBuffer[lengths.length];
        forEach(part -> zero[part] = precision.allocate(lengths[part]));
        return zero;
    }

    @Override
    public void clear(ComplexBuffer[] x) {
        forEach(part -> x[part].clear(0, lengths[part]));
    }

    @Override
    public void scale(ComplexBuffer[] x, double factor) {
        forEach(part -> x[part].scale(factor));
    }

    @Override
    public void addMultiple(ComplexBuffer[] x, double a, double b, ComplexBuffer[] other) {
        forEach(part -> x[part].addMultiple(a, b, other[part]));
    }

    @Override
    public double[] dot(ComplexBuffer[] x, ComplexBuffer[] y) {
        double[][] parts = new double[lengths.length][];
        forEach(part -> parts[part] = x[part].dot(y[part]));
        double[] sum = new double[2];
        for (double[] part : parts) {
            sum[0] += part[0];
            sum[1] += part[1];
        }
        return sum;
    }
}
