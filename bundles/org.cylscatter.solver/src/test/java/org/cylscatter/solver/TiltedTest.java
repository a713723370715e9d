package org.cylscatter.solver;

import static org.cylscatter.solver.Scenes.ANY;
import static org.cylscatter.solver.Scenes.assertAlike;
import static org.cylscatter.solver.Scenes.codes;
import static org.cylscatter.solver.Scenes.electric;
import static org.cylscatter.solver.Scenes.problem;
import static org.cylscatter.solver.Scenes.refusal;
import static org.cylscatter.solver.Scenes.scattered;
import static org.cylscatter.solver.Scenes.solve;
import static org.cylscatter.solver.Scenes.sphere;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.ComplexVector3;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Dipole;
import org.cylscatter.api.FieldQuery;
import org.cylscatter.api.Fields;
import org.cylscatter.api.Ground;
import org.cylscatter.api.Illumination;
import org.cylscatter.api.Points;
import org.cylscatter.api.Problem;
import org.cylscatter.api.RadiusProfile;
import org.cylscatter.api.Solution;
import org.cylscatter.api.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TiltedTest {
    private static final RadiusProfile BLADE = RadiusProfile.tapered(24, 0.9, 0.3);
    private static final Vector3 FOOT = new Vector3(3, -2, 30);
    private static final Vector3 ABOUT = new Vector3(1, 2, 0.5).unit();
    private static final double ANGLE = 1.1;

    private static Vector3 turn(Vector3 v) {
        Vector3 along = ABOUT.times(ABOUT.dot(v));
        return along.plus(v.minus(along).times(Math.cos(ANGLE)))
                .plus(ABOUT.cross(v).times(Math.sin(ANGLE)));
    }

    private static ComplexVector3 turnField(ComplexVector3 v) {
        return ComplexVector3.of(turn(new Vector3(1, 0, 0)), v.x())
                .plus(ComplexVector3.of(turn(new Vector3(0, 1, 0)), v.y()))
                .plus(ComplexVector3.of(turn(Vector3.UP), v.z()));
    }

    /** The two sample their rings at different places round the axis, which shows at the default accuracy. */
    @Test
    void aTiltedCylinderEqualsTheUprightOneRotated() {
        Vector3 source = new Vector3(-200, 40, 10);
        Vector3 moment = new Vector3(0.2, 1, 1);
        Solution upright = solve(
                "sliced",
                problem(Cylinder.upright("B", FOOT, BLADE)).withTolerance(1e-5),
                Dipole.electric(source, moment));
        Solution tilted = solve(
                "sliced",
                problem(Cylinder.upright("B", turn(FOOT), BLADE).withAxis(turn(Vector3.UP)))
                        .withTolerance(1e-5),
                Dipole.electric(turn(source), turn(moment)));
        List<Vector3> points = sphere(FOOT, 60, 80);
        Points turned = Points.of(points.stream().map(TiltedTest::turn).toList());
        FieldQuery both = FieldQuery.SCATTERED.withMagnetic();
        Fields expected = upright.fields(Points.of(points), both);
        Fields actual = tilted.fields(turned, both);
        assertAlike(electric(expected).stream().map(TiltedTest::turnField).toList(), electric(actual), 1e-6);
        assertAlike(
                IntStream.range(0, 80)
                        .mapToObj(i -> turnField(expected.magnetic(i)))
                        .toList(),
                IntStream.range(0, 80).mapToObj(actual::magnetic).toList(),
                1e-6);
        assertAlike(
                electric(upright.farField(Points.of(points), ANY)).stream()
                        .map(TiltedTest::turnField)
                        .toList(),
                electric(tilted.farField(turned, ANY)),
                1e-6);
        assertEquals(
                upright.echoes(points.get(40), ANY).get(0).delay(),
                tilted.echoes(turned.get(40), ANY).get(0).delay(),
                1e-15);
        assertEquals(List.of(Codes.SOLVED_ALONE), codes(tilted.diagnostics().warnings()));
    }

    /** Over soil the lone body has one Fresnel angle, so it is compared far away. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void overAGroundALoneUprightBodyEqualsACoupledOne(boolean conducting) {
        Ground ground = (conducting ? Ground.PERFECT_CONDUCTOR : Ground.dielectric(15, 0.05)).atLevel(7.3);
        Cylinder body = Cylinder.upright("B", FOOT, BLADE);
        Illumination wave = Scenes.mixed(Scenes.direction(0.4, -0.05));
        Solution expected = solve("sliced", problem(body).withGround(ground), wave);
        Solution actual = solve("sliced", problem(body.withCoupling(false)).withGround(ground), wave);
        List<Vector3> points = IntStream.range(0, 40)
                .mapToObj(i -> Scenes.direction(i, 0.02 + 0.004 * i).times(conducting ? 2e3 : 2e5))
                .toList();
        assertAlike(scattered(expected, points), scattered(actual, points), 1e-3);
        assertAlike(
                electric(expected.farField(Points.of(points), ANY)),
                electric(actual.farField(Points.of(points), ANY)),
                1e-3);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-9, 1e-5, 1e-3, 0.01, 0.1})
    void aBladePointingAtTheSourceEchoesLessThanBroadside(double offset) {
        Problem blade = problem(Cylinder.upright("B", Vector3.ZERO, BLADE).withAxis(new Vector3(1, 0, 0)));
        Vector3 end = Scenes.direction(offset, 0);
        Vector3 side = new Vector3(0.025, 1, 0).unit();
        for (Function<Vector3, Illumination> source : List.<Function<Vector3, Illumination>>of(
                from -> Scenes.mixed(from.times(-1)), from -> Dipole.electric(from.times(5000), Vector3.UP))) {
            double endOn = scattered(solve("sliced", blade, source.apply(end)), List.of(end.times(5000)))
                    .get(0)
                    .norm();
            double flash = scattered(solve("sliced", blade, source.apply(side)), List.of(side.times(5000)))
                    .get(0)
                    .norm();
            assertTrue(endOn < flash / 10, endOn + " against " + flash);
        }
    }

    @Test
    void aTiltedPartAddsToItsStructureAndHasAnInside() {
        Cylinder tower = Cylinder.upright("T", Vector3.ZERO, RadiusProfile.straight(30, 1));
        Cylinder blade = Cylinder.upright("B", FOOT, BLADE)
                .withAxis(new Vector3(1, 0, 0))
                .withStructure("T");
        Illumination wave = Scenes.mixed(new Vector3(0, 1, 0));
        List<Vector3> point = List.of(new Vector3(20, -300, 25));
        Solution both = solve("sliced", problem(tower, blade), wave);
        ComplexVector3 sum = scattered(solve("sliced", problem(tower), wave), point)
                .get(0)
                .plus(scattered(solve("sliced", problem(blade), wave), point).get(0));
        assertAlike(
                List.of(sum),
                electric(both.fieldsByStructure(Points.of(point), FieldQuery.SCATTERED, ANY)
                        .get("T")),
                1e-12);
        Fields near = both.fields(Points.of(new Vector3(15, -2, 30.3), new Vector3(15, -2, 32)), FieldQuery.SCATTERED);
        assertFalse(near.hasValue(0));
        assertTrue(near.hasValue(1));
    }

    @Test
    void whatCannotBeRepresentedIsRefused() {
        Problem down =
                problem(Cylinder.upright("B", new Vector3(0, 0, 10), BLADE).withAxis(new Vector3(1, 0, -1)));
        Illumination wave = Scenes.mixed(new Vector3(0, 1, 0));
        assertEquals(List.of(Codes.UNSUPPORTED), refusal(() -> solve("uniform", down, wave)));
        assertEquals(
                List.of(Codes.UNSUPPORTED),
                refusal(() -> solve("sliced", down.withGround(Ground.PERFECT_CONDUCTOR), wave)));
    }
}
