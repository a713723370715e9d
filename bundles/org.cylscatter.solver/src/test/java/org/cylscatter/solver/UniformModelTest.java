package org.cylscatter.solver;

import static org.cylscatter.solver.Scenes.assertAlike;
import static org.cylscatter.solver.Scenes.direction;
import static org.cylscatter.solver.Scenes.mixed;
import static org.cylscatter.solver.Scenes.scattered;
import static org.cylscatter.solver.Scenes.solve;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Complex;
import org.cylscatter.api.ComplexVector3;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Dipole;
import org.cylscatter.api.FieldQuery;
import org.cylscatter.api.Fields;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.Ground;
import org.cylscatter.api.PlaneWave;
import org.cylscatter.api.Points;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.PreparedScene;
import org.cylscatter.api.Problem;
import org.cylscatter.api.RadiusProfile;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.api.ScattererModels;
import org.cylscatter.api.Solution;
import org.cylscatter.api.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UniformModelTest {
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.4})
    void longCylindersGiveTheTwoDimensionalFieldNearby(double elevation) {
        RadiusProfile longer = RadiusProfile.straight(1e5, 1.3);
        Problem problem = Scenes.problem(
                Cylinder.upright("A", new Vector3(0, 0, -5e4), longer),
                Cylinder.upright("B", new Vector3(5, 1, -5e4), longer));
        Points points = Points.of(
                new Vector3(-1.35, 0, 3), new Vector3(2.5, 0.4, 0), new Vector3(9, 3, -7), new Vector3(0, -20, 1));
        PlaneWave wave = mixed(direction(0.2, elevation));
        Fields exact = solve("infinite", problem, wave).fields(points, FieldQuery.SCATTERED.withMagnetic());
        Fields finite = solve("uniform", problem, wave).fields(points, FieldQuery.SCATTERED.withMagnetic());
        for (int i = 0; i < points.size(); i++) {
            assertEquals(0, exact.electric(i).minus(finite.electric(i)).norm(), 1e-3);
            assertEquals(0, exact.magnetic(i).minus(finite.magnetic(i)).norm() * FreeSpace.IMPEDANCE, 1e-3);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {15, 60, 400, 3000, 8000, 1e5, 1e8})
    void theToleranceIsMetAtEveryDistance(double distance) {
        List<Vector3> points = new ArrayList<>(Scenes.sphere(Vector3.ZERO, distance, 301));
        points.add(direction(0.2, 0.3).times(distance));
        PlaneWave wave = mixed(direction(0.2, 0.3));
        List<ComplexVector3> finest = scattered(solve("uniform", Scenes.trio().withTolerance(1e-8), wave), points);
        for (double tolerance : new double[] {1e-2, 1e-3, 1e-5}) {
            Solution solution = solve("uniform", Scenes.trio().withTolerance(tolerance), wave);
            assertAlike(finest, scattered(solution, points), 2 * tolerance);
        }
    }

    @Test
    void broadsideEchoOfALargeCylinderIsThatOfOptics() {
        Problem problem = Scenes.problem(Cylinder.upright("A", new Vector3(3, 4, 0), RadiusProfile.straight(500, 40)));
        for (Polarization polarization : Polarization.values()) {
            Fields far = solve("uniform", problem, PlaneWave.of(direction(1, 0), polarization))
                    .farField(Points.of(direction(1, 0).times(-7)), Scenes.ANY);
            double crossSection = 4 * Math.PI * Math.pow(far.electric(0).norm(), 2);
            assertEquals(1, crossSection / (Scenes.K * 40 * 500 * 500), 0.005);
        }
    }

    @Test
    void farFieldIsTheLimitOfTheField() {
        Solution solution = solve("uniform", Scenes.trio(), mixed(direction(0.2, 0.1)));
        List<Vector3> directions = Scenes.sphere(Vector3.ZERO, 1, 101);
        // A whole number of wavelengths, so exp(-jkr) is one.
        double distance = 1e8;
        List<ComplexVector3> near = scattered(
                solution, directions.stream().map(d -> d.times(distance)).toList());
        assertAlike(
                near.stream().map(e -> e.times(distance)).toList(),
                Scenes.electric(solution.farField(Points.of(directions), Scenes.ANY)),
                1e-4);
    }

    @ParameterizedTest
    @CsvSource({"V, V", "H, H"})
    void sourceAndReceiverOnTheConeCanBeSwapped(Polarization sent, Polarization received) {
        Vector3 in = direction(0.3, 0.35);
        Vector3 out = direction(2.1, 0.35);
        Complex there = amplitude(in, sent.unitVector(in), out).dot(received.unitVector(out));
        Complex back =
                amplitude(out.times(-1), received.unitVector(out), in.times(-1)).dot(sent.unitVector(in));
        assertEquals(0, there.minus(back).abs() / there.abs(), 1e-3);
    }

    private static ComplexVector3 amplitude(Vector3 in, Vector3 electric, Vector3 out) {
        Complex vertical = new Complex(electric.dot(Polarization.V.unitVector(in)), 0);
        Complex horizontal = new Complex(electric.dot(Polarization.H.unitVector(in)), 0);
        return solve("uniform", Scenes.trio(), PlaneWave.of(in, vertical, horizontal))
                .farField(Points.of(out), Scenes.ANY)
                .electric(0);
    }

    /** A regression: these are the values of release 1.0.0, far off the beam, where ends would change them wholly. */
    @Test
    void itStaysThePapersModel() {
        Solution solution = solve("uniform", Scenes.trio(), PlaneWave.of(new Vector3(4, 0, -3), Polarization.V));
        assertAlike(
                List.of(
                        new ComplexVector3(
                                new Complex(-5.38433682e-4, 2.50034288e-5),
                                new Complex(1.166508142e-3, -7.89923353e-5),
                                new Complex(-2.094183246e-3, 4.21315172e-4)),
                        new ComplexVector3(
                                new Complex(-1.75847893e-4, 3.32599774e-4),
                                new Complex(4.72089016e-4, -1.054465654e-3),
                                new Complex(1.50330034e-4, -1.88653129e-4))),
                scattered(solution, List.of(new Vector3(-40, 90, 60), new Vector3(0, 0, 50))),
                1e-8);
    }

    @Test
    void aTaperedTowerTakesItsMeanRadiusAndSaysSo() {
        Cylinder tapered = Cylinder.upright("T", new Vector3(0, 0, -10), RadiusProfile.tapered(20, 1.5, 0.5));
        Solution solution = solve("uniform", Scenes.problem(tapered), mixed(direction(0, 0)));
        assertTrue(Scenes.codes(solution.diagnostics().warnings()).contains(Codes.EQUIVALENT_RADIUS));
        List<Vector3> points = Scenes.sphere(Vector3.ZERO, 300, 21);
        Solution straight = solve("uniform", Scenes.problem(Scenes.tube("T", 0, 0, 1)), mixed(direction(0, 0)));
        assertAlike(scattered(straight, points), scattered(solution, points), 1e-9);
    }

    @Test
    void whatItCannotRepresentIsRefused() {
        ScattererModel model = ScattererModels.named("uniform");
        PreparedScene scene = model.prepare(Scenes.trio());
        assertEquals(List.of(Codes.AXIAL_INCIDENCE), Scenes.refusal(() -> scene.solve(mixed(Vector3.UP))));
        assertEquals(
                List.of(Codes.UNSUPPORTED),
                Scenes.refusal(() -> scene.solve(Dipole.horizontalLoop(new Vector3(-50, 0, 0)))));
        assertEquals(
                List.of(Codes.UNSUPPORTED),
                Scenes.refusal(() -> model.prepare(Scenes.trio().withGround(Ground.PERFECT_CONDUCTOR))));
        Problem hairline = Scenes.problem(Scenes.tube("A", 0, 0, 1), Scenes.tube("B", 2 + 1e-9, 0, 1));
        assertEquals(
                List.of(Codes.TOO_LARGE), Scenes.refusal(() -> solve("uniform", hairline, mixed(direction(0, 0)))));
    }
}
