package org.cylscatter.studies.internal.vor;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cylscatter.api.Complex;
import org.cylscatter.api.Execution;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Propagation;
import org.cylscatter.api.Vector3;

/**
 * Follows the error's ripple between the nodes. Without the phase of its detour a structure's echo changes slowly, so
 * it is drawn as a straight line from node to node, and that phase, a parabola, is put back at a step that resolves it.
 * That gives the error to first order, and its highest crests are then computed in full. Not thread-safe.
 */
final class VorScan {
    /** Samples to a cycle of the fastest ripple, which miss a crest by at most 2%. */
    private static final double PER_CYCLE = 16;

    /** Covers what a straight line misses of the echoes and of the direct signal. */
    private static final double SAG = 1 + VorNodes.TURN * VorNodes.TURN / 4;

    private static final int CRESTS = 16;

    /** The places at which a crest is computed, in samples from it. */
    private static final double[] AROUND = {-0.4, -0.2, 0, 0.2, 0.4};

    private record Crest(double error, double progress, double step) {}

    private static final Comparator<Crest> BY_ERROR = Comparator.comparingDouble(Crest::error);

    private final VorPath path;
    private final VorReceiver receiver;
    private final List<VorStructure> structures;
    private final Vector3 source;
    private final Propagation propagation;
    private final double wavenumber;
    private final double[] peaks;
    private final double[] envelopes;

    /** The highest either way, since strong echoes move the bearing further one way than the first order tells. */
    private final List<PriorityQueue<Crest>> crests =
            List.of(new PriorityQueue<>(BY_ERROR), new PriorityQueue<>(BY_ERROR));

    private boolean strong;
    private double peak = -1;
    private double peakProgress;
    private double weakEnvelope;
    private double weakProgress;

    VorScan(VorPath path, VorReceiver receiver, List<VorStructure> structures, Vector3 source, Problem problem) {
        propagation = problem.propagation();
        this.path = path;
        this.receiver = receiver;
        this.structures = structures;
        this.source = source;
        wavenumber = FreeSpace.wavenumber(problem.frequency());
        peaks = new double[path.size()];
        envelopes = new double[path.size()];
    }

    /** Takes an error and its bound (rad) that were computed in full, after some legs. */
    void take(double progress, double error, double envelope, boolean weak) {
        int point = path.nearest(progress);
        peaks[point] = Math.max(peaks[point], Math.abs(error));
        bound(progress, Math.max(envelope, Math.abs(error)), weak);
        if (Math.abs(error) > peak) {
            peak = Math.abs(error);
            peakProgress = progress;
        }
    }

    private void bound(double progress, double envelope, boolean weak) {
        int point = path.nearest(progress);
        envelopes[point] = Math.max(envelopes[point], envelope);
        if (weak && envelope > weakEnvelope) {
            weakEnvelope = envelope;
            weakProgress = progress;
        }
    }

    /** Scans from sample i, which lies after some legs, to the next one. */
    void between(VorSamples samples, int i, double from, double to) {
        if (!samples.hasValue(i) || !samples.hasValue(i + 1)) {
            return;
        }
        Vector3[] places = {samples.place(i), path.at((from + to) / 2), samples.place(i + 1)};
        double[] ways = phases(places, source);
        Complex[] back = {Complex.polar(1, ways[0]), Complex.polar(1, ways[2])};
        Complex start = samples.direct(i).times(back[0]);
        Complex change = samples.direct(i + 1).times(back[1]).minus(start);
        double weak = VorWarnings.WEAK_DIRECT * samples.free(i);
        double least = Math.max(Double.MIN_NORMAL, least(start, change)) / SAG;
        double envelope = receiver.bound(
                Math.max(samples.mostAcross(i), samples.mostAcross(i + 1)) / least,
                Math.max(samples.mostAlong(i), samples.mostAlong(i + 1)) / least,
                Math.max(samples.most(i), samples.most(i + 1)) / least);
        strong |= least >= weak && samples.strength(i) > receiver.strongEcho() / 10;
        bound(from, envelope, least < weak);
        bound(to, envelope, least < weak);

        double[] slopes = new double[structures.size()];
        double[] bends = new double[structures.size()];
        double fastest = 0;
        for (int s = 0; s < slopes.length; s++) {
            double[] own = phases(places, structures.get(s).centre());
            double half = ways[1] - ways[0] - (own[1] - own[0]);
            double whole = ways[2] - ways[0] - (own[2] - own[0]);
            bends[s] = 2 * whole - 4 * half;
            slopes[s] = whole - bends[s];
            fastest = Math.max(fastest, Math.abs(whole) + Math.abs(bends[s]));
        }
        int steps = (int) Math.ceil((fastest + VorNodes.TURN) * PER_CYCLE / (2 * Math.PI));
        double[] across = new double[2 * (steps + 1)];
        double[] along = new double[across.length];
        for (int s = 0; s < slopes.length; s++) {
            Complex end = back[1].times(Complex.polar(1, -slopes[s] - bends[s]));
            ripple(
                    samples.across(s, i).times(back[0]),
                    samples.across(s, i + 1).times(end),
                    slopes[s],
                    bends[s],
                    across);
            if (samples.mostAlong(i) > 0) {
                ripple(
                        samples.along(s, i).times(back[0]),
                        samples.along(s, i + 1).times(end),
                        slopes[s],
                        bends[s],
                        along);
            }
        }
        crest(across, along, start, change, weak, from, (to - from) / steps);
    }

