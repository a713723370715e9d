package org.cylscatter.numerics;

import org.cylscatter.numerics.ComplexBuffer.View;

/**
 * Sums S(ψ) = sum over m of f_m a_m exp(jmψ) at many angles, which may be a little complex, for rows a_m of a matrix
 * and fixed factors f_m. One Fourier transform makes a table over M even angles, and S is then a few neighbouring rows
 * of that, weighted by Kaiser and Bessel's window. Immutable.
 *
 * <p>At x rows from ψ the weight is sinh(b √(h² - x²)) / (π √(h² - x²)), whose spectrum I_0(h √(b² - (2πm / M)²)) is
 * divided out beforehand. The first step of the transform is a matrix product, which takes the factors and skips the
 * zeros; the others have the radix four.
 */
public final class CircleTable {
    /** The least rows of the table for each harmonic. */
    private static final double OVERSAMPLING = 1.7;

    /** About what the window's tails add up to, past the rows that are read. */
    private static final double TAILS = 4;

    private final int size;
    private final int inner;
    private final int outer;
    private final int angles;
    private final int reach;
    private final double band;
    private final double peak;
    private final double error;

    /** The first step's matrix, by inner angle and order, and for each butterfly of the last step its twiddles. */
    private final ComplexBuffer first;

    private final ComplexBuffer twiddles;

    /**
     * For the factors of the orders -N to N, so that at real angles S errs by less than a share of its largest term.
     */
    public CircleTable(double[] factors, double share, Precision precision) {
        size = factors.length;
        inner = inner(size);
        outer = outer(size);
        angles = inner * outer;
        band = Math.PI * (2 - (double) size / angles);
        int half = 2;
        while (spectrum(half, size / 2) * share < TAILS) {
            half++;
        }
        reach = half;
        peak = spectrum(reach, 0);
        error = (TAILS + precision.rounding() * peak) / spectrum(reach, size / 2);
        first = precision.allocate(inner * size);
        twiddles = precision.allocate(3 * outer / 4);
        ComplexArray roots = Fourier.turns(angles);
        for (int i = 0, m = -size / 2; i < size; i++, m++) {
            double factor = factors[i] * peak / spectrum(reach, m);
            for (int k = 0; k < inner; k++) {
                int root = Math.floorMod(m * k, angles);
                first.set(k * size + i, factor * roots.re[root], factor * roots.im[root]);
            }
        }
        for (int i = 0; i < twiddles.length(); i++) {
            int root = i / 3 * (i % 3 + 1) * inner;
            twiddles.set(i, roots.re[root], roots.im[root]);
        }
    }

    private static int inner(int size) {
        return (int) Math.ceil(OVERSAMPLING * size / outer(size));
    }

    /** The power of four that leaves the first step from three to eleven angles. */
    private static int outer(int size) {
        int outer = 4;
        while (OVERSAMPLING * size > 11 * outer) {
            outer *= 4;
        }
        return outer;
    }

    /** Whether a table saves work on so many harmonics, if it is read at so many angles. */
    public static boolean pays(int size, double angles) {
        return angles * (size - 12) > 2 * inner(size) * (size + 3 * outer(size));
    }

    private double spectrum(int half, int m) {
        double frequency = 2 * Math.PI * m / angles;
        double square = half * half * (band * band - frequency * frequency) / 4;
        double sum = 1;
        double term = 1;
        for (int k = 1; term > 1e-17 * sum; k++) {
            term *= square / (k * k);
            sum += term;
        }
        return sum;
    }

    /** The rows of a table. The last repeat the first, so that those of any angle lie side by side. */
    public int rows() {
        return angles + widest();
    }

    /** The most rows that a group of angles may read. */
    public int widest() {
        return Math.min(angles, 5 * reach);
    }

    /**
     * The share of its largest term by which S may err at an angle with this imaginary part. The window grows off the
     * real axis, most at the first row that is not read.
     */
    public double error(double imaginary) {
        double y = Math.abs(imaginary) * angles / (2 * Math.PI);
        double x = halfWidth(imaginary);
        double square = reach * reach - x * x + y * y;
        return error * Math.exp(band * Math.sqrt((Math.sqrt(square * square + 4 * x * x * y * y) + square) / 2));
    }

