package org.cylscatter.numerics;

/** How many digits a {@link ComplexBuffer} holds. */
public enum Precision {
    /** Seven, at twice the speed and in half the memory. Values must lie between 1e-25 and 1e25, or count as zero. */
    SINGLE,
    /** Sixteen. */
    DOUBLE;

    /** The finest tolerance that single precision serves, with a thousand roundings to spare. */
    public static final double FINEST_SINGLE = 1e-4;

    /** Zeros. */
    public ComplexBuffer allocate(int length) {
        return this == SINGLE ? new SingleBuffer(length) : new DoubleBuffer(new ComplexArray(length));
    }

    /** The bytes that one element takes. */
    public int bytes() {
        return this == SINGLE ? 2 * Float.BYTES : ComplexArray.ELEMENT_BYTES;
    }

    /** The spacing of the numbers near one. */
    public double rounding() {
        return this == SINGLE ? Math.ulp(1f) : Math.ulp(1.0);
    }
}
