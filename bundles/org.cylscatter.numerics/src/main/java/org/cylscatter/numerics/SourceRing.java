package org.cylscatter.numerics;

/**
 * Point sources spaced evenly on a circle about the z axis, summed with the dyadic Green function of unit wavenumber.
 * For a source M at the distance D in the direction -d, with g = exp(-jD) / D:
 *
 * <pre>
 * E = g ((1 - j/D - 1/D^2) M + (-1 + 3j/D + 3/D^2) (d . M) d)        H = g (1 - j/D) d x M
 * </pre>
 */
public final class SourceRing {
    /** The values held for each source: x, y, and the real and imaginary parts of M along x, y and z. */
    static final int STRIDE = 8;

    private static final Changeover SOURCES = new Changeover();

    final int size;
    final double[] sources;

    /**
     * Places source i at the angle 2 pi i / size.
     *
     * @param moments the components of M along x, y and z, each with a value per source
     */
    public SourceRing(double radius, ComplexArray[] moments) {
        size = moments[0].length();
        sources = new double[STRIDE * size];
        ComplexArray turns = Fourier.roots(size);
        for (int i = 0; i < size; i++) {
            sources[STRIDE * i] = radius * turns.re[i];
            sources[STRIDE * i + 1] = radius * turns.im[i];
            for (int axis = 0; axis < 3; axis++) {
                sources[STRIDE * i + 2 + 2 * axis] = moments[axis].re[i];
                sources[STRIDE * i + 3 + 2 * axis] = moments[axis].im[i];
            }
        }
    }

    /**
     * Sets the sums at the first {@code count} points, given from the circle's centre.
     *
     * @param fields padded arrays for E along x, y and z, followed by three for H if that is wanted
     */
    public void evaluate(Offsets offsets, int count, ComplexArray[] fields) {
        long ticket = SOURCES.begin(130L * count * size);
        Kernels.loops(ticket).sumSources(this, offsets, count, fields);
        SOURCES.end(ticket, 130L * count * size);
    }
}
