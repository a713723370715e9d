package org.cylscatter.solver.end;

import java.util.Arrays;
import org.cylscatter.api.Complex;
import org.cylscatter.solver.harmonic.ComplexBessel;

/**
 * How an endless wall answers a small ripple in its radius, which turns a wave of one kz into one of kz'. With m = n /
 * R, and E_ρ = kz J_z - m J_φ on the smooth wall, the tangential field vanishes on the rippled one if it sends out
 *
 * <pre>
 * E_z = j (kz' E_ρ - J_z)          E_φ = -j (m E_ρ + J_φ)
 * </pre>
 *
 * @param axial kz'
 * @param radius R
 * @param slopes by harmonic, the radial derivative of H_n(kρ' ρ) over its value at the wall
 */
record Ripple(Complex axial, double radius, Complex[] slopes) {
    private static final Complex J = new Complex(0, 1);

    /** For a kz' in the first quadrant, or real and between -1 and 1. */
    static Ripple of(Complex axial, double radius, int top) {
        Complex radial = Face.root(Complex.ONE.minus(axial.times(axial)));
        Complex[] slopes = ComplexBessel.hankelSlopes(radial.times(radius), top);
        return new Ripple(
                axial, radius, Arrays.stream(slopes).map(radial::times).toArray(Complex[]::new));
    }

    /** That of -kz'. */
    Ripple reversed() {
        return new Ripple(axial.times(-1), radius, slopes);
    }

    /**
     * The currents of that field, under a wave of a kz: J_z for a unit J_z and for a unit J_φ / j, and then J_φ / j for
     * the same two.
     */
    Complex[] currents(int n, double incident) {
        double m = n / radius;
        Complex square = Complex.ONE.minus(axial.times(axial));
        Complex slope = slopes[n].times(J);
        Complex[] currents = new Complex[4];
        for (int drive = 0; drive < 2; drive++) {
            Complex normal = drive == 0 ? new Complex(incident, 0) : new Complex(0, -m);
            Complex along = axial.times(normal).minus(new Complex(1 - drive, 0)).times(J);
            Complex around = normal.times(m).plus(new Complex(0, drive)).times(J.conjugate());
            Complex magnetic =
                    square.times(around).minus(axial.times(along).times(m)).dividedBy(slope);
            currents[drive] =
                    axial.times(magnetic).times(m).minus(slope.times(along)).dividedBy(square);
            currents[2 + drive] = magnetic.times(J);
        }
        return currents;
    }
}
