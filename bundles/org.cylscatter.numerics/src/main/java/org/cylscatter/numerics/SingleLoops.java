package org.cylscatter.numerics;

import org.cylscatter.numerics.ComplexBuffer.View;

/** The {@link Loops} of single precision. The callers document each operation. */
interface SingleLoops {
    void multiplyAdd(int m, int n, int k, View a, View b, View c);

    void addProducts(SingleBuffer sum, int at, SingleBuffer a, int aAt, SingleBuffer b, int bAt, int count);

    /** Sets partial[l] to the sum of the terms i for which i mod LANES is l. */
    void dot(SingleBuffer a, SingleBuffer b, int from, int to, SingleBuffer partial);

    void butterfly(SingleBuffer data, int at, int stride, int count, SingleBuffer twiddles, int first);

    void sumRing(RingSeries series, boolean near, RingSums sums, int count);
}
