package org.cylscatter.solver;

import static org.cylscatter.solver.Scenes.assertAlike;
import static org.cylscatter.solver.Scenes.direction;
import static org.cylscatter.solver.Scenes.mixed;
import static org.cylscatter.solver.Scenes.scattered;
import static org.cylscatter.solver.Scenes.solve;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cylscatter.api.ComplexVector3;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Execution;
import org.cylscatter.api.FieldQuery;
import org.cylscatter.api.PlaneWave;
import org.cylscatter.api.Points;
import org.cylscatter.api.Problem;
import org.cylscatter.api.RadiusProfile;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.api.ScattererModels;
import org.cylscatter.api.Solution;
import org.cylscatter.api.Vector3;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must not change a field, in any model. */
class InvarianceTest {
    private static final List<Vector3> POINTS = Scenes.sphere(new Vector3(5, -4, 0), 40, 31);
    private static final PlaneWave WAVE = mixed(direction(0.4, 0.2));

    static Stream<String> models() {
        return ScattererModels.all().stream().map(ScattererModel::name);
    }

    private static Problem moved(UnaryOperator<Vector3> move, double scale) {
        List<Cylinder> cylinders = Scenes.trio().cylinders().stream()
                .map(c -> Cylinder.upright(
                        c.id(),
                        move.apply(c.foot()),
                        RadiusProfile.straight(
                                scale * c.length(), scale * c.profile().maxRadius())))
                .toList();
        return Problem.of(cylinders, Scenes.FREQUENCY / scale);
    }

    private static List<ComplexVector3> original(String model) {
        return scattered(solve(model, Scenes.trio(), WAVE), POINTS);
    }

    @ParameterizedTest
    @MethodSource("models")
    void scalingLengthsWithTheWavelength(String model) {
        UnaryOperator<Vector3> grow = v -> v.times(37.3);
        assertAlike(
                original(model),
                scattered(
                        solve(model, moved(grow, 37.3), WAVE),
                        POINTS.stream().map(grow).toList()),
                1e-7);
    }

    /** The rings are sampled at fixed bearings, which shows at the default accuracy. */
    @ParameterizedTest
    @MethodSource("models")
    void turningAboutTheVertical(String model) {
        Vector3 east = direction(1.1, 0);
        Vector3 north = Vector3.UP.cross(east);
        UnaryOperator<Vector3> turn =
                v -> east.times(v.x()).plus(north.times(v.y())).plus(Vector3.UP.times(v.z()));
        Solution turned = solve(model, moved(turn, 1).withTolerance(1e-4), mixed(direction(1.5, 0.2)));
        List<ComplexVector3> back = scattered(turned, POINTS.stream().map(turn).toList()).stream()
                .map(e -> new ComplexVector3(e.dot(east), e.dot(north), e.z()))
                .toList();
        assertAlike(scattered(solve(model, Scenes.trio().withTolerance(1e-4), WAVE), POINTS), back, 1e-5);
    }

    @ParameterizedTest
    @MethodSource("models")
    void reorderingTheCylinders(String model) {
        List<Cylinder> cylinders = new ArrayList<>(Scenes.trio().cylinders());
        Collections.reverse(cylinders);
        assertAlike(
                original(model), scattered(solve(model, Scenes.trio().withCylinders(cylinders), WAVE), POINTS), 1e-9);
    }

    @ParameterizedTest
    @MethodSource("models")
    void cuttingATowerIntoSections(String model) {
        List<Cylinder> cylinders = new ArrayList<>(Scenes.trio().cylinders());
        cylinders.set(0, Cylinder.upright("upper", new Vector3(0, 0, -3), RadiusProfile.straight(13, 1)));
        cylinders.add(Cylinder.upright("lower", new Vector3(0, 0, -10), RadiusProfile.straight(7, 1)));
        assertAlike(
                original(model), scattered(solve(model, Scenes.trio().withCylinders(cylinders), WAVE), POINTS), 1e-3);
    }

    @ParameterizedTest
    @MethodSource("models")
    void threadsAndBatches(String model) {
        Execution alone = Execution.defaults().withParallelism(1);
        Solution solution =
                ScattererModels.named(model).prepare(Scenes.trio(), alone).solve(WAVE, alone);
        List<ComplexVector3> oneByOne = POINTS.stream()
                .map(point -> solution.fields(Points.of(point), FieldQuery.SCATTERED, alone)
                        .electric(0))
                .toList();
        assertEquals(oneByOne, original(model));
    }
}
