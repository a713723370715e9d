package org.cylscatter.earth.internal.march;

import org.cylscatter.api.Complex;
import org.cylscatter.api.Leg;
import org.cylscatter.api.Polarization;
import org.jspecify.annotations.Nullable;

/** F up a column: the march's where the way is gentle, the two rays' where it is steep, and a mix between. */
final class Blend implements Leg.Factors {
    /** A sample is kept as two beams, each of two polarisations. */
    private static final long BYTES_PER_SAMPLE = 64;

    /** The request, the leg and its warnings. */
    private static final long BYTES_BESIDE = 2000;

    private static final int SAMPLES_PER_POLL = 1 << 12;

    private final Way way;
    private final Steepness steepness;
    private final Arrival arrival;
    private final Runnable poll;
    private @Nullable Leg rays;
    private long samples;

    Blend(Way way, Steepness steepness, Arrival arrival, Runnable poll) {
        this.way = way;
        this.steepness = steepness;
        this.arrival = arrival;
        this.poll = poll;
    }

    Leg leg() {
        double sampling = arrival.sampling();
        if (steepness.lowestRay().isPresent()) {
            double sine = way.mirrorSine(way.range(), way.request().column().top());
            sampling = Math.min(sampling, way.wavelength() / (12 * sine));
        }
        return Leg.ofPatternedFactors(way.request(), sampling, this);
    }

    /** The most that the leg can hold. */
    long bytes() {
        return BYTES_BESIDE
                + BYTES_PER_SAMPLE * samples / way.request().polarizations().size();
    }

    @Override
    public Complex at(Polarization polarization, double z) {
        if (++samples % SAMPLES_PER_POLL == 0) {
            poll.run();
        }
        double share = steepness.share(z);
        Complex marched = share > 0 ? arrival.factor(polarization, z).times(share) : Complex.ZERO;
        if (share == 1) {
            return marched;
        }
        if (rays == null) {
            rays = Mirror.leg(
                    way, steepness.lowestRay().orElse(way.request().column().top()));
        }
        return marched.plus(rays.factor(polarization, z).times(1 - share));
    }
}
