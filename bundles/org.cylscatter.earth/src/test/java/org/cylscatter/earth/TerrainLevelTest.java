package org.cylscatter.earth;

import static org.cylscatter.earth.Land.LEVEL;
import static org.cylscatter.earth.Land.NEVER;
import static org.cylscatter.earth.Land.SOIL;
import static org.cylscatter.earth.Land.assertClose;
import static org.cylscatter.earth.Land.codes;
import static org.cylscatter.earth.Land.leg;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.cylscatter.api.Antenna;
import org.cylscatter.api.AntennaPattern;
import org.cylscatter.api.Column;
import org.cylscatter.api.Complex;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.Ground;
import org.cylscatter.api.Leg;
import org.cylscatter.api.LegRequest;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Over a plane, against two rays and Norton's wave as this test computes them. */
class TerrainLevelTest {
    /** Too slight for a wave to feel, but it makes a leg with patterns march. */
    private static final Land RIPPLED = new Land(500, x -> 1e-5 * Math.sin(x / 300));

    private static Ground ground(double permittivity, double conductivity) {
        return permittivity == 0 ? Ground.PERFECT_CONDUCTOR : Ground.dielectric(permittivity, conductivity);
    }

    /** The ground's ray over the straight one, for ends that are a run apart and at two heights (m). */
    private static Complex mirrored(Problem problem, Polarization polarization, double run, double one, double two) {
        double k = FreeSpace.wavenumber(problem.frequency());
        double straight = Math.hypot(run, one - two);
        double length = Math.hypot(run, one + two);
        Complex ray = Complex.polar(straight / length, k * (straight - length));
        if (problem.ground().kind() == Ground.Kind.PERFECT_CONDUCTOR) {
            return ray.times(polarization == Polarization.V ? 1 : -1);
        }
        Complex epsilon = problem.ground().permittivityAt(problem.frequency());
        Complex square = epsilon.minus(new Complex(run * run / (length * length), 0));
        Complex root = Complex.polar(Math.sqrt(square.abs()), square.phase() / 2);
        Complex delta = polarization == Polarization.V ? root.dividedBy(epsilon) : root;
        Complex sine = new Complex((one + two) / length, 0);
        Complex fresnel = sine.minus(delta).dividedBy(sine.plus(delta));
        Complex wave = attenuation(sine.plus(delta).times(Complex.polar(Math.sqrt(k * length / 2), -Math.PI / 4)));
        return fresnel.plus(Complex.ONE.minus(fresnel).times(wave)).times(ray);
    }

    /** 1 - j root(pi) r exp(-r^2) erfc(jr), as the integral of 2t exp(-t^2 - 2jrt) over t, by Simpson's rule. */
    private static Complex attenuation(Complex root) {
        if (root.abs() > 30) {
            return new Complex(-0.5, 0).dividedBy(root.times(root));
        }
        int steps = 6000;
        double step = 6.0 / steps;
        Complex sum = Complex.ZERO;
        for (int i = 1; i < steps; i++) {
            double t = i * step;
            double size = 2 * t * Math.exp(t * (2 * root.im() - t)) * (2 + 2 * (i % 2)) * step / 3;
            sum = sum.plus(Complex.polar(size, -2 * root.re() * t));
        }
        return sum;
    }

    @ParameterizedTest(name = "{0} MHz over {1}, {2} S/m, {3} m from {4} m up to {5} m")
    @CsvSource({
        "113, 15, 0.005, 4000, 5, 100",
        "113, 15, 0.005, 20000, 900, 100",
        "2800, 15, 0.005, 15000, 20, 150",
        "113, 0, 0, 4000, 5, 100",
        "30, 80, 5, 10000, 5, 100",
        "113, 80, 0.01, 3000, 5, 100",
        "113, 80, 0, 3000, 5, 100",
        "300, 1.5, 0.001, 2000, 3, 50",
        "113, 15, 0.005, 300, 5, 400", // from level to 53 degrees
        "113, 15, 0.005, 3500, 900, 300", // down to the foot at 14 degrees
        "113, 15, 0.005, 1000, 150, 200", // only the ground's ray is steep
        "113, 15, 0.005, 60, 2, 30", // where the range is too short for the march alone
        "113, 15, 0.005, 5, 2, 30"
    })
    void aColumnHasTheTwoRays(double mhz, double epsilon, double sigma, double range, double height, double top) {
        Problem problem = LEVEL.problem(mhz, ground(epsilon, sigma));
        Leg leg = leg(problem, LEVEL.above(0, height), LEVEL.tower(range, top));
        for (Polarization each : Polarization.values()) {
            for (int i = 0; i <= 57; i++) {
                double z = top * i / 57;
                Complex expected = Complex.ONE.plus(mirrored(problem, each, range, height, z));
                assertClose(expected, leg.factor(each, z), 0.3, 0.02, each + " at " + z);
            }
        }
        assertEquals(List.of(), codes(leg));
    }

