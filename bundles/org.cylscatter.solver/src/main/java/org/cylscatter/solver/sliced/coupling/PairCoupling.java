package org.cylscatter.solver.sliced.coupling;

import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.solver.harmonic.Mode;
import org.jspecify.annotations.Nullable;

/**
 * What is kept of the coupling from a source body to a target. Immutable.
 *
 * @param direct the kernel by the lag i - j between the target's spline i and the source's j, from the least up
 * @param reversed whether {@code direct} is that of the way back, to be read from its other end
 * @param reflected the kernels by way of the ground, by i + j: none, one for both modes, or one for each
 * @param rank the number of waves in its {@link PlaneWaveTranslation}
 * @param block for a pair too close for plane waves, its scaled translation, with a padded row for each order of the
 *     source
 */
record PairCoupling(
        ComplexArray direct, boolean reversed, ComplexArray[] reflected, int rank, @Nullable ComplexArray block) {
    /** What a pair takes before its kernels' lengths count. */
    static final int LEAST_BYTES = 400;

    /** Copies the direct kernel to the start of an array. */
    void loadDirect(ComplexArray kernel) {
        int length = direct.length();
        if (reversed) {
            for (int i = 0; i < length; i++) {
                kernel.set(i, direct.re[length - 1 - i], direct.im[length - 1 - i]);
            }
        } else {
            kernel.copyFrom(direct, 0, 0, length);
        }
    }

    /** Copies a mode's kernel by way of the ground, and returns whether there is one. H_z changes sign in a mirror. */
    boolean loadReflected(Mode mode, ComplexArray kernel) {
        if (reflected.length == 0) {
            return false;
        }
        ComplexArray stored = reflected[Math.min(mode.ordinal(), reflected.length - 1)];
        double sign = mode == Mode.E ? 1 : -1;
        for (int i = 0; i < stored.length(); i++) {
            kernel.set(i, sign * stored.re[i], sign * stored.im[i]);
        }
        return true;
    }
}
