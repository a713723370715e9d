package org.cylscatter.solver.sliced.coupling;

import org.cylscatter.api.Complex;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.ComplexBuffer;
import org.cylscatter.solver.harmonic.Mode;

/**
 * What is kept of the coupling between two bodies, both ways, in one buffer. Forwards is from the earlier body to the
 * later. Immutable.
 *
 * <p>The buffer starts with the kernels along z. The direct ones go by the lag i - j between the target's spline i and
 * the source's j, from the least up: that forwards, and that backwards unless it is the same reversed. Those by way of
 * the ground go by i + j, with one for each mode.
 *
 * @param data the buffer
 * @param lags the length of a kernel
 * @param directs the number of direct kernels
 * @param mirrored whether the ground's follow them
 * @param lean the phase from one spline to the next of a wave that runs forwards along the ground
 * @param rank the number of waves in its {@link PlaneWaveTranslation}
 * @param earlier the port of the earlier body. For a pair too close for plane waves it is the scaled translation to
 *     that body, with a row for each of its orders
 * @param later the same of the later body
 */
record PairCoupling(
        ComplexBuffer data, int lags, int directs, boolean mirrored, double lean, int rank, Port earlier, Port later) {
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

    boolean isClose() {
        return rank == PlaneWaveTranslation.NONE;
    }

    Port target(boolean forwards) {
        return forwards ? later : earlier;
    }

    /** The direct kernel as a matrix with a row for each of the source's splines; {@code room} may come to hold it. */
    ComplexBuffer.View direct(boolean forwards, int splines, ComplexBuffer room) {
        if (forwards || directs == 2) {
            return data.rows((forwards ? 0 : lags) + splines - 1, -1);
        }
        room.copyReversed(data, 0, 0, lags);
        return room.rows(splines - 1, -1);
    }

    /** The same of a mode's kernel by way of a level ground. */
    ComplexBuffer.View reflected(Mode mode) {
        return data.rows((directs + mode.ordinal()) * lags, 1);
    }
}
