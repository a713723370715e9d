package org.cylscatter.solver.harmonic;

import java.util.Optional;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.solver.body.Layers;

/**
 * The waves with which an endless cylinder answers each harmonic, in a body's {@link Scale}. Each array of harmonics
 * has order -N at the index that is given with it. Immutable.
 */
public sealed interface Scattering permits Response, LayeredResponse {
    /** That of a radius, of metal or of layers, under waves with the radial wavenumber kρ. */
    static Scattering of(Scale scale, double radius, Optional<Layers> layers, double radial) {
        return layers.isPresent()
                ? new LayeredResponse(scale, radius, layers.get(), radial)
                : new Response(scale, radius, radial);
    }

    /** The scaled a_n over the scaled b_n of one mode, for n from 0 to N; it is even in n. Not to be changed. */
    ComplexArray scattering(Mode mode);

    /** Adds to {@code outgoing} the scaled a_n of a mode that its own scaled b_n excite. */
    default void scatter(Mode mode, ComplexArray exciting, int from, ComplexArray outgoing, int to) {
        ComplexArray t = scattering(mode);
        int order = t.length() - 1;
        for (int n = -order, i = 0; n <= order; n++, i++) {
            int m = Math.abs(n);
            outgoing.addProduct(to + i, exciting.re[from + i], exciting.im[from + i], t.re[m], t.im[m]);
        }
    }

    /** Adds those that the other mode's b_n excite at a kz, in which they are linear. A conductor has none. */
    default void mix(Mode mode, double axial, ComplexArray other, int from, ComplexArray outgoing, int to) {}

    /** Adds the whole answer to a wave of one kz, by mode. */
    default void scatter(double axial, ComplexArray[] exciting, ComplexArray[] outgoing, int to) {
        for (Mode mode : Mode.values()) {
            scatter(mode, exciting[mode.ordinal()], 0, outgoing[mode.ordinal()], to);
            mix(mode, axial, exciting[1 - mode.ordinal()], 0, outgoing[mode.ordinal()], to);
        }
    }
}