    @ParameterizedTest(name = "{0} MHz over {1}, {2} S/m, {3} m between {4} m and {5} m")
    @CsvSource({
        "113, 15, 0.005, 3000, 5, 2",
        "113, 15, 0.005, 3000, 0, 0",
        "113, 15, 0.005, 3000, 400, 0",
        "30, 80, 5, 10000, 0, 2",
        "113, 80, 0.01, 3000, 2, 1",
        "900, 3, 0.0001, 20, 0.1, 0"
    })
    void aWeakFieldAtTheGroundIsRightToo(double mhz, double epsilon, double sigma, double range, double one, double z) {
        Problem problem = LEVEL.problem(mhz, ground(epsilon, sigma));
        Leg leg = leg(problem, LEVEL.above(0, one), Column.of(LEVEL.above(range, z)));
        for (Polarization each : Polarization.values()) {
            Complex expected = Complex.ONE.plus(mirrored(problem, each, range, one, z));
            assertClose(expected, leg.factor(each, z), 0, 0.02, each.name());
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-5, 0.5, 100})
    void aReceiverOverheadHasTheTwoRays(double range) {
        Problem problem = LEVEL.problem(113, SOIL);
        Leg leg = leg(problem, LEVEL.above(0, 5), Column.of(LEVEL.above(range, 900)));
        for (Polarization each : Polarization.values()) {
            Complex expected = Complex.ONE.plus(mirrored(problem, each, range, 5, 900));
            assertClose(expected, leg.factor(each, 900), 0, 1e-3, each.name());
        }
    }

    @ParameterizedTest(name = "slope {0}, {1} m high")
    @CsvSource({"0.1, 30", "-0.1, 30", "0.15, 1500", "-0.15, 1500"})
    void aSlopeIsATiltedPlane(double slope, double height) {
        Land land = new Land(100, x -> slope * x);
        Problem problem = land.problem(113, SOIL);
        Vector3 point = land.above(2000, height);
        Leg leg = leg(problem, land.above(0, 6), Column.of(point));
        double cosine = 1 / Math.hypot(1, slope);
        double run = (2000 + slope * (point.z() - 6)) * cosine;
        for (Polarization each : Polarization.values()) {
            Complex expected = Complex.ONE.plus(mirrored(problem, each, run, 6 * cosine, height * cosine));
            assertClose(expected, leg.factor(each, point.z()), 0, 0.02, each.name());
        }
    }

    private static AntennaPattern beam(double elevation, double width) {
        double[] angles =
                IntStream.rangeClosed(-900, 900).mapToDouble(i -> i / 10.0).toArray();
        double[] gains = IntStream.range(0, angles.length)
                .mapToDouble(i -> 20 * Math.log10(gain(angles[i], elevation, width)))
                .toArray();
        return AntennaPattern.ofElevationCutDegrees(angles, gains);
    }

    private static double gain(double degrees, double elevation, double width) {
        return 0.05 + Math.exp(-Math.pow((degrees - elevation) / width, 2));
    }

    @ParameterizedTest(name = "{0} over {1}, {2} S/m, {3} m to {4} m high")
    @CsvSource({
        "H, 15, 0.005, 8000, 500, true",
        "V, 15, 0.005, 8000, 500, true",
        "V, 80, 0.001, 8000, 500, true",
        "V, 0, 0, 8000, 100, true",
        "H, 15, 0.005, 8000, 2200, true",
        "H, 15, 0.005, 8000, 6000, true",
        "V, 15, 0.005, 200, 10, false"
    })
    void eachRayHasBothAntennasGains(
            Polarization polarization, double epsilon, double sigma, double range, double z, boolean rippled) {
        Problem problem = (rippled ? RIPPLED : LEVEL).problem(300, ground(epsilon, sigma));
        Vector3 from = new Vector3(0, 0, 30);
        Vector3 to = new Vector3(range, 0, z);
        LegRequest request = LegRequest.of(problem, from, Column.of(to))
                .withSource(Antenna.of(from, 1, polarization, beam(4, 10)))
                .withReceiver(Antenna.of(to, 1, polarization, beam(-2, 15)));
        double straight = Math.toDegrees(Math.atan2(z - 30, range));
        double down = -Math.toDegrees(Math.atan2(z + 30, range));
        Complex unit = request.sourcePattern(polarization)
                .apply(0)
                .times(request.receiverPattern(polarization).apply(0))
                .times(1 / (gain(0, 4, 10) * gain(0, -2, 15)));
        double ofStraight = gain(straight, 4, 10) * gain(-straight, -2, 15);
        Complex expected = mirrored(problem, polarization, range, 30, z)
                .times(gain(down, 4, 10) * gain(down, -2, 15))
                .plus(new Complex(ofStraight, 0));
        Complex actual = problem.propagation().leg(request, NEVER).factor(polarization, z);
        assertClose(expected, actual.dividedBy(unit), 0.3 * ofStraight, 0.02, "F");
    }

    @Test
    void onlyThePolarisationThatIsAskedForHasAField() {
        Problem problem = LEVEL.problem(113, SOIL);
        LegRequest request = LegRequest.of(problem, LEVEL.above(0, 5), LEVEL.tower(4000, 100));
        Leg leg = problem.propagation().leg(request.withOnly(Polarization.H), NEVER);
        Complex expected = Complex.ONE.plus(mirrored(problem, Polarization.H, 4000, 5, 80));
        assertClose(expected, leg.factor(Polarization.H, 80), 0, 0.01, "H");
        assertEquals(0, leg.factor(Polarization.V, 80).abs());
    }
}
