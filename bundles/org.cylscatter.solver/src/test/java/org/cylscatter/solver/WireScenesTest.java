package org.cylscatter.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Dipole;
import org.cylscatter.api.Echo;
import org.cylscatter.api.Execution;
import org.cylscatter.api.FieldQuery;
import org.cylscatter.api.Fields;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Ground;
import org.cylscatter.api.Makeup;
import org.cylscatter.api.Material;
import org.cylscatter.api.PlaneWave;
import org.cylscatter.api.Points;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.PreparedScene;
import org.cylscatter.api.Problem;
import org.cylscatter.api.RadiusProfile;
import org.cylscatter.api.ScattererModels;
import org.cylscatter.api.Solution;
import org.cylscatter.api.Vector3;
import org.cylscatter.api.Wire;
import org.cylscatter.api.WireFrame;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How wires are joined, refused and doubted, and how they stand among other structures. */
class WireScenesTest {
    private static final PlaneWave WAVE = Scenes.mixed(Scenes.direction(0.4, -0.3));
    private static final double THIN = 0.002;
    private static final List<Vector3> HORIZON = IntStream.range(0, 180)
            .mapToObj(i -> Scenes.direction(Math.PI * i / 90, 0))
            .toList();
    private static final Wire POLE = Frames.wire(THIN, 0, 0, 0, 0, 0, 1);

    private static void assertActsAs(List<Wire> clean, List<Wire> given, String... codes) {
        Scenes.assertAlike(Frames.field(Frames.problem(clean), WAVE), Frames.field(Frames.problem(given), WAVE), 1e-3);
        assertEquals(List.of(codes), Frames.warnings(Frames.problem(given), WAVE));
    }

    @Test
    void wiresAreJoinedWhereverTheyTouch() {
        Wire low = Frames.wire(THIN, 0, 0, 0, 0, 0, 0.4);
        Wire high = Frames.wire(THIN, 0, 0, 1, 0, 0, 0.4);
        Wire arm = Frames.wire(THIN / 2, 0, 0, 0.4, 0.5, 0, 0.4);
        Wire back = Frames.wire(THIN / 2, 0, 0, 0.4, -0.3, 0, 0.4);
        assertActsAs(List.of(low, high, arm), List.of(POLE, arm));
        assertActsAs(List.of(low, high, arm), List.of(POLE, Frames.wire(THIN / 2, THIN, 0, 0.4, 0.5, 0, 0.4)));
        assertActsAs(
                List.of(low, high, arm, back),
                List.of(POLE, Frames.wire(THIN / 2, -0.3, 0, 0.4, 0.5, 0, 0.4)),
                Codes.WIRES_JOINED);
        assertActsAs(List.of(POLE), List.of(Frames.wire(THIN / 2, 0, 0, 1, 0, 0, 0), POLE), Codes.WIRES_JOINED);
        assertActsAs(List.of(low, high), List.of(POLE, low), Codes.WIRES_JOINED);
        List<Wire> clear = List.of(POLE, Frames.wire(THIN / 2, -0.3, 0.01, 0.4, 0.5, 0.01, 0.4));
        assertEquals(List.of(), Frames.warnings(Frames.problem(clear), WAVE));
        assertTrue(Scenes.error(
                        Frames.field(Frames.problem(List.of(low, high, arm, back)), WAVE),
                        Frames.field(Frames.problem(clear), WAVE))
                > 0.1);
    }

    @Test
    void whatLiesUnderTheGroundIsLeftOut() {
        Problem cut = Frames.problem(
                        List.of(Frames.wire(THIN, 0, 0, -0.5, 0, 0, 1), Frames.wire(THIN, 0, 0, -0.2, 1, 0, -0.2)))
                .withGround(Ground.PERFECT_CONDUCTOR);
        Scenes.assertAlike(
                Frames.field(Frames.problem(List.of(POLE)).withGround(Ground.PERFECT_CONDUCTOR), WAVE),
                Frames.field(cut, WAVE),
                1e-4);
        assertEquals(List.of(Codes.CUT_BY_GROUND), Frames.warnings(cut, WAVE));
        Solution buried = Frames.solve(cut.withGround(Frames.SOIL.atLevel(2)), WAVE);
        assertEquals(0, Frames.far(buried, List.of(Vector3.UP)).get(0).norm());
    }

