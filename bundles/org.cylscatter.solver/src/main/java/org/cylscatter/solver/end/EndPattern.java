package org.cylscatter.solver.end;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.cylscatter.api.Complex;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.solver.radiation.Ends;

/**
 * The far field of some of a stretch's end currents, in closed form. A wall function radiates from where it starts and
 * from where it stops. Immutable.
 */
final class EndPattern implements Ends.Spot {
    private final EndLayout.Rim origin;
    private final boolean whole;
    private final List<Disc> discs;
    private final List<Tail> starting;
    private final List<Tail> stopping;
    private final int order;

    private EndPattern(EndCurrents currents, EndLayout.Rim origin, boolean whole) {
        this.origin = origin;
        this.whole = whole;
        discs = currents.discs().stream().filter(disc -> isHere(disc.rim())).toList();
        starting = currents.tails().stream().filter(tail -> isHere(tail.from())).toList();
        stopping = whole
                ? starting
                : currents.tails().stream().filter(tail -> isHere(tail.to())).toList();
        order = Math.max(
                Math.max(
                        discs.stream().mapToInt(disc -> disc.face().top()).max().orElse(0),
                        starting.stream().mapToInt(tail -> reach(tail, 0)).max().orElse(0)),
                stopping.stream()
                        .mapToInt(tail -> reach(tail, tail.length()))
                        .max()
                        .orElse(0));
    }

    /** What radiates from the height of a rim. It does not hold within about 20° of the axis. */
    static EndPattern at(EndCurrents currents, EndLayout.Rim rim) {
        return new EndPattern(currents, rim, false);
    }

    /** What starts at the height of a rim, with the whole length of its tails. It holds in every direction. */
    static EndPattern whole(EndCurrents currents, EndLayout.Rim rim) {
        return new EndPattern(currents, rim, true);
    }

    private boolean isHere(EndLayout.Rim rim) {
        return Math.abs(rim.z() - origin.z()) <= 1e-6 * origin.radius() + 8 * Math.ulp(origin.z());
    }

    /** The highest harmonic of which anything is left after a distance. */
    private static int reach(Tail tail, double distance) {
        for (int n = tail.top(); n > 0; n--) {
            for (int i = 0; i < tail.rates().get(n).length; i++) {
                if (tail.size(n, i) > 0 && tail.rates().get(n)[i].re() * distance < 12) {
                    return n;
                }
            }
        }
        return 0;
    }

    /** Whether nothing radiates from here. */
    boolean isEmpty() {
        return discs.isEmpty() && starting.isEmpty() && stopping.isEmpty();
    }

    @Override
    public double z() {
        return origin.z();
    }

    @Override
    public int structure() {
        return origin.segment().structure();
    }

    @Override
    public double radius() {
        return origin.radius();
    }

    @Override
    public int order() {
        return order;
    }

    @Override
    public void pattern(double cosine, ComplexArray harmonics) {
        double sine = Math.sqrt(Math.max(1e-18, 1 - cosine * cosine));
        Map<Double, double[]> tables = new HashMap<>();
        DoubleFunction<double[]> bessel =
                radius -> tables.computeIfAbsent(radius, key -> FarHarmonics.bessel(radius * sine, order + 10));
        // By harmonic and column: the transforms of M_z, of M_+ and of M_-.
        ComplexArray sums = new ComplexArray(6 * (order + 1));
        discs.forEach(disc -> addDisc(disc, bessel.apply(disc.rim().radius()), sine, sums));
        starting.forEach(tail -> addTail(tail, true, cosine, bessel, sums));
        stopping.forEach(tail -> addTail(tail, false, cosine, bessel, sums));
        int size = 2 * order + 1;
        for (int n = 0; n <= order; n++) {
            for (int column = 0; column < (n == 0 ? 1 : 2); column++) {
                int at = 6 * n + 3 * column;
                double parity = column == 1 && n % 2 == 1 ? -1 : 1;
                int to = order + (1 - 2 * column) * n;
                harmonics.set(
                        to,
                        parity * (cosine * (sums.im[at + 2] - sums.im[at + 1]) / 2 - sine * sums.re[at]),
                        parity * (cosine * (sums.re[at + 1] - sums.re[at + 2]) / 2 - sine * sums.im[at]));
                parity *= 0.5 - column;
                harmonics.set(
                        size + to,
                        parity * (sums.re[at + 1] + sums.re[at + 2]),
                        parity * (sums.im[at + 1] + sums.im[at + 2]));
            }
        }
    }

