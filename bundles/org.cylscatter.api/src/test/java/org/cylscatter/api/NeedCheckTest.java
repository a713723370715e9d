package org.cylscatter.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** What problems need, and how a model that lacks it is refused. */
class NeedCheckTest {
    private static final Cylinder TUBE = Cylinder.upright("T", Vector3.ZERO, RadiusProfile.straight(10, 1));
    private static final Cylinder BLADE =
            TUBE.withId("B").withStructure("turbine").withAxis(new Vector3(1, 0, 1));
    private static final Ground SOIL = Ground.dielectric(15, 0.005);

    /** A model as release 1.0 let a host write it. */
    private static class OldModel implements ScattererModel {
        private final String name;

        OldModel(String name) {
            this.name = name;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public String description() {
            return "A host's model.";
        }

        @Override
        public PreparedScene prepare(Problem problem, Execution execution) {
            throw new AssertionError("The check must not prepare anything.");
        }
    }

    private static ScattererModel model(String name, Need... supported) {
        return new OldModel(name) {
            @Override
            public boolean supports(Need need) {
                return List.of(supported).contains(need);
            }
        };
    }

    private static Problem problem(Cylinder... cylinders) {
        return Problem.of(List.of(cylinders), 1e8);
    }

    private static Set<String> fields(Class<?> type) {
        return Arrays.stream(type.getDeclaredFields())
                .filter(field -> !Modifier.isStatic(field.getModifiers()))
                .map(Field::getName)
                .collect(Collectors.toSet());
    }

    @Test
    void aProblemNeedsWhatItHoldsAndNoMore() {
        assertEquals(Set.of(), problem(TUBE).withGround(Ground.NONE).needs());
        assertEquals(
                Set.of(Need.CONDUCTING_GROUND),
                problem(TUBE).withGround(Ground.PERFECT_CONDUCTOR.atLevel(3)).needs());
        assertEquals(
                Set.of(Need.SOIL, Need.LONE_CYLINDER),
                problem(TUBE, BLADE).withGround(SOIL).needs());
        assertEquals(
                Set.of(Need.LONE_CYLINDER), problem(TUBE.withCoupling(false)).needs());
        RadiusProfile bulging = RadiusProfile.of(new double[] {0, 1, 2}, new double[] {1, 2, 1});
        assertEquals(Set.of(Need.TAPER), problem(TUBE.withProfile(bulging)).needs());
    }

    @Test
    void noPropertyIsAddedWithoutItsNeed() {
        String cure = "If the new field changes a result, give it a Need; a cylinder's also belongs in the solver's"
                + " Segment. Then list it here.";
        assertEquals(
                Set.of("cylinders", "frequency", "propagation", "ground", "tolerance", "coupled"),
                fields(Problem.class),
                cure);
        assertEquals(Set.of("kind", "permittivity", "conductivity", "level"), fields(Ground.class), cure);
        assertEquals(Set.of("positions", "radii"), fields(RadiusProfile.class), cure);
        assertEquals(
                Set.of("id", "structure", "foot", "axis", "profile", "coupled", "caveats", "makeup", "wires"),
                fields(Cylinder.class),
                cure);
    }

    @Test
    void aModelOfTheFirstReleaseIsOfferedWhatThatHadAndNothingLater() {
        assertEquals(
                List.of(Need.CONDUCTING_GROUND, Need.SOIL, Need.TAPER, Need.LONE_CYLINDER),
                Arrays.stream(Need.values())
                        .filter(new OldModel("old")::supports)
                        .toList());
    }

    @Test
    void eachNeedThatIsLackingIsRefusedByNameWithItsCure() {
        Problem problem = problem(TUBE, BLADE, BLADE.withId("C")).withGround(SOIL);
        List<Finding> expected = List.of(
                Finding.error(
                        Codes.UNSUPPORTED,
                        "The model 'mine' takes no soil or water; use a perfect conductor (pec),"
                                + " or the model 'sliced'."),
                Finding.error(
                                Codes.UNSUPPORTED,
                                "'B' is tilted or uncoupled, which the model 'mine' cannot take;"
                                        + " use the model 'sliced'.")
                        .about(List.of("turbine")));
        ScattererModel mine = model("mine", Need.CONDUCTING_GROUND);
        assertEquals(expected, NeedCheck.refusals(mine, problem));
        assertEquals(
                expected,
                assertThrows(InvalidInputException.class, () -> NeedCheck.require(mine, problem))
                        .findings());
        assertEquals(List.of(), NeedCheck.refusals(model("able", Need.SOIL, Need.LONE_CYLINDER), problem));
    }

    @Test
    void theCureNamesTheInstalledModelsThatTakeTheWholeProblem() {
        Problem problem = problem(BLADE).withGround(SOIL);
        ScattererModel mine = model("mine", Need.LONE_CYLINDER);
        ScattererModel half = model("half", Need.SOIL);
        List<ScattererModel> all = List.of(mine, half, model("b", Need.values()), model("a", Need.values()));
        assertEquals(
                "The model 'mine' takes no soil or water; use the model 'a' or 'b'.",
                assertThrows(InvalidInputException.class, () -> NeedCheck.require(mine, problem, all))
                        .getMessage());
        assertEquals(
                "The model 'mine' takes no soil or water; use a model that takes all of this problem, of which none is"
                        + " installed.",
                assertThrows(InvalidInputException.class, () -> NeedCheck.require(mine, problem, List.of(mine, half)))
                        .getMessage());
        NeedCheck.require(mine, problem.withGround(Ground.NONE), List.of());
    }
}
