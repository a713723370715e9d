package org.cylscatter.api;

/**
 * A straight, round, perfectly conducting member of a {@link WireFrame}.
 *
 * @param from one end of its axis (m)
 * @param to the other
 * @param radius its radius (m)
 * @since 1.2
 */
public record Wire(Vector3 from, Vector3 to, double radius) {
    /** The least length (m). */
    public static final double SHORTEST = 1e-6;

    /** Checks that it has a length and a radius. */
    public Wire {
        Require.positive("A wire's radius", radius);
        if (to.minus(from).norm() < SHORTEST) {
            throw new InvalidInputException(Finding.error(
                    Codes.ZERO_LENGTH_WIRE, "A wire starts and ends at " + from + "; move one end, or delete it."));
        }
    }

    /** Its length (m). */
    public double length() {
        return to.minus(from).norm();
    }

    /** This wire moved by an offset (m). */
    public Wire movedBy(Vector3 offset) {
        return new Wire(from.plus(offset), to.plus(offset), radius);
    }
}
