package org.cylscatter.solver.wire.field;

import java.util.Arrays;
import org.cylscatter.api.Vector3;

/** A growing list of short dipoles. Not thread-safe while it grows. */
final class Dipoles {
    /** The values held for each: x, y, z, and the real and imaginary parts of the moment along x, y and z. */
    static final int STRIDE = 9;

    double[] values;
    int count;

    Dipoles(int capacity) {
        values = new double[STRIDE * Math.max(1, capacity)];
    }

    /** Adds one whose moment is a real vector times re + j im. */
    void add(Vector3 place, Vector3 vector, double re, double im) {
        if (STRIDE * count == values.length) {
            values = Arrays.copyOf(values, 2 * values.length);
        }
        int at = STRIDE * count++;
        values[at] = place.x();
        values[at + 1] = place.y();
        values[at + 2] = place.z();
        Arrays.fill(values, at + 3, at + STRIDE, 0);
        addToLast(vector, re, im);
    }

    void addToLast(Vector3 vector, double re, double im) {
        int at = STRIDE * (count - 1);
        values[at + 3] += vector.x() * re;
        values[at + 4] += vector.x() * im;
        values[at + 5] += vector.y() * re;
        values[at + 6] += vector.y() * im;
        values[at + 7] += vector.z() * re;
        values[at + 8] += vector.z() * im;
    }
}
