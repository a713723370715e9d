package org.cylscatter.fullwave;

import static org.cylscatter.fullwave.Bodies.ANY;
import static org.cylscatter.fullwave.Bodies.direction;
import static org.cylscatter.fullwave.Bodies.problem;
import static org.cylscatter.fullwave.Bodies.scattered;
import static org.cylscatter.fullwave.Bodies.tube;
import static org.cylscatter.fullwave.Bodies.turned;
import static org.cylscatter.fullwave.Checks.electric;
import static org.cylscatter.fullwave.Judge.SLICED;
import static org.cylscatter.fullwave.Judge.belt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.cylscatter.api.ComplexVector3;
import org.cylscatter.api.Execution;
import org.cylscatter.api.FieldQuery;
import org.cylscatter.api.Ground;
import org.cylscatter.api.PlaneWave;
import org.cylscatter.api.Points;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Solution;
import org.cylscatter.api.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The coupling over kz of the model sliced: its field against the exact model, and when it is chosen. */
class SlicedCouplingTest {
    private static final String STAGE = "Coupling the bodies at every angle";
    private static final PlaneWave LEVEL = PlaneWave.of(direction(0, 0), Polarization.V);

    /** They stand abreast, so that at this accuracy only steep points need the coupling over kz. */
    private static final Problem APART =
            problem(tube("A", 0, 0, 0, 24, 0.5), tube("B", 0, 600, 0, 24, 0.5)).withTolerance(1e-4);

    private static final Points LOW = Points.of(belt(1e4, 0, 0.1));
    private static final Points STEEP = Points.of(belt(1e4, 20, 30));

    private final Set<String> stages = ConcurrentHashMap.newKeySet();
    private final Execution watched = ANY.withProgress((stage, done) -> stages.add(stage));

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void closeBodiesOfUnlikeHeightsHoldAtEveryAngle(boolean grounded) {
        Problem problem = problem(turned("A", 0, 0.6, 8, 0.5), tube("B", 7, 1, 0, 5, 0.3), tube("C", 2, -6, 0, 6, 0.5))
                .withGround(grounded ? Ground.PERFECT_CONDUCTOR : Ground.NONE);
        Judge.ofPlaneWaves(problem, 10).forEach((polarization, judge) -> {
            judge.towards(belt(1, 1, 30)).assertWithin(polarization + " far", -48, 0.01);
            judge.at(belt(30, 1, 60)).assertWithin(polarization + " near", -48, 0.015);
        });
    }

    @Test
    void itIsSolvedWhenASteepPointFirstNeedsIt() {
        Solution solution = SLICED.prepare(APART).solve(LEVEL, watched);
        solution.fields(LOW, FieldQuery.SCATTERED, watched);
        assertFalse(stages.contains(STAGE));
        solution.fields(STEEP, FieldQuery.SCATTERED, watched);
        assertTrue(stages.contains(STAGE));
        Judge judge = new Judge(Bodies.solve(APART, LEVEL), solution);
        judge.at(belt(1e4, 0, 0.1)).assertWithin("low", -50, 0.005);
        judge.at(belt(1e4, 20, 30)).assertWithin("steep", -45, 0.005);
    }

    @Test
    void theAccuracyDecidesWhetherItIsSolved() {
        SLICED.prepare(APART.withTolerance(0.03)).solve(LEVEL, watched).fields(STEEP, FieldQuery.SCATTERED, watched);
        assertFalse(stages.contains(STAGE));
        SLICED.prepare(APART.withTolerance(1e-5)).solve(LEVEL, watched);
        assertTrue(stages.contains(STAGE));
    }

    /** The steep point is hidden among so many that it is found only when its turn comes. */
    @Test
    void aPointsValueDependsOnNoOtherPoint() {
        Vector3 low = LOW.get(7);
        Vector3 steep = STEEP.get(7);
        Solution alone = SLICED.prepare(APART).solve(LEVEL);
        List<ComplexVector3> expected = List.of(
                scattered(alone, List.of(low)).get(0),
                scattered(alone, List.of(steep)).get(0));
        List<Vector3> crowd = new ArrayList<>(Collections.nCopies(600, low));
        crowd.set(1, steep);
        assertEquals(
                expected, scattered(SLICED.prepare(APART).solve(LEVEL), crowd).subList(0, 2));
        assertEquals(expected, scattered(alone, List.of(low, steep)));
    }

    @Test
    void cancellingItSpoilsNothing() {
        Solution solution = SLICED.prepare(APART).solve(LEVEL);
        Execution stopping = watched.withCancellation(() -> stages.contains(STAGE));
        assertThrows(CancellationException.class, () -> solution.fields(STEEP, FieldQuery.SCATTERED, stopping));
        assertEquals(
                electric(SLICED.prepare(APART).solve(LEVEL).fields(STEEP, FieldQuery.SCATTERED)),
                electric(solution.fields(STEEP, FieldQuery.SCATTERED)));
    }
}
