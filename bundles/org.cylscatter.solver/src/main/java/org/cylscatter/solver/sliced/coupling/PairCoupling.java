package org.cylscatter.solver.sliced.coupling;

import org.cylscatter.api.Complex;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.solver.harmonic.Mode;
import org.jspecify.annotations.Nullable;

/**
 * What is kept of the coupling from a source body to a target. Immutable.
 *
 * @param direct the kernel by the lag i - j between the target's spline i and the source's j, from the least up
 * @param reversed whether {@code direct} is that of the way back, to be read from its other end
 * @param reflected the kernels by way of the ground, by i + j: none, one for both modes, or one for each
 * @param lean the phase from one spline to the next of a wave that runs along the ground from the source to the target
 * @param rank the number of waves in its {@link PlaneWaveTranslation}
 * @param block for a pair too close for plane waves, its scaled translation, with a padded row for each order of the
 *     source
 */
record PairCoupling(
        ComplexArray direct,
        boolean reversed,
        ComplexArray[] reflected,
        double lean,
        int rank,
        @Nullable ComplexArray block) {
    /** What a pair takes before its kernels' lengths count. */
    static final int LEAST_BYTES = 400;

    /** The leans between which the splines cease to carry a wave along the ground. */
    private static final double CARRIED = 1.2;

    private static final double LOST = 2.2;

    /**
     * Prepares the kernels for a ground that slopes. Over it the way is longer by the slope times the target's height
     * less the source's, so they are those of a level ground with a phase on each spline. That holds but for the
     * splines' own spectrum, which is divided out here.
     *
     * @param offset that phase for the splines of like index
     */
    static void tilt(ComplexArray[] reflected, double lean, double offset) {
        if (lean == 0) {
            return;
        }
        double fading = Math.max(0, Math.min(1, (Math.abs(lean) - CARRIED) / (LOST - CARRIED)));
        double gain =
                fading == 1 ? 0 : (1 - fading * fading * (3 - 2 * fading)) * Math.pow(lean / 2 / Math.sin(lean / 2), 8);
        Complex factor = Complex.polar(gain, -offset);
        for (ComplexArray kernel : reflected) {
            for (int i = 0; i < kernel.length(); i++) {
                kernel.multiply(i, factor.re(), factor.im());
            }
        }
    }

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
