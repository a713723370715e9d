package org.cylscatter.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PatternWarningsTest {
    private static final double[] ROUND = angles(-180, 180, 1);
    private static final double[] UP = angles(-90, 90, 1);

    @Test
    void honestPatternsAreSilent() {
        assertSilent(AntennaPattern.ISOTROPIC);
        assertSilent(across(ROUND, a -> 0));
        assertSilent(across(ROUND, a -> 12 - Math.cos(Math.toRadians(a))));
        assertSilent(up(UP, e -> 1.76 + db(Math.cos(Math.toRadians(e)))));
        assertSilent(up(UP, e -> db(Math.cos(Math.toRadians(e)))));
        assertSilent(cuts(a -> 11 - loss(a, 50, 18), e -> 11 - loss(e, 45, 18)));
        assertSilent(cuts(a -> -loss(a, 65, 30), e -> 18 - loss(e + 8, 6, 25)));
        assertSilent(grid((a, e) -> 18 - Math.min(30, loss(a, 65, 30) + loss(e + 8, 6, 25))));
    }

    @Test
    void dishesAreSilentInEveryForm() {
        DoubleUnaryOperator dish = a -> 40 - loss(a, 1.7, 50);
        assertSilent(across(ROUND, dish));
        assertSilent(across(angles(-2, 2, 0.1), dish));
        assertSilent(up(UP, dish));
        assertSilent(cuts(dish, dish));
        assertSilent(grid((a, e) -> dish.applyAsDouble(Math.hypot(a, e))));
    }

    @Test
    void beamsAboveTheHorizonAreSilent() {
        for (int peak : new int[] {15, 30}) {
            DoubleUnaryOperator beacon = e -> 7 - 7 * Math.pow(e / peak - 1, 2);
            assertSilent(up(angles(0, peak, 5), beacon));
            assertSilent(up(angles(0, 2 * peak, 5), beacon));
            assertSilent(up(UP, beacon));
        }
        DoubleUnaryOperator cosecant =
                e -> e < 5 || e > 40 ? 34 - loss(e - 5, 5, 40) : 34 + db(0.0872 / Math.sin(Math.toRadians(e)));
        assertSilent(up(UP, cosecant));
        assertSilent(cuts(a -> 22 - loss(a, 1.4, 35), cosecant));
    }

    @Test
    void differencePatternsAreSilentHoweverTheirNullIsWritten() {
        for (double depth : new double[] {Double.NEGATIVE_INFINITY, -40, 0}) {
            DoubleUnaryOperator difference =
                    a -> a == 0 ? depth : Math.max(0.5, 30 + db(a / 2 * Math.exp(0.5 - a * a / 8)));
            assertSilent(across(ROUND, difference));
            assertSilent(across(angles(-3, 3, 0.25), difference));
            assertSilent(up(UP, difference));
        }
        assertSilent(across(UP, a -> 1.76 + db(Math.sin(Math.toRadians(a)))));
    }

    @Test
    void lossesAreNamedInEveryForm() {
        for (AntennaPattern pattern : List.of(
                across(angles(0, 355, 5), a -> loss(Math.min(a, 360 - a), 20, 40)),
                across(angles(-40, 40, 5), a -> loss(a, 65, 30)),
                across(new double[] {0, 90, 180, 270}, a -> a == 0 ? 0 : 15),
                across(ROUND, a -> loss(a, 65, 25) - 16),
                up(UP, e -> loss(e + 6, 7, 18)),
                up(angles(0, 60, 5), e -> -db(Math.cos(Math.toRadians(e)))),
                cuts(a -> 0, e -> loss(e, 30, 15)),
                grid((a, e) -> loss(Math.hypot(a, e), 40, 12)))) {
            assertWarns(pattern, AntennaPattern.NOT_GAIN, "weakest about its boresight", "minus each loss");
        }
    }

    @Test
    void linearValuesAreNamed() {
        DoubleUnaryOperator amplitude = a -> Math.pow(10, -loss(a, 40, 30) / 20);
        assertWarns(across(ROUND, amplitude), AntennaPattern.NOT_GAIN, "0.03 to 1.00", "linear");
        assertWarns(cuts(amplitude, amplitude), AntennaPattern.NOT_GAIN, "linear");
        assertWarns(up(UP, e -> 100 * amplitude.applyAsDouble(e)), AntennaPattern.NOT_GAIN, "percentages");
    }

    @Test
    void anImpossibleMeanGainIsNamed() {
        assertWarns(grid((a, e) -> 17), AntennaPattern.NOT_GAIN, "sphere is 17.0 dBi");
        // The mean of the squared cosine over the sphere is 2/3, or -1.76 dB.
        assertWarns(
                cuts(a -> -5, e -> 20 + db(Math.cos(Math.toRadians(e)))), AntennaPattern.NOT_GAIN, "sphere is 18.2");
        assertWarns(across(ROUND, a -> 30), AntennaPattern.NOT_GAIN, "360 degrees of azimuth");
    }

    @Test
    void aNormalisedBeamIsRelative() {
        assertWarns(across(ROUND, a -> -loss(a, 65, 25)), AntennaPattern.RELATIVE, "add the peak gain");
        assertWarns(up(angles(-10, 10, 1), e -> -loss(e, 7, 25)), AntennaPattern.RELATIVE);
        assertWarns(cuts(a -> -loss(a, 65, 25), e -> -loss(e + 4, 7, 25)), AntennaPattern.RELATIVE);
        assertWarns(grid((a, e) -> -loss(Math.hypot(a, e), 30, 25)), AntennaPattern.RELATIVE);
    }

    @Test
    void thePeakIsTheGreatestGainInAnyDirection() {
        assertEquals(0, AntennaPattern.ISOTROPIC.peakDbi());
        assertEquals(9, across(ROUND, a -> 9 - loss(a - 20, 60, 20)).peakDbi());
        assertEquals(9, up(UP, e -> 9 - loss(e - 20, 30, 20)).peakDbi());
        assertEquals(
                9, grid((a, e) -> 9 - loss(Math.hypot(a - 5, e + 7), 60, 20)).peakDbi());
        AntennaPattern squinting = cuts(a -> -loss(a - 30, 60, 20), e -> 12 - loss(e + 5, 10, 20));
        assertEquals(15, squinting.peakDbi(), 1e-12);
        assertEquals(15, squinting.dbiAtDegrees(30, -5), 1e-12);
    }

    private static void assertSilent(AntennaPattern pattern) {
        assertEquals(List.of(), pattern.warnings());
    }

    private static void assertWarns(AntennaPattern pattern, String code, String... phrases) {
        assertEquals(
                List.of(code), pattern.warnings().stream().map(Finding::code).toList());
        String message = pattern.warnings().get(0).message();
        assertTrue(Arrays.stream(phrases).allMatch(message::contains), message);
    }

    /** The parabolic beam of a half-power width, down to a floor. */
    private static double loss(double angle, double width, double most) {
        return Math.min(most, 12 * Math.pow(angle / width, 2));
    }

    private static double db(double amplitude) {
        return 20 * Math.log10(Math.abs(amplitude));
    }

    private static double[] angles(double from, double to, double step) {
        return IntStream.rangeClosed(0, (int) Math.round((to - from) / step))
                .mapToDouble(i -> from + i * step)
                .toArray();
    }

    private static double[] values(double[] angles, DoubleUnaryOperator dbi) {
        return Arrays.stream(angles).map(dbi).toArray();
    }

    private static AntennaPattern across(double[] angles, DoubleUnaryOperator dbi) {
        return AntennaPattern.ofAzimuthCutDegrees(angles, values(angles, dbi));
    }

    private static AntennaPattern up(double[] angles, DoubleUnaryOperator dbi) {
        return AntennaPattern.ofElevationCutDegrees(angles, values(angles, dbi));
    }

    private static AntennaPattern cuts(DoubleUnaryOperator across, DoubleUnaryOperator up) {
        return AntennaPattern.ofCutsDegrees(ROUND, values(ROUND, across), UP, values(UP, up));
    }

    private static AntennaPattern grid(DoubleBinaryOperator dbi) {
        return AntennaPattern.ofGridDegrees(
                ROUND,
                UP,
                Arrays.stream(ROUND)
                        .mapToObj(a -> values(UP, e -> dbi.applyAsDouble(a, e)))
                        .toArray(double[][]::new));
    }
}
