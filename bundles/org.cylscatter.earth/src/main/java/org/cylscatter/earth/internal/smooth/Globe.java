package org.cylscatter.earth.internal.smooth;

import org.cylscatter.api.Complex;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.Ground;
import org.cylscatter.api.Polarization;
import org.cylscatter.earth.internal.Surface;

/** A sphere of one ground at one frequency: what its legs share. Thread-safe. */
final class Globe {
    private final double radius;
    private final double wavenumber;
    private final double m;
    private final Surface surface;
    private final Memo<Polarization, Fock> fields = new Memo<>(Polarization.values().length, this::field);

    /** The radius (m) is that of its surface, and the frequency is in Hz. */
    Globe(double radius, Ground ground, double frequency) {
        this.radius = radius;
        wavenumber = FreeSpace.wavenumber(frequency);
        m = Math.cbrt(wavenumber * radius / 2);
        surface = new Surface(ground, frequency);
    }

    private Fock field(Polarization polarization) {
        return new Fock(m, surface.impedance(polarization, 0).times(new Complex(0, -m)));
    }

    double radius() {
        return radius;
    }

    double wavenumber() {
        return wavenumber;
    }

    /** Fock's large parameter. */
    double m() {
        return m;
    }

    Surface surface() {
        return surface;
    }

    Fock fock(Polarization polarization) {
        return fields.get(polarization);
    }
}
