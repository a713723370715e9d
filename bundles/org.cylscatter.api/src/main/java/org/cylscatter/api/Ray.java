package org.cylscatter.api;

/**
 * One way from an end to a point. It carries exp(-jkL) / L times a factor for each polarisation, with L its length. A
 * factor is that of the field across the vertical plane of the ray: E for H, and H for V. So a perfect conductor
 * reflects V with 1 and H with -1. Each direction is given in the frame of its own place, whose z is up there.
 *
 * @since 1.2
 */
public final class Ray {
    private final Vector3 departure;
    private final Vector3 arrival;
    private final double length;
    private final boolean reflected;
    private final Complex vertical;
    private final Complex horizontal;

    private Ray(
            Vector3 departure,
            Vector3 arrival,
            double length,
            boolean reflected,
            Complex vertical,
            Complex horizontal) {
        this.departure = departure;
        this.arrival = arrival;
        this.length = Require.positive("A ray's length", length);
        this.reflected = reflected;
        this.vertical = vertical;
        this.horizontal = horizontal;
        Require.finite("A ray's factor", vertical.re() + vertical.im() + horizontal.re() + horizontal.im());
    }

    /**
     * A ray with both factors 1, which is straight, bent or diffracted.
     *
     * @param departure the direction, of any length, in which it leaves the end
     * @param arrival the direction in which it travels at the point
     * @param length in metres
     */
    public static Ray of(Vector3 departure, Vector3 arrival, double length) {
        return new Ray(unit(departure), unit(arrival), length, false, Complex.ONE, Complex.ONE);
    }

    /** The same for one that is reflected once, or any odd number of times. */
    public static Ray reflected(Vector3 departure, Vector3 arrival, double length) {
        return new Ray(unit(departure), unit(arrival), length, true, Complex.ONE, Complex.ONE);
    }

    private static Vector3 unit(Vector3 direction) {
        return Math.abs(direction.dot(direction) - 1) < 1e-15 ? direction : direction.unit();
    }

    /** This ray with its factors multiplied, as by a reflection or a loss. */
    public Ray times(Complex ofVertical, Complex ofHorizontal) {
        return new Ray(
                departure, arrival, length, reflected, vertical.times(ofVertical), horizontal.times(ofHorizontal));
    }

    /** The unit vector along which it leaves the end. */
    public Vector3 departure() {
        return departure;
    }

    /** The unit vector along which it travels at the point. */
    public Vector3 arrival() {
        return arrival;
    }

    /** Its length (m). */
    public double length() {
        return length;
    }

    /** Whether it is reflected an odd number of times. */
    public boolean isReflected() {
        return reflected;
    }

    /** The factor of a polarisation. */
    public Complex factor(Polarization polarization) {
        return polarization == Polarization.V ? vertical : horizontal;
    }
}
