package org.cylscatter.fullwave;

import static org.cylscatter.fullwave.Checks.assertBelow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.cylscatter.api.ComplexVector3;

/**
 * How far a field is from the true one.
 *
 * @param decibels the largest difference over the peak
 * @param median the median of the difference over the true field at the same point
 */
record Errors(double decibels, double median) {
    static Errors of(List<ComplexVector3> truth, List<ComplexVector3> actual) {
        double[] local = IntStream.range(0, truth.size())
                .mapToDouble(i ->
                        truth.get(i).minus(actual.get(i)).norm() / truth.get(i).norm())
                .sorted()
                .toArray();
        return new Errors(Checks.decibels(truth, actual), local[local.length / 2]);
    }

    /** The peak hides the weak field off the beams, which the median shows. */
    void assertWithin(String what, double limit, double share) {
        assertBelow(what, decibels, limit);
        assertTrue(median <= share, what + ": " + this + ", and the median may be " + share);
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%.1f dB, median %.2f%%", decibels, 100 * median);
    }
}
