package org.cylscatter.api;

/** The weights of V and H at evenly spaced heights, between which Lagrange's polynomial runs. Immutable once filled. */
final class Samples {
    /** The most samples in one polynomial. At eight to a cycle it errs by 2e-4, and by 2e-3 at the ends. */
    static final int STENCIL = 8;

    /** The real and imaginary parts of V, and those of H. */
    static final int PARTS = 4;

    /** The phase from sample to sample up to which that polynomial follows a wave. */
    private static final double REACH = 1.2;

    private static final double[][] BINOMIALS = binomials();

    private final double first;
    private final double step;
    private final int count;
    private final double[] values;

    /** Zeros from one z (m) to another. */
    Samples(double first, double last, int count) {
        this.first = first;
        this.count = count;
        step = count > 1 ? (last - first) / (count - 1) : 1;
        values = new double[PARTS * count];
    }

    /** The barycentric weights of each number of samples. */
    private static double[][] binomials() {
        double[][] rows = new double[STENCIL + 1][STENCIL];
        for (int size = 1; size <= STENCIL; size++) {
            rows[size][0] = 1;
            for (int i = 1; i < size; i++) {
                rows[size][i] = -rows[size][i - 1] * (size - i) / i;
            }
        }
        return rows;
    }

    int count() {
        return count;
    }

    double height(int index) {
        return first + index * step;
    }

    void set(int index, Polarization polarization, Complex value) {
        int at = PARTS * index + 2 * polarization.ordinal();
        values[at] = value.re();
        values[at + 1] = value.im();
    }

    Complex get(int index, Polarization polarization) {
        int at = PARTS * index + 2 * polarization.ordinal();
        return new Complex(values[at], values[at + 1]);
    }

    /** The parts at a z (m); beyond the samples, those of the nearest. */
    void interpolate(double z, double[] parts) {
        double position = (z - first) / step;
        interpolate(position < 0 ? 0 : position > count - 1 ? count - 1 : position, 1, parts);
    }

    /** The parts at a position that counts in strides, from every stride-th sample. */
    private void interpolate(double position, int stride, double[] parts) {
        int available = (count - 1) / stride + 1;
        int size = Math.min(STENCIL, available);
        int start = Math.max(0, Math.min(available - size, (int) position + 1 - size / 2));
        double[] binomials = BINOMIALS[size];
        double sum = 0;
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        for (int i = 0, at = PARTS * stride * start; i < size; i++, at += PARTS * stride) {
            double offset = position - start - i;
            double weight = binomials[i] / (offset == 0 ? 1e-30 : offset);
            sum += weight;
            a += weight * values[at];
            b += weight * values[at + 1];
            c += weight * values[at + 2];
            d += weight * values[at + 3];
        }
        double inverse = 1 / sum;
        parts[0] = a * inverse;
        parts[1] = b * inverse;
        parts[2] = c * inverse;
        parts[3] = d * inverse;
    }

    /** The derivative (1/m) at a sample. */
    Complex slope(int index, Polarization polarization) {
        int size = Math.min(STENCIL, count);
        int start = Math.max(0, Math.min(count - size, index - size / 2));
        double[] binomials = BINOMIALS[size];
        Complex own = get(index, polarization);
        Complex sum = Complex.ZERO;
        for (int i = start; i < start + size; i++) {
            if (i != index) {
                sum = sum.plus(get(i, polarization).minus(own).times(binomials[i - start] / (index - i)));
            }
        }
        return sum.times(1 / (binomials[index - start] * step));
    }

    /** The largest part. */
    double peak() {
        double peak = 0;
        for (double value : values) {
            peak = Math.max(peak, Math.abs(value));
        }
        return peak;
    }

    /** The most by which every other sample misses the rest; the count must be odd. */
    double halvingError() {
        double[] parts = new double[PARTS];
        double error = 0;
        for (int i = 1; i < count; i += 2) {
            interpolate(i / 2.0, 2, parts);
            for (int part = 0; part < PARTS; part++) {
                error = Math.max(error, Math.abs(parts[part] - values[PARTS * i + part]));
            }
        }
        return error;
    }

    /** As few of them as stay within an error. */
    Samples thinned(double error) {
        if (count < 5 || count % 2 == 0 || halvingError() > error) {
            return this;
        }
        Samples half = new Samples(first, height(count - 1), count / 2 + 1);
        for (int i = 0; i < half.count; i++) {
            System.arraycopy(values, 2 * PARTS * i, half.values, PARTS * i, PARTS);
        }
        return half.thinned(error);
    }

    /**
     * How fast (rad/m) they vary against a size: from their differences if they are few, and else as fast as may be.
     */
    double bandwidth(double size) {
        if (count > STENCIL + 1) {
            return REACH / step;
        }
        double[] differences = values.clone();
        double phase = 0;
        for (int order = 1; order <= 2 && order < count && size > 0; order++) {
            double largest = 0;
            for (int i = 0; i < PARTS * (count - order); i++) {
                differences[i] = differences[i + PARTS] - differences[i];
                largest = Math.max(largest, Math.abs(differences[i]));
            }
            phase = Math.max(phase, order == 1 ? largest / size : Math.sqrt(largest / size));
        }
        return Math.min(REACH, phase) / step;
    }
}
