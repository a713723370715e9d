package org.cylscatter.studies.internal.vor;

import static org.cylscatter.studies.internal.vor.VorModulation.FRAME;
import static org.cylscatter.studies.internal.vor.VorModulation.TONE;

import java.util.Arrays;
import java.util.Map;
import org.cylscatter.api.Complex;
import org.cylscatter.api.Vector3;

/**
 * The waves that reach a moving receiver. From node to node the slow part of each runs straight, and the phase of its
 * detour is a parabola. Beyond an open path's ends each keeps the strength and the Doppler shift that it has there. Not
 * thread-safe.
 */
final class VorPassage implements VorListener.Signal {
    private static final double STEP = 1 / (TONE * FRAME);

    private final VorTrail trail;
    private final VorClock clock;
    private final double[] times;
    private final Map<Integer, VorBlades> blades;
    private final double[] shifts;
    private final int count;

    /** Each carrier's ratio to the direct signal over the period: its real parts, and its imaginary ones. */
    private final double[][][] ratios;

    /** The share of the stretch that is flown at each sample, and one over the direct signal's slow part. */
    private final double[] shares = new double[FRAME];

    private final double[][] inverse = new double[2][FRAME];

    /** That times the phasor of one radiator's detour. */
    private final VorChirp chirp = new VorChirp();

    /** The slow part of one echo. */
    private final double[][] slow = new double[2][FRAME];

    /** For each radiator, the coefficients of its detour's parabola on the stretch that was last entered. */
    private final double[][] detours;

    private int entered = -1;

    /**
     * One flight.
     *
     * @param times those of the trail's nodes (s)
     * @param blades the turning ones, by their structure's index
     * @param shifts a phase (rad) that is added to the waves of each structure
     */
    VorPassage(VorTrail trail, VorClock clock, double[] times, Map<Integer, VorBlades> blades, double[] shifts) {
        this.trail = trail;
        this.clock = clock;
        this.times = times;
        this.blades = blades;
        this.shifts = shifts;
        count = shifts.length;
        ratios = new double[count][2][FRAME];
        detours = new double[count][3];
    }

    @Override
    public void send(double time, VorDetector detector, int period, double[] bearings) {
        for (double[][] ratio : ratios) {
            Arrays.fill(ratio[0], 0);
            Arrays.fill(ratio[1], 0);
        }
        for (int from = 0; from < FRAME; ) {
            from = run(time, from, bearings);
        }
        detector.begin(period, bearings);
        Vector3 place = trail.path().at(clock.progress(time + 0.5 / TONE));
        for (int s = 0; s < count; s++) {
            VorStructure structure = trail.structures().get(s);
            detector.add(
                    ratios[s][0],
                    ratios[s][1],
                    structure.bearing(),
                    structure.delay(trail.path().beacon(), place));
        }
    }

    /** Fills the samples from one on that lie on its stretch, and returns the next. */
    private int run(double start, int from, double[] bearings) {
        double time = clock.wrapped(start + from * STEP);
        int node = VorClock.stretch(times, time);
        double length = times[node + 1] - times[node];
        double at = (time - times[node]) / length;
        double step = STEP / length;
        double end = at < 0 ? 0 : at < 1 ? 1 : Double.POSITIVE_INFINITY;
        int to = (int) Math.min(FRAME, from + Math.max(1, Math.ceil((end - at) / step)));
        for (int n = from; n < to; n++) {
            shares[n] = Math.max(0, Math.min(1, at + (n - from) * step));
            bearings[n] = trail.bearing(node) + shares[n] * (trail.bearing(node + 1) - trail.bearing(node));
        }
        if (!invert(trail.direct(node), trail.direct(node + 1), from, to)) {
            return to;
        }
        enter(node);
        for (int radiator = 0; radiator < count; radiator++) {
            turn(radiator, at, step, from, to);
            int last = trail.isMixed() ? count - 1 : radiator;
            for (int carrier = trail.isMixed() ? 0 : radiator; carrier <= last; carrier++) {
                add(trail.echo(carrier, radiator), node, ratios[carrier], from, to);
            }
            VorBlades turning = blades.get(radiator);
            if (turning != null) {
                turning.sample(start, STEP, from, to, slow);
                chirp.addTimes(slow, ratios[radiator], from, to);
            }
        }
        return to;
    }

    /** False on a stretch that ends where there is no signal, which then has no echoes. */
    private boolean invert(Complex first, Complex last, int from, int to) {
        if (first.abs() == 0 || last.abs() == 0) {
            return false;
        }
        for (int n = from; n < to; n++) {
            double re = first.re() + shares[n] * (last.re() - first.re());
            double im = first.im() + shares[n] * (last.im() - first.im());
            double scale = 1 / (re * re + im * im + Double.MIN_NORMAL);
            inverse[0][n] = re * scale;
            inverse[1][n] = -im * scale;
        }
        return true;
    }

    private void enter(int node) {
        if (node == entered) {
            return;
        }
        entered = node;
        double[] nodes = trail.nodes();
        Vector3 first = trail.path().at(nodes[node]);
        Vector3 middle = trail.path().at((nodes[node] + nodes[node + 1]) / 2);
        Vector3 last = trail.path().at(nodes[node + 1]);
        for (int s = 0; s < count; s++) {
            double start = trail.detour(s, first);
            double half = trail.detour(s, middle) - start;
            double whole = trail.detour(s, last) - start;
            detours[s][0] = start;
            detours[s][1] = 4 * half - whole;
            detours[s][2] = 2 * whole - 4 * half;
        }
    }

    private void turn(int radiator, double at, double step, int from, int to) {
        double[] detour = detours[radiator];
        double on = shares[from];
        double slope = detour[1] + 2 * detour[2] * on;
        double bend = at < 0 || at >= 1 ? 0 : detour[2];
        double phase = detour[0] + on * (detour[1] + on * detour[2]) + slope * (at - on);
        chirp.set(shifts[radiator] - phase, -slope * step, -bend * step * step, from, to);
        chirp.scale(inverse[0], inverse[1], from, to);
    }

    private void add(float[] echo, int node, double[][] ratio, int from, int to) {
        line(echo[2 * node], echo[2 * node + 2], slow[0], from, to);
        line(echo[2 * node + 1], echo[2 * node + 3], slow[1], from, to);
        chirp.addTimes(slow, ratio, from, to);
    }

    private void line(double first, double last, double[] values, int from, int to) {
        double[] flown = shares;
        double change = last - first;
        for (int n = from; n < to; n++) {
            values[n] = first + flown[n] * change;
        }
    }
}