    @Test
    void whatCannotBeSolvedIsRefusedOrNamed() {
        Cylinder mast = Frames.lattice("M", Vector3.ZERO, 4, 0.3, THIN);
        assertEquals(List.of(Codes.UNSUPPORTED), refusal(Scenes.problem(mast.withAxis(new Vector3(1, 0, 9)))));
        assertEquals(List.of(Codes.UNSUPPORTED), refusal(Scenes.problem(mast.withMakeup(Makeup.solid(Material.WOOD)))));
        assertEquals(List.of(Codes.OVERLAP), refusal(Scenes.problem(mast, Scenes.tube("T", 0.2, 0, 0.1))));
        assertEquals(List.of(Codes.UNSUPPORTED), refusal(Scenes.problem(mast).withFrequency(100)));
        assertEquals(List.of(Codes.TOO_LARGE), refusal(Frames.problem(List.of(Frames.wire(0.1, 0, 0, 0, 0, 0, 0.4)))));
        assertEquals(
                List.of(Codes.THICK_WIRES),
                Frames.warnings(Frames.problem(List.of(Frames.wire(0.03, 0, 0, 0, 0, 0, 1))), WAVE));
        assertEquals(
                List.of(Codes.THICK_WIRES),
                Frames.warnings(Frames.problem(List.of(Frames.wire(0.01, 0, 0, 0, 0, 0, 0.03))), WAVE));
        assertEquals(
                List.of(Codes.ROUGH_ILLUMINATION),
                Frames.warnings(Frames.problem(List.of(POLE)), Dipole.horizontalLoop(new Vector3(0.1, 0, 0.5))));
        assertEquals(
                List.of(Codes.WIRES_TOO_CLOSE),
                Scenes.codes(prepare(Scenes.problem(
                                mast,
                                Cylinder.ofWires("W", List.of(Frames.wire(THIN, 0.3 / Math.sqrt(3), 0, 0.5, 2, 0, 0)))))
                        .warnings()));
    }

    private static PreparedScene prepare(Problem problem) {
        return ScattererModels.named("sliced").prepare(problem);
    }

    private static List<String> refusal(Problem problem) {
        return Scenes.refusal(() -> prepare(problem));
    }

    @Test
    void aMastTooLargeForWiresIsStillMoreThanItsLegs() {
        Problem tall = Scenes.problem(Frames.lattice("M", Vector3.ZERO, 400, 3, 0.02));
        assertEquals(List.of(Codes.MEMBERS_ALONE), Scenes.codes(prepare(tall).warnings()));
        Cylinder dense = Frames.lattice("M", Vector3.ZERO, 12, 0.3, 0.05);
        Problem problem = Scenes.problem(dense).withTolerance(0.05);
        assertTrue(Frames.warnings(problem, WAVE).contains(Codes.LATTICE_AS_TUBE));
        assertEquals(Frames.field(problem.withCylinders(List.of(dense.asMetal())), WAVE), Frames.field(problem, WAVE));
    }

    @Test
    void membersAloneKeepTheLevelOfWiresWithinWhatTheWarningSays() {

        for (Polarization each : Polarization.values()) {
            // The two radii lie either side of the limit of thin wires.
            double[] power = DoubleStream.of(0.0477, 0.0478)
                    .mapToObj(radius -> Scenes.problem(Frames.lattice("M", Vector3.ZERO, 4, 2, radius))
                            .withTolerance(0.01))
                    .map(problem ->
                            Frames.far(Frames.solve(problem, PlaneWave.of(Scenes.direction(0.4, 0), each)), HORIZON))
                    .mapToDouble(far ->
                            far.stream().mapToDouble(f -> f.norm() * f.norm()).sum())
                    .toArray();
            assertEquals(0.5, 10 * Math.log10(power[1] / power[0]), 3.5);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 10, 200})
    void theEstimateOfTheCouplingHoldsAgainstTwoMastsSolvedAsOne(double distance) {
        Vector3 offset = new Vector3(distance, 0, 0);
        List<Wire> both = new ArrayList<>(Frames.mast(8, 0.3, 0.005));
        Frames.mast(8, 0.3, 0.005).forEach(wire -> both.add(wire.movedBy(offset)));
        Problem apart = Scenes.problem(
                Frames.lattice("A", Vector3.ZERO, 8, 0.3, 0.005), Frames.lattice("B", offset, 8, 0.3, 0.005));
        PlaneWave wave = PlaneWave.of(offset, Polarization.V);

        Solution alone = Frames.solve(apart, wave);
        double error =
                Scenes.error(Frames.far(Frames.solve(Frames.problem(both), wave), HORIZON), Frames.far(alone, HORIZON));
        List<Finding> warnings = alone.diagnostics().warnings();
        assertEquals(error > 0.05, !warnings.isEmpty(), error + " " + warnings);
        if (!warnings.isEmpty()) {
            assertEquals(0.75, error / share(warnings.get(0)), 0.3);
        }
        assertEquals(List.of(), Frames.warnings(apart.withCoupling(false), wave));
    }

