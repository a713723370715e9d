package org.cylscatter.fullwave;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.FieldQuery;
import org.cylscatter.api.Finding;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.Ground;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Leg;
import org.cylscatter.api.LegRequest;
import org.cylscatter.api.Makeup;
import org.cylscatter.api.Material;
import org.cylscatter.api.Need;
import org.cylscatter.api.NeedCheck;
import org.cylscatter.api.PlaneWave;
import org.cylscatter.api.Points;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.PreparedScene;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Propagation;
import org.cylscatter.api.RadiusProfile;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.api.ScattererModels;
import org.cylscatter.api.Solution;
import org.cylscatter.api.Vector3;
import org.cylscatter.api.Wire;
import org.cylscatter.api.WireFrame;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every model answers for every need, and does as it says. It is here because these tests see all the models. */
class ModelNeedsTest {
    private static final Cylinder TUBE = Cylinder.upright("T", Vector3.ZERO, RadiusProfile.straight(0.5, 0.1));

    /**
     * @param problem one with a single need
     * @param takers the models that take it
     * @param refusers those that refuse it
     */
    private record Case(Problem problem, Set<String> takers, Set<String> refusers) {}

    private static final List<Wire> WIRES = List.of(new Wire(Vector3.ZERO, new Vector3(0, 0, 0.5), 0.001));

    private static final Map<Need, Case> CASES = Map.of(
            Need.MATERIAL,
            new Case(
                    problem(TUBE.withMakeup(Makeup.solid(Material.WOOD))),
                    Set.of("sliced", "infinite"),
                    Set.of("uniform", "po", "fullwave")),
            Need.WIRES,
            new Case(
                    problem(Cylinder.ofWires("T", WIRES)),
                    Set.of("sliced"),
                    Set.of("uniform", "infinite", "po", "fullwave")),
            Need.LATTICE,
            new Case(
                    problem(TUBE.withWires(WireFrame.ofLattice(WIRES))),
                    Set.of("sliced", "po", "uniform", "infinite", "fullwave"),
                    Set.of()),
            Need.CONDUCTING_GROUND,
            new Case(
                    problem(TUBE).withGround(Ground.PERFECT_CONDUCTOR),
                    Set.of("sliced", "po", "fullwave"),
                    Set.of("uniform", "infinite")),
            Need.SOIL,
            new Case(
                    problem(TUBE).withGround(Ground.dielectric(15, 0.005)),
                    Set.of("sliced", "po"),
                    Set.of("uniform", "infinite", "fullwave")),
            Need.PROPAGATION,
            new Case(
                    problem(TUBE).withPropagation(new Propagation() {
                        @Override
                        public String description() {
                            return "free space of a host";
                        }

                        @Override
                        public Leg leg(LegRequest request, Runnable poll) {
                            return Leg.ofRays(request, z -> List.of(request.straightRay(z)));
                        }
                    }),
                    Set.of("sliced", "po"),
                    Set.of("uniform", "infinite", "fullwave")),
            Need.TAPER,
            new Case(
                    problem(TUBE.withProfile(RadiusProfile.tapered(0.5, 0.1, 0.08))),
                    Set.of("sliced", "po", "uniform", "infinite", "fullwave"),
                    Set.of()),
            Need.LONE_CYLINDER,
            new Case(
                    problem(TUBE.withAxis(new Vector3(1, 0, 1))),
                    Set.of("sliced", "po"),
                    Set.of("uniform", "infinite", "fullwave")));

    private static Problem problem(Cylinder... cylinders) {
        return Problem.of(List.of(cylinders), FreeSpace.LIGHT_SPEED);
    }

    @ParameterizedTest
    @EnumSource(Need.class)
    void eachModelTakesOrRefusesItAsItDeclares(Need need) throws NoSuchMethodException {
        Case example = CASES.get(need);
        assertNotNull(example, "Say in CASES which models take " + need + ", and which refuse it.");
        Problem problem = example.problem();
        assertEquals(Set.of(need), problem.needs());
        List<ScattererModel> models = ScattererModels.all();
        assertEquals(example.takers().size() + example.refusers().size(), models.size());
        for (ScattererModel model : models) {
            String name = model.name();
            assertEquals(
                    model.getClass(),
                    model.getClass().getMethod("supports", Need.class).getDeclaringClass());
            assertTrue((model.supports(need) ? example.takers() : example.refusers()).contains(name), name);
            if (model.supports(need)) {
                assertEquals(List.of("T"), model.prepare(problem).structures(), name);
            } else {
                InvalidInputException refusal = assertThrows(InvalidInputException.class, () -> model.prepare(problem));
                assertEquals(NeedCheck.refusals(model, problem), refusal.findings());
                assertTrue(
                        example.takers().stream()
                                .anyMatch(taker -> refusal.getMessage().contains("'" + taker + "'")),
                        refusal.getMessage());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"po", "uniform", "infinite", "fullwave"})
    void aModelWithNoWiresSolvesALatticesTubeAndSaysSo(String name) {
        ScattererModel model = ScattererModels.named(name);
        PlaneWave wave = PlaneWave.of(new Vector3(1, 0, 0), Polarization.H);
        Points point = Points.of(new Vector3(-9, 2, 0.2));
        Problem problem = problem(TUBE.withWires(WireFrame.ofLattice(WIRES))).withTolerance(0.05);
        PreparedScene scene = model.prepare(problem);
        Solution solution = scene.solve(wave);
        Solution tube = model.prepare(problem.withCylinders(List.of(TUBE))).solve(wave);
        assertEquals(problem, scene.problem());
        assertEquals(
                tube.fields(point, FieldQuery.SCATTERED).electric(0),
                solution.fields(point, FieldQuery.SCATTERED).electric(0));
        assertEquals(Codes.LATTICE_AS_TUBE, scene.warnings().get(0).code());
        assertEquals(scene.warnings().get(0), solution.diagnostics().warnings().get(0));
    }

    @Test
    void aRefusalComesTogetherWithTheOtherErrors() {
        Problem problem = problem(TUBE, TUBE.withId("U")).withGround(Ground.dielectric(15, 0.005));
        for (String name : List.of("uniform", "infinite", "fullwave")) {
            InvalidInputException refusal = assertThrows(InvalidInputException.class, () -> ScattererModels.named(name)
                    .prepare(problem));
            assertEquals(
                    List.of(Codes.UNSUPPORTED, Codes.OVERLAP),
                    refusal.findings().stream().map(Finding::code).toList());
        }
    }
}
