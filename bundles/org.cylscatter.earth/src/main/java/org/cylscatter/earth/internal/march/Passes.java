package org.cylscatter.earth.internal.march;

/**
 * The passes of {@link Fft} after the first. Each works on {@code stride} interleaved transforms, four or more. They
 * exist in plain Java and on the Vector API, with the same operations in the same order, so the two agree to the last
 * bit and the choice between them is one of speed alone.
 */
interface Passes {
    double SIN_THIRD = Math.sqrt(0.75);
    double COS_FIFTH = Math.cos(0.4 * Math.PI);
    double SIN_FIFTH = Math.sin(0.4 * Math.PI);
    double COS_TWO_FIFTHS = Math.cos(0.8 * Math.PI);
    double SIN_TWO_FIFTHS = Math.sin(0.8 * Math.PI);

    /** Of radix four. */
    void four(int size, int stride, Row roots, Row from, Row to);

    /** Of radix two. */
    void two(int size, int stride, Row roots, Row from, Row to);

    /** One part of transforms of length three, from the same part and the other; the sign is 1 for the real part. */
    void thirds(int stride, double[] same, double[] other, double sign, double[] to);

    /** The same for length five. */
    void fifths(int stride, double[] same, double[] other, double sign, double[] to);
}
