package org.cylscatter.earth.internal.march;

/** Complex numbers as two arrays, of which a loop may use only the start. */
final class Row {
    double[] re;
    double[] im;

    Row(int capacity) {
        re = new double[capacity];
        im = new double[capacity];
    }

    /** Exchanges the contents of two rows of one capacity. */
    void swap(Row other) {
        double[] heldRe = re;
        double[] heldIm = im;
        re = other.re;
        im = other.im;
        other.re = heldRe;
        other.im = heldIm;
    }
}
