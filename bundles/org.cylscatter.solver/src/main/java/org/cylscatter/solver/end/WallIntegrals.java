package org.cylscatter.solver.end;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cylscatter.api.Complex;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.Kernels;
import org.cylscatter.numerics.MatrixView;

/**
 * For wall currents exp(-γ s), the integrals of a ring's Bessel function times each of those across from it, over γ +
 * q. Neighbouring harmonics share most of them, so it is for one thread that takes the harmonics in order.
 */
final class WallIntegrals {
    private final ComplexArray roots;
    private final ComplexArray weights;
    private final ComplexArray[] rings;
    private final ComplexArray[] across;
    private final int width;
    private final Map<Complex, ComplexArray> damped = new HashMap<>();
    private final Map<Integer, Map<Complex, ComplexArray>> rows = new HashMap<>();

    /** From q and the weight at each node of a rule, and its tables for the two radii. */
    WallIntegrals(ComplexArray roots, ComplexArray weights, ComplexArray[] rings, ComplexArray[] across) {
        this.roots = roots;
        this.weights = weights;
        this.rings = rings;
        this.across = across;
        width = across[0].length() / roots.length();
    }

    /**
     * For the ring's order m, zero or more, a row for each rate over the orders of like parity; those below m are not
     * filled.
     */
    ComplexArray[] rows(Complex[] rates, int m) {
        rows.remove(m - 3);
        Map<Complex, ComplexArray> known = rows.computeIfAbsent(m, key -> new HashMap<>());
        List<Complex> missing =
                Arrays.stream(rates).filter(rate -> !known.containsKey(rate)).toList();
        int size = roots.length();
        ComplexArray ring = new ComplexArray(size);
        double largest = 0;
        for (int node = 0; node < size; node++) {
            ring.set(node, rings[m % 2].re[node * width + m / 2], rings[m % 2].im[node * width + m / 2]);
            largest = Math.max(largest, Math.abs(ring.re[node]));
        }
        // A high order is nothing until its argument comes near it.
        double least = 1e-12 * largest;
        int first = 0;
        while (first < size - 1 && Math.abs(ring.re[first]) + Math.abs(ring.im[first]) < least) {
            first++;
        }
        int depth = size - first;
        ComplexArray weighted = new ComplexArray(missing.size() * depth);
        for (int i = 0; i < missing.size(); i++) {
            ComplexArray own = damped.computeIfAbsent(missing.get(i), this::damp);
            for (int node = first; node < size; node++) {
                weighted.addProduct(i * depth + node - first, own.re[node], own.im[node], ring.re[node], ring.im[node]);
            }
        }
        ComplexArray found = new ComplexArray(missing.size() * width);
        Kernels.multiplyAdd(
                missing.size(),
                width - m / 2,
                depth,
                MatrixView.rows(weighted, 0, depth),
                MatrixView.rows(across[m % 2], first * width + m / 2, width),
                MatrixView.rows(found, m / 2, width));
        for (int i = 0; i < missing.size(); i++) {
            ComplexArray row = new ComplexArray(width);
            row.copyFrom(found, i * width, 0, width);
            known.put(missing.get(i), row);
        }
        return Arrays.stream(rates).map(known::get).toArray(ComplexArray[]::new);
    }

    private ComplexArray damp(Complex rate) {
        ComplexArray values = new ComplexArray(roots.length());
        for (int node = 0; node < roots.length(); node++) {
            double re = rate.re() + roots.re[node];
            double im = rate.im() + roots.im[node];
            double inverse = 1 / (re * re + im * im);
            values.addProduct(node, weights.re[node], weights.im[node], re * inverse, -im * inverse);
        }
        return values;
    }

    /** From such a row, the integral against the ring across that has the same order. */
    static Complex withRing(ComplexArray row, int m) {
        return new Complex(row.re[Math.abs(m) / 2], row.im[Math.abs(m) / 2]);
    }

    /** Adds that against a cap function's transform, times a factor, to an element of a matrix. */
    static void addWithCap(
            ComplexArray row, int m, Face.Transform cap, Complex factor, ComplexArray matrix, int element) {
        int one = cap.one() / 2;
        int other = cap.other() / 2;
        double sign = m < 0 ? -1 : 1;
        matrix.addProduct(
                element,
                sign * factor.re(),
                sign * factor.im(),
                cap.ofOne() * row.re[one] + cap.ofOther() * row.re[other],
                cap.ofOne() * row.im[one] + cap.ofOther() * row.im[other]);
    }
}
