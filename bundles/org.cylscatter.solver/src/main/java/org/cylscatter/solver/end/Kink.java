package org.cylscatter.solver.end;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.cylscatter.api.Complex;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.Kernels;
import org.cylscatter.numerics.LuFactors;
import org.cylscatter.numerics.MatrixView;

/**
 * The currents that a wall's change of slope adds to those of the slices, for each unit of that change. Thread-safe.
 *
 * <p>To first order, a wall that is moved out by z from z = 0 up has currents with the spectrum -Q(kz') / Δ², where Q
 * is a {@link Ripple}'s and Δ = kz' - kz. The slices hold the double pole of that, and the taper term the single one.
 * The rest is fitted by least squares with the wall functions of an end, upwards and downwards.
 */
final class Kink implements Answering {
    /** The ratio of neighbouring nodes' distances from kz' = ±1, where the waves along the wall lie. */
    private static final double GRADING = 1.5;

    /** Keeps functions that are nearly alike from cancelling each other. */
    private static final double DAMPING = 1e-7;

    private record Node(Ripple ripple, double weight) {}

    private final double radius;
    private final List<Face> faces;
    private final List<Node> nodes = new ArrayList<>();

    /** By harmonic, a row for each function upwards and then downwards, with a column for each node. */
    private final ComplexArray[] fits;

    private final WaveAnswers waves;

    /**
     * On a wall whose waves are followed for a length. One with a single side stands on a mirror, so its wall's image
     * turns as much, and sends its own currents up.
     */
    Kink(double radius, double length, int sides, Runnable poll) {
        this.radius = radius;
        Face face = new Face(radius, length, Face.top(radius), 0);
        faces = Collections.nCopies(sides, face);
        double lift = 0.5 / length;
        double widest = 0.5 / Math.cbrt(8 + radius * radius);
        for (double from = 0, to; from < 1; from = to) {
            to = Math.min(1, from + Math.min(widest, Math.max(lift, (GRADING - 1) * from)));
            addNodes(1 - (from + to) / 2, lift, to - from);
        }
        for (double from = 0, to; from < 3 * face.trials(0)[0].re(); from = to) {
            to = from + Math.max(lift, (GRADING - 1) * from);
            addNodes(1 + (from + to) / 2, lift, to - from);
        }
        fits = new ComplexArray[face.top() + 1];
        for (int n = 0; n < fits.length; n++) {
            poll.run();
            fits[n] = fit(face.trials(n));
        }
        // With no cap, its answers turn with the angle only as fast as the waves that creep round the wall do.
        waves = new WaveAnswers(
                Math.cbrt(radius * radius), (axial, polled) -> answers(0, new double[] {axial}, polled));
    }

    private void addNodes(double axial, double lift, double weight) {
        Ripple ripple = Ripple.of(new Complex(axial, lift), radius, top());
        nodes.add(new Node(ripple, weight));
        nodes.add(new Node(ripple.reversed(), weight));
    }

    /** Solves the normal equations for every node's value. */
    private ComplexArray fit(Complex[] rates) {
        int size = 2 * rates.length;
        int count = nodes.size();
        ComplexArray spectra = new ComplexArray(size * count);
        ComplexArray tests = new ComplexArray(size * count);
        for (int i = 0; i < size; i++) {
            Complex rate = rates[i % rates.length];
            for (int k = 0; k < count; k++) {
                Node node = nodes.get(k);
                Complex value = Complex.ONE.dividedBy(
                        rate.plus(node.ripple().axial().times(new Complex(0, i < rates.length ? -1 : 1))));
                spectra.set(k * size + i, value.re(), value.im());
                tests.set(i * count + k, node.weight() * value.re(), -node.weight() * value.im());
            }
        }
        ComplexArray gram = new ComplexArray(size * size);
        Kernels.multiplyAdd(
                size,
                size,
                count,
                MatrixView.rows(tests, 0, count),
                MatrixView.rows(spectra, 0, size),
                MatrixView.rows(gram, 0, size));
        for (int i = 0; i < size; i++) {
            gram.re[i * size + i] *= 1 + DAMPING;
        }
        new LuFactors(gram, size, done -> {}).solveInPlace(tests, count);
        return tests;
    }

