package org.cylscatter.solver.result;

/**
 * A reason to doubt the value at some points, or to give none.
 *
 * @param code the warning's code
 * @param message its text
 * @param voids whether such a point has no value
 * @param test which points it concerns
 */
public record PointRule(String code, String message, boolean voids, Test test) {
    /** What a test returns for a point that is not concerned. */
    public static final int CLEAR = -1;

    /** What it returns when no one structure is the cause. */
    public static final int ANY = -2;

    /** Tests a point. */
    @FunctionalInterface
    public interface Test {
        /** The index of the structure that is the cause, or a constant; {@code far} as in the receivers. */
        int cause(double x, double y, double z, boolean far);
    }
}
