package org.cylscatter.earth;

import static org.cylscatter.earth.SmoothCase.SOIL;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Complex;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Ground;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Polarization;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The factor over a plane and a sphere, against other methods and against laws. */
class SmoothEarthTest {
    private static final SmoothEarth STANDARD = SmoothEarth.round(4.0 / 3);

    private static void assertClose(Complex expected, Complex actual, double error, Object what) {
        assertTrue(expected.minus(actual).abs() <= error, () -> what + ": " + actual + " for " + expected);
    }

    @ParameterizedTest
    @CsvSource({"30e6,5000,0,0", "30e6,200,2,1", "40e6,5000,6,3", "113e6,3000,5,2", "113e6,100,5,300", "3e9,9000,20,3"})
    void aPlaneHasNortonsField(double frequency, double range, double first, double second) {
        for (SmoothCase each : SmoothCase.all(SmoothEarth.flat(), frequency)) {
            Complex expected = norton(each, range, first, second);
            assertClose(expected, each.factor(range, first, second), 1e-4 * expected.abs() + 1e-11, each);
        }
    }

    /** Sommerfeld's function is the integral of (t / 2) exp(-t² / 4 - jρt): Simpson's rule on a turned line. */
    private static Complex norton(SmoothCase wave, double range, double first, double second) {
        double direct = Math.hypot(range, second - first);
        double mirrored = Math.hypot(range, second + first);
        double sine = (first + second) / mirrored;
        Complex gamma = wave.ground().reflection(wave.polarization(), sine, wave.frequency());
        if (wave.ground().kind() == Ground.Kind.DIELECTRIC) {
            Complex epsilon = wave.ground().permittivityAt(wave.frequency());
            Complex square = epsilon.minus(new Complex(1 - sine * sine, 0));
            Complex delta = Complex.polar(Math.sqrt(square.abs()), square.phase() / 2)
                    .dividedBy(wave.polarization() == Polarization.V ? epsilon : Complex.ONE);
            Complex root = delta.plus(new Complex(sine, 0))
                    .times(Complex.polar(Math.sqrt(wave.wavenumber() * mirrored / 2), -Math.PI / 4));
            int steps = 4000;
            Complex step = Complex.polar(Math.min(16, 80 / root.abs()) / steps, -0.4);
            Complex sum = Complex.ZERO;
            for (int i = 1; i < steps; i++) {
                Complex t = step.times(i);
                Complex power = t.times(t.times(-0.25).minus(root.times(new Complex(0, 1))));
                sum = sum.plus(
                        t.times(Complex.polar(Math.exp(power.re()), power.im())).times(1 + i % 2));
            }
            gamma = gamma.plus(Complex.ONE.minus(gamma).times(sum).times(step).times(1.0 / 3));
        }
        double lag = 4 * wave.wavenumber() * first * second / (direct + mirrored);
        return Complex.ONE.plus(gamma.times(Complex.polar(direct / mirrored, -lag)));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "residues.csv")
    void aSphereHasTheResidueSeriesField(
            double frequency,
            double permittivity,
            double conductivity,
            Polarization polarization,
            double kFactor,
            double range,
            double first,
            double second,
            double re,
            double im) {
        Ground ground = permittivity == 0 ? Ground.PERFECT_CONDUCTOR : Ground.dielectric(permittivity, conductivity);
        SmoothCase wave = new SmoothCase(SmoothEarth.round(kFactor), frequency, ground, polarization);
        Complex expected = new Complex(re, im);
        assertClose(expected, wave.factor(range, first, second), 0.01 * expected.abs(), wave);
    }

    /** The first creeping wave by the formula of Recommendation ITU-R P.526, in its form for low ends. */
    @ParameterizedTest
    @CsvSource({"113,150,10,30", "300,90,5,10", "1300,60,3,5"})
    void theShadowHasThePublishedLoss(double megahertz, double km, double first, double second) {
        double radius = STANDARD.earthRadius() / 1000;
        double x = 2.188 * Math.cbrt(megahertz / (radius * radius)) * km;
        double expected = 11 + 10 * Math.log10(x) - 17.6 * x;
        for (double height : new double[] {first, second}) {
            double y = 9.575e-3 * Math.cbrt(megahertz * megahertz / radius) * height;
            expected += 20 * Math.log10(y + 0.1 * y * y * y);
        }
        Complex factor =
                new SmoothCase(STANDARD, megahertz * 1e6, SOIL, Polarization.H).factor(km * 1e3, first, second);
        assertEquals(expected, 20 * Math.log10(factor.abs()), 0.3);
    }