    private double halfWidth(double imaginary) {
        return reach + Math.abs(imaginary) * angles / Math.PI;
    }

    /** The first row that an angle reads, counted on through all turns. */
    public int firstRow(double angle, double imaginary) {
        return (int) Math.floor(angle * angles / (2 * Math.PI) - halfWidth(imaginary)) + 1;
    }

    /** The last. */
    public int lastRow(double angle, double imaginary) {
        return (int) Math.floor(angle * angles / (2 * Math.PI) + halfWidth(imaginary));
    }

    /** Where a run that starts with such a row starts in the table. */
    public int place(int row) {
        return Math.floorMod(row, angles);
    }

    /** Sets an element of an array to the weight of such a row in S at a complex angle. */
    public void weigh(double angle, double imaginary, int row, ComplexArray weights, int at) {
        double x = angle * angles / (2 * Math.PI) - row;
        double y = imaginary * angles / (2 * Math.PI);
        double squareRe = reach * reach - x * x + y * y;
        double squareIm = -2 * x * y;
        double modulus = Math.sqrt(squareRe * squareRe + squareIm * squareIm);
        if (modulus < 1e-12) {
            weights.set(at, band / (Math.PI * peak), 0);
            return;
        }
        double larger = Math.sqrt((modulus + Math.abs(squareRe)) / 2);
        double re = squareRe > 0 ? larger : squareIm / (2 * larger);
        double im = squareRe > 0 ? squareIm / (2 * larger) : larger;
        double grown = Math.exp(band * re);
        double factor = 1 / (2 * Math.PI * peak * modulus);
        weights.set(
                at,
                im == 0 ? grown - 1 / grown : (grown - 1 / grown) * Math.cos(band * im),
                im == 0 ? 0 : (grown + 1 / grown) * Math.sin(band * im));
        weights.multiply(at, factor * re, -factor * im);
    }

    /** Makes the table of some harmonics, which have a padded row of some length for each order. */
    public void fill(ComplexBuffer harmonics, int length, ComplexBuffer table) {
        table.clear(0, angles * length);
        for (int i = 0; i < Math.min(size, outer); i++) {
            table.rows(reversed(remainder(i)) * inner * length, length)
                    .addProduct(
                            inner,
                            length,
                            orders(i),
                            new View(first, i, size, outer),
                            harmonics.rows(i * length, outer * length));
        }
        transform(table, inner * length);
        table.copyFrom(table, 0, angles * length, widest() * length);
    }

    /**
     * The transpose of {@link #fill}: adds to the harmonics what was added to a table's rows, which it spoils.
     *
     * @param work room for a table
     */
    public void drain(ComplexBuffer table, int length, ComplexBuffer harmonics, ComplexBuffer work) {
        int block = inner * length;
        work.set(0, 1, 0);
        table.rows(0, 0).addProduct(1, widest() * length, 1, work.rows(0, 0), table.rows(angles * length, 0));
        for (int k = 0; k < outer; k++) {
            work.copyFrom(table, k * block, reversed(k) * block, block);
        }
        transform(work, block);
        for (int i = 0; i < Math.min(size, outer); i++) {
            harmonics
                    .rows(i * length, outer * length)
                    .addProduct(
                            orders(i),
                            length,
                            inner,
                            new View(first, i, outer, size),
                            work.rows(remainder(i) * block, length));
        }
    }

    /** The transform over blocks that lie in the order of their reversed digits. */
    private void transform(ComplexBuffer blocks, int block) {
        for (int done = 1; done < outer; done *= 4) {
            for (int start = 0; start < outer; start += 4 * done) {
                for (int k = 0; k < done; k++) {
                    blocks.butterfly((start + k) * block, done * block, block, twiddles, 3 * k * (outer / (4 * done)));
                }
            }
        }
    }

    private int reversed(int index) {
        int reversed = 0;
        for (int digit = 1; digit < outer; digit *= 4) {
            reversed = 4 * reversed + index / digit % 4;
        }
        return reversed;
    }

    /** What the order of row i leaves over the outer length. */
    private int remainder(int i) {
        return Math.floorMod(i - size / 2, outer);
    }

    /** The number of rows that share that, from row i on. */
    private int orders(int i) {
        return (size - i + outer - 1) / outer;
    }
}
