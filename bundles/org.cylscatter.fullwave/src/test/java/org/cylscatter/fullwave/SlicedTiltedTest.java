package org.cylscatter.fullwave;

import static org.cylscatter.fullwave.Bodies.ANY;
import static org.cylscatter.fullwave.Bodies.direction;
import static org.cylscatter.fullwave.Bodies.problem;
import static org.cylscatter.fullwave.Bodies.scattered;
import static org.cylscatter.fullwave.Bodies.tube;
import static org.cylscatter.fullwave.Judge.SLICED;
import static org.cylscatter.fullwave.Judge.belt;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.cylscatter.api.ComplexVector3;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Dipole;
import org.cylscatter.api.PlaneWave;
import org.cylscatter.api.Points;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.PreparedScene;
import org.cylscatter.api.Solution;
import org.cylscatter.api.Vector3;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A body that lies along x in the model sliced, against the upright one in the exact model, and against optics. */
class SlicedTiltedTest {
    private static final Vector3 EAST = new Vector3(1, 0, 0);

    /** The rotation that takes z to x. */
    private static Vector3 turn(Vector3 v) {
        return new Vector3(v.z(), v.x(), v.y());
    }

    private static ComplexVector3 turn(ComplexVector3 v) {
        return new ComplexVector3(v.z(), v.x(), v.y());
    }

    /** The source's elevation is that in the body's own frame, so at 90° it lights the flat end. */
    @ParameterizedTest
    @CsvSource({"20, -50, 0.01", "60, -50, 0.01", "88, -35, 0.05", "90, -35, 0.05"})
    void aNacelleEqualsTheExactBodyInItsOwnFrame(double elevation, double limit, double median) {
        Cylinder upright = tube("N", 0, 0, 0, 5, 1.5);
        Vector3 source = direction(0, elevation).times(1e4);
        Vector3 moment = new Vector3(1, 1, 0);
        Solution truth = Bodies.solve(problem(upright), Dipole.electric(source, moment));
        Solution fast =
                SLICED.prepare(problem(upright.withAxis(EAST))).solve(Dipole.electric(turn(source), turn(moment)));
        for (double distance : new double[] {20, 1e4}) {
            List<Vector3> points = belt(distance, -90, 90);
            Errors.of(
                            scattered(truth, points).stream()
                                    .map(SlicedTiltedTest::turn)
                                    .toList(),
                            scattered(
                                    fast,
                                    points.stream().map(SlicedTiltedTest::turn).toList()))
                    .assertWithin(elevation + " at " + distance, limit, median);
        }
    }

    /** A plate of area A has a cross section of 4πA²/λ², to about 1 / kR. The last is 2 m in radius at 1.3 GHz. */
    @ParameterizedTest
    @ValueSource(doubles = {4, 8.7})
    void aFlatEndFlashesAsAPlateDoes(double radius) {
        PreparedScene scene =
                SLICED.prepare(problem(tube("N", 0, 0, 0, 5 * radius, radius).withAxis(EAST)));
        for (Polarization polarization : Polarization.values()) {
            double amplitude = scene.solve(PlaneWave.of(EAST, polarization))
                    .farField(Points.of(EAST.times(-1)), ANY)
                    .electric(0)
                    .norm();
            assertEquals(1, Math.pow(amplitude / (Math.PI * radius * radius), 2), 1 / (Bodies.K * radius));
        }
    }
}
