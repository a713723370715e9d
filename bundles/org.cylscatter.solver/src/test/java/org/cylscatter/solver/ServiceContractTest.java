package org.cylscatter.solver;

import static org.cylscatter.solver.Scenes.direction;
import static org.cylscatter.solver.Scenes.mixed;
import static org.cylscatter.solver.Scenes.tube;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.ComplexVector3;
import org.cylscatter.api.Echo;
import org.cylscatter.api.Execution;
import org.cylscatter.api.FieldQuery;
import org.cylscatter.api.Fields;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.PlaneWave;
import org.cylscatter.api.Points;
import org.cylscatter.api.PreparedScene;
import org.cylscatter.api.Problem;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.api.ScattererModels;
import org.cylscatter.api.Solution;
import org.cylscatter.api.Vector3;
import org.junit.jupiter.api.Test;

/** What the API promises of results, errors, progress and cancellation. */
class ServiceContractTest {
    private final ScattererModel model = ScattererModels.named("uniform");
    private final Points many = Points.of(Scenes.sphere(Vector3.ZERO, 50, 2000));

    @Test
    void structuresAddUpToTheWhole() {
        Problem problem = Scenes.problem(
                tube("leg1", 0, 0, 1).withStructure("mast"),
                tube("T", 6, 0, 1),
                tube("leg2", 0, 3, 1).withStructure("mast"));
        Solution solution = model.prepare(problem).solve(mixed(direction(0, 0)));
        Map<String, Fields> parts = solution.fieldsByStructure(many, FieldQuery.SCATTERED, Scenes.ANY);
        assertEquals(List.of("mast", "T"), List.copyOf(parts.keySet()));
        List<ComplexVector3> sums = IntStream.range(0, many.size())
                .mapToObj(i -> parts.get("mast").electric(i).plus(parts.get("T").electric(i)))
                .toList();
        Scenes.assertAlike(Scenes.electric(solution.fields(many, FieldQuery.SCATTERED)), sums, 1e-13);
    }

    @Test
    void withoutCouplingEachScattersAsIfAlone() {
        PlaneWave wave = mixed(direction(0, 0));
        Fields part = model.prepare(Scenes.trio().withCoupling(false))
                .solve(wave)
                .fieldsByStructure(many, FieldQuery.SCATTERED, Scenes.ANY)
                .get("A");
        Fields alone =
                model.prepare(Scenes.problem(tube("A", 0, 0, 1))).solve(wave).fields(many, FieldQuery.SCATTERED);
        assertEquals(Scenes.electric(alone), Scenes.electric(part));
    }

    @Test
    void anEchoTakesTheSpecularPath() {
        Solution solution = model.prepare(Scenes.problem(tube("T", 30, 0, 1))).solve(mixed(new Vector3(4, 0, 3)));
        Echo echo = solution.echoes(new Vector3(30, 40, 35), Scenes.ANY).get(0);
        assertEquals(0, echo.point().minus(new Vector3(30, 0, 5)).norm(), 1e-9);
        assertEquals(0, echo.outgoing().minus(new Vector3(0, 0.8, 0.6)).norm(), 1e-12);
        assertEquals(0.8 * 30 + 0.6 * 5 + 50, echo.delay() * FreeSpace.LIGHT_SPEED, 1e-9);
    }

    @Test
    void allOfAScenesProblemsComeAtOnce() {
        Problem problem = Scenes.problem(
                tube("A", 0, 0, 1),
                tube("A", 50, 0, 1),
                tube("B", 1.5, 0, 1),
                tube("twice", 50, 0, 2),
                tube("huge", 5000, 0, 2000));
        InvalidInputException refusal = assertThrows(InvalidInputException.class, () -> model.prepare(problem));
        assertEquals(
                List.of(Codes.DUPLICATE_ID, Codes.TOO_LARGE, Codes.OVERLAP, Codes.OVERLAP),
                Scenes.codes(refusal.findings()));
        assertTrue(refusal.getMessage().contains("'A' and 'B' overlap by 0.5 m"), refusal.getMessage());
    }

    @Test
    void bodiesThatTouchAreToldHowFarToPart() {
        for (double x : new double[] {2, 2 - 1e-12}) {
            Problem problem = Scenes.problem(tube("A", 0, 0, 1), tube("B", x, 0, 1));
            String message = assertThrows(InvalidInputException.class, () -> model.prepare(problem))
                    .getMessage();
            assertTrue(message.contains("'A' and 'B' touch") && message.contains("0.1 m or more apart"), message);
        }
        Problem parted = Scenes.problem(tube("A", 0, 0, 1), tube("B", 2.1, 0, 1));
        for (String name : List.of("infinite", "uniform", "sliced", "po")) {
            Solution solution = Scenes.solve(name, parted, mixed(direction(0, 0)));
            assertTrue(
                    Scenes.scattered(solution, List.of(new Vector3(50, 0, 0)))
                                    .get(0)
                                    .norm()
                            > 0.01,
                    name);
        }
    }

    @Test
    void anEmptySceneScattersNothing() {
        for (ScattererModel each : ScattererModels.all()) {
            Solution solution = each.prepare(Scenes.problem()).solve(mixed(direction(0, 0)));
            assertEquals(
                    0, solution.fields(many, FieldQuery.SCATTERED).electric(5).norm());
        }
    }

    @Test
    void progressComesOnTheCallersThreadAndEndsAtOne() {
        Thread caller = Thread.currentThread();
        List<Double> shares = new ArrayList<>();
        Execution execution = Execution.defaults().withProgress((stage, done) -> {
            assertSame(caller, Thread.currentThread());
            shares.add(done);
        });
        model.prepare(Scenes.trio()).solve(mixed(direction(0, 0))).fields(many, FieldQuery.SCATTERED, execution);
        assertEquals(shares.stream().sorted().toList(), shares);
        assertEquals(1, shares.get(shares.size() - 1));
    }

    @Test
    void cancellingStopsTheWorkAndSpoilsNothing() {
        PreparedScene scene = model.prepare(Scenes.trio());
        AtomicBoolean stop = new AtomicBoolean();
        Execution execution = Execution.defaults()
                .withParallelism(1)
                .withProgress((stage, done) -> stop.set(done > 0))
                .withCancellation(stop::get);
        assertThrows(CancellationException.class, () -> scene.solve(mixed(direction(0, 0)), execution));
        Solution solution = scene.solve(mixed(direction(0, 0)));
        stop.set(false);
        assertThrows(CancellationException.class, () -> solution.fields(many, FieldQuery.SCATTERED, execution));
        Solution fresh = model.prepare(Scenes.trio()).solve(mixed(direction(0, 0)));
        assertEquals(
                Scenes.electric(fresh.fields(many, FieldQuery.SCATTERED)),
                Scenes.electric(solution.fields(many, FieldQuery.SCATTERED)));
    }

    @Test
    void anExecutorThatNeverRunsOrRefusesDoesNotBlock() {
        Solution solution = model.prepare(Scenes.trio()).solve(mixed(direction(0, 0)));
        List<ComplexVector3> expected = Scenes.electric(solution.fields(many, FieldQuery.SCATTERED));
        List<Runnable> queued = new ArrayList<>();
        Execution four = Execution.defaults().withParallelism(4);
        assertEquals(
                expected, Scenes.electric(solution.fields(many, FieldQuery.SCATTERED, four.withExecutor(queued::add))));
        assertEquals(3, queued.size());
        Execution refusing = four.withExecutor(task -> {
            throw new RejectedExecutionException();
        });
        assertEquals(expected, Scenes.electric(solution.fields(many, FieldQuery.SCATTERED, refusing)));
    }
}
