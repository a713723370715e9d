package org.cylscatter.solver.wire.field;

/** The currents on one structure's wires, in its own frame. Thread-safe. */
public interface Emitter {
    /** Hands a sight the dipoles that stand for the currents, as finely as its receiver needs. */
    void radiate(Sight sight);

    /** The number of places at which the currents are known. */
    int size();

    /** Roughly the floating-point operations that one sight takes. */
    double operations();
}
