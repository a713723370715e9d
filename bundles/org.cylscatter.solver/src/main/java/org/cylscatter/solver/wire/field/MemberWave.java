package org.cylscatter.solver.wire.field;

import org.cylscatter.api.Complex;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.Vector3;
import org.cylscatter.api.Wave;
import org.cylscatter.numerics.BesselTable;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.solver.wire.mesh.Piece;

/**
 * The currents that one plane wave drives round an endless conducting cylinder, and the dipole that a unit length of
 * them is towards a direction. With c and s the cosine and the sine of the wave's angle to the axis, x = a s, and E and
 * h the wave's fields along the axis, harmonic n has, but for a factor (-j)^n:
 *
 * <pre>
 * J_φ = 2j h / (π x H_n′(x))        J_z = 2 E / (π x s H_n(x)) - c n J_φ / (s x)
 * </pre>
 */
final class MemberWave {
    /** Off the axis by less than this, the currents are those at this angle, with the wave's own axial fields. */
    private static final double STEEPEST = 0.7;

    private final Vector3 axis;
    private final Vector3 onward;
    private final double radius;
    private final double cosine;

    /** For n from 0: the part of J_z that is even in n, J_φ, and the ratio of the odd part of J_z to n J_φ. */
    private final ComplexArray axial;

    private final ComplexArray around;
    private final double mixing;

    /** That of a wave at the middle of a stretch of a member. */
    MemberWave(Piece member, Wave wave) {
        axis = member.span().unit();
        radius = member.radius();
        cosine = wave.direction().dot(axis);
        onward = across(wave.direction());
        // A member is too short to build up the current of an endless one under a wave along it.
        double sine = Math.max(wave.direction().dot(onward), Math.min(STEEPEST, Math.sqrt(Math.PI / member.length())));
        double x = radius * sine;
        int order = (int) (x + 3 * Math.cbrt(x)) + 1;
        axial = new ComplexArray(order + 1);
        around = new ComplexArray(order + 1);
        mixing = -cosine / (sine * x);
        BesselTable table = new BesselTable(x, order);
        Complex electric = wave.electric().dot(axis).times(2 / (Math.PI * x * sine));
        Complex magnetic = wave.magnetic().dot(axis).times(new Complex(0, 2 * FreeSpace.IMPEDANCE / (Math.PI * x)));
        for (int n = 0; n <= order && table.exponent(n) == 0; n++) {
            Complex along = electric.dividedBy(new Complex(table.j(n), -table.y(n)));
            Complex round = magnetic.dividedBy(new Complex(table.dj(n), -table.dy(n)));
            axial.set(n, along.re(), along.im());
            around.set(n, round.re(), round.im());
        }
    }

    /** The unit vector of a direction's part across the axis; any if it has none. */
    private Vector3 across(Vector3 direction) {
        Vector3 part = direction.minus(axis.times(direction.dot(axis)));
        double length = part.norm();
        return length > 1e-9 ? part.times(1 / length) : Polarization.H.unitVector(axis);
    }

    /**
     * Adds the dipole of a stretch that is centred on a place, some way along the axis from where the wave is known.
     */
    void addDipole(Vector3 place, double offset, double length, Vector3 towards, Dipoles list) {
        Vector3 outward = across(towards);
        Vector3 sideways = axis.cross(outward);
        double x = Math.max(1e-9, radius * towards.dot(outward));
        double[] bessel = bessel(x, axial.length());
        double cosStep = onward.dot(outward);
        double sinStep = -onward.dot(sideways);
        double cos = 1;
        double sin = 0;
        ComplexArray moment = new ComplexArray(3);
        for (int n = 0; n < axial.length(); n++) {
            // The orders n and -n go together.
            double both = n == 0 ? 1 : 2;
            double value = both * bessel[n];
            double slope = n / x * value - both * bessel[n + 1];
            moment.addProduct(0, value * cos, 0, axial.re[n], axial.im[n]);
            moment.addProduct(0, 0, value * sin * n * mixing, around.re[n], around.im[n]);
            moment.addProduct(1, 0, -slope * cos, around.re[n], around.im[n]);
            moment.addProduct(2, 0, -value * sin * n / x, around.re[n], around.im[n]);
            double next = cos * cosStep - sin * sinStep;
            sin = sin * cosStep + cos * sinStep;
            cos = next;
        }
        double half = (towards.dot(axis) - cosine) * length / 2;
        double size = radius * length / 2 * (Math.abs(half) < 1e-8 ? 1 : Math.sin(half) / half);
        double re = offset == 0 ? 0 : -size * Math.sin(cosine * offset);
        double im = offset == 0 ? -size : -size * Math.cos(cosine * offset);
        for (int part = 0; part < 3; part++) {
            moment.multiply(part, re, im);
        }
        list.add(place, axis, moment.re[0], moment.im[0]);
        list.addToLast(sideways, moment.re[1], moment.im[1]);
        list.addToLast(outward, moment.re[2], moment.im[2]);
    }

    /** J_0 to J_order by Miller's recurrence on the ratios, scaled so that J_0 + 2 J_2 + 2 J_4 + ... is one. */
    private static double[] bessel(double x, int order) {
        int start = Math.max(order, (int) (x + 4 * Math.cbrt(x))) + 3;
        double[] values = new double[start + 1];
        double ratio = 0;
        for (int n = start; n > 0; n--) {
            double below = 2 * n - x * ratio;
            ratio = x / (below == 0 ? 1e-16 : below);
            values[n] = ratio;
        }
        values[0] = 1;
        double sum = 1;
        for (int n = 1; n <= start; n++) {
            values[n] *= values[n - 1];
            sum += n % 2 == 0 ? 2 * values[n] : 0;
        }
        for (int n = 0; n <= order; n++) {
            values[n] /= sum;
        }
        return values;
    }
}
