package org.cylscatter.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Complex;
import org.cylscatter.api.ComplexVector3;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Dipole;
import org.cylscatter.api.FieldQuery;
import org.cylscatter.api.Fields;
import org.cylscatter.api.Ground;
import org.cylscatter.api.Illumination;
import org.cylscatter.api.IncidentField;
import org.cylscatter.api.Leg;
import org.cylscatter.api.LegRequest;
import org.cylscatter.api.PlaneWave;
import org.cylscatter.api.Points;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Propagation;
import org.cylscatter.api.SampledField;
import org.cylscatter.api.Solution;
import org.cylscatter.api.Vector3;
import org.cylscatter.api.Wave;
import org.cylscatter.api.Wire;
import org.cylscatter.api.WireFrame;
import org.cylscatter.numerics.GaussRule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Wires against nec2c, and against the laws that any solution keeps. */
class WireLawsTest {
    private static final PlaneWave WAVE = Scenes.mixed(Scenes.direction(0.4, -0.3));
    private static final Dipole DIPOLE = Dipole.electric(new Vector3(-30, 7, 2), new Vector3(0.3, 1, 0.8));

    /**
     * nec_wires.py made the table. At joints NEC converges slowly: from 20 segments a wavelength to its 160 here, it
     * moves by up to 4%. Over soil it has Sommerfeld's integrals, which rays miss this near.
     */
    @ParameterizedTest
    @CsvSource({
        "pole,conductor,0.01",
        "mast,none,0.05",
        "standing,conductor,0.05",
        "tee,none,0.05",
        "raised,soil,0.06",
        "dipole,soil,0.06"
    })
    void theFieldIsThatOfNec(String name, String ground, double tolerance) throws IOException {
        List<Wire> wires =
                rows(name, "wire").stream().map(row -> Frames.wire(0.001, row)).toList();
        Problem problem = Frames.problem(wires)
                .withGround(Map.of("conductor", Ground.PERFECT_CONDUCTOR, "soil", Frames.SOIL)
                        .getOrDefault(ground, Ground.NONE));
        // NEC's theta points downwards, and its phi is along -y for a wave from -x.
        Complex half = new Complex(-Math.sqrt(0.5), 0);
        Solution solution = Frames.solve(problem, PlaneWave.of(Scenes.direction(0, Math.toRadians(-25)), half, half));
        List<Vector3> points = rows(name, "E").stream()
                .map(row -> new Vector3(row[0], row[1], row[2]))
                .toList();

        Scenes.assertAlike(fields(name, "E"), Scenes.scattered(solution, points), tolerance);
        if (!ground.equals("soil")) {
            Scenes.assertAlike(fields(name, "H"), Frames.magnetic(solution, points), tolerance);
        }
    }

    private List<ComplexVector3> fields(String name, String kind) throws IOException {
        return rows(name, kind).stream()
                .map(row -> new ComplexVector3(
                        new Complex(row[3], row[4]), new Complex(row[5], row[6]), new Complex(row[7], row[8])))
                .toList();
    }

