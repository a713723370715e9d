package org.cylscatter.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** No field of a cylinder, present or future, is lost when one is made from another. */
class CylinderCopiesTest {
    private static final Cylinder PLAIN = Cylinder.upright("plain", Vector3.ZERO, RadiusProfile.straight(1, 1));

    /** No field of this has its default value. */
    private static final Cylinder RICH = Cylinder.upright("rich", new Vector3(1, 2, 3), RadiusProfile.tapered(9, 2, 1))
            .withStructure("turbine")
            .withAxis(new Vector3(0, 1, 1))
            .withCoupling(false)
            .withMakeup(Makeup.solid(Material.WOOD))
            .withWires(WireFrame.of(List.of(new Wire(Vector3.ZERO, Vector3.UP, 0.1))))
            .withCaveats(Caveats.NONE.withAssumed(Caveats.Assumption.RADIUS));

    private record Change(String field, Object value) {}

    private static final Map<String, Change> CHANGES = Map.of(
            "withId", new Change("id", "other"),
            "withStructure", new Change("structure", "other"),
            "withFoot", new Change("foot", Vector3.ZERO),
            "withAxis", new Change("axis", Vector3.UP),
            "withProfile", new Change("profile", PLAIN.profile()),
            "withCoupling", new Change("coupled", true),
            "withMakeup", new Change("makeup", Makeup.solid(Material.ICE)),
            "withWires", new Change("wires", WireFrame.of(List.of(new Wire(Vector3.ZERO, Vector3.UP, 0.2)))),
            "withCaveats", new Change("caveats", Caveats.NONE));

    private static List<Field> fields() {
        return Arrays.stream(Cylinder.class.getDeclaredFields())
                .filter(field -> !Modifier.isStatic(field.getModifiers()))
                .toList();
    }

    private static Set<String> differences(Cylinder a, Cylinder b) throws IllegalAccessException {
        Set<String> names = new HashSet<>();
        for (Field field : fields()) {
            field.setAccessible(true);
            if (!Objects.equals(field.get(a), field.get(b))) {
                names.add(field.getName());
            }
        }
        return names;
    }

    @Test
    void theSampleSetsEveryField() throws IllegalAccessException {
        Set<String> all = fields().stream().map(Field::getName).collect(Collectors.toSet());
        assertEquals(all, differences(PLAIN, RICH), "Give RICH a value for the new field.");
        assertEquals(
                all,
                CHANGES.values().stream().map(Change::field).collect(Collectors.toSet()),
                "Add the new field's method to CHANGES.");
    }

    @Test
    void eachWithMethodChangesItsOwnFieldAndCarriesAllOthers() throws ReflectiveOperationException {
        for (Method method : Cylinder.class.getMethods()) {
            if (method.getName().startsWith("with")) {
                Change change = Objects.requireNonNull(CHANGES.get(method.getName()), method.getName());
                Cylinder copy = (Cylinder) method.invoke(RICH, change.value());
                assertEquals(Set.of(change.field()), differences(RICH, copy), method.getName());
                if (!change.field().equals("caveats")) {
                    assertNotEquals(RICH, copy, "equals ignores " + change.field());
                }
            }
        }
    }

    @Test
    void bladesDifferFromTheirPatternInNameAndPlaceAlone() throws IllegalAccessException {
        Rotor rotor = Rotor.of(Vector3.ZERO, new Vector3(1, 0, 0), RICH, 3).withAngle(0.3);
        for (Cylinder blade : rotor.blades()) {
            assertEquals(Set.of("id", "foot", "axis"), differences(RICH, blade));
        }
    }
}
