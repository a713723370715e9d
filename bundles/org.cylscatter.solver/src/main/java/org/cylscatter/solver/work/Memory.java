package org.cylscatter.solver.work;

import org.cylscatter.api.Heap;

/** Sizes for the estimates that are handed to {@link Heap}. */
public final class Memory {
    /** The bytes of a complex number. */
    public static final int COMPLEX = 16;

    private Memory() {}
}