    /** Fock's function for the current on a conductor at the edge of a distant source's shadow is 1.399. */
    @Test
    void aConductorsHorizonHasFocksCurrent() {
        double range = STANDARD.earthRadius() * Math.acos(1 / (1 + 15e3 / STANDARD.earthRadius()));
        SmoothCase wave = new SmoothCase(STANDARD, 80e9, Ground.PERFECT_CONDUCTOR, Polarization.V);
        assertEquals(1.399, wave.factor(range, 15e3, 0).abs(), 0.002);
    }

    /** The ends are placed from the point of reflection, so nothing is solved for. p = 3 is still Fock's field. */
    @ParameterizedTest
    @CsvSource({
        "30e6,3,0.3,120e3,150e3", "80e9,3,1.33,240e3,250e3", "80e9,3,0.3,200e3,200e3", "3e9,3,1.33,2e3,300e3",
        "3e9,3.6,1.33,100e3,100e3", "80e9,20,1.33,200e3,1e3", "113e6,30,1.33,40,30e3", "1e9,300,0.5,9e3,15e3"
    })
    void theLightHasTwoRaysWithTheirDivergence(double frequency, double p, double kFactor, double near, double far) {
        for (SmoothCase each : SmoothCase.all(SmoothEarth.round(kFactor), frequency)) {
            double radius = each.earth().earthRadius();
            double sine = p / each.m();
            double cosine = Math.sqrt(1 - sine * sine);
            double range = radius
                    * (Math.atan2(near * cosine, radius + near * sine) + Math.atan2(far * cosine, radius + far * sine));
            double direct = Math.hypot((near + far) * cosine, (far - near) * sine);
            double spread = 2 * near * far / (radius * (near + far));
            double size = direct / (near + far) / Math.sqrt((1 + spread / sine) * (1 + spread * sine));
            Complex expected = each.ground()
                    .reflection(each.polarization(), sine, frequency)
                    .times(Complex.polar(size, each.wavenumber() * (direct - near - far)))
                    .plus(Complex.ONE);
            Complex actual = each.factor(
                    range,
                    Math.hypot(near * cosine, radius + near * sine) - radius,
                    Math.hypot(far * cosine, radius + far * sine) - radius);
            // The first term is the error of the rays themselves.
            assertClose(expected, actual, 0.5 / (p * p * p) + 0.001, each);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "30e6,5000,0,0",
        "113e6,20e3,5,300",
        "113e6,0,5,300",
        "113e6,1e-6,300,5",
        "3e9,9000,20,3",
        "80e9,900,9,1"
    })
    void aLargeSphereIsAPlane(double frequency, double range, double first, double second) {
        for (SmoothCase each : SmoothCase.all(SmoothEarth.round(1e6), frequency)) {
            Complex expected = each.over(SmoothEarth.flat()).factor(range, first, second);
            assertClose(expected, each.factor(range, first, second), 1e-3 * expected.abs() + 1e-9, each);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 4.0 / 3, 1e6})
    void everyPathIsBoundedAndReciprocal(double kFactor) {
        double[] heights = {0, 0.01, 3, 120, 15e3};
        for (double frequency : new double[] {30e6, 80e9}) {
            for (SmoothCase each : SmoothCase.all(SmoothEarth.round(kFactor), frequency)) {
                for (double range : new double[] {10, 700, 9e3, 60e3, 280e3, 500e3}) {
                    for (int i = 0; i < heights.length; i++) {
                        for (int j = 0; j <= i; j++) {
                            Complex forth = each.factor(range, heights[i], heights[j]);
                            String what = each + " " + range + " " + heights[i] + " " + heights[j];
                            assertTrue(forth.abs() < 2.01, what);
                            assertClose(
                                    forth, each.factor(range, heights[j], heights[i]), 1e-4 * forth.abs() + 1e-7, what);
                        }
                    }
                }
            }
        }
    }

