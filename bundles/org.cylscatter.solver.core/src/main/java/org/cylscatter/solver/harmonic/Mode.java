package org.cylscatter.solver.harmonic;

/** The two families of waves, which conducting cylinders with parallel axes do not mix. */
public enum Mode {
    /** Described by E_z, with no H_z. */
    E,
    /** Described by H_z, with no E_z. */
    H
}
