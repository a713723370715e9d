package org.cylscatter.solver.harmonic;

import org.cylscatter.api.Complex;

/**
 * What the slope of a wall adds to the currents of an endless cylinder, to first order. It follows from making the
 * tangential field vanish on the cone, with the harmonics' amplitudes varying along z as the radius does.
 */
public final class Taper {
    /** The steepest slope that a first-order term can mend. */
    public static final double STEEPEST = 0.2;

    /** A step of less than this share of the radius counts as a part of the taper. */
    public static final double LEAST_STEP = 0.02;

    private static final Complex J = new Complex(0, 1);

    private final double slope;
    private final double axial;
    private final double radial;
    private final double radius;

    /** For a wave of one kz and kρ. */
    Taper(double slope, double axial, double radial, double radius) {
        this.slope = faded(slope, axial, radial, radius);
        this.axial = axial;
        this.radial = radial;
        this.radius = radius;
    }

    /** A slope, faded out where its term would no longer be small: at grazing angles, and on needles. */
    public static double faded(double slope, double axial, double radial, double radius) {
        double size = Math.abs(slope) * (4 * Math.abs(axial) / radial + 1 / (radial * radial * radius));
        return slope / (1 + size * size * size * size);
    }

    /** Corrects element i, which is harmonic n; {@code ratio} is H_n'(x) / H_n(x). */
    void correct(int n, Complex ratio, Moments moments, int i) {
        double square = radial * radial;
        double x = radial * radius;
        double twist = axial * n / (square * radius);
        double twistRate = n * (1 + axial * axial) / (radius * square * square);
        double lean = axial / square;
        double bend = 1 - (n / x) * (n / x);
        Complex inverse = ratio.conjugate().times(1 / (ratio.re() * ratio.re() + ratio.im() * ratio.im()));
        // H_z on the wall and the radial derivative of E_z, and their rates of change along z.
        Complex h = new Complex(-moments.around().re[i], -moments.around().im[i]);
        Complex e = new Complex(moments.along().re[i], moments.along().im[i])
                .minus(h.times(twist))
                .times(J)
                .times(square);
        Complex eRate = e.times(J).times(-slope);
        Complex hRate = h.times(J).times(slope * radial * bend);
        // The first order of E_z, of the radial derivatives, and of H_z.
        Complex e1 = e.times(J).times(slope * lean).minus(h.times(slope * n / (square * radius)));
        Complex dh1 = e1.times(twist)
                .plus(eRate.times(twistRate))
                .times(J)
                .times(square)
                .minus(hRate.times(2 * lean * radial));
        Complex de1 = ratio.times(e1.plus(eRate.times(ratio).times(lean * x)))
                .plus(eRate.times(lean * x * bend))
                .times(radial);
        Complex h1 = inverse.times(
                        dh1.times(1 / radial).minus(hRate.times(inverse).times(lean * x * bend)))
                .minus(hRate.times(lean * x));
        Complex along = h1.times(twist)
                .plus(hRate.times(inverse).times(twistRate))
                .minus(de1.plus(eRate.times(ratio).times(2 * lean * radial))
                        .times(J)
                        .times(1 / square));
        moments.along().add(i, along.re(), along.im());
        moments.around().add(i, -h1.re(), -h1.im());
    }
}
