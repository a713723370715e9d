package org.cylscatter.solver.planar;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.ComputationException;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Execution;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.PlaneWave;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.Problem;
import org.cylscatter.api.RadiusProfile;
import org.cylscatter.api.Vector3;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.solver.body.BodyLayout;
import org.cylscatter.solver.harmonic.Excitation;
import org.cylscatter.solver.result.Convergence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlanarSystemTest {
    @Test
    void theDirectSolveTakesOverWhenGmresRunsOut() {
        List<Cylinder> cylinders = new ArrayList<>();
        for (int i = 0; i < 16; i++) {
            Vector3 foot = new Vector3(0.45 * (i % 4), 0.45 * (i / 4), 0);
            cylinders.add(Cylinder.upright("C" + i, foot, RadiusProfile.straight(9, 0.15)));
        }
        cylinders.add(Cylinder.upright("apart", new Vector3(30, 2, 0), RadiusProfile.straight(9, 1)));
        Problem problem = Problem.of(cylinders, FreeSpace.LIGHT_SPEED);
        Execution execution = Execution.defaults();
        PlanarSystem system = new PlanarSystem(BodyLayout.of(problem, List.of()).bodies(), 1, 0, problem, execution);
        PlaneWave wave = PlaneWave.of(new Vector3(1, 0.1, 0), Polarization.V);
        List<ComplexArray[]> incident = IntStream.range(0, cylinders.size())
                .mapToObj(p -> Excitation.of(
                        wave.wavesAt(cylinders.get(p).foot(), problem.frequency())
                                .get(0),
                        2 * Math.PI,
                        system.scale(p)))
                .toList();

        PlanarSystem.Solved iterated = system.solve(incident, execution);
        PlanarSystem.Solved rescued = system.solve(incident, 15, execution);

        assertEquals("gmres", iterated.convergence().method());
        assertEquals("direct", rescued.convergence().method());
        assertEquals(15, rescued.convergence().iterations());
        for (int p = 0; p < cylinders.size(); p++) {
            assertArrayEquals(
                    iterated.exciting().get(p)[0].re, rescued.exciting().get(p)[0].re, 1e-4);
            assertArrayEquals(
                    iterated.exciting().get(p)[0].im, rescued.exciting().get(p)[0].im, 1e-4);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {2e-6, Double.NaN})
    void anUnconvergedSolveIsAFailure(double residual) {
        Convergence reached = new Convergence("gmres", 5000, residual);
        assertEquals(
                Codes.NOT_CONVERGED,
                assertThrows(ComputationException.class, () -> reached.require(1e-6))
                        .finding()
                        .code());
    }
}
