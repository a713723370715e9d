package org.cylscatter.solver.radiation;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Points;
import org.cylscatter.numerics.ComplexArray;

/**
 * The field of several sources together.
 *
 * @param parts in the order in which they are added
 */
public record FieldSum(List<FieldSource> parts) implements FieldSource {
    /** That of one source and any others. */
    public static FieldSource of(FieldSource first, List<FieldSource> others) {
        return others.isEmpty()
                ? first
                : new FieldSum(Stream.concat(Stream.of(first), others.stream()).toList());
    }

    @Override
    public void radiate(Receivers receivers, Block block, IntFunction<ComplexArray[]> sums, Runnable poll) {
        parts.forEach(part -> part.radiate(receivers, block, sums, poll));
    }

    @Override
    public void prepare(Points points, boolean far, double wavenumber, Execution execution) {
        parts.forEach(part -> part.prepare(points, far, wavenumber, execution));
    }

    @Override
    public double operationsPerPoint() {
        return parts.stream().mapToDouble(FieldSource::operationsPerPoint).sum();
    }
}