    private static void addDisc(Disc disc, double[] bessel, double sine, ComplexArray sums) {
        Face face = disc.face();
        for (int n = 0; n <= face.top(); n++) {
            ComplexArray own = disc.amplitudes().get(n);
            for (int density = 1, i = 0; density <= 2; density++) {
                int m = density == 1 ? n + 1 : n - 1;
                for (int term = 0, terms = face.terms(m); term < terms; term++, i += 2) {
                    double transform = Face.sign(m, term) * bessel[Math.abs(m) + 2 * term + 1] / sine;
                    sums.add(6 * n + density, transform * own.re[i], transform * own.im[i]);
                    sums.add(6 * n + 3 + density, transform * own.re[i + 1], transform * own.im[i + 1]);
                }
            }
        }
    }

    /** A function's integral is (1 - exp(-gL)) / g. This adds the first term or the second, each at its own radius. */
    private void addTail(Tail tail, boolean start, double cosine, DoubleFunction<double[]> bessel, ComplexArray sums) {
        int inward = tail.from().inward();
        double[] first = bessel.apply(tail.from().radius());
        double[] last = start ? first : bessel.apply(tail.to().radius());
        // The four amplitudes of a harmonic, summed over its functions: those at the first radius, and those at the
        // last.
        ComplexArray parts = new ComplexArray(2 * Tail.PARTS);
        for (int n = 0; n <= Math.min(order, tail.top()); n++) {
            if (start) {
                addStarts(tail, n, cosine, parts);
            } else if (addStops(tail, n, cosine, parts)) {
                addRing(n, inward, last, parts, Tail.PARTS, sums);
            } else {
                continue;
            }
            addRing(n, inward, first, parts, 0, sums);
            parts.clear();
        }
    }

    private static void addStarts(Tail tail, int n, double cosine, ComplexArray parts) {
        Complex[] rates = tail.rates().get(n);
        ComplexArray own = tail.amplitudes().get(n);
        double damping = 1e-7 / tail.length();
        double axial = tail.from().inward() * cosine;
        for (int i = 0; i < rates.length; i++) {
            double re = rates[i].re() + damping;
            double im = rates[i].im() - axial;
            double inverse = 1 / (re * re + im * im);
            addParts(own, i, re * inverse, -im * inverse, parts, 0);
        }
    }

    /** Returns whether any function is left at the tail's end. */
    private boolean addStops(Tail tail, int n, double cosine, ComplexArray parts) {
        Complex[] rates = tail.rates().get(n);
        double length = tail.length();
        boolean any = false;
        for (int i = 0; i < rates.length; i++) {
            if (rates[i].re() * length <= 20) {
                Complex g = new Complex(
                        rates[i].re() + 1e-7 / length,
                        rates[i].im() - tail.from().inward() * cosine);
                double square = g.re() * g.re() + g.im() * g.im();
                Complex factor = g.conjugate().times(-1 / square).times(Tail.decay(whole ? g : rates[i], length));
                // Where the two terms all but cancel, they must have one radius.
                double together = whole ? 1 / (1 + square * length * length / 9) : 0;
                addParts(tail.amplitudes().get(n), i, together * factor.re(), together * factor.im(), parts, 0);
                addParts(
                        tail.amplitudes().get(n),
                        i,
                        (1 - together) * factor.re(),
                        (1 - together) * factor.im(),
                        parts,
                        Tail.PARTS);
                any = true;
            }
        }
        return any;
    }

    private static void addParts(
            ComplexArray amplitudes, int function, double re, double im, ComplexArray parts, int at) {
        for (int part = 0, from = Tail.PARTS * function; part < Tail.PARTS; part++, from++) {
            parts.addProduct(at + part, amplitudes.re[from], amplitudes.im[from], re, im);
        }
    }

    private static void addRing(int n, int inward, double[] bessel, ComplexArray parts, int from, ComplexArray sums) {
        double along = inward * bessel[n];
        double up = -bessel[n + 1];
        double down = n == 0 ? -bessel[1] : bessel[n - 1];
        for (int column = 0, at = 6 * n; column < 2; column++, at += 3) {
            sums.add(at, along * parts.re[from + column], along * parts.im[from + column]);
            sums.add(at + 1, up * parts.re[from + 2 + column], up * parts.im[from + 2 + column]);
            sums.add(at + 2, down * parts.re[from + 2 + column], down * parts.im[from + 2 + column]);
        }
    }
}
