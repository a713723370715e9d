package org.cylscatter.solver.harmonic;

import org.cylscatter.api.ComplexVector3;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.Vector3;
import org.cylscatter.api.Wave;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.Fourier;

/**
 * The currents of physical optics round a ring: J = 2 n x H where a wave lights it, and none elsewhere. With the slope
 * s = dR/dz, and H times the wave impedance,
 *
 * <pre>
 * M_z = -jR H_φ          M_φ = jR (H_z + s H_ρ)          M_ρ = s M_z
 * </pre>
 *
 * <p>The field is smooth all round the ring, so only the first harmonics of the lit arc's window reach the harmonics
 * that are kept. The window is cut to those, which makes the sampled product exact in spite of the shadow's edge.
 */
public final class OpticsCurrents {
    private OpticsCurrents() {}

    /** Adds the currents of a wave that is given on the axis, and does not run along it. */
    public static void addCurrents(
            Wave wave, double wavenumber, double radius, double slope, double tolerance, Moments moments) {
        Vector3 direction = wave.direction();
        double radial = Excitation.radial(direction);
        double distance = wavenumber * wave.sourceDistance();
        double edge = (radius / distance - slope * direction.z()) / radial;
        if (edge >= 1) {
            return;
        }
        int order = moments.along().length() / 2;
        int band = 2 + Orders.forSource(radial * radius, distance * radial * radial, tolerance / 10);
        int count = Fourier.powerOfTwo(2 * (order + band) + 1);
        ComplexArray window = window(direction, Math.acos(Math.max(-1, edge)), order + band, count);
        Moments samples = sample(wave, distance, radius, slope, window);
        addHarmonics(samples.along(), moments.along());
        addHarmonics(samples.around(), moments.around());
    }

    /** Samples of the arc that faces the wave and has that half width, as its harmonics up to an order give it. */
    private static ComplexArray window(Vector3 direction, double half, int order, int count) {
        double middle = Math.atan2(-direction.y(), -direction.x());
        ComplexArray window = new ComplexArray(count);
        window.set(0, half / Math.PI, 0);
        for (int n = 1; n <= order; n++) {
            double size = Math.sin(n * half) / (n * Math.PI);
            window.set(n, size * Math.cos(n * middle), -size * Math.sin(n * middle));
            window.set(count - n, window.re[n], -window.im[n]);
        }
        Fourier.backward(window);
        return window;
    }

    /** The windowed currents. From the axis to the ring, the wave is carried as a sphere about its source. */
    private static Moments sample(Wave wave, double distance, double radius, double slope, ComplexArray window) {
        int count = window.length();
        ComplexArray turns = Fourier.roots(count);
        ComplexVector3 h = wave.magnetic().times(FreeSpace.IMPEDANCE * radius / count);
        Vector3 d = wave.direction();
        double near = radius / distance;
        Moments samples = Moments.zero(count);
        for (int i = 0; i < count; i++) {
            double cos = turns.re[i];
            double sin = turns.im[i];
            double outward = d.x() * cos + d.y() * sin;
            double sideways = d.y() * cos - d.x() * sin;
            double stretch = Math.sqrt(1 + near * (2 * outward + near));
            double path = radius * (2 * outward + near) / (1 + stretch);
            double rhoRe = h.x().re() * cos + h.y().re() * sin;
            double rhoIm = h.x().im() * cos + h.y().im() * sin;
            // H turns with the ray, whose direction is (d + near ρ) / stretch.
            double turn = near / (stretch * (stretch + 1 + near * outward));
            double inPhi = turn * (1 + stretch) * sideways;
            double inMeridian = turn * ((1 + stretch) * (d.z() + slope * outward) + slope * near);
            double phiRe = h.y().re() * cos - h.x().re() * sin - inPhi * rhoRe;
            double phiIm = h.y().im() * cos - h.x().im() * sin - inPhi * rhoIm;
            double upRe = h.z().re() + (slope - inMeridian) * rhoRe;
            double upIm = h.z().im() + (slope - inMeridian) * rhoIm;
            double re = window.re[i] / stretch * Math.sin(path);
            double im = window.re[i] / stretch * Math.cos(path);
            samples.along().addProduct(i, phiRe, phiIm, -re, -im);
            samples.around().addProduct(i, upRe, upIm, re, im);
        }
        return samples;
    }

    private static void addHarmonics(ComplexArray samples, ComplexArray harmonics) {
        if (samples.isZero()) {
            return;
        }
        Fourier.forward(samples);
        int order = harmonics.length() / 2;
        for (int n = -order; n <= order; n++) {
            int at = n & (samples.length() - 1);
            harmonics.add(n + order, samples.re[at], samples.im[at]);
        }
    }
}
