package org.cylscatter.solver.sliced.mesh;

import org.cylscatter.numerics.Precision;

/**
 * How a coupled system spares time and memory. It follows from the system's size alone, never from the machine.
 *
 * @param precision that of the waves between the bodies, and of the currents that are kept
 * @param keepsResponses whether a metal slice's response is kept, or made each time that it is needed
 */
public record Economy(Precision precision, boolean keepsResponses) {
    /** That of a small system. */
    public static final Economy NONE = new Economy(Precision.DOUBLE, true);

    /** The unknowns from which single precision repays the compiling of its loops. */
    private static final double MANY = 5e4;

    /** Those from which the responses take over 100 MB. */
    private static final double VERY_MANY = 1e6;

    /** That for so many unknowns of one mode. */
    public static Economy of(double unknowns, double tolerance) {
        boolean single = unknowns >= MANY && tolerance >= Precision.FINEST_SINGLE;
        return new Economy(single ? Precision.SINGLE : Precision.DOUBLE, unknowns < VERY_MANY);
    }
}
