package org.cylscatter.earth.internal.smooth;

/**
 * An end's height in Fock's units.
 *
 * @param y the square of m l / b, for the tangent l from it to the sphere
 * @param shift what it adds to x, so that the horizon lies where it does on the true sphere: m (tan - 1) of the angle
 *     from its foot to its horizon
 */
record Height(double y, double shift) {
    /** Under this y the power series of the height gain serves at every t in use, and nothing cancels in it. */
    static final double LOW = 0.02;

    /** From m, and the tangent's length over the sphere's radius. */
    static Height of(double m, double tangent) {
        return new Height(m * m * tangent * tangent, m * (tangent - Math.atan(tangent)));
    }
}
