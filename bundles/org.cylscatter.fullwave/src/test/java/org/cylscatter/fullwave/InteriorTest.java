package org.cylscatter.fullwave;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.cylscatter.api.Complex;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Execution;
import org.cylscatter.api.FieldQuery;
import org.cylscatter.api.Fields;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.Ground;
import org.cylscatter.api.PlaneWave;
import org.cylscatter.api.Points;
import org.cylscatter.api.Problem;
import org.cylscatter.api.RadiusProfile;
import org.cylscatter.api.Solution;
import org.cylscatter.api.Vector3;
import org.junit.jupiter.api.Test;

class InteriorTest {
    @Test
    void theTotalFieldInsideCoupledBodiesIsZero() {
        Problem problem = Problem.of(
                        List.of(
                                Cylinder.upright("A", Vector3.ZERO, RadiusProfile.tapered(5, 0.8, 0.5)),
                                Cylinder.upright("B", new Vector3(3, 1, 1), RadiusProfile.straight(3, 0.6))),
                        FreeSpace.LIGHT_SPEED)
                .withGround(Ground.PERFECT_CONDUCTOR);
        Solution solution = new FullWaveScene(new FullWaveModel(), problem, Execution.defaults())
                .solve(
                        PlaneWave.of(new Vector3(1, 0.3, -0.4), Complex.ONE, Complex.ONE),
                        List.of(),
                        Execution.defaults());
        Fields total = solution.fields(
                Points.of(
                        new Vector3(0, 0, 0.3),
                        new Vector3(0.2, 0.1, 2.5),
                        new Vector3(0, 0, 4.4),
                        new Vector3(3, 1.1, 2.5)),
                FieldQuery.TOTAL.withMagnetic());
        for (int i = 0; i < total.size(); i++) {
            assertEquals(0, total.electric(i).norm(), 5e-3);
            assertEquals(0, total.magnetic(i).norm() * FreeSpace.IMPEDANCE, 5e-3);
        }
    }
}