    /** A step shows whole in the third difference, in which a field that is sampled this finely leaves nothing. */
    @ParameterizedTest
    @CsvSource({"0,0", "0.002,0.01", "0.01,0.15", "0.05,2", "1.9,2.5", "2.1,2.5", "0.05,40", "3,9"})
    void noStepShowsFromTheLightToTheShadow(double y1, double y2) {
        for (Polarization polarization : Polarization.values()) {
            SmoothCase wave = new SmoothCase(STANDARD, 160e6, SmoothCase.SEA, polarization);
            double unit = wave.m() / wave.wavenumber();
            Complex[] differences = {Complex.ZERO, Complex.ZERO, Complex.ZERO};
            double x = Math.max(0.002, (y1 + y2) / 28);
            for (int i = 0; x < Math.sqrt(y1) + Math.sqrt(y2) + 2; i++, x *= 1.0004) {
                Complex next = wave.factor(x * STANDARD.earthRadius() / wave.m(), y1 * unit, y2 * unit);
                double size = next.abs();
                for (int order = 0; order < differences.length; order++) {
                    Complex difference = next.minus(differences[order]);
                    differences[order] = next;
                    next = difference;
                }
                assertTrue(i < 3 || next.abs() < 2e-3 * size, polarization + " at x = " + x);
            }
        }
    }

    @Test
    void theSurfaceLiesAtTheGroundsLevel() {
        SmoothCase raised = new SmoothCase(STANDARD, 113e6, SOIL.atLevel(800), Polarization.H);
        double larger = 1 + 800 / STANDARD.earthRadius();
        SmoothCase same = new SmoothCase(SmoothEarth.round(larger * 4 / 3), 113e6, SOIL, Polarization.H);
        for (double range : new double[] {3e3, 60e3, 150e3}) {
            Complex expected = same.factor(range * larger, 5, 300);
            assertClose(expected, raised.factor(range, 805, 1100), 1e-5 * expected.abs(), range);
        }
    }

    @Test
    void anAnswerDoesNotDependOnThoseBeforeIt() {
        SmoothCase used = new SmoothCase(SmoothEarth.round(4.0 / 3), 113e6, SOIL, Polarization.H);
        for (int i = 0; i < 1500; i++) {
            used.factor(40e3 + 50 * i, 5, 300 + i / 4.0);
        }
        assertEquals(used.over(SmoothEarth.round(4.0 / 3)).factor(70e3, 5, 400), used.factor(70e3, 5, 400));
    }

    @Test
    void onlyAColumnThatIsAllUnderTheFloorWarns() {
        SmoothCase radar = new SmoothCase(STANDARD, 2.8e9, SOIL, Polarization.H);
        assertEquals(
                List.of(Codes.DEEP_SHADOW),
                radar.leg(radar.request(150e3, 20, 0, 100)).warnings().stream()
                        .map(Finding::code)
                        .toList());
        assertEquals(List.of(), radar.leg(radar.request(150e3, 20, 0, 600)).warnings());
    }

    @Test
    void whatIsNoEarthIsRefusedByName() {
        for (double kFactor : new double[] {0, -1, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertRefused("k-factor", () -> SmoothEarth.round(kFactor));
        }
        for (SmoothEarth earth : List.of(SmoothEarth.flat(), STANDARD)) {
            assertRefused("'none'", () -> new SmoothCase(earth, 1e8, Ground.NONE, Polarization.H).factor(1e3, 5, 5));
            assertRefused("like air", () -> new SmoothCase(earth, 1e8, Ground.dielectric(1, 0), Polarization.H)
                    .factor(1e3, 5, 5));
        }
        assertRefused("does not fit", () -> new SmoothCase(SmoothEarth.round(1e-3), 1e8, SOIL, Polarization.H)
                .factor(1e4, 5, 5));
    }

    private static void assertRefused(String words, Executable call) {
        String message = assertThrows(InvalidInputException.class, call)
                .findings()
                .get(0)
                .message();
        assertTrue(message.contains(words), message);
    }
}