    @Test
    void theEstimateHoldsAgainstAMastAndAThinTowerSolvedAsOne() {
        List<Wire> both = new ArrayList<>(Frames.mast(8, 0.3, 0.005));
        both.add(Frames.wire(0.01, -2, 0, 0, -2, 0, 2.7));
        Problem apart = Scenes.problem(
                Frames.lattice("M", Vector3.ZERO, 8, 0.3, 0.005),
                Cylinder.upright("T", new Vector3(-2, 0, 0), RadiusProfile.straight(2.7, 0.01)));
        PlaneWave wave = PlaneWave.of(new Vector3(1, 0, 0), Polarization.V);
        Solution alone = Frames.solve(apart.withTolerance(0.01), wave);
        double error =
                Scenes.error(Frames.far(Frames.solve(Frames.problem(both), wave), HORIZON), Frames.far(alone, HORIZON));
        Finding warning = alone.diagnostics().warnings().stream()
                .filter(each -> each.code().equals(Codes.NO_COUPLING))
                .findFirst()
                .orElseThrow();
        assertEquals(Set.of("M", "T"), Set.copyOf(warning.subjects()));

        assertEquals(0.75, error / share(warning), 0.3);
    }

    private static double share(Finding warning) {
        return Double.parseDouble(warning.message().replaceAll(".* are (\\d+)%.*", "$1")) / 100;
    }

    @Test
    void aTowerAndAMastKeepTheirOwnFieldsAndWarnOfEachOther() {
        Cylinder tower = Cylinder.upright("T", new Vector3(-4, 0, 0), RadiusProfile.straight(3, 0.2));
        Cylinder mast = Frames.lattice("M", Vector3.ZERO, 8, 0.3, 0.005);
        Problem problem = Scenes.problem(mast, tower).withTolerance(0.02);
        PlaneWave wave = PlaneWave.of(new Vector3(1, 0, 0), Polarization.V);
        Solution solution = Frames.solve(problem, wave);
        Map<String, Fields> fields =
                solution.fieldsByStructure(Points.of(Frames.dome(6)), FieldQuery.SCATTERED, Scenes.ANY);
        for (Cylinder each : problem.cylinders()) {
            Scenes.assertAlike(
                    Frames.field(problem.withCylinders(List.of(each)), wave),
                    Scenes.electric(fields.get(each.id())),
                    1e-9);
        }
        Finding coupling = solution.diagnostics().warnings().get(0);
        assertEquals(Codes.NO_COUPLING, coupling.code());
        assertEquals(Set.of("M", "T"), Set.copyOf(coupling.subjects()));
        assertEquals(
                List.of("M", "T"),
                solution.echoes(new Vector3(0, 90, 1), Scenes.ANY).stream()
                        .map(Echo::structure)
                        .toList());
    }

    @Test
    void likeMastsShareOneFactorisationWhoseNumbersDoNotDependOnTheThreads() {
        Cylinder mast = Frames.lattice("A", new Vector3(0, 0, 0.1), 16, 0.31, THIN);
        Problem problem =
                Scenes.problem(mast, mast.withId("B").withStructure("B").withFoot(new Vector3(500, 3, 0.1)));
        List<Double> ended = new ArrayList<>();
        Execution watched = Scenes.ANY.withParallelism(1).withProgress((stage, done) -> {
            if (stage.equals("Solving the wires") && done == 1) {
                ended.add(done);
            }
        });
        assertThrows(
                CancellationException.class, () -> prepare(problem).solve(WAVE, watched.withCancellation(() -> true)));
        Solution single = prepare(problem).solve(WAVE, watched);
        prepare(problem.withCylinders(List.of(mast))).solve(WAVE, watched);
        assertEquals(1, ended.size());
        // The same wires as another kind of frame are factorised anew.
        WireFrame other = WireFrame.of(mast.wires().orElseThrow().wires());
        Solution shared = prepare(problem.withCylinders(problem.cylinders().stream()
                        .map(each -> each.withWires(other))
                        .toList()))
                .solve(WAVE, Scenes.ANY.withParallelism(3));
        assertEquals(Scenes.scattered(single, Frames.dome(9)), Scenes.scattered(shared, Frames.dome(9)));
    }
}
