package org.cylscatter.numerics;

/**
 * What {@link Gmres} does with vectors.
 *
 * @param <V> their kind, which is mutable
 */
public interface VectorSpace<V> {
    /** A new vector of zeros. */
    V zero();

    /** Sets a vector to zero, whatever it held. */
    void clear(V x);

    /** Multiplies it by a real factor. */
    void scale(V x, double factor);

    /** Adds to it (a + jb) times another. */
    void addMultiple(V x, double a, double b, V other);

    /** The real and the imaginary part of the sum of conj(x[i]) y[i]. */
    double[] dot(V x, V y);

    /** The Euclidean norm. */
    default double norm(V x) {
        return Math.sqrt(dot(x, x)[0]);
    }
}
