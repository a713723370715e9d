package org.cylscatter.solver.end;

import java.util.List;
import java.util.stream.IntStream;
import org.cylscatter.api.Complex;
import org.cylscatter.numerics.ComplexArray;

/**
 * The currents that run along the wall from one rim to the body's end. For each harmonic from 0 up and each rate they
 * have four amplitudes: M_z in the direction of travel for n and for -n, then M_φ / j for n and its negative for -n. So
 * harmonic -n is the mirror image of what its amplitudes would be as n.
 *
 * @param from where they start
 * @param to where they stop
 * @param rates by harmonic, the γ of exp(-γ s)
 * @param amplitudes by harmonic, four for each rate
 */
record Tail(EndLayout.Rim from, EndLayout.Rim to, List<Complex[]> rates, List<ComplexArray> amplitudes) {
    static final int PARTS = 4;

    /** With no current yet, and the rates of a face. */
    static Tail empty(EndLayout.Rim from, EndLayout.Rim to, Face face) {
        List<Complex[]> rates =
                IntStream.rangeClosed(0, face.top()).mapToObj(face::trials).toList();
        return new Tail(
                from,
                to,
                rates,
                rates.stream()
                        .map(each -> new ComplexArray(PARTS * each.length))
                        .toList());
    }

    int top() {
        return rates.size() - 1;
    }

    double length() {
        return Math.abs(to.z() - from.z());
    }

    /** exp(-γ s). */
    static Complex decay(Complex rate, double distance) {
        double exponent = rate.re() * distance;
        return exponent > 30 ? Complex.ZERO : Complex.polar(Math.exp(-exponent), -rate.im() * distance);
    }

    /** The largest amplitude of a function. */
    double size(int n, int function) {
        ComplexArray own = amplitudes.get(n);
        double size = 0;
        for (int i = PARTS * function; i < PARTS * (function + 1); i++) {
            size = Math.max(size, Math.abs(own.re[i]) + Math.abs(own.im[i]));
        }
        return size;
    }
}
