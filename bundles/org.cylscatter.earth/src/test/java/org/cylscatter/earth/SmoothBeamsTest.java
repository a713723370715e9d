package org.cylscatter.earth;

import static org.cylscatter.earth.SmoothCase.SOIL;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.cylscatter.api.Antenna;
import org.cylscatter.api.AntennaPattern;
import org.cylscatter.api.Beam;
import org.cylscatter.api.Complex;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.Leg;
import org.cylscatter.api.LegRequest;
import org.cylscatter.api.Polarization;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A smooth earth's legs as the models and the antennas meet them. */
class SmoothBeamsTest {
    private static final SmoothEarth STANDARD = SmoothEarth.round(4.0 / 3);

    private static final double[] ELEVATIONS =
            IntStream.rangeClosed(-100, 100).mapToDouble(i -> i / 10.0).toArray();

    /** Falls by 1 dB a degree downwards. */
    private static final AntennaPattern SLOPING = AntennaPattern.ofElevationCutDegrees(ELEVATIONS, ELEVATIONS);

    @ParameterizedTest
    @CsvSource({
        "113e6,4e3,5",
        "113e6,20e3,300",
        "113e6,100e3,1000",
        "113e6,150e3,600",
        "113e6,25e3,0",
        "2.8e9,30e3,20",
        "2.8e9,65e3,20",
        "2.8e9,100e3,20",
        "30e9,50e3,40",
        "80e9,480e3,12e3"
    })
    void theBeamsOfAColumnSumToEachPointsField(double frequency, double range, double end) {
        for (SmoothCase each : SmoothCase.all(STANDARD, frequency)) {
            LegRequest request = each.request(range, end, 0, 200);
            Leg leg = each.leg(request);
            double peak = 0;
            double error = 0;
            for (double z = 0; z <= 200; z += 2.47) {
                Complex expected = each.factor(range, end, z);
                Complex sum = parts(request, leg, z).stream().reduce(Complex.ZERO, Complex::plus);
                peak = Math.max(peak, expected.abs());
                error = Math.max(error, sum.minus(expected).abs());
            }
            assertTrue(error < 2e-3 * peak + 1e-6, each + ": " + error + " of " + peak);
        }
    }

    private static List<Complex> parts(LegRequest request, Leg leg, double z) {
        return leg.beams().stream().map(beam -> part(request, beam, z)).toList();
    }

    private static Complex part(LegRequest request, Beam beam, double z) {
        double[] parts = new double[4];
        beam.weights(z, parts);
        double length = request.column().at(z).minus(beam.apparentEnd()).norm();
        double straight = request.distance(z);
        double wavenumber = FreeSpace.wavenumber(request.frequency());
        return new Complex(parts[0] + parts[2], parts[1] + parts[3])
                .times(Complex.polar(straight / length, wavenumber * (straight - length)));
    }

    /** The top of the first column is in the light, and its foot is 60 dB down. */
    @ParameterizedTest
    @CsvSource({"75e3", "120e3"})
    void noLargeWavesCancelInTheShadow(double range) {
        SmoothCase radar = new SmoothCase(STANDARD, 2.8e9, SOIL, Polarization.H);
        LegRequest request = radar.request(range, 20, 0, 200);
        Leg leg = radar.leg(request);
        for (double z = 5; z < 200; z += 10) {
            double sizes =
                    parts(request, leg, z).stream().mapToDouble(Complex::abs).sum();
            assertTrue(sizes < 8 * radar.factor(range, 20, z).abs(), "z = " + z);
        }
    }

    @Test
    void aPatternWeightsEachRayByItsOwnAngle() {
        SmoothCase wave = new SmoothCase(STANDARD, 1e9, SOIL, Polarization.H);
        double radius = STANDARD.earthRadius();
        // Two ends 1 km high, whose rays leave 0.07 degrees and 5.8 degrees under the level.
        double half = 10e3 / radius;
        double down = half + Math.atan2((radius + 1e3) * Math.cos(half) - radius, (radius + 1e3) * Math.sin(half));
        Complex reflected = wave.factor(20e3, 1e3, 1e3).minus(Complex.ONE);
        assertWeighted(wave, 20e3, 1e3, reflected.times(gain(-down)).plus(new Complex(gain(-half), 0)));
    }

    @Test
    void inTheShadowAPatternIsTakenAlongTheTangent() {
        SmoothCase wave = new SmoothCase(STANDARD, 113e6, SOIL, Polarization.H);
        double dip = Math.acos(1 / (1 + 1e3 / STANDARD.earthRadius()));
        assertWeighted(wave, 350e3, 1e3, wave.factor(350e3, 1e3, 1e3).times(gain(-dip)));
    }

    /** Over that towards the level. */
    private static double gain(double elevation) {
        return Math.pow(10, Math.toDegrees(elevation) / 20);
    }

    private static void assertWeighted(SmoothCase wave, double range, double height, Complex expected) {
        LegRequest bare = wave.request(range, height, height, height);
        LegRequest sent = bare.withSource(
                Antenna.of(bare.end(), 1, Polarization.H, SLOPING).withHeadingDegrees(90));
        Leg leg = wave.leg(sent);
        Complex actual = leg.factor(Polarization.H, height)
                .dividedBy(sent.sourcePattern(Polarization.H).apply(0));
        assertEquals(0, actual.minus(expected).abs() / expected.abs(), 1e-3);
        assertEquals(List.of(), leg.warnings());
    }
}
