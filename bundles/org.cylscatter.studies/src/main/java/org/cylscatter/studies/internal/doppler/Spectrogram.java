package org.cylscatter.studies.internal.doppler;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.cylscatter.api.Complex;

/**
 * The short-time spectrum of a periodic signal under a Hann window. A frame's bins add up to the mean power within it.
 * With exp(+jωt), an approaching target has a positive shift.
 */
final class Spectrogram {
    private final int window;
    private final double period;
    private final double rate;
    private final double[][] power;

    /** For samples at even steps over one period (s). */
    Spectrogram(Complex[] signal, double period) {
        this.period = period;
        rate = signal.length / period;
        // About the square root of the count resolves time and frequency alike.
        window = Integer.highestOneBit((int) (2 * Math.sqrt(signal.length)));
        power = new double[8 * signal.length / window][window];
        double norm = window * 3.0 * window / 8;
        for (int frame = 0; frame < power.length; frame++) {
            int start = (int) Math.round((double) frame * signal.length / power.length) - window / 2;
            double[][] data = new double[2][window];
            for (int i = 0; i < window; i++) {
                double weight = (1 - Math.cos(2 * Math.PI * i / window)) / 2;
                Complex sample = signal[Math.floorMod(start + i, signal.length)];
                data[0][i] = weight * sample.re();
                data[1][i] = weight * sample.im();
            }
            FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.FORWARD);
            for (int bin = 0; bin < window; bin++) {
                int at = (bin + window / 2) % window;
                power[frame][bin] = (data[0][at] * data[0][at] + data[1][at] * data[1][at]) / norm;
            }
        }
    }

    /** The frames' centres (s). */
    double[] times() {
        return IntStream.range(0, power.length)
                .mapToDouble(i -> period * i / power.length)
                .toArray();
    }

    /** The bins' centres (Hz), rising. */
    double[] shifts() {
        return IntStream.range(-window / 2, window / 2)
                .mapToDouble(i -> rate * i / window)
                .toArray();
    }

    double power(int frame, int bin) {
        return power[frame][bin];
    }

    double meanPower(int bin) {
        return Arrays.stream(power).mapToDouble(frame -> frame[bin]).sum() / power.length;
    }
}
