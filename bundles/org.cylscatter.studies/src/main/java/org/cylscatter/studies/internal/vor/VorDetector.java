package org.cylscatter.studies.internal.vor;

import static org.cylscatter.studies.internal.vor.VorModulation.BETA;
import static org.cylscatter.studies.internal.vor.VorModulation.COSINE;
import static org.cylscatter.studies.internal.vor.VorModulation.DEPTH;
import static org.cylscatter.studies.internal.vor.VorModulation.FRAME;
import static org.cylscatter.studies.internal.vor.VorModulation.IN_PHASE;
import static org.cylscatter.studies.internal.vor.VorModulation.QUADRATURE;
import static org.cylscatter.studies.internal.vor.VorModulation.SUBCARRIER;
import static org.cylscatter.studies.internal.vor.VorModulation.TONE;

import java.util.Arrays;
import org.cylscatter.studies.VorSetup;

/**
 * An ideal receiver's envelope detector and discriminator, over some periods of the tone. Not thread-safe.
 *
 * <p>A wave of ratio a to the direct one is a [1 + m cos(x - p) + m cos(&phi; + &psi;)], with the tone's phase x, the
 * subcarrier's &phi;, and &psi; = &beta; sin(x + q). Since &phi; turns ten times as fast as all else, it is taken as a
 * variable of its own. The audio is |P + m (U cos &phi; - V sin &phi;)|, where P, U and V sum a [1 + m cos(x - p)], a
 * cos &psi; and a sin &psi;. Its mean over &phi; holds the tone, and its first harmonic is the subcarrier.
 */
final class VorDetector {
    private static final double HALF_ROOT = Math.sqrt(0.5);

    /** Up to this tangent five terms of its series give an angle within 1e-11. */
    private static final double SMALL = 0.125;

    /** The weights of a central difference of the eighth order, on the steps from sample to sample, nearest first. */
    private static final double[] SLOPE = {533.0 / 840, -139.0 / 840, 29.0 / 840, -3.0 / 840};

    private final boolean conventional;
    private final boolean limited;

    /** Of the period in hand: the real and the imaginary parts of P, U and V, and the direct wave's P, U and V. */
    private final double[][] sums = new double[6][FRAME];

    private final double[][] direct = new double[3][FRAME];

    /** An echo's modulation. The compiler vectorises only short loops whose arrays all have one index. */
    private final double[][] rows = new double[4][FRAME];

    /** Of all periods: the audio's mean, and the subcarrier's power and its phase ahead of the direct wave's. */
    private final double[] level;

    private final double[] power;
    private final double[] phase;

    /** The direct wave's dψ/dx. */
    private final double[] swing;

    /** The steps of that phase, with some from the other end before and after them. */
    private final double[] steps;

    private int first;

    VorDetector(VorSetup.Type type, int periods) {
        conventional = type == VorSetup.Type.CONVENTIONAL;
        limited = type != VorSetup.Type.DOPPLER_WITHOUT_LIMITER;
        level = new double[periods * FRAME];
        power = new double[level.length];
        phase = new double[level.length];
        steps = new double[level.length + 2 * SLOPE.length];
        swing = new double[level.length];
    }

    /** Starts a period with the direct wave, which leaves on a bearing (rad) at each sample. */
    void begin(int period, double[] bearings) {
        first = period * FRAME;
        VorModulation.Start am = VorModulation.Start.at(0);
        VorModulation.Start fm = am;
        for (int n = 0; n < FRAME; n++) {
            if (n == 0 || bearings[n] != bearings[n - 1]) {
                am = conventional ? VorModulation.Start.at(-bearings[n]) : am;
                fm = conventional ? fm : VorModulation.Start.at(bearings[n]);
            }
            direct[0][n] = 1 + DEPTH * am.of(COSINE, n);
            direct[1][n] = fm.of(IN_PHASE, n);
            direct[2][n] = fm.of(QUADRATURE, n);
            swing[first + n] = BETA * fm.of(COSINE, n);
        }
        for (int i = 0; i < direct.length; i++) {
            System.arraycopy(direct[i], 0, sums[2 * i], 0, FRAME);
            Arrays.fill(sums[2 * i + 1], 0);
        }
    }

    /** Starts a period with all the waves that another has been given, and the echoes a quarter of a cycle ahead. */
    void beginInQuadrature(VorDetector other) {
        first = other.first;
        System.arraycopy(other.swing, first, swing, first, FRAME);
        for (int i = 0; i < direct.length; i++) {
            double[] own = direct[i];
            System.arraycopy(other.direct[i], 0, own, 0, FRAME);
            subtract(own, other.sums[2 * i + 1], sums[2 * i]);
            subtract(other.sums[2 * i], own, sums[2 * i + 1]);
        }
    }

    private static void subtract(double[] from, double[] taken, double[] left) {
        for (int n = 0; n < FRAME; n++) {
            left[n] = from[n] - taken[n];
        }
    }

    /** Adds an echo by its ratio to the direct wave at each sample, its bearing (rad) and its delay (s). */
    void add(double[] re, double[] im, double bearing, double delay) {
        double lag = 2 * Math.PI * TONE * delay;
        VorModulation.Start am = VorModulation.Start.at((conventional ? -bearing : 0) - lag);
        VorModulation.Start fm = VorModulation.Start.at((conventional ? 0 : bearing) - lag);
        modulate(fm, lag * (SUBCARRIER / TONE));
        swell(DEPTH * am.of(COSINE, 0), DEPTH * am.of(COSINE, FRAME / 4), rows[1]);
        addTimes(re, im, rows[1], sums[0], sums[1]);
        addTimes(re, im, rows[0], sums[2], sums[3]);
        addTimes(re, im, rows[2], sums[4], sums[5]);
    }

