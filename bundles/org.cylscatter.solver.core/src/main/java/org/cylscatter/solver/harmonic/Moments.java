package org.cylscatter.solver.harmonic;

import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.SourceRing;

/**
 * The harmonics of the current round a ring, as the moment M per unit length of {@link Response}. The field is the
 * integral along z of the mean over φ of what {@link SourceRing} sums.
 *
 * @param along those of M_z
 * @param around those of M_φ
 */
public record Moments(ComplexArray along, ComplexArray around) {
    /** No current, with room for that many harmonics. */
    public static Moments zero(int size) {
        return new Moments(new ComplexArray(size), new ComplexArray(size));
    }

    /** Adds (a + jb) times other moments of the same size. */
    public void addMultiple(double a, double b, Moments other) {
        along.addMultiple(a, b, other.along);
        around.addMultiple(a, b, other.around);
    }
}
