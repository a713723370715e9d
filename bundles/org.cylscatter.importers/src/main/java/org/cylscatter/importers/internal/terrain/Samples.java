package org.cylscatter.importers.internal.terrain;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * How a TIFF stores the numbers of a row.
 *
 * @param size the bytes of one
 * @param format as in the tag: 1 unsigned, 2 signed, 3 floating point
 * @param predictor as in the tag: 1 none, 2 differences of numbers, 3 differences of bytes sorted by their weight
 */
record Samples(int size, int format, int predictor, ByteOrder order) {
    static final int UNSIGNED = 1;
    static final int SIGNED = 2;
    static final int FLOATING = 3;

    /** Puts some of the numbers of a whole row, which it may change, into an array. */
    void decode(byte[] row, int first, int count, double[] target, int at) {
        int columns = row.length / size;
        if (predictor == 3) {
            for (int i = 1; i < row.length; i++) {
                row[i] = (byte) (row[i] + row[i - 1]);
            }
        }
        ByteBuffer buffer = ByteBuffer.wrap(row).order(order);
        long bits = 0;
        for (int column = predictor == 2 ? 0 : first; column < first + count; column++) {
            if (predictor == 3) {
                for (int plane = 0; plane < size; plane++) {
                    bits = bits << 8 | row[plane * columns + column] & 0xFF;
                }
            } else {
                bits = (predictor == 2 ? bits : 0) + TiffDirectory.unsigned(buffer, column * size, size);
            }
            if (column >= first) {
                target[at + column - first] = number(bits);
            }
        }
    }

    /** The number in the lowest bytes. */
    private double number(long bits) {
        int spare = Long.SIZE - 8 * size;
        if (format == SIGNED) {
            return (double) (bits << spare >> spare);
        }
        if (format == UNSIGNED) {
            return size == 8 && bits < 0 ? 0x1p64 + (double) bits : (double) (bits << spare >>> spare);
        }
        return size == 8
                ? Double.longBitsToDouble(bits)
                : size == 4 ? Float.intBitsToFloat((int) bits) : half((int) bits);
    }

    private static double half(int bits) {
        int exponent = bits >> 10 & 31;
        int fraction = bits & 1023;
        double magnitude = exponent == 31
                ? Double.NaN
                : Math.scalb((double) (exponent == 0 ? 2 * fraction : 1024 + fraction), exponent - 25);
        return (bits & 0x8000) == 0 ? magnitude : -magnitude;
    }

    /** A declared void as a cell would hold it. */
    double stored(double value) {
        if (format != FLOATING || size == 8) {
            return value;
        }
        double step = Math.scalb(1.0, Math.getExponent(value) - 10);
        return size == 4 ? (float) value : value == 0 ? 0 : step * Math.rint(value / step);
    }

    /** The largest number of a 16-bit integer, which often marks a void; otherwise NaN. */
    double ceiling() {
        return size != 2 || format == FLOATING ? Double.NaN : format == SIGNED ? Short.MAX_VALUE : 0xFFFF;
    }
}
