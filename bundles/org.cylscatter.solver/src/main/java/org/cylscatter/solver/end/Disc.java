package org.cylscatter.solver.end;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.GaussRule;
import org.cylscatter.solver.radiation.Ends;

/**
 * The current on a cap.
 *
 * @param rim its rim
 * @param face the functions that it is made of
 * @param amplitudes by harmonic from 0 up, for each cap function that of n and that of -n, as in a {@link Tail}
 */
record Disc(EndLayout.Rim rim, Face face, List<ComplexArray> amplitudes) {
    /** With no current yet. */
    static Disc empty(EndLayout.Rim rim, Face face) {
        return new Disc(
                rim,
                face,
                IntStream.rangeClosed(0, face.top())
                        .mapToObj(n -> new ComplexArray(2 * face.caps(n)))
                        .toList());
    }

    /** As rings at the nodes of a Gauss rule. */
    Ends.Cap rings() {
        int top = face.top();
        GaussRule rule = GaussRule.legendre(Math.min(top + 6, (int) (0.75 * rim.radius()) + 10));
        int count = rule.size();
        double[] shares = new double[count];
        Arrays.setAll(shares, node -> (1 + rule.node(node)) / 2);
        ComplexArray[] outward = ComplexArray.several(count, 2 * top + 1);
        ComplexArray[] around = ComplexArray.several(count, 2 * top + 1);
        for (int n = 0; n <= top; n++) {
            ComplexArray[] plus = sums(n, n + 1, 0, shares);
            ComplexArray[] minus = sums(n, n - 1, face.terms(n + 1), shares);
            for (int column = 0; column < (n == 0 ? 1 : 2); column++) {
                int sign = 1 - 2 * column;
                ComplexArray up = plus[column];
                ComplexArray down = minus[column];
                for (int i = 0; i < count; i++) {
                    double weight = shares[i] * rim.radius() * rule.weight(i) / 4;
                    outward[i].set(top + sign * n, weight * (up.re[i] + down.re[i]), weight * (up.im[i] + down.im[i]));
                    around[i].set(
                            top + sign * n,
                            sign * weight * (up.im[i] - down.im[i]),
                            sign * weight * (down.re[i] - up.re[i]));
                }
            }
        }
        return new Ends.Cap(
                rim.z(),
                rim.segment().structure(),
                IntStream.range(0, count)
                        .mapToObj(i -> new Ends.CapRing(shares[i] * rim.radius(), outward[i], around[i]))
                        .toList());
    }

    /**
     * For each column, the Zernike terms of order m at some shares of the radius, by the recurrence of Jacobi's
     * polynomials P^(0,|m|).
     */
    private ComplexArray[] sums(int n, int m, int first, double[] shares) {
        ComplexArray own = amplitudes.get(n);
        ComplexArray[] sums = ComplexArray.several(2, shares.length);
        double b = Math.abs(m);
        double[] lower = new double[shares.length];
        double[] value = new double[shares.length];
        for (int i = 0; i < shares.length; i++) {
            value[i] = Math.pow(shares[i], b);
        }
        for (int k = 0, terms = face.terms(m); k < terms; k++) {
            for (int column = 0; column < 2; column++) {
                add(own.re[2 * (first + k) + column], own.im[2 * (first + k) + column], value, sums[column]);
            }
            double c = 2 * k + b;
            double below = 2 * (k + 1) * (k + b + 1) * c;
            if (k == 0) {
                recur(b + 2, -(b + 1), 0, shares, value, lower);
            } else {
                recur(
                        2 * (c + 1) * (c + 2) * c / below,
                        -(c + 1) * ((c + 2) * c + b * b) / below,
                        2 * k * (k + b) * (c + 2) / below,
                        shares,
                        value,
                        lower);
            }
            double[] next = lower;
            lower = value;
            value = next;
        }
        return sums;
    }

    private static void add(double re, double im, double[] values, ComplexArray sum) {
        for (int i = 0; i < values.length; i++) {
            sum.re[i] += re * values[i];
            sum.im[i] += im * values[i];
        }
    }

    /** Replaces the lower term by the next. */
    private static void recur(
            double slope, double offset, double back, double[] shares, double[] value, double[] lower) {
        for (int i = 0; i < shares.length; i++) {
            lower[i] = (slope * shares[i] * shares[i] + offset) * value[i] - back * lower[i];
        }
    }
}