    @Override
    public List<Face> faces() {
        return faces;
    }

    @Override
    public double bytes() {
        return ComplexArray.ELEMENT_BYTES
                * IntStream.rangeClosed(0, top())
                        .mapToDouble(n -> fits[n].length() + 2 * size(n) * waves.count())
                        .sum();
    }

    @Override
    public ComplexArray[] answer(int face, double axial, Runnable poll) {
        return waves.to(axial, poll);
    }

    /** It is driven by the currents above it alone. */
    @Override
    public ComplexArray[] answers(int face, double[] axials, Runnable poll) {
        ComplexArray[] answers = new ComplexArray[top() + 1];
        Arrays.setAll(answers, n -> new ComplexArray(size(n) * 2 * axials.length));
        for (int wave = 0; wave < axials.length; wave++) {
            poll.run();
            double axial = Math.max(-1 + 1e-6, Math.min(1 - 1e-6, axials[wave]));
            double step = 1e-3 * (1 - axial * axial);
            Ripple below = Ripple.of(new Complex(axial - step, 0), radius, top());
            Ripple own = Ripple.of(new Complex(axial, 0), radius, top());
            Ripple above = Ripple.of(new Complex(axial + step, 0), radius, top());
            for (int n = 0; n <= top(); n++) {
                place(n, remainders(n, below, own, above), answers[n], wave, axials.length);
            }
        }
        return answers;
    }

    /** What the two poles leave of the spectrum: a row for each node, with the four {@link Ripple#currents}. */
    private ComplexArray remainders(int n, Ripple below, Ripple own, Ripple above) {
        double axial = own.axial().re();
        Complex[] value = own.currents(n, axial);
        Complex[] less = below.currents(n, axial);
        Complex[] more = above.currents(n, axial);
        double span = above.axial().re() - below.axial().re();
        ComplexArray remainders = new ComplexArray(value.length * nodes.size());
        for (int k = 0; k < nodes.size(); k++) {
            Ripple ripple = nodes.get(k).ripple();
            Complex offset = ripple.axial().minus(own.axial());
            Complex factor = Complex.ONE.dividedBy(offset.times(offset));
            Complex[] currents = ripple.currents(n, axial);
            for (int part = 0; part < value.length; part++) {
                Complex left = value[part]
                        .plus(more[part].minus(less[part]).times(offset).times(1 / span))
                        .minus(currents[part])
                        .times(factor);
                remainders.set(k * value.length + part, left.re(), left.im());
            }
        }
        return remainders;
    }

    /** Fits a wave's remainders, and adds the amplitudes to its two columns. */
    private void place(int n, ComplexArray remainders, ComplexArray answers, int wave, int count) {
        int rates = faces.get(0).trials(n).length;
        ComplexArray amplitudes = new ComplexArray(2 * rates * 4);
        Kernels.multiplyAdd(
                2 * rates,
                4,
                nodes.size(),
                MatrixView.rows(fits[n], 0, nodes.size()),
                MatrixView.rows(remainders, 0, 4),
                MatrixView.rows(amplitudes, 0, 4));
        for (int at = 0; at < amplitudes.length(); at++) {
            boolean downward = at / 4 >= rates;
            int component = at % 4 / 2;
            int row = (downward ? start(faces.size() - 1, n) : 0) + component * rates + at / 4 % rates;
            // A face counts M_z away from its rim, and a mirror keeps M_z and reverses M_φ.
            double sign = downward && component == (faces.size() == 1 ? 1 : 0) ? -1 : 1;
            answers.add((2 * row + at % 2) * count + wave, sign * amplitudes.re[at], sign * amplitudes.im[at]);
        }
    }
}
