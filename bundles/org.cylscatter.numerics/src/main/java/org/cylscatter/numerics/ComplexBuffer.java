package org.cylscatter.numerics;

/**
 * Complex numbers in either {@link Precision}, for work that is done a long run at a time. The buffers of one operation
 * have one precision, and its runs are multiples of {@link Kernels#LANES}. Mutable, and not thread-safe.
 */
public sealed interface ComplexBuffer permits SingleBuffer, DoubleBuffer {
    /**
     * A matrix laid over a buffer, as a {@link MatrixView} is over an array.
     *
     * @param data the elements
     * @param offset where element (0, 0) is
     * @param rowStep from one row to the next
     * @param columnStep from one column to the next
     */
    record View(ComplexBuffer data, int offset, int rowStep, int columnStep) {
        /** The same elements with rows for columns. */
        public View transposed() {
            return new View(data, offset, columnStep, rowStep);
        }

        /** Adds A B to this matrix, for A of m by k and B of k by n. Its rows and those of B must be contiguous. */
        public void addProduct(int m, int n, int k, View a, View b) {
            data.multiplyAdd(m, n, k, a, b, this);
        }
    }

    /** A matrix in it whose rows are contiguous. */
    default View rows(int offset, int rowStep) {
        return new View(this, offset, rowStep, 1);
    }

    /** Its precision. */
    Precision precision();

    /** The number of elements. */
    int length();

    /** The real part of an element. */
    double re(int index);

    /** Its imaginary part. */
    double im(int index);

    /** Sets an element. */
    void set(int index, double real, double imaginary);

    /** Sets a run to zero. */
    void clear(int from, int count);

    /** Copies a run of any length from a buffer, which may be this one. */
    void copyFrom(ComplexBuffer source, int from, int to, int count);

    /** Copies such a run from another buffer, last element first. */
    void copyReversed(ComplexBuffer source, int from, int to, int count);

    /** Sets a run of any length to a multiple of one in an array. */
    default void pack(double factor, ComplexArray source, int from, int to, int count) {
        for (int i = 0; i < count; i++) {
            set(to + i, factor * source.re[from + i], factor * source.im[from + i]);
        }
    }

    /** The reverse of {@link #pack}. */
    default void unpack(double factor, int from, ComplexArray target, int to, int count) {
        for (int i = 0; i < count; i++) {
            target.re[to + i] = factor * re(from + i);
            target.im[to + i] = factor * im(from + i);
        }
    }

    /** Multiplies all elements by a real factor. */
    void scale(double factor);

    /** Adds (a + jb) times a buffer of the same length. */
    void addMultiple(double a, double b, ComplexBuffer other);

    /** The real and the imaginary part of the sum of conj(this[i]) other[i]. */
    double[] dot(ComplexBuffer other);

    /** this[at + i] += a[aAt + i] b[bAt + i], for a run of i. */
    void addProducts(int at, ComplexBuffer a, int aAt, ComplexBuffer b, int bAt, int count);

    /**
     * One step of a Fourier transform over rows, in place: four runs x_i, a stride apart, become the sums over i of
     * j^ik w_i x_i, for k from 0 to 3.
     *
     * @param twiddles holds w_1, w_2 and w_3 from {@code first}; w_0 is one
     */
    void butterfly(int at, int stride, int count, ComplexBuffer twiddles, int first);

    /** What {@link View#addProduct} does for a view C of this buffer. */
    void multiplyAdd(int m, int n, int k, View a, View b, View c);
}
