package org.cylscatter.solver.radiation;

import java.util.function.IntFunction;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Points;
import org.cylscatter.numerics.ComplexArray;

/** What a solved scene radiates. Thread-safe. */
public interface FieldSource {
    /** The name under which progress is reported. */
    String STAGE = "Computing the field";

    /**
     * Adds each structure's field at a block of points.
     *
     * @param sums for a structure's index, the arrays to add its E to, and its H if the receivers want that
     * @param poll to be run several times a second
     */
    void radiate(Receivers receivers, Block block, IntFunction<ComplexArray[]> sums, Runnable poll);

    /** Does on all threads what these points (m) or directions will need, and would otherwise have done on one. */
    default void prepare(Points points, boolean far, double wavenumber, Execution execution) {}

    /** The most points that a thread is best given at a time. */
    default int block() {
        return 256;
    }

    /** The number of like tasks into which it divides a block, for the block's threads. */
    default int parts() {
        return 1;
    }

    /** Roughly the floating-point operations that a point takes. */
    double operationsPerPoint();
}
