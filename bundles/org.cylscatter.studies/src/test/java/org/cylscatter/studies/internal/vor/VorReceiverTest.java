package org.cylscatter.studies.internal.vor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.cylscatter.studies.VorSetup.Type;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the formulas against a receiver that demodulates one 30 Hz period of the modulated carrier. */
final class VorReceiverTest {
    private static final int SAMPLES = 2048;

    /** 9960 Hz in cycles per period. */
    private static final int SUBCARRIER = 332;

    private static final double RADIAL = 0.7;
    private static final FastFourierTransformer FFT = new FastFourierTransformer(DftNormalization.STANDARD);

    private record Ray(double size, double phase, double offset) {}

    @ParameterizedTest
    @EnumSource(Type.class)
    void aWeakEchoFromAnySideGivesTheSimulatedError(Type type) {
        assertEquals(0, simulated(type, List.of()), 1e-9);
        assertEquals(0, worstMiss(type, 0.003), 0.01);
    }

    @ParameterizedTest
    @EnumSource(Type.class)
    void theWarningOfAStrongEchoComesWhereTheFormulaStartsToFail(Type type) {
        double threshold = new VorReceiver(type).strongEcho();
        assertEquals(0, worstMiss(type, threshold), 0.1);
        assertTrue(worstMiss(type, 1.25 * threshold) > 0.1);
    }

    @ParameterizedTest
    @EnumSource(Type.class)
    void echoesAdd(Type type) {
        List<Ray> echoes = List.of(new Ray(2e-4, 0.3, 0.1), new Ray(1e-4, 2.8, -0.06), new Ray(3e-4, -1, 2));
        double expected = simulated(type, echoes);
        assertEquals(expected, formula(type, echoes), 0.01 * Math.abs(expected));
    }

    /** The largest miss over offsets and phases, as a share of the largest error. */
    private static double worstMiss(Type type, double size) {
        double peak = 0;
        double miss = 0;
        for (double degrees : new double[] {-270, -140, -75, -20, -6.6, 0, 1, 3, 6.6, 11, 30, 47, 90, 180, 353}) {
            for (double phase : new double[] {0, Math.PI / 2, Math.PI}) {
                List<Ray> echo = List.of(new Ray(size, phase, Math.toRadians(degrees)));
                double expected = simulated(type, echo);
                peak = Math.max(peak, Math.abs(expected));
                miss = Math.max(miss, Math.abs(formula(type, echo) - expected));
            }
        }
        return miss / peak;
    }

    private static double formula(Type type, List<Ray> echoes) {
        VorReceiver receiver = new VorReceiver(type);
        double across = 0;
        double along = 0;
        for (Ray echo : echoes) {
            across += echo.size() * Math.cos(echo.phase()) * receiver.across(echo.offset());
            along += echo.size() * Math.cos(echo.phase()) * receiver.along(echo.offset());
        }
        return receiver.error(across, along);
    }

    /** The radial is the lag of the amplitude modulation's tone behind the frequency modulation's. */
    private static double simulated(Type type, List<Ray> echoes) {
        double[] audio = new double[SAMPLES];
        for (int i = 0; i < SAMPLES; i++) {
            double time = 2 * Math.PI * i / SAMPLES;
            Complex carrier = new Complex(sent(type, time, RADIAL));
            for (Ray echo : echoes) {
                carrier = carrier.add(ComplexUtils.polar2Complex(
                        echo.size() * sent(type, time, RADIAL + echo.offset()), echo.phase()));
            }
            audio[i] = carrier.abs();
        }
        Complex[] spectrum = FFT.transform(audio, TransformType.FORWARD);
        Complex[] band = new Complex[SAMPLES];
        Complex[] slope = new Complex[SAMPLES];
        Arrays.fill(band, Complex.ZERO);
        Arrays.fill(slope, Complex.ZERO);
        for (int bin = -100; bin <= 100; bin++) {
            band[Math.floorMod(bin, SAMPLES)] = spectrum[SUBCARRIER + bin];
            slope[Math.floorMod(bin, SAMPLES)] = spectrum[SUBCARRIER + bin].multiply(new Complex(0, bin));
        }
        Complex[] subcarrier = FFT.transform(band, TransformType.INVERSE);
        Complex[] derivative = FFT.transform(slope, TransformType.INVERSE);
        double[] discriminated = new double[SAMPLES];
        for (int i = 0; i < SAMPLES; i++) {
            double gain = type == Type.DOPPLER_WITHOUT_LIMITER ? 1 : Math.pow(subcarrier[i].abs(), -2);
            discriminated[i] =
                    gain * subcarrier[i].conjugate().multiply(derivative[i]).getImaginary();
        }
        Complex tone = FFT.transform(discriminated, TransformType.FORWARD)[1];
        return tone.divide(spectrum[1]).getArgument() - RADIAL;
    }

    /** The envelope that leaves the beacon on a bearing. */
    private static double sent(Type type, double time, double bearing) {
        double amplitudePhase = type == Type.CONVENTIONAL ? time - bearing : time;
        double frequencyPhase = type == Type.CONVENTIONAL ? time : time + bearing;
        return 1 + 0.3 * Math.cos(amplitudePhase) + 0.3 * Math.cos(SUBCARRIER * time + 16 * Math.sin(frequencyPhase));
    }
}
