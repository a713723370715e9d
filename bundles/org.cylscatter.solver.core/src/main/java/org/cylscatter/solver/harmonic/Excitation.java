package org.cylscatter.solver.harmonic;

import org.cylscatter.api.Codes;
import org.cylscatter.api.Complex;
import org.cylscatter.api.Finding;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Vector3;
import org.cylscatter.api.Wave;
import org.cylscatter.numerics.BesselTable;
import org.cylscatter.numerics.ComplexArray;

/**
 * The harmonics of an incident wave about an axis: b_n = f w_n, f being its E_z or H_z there.
 *
 * <p>For a plane wave that travels towards the azimuth φ, w_n = j^-n exp(-jnφ). For a point source at the horizontal
 * distance ρ, j^-n becomes H_-n(kρ ρ) / H_0(kρ ρ), which bends the wave's front.
 */
public final class Excitation {
    /** The sine of the least angle between a wave and the axis; the currents grow as one over it. */
    public static final double LEAST_RADIAL = 1e-6;

    private Excitation() {}

    /** kρ of a wave that travels along a unit vector. */
    public static double radial(Vector3 direction) {
        return Math.sqrt(direction.x() * direction.x() + direction.y() * direction.y());
    }

    /**
     * kρ of a plane wave, rounded so that waves from all bearings at one elevation share it.
     *
     * @throws InvalidInputException if the wave runs along the axis
     */
    public static double sharedRadial(Vector3 direction) {
        double exact = radial(direction);
        if (exact < LEAST_RADIAL) {
            throw new InvalidInputException(Finding.error(
                    Codes.AXIAL_INCIDENCE,
                    "The wave runs along the cylinders' axes, where the model has no solution; tilt its direction."));
        }
        double unit = 256 * Math.ulp(exact);
        return Math.rint(exact / unit) * unit;
    }

    /** The scaled b_n of each {@link Mode}, for a wave that does not run along the axis. */
    public static ComplexArray[] of(Wave wave, double wavenumber, Scale scale) {
        ComplexArray w = harmonics(wave, wavenumber, scale);
        Complex[] strengths = strengths(wave);
        ComplexArray[] modes = ComplexArray.several(2, scale.size());
        for (int mode = 0; mode < modes.length; mode++) {
            modes[mode].addMultiple(strengths[mode].re(), strengths[mode].im(), w);
        }
        return modes;
    }

    /** The scaled w_n of such a wave. */
    public static ComplexArray harmonics(Wave wave, double wavenumber, Scale scale) {
        double radial = radial(wave.direction());
        ComplexArray front = front(wavenumber * wave.sourceDistance() * radial * radial, scale);
        double stepRe = wave.direction().x() / radial;
        double stepIm = wave.direction().y() / radial;
        int order = scale.order();
        ComplexArray w = new ComplexArray(scale.size());
        double re = 1;
        double im = 0;
        for (int n = 0; n <= order; n++) {
            double sign = n % 2 == 0 ? 1 : -1;
            w.set(order + n, sign * front.re[n], sign * front.im[n]);
            w.multiply(order + n, re, -im);
            w.set(order - n, front.re[n], front.im[n]);
            w.multiply(order - n, re, im);
            double next = re * stepRe - im * stepIm;
            im = re * stepIm + im * stepRe;
            re = next;
        }
        return w;
    }

    /** The f of each {@link Mode}. */
    public static Complex[] strengths(Wave wave) {
        Complex e = wave.electric().z();
        Complex h = wave.magnetic().z().times(FreeSpace.IMPEDANCE);
        double ofE = Math.abs(e.re()) + Math.abs(e.im());
        double ofH = Math.abs(h.re()) + Math.abs(h.im());
        // What rounding leaves in a mode that the wave does not have would double the work of the solve.
        double noise = 1e-14 * (ofE + ofH);
        return new Complex[] {ofE > noise ? e : Complex.ZERO, ofH > noise ? h : Complex.ZERO};
    }

    /** The scaled H_n(y) / H_0(y) for n from 0 up, which is j^n for an infinite y. */
    private static ComplexArray front(double y, Scale scale) {
        ComplexArray front = new ComplexArray(scale.order() + 1);
        if (Double.isInfinite(y)) {
            for (int n = 0; n < front.length(); n++) {
                double value = n % 4 < 2 ? scale.inverse(n) : -scale.inverse(n);
                front.set(n, n % 2 == 0 ? value : 0, n % 2 == 0 ? 0 : value);
            }
            return front;
        }
        BesselTable table = new BesselTable(y, scale.order());
        double square = table.j(0) * table.j(0) + table.y(0) * table.y(0);
        for (int n = 0; n < front.length(); n++) {
            int shift = table.exponent(n) - scale.exponent(n);
            double factor = 1 / (square * scale.mantissa(n));
            factor = shift == 0 ? factor : Math.scalb(factor, shift);
            front.set(n, table.hankelRe(n) * factor, -table.y(n) * factor);
            front.multiply(n, table.j(0), table.y(0));
        }
        return front;
    }
}
