package org.cylscatter.solver.end;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cylscatter.api.Complex;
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
        List<Ends.CapRing> rings = new ArrayList<>();
        for (int node = 0; node < rule.size(); node++) {
            double share = (1 + rule.node(node)) / 2;
            double weight = share * rim.radius() * rule.weight(node) / 2;
            ComplexArray outward = new ComplexArray(2 * top + 1);
            ComplexArray around = new ComplexArray(2 * top + 1);
            for (int n = 0; n <= top; n++) {
                for (int column = 0; column < (n == 0 ? 1 : 2); column++) {
                    Complex plus = sum(n, n + 1, 0, column, share);
                    Complex minus = sum(n, n - 1, face.terms(n + 1), column, share);
                    int sign = 1 - 2 * column;
                    outward.set(
                            top + sign * n,
                            weight * (plus.re() + minus.re()) / 2,
                            weight * (plus.im() + minus.im()) / 2);
                    around.set(
                            top + sign * n,
                            sign * weight * (plus.im() - minus.im()) / 2,
                            sign * weight * (minus.re() - plus.re()) / 2);
                }
            }
            rings.add(new Ends.CapRing(share * rim.radius(), outward, around));
        }
        return new Ends.Cap(rim.z(), rim.segment().structure(), rings);
    }

    /** The Zernike terms of order m at a share of the radius, by the recurrence of Jacobi's polynomials P^(0,|m|). */
    private Complex sum(int n, int m, int first, int column, double share) {
        ComplexArray own = amplitudes.get(n);
        double b = Math.abs(m);
        double x = 2 * share * share - 1;
        double lower = 0;
        double value = Math.pow(share, b);
        double re = 0;
        double im = 0;
        for (int k = 0; k < face.terms(m); k++) {
            re += value * own.re[2 * (first + k) + column];
            im += value * own.im[2 * (first + k) + column];
            double c = 2 * k + b;
            double next = k == 0
                    ? value * (1 + (b + 2) * (x - 1) / 2)
                    : ((c + 1) * ((c + 2) * c * x - b * b) * value - 2 * k * (k + b) * (c + 2) * lower)
                            / (2 * (k + 1) * (k + b + 1) * c);
            lower = value;
            value = next;
        }
        return new Complex(re, im);
    }
}
