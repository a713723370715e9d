package org.cylscatter.numerics;

/** What {@link Kernels} has two implementations of. The callers document each operation. */
interface Loops {
    void multiplyAdd(int m, int n, int k, MatrixView a, MatrixView b, MatrixView c);

    void addProducts(ComplexArray a, int from, ComplexArray b, int shift, ComplexArray sum, int start, int end);

    /** Adds term i to partial[i mod LANES], for a count that is a multiple of that. */
    void dot(ComplexArray a, ComplexArray b, int count, ComplexArray partial);

    void phasors(double[] phase, ComplexArray result, int count);

    void sumSeries(BesselSeries series, Bearings bearings, int count, ComplexArray[] sums);

    void sumSources(SourceRing ring, Offsets offsets, int count, ComplexArray[] fields);
}
