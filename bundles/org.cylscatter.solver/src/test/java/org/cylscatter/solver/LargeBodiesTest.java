package org.cylscatter.solver;

import static org.cylscatter.solver.Scenes.K;
import static org.cylscatter.solver.Scenes.codes;
import static org.cylscatter.solver.Scenes.direction;
import static org.cylscatter.solver.Scenes.problem;
import static org.cylscatter.solver.Scenes.solve;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Complex;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.FieldQuery;
import org.cylscatter.api.Fields;
import org.cylscatter.api.Finding;
import org.cylscatter.api.PlaneWave;
import org.cylscatter.api.Points;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.Problem;
import org.cylscatter.api.RadiusProfile;
import org.cylscatter.api.Solution;
import org.cylscatter.api.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Towers under millimetre waves, against optics. At 80 GHz a radius of 3 m is 800 wavelengths. */
class LargeBodiesTest {
    private static final PlaneWave EAST = PlaneWave.of(new Vector3(1, 0, 0), Complex.ONE, Complex.ZERO);

    private static Cylinder tower(String id, double x, double y, RadiusProfile profile) {
        return Cylinder.upright(id, new Vector3(x, y, -profile.length() / 2), profile);
    }

    /** On the specular cone it is k R L² cos θ; optics errs by about 1 / kR. */
    @ParameterizedTest
    @CsvSource({"sliced, 800, 0", "sliced, 1900, 0", "sliced, 1900, 0.7", "uniform, 1900, 0.7", "po, 1900, 0"})
    void theCrossSectionIsThatOfOptics(String model, double radius, double elevation) {
        double length = 40_000;
        Problem problem = problem(tower("T", 0, 0, RadiusProfile.straight(length, radius)));
        for (Polarization polarization : Polarization.values()) {
            double amplitude = solve(model, problem, PlaneWave.of(direction(0, elevation), polarization))
                    .farField(Points.of(List.of(direction(Math.PI, elevation))), Scenes.ANY)
                    .electric(0)
                    .norm();
            double optics = K * radius * length * length * Math.cos(elevation);
            assertEquals(1, 4 * Math.PI * amplitude * amplitude / optics, 3e-3);
        }
    }

    /** The tapered one has too many currents to keep. Creeping waves widen a shadow by (kR)^(-2/3), or 0.3%. */
    @ParameterizedTest
    @CsvSource({"800, 770", "1900, 1900"})
    void theShadowIsThatOfAStrip(double bottom, double top) {
        double length = 4000;
        double distance = 800_000;
        Solution solution =
                solve("sliced", problem(tower("T", 0, 0, RadiusProfile.tapered(length, bottom, top))), EAST);
        List<Vector3> points = List.of(
                new Vector3(distance, 0, 0), new Vector3(distance, bottom, 300), new Vector3(distance, 2500, -900));
        Fields fields = solution.fields(Points.of(points), FieldQuery.TOTAL);
        Fields incident = solution.fields(Points.of(points), FieldQuery.INCIDENT);
        for (int i = 0; i < points.size(); i++) {
            Complex expected = Complex.ONE.minus(throughStrip(points.get(i), length, bottom, top));
            Complex actual =
                    fields.electric(i).z().dividedBy(incident.electric(i).z());
            assertEquals(0, actual.minus(expected).abs(), 0.01, "at " + points.get(i));
        }
    }

    /** Fresnel's integral over the silhouette, by the midpoint rule: what Babinet's principle takes from the wave. */
    private static Complex throughStrip(Vector3 point, double length, double bottom, double top) {
        int steps = 500;
        Complex sum = Complex.ZERO;
        for (int i = 0; i < steps; i++) {
            double share = (i + 0.5) / steps;
            double radius = bottom + share * (top - bottom);
            double up = (share - 0.5) * length - point.z();
            for (int j = 0; j < steps; j++) {
                double aside = (2 * (j + 0.5) / steps - 1) * radius - point.y();
                sum = sum.plus(Complex.polar(2 * radius, -Math.PI * (up * up + aside * aside) / point.x()));
            }
        }
        return sum.times(new Complex(0, length / (steps * steps * point.x())));
    }

    @Test
    void towersTooLargeToCoupleAreSolvedAloneAndSaySo() {
        RadiusProfile profile = RadiusProfile.straight(30_000, 800);
        Problem abreast = problem(tower("A", 0, 0, profile), tower("B", 0, 100_000, profile));
        Problem inLine = problem(tower("A", 0, 0, profile), tower("B", 100_000, 0, profile));
        assertEquals(List.of(Codes.NO_COUPLING), codes(warnings("sliced", abreast)));
        assertTrue(warnings("sliced", abreast).get(0).message().contains("under 10%"));
        assertTrue(warnings("sliced", inLine).get(0).message().contains("matters for 'B'"));
        assertEquals(List.of(), warnings("sliced", inLine.withCoupling(false)));
        assertFalse(warnings("po", inLine).get(0).message().contains("sliced"));

        RadiusProfile small = RadiusProfile.straight(100, 6);
        Problem near = problem(tower("A", 0, 0, small), tower("B", 100, 0, small));
        assertTrue(warnings("po", near).get(0).message().endsWith("Use the model sliced."));
        assertEquals(List.of(), warnings("sliced", near));
    }

    private static List<Finding> warnings(String model, Problem problem) {
        return solve(model, problem, EAST).diagnostics().warnings();
    }
}
