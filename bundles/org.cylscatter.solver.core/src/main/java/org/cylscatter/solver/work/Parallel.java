package org.cylscatter.solver.work;

import org.cylscatter.api.Execution;
import org.jspecify.annotations.Nullable;

/** Shares work among an execution's threads when there is enough of it. */
public final class Parallel {
    /** Below this many floating-point operations in all, waking another thread costs more than it gains. */
    private static final double WORTH_SHARING = 2e6;

    private Parallel() {}

    /** {@link Execution#forEach} for tasks of roughly this many floating-point operations together. */
    public static void forEach(
            Execution execution, @Nullable String stage, int count, double operations, Execution.Task task) {
        (operations < WORTH_SHARING ? execution.withParallelism(1) : execution).forEach(stage, count, task);
    }
}
