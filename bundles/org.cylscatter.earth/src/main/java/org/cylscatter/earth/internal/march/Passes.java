package org.cylscatter.earth.internal.march;

/**
 * The passes of {@link Fft}. After the first, each works on four interleaved transforms: a butterfly reads neighbouring
 * groups of four, and writes its results {@code apart}.
 *
 * <p>They exist in plain Java and on the Vector API, with the same operations in the same order, so the two agree to
 * the last bit and the choice between them is one of speed alone.
 */
interface Passes {
    int LANES = 4;
    double SIN_THIRD = Math.sqrt(0.75);
    double COS_FIFTH = Math.cos(0.4 * Math.PI);
    double SIN_FIFTH = Math.sin(0.4 * Math.PI);
    double COS_TWO_FIFTHS = Math.cos(0.8 * Math.PI);
    double SIN_TWO_FIFTHS = Math.sin(0.8 * Math.PI);

    /** Of radix four, from samples a quarter of the row apart to a group of four at each of some places. */
    void first(int[] places, Row turns, Row from, Row to);

    /** A run of radix four, whose results begin at a start. Each butterfly has three cosines and sines in turn. */
    void four(int start, int apart, double[] turns, Row from, Row to);

    /** A whole pass of radix two, in runs that take the tables in turn. Each butterfly has one cosine and sine. */
    void two(int apart, double[][] tables, Row from, Row to);

    /** A last pass of radix three. */
    void three(int apart, Row from, Row to);

    /** One part of a last pass of radix five, from the same part and the other; the sign is 1 for the real part. */
    void fifths(int apart, double[] same, double[] other, double sign, double[] to);
}