    /** Leaves cos ψ in the first row and sin ψ in the third, for a subcarrier that lags by a phase (rad). */
    private void modulate(VorModulation.Start fm, double lag) {
        double[] u = rows[0];
        double[] nextU = rows[1];
        double[] v = rows[2];
        double[] nextV = rows[3];
        fm.copy(IN_PHASE, u, nextU);
        fm.copy(QUADRATURE, v, nextV);
        double share = fm.share();
        double cos = Math.cos(lag);
        double sin = Math.sin(lag);
        for (int n = 0; n < FRAME; n++) {
            double inPhase = u[n] + share * (nextU[n] - u[n]);
            double quadrature = v[n] + share * (nextV[n] - v[n]);
            u[n] = inPhase * cos + quadrature * sin;
            v[n] = quadrature * cos - inPhase * sin;
        }
    }

    /** Gives one plus a tone, from that tone's value at the start and a quarter of a period later. */
    private static void swell(double start, double quarter, double[] row) {
        double[] cos = COSINE[0];
        double[] sin = VorModulation.SINE;
        for (int n = 0; n < FRAME; n++) {
            row[n] = 1 + start * cos[n] + quarter * sin[n];
        }
    }

    private static void addTimes(double[] re, double[] im, double[] factor, double[] sumRe, double[] sumIm) {
        for (int n = 0; n < FRAME; n++) {
            double by = factor[n];
            sumRe[n] += re[n] * by;
            sumIm[n] += im[n] * by;
        }
    }

    /** Detects the period. The audio's harmonics in φ fall about fivefold each, so eight phases are enough. */
    void end() {
        for (int n = 0; n < FRAME; n++) {
            double re = sums[0][n];
            double im = sums[1][n];
            double uRe = DEPTH * sums[2][n];
            double uIm = DEPTH * sums[3][n];
            double vRe = DEPTH * sums[4][n];
            double vIm = DEPTH * sums[5][n];
            double lessRe = HALF_ROOT * (uRe - vRe);
            double lessIm = HALF_ROOT * (uIm - vIm);
            double moreRe = HALF_ROOT * (uRe + vRe);
            double moreIm = HALF_ROOT * (uIm + vIm);
            double at0 = size(re + uRe, im + uIm);
            double at45 = size(re + lessRe, im + lessIm);
            double at90 = size(re - vRe, im - vIm);
            double at135 = size(re - moreRe, im - moreIm);
            double at180 = size(re - uRe, im - uIm);
            double at225 = size(re - lessRe, im - lessIm);
            double at270 = size(re + vRe, im + vIm);
            double at315 = size(re + moreRe, im + moreIm);
            double x = at0 - at180 + HALF_ROOT * (at45 - at225 - at135 + at315);
            double y = at270 - at90 - HALF_ROOT * (at45 - at225 + at135 - at315);
            level[first + n] = at0 + at45 + at90 + at135 + at180 + at225 + at270 + at315;
            power[first + n] = x * x + y * y;
            phase[first + n] = angle(y * direct[1][n] - x * direct[2][n], x * direct[1][n] + y * direct[2][n]);
        }
    }

    private static double size(double re, double im) {
        return Math.sqrt(re * re + im * im);
    }

    /** As {@link Math#atan2}, which is slow. */
    static double angle(double y, double x) {
        if (Math.abs(y) >= SMALL * x) {
            return Math.atan2(y, x);
        }
        double t = y / x;
        double s = t * t;
        return t * (1 - s * (1.0 / 3 - s * (1.0 / 5 - s * (1.0 / 7 - s * (1.0 / 9)))));
    }

    /**
     * Gives each sample's amplitude and frequency modulation times exp(-jx), as four rows: the real and the imaginary
     * part of each. The record is taken as periodic, so otherwise four samples at each end are false.
     */
    void mix(double[][] tones) {
        int size = level.length;
        double[] cosine = COSINE[0];
        for (int i = 0; i < steps.length; i++) {
            int n = i - SLOPE.length;
            steps[i] = n >= 0 && n + 1 < size ? turn(n, n + 1) : turn((n + size) % size, (n + size + 1) % size);
        }
        for (int n = 0; n < size; n++) {
            double slope = 0;
            for (int k = 0; k < SLOPE.length; k++) {
                slope += SLOPE[k] * (steps[n + SLOPE.length + k] + steps[n + SLOPE.length - 1 - k]);
            }
            double frequency = (swing[n] + slope * (FRAME / (2 * Math.PI))) * (limited ? 1 : power[n]);
            double cos = cosine[n % FRAME];
            double minusSin = cosine[n % FRAME + FRAME / 4];
            tones[0][n] = level[n] * cos;
            tones[1][n] = level[n] * minusSin;
            tones[2][n] = frequency * cos;
            tones[3][n] = frequency * minusSin;
        }
    }

    private double turn(int from, int to) {
        double turn = phase[to] - phase[from];
        return Math.abs(turn) > Math.PI ? turn - Math.copySign(2 * Math.PI, turn) : turn;
    }
}
