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
        addElectric(Complex.ONE, exciting[Mode.E.ordinal()], 0, moments);
        addMagnetic(Complex.ONE, h, h, axial, 0, moments);
    }

    /** The same for b_n that are, for each mode, a strength times some harmonics. */
    public void addCurrents(Complex[] strengths, ComplexArray harmonics, double axial, Moments moments) {
        addElectric(strengths[Mode.E.ordinal()], harmonics, 0, moments);
        addMagnetic(strengths[Mode.H.ordinal()], harmonics, harmonics, axial, 0, moments);
    }

    /** Adds to {@code outgoing} the scaled a_n of a mode whose b_n are a strength times some harmonics. */
    public void scatter(Mode mode, Complex strength, ComplexArray harmonics, ComplexArray outgoing, int to) {
        addProducts(strength, scattering(mode), 1, 0, harmonics, 0, outgoing, to);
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

    /** Adds the currents of a multiple of b_E, which has its order -N at {@code at}. */
    public void addElectric(Complex strength, ComplexArray e, int at, Moments moments) {
        Complex factor = strength.times(new Complex(0, -1 / (Math.PI * radial * radial)));
        addProducts(factor, admittance[Mode.E.ordinal()], -1, 0, e, at, moments.along(), 0);
    }

    /** The same of b_H, given also kz b_H as a multiple of an array, since a field may hold many kz. */
    public void addMagnetic(
            Complex strength, ComplexArray h, ComplexArray axialH, double axial, int at, Moments moments) {
        ComplexArray overSlope = admittance[Mode.H.ordinal()];
        Complex factor = strength.times(1 / (Math.PI * radial));
        addProducts(factor, overSlope, -1, 0, h, at, moments.around(), 0);
        addProducts(factor.times(-axial / (radial * x)), overSlope, -1, 1, axialH, at, moments.along(), 0);
    }

    /**
     * Adds factor n^power t_n b_n to each harmonic of a sum.
     *
     * @param t from order 0 up
     * @param parity t_-n is t_n times the n-th power of this
     * @param power 0 or 1
     */
    private static void addProducts(
            Complex factor, ComplexArray t, int parity, int power, ComplexArray b, int from, ComplexArray sum, int to) {
        if (factor.re() == 0 && factor.im() == 0) {
            return;
        }
        int order = t.length() - 1;
        double[] bRe = b.re;
        double[] bIm = b.im;
        double[] sumRe = sum.re;
        double[] sumIm = sum.im;
        double a = factor.re();
        double c = factor.im();
        sum.addProduct(
                to + order,
                (1 - power) * (a * t.re[0] - c * t.im[0]),
                (1 - power) * (a * t.im[0] + c * t.re[0]),
                bRe[from + order],
                bIm[from + order]);
        double sign = 1 - 2 * power;
        double weight = 1 - power;
        for (int n = 1; n <= order; n++) {
            sign *= parity;
            weight += power;
            double re = weight * (a * t.re[n] - c * t.im[n]);
            double im = weight * (a * t.im[n] + c * t.re[n]);
            double upRe = bRe[from + order + n];
            double upIm = bIm[from + order + n];
            double downRe = sign * bRe[from + order - n];
            double downIm = sign * bIm[from + order - n];
            sumRe[to + order + n] += re * upRe - im * upIm;
            sumIm[to + order + n] += re * upIm + im * upRe;
            sumRe[to + order - n] += re * downRe - im * downIm;
            sumIm[to + order - n] += re * downIm + im * downRe;
        }
    }
}
