package org.cylscatter.studies.internal.vor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.cylscatter.api.Complex;
import org.cylscatter.api.Execution;
import org.cylscatter.studies.VorSetup.Type;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the receiver to one that samples the whole audio, and to closed forms. */
final class VorListenerTest {
    private static final double RADIAL = Math.toRadians(40);

    @ParameterizedTest
    @CsvFileSource(resources = "/vor/receiver-vectors.csv", numLinesToSkip = 2)
    void oneEchoGivesTheReferenceError(ArgumentsAccessor row) {
        Type type =
                switch (row.getString(0)) {
                    case "conventional" -> Type.CONVENTIONAL;
                    case "doppler" -> Type.DOPPLER;
                    default -> Type.DOPPLER_WITHOUT_LIMITER;
                };
        Complex ratio = Complex.polar(row.getDouble(1), Math.toRadians(row.getDouble(2)));
        double offset = Math.toRadians(row.getDouble(3));
        double shift = row.getDouble(4);
        double delay = 1e-6 * row.getDouble(5);
        double[] errors = degrees(type, ratio, offset, shift, delay, row.getDouble(6));
        double peak = row.getDouble(9);
        assertEquals(row.getDouble(8), errors[0], 0.005 * peak);
        assertEquals(peak, peak(errors), 0.005 * peak);
        if (shift == 0) {
            double still =
                    new VorStill(type).on(RADIAL).add(ratio, offset, delay).error();
            assertEquals(row.getDouble(8), Math.toDegrees(still), 0.005 * peak);
        }
    }

    /** The closed forms for an echo of 3% that is 6.6 degrees off, behind a time constant of 0.5 s. */
    @ParameterizedTest
    @CsvSource({"0,0.125,0.0005", "1,0.040,0.0005", "4,0.013,0.0005", "30.25,4.5,0.05", "60.25,0.64,0.005"})
    void aShiftNearAMultipleOfTheTonePassesTheFilter(double shift, double expected, double rounding) {
        double offset = Math.toRadians(6.6);
        double found = peak(degrees(Type.DOPPLER, new Complex(0.03, 0), offset, shift, 0, 0.5));
        assertEquals(expected, found, rounding + 0.005 * expected);
        double weight = new VorBeats(Type.DOPPLER, 0.5)
                .weight(new VorReceiver(Type.DOPPLER).across(offset), new VorBeats.Shift(shift, shift, 0));
        assertEquals(expected, Math.toDegrees(0.03 * weight), 0.25 * expected);
    }

    @Test
    void aDetourOfAQuarterOfTheSubcarriersWavelengthLeavesOnlyTheTonesLag() {
        double delay = 1 / (4 * 9960.0);
        double error = new VorStill(Type.DOPPLER)
                .add(new Complex(1e-5, 0), Math.toRadians(6.6), delay)
                .error();
        assertEquals(2 * Math.PI * 30 * delay, error / 1e-5, 1e-5);
    }

    @ParameterizedTest
    @EnumSource(Type.class)
    void theFirstOrderHoldsForWeakLateEchoesAndItsBoundForStrongOnes(Type type) {
        Random random = new Random(1);
        VorReceiver receiver = new VorReceiver(type);
        VorStill still = new VorStill(type);
        double used = 0;
        for (int draw = 0; draw < 3000; draw++) {
            double offset = random.nextGaussian() * (draw % 2 == 0 ? 0.2 : 2);
            double delay = 5e-5 * Math.pow(random.nextDouble(), 3);
            double weak = still.on(7 * random.nextDouble())
                    .add(new Complex(1e-4, 0), offset, delay)
                    .error();
            assertEquals(receiver.across(offset, delay), weak / 1e-4, 3e-4);
            double[] sums = new double[3];
            for (int echo = 0; echo <= draw % 3; echo++) {
                double size = 0.8 * random.nextDouble() / (1 + draw % 3);
                double own = offset + 0.2 * echo * random.nextGaussian();
                still.add(Complex.polar(size, 7 * random.nextDouble()), own, delay);
                sums[0] += size * Math.abs(receiver.across(own, delay));
                sums[1] += size * Math.abs(receiver.along(own));
                sums[2] += size;
            }
            used = Math.max(used, Math.abs(still.error()) / receiver.bound(sums[0], sums[1], sums[2]));
        }
        assertTrue(used <= 1 && used > 0.9, "The error comes to " + used + " of its bound.");
    }

    @ParameterizedTest
    @EnumSource(Type.class)
    void theSecondRowIsAFlightWithTheEchoAQuarterCycleAhead(Type type) {
        VorListener listener = new VorListener(type, 0.05);
        Complex ratio = Complex.polar(0.3, 1);
        double[][] both = listener.errors(0.5, () -> echo(ratio, 0.1, 29, 1e-5), true, Execution.defaults());
        for (int row = 0; row < 2; row++) {
            Complex turned = Complex.polar(0.3, 1 + row * Math.PI / 2);
            assertArrayEquals(
                    listener.errors(0.5, () -> echo(turned, 0.1, 29, 1e-5), Execution.defaults()), both[row], 1e-10);
        }
    }

    private static VorListener.Signal echo(Complex ratio, double offset, double shift, double delay) {
        return (time, detector, period, bearings) -> {
            double[][] parts = new double[2][VorModulation.FRAME];
            Complex now = ratio.times(Complex.polar(1, 2 * Math.PI * shift * time));
            Complex turn = Complex.polar(1, 2 * Math.PI * shift / (30 * VorModulation.FRAME));
            for (int n = 0; n < VorModulation.FRAME; n++, now = now.times(turn)) {
                parts[0][n] = now.re();
                parts[1][n] = now.im();
            }
            Arrays.fill(bearings, RADIAL);
            detector.begin(period, bearings);
            detector.add(parts[0], parts[1], RADIAL + offset, delay);
        };
    }

    /** Over a whole cycle of the slowest beat. */
    private static double[] degrees(
            Type type, Complex ratio, double offset, double shift, double delay, double timeConstant) {
        VorListener.Signal signal = echo(ratio, offset, shift, delay);
        double[] errors =
                new VorListener(type, timeConstant).errors(shift == 0 ? 0.1 : 4, () -> signal, Execution.defaults());
        return Arrays.stream(errors).map(Math::toDegrees).toArray();
    }

    private static double peak(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElseThrow();
    }
}
