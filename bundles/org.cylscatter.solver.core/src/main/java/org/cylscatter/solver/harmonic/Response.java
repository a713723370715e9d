package org.cylscatter.solver.harmonic;

import org.cylscatter.api.Complex;
import org.cylscatter.numerics.BesselTable;
import org.cylscatter.numerics.ComplexArray;

/**
 * How an endless conducting cylinder answers each harmonic, in a body's {@link Scale}. Immutable.
 *
 * <pre>
 * E:  a = -J_n(x) / H_n(x) b          H:  a = -J_n'(x) / H_n'(x) b
 * M_φ = b_H / (π kρ H_n'(x))          M_z = -j b_E / (π kρ² H_n(x)) - n kz / (kρ x) M_φ
 * </pre>
 *
 * <p>M is -j R / 2 times the surface current and the wave impedance. Through the Wronskian it has no J_n(x) below the
 * line, so nothing is singular, and nothing is dropped, where x is a zero of J_n.
 */
public final class Response implements Scattering {
    private final double radial;
    private final double x;
    private final ComplexArray[] scattering;
    private final ComplexArray[] admittance;

    /** The response where the radius is R, to waves with the radial wavenumber kρ. */
    public Response(Scale scale, double radius, double radial) {
        this.radial = radial;
        this.x = radial * radius;
        int order = scale.order();
        scattering = ComplexArray.several(2, order + 1);
        admittance = ComplexArray.several(2, order + 1);
        BesselTable table = x == scale.x() ? scale.bessel() : new BesselTable(x, order);
        for (int n = 0; n <= order; n++) {
            int shift = scale.exponent(n) - table.exponent(n);
            double factor = shift == 0 ? scale.mantissa(n) : Math.scalb(scale.mantissa(n), shift);
            set(Mode.E, n, factor, table.j(n), table.hankelRe(n), table.y(n));
            set(Mode.H, n, factor, table.dj(n), table.hankelDerivativeRe(n), table.dy(n));
        }
    }

    private void set(Mode mode, int n, double factor, double j, double hankelRe, double y) {
        double common = factor / (hankelRe * hankelRe + y * y);
        double re = hankelRe * common;
        double im = y * common;
        admittance[mode.ordinal()].set(n, re, im);
        scattering[mode.ordinal()].set(n, -j * factor * re, -j * factor * im);
    }

    @Override
    public ComplexArray scattering(Mode mode) {
        return scattering[mode.ordinal()];
    }

    /** Adds the currents that a wave of one kz drives, given its scaled b_n for each {@link Mode}. */
    public void addCurrents(ComplexArray[] exciting, double axial, Moments moments) {
        ComplexArray h = exciting[Mode.H.ordinal()];
        addCurrents(exciting[Mode.E.ordinal()], h, h, axial, 0, moments);
    }

    /** Adds to the currents of one wave what the wall's slope dR/dz changes in them. */
    public void addTaper(double slope, double axial, Moments moments) {
        if (slope == 0) {
            return;
        }
        ComplexArray overH = admittance[Mode.E.ordinal()];
        ComplexArray overSlope = admittance[Mode.H.ordinal()];
        int order = overH.length() - 1;
        Taper taper = new Taper(slope, axial, radial, x / radial);
        for (int m = 0; m <= order; m++) {
            double square = overSlope.re[m] * overSlope.re[m] + overSlope.im[m] * overSlope.im[m];
            // An order this far past the size carries no current.
            if (square > 1e-200) {
                Complex ratio = new Complex(overH.re[m], overH.im[m])
                        .times(new Complex(overSlope.re[m] / square, -overSlope.im[m] / square));
                taper.correct(m, ratio, moments, order + m);
                if (m > 0) {
                    taper.correct(-m, ratio, moments, order - m);
                }
            }
        }
    }

    /** Adds the currents of a field with many kz, given b_E, b_H and kz b_H with their order -N at {@code at}. */
    public void addCurrents(ComplexArray e, ComplexArray h, ComplexArray axialH, int at, Moments moments) {
        addCurrents(e, h, axialH, 1, at, moments);
    }

    private void addCurrents(
            ComplexArray e, ComplexArray h, ComplexArray axialH, double axial, int at, Moments moments) {
        ComplexArray overH = admittance[Mode.E.ordinal()];
        ComplexArray overSlope = admittance[Mode.H.ordinal()];
        int order = overH.length() - 1;
        double factor = 1 / (Math.PI * radial);
        double alongFactor = factor / radial;
        double twist = -axial / (radial * x);
        for (int n = -order, i = 0; n <= order; n++, i++) {
            int m = Math.abs(n);
            double sign = n < 0 && m % 2 == 1 ? -1 : 1;
            double re = sign * factor * overSlope.re[m];
            double im = sign * factor * overSlope.im[m];
            double along = sign * alongFactor;
            moments.around().addProduct(i, h.re[at + i], h.im[at + i], re, im);
            moments.along().addProduct(i, axialH.re[at + i], axialH.im[at + i], n * twist * re, n * twist * im);
            moments.along().addProduct(i, e.re[at + i], e.im[at + i], along * overH.im[m], -along * overH.re[m]);
        }
    }
}