    private double[] phases(Vector3[] places, Vector3 centre) {
        return new double[] {
            wavenumber * propagation.distance(centre, places[0]),
            wavenumber * propagation.distance(centre, places[1]),
            wavenumber * propagation.distance(centre, places[2])
        };
    }

    /** The least modulus on a straight line of phasors. */
    private static double least(Complex start, Complex change) {
        double square = change.re() * change.re() + change.im() * change.im();
        double nearest = square == 0 ? 0 : -start.times(change.conjugate()).re() / square;
        return start.plus(change.times(Math.max(0, Math.min(1, nearest)))).abs();
    }

    /** Adds a line from one phasor to another times exp(j (slope t + bend t²)), at even steps of t from 0 to 1. */
    static void ripple(Complex first, Complex last, double slope, double bend, double[] sums) {
        int steps = sums.length / 2 - 1;
        double h = 1.0 / steps;
        double re = 1;
        double im = 0;
        Complex turn = Complex.polar(1, (slope + bend * h) * h);
        double turnRe = turn.re();
        double turnIm = turn.im();
        Complex twist = Complex.polar(1, 2 * bend * h * h);
        for (int n = 0; n <= steps; n++) {
            double a = first.re() + n * h * (last.re() - first.re());
            double b = first.im() + n * h * (last.im() - first.im());
            sums[2 * n] += a * re - b * im;
            sums[2 * n + 1] += a * im + b * re;
            double next = re * turnRe - im * turnIm;
            im = re * turnIm + im * turnRe;
            re = next;
            next = turnRe * twist.re() - turnIm * twist.im();
            turnIm = turnRe * twist.im() + turnIm * twist.re();
            turnRe = next;
        }
    }

    /** Turns the sums into errors, but not where the direct signal is weak: there they hang on the exact ground. */
    private void crest(
            double[] across, double[] along, Complex start, Complex change, double weak, double from, double step) {
        int steps = across.length / 2 - 1;
        double[] highest = new double[2];
        int[] at = new int[2];
        for (int n = 0; n <= steps; n++) {
            double re = start.re() + change.re() * n / steps;
            double im = start.im() + change.im() * n / steps;
            double square = re * re + im * im;
            if (square >= weak * weak) {
                double signed = receiver.error(
                        (across[2 * n] * re + across[2 * n + 1] * im) / square,
                        (along[2 * n] * re + along[2 * n + 1] * im) / square);
                double error = Math.abs(signed);
                int side = signed < 0 ? 0 : 1;
                int point = path.nearest(from + n * step);
                peaks[point] = Math.max(peaks[point], error);
                if (error > highest[side]) {
                    highest[side] = error;
                    at[side] = n;
                }
            }
        }
        for (int side = 0; side < 2; side++) {
            PriorityQueue<Crest> own = crests.get(side);
            if (highest[side] > 0) {
                own.add(new Crest(highest[side], from + at[side] * step, step));
            }
            if (own.size() > CRESTS) {
                own.remove();
            }
        }
    }

    /** Computes the highest crests in full, after the last stretch. */
    void finish(VorEchoes echoes, VorLegs legs, Execution execution) {
        List<Crest> highest = crests.stream()
                .flatMap(PriorityQueue::stream)
                .sorted(BY_ERROR.reversed())
                .limit(strong ? 2 * CRESTS : CRESTS)
                .toList();
        highest.forEach(
                crest -> around(crest).forEach(at -> legs.lend(path.at(onPath(crest.progress())), path.at(at))));
        double[] progress =
                highest.stream().flatMapToDouble(this::around).sorted().toArray();
        if (progress.length > 0) {
            VorSamples samples = echoes.at(path.at(progress), execution);
            double[] errors = VorStill.errors(receiver.type(), samples, i -> true, execution);
            IntStream.range(0, progress.length)
                    .filter(samples::hasValue)
                    .forEach(i -> take(progress[i], errors[i], 0, false));
        }
        Arrays.setAll(peaks, point -> Math.min(peaks[point], peak));
    }

    private DoubleStream around(Crest crest) {
        return Arrays.stream(AROUND).map(offset -> onPath(crest.progress() + offset * crest.step()));
    }

    private double onPath(double progress) {
        return Math.max(0, Math.min(path.legs(), progress));
    }

    /** The largest size of the error (rad) along the path. */
    double peak() {
        return peak;
    }

    /** Where that is (m). */
    Vector3 peakPlace() {
        return path.at(peakProgress);
    }

    /** The same on the stretch that a point stands for. */
    double peak(int point) {
        return peaks[point];
    }

    /** A bound (rad) on the error on the stretch that a point stands for, whatever the echoes' phases. */
    double envelope(int point) {
        return envelopes[point];
    }

    /** That bound where the direct signal is weak; 0 if it never is. */
    double weakEnvelope() {
        return weakEnvelope;
    }

    /** Where that is (m). */
    Vector3 weakPlace() {
        return path.at(weakProgress);
    }
}
