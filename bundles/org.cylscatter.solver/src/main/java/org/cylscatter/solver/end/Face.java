package org.cylscatter.solver.end;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cylscatter.api.Complex;

/**
 * A capped end in its own frame, with the wall along z from 0 up, and the functions that correct its currents. A
 * harmonic's unknowns are M_z of each wall function, then M_φ / j of each, then the cap's terms of M_+ and of M_-, and
 * last a multiplier that leaves no charge on the rim.
 */
final class Face {
    /** The quickest decay along the wall, on all but thin wires: 60 to a wavelength. */
    private static final double FASTEST = 9.5;

    /** The slowest decay of a high harmonic, as a share of that of its spiral. */
    private static final double SLOWEST = 0.2;

    /** The fewest cap functions of each kind. */
    private static final int SPARE = 4;

    private final double radius;
    private final double length;
    private final int top;
    private final int mostTerms;
    private final Complex[][] trials;
    private final Complex[][] tests;

    /**
     * For the harmonics up to {@code top}, on a wall whose waves are followed for a length, with at most so many cap
     * terms of a kind.
     */
    Face(double radius, double length, int top, int mostTerms) {
        this.mostTerms = mostTerms;
        this.radius = radius;
        this.length = length;
        this.top = top;
        trials = new Complex[top + 1][];
        tests = new Complex[top + 1][];
        for (int n = 0; n <= top; n++) {
            trials[n] = rates(n);
            tests[n] = Arrays.stream(trials[n]).map(Complex::conjugate).toArray(Complex[]::new);
        }
        // The wave along a wall decays only as 1 / log s, so its slowest trial function must not decay at all.
        trials[0][trials[0].length - 1] = new Complex(0, 1);
    }

    /** The highest harmonic that the end of a radius needs. */
    static int top(double radius) {
        return (int) Math.ceil(radius + 4.05 * Math.cbrt(radius) + 2);
    }

    /**
     * The sine of the least angle to the axis that is resolved. A wave that comes closer does no more than one at it.
     */
    static double leastRadial(double radius, double length) {
        return Math.min(0.03, Math.min(0.03 / radius, 0.1 / Math.sqrt(length)));
    }

    /** The root whose real part is not negative. */
    static Complex root(Complex z) {
        return Complex.polar(Math.sqrt(z.abs()), z.phase() / 2);
    }

    /** Decays that fall in steps, on the wave that runs along the wall and on the one that spirals down it. */
    private Complex[] rates(int n) {
        List<Complex> ladder = new ArrayList<>();
        double ratio = n > 3 ? 3 : 2;
        for (double t = Math.max(FASTEST, 10 / radius); ladder.size() < 2 || t * ratio * length > 0.3; t /= ratio) {
            ladder.add(new Complex(t, 1));
        }
        if (n == 0) {
            return ladder.toArray(Complex[]::new);
        }
        // Near a zero of the derivative of H_n.
        Complex creeping = new Complex(n, 0)
                .minus(Complex.polar(1.019 * Math.cbrt(n / 2.0), -Math.PI / 3))
                .times(1 / radius);
        Complex helix = root(creeping.times(creeping).minus(Complex.ONE));
        List<Complex> all = new ArrayList<>(List.of(helix));
        ladder.stream()
                .filter(step -> step.re() > helix.re())
                .forEach(step -> all.add(helix.plus(new Complex(step.re(), 0))));
        // The wave along the wall dies sooner than the one that spirals, so its slowest steps are of no use.
        ladder.stream()
                .filter(step -> step.re() > SLOWEST * Math.min(1, helix.re()) || n <= 3)
                .forEach(all::add);
        List<Complex> kept = new ArrayList<>();
        for (Complex rate : all) {
            if (kept.stream()
                    .allMatch(other -> rate.minus(other).abs()
                            > 0.2 * rate.plus(other.conjugate()).abs())) {
                kept.add(rate);
            }
        }
        return kept.toArray(Complex[]::new);
    }

    double radius() {
        return radius;
    }

    double length() {
        return length;
    }

    int top() {
        return top;
    }

    /** The highest order of a Bessel function in any transform. */
    int highest() {
        return top + 2 * SPARE + 1;
    }

    /** The orders of one parity. */
    int columns() {
        return highest() / 2 + 1;
    }

    /** The γ of a harmonic's wall functions exp(-γ z); not to be changed. */
    Complex[] trials(int n) {
        return trials[n];
    }

    /** Those that it is tested with. */
    Complex[] tests(int n) {
        return tests[n];
    }

    /** The number of the cap's terms of order m, whose degrees are |m|, |m| + 2 and so on. */
    int terms(int m) {
        return Math.min(mostTerms, (Math.max(top + 2, Math.abs(m) + 2 * SPARE - 2) - Math.abs(m)) / 2 + 1);
    }

    /** Where a harmonic's cap terms start among its unknowns. */
    int firstCap(int n) {
        return 2 * trials[n].length;
    }

    int caps(int n) {
        return terms(n + 1) + terms(n - 1);
    }

    int unknowns(int n) {
        return firstCap(n) + caps(n) + 1;
    }

    /** The sign of the Hankel transform of a term of order m. */
    static double sign(int m, int term) {
        return (term + (m < 0 ? 1 : 0)) % 2 == 0 ? 1 : -1;
    }

    /**
     * The transform of one density of a cap function, which is the sum of two Bessel functions; both factors are zero
     * if it has none of that density.
     */
    record Transform(int one, double ofOne, int other, double ofOther) {}

    /** Those of a harmonic's cap functions, for J_+ (density 1), J_- (2) or div J (3). */
    Transform[] transforms(int n, int density) {
        Transform[] all = new Transform[caps(n)];
        Arrays.setAll(all, i -> transform(n, i, density));
        return all;
    }

    private Transform transform(int n, int i, int density) {
        boolean plus = i < terms(n + 1);
        int m = plus ? n + 1 : n - 1;
        int term = plus ? i : i - terms(n + 1);
        int degree = Math.abs(m) + 2 * term;
        if (density == 3) {
            return new Transform(degree + 1, (plus ? 0.5 : -0.5) * sign(m, term), n, 0.5);
        }
        // J_(μ+1)(x) / x = (J_μ + J_(μ+2)) / 2 (μ + 1)
        double factor = plus == (density == 1) ? sign(m, term) * radius / (2 * (degree + 1)) : 0;
        return new Transform(degree, factor, degree + 2, factor);
    }
}
