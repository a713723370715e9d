package org.cylscatter.fullwave;

import static org.cylscatter.fullwave.Bodies.MODEL;
import static org.cylscatter.fullwave.Bodies.problem;
import static org.cylscatter.fullwave.Bodies.tube;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Execution;
import org.cylscatter.api.FieldQuery;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Ground;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Points;
import org.cylscatter.api.Problem;
import org.cylscatter.api.ScattererModels;
import org.cylscatter.api.Solution;
import org.cylscatter.api.Vector3;
import org.junit.jupiter.api.Test;

/** The fast models advise this one for the problems that it takes, and for no others. */
class AdviceTest {
    private static final String PLAIN = "Check it with the model fullwave.";
    private static final List<Ground> GROUNDS = List.of(
            Ground.NONE, Ground.PERFECT_CONDUCTOR, Ground.dielectric(15, 0.005).atLevel(-0.01));

    /** Whether the model gets as far as its work, which is then stopped. */
    private static boolean accepts(Problem problem) {
        Execution stopping = Execution.defaults().withProgress((stage, done) -> {
            throw new CancellationException();
        });
        RuntimeException end = assertThrows(RuntimeException.class, () -> MODEL.prepare(problem, stopping));
        assertTrue(end instanceof CancellationException || end instanceof InvalidInputException, end.toString());
        return end instanceof CancellationException;
    }

    /** A short body, which is always warned of, and up to three others from far too small to far too large. */
    private static Problem scene(Random random) {
        List<Cylinder> cylinders = new ArrayList<>(List.of(tube("short", 0, -200, 0, 0.08, 0.03)));
        for (int i = random.nextInt(4); i > 0; i--) {
            double radius = Math.pow(10, random.nextInt(8) == 0 ? -7 : 3 * random.nextDouble() - 2);
            double length = Math.pow(10, random.nextInt(8) == 0 ? -5 : 3 * random.nextDouble());
            Cylinder cylinder = tube("T" + i, 50 * i, 0, 20 * random.nextInt(2), length, radius);
            cylinders.add(
                    random.nextInt(5) == 0
                            ? tube("T" + i, 50 * i, 0, 20, 2, 0.2).withAxis(new Vector3(1, 0, 1))
                            : cylinder);
        }
        return problem()
                .withCylinders(cylinders)
                .withGround(GROUNDS.get(random.nextInt(GROUNDS.size())))
                .withTolerance(random.nextBoolean() ? 1e-3 : 1e-5)
                .withCoupling(random.nextInt(4) > 0);
    }

    /** The problems that a reader of the advice would try. */
    private static List<Problem> following(String advice, Problem problem) {
        Problem grounded = advice.contains("over a conducting ground")
                ? problem.withGround(
                        Ground.PERFECT_CONDUCTOR.atLevel(problem.ground().level()))
                : problem;
        List<Cylinder> kept = problem.cylinders().stream()
                .filter(cylinder -> cylinder.isCoupled() || !advice.contains("without rotors"))
                .toList();
        return advice.contains("one structure at a time")
                ? kept.stream().map(one -> grounded.withCylinders(List.of(one))).toList()
                : List.of(grounded.withCylinders(kept));
    }

    private static String advice(String model, Problem problem) {
        String message = ScattererModels.named(model).prepare(problem).warnings().stream()
                .filter(warning -> warning.code().equals(Codes.SHORT_BODY))
                .findFirst()
                .orElseThrow()
                .message();
        return message.substring(message.lastIndexOf(". ") + 2);
    }

    @Test
    void whatIsAdvisedIsAccepted() {
        Random random = new Random(1);
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < 150; i++) {
            Problem problem = scene(random);
            String advice = advice(i % 2 == 0 ? "sliced" : "po", problem);
            seen.add(advice);
            assertEquals(accepts(problem), advice.equals(PLAIN), "scene " + i + ": " + advice);
            if (advice.contains("fullwave")) {
                assertTrue(following(advice, problem).stream().allMatch(AdviceTest::accepts), "scene " + i);
            }
        }
        for (String kind : List.of(PLAIN, "conducting ground", "without rotors", "keep a margin")) {
            assertTrue(seen.stream().anyMatch(advice -> advice.contains(kind)), kind);
        }
    }

    @Test
    void aFarmTooLargeAsAWholeIsCheckedOneStructureAtATime() {
        Problem farm = problem()
                .withCylinders(IntStream.range(0, 300)
                        .mapToObj(i -> tube("T" + i, 50 * i, 0, 0, 2, 0.3))
                        .toList());
        String advice = advice("uniform", farm);
        assertTrue(advice.endsWith("one structure at a time."), advice);
        assertTrue(following(advice, farm).stream().allMatch(AdviceTest::accepts));
    }

    @Test
    void everyWarningOfATowerUnderRadarWavesAsksForAMargin() {
        Problem problem = problem(
                tube("T", 0, 0, 0, 1000, 25),
                tube("drum", 900, 0, 0, 4, 10),
                tube("blade", 0, 900, 0, 2, 1).withAxis(new Vector3(1, 0, 1)));
        assertFalse(accepts(problem(problem.cylinders().get(0))));
        Solution solution = ScattererModels.named("po").prepare(problem).solve(Bodies.WAVE);
        List<Finding> warnings = new ArrayList<>(solution.diagnostics().warnings());
        warnings.addAll(solution.fields(Points.of(List.of(new Vector3(9e3, 0, 9e3))), FieldQuery.SCATTERED)
                .warnings());
        for (String code : List.of(Codes.SHORT_BODY, Codes.STUBBY_BODY, Codes.STEEP_INCIDENCE, Codes.RIMS_DOMINATE)) {
            assertTrue(
                    warnings.stream()
                            .anyMatch(w -> w.code().equals(code) && w.message().contains("margin")),
                    code);
        }
        assertFalse(warnings.stream().anyMatch(warning -> warning.message().contains("fullwave")));
    }
}
