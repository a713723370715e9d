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
import org.cylscatter.api.Finding;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.Ground;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Leg;
import org.cylscatter.api.LegRequest;
import org.cylscatter.api.Need;
import org.cylscatter.api.NeedCheck;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Propagation;
import org.cylscatter.api.RadiusProfile;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.api.ScattererModels;
import org.cylscatter.api.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every model answers for every need, and does as it says. It is here because these tests see all the models. */
class ModelNeedsTest {
    private static final Cylinder TUBE = Cylinder.upright("T", Vector3.ZERO, RadiusProfile.straight(0.5, 0.1));

    /**
     * @param problem one with a single need
     * @param takers the models that take it
     * @param refusers those that refuse it
     */
    private record Case(Problem problem, Set<String> takers, Set<String> refusers) {}

    private static final Map<Need, Case> CASES = Map.of(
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
