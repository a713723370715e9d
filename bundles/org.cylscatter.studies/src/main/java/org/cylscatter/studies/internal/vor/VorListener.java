package org.cylscatter.studies.internal.vor;

import static org.cylscatter.studies.internal.vor.VorModulation.FRAME;
import static org.cylscatter.studies.internal.vor.VorModulation.TONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.cylscatter.api.Complex;
import org.cylscatter.api.Execution;
import org.cylscatter.studies.VorSetup;

/**
 * A receiver over time. Both tones pass two running means over a period, and then one pole. The error is the angle
 * between them, less the radial that the direct wave alone gives behind the same filter.
 *
 * <p>Blocks of time are detected each on its own, and only the pole's state runs from one to the next.
 */
final class VorListener {
    /** The results in a period. The means leave little above 15 Hz, whose crests these miss by 2%. */
    private static final int RESULTS = 8;

    /** The results in a second. */
    static final double RATE = RESULTS * TONE;

    private static final int THINNING = FRAME / RESULTS;

    /** The periods of a block, and those before and after it that the means and the discriminator reach into. */
    private static final int BLOCK = 60;

    private static final int BEFORE = 3;
    private static final int AFTER = 1;

    /** The blocks that are held at once. */
    private static final int ROUND = 64;

    /** The time constants for which the filter runs before the time 0. */
    private static final double SETTLING = 10;

    /** What arrives, for one thread. */
    interface Signal {
        /**
         * Begins a detector's period and adds the echoes.
         *
         * @param time that of the period's first sample (s), a whole number of periods
         * @param bearings is given those of the direct wave (rad)
         */
        void send(double time, VorDetector detector, int period, double[] bearings);
    }

    private final VorSetup.Type type;
    private final double timeConstant;

    /** With the time constant (s) of the pole. */
    VorListener(VorSetup.Type type, double timeConstant) {
        this.type = type;
        this.timeConstant = timeConstant;
    }

    /** How long (s) before the time 0 a signal is asked for, at most; after the end it is a part of that. */
    double margin() {
        return (leadIn() + BEFORE + AFTER + 2) / TONE;
    }

    private int leadIn() {
        return (int) Math.ceil(SETTLING * timeConstant * TONE);
    }

    /** The errors (rad) at the {@link #RATE}, from the time 0 to past a duration (s). */
    double[] errors(double duration, Supplier<Signal> signals, Execution execution) {
        return errors(duration, signals, false, execution)[0];
    }

    /** The same, and if wanted a second row for the echoes a quarter of a cycle ahead, which shares their sums. */
    double[][] errors(double duration, Supplier<Signal> signals, boolean quadrature, Execution execution) {
        int lead = leadIn();
        int periods = (int) (duration * TONE) + 2;
        double[][] errors = new double[quadrature ? 2 : 1][periods * RESULTS];
        int blocks = (lead + periods + BLOCK - 1) / BLOCK;
        double kept = Math.exp(-1 / (timeConstant * RATE));
        double[] state = new double[2 + 4 * errors.length];
        int next = -lead * RESULTS;
        for (int done = 0; done < blocks; done += ROUND) {
            execution.progress().report("Flying", (double) done / blocks);
            int from = done * BLOCK - lead;
            double[][][] round = new double[Math.min(ROUND, blocks - done)][][];
            execution.forEach(null, round.length, (i, poll) -> {
                int first = from + i * BLOCK;
                round[i] = block(first, Math.min(BLOCK, periods - first), signals.get(), quadrature, poll);
            });
            for (double[][] block : round) {
                for (int n = 0; n < block[0].length; n++, next++) {
                    // The pole starts as if its first input had always been there.
                    for (int i = 0; i < state.length; i++) {
                        state[i] = next == -lead * RESULTS ? block[i][n] / (1 - kept) : kept * state[i] + block[i][n];
                    }
                    for (int row = 0; next >= 0 && row < errors.length; row++) {
                        errors[row][next] = error(state, 2 + 4 * row);
                    }
                }
            }
        }
        return errors;
    }

    /**
     * What each result adds to the pole's state: the parts of the direct wave's bearing as a phasor, and then those of
     * each detector's two tones.
     */
    private double[][] block(int first, int count, Signal signal, boolean quadrature, Runnable poll) {
        int periods = BEFORE + count + AFTER;
        VorDetector[] detectors = new VorDetector[quadrature ? 2 : 1];
        Arrays.setAll(detectors, i -> new VorDetector(type, periods));
        double[][] tones = new double[4][periods * FRAME];
        double[] bearings = new double[FRAME];
        for (int period = 0; period < periods; period++) {
            poll.run();
            signal.send((first - BEFORE + period) / TONE, detectors[0], period, bearings);
            detectors[0].end();
            if (quadrature) {
                detectors[1].beginInQuadrature(detectors[0]);
                detectors[1].end();
            }
            for (int n = 0; n < FRAME; n++) {
                VorModulation.Start start = VorModulation.Start.at(bearings[n]);
                tones[0][period * FRAME + n] = start.of(VorModulation.COSINE, 0);
                tones[1][period * FRAME + n] = start.of(VorModulation.COSINE, 3 * FRAME / 4);
            }
        }
        List<double[]> added = new ArrayList<>(List.of(filtered(tones[0], count), filtered(tones[1], count)));
        for (VorDetector detector : detectors) {
            detector.mix(tones);
            Arrays.stream(tones).forEach(tone -> added.add(filtered(tone, count)));
        }
        return added.toArray(double[][]::new);
    }

    /** All of the filter runs at the full rate, since thinning would fold the waves' beats into the result. */
    private double[] filtered(double[] samples, int count) {
        // The pole is exact for an input that runs straight from sample to sample.
        double kept = Math.exp(-1 / (timeConstant * TONE * FRAME));
        double lag = timeConstant * TONE * FRAME * -Math.expm1(-1 / (timeConstant * TONE * FRAME));
        double[] once = new double[samples.length];
        double[] added = new double[count * RESULTS];
        double inner = 0;
        double outer = 0;
        double pole = 0;
        for (int n = 0; n < (BEFORE + count) * FRAME; n++) {
            if (n % THINNING == 0) {
                if (n >= BEFORE * FRAME) {
                    added[(n - BEFORE * FRAME) / THINNING] = pole;
                }
                pole = 0;
            }
            double last = outer;
            inner += samples[n] - (n < FRAME ? 0 : samples[n - FRAME]);
            once[n] = inner;
            outer += inner - (n < FRAME ? 0 : once[n - FRAME]);
            pole = kept * pole + (1 - lag) * outer + (lag - kept) * last;
        }
        return added;
    }

    /** From the tones that start at an index of the state. */
    private static double error(double[] state, int at) {
        Complex ratio = new Complex(state[at + 2], state[at + 3])
                .times(new Complex(state[at], -state[at + 1]))
                .times(new Complex(state[0], -state[1]));
        return VorDetector.angle(ratio.im(), ratio.re());
    }
}
