package org.cylscatter.earth.internal.march;

/** The passes of {@link Fft} after the first. Each works on {@code stride} interleaved transforms, four or more. */
interface Passes {
    Passes PLAIN = new PlainPasses();

    /** Of radix four. */
    void four(int size, int stride, Row roots, Row from, Row to);

    /** Of radix two. */
    void two(int size, int stride, Row roots, Row from, Row to);

    /** Transforms of length three. */
    void lastThree(int stride, Row from, Row to);

    /** Transforms of length five. */
    void lastFive(int stride, Row from, Row to);
}
