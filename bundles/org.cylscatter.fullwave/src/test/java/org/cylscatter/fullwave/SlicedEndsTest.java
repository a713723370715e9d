package org.cylscatter.fullwave;

import static org.cylscatter.fullwave.Bodies.FREQUENCY;
import static org.cylscatter.fullwave.Bodies.K;
import static org.cylscatter.fullwave.Bodies.WAVE;
import static org.cylscatter.fullwave.Bodies.direction;
import static org.cylscatter.fullwave.Bodies.problem;
import static org.cylscatter.fullwave.Bodies.scattered;
import static org.cylscatter.fullwave.Bodies.tube;
import static org.cylscatter.fullwave.Bodies.turned;
import static org.cylscatter.fullwave.Judge.SLICED;
import static org.cylscatter.fullwave.Judge.belt;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.cylscatter.api.Antenna;
import org.cylscatter.api.AntennaPattern;
import org.cylscatter.api.Complex;
import org.cylscatter.api.ComplexVector3;
import org.cylscatter.api.Dipole;
import org.cylscatter.api.Execution;
import org.cylscatter.api.FieldQuery;
import org.cylscatter.api.Fields;
import org.cylscatter.api.Ground;
import org.cylscatter.api.Illumination;
import org.cylscatter.api.Leg;
import org.cylscatter.api.LegRequest;
import org.cylscatter.api.PlaneWave;
import org.cylscatter.api.Points;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Propagation;
import org.cylscatter.api.Ray;
import org.cylscatter.api.SampledField;
import org.cylscatter.api.ScattererModels;
import org.cylscatter.api.Solution;
import org.cylscatter.api.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ends, the steps and the taper term of the model sliced, against the exact model. */
class SlicedEndsTest {
    private static final Problem GROUNDED = problem(tube("T", 0, 0, 0, 10, 0.7)).withGround(Ground.PERFECT_CONDUCTOR);
    private static final Vector3 MAST = new Vector3(-400, 20, 5);

    @Test
    void endsHoldInEveryDirectionAtEveryDistance() {
        Judge.ofPlaneWaves(problem(tube("T", 0, 0, -3, 6, 1.2)), 20).forEach((polarization, judge) -> {
            judge.towards(belt(1, -90, 90)).assertWithin(polarization + " far", -55, 0.005);
            for (double distance : new double[] {5, 40, 1000}) {
                judge.at(belt(distance, -90, 90)).assertWithin(polarization + " at " + distance, -55, 0.01);
            }
            judge.magneticAt(belt(40, -90, 90)).assertWithin(polarization + ", H", -55, 0.005);
        });
    }

    @Test
    void theFieldHoldsAboveTheCapAndCloseToIt() {
        Judge judge = Judge.of(problem(tube("T", 0, 0, -6, 6, 1.2)), WAVE);
        for (double height : new double[] {0.15, 0.5, 3, 300}) {
            List<Vector3> points = IntStream.range(0, 12)
                    .mapToObj(i -> direction(137.5 * i, 0).times(0.15 * i).plus(new Vector3(0, 0, height)))
                    .toList();
            judge.at(points).assertWithin("E at " + height, -40, 0.01);
            judge.magneticAt(points).assertWithin("H at " + height, -40, 0.01);
        }
    }

    /** On a conductor the tower makes a kink with its image, which shows in V. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aTaperedTowerHoldsWhereAircraftFly(boolean grounded) {
        Problem problem =
                problem(turned("T", 0, 0.8, 10, 0.65)).withGround(grounded ? Ground.PERFECT_CONDUCTOR : Ground.NONE);
        Judge.ofPlaneWaves(problem, 3).forEach((polarization, judge) -> {
            judge.at(belt(3000, 1, 30)).assertWithin(polarization + " low", -55, 0.01);
            judge.at(belt(3000, 20, 30)).assertWithin(polarization + " high", -42, 0.015);
        });
    }

    /** The cone's two kinks throw as much into the sky as the top does. */
    @Test
    void aConeBetweenAPileAndItsTower() {
        Problem problem = problem(turned("T", 0, 1.2, 4, 1.2, 6, 1, 16, 1)).withGround(Ground.PERFECT_CONDUCTOR);
        Judge.ofPlaneWaves(problem, 3).forEach((polarization, judge) -> judge.at(belt(3000, 1, 30))
                .assertWithin(polarization.toString(), -45, 0.02));
    }

    /**
     * The first step is just large enough to be solved, and the last is at a kR of 30. The waves along the wall pass a
     * step unchanged, so the limits grow with its width.
     */
    @ParameterizedTest
    @CsvSource({
        "0.817, 0.8, -58, 0.005",
        "1.1, 0.8, -40, 0.03",
        "2, 0.6, -36, 0.04",
        "0.5, 1, -30, 0.07",
        "4.775, 3.8, -30, 0.06"
    })
    void aStepBetweenAPileAndItsTower(double pile, double tower, double limit, double median) {
        Problem problem = problem(tube("pile", 0, 0, -3, 3, pile), tube("tower", 0, 0, 0, 5, tower));
        Judge.ofPlaneWaves(problem, 15).forEach((polarization, judge) -> {
            judge.towards(belt(1, -45, 30)).assertWithin(polarization + " far", limit, median);
            judge.at(belt(30, -45, 30)).assertWithin(polarization + " near", limit, median);
        });
    }

    /** A system that is nearly singular would answer a hair's change of the radius with another field. */
    @ParameterizedTest
    @ValueSource(doubles = {4.67, 3.8})
    void aLargeStepIsStable(double tower) {
        DoubleFunction<List<ComplexVector3>> field = radius -> scattered(
                SLICED.prepare(problem(tube("pile", 0, 0, -3, 3, 30 / K), tube("tower", 0, 0, 0, 5, radius)))
                        .solve(WAVE),
                belt(1e4, -80, 80));
        Errors.of(field.apply(tower), field.apply(tower + 1e-4)).assertWithin("a hair wider", -45, 0.005);
    }

