package org.cylscatter.solver.sliced.current;

import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.ComplexBuffer;
import org.cylscatter.numerics.Precision;
import org.cylscatter.solver.harmonic.Mode;
import org.cylscatter.solver.sliced.mesh.Unknowns;
import org.jspecify.annotations.Nullable;

/**
 * What a coupled body sends its neighbours under the illumination alone, and the field that they send it in the end.
 */
public final class Exchange {
    private final Unknowns unknowns;
    private final Precision precision;

    /** By mode, the spline moments that it sends and then the field, each over a factor; null where that is zero. */
    private final @Nullable ComplexBuffer[] parts = new ComplexBuffer[2];

    private final double[] factors = new double[2];

    /** For the moments of each mode, with a row for each spline. */
    Exchange(Unknowns unknowns, Precision precision, ComplexArray[] outgoing) {
        this.unknowns = unknowns;
        this.precision = precision;
        for (int mode = 0; mode < outgoing.length; mode++) {
            factors[mode] = outgoing[mode].largest();
            if (factors[mode] >= Double.MIN_NORMAL) {
                parts[mode] = unknowns.packed(1 / factors[mode], outgoing[mode], precision);
            }
        }
    }

    /** The largest of a mode's moments. */
    public double strength(Mode mode) {
        return factors[mode.ordinal()];
    }

    /** Gives up a mode's moments, over some strength that is no less than their own. */
    public ComplexBuffer take(Mode mode, double strength) {
        ComplexBuffer part = parts[mode.ordinal()];
        parts[mode.ordinal()] = null;
        if (part == null) {
            return precision.allocate(unknowns.length());
        }
        part.scale(factors[mode.ordinal()] / strength);
        return part;
    }

    /** Takes a mode's field, as a multiple of a part of a vector. */
    public void receive(Mode mode, double factor, ComplexBuffer field) {
        factors[mode.ordinal()] = factor;
        parts[mode.ordinal()] = field;
    }

    /** Gives up the field of each mode, with a row for each spline; empty for a mode that has none. */
    ComplexArray[] takeFields() {
        ComplexArray[] fields = ComplexArray.several(2, 0);
        for (int mode = 0; mode < fields.length; mode++) {
            ComplexBuffer part = parts[mode];
            parts[mode] = null;
            if (part != null) {
                fields[mode] = unknowns.unpacked(factors[mode], part);
            }
        }
        return fields;
    }
}