    private List<double[]> rows(String name, String kind) throws IOException {
        try (InputStream in = getClass().getResourceAsStream("/wires/nec-wires.txt")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> line.startsWith(name + " " + kind + " "))
                    .map(line -> Arrays.stream(line.split(" "))
                            .skip(2)
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toList();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void whatIsScatteredIsWhatTheWaveLoses(int seed) {
        Random random = new Random(seed);
        PlaneWave wave = Scenes.mixed(Scenes.direction(7 * random.nextDouble(), 2 * random.nextDouble() - 1));
        double tolerance = seed % 2 == 0 ? 1e-4 : 1e-3;
        Solution solution = Frames.solve(Frames.problem(Frames.random(random)).withTolerance(tolerance), wave);
        GaussRule rule = GaussRule.legendre(20);
        double scattered = 0;
        for (int i = 0; i < rule.size(); i++) {
            double elevation = Math.asin(rule.node(i));
            List<Vector3> ring = IntStream.range(0, 24)
                    .mapToObj(j -> Scenes.direction(Math.PI * j / 12, elevation))
                    .toList();
            scattered += rule.weight(i)
                    * Math.PI
                    / 12
                    * Frames.far(solution, ring).stream()
                            .mapToDouble(f -> f.norm() * f.norm())
                            .sum();
        }
        ComplexVector3 ahead = Frames.far(solution, List.of(wave.direction())).get(0);
        ComplexVector3 e = wave.electric();
        Complex along = ahead.x()
                .times(e.x().conjugate())
                .plus(ahead.y().times(e.y().conjugate()))
                .plus(ahead.z().times(e.z().conjugate()));
        // The tolerance is on a field, and this is a power.
        assertEquals(1, -4 * Math.PI / Scenes.K * along.im() / scattered, 2 * tolerance);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void sourceAndReceiverMayChangePlaces(int seed) {
        Random random = new Random(100 + seed);
        Problem problem = Frames.problem(Frames.random(random))
                .withGround(List.of(Ground.NONE, Ground.PERFECT_CONDUCTOR, Frames.SOIL)
                        .get(seed % 3));
        Vector3 one = Scenes.direction(7 * random.nextDouble(), 0.1 + random.nextDouble())
                .times(5);
        Vector3 other = Scenes.direction(7 * random.nextDouble(), 0.1 + random.nextDouble())
                .times(40);
        Vector3 first = Scenes.direction(7 * random.nextDouble(), random.nextDouble());
        Vector3 second = Scenes.direction(7 * random.nextDouble(), random.nextDouble());
        ComplexVector3 there = Scenes.scattered(Frames.solve(problem, Dipole.electric(one, first)), List.of(other))
                .get(0);
        ComplexVector3 back = Scenes.scattered(Frames.solve(problem, Dipole.electric(other, second)), List.of(one))
                .get(0);
        // Fresnel's weights are for rays, and do not say what becomes of a dipole's field along its ray.
        assertEquals(0, there.dot(second).minus(back.dot(first)).abs() / there.norm(), seed % 3 == 2 ? 1e-2 : 1e-4);
    }

    @Test
    void aConductorActsAsTheImageAtAnyLevel() {
        List<Wire> wires = Frames.random(new Random(7));
        List<Wire> both = new ArrayList<>(wires);
        wires.forEach(wire -> both.add(new Wire(mirrored(wire.from()), mirrored(wire.to()), wire.radius())));
        Dipole image = Dipole.electric(mirrored(DIPOLE.position()), new Vector3(-0.3, -1, 0.8));
        Illumination pair = (point, hertz) -> List.of(
                DIPOLE.wavesAt(point, hertz).get(0), image.wavesAt(point, hertz).get(0));
        Solution free = Frames.solve(Frames.problem(both), pair);
        Vector3 lift = Vector3.UP.times(321.3);
        Solution raised = Frames.solve(
                Frames.problem(wires.stream().map(wire -> wire.movedBy(lift)).toList())
                        .withGround(Ground.PERFECT_CONDUCTOR.atLevel(lift.z())),
                Dipole.electric(DIPOLE.position().plus(lift), new Vector3(0.3, 1, 0.8)));
        List<Vector3> points = Frames.dome(3);
        List<Vector3> lifted = points.stream().map(lift::plus).toList();
        Scenes.assertAlike(Scenes.scattered(free, points), Scenes.scattered(raised, lifted), 1e-3);
        Scenes.assertAlike(Frames.magnetic(free, points), Frames.magnetic(raised, lifted), 1e-3);
        // The far field is the limit of the near one.
        double range = 1e7;
        List<ComplexVector3> distant = Scenes.scattered(raised, Frames.dome(1e3 * range));
        Scenes.assertAlike(distant.stream().map(e -> e.times(1e3 * range)).toList(), Frames.far(raised, points), 1e-3);
    }

    private static Vector3 mirrored(Vector3 point) {
        return new Vector3(point.x(), point.y(), -point.z());
    }

    @Test
    void soilRangesFromAirToAConductor() {
        Problem problem = Frames.problem(Frames.random(new Random(8)));
        Scenes.assertAlike(
                Frames.field(problem, WAVE),
                Frames.field(problem.withGround(Ground.dielectric(1 + 1e-7, 0)), WAVE),
                1e-4);
        Scenes.assertAlike(
                Frames.field(problem.withGround(Ground.PERFECT_CONDUCTOR), WAVE),
                Frames.field(problem.withGround(Ground.dielectric(10, 1e11)), WAVE),
                1e-4);
    }

    @Test
    void aHostsRaysAndAFieldOnTheAxisGiveWhatTheFlatGroundDoes() {
        List<Wire> wires = new ArrayList<>(Frames.mast(6, 0.3, 0.002));
        wires.add(Frames.wire(0.001, 0.3 / Math.sqrt(3), 0, 1.5, 1.2, 0.4, 0));
        Cylinder mast = Frames.lattice("M", new Vector3(1, 2, 0), 6, 0.3, 0.002).withWires(WireFrame.ofLattice(wires));
        Problem problem = Scenes.problem(mast).withGround(Frames.SOIL);
        Dipole source = Dipole.electric(new Vector3(-300, 70, 20), new Vector3(0.3, 1, 0.8));
        List<Vector3> points = Frames.dome(300);
        Solution flat = Frames.solve(problem, source);
        Solution carried = Frames.solve(
                problem.withPropagation(new Propagation() {
                    @Override
                    public String description() {
                        return "flat earth of a host";
                    }

                    @Override
                    public Leg leg(LegRequest request, Runnable poll) {
                        return Propagation.flat().leg(request, poll);
                    }
                }),
                source);
        Scenes.assertAlike(Scenes.scattered(flat, points), Scenes.scattered(carried, points), 2e-3);
        Scenes.assertAlike(Frames.magnetic(flat, points), Frames.magnetic(carried, points), 2e-3);

        IncidentField incident = IncidentField.of(problem, source, Scenes.ANY);
        double[] heights = IntStream.range(0, 19).mapToDouble(i -> 0.1 * i).toArray();
        List<ComplexVector3> column = Arrays.stream(heights)
                .mapToObj(z -> incident.wavesAt(new Vector3(1, 2, z)).stream()
                        .map(Wave::electric)
                        .reduce(ComplexVector3::plus)
                        .orElseThrow())
                .toList();
        SampledField sampled =
                SampledField.fromSource(source.position(), Scenes.FREQUENCY).withColumn(1, 2, heights, column);
        Scenes.assertAlike(
                Scenes.scattered(flat, points), Scenes.scattered(Frames.solve(problem, sampled), points), 0.02);
    }

    @Test
    void theFieldAlongAWireVanishesOnIt() {
        Solution solution = Frames.solve(
                Frames.problem(List.of(Frames.wire(0.001, 0, 0, 0, 0, 0, 1.3))).withTolerance(1e-5), WAVE);
        Fields total = solution.fields(
                Points.of(new Vector3(0.001, 0, 0.6), new Vector3(0.0005, 0, 0.6), new Vector3(0.02, 0, 0.6)),
                FieldQuery.TOTAL);
        assertEquals(0, total.electric(0).z().abs(), 0.03);
        assertTrue(total.isFlagged(0, Codes.NEAR_SURFACE));
        assertTrue(total.isFlagged(1, Codes.INSIDE_BODY));
        assertFalse(total.hasValue(1));
        assertFalse(total.isFlagged(2, Codes.NEAR_SURFACE));
    }

    /** The series for an endless cylinder is in the model uniform, which shares no code with the members. */
    @ParameterizedTest
    @ValueSource(doubles = {0.06, 0.4, 3})
    void aThickMemberScattersAsItsCylinder(double radius) {
        Problem member = Frames.problem(List.of(Frames.wire(radius, 0, 0, -10, 0, 0, 10)));
        Solution solution = Frames.solve(member, WAVE);
        Solution cylinder = Scenes.solve("uniform", Scenes.problem(Scenes.tube("T", 0, 0, radius)), WAVE);
        List<Vector3> cone = IntStream.range(0, 40)
                .mapToObj(i -> Scenes.direction(0.4 + 0.157 * i, -0.3 + 0.01 * (i % 3)))
                .toList();
        assertEquals(
                List.of(Codes.MEMBERS_ALONE),
                Scenes.codes(solution.diagnostics().warnings()));
        Scenes.assertAlike(Frames.far(cylinder, cone), Frames.far(solution, cone), 2e-3);
        List<Vector3> near =
                cone.stream().map(way -> way.times(30 + 2000 * radius * radius)).toList();
        Scenes.assertAlike(Scenes.scattered(cylinder, near), Scenes.scattered(solution, near), 0.03);
    }
}
