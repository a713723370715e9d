package org.cylscatter.solver.radiation;

import java.util.ArrayList;
import java.util.List;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.ComplexBuffer;
import org.cylscatter.numerics.Kernels;
import org.cylscatter.numerics.Precision;
import org.cylscatter.solver.harmonic.Moments;

/** The currents at some heights as one matrix, with a padded row for each, in either precision. Immutable. */
public final class Samples {
    private final int count;
    private final int size;

    /** The length of a row: M_z, and then M_φ unless that is zero in all. */
    private final int length;

    /** The currents are this times the matrix, whose elements are thereby within the range of single precision. */
    private final double factor;

    private final ComplexBuffer data;

    /** A copy of some currents. */
    public Samples(List<Moments> currents, Precision precision) {
        count = currents.size();
        size = currents.get(0).along().length();
        int width = Kernels.padded(size);
        boolean turning = false;
        for (Moments each : currents) {
            turning = turning || !each.around().isZero();
        }
        length = turning ? 2 * width : width;
        factor = precision == Precision.DOUBLE ? 1 : largest(currents, turning);
        data = precision.allocate(count * length);
        for (int i = 0; i < count; i++) {
            data.pack(1 / factor, currents.get(i).along(), 0, i * length, size);
            data.pack(1 / factor, currents.get(i).around(), 0, i * length + width, turning ? size : 0);
        }
    }

    private Samples(int count, int size, int length, double factor, Precision precision) {
        this.count = count;
        this.size = size;
        this.length = length;
        this.factor = factor;
        data = precision.allocate(count * length);
    }

    private static double largest(List<Moments> currents, boolean turning) {
        double most = Double.MIN_NORMAL;
        for (Moments each : currents) {
            most = Math.max(
                    most,
                    Math.max(each.along().largest(), turning ? each.around().largest() : 0));
        }
        return most;
    }

    /** The sum of some samples of one size and precision, each times a square matrix that is given row by row. */
    static Samples sum(List<ComplexArray> matrices, List<Samples> terms) {
        Samples first = terms.get(0);
        int count = first.count;
        int length = 0;
        double factor = 0;
        for (Samples term : terms) {
            length = Math.max(length, term.length);
            factor = Math.max(factor, term.factor);
        }
        Samples sum = new Samples(count, first.size, length, factor, first.data.precision());
        ComplexBuffer matrix = first.data.precision().allocate(count * count);
        for (int i = 0; i < terms.size(); i++) {
            Samples term = terms.get(i);
            matrix.pack(term.factor / factor, matrices.get(i), 0, 0, count * count);
            sum.data
                    .rows(0, length)
                    .addProduct(count, term.length, count, matrix.rows(0, count), term.data.rows(0, term.length));
        }
        return sum;
    }

    /** The currents, which are not to be changed. */
    public List<Moments> unpacked() {
        List<Moments> currents = new ArrayList<>(count);
        int width = Kernels.padded(size);
        ComplexArray none = new ComplexArray(size);
        for (int i = 0; i < count; i++) {
            Moments own = new Moments(new ComplexArray(size), length > width ? new ComplexArray(size) : none);
            data.unpack(factor, i * length, own.along(), 0, size);
            data.unpack(factor, i * length + width, own.around(), 0, length > width ? size : 0);
            currents.add(own);
        }
        return currents;
    }
}
