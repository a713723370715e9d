package org.cylscatter.earth.internal;

import org.cylscatter.api.Complex;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.Ground;
import org.cylscatter.api.Polarization;

/** A ground's material at one frequency, as an impedance. Immutable. */
public final class Surface {
    private final boolean perfect;
    private final Complex permittivity;
    private final Complex inverse;
    private final double wavenumber;

    /** That of soil, water or the perfect conductor, at a frequency (Hz). */
    public Surface(Ground ground, double frequency) {
        perfect = ground.kind() == Ground.Kind.PERFECT_CONDUCTOR;
        permittivity = ground.permittivityAt(frequency);
        inverse = Complexes.over(Complex.ONE, permittivity);
        wavenumber = FreeSpace.wavenumber(frequency);
    }

    /**
     * &Delta; = &radic;(&epsilon; - cos&sup2;&psi;) for H, and that over &epsilon; for V, by the sine of the grazing
     * angle &psi;. A perfect conductor has 1e30 and 1e-30.
     */
    public Complex impedance(Polarization polarization, double sine) {
        Complex root = Complexes.sqrt(new Complex(permittivity.re() - 1 + sine * sine, permittivity.im()));
        return polarization == Polarization.V ? root.times(inverse) : root;
    }

    /**
     * The factor of a reflected ray with Norton's surface wave in it: &Gamma; + (1 - &Gamma;) G(&rho;), with Fresnel's
     * &Gamma;, Sommerfeld's G and &rho; = &radic;(-jkL / 2) (sin &psi; + &Delta;).
     *
     * @param sine that of the grazing angle, 0 or more
     * @param length L, that of the ray (m)
     */
    public Complex reflection(Polarization polarization, double sine, double length) {
        if (perfect) {
            return new Complex(polarization == Polarization.V ? 1 : -1, 0);
        }
        Complex impedance = impedance(polarization, sine);
        Complex sum = new Complex(impedance.re() + sine, impedance.im());
        if (Complexes.square(sum) == 0) {
            return Complex.ZERO;
        }
        double half = Math.sqrt(wavenumber * length) / 2;
        Complex wave = Attenuation.at(sum.times(new Complex(half, -half)));
        return Complexes.over(impedance.times(wave).plus(new Complex(sine, 0)).times(2), sum)
                .minus(Complex.ONE);
    }
}
