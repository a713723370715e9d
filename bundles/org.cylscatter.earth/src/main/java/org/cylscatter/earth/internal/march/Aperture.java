package org.cylscatter.earth.internal.march;

import java.util.function.DoubleFunction;
import org.cylscatter.api.Complex;

/**
 * The weights that an end gives to the waves over its facet: its antenna's pattern, and the fourth root of the secant
 * of the elevation. The two ends' roots together make the field that of a point, and keep it reciprocal.
 */
final class Aperture {
    /** The least square of a cosine; no wave so steep arrives. */
    private static final double STEEPEST = 0.05;

    private static final int CALLS_PER_POLL = 1 << 14;

    private final DoubleFunction<Complex> pattern;
    private final double tilt;
    private final int side;
    private final Runnable poll;
    private double peak;
    private int calls;

    /** The pattern goes by the sine of the elevation in the source's frame. */
    Aperture(DoubleFunction<Complex> pattern, Step step, Runnable poll) {
        this.poll = poll;
        this.pattern = pattern;
        tilt = step.tilt();
        side = step.side();
    }

    /** Of the wave that climbs from the facet at a sine, which is negative for one that falls. */
    Complex weight(double sine) {
        if (++calls % CALLS_PER_POLL == 0) {
            poll.run();
        }
        Complex gain = pattern.apply(Math.max(-1, Math.min(1, tilt + sine)));
        peak = Math.max(peak, gain.re() * gain.re() + gain.im() * gain.im());
        double marched = tilt + side * Math.abs(sine);
        return gain.times(1 / Math.sqrt(Math.sqrt(Math.sqrt(Math.max(STEEPEST, 1 - marched * marched)))));
    }

    /**
     * The same at a complex sine, by the parabola through three real ones. Over water the surface wave is far stronger
     * than the field, and the waves beside it cancel it only if its weight continues theirs.
     */
    Complex weight(Complex sine) {
        Complex middle = weight(sine.re());
        Complex above = weight(sine.re() + sine.im());
        Complex below = weight(sine.re() - sine.im());
        return middle.times(2)
                .minus(above.plus(below).times(0.5))
                .plus(above.minus(below).times(new Complex(0, 0.5)));
    }

    /** The largest gain that was met, as an amplitude. */
    double peak() {
        return Math.sqrt(peak);
    }
}
