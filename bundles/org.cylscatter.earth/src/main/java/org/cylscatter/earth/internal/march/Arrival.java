package org.cylscatter.earth.internal.march;

import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.cylscatter.api.Complex;
import org.cylscatter.api.Polarization;

/**
 * What a march brings to a target.
 *
 * @param gains the product of the two antennas' largest gains in the band, as amplitudes
 * @param sampling the spacing (m) of samples that follow the fields
 * @param narrowedTo the swing that was left, if the march was too large for the usual one
 */
record Arrival(
        Target target,
        Map<Polarization, ColumnField> fields,
        Map<Polarization, Double> gains,
        double sampling,
        OptionalDouble narrowedTo) {
    /** Enough heights to find the level of a field, though not its very peak. */
    private static final int PROBES = 37;

    Complex factor(Polarization polarization, double z) {
        return Objects.requireNonNull(fields.get(polarization)).at(z);
    }

    /** The largest F up the target over the gains; 1 if the antennas have none. */
    double level(Polarization polarization) {
        double peak = 0;
        for (int i = 0; i <= PROBES; i++) {
            double z = target.low() + (target.high() - target.low()) * i / PROBES;
            peak = Math.max(peak, factor(polarization, z).abs());
        }
        double gain = Objects.requireNonNull(gains.get(polarization));
        return gain > 0 ? peak / gain : 1;
    }
}
