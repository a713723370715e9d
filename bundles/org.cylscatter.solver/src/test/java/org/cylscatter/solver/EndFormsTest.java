package org.cylscatter.solver;

import static org.cylscatter.solver.Scenes.K;
import static org.cylscatter.solver.Scenes.direction;
import static org.cylscatter.solver.Scenes.problem;
import static org.cylscatter.solver.Scenes.scattered;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cylscatter.api.ComplexVector3;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.PlaneWave;
import org.cylscatter.api.Problem;
import org.cylscatter.api.RadiusProfile;
import org.cylscatter.api.ScattererModels;
import org.cylscatter.api.Solution;
import org.cylscatter.api.Vector3;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.body.BodyLayout;
import org.cylscatter.solver.end.BodyEnds;
import org.cylscatter.solver.end.EndLayout;
import org.cylscatter.solver.ground.Surface;
import org.cylscatter.solver.radiation.Ends;
import org.cylscatter.solver.radiation.Ends.Form;
import org.cylscatter.solver.validity.Arrival;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The form in which a body's ends are summed for a point, and the field where one form hands over to the next. */
class EndFormsTest {
    private static final PlaneWave WAVE = Scenes.mixed(direction(0, 0));

    private static Problem tower(double length, double radius) {
        return problem(Cylinder.upright("T", new Vector3(0, 0, -length / 2), RadiusProfile.straight(length, radius)));
    }

    private static Function<Vector3, Form> forms(Problem problem) {
        Body body =
                BodyLayout.of(ScattererModels.named("sliced"), problem).bodies().get(0);
        Ends ends = new BodyEnds(
                EndLayout.of(body, new Surface(problem), K, problem.tolerance()).get(0),
                Arrival.of(WAVE.wavesAt(Vector3.ZERO, Scenes.FREQUENCY).get(0), K),
                problem.tolerance(),
                currents -> fail("Choosing a form must solve nothing."));
        return point -> ends.form(K * point.x(), K * point.y(), K * point.z(), false);
    }

    /** Each jump is measured against the field round the axis at its distance and elevation, which fills the nulls. */
    @ParameterizedTest
    @CsvSource({"10, 0.05", "12, 0.8", "8, 2"})
    void theFieldDoesNotJumpWhereTheFormChanges(double length, double radius) {
        Problem problem = tower(length, radius);
        Function<Vector3, Form> forms = forms(problem);
        Solution solution = Scenes.solve("sliced", problem, WAVE);
        Set<Set<Form>> met = new HashSet<>();
        for (double elevation : new double[] {0.1, 0.5, 0.9, 1.1, 1.4}) {
            for (double azimuth : new double[] {0.3, 2.5}) {
                Vector3 ray = direction(azimuth, elevation);
                for (double distance = length; distance < 1e7; distance *= 1.1) {
                    List<Vector3> sides = narrowed(forms, ray.times(distance), ray.times(1.1 * distance));
                    Set<Form> both = sides.stream().map(forms).collect(Collectors.toSet());
                    if (both.size() == 2) {
                        met.add(both);
                        List<ComplexVector3> fields = scattered(solution, sides);
                        double round = IntStream.range(0, 4)
                                .mapToObj(i -> direction(i, elevation)
                                        .times(sides.get(0).norm()))
                                .mapToDouble(point -> scattered(solution, List.of(point))
                                        .get(0)
                                        .norm())
                                .average()
                                .orElseThrow();
                        assertEquals(
                                0, fields.get(0).minus(fields.get(1)).norm() / round, 0.006, both + " at " + sides);
                    }
                }
            }
        }
        assertTrue(met.containsAll(List.of(Set.of(Form.RINGS, Form.SPOTS), Set.of(Form.RINGS, Form.WHOLE))), "" + met);
    }

    /** Two points a hair apart, on either side of any change of form between the two given. */
    private static List<Vector3> narrowed(Function<Vector3, Form> forms, Vector3 near, Vector3 far) {
        if (far.minus(near).norm() < 1e-7 || forms.apply(near) == forms.apply(far)) {
            return List.of(near, far);
        }
        Vector3 middle = near.plus(far).times(0.5);
        return forms.apply(middle) == forms.apply(near) ? narrowed(forms, middle, far) : narrowed(forms, near, middle);
    }

    @Test
    void aRadarSizedTowerHasEndsOnlyOffItsBeamOrAtAFineAccuracy() {
        Problem problem = tower(900, 20);
        Vector3 inBeam = direction(3, 0.002).times(1e5);
        assertEquals(Form.NONE, forms(problem).apply(inBeam));
        assertNotEquals(Form.NONE, forms(problem).apply(direction(3, 0.2).times(1e5)));
        assertNotEquals(Form.NONE, forms(problem.withTolerance(1e-5)).apply(inBeam));
    }
}