    /** A hairline is closed. Across a wider gap the two ends that face each other are solved as if alone. */
    @ParameterizedTest
    @CsvSource({"0.003, 0.5, -45, 0.05", "0.03, 0.8, -27, 0.12", "4, 0.5, -42, 0.035"})
    void aGapBetweenStackedCylinders(double gap, double lower, double limit, double median) {
        Problem problem = problem(tube("lower", 0, 0, -5, 5, lower), tube("upper", 0, 0, gap, 5, 0.5));
        Judge.ofPlaneWaves(problem, 10).forEach((polarization, judge) -> judge.at(belt(500, -40, 30))
                .assertWithin(polarization + " across " + gap, limit, median));
    }

    @ParameterizedTest
    @EnumSource(Polarization.class)
    void endsAnswerAnAntennasBeam(Polarization polarization) {
        AntennaPattern beam = AntennaPattern.ofElevationCutDegrees(
                new double[] {-90, -8, 2, 12, 90}, new double[] {-10, -10, 10, -10, -10});
        Judge.of(GROUNDED, Antenna.of(MAST, 10, polarization, beam))
                .at(belt(3000, 15, 30))
                .assertWithin("antenna", -40, 0.01);
    }

    @ParameterizedTest
    @EnumSource(Polarization.class)
    void endsAnswerASampledField(Polarization polarization) {
        Solution truth = Bodies.solve(GROUNDED, dipole(polarization));
        double[] heights =
                IntStream.rangeClosed(0, 20).mapToDouble(i -> i / 2.0).toArray();
        Points axis = Points.of(
                Arrays.stream(heights).mapToObj(z -> new Vector3(0, 0, z)).toList());
        Fields incident = Bodies.solve(GROUNDED.withCylinders(List.of()), dipole(polarization))
                .fields(axis, FieldQuery.INCIDENT);
        Illumination sampled =
                SampledField.fromSource(MAST, FREQUENCY).withColumn(0, 0, heights, Checks.electric(incident));
        new Judge(truth, SLICED.prepare(GROUNDED).solve(sampled))
                .at(belt(3000, 15, 30))
                .assertWithin("sampled", -45, 0.01);
    }

    /** The host's ground is a conductor, which the problem does not know of. */
    @ParameterizedTest
    @EnumSource(Polarization.class)
    void endsRadiateThroughAHostsPropagation(Polarization polarization) {
        Problem carried = GROUNDED.withPropagation(new TwoRays());
        Judge judge = new Judge(
                Bodies.solve(GROUNDED, dipole(polarization)),
                SLICED.prepare(carried).solve(dipole(polarization)));
        judge.at(belt(3000, 15, 30)).assertWithin("carried far", -45, 0.01);
        judge.at(belt(30, 15, 80)).assertWithin("carried near", -45, 0.01);
    }

    private static Illumination dipole(Polarization polarization) {
        return polarization == Polarization.V ? Dipole.electric(MAST, Vector3.UP) : Dipole.horizontalLoop(MAST);
    }

    /** The direct ray, and that which a conductor at z = 0 reflects. */
    private static final class TwoRays implements Propagation {
        @Override
        public String description() {
            return "two rays";
        }

        @Override
        public Leg leg(LegRequest request, Runnable poll) {
            return Leg.ofRays(request, z -> {
                Vector3 down = request.column().at(-z).minus(request.end());
                Ray reflected = Ray.reflected(down, new Vector3(down.x(), down.y(), -down.z()), down.norm());
                return List.of(request.straightRay(z), reflected.times(Complex.ONE, Complex.ONE.times(-1)));
            });
        }
    }

    /** Just off the beam the ends are a few hundredths of the field. */
    @Test
    void theAccuracyDecidesWhetherEndsAreSolved() {
        Problem problem = problem(tube("T", 0, 0, 0, 12, 0.7));
        PlaneWave wave = PlaneWave.of(direction(0, 0), Polarization.H);
        Solution truth = Bodies.solve(problem, wave);
        List<Vector3> directions = belt(1, 2, 3);
        Solution endless = ScattererModels.named("uniform")
                .prepare(problem.withTolerance(0.1))
                .solve(wave);
        Solution coarse = SLICED.prepare(problem.withTolerance(0.1)).solve(wave);
        new Judge(endless, coarse).towards(directions).assertWithin("left out", -60, 0.001);
        assertTrue(new Judge(truth, coarse).towards(directions).median() > 0.01);
        new Judge(truth, SLICED.prepare(problem).solve(wave))
                .towards(directions)
                .assertWithin("solved", -60, 0.001);
    }

    /** No other test has this radius, so its end is not solved yet. */
    @Test
    void cancellingWhileAnEndIsSolvedSpoilsNothing() {
        Judge judge = Judge.of(problem(tube("T", 0, 0, 0, 5, 0.937)), WAVE);
        AtomicInteger polls = new AtomicInteger();
        Execution stopping =
                Execution.defaults().withCancellation(() -> isSolvingAnEnd() && polls.incrementAndGet() > 3);
        assertThrows(CancellationException.class, () -> judge.fast().farField(Points.of(belt(1, 20, 80)), stopping));
        judge.towards(belt(1, 20, 80)).assertWithin("afterwards", -48, 0.01);
    }

    private static boolean isSolvingAnEnd() {
        return StackWalker.getInstance()
                .walk(frames -> frames.anyMatch(frame -> frame.getClassName().endsWith(".Junction")));
    }
}
