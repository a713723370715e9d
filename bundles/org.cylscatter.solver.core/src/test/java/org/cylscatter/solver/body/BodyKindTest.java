package org.cylscatter.solver.body;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Bodies are of one kind if they differ in their place and their names alone. */
class BodyKindTest {
    private static final Segment LOWER = new Segment(0, 30, 5, 4, 0);
    private static final Segment UPPER = new Segment(30, 70, 4, 3, 0);

    private static BodyKind kind(Segment... segments) {
        return BodyKind.of(new Body("A", 0, 0, List.of(segments)));
    }

    @Test
    void placeAndNamesPlayNoPart() {
        double foot = 100.0 / 3;
        List<Segment> raised =
                List.of(new Segment(foot, foot + 30, 5, 4, 7), new Segment(foot + 30, foot + 70, 4, 3, 8));
        assertEquals(kind(LOWER, UPPER), BodyKind.of(new Body("B", 900, -40, raised)));
    }

    @Test
    void everyOtherDifferenceCounts() {
        for (Segment upper : List.of(
                UPPER.reshaped(30.001, 70, 4, 3),
                UPPER.reshaped(30, 70.001, 4, 3),
                UPPER.reshaped(30, 70, 4.001, 3),
                UPPER.reshaped(30, 70, 4, 3.001))) {
            assertNotEquals(kind(LOWER, UPPER), kind(LOWER, upper));
        }
        assertNotEquals(kind(LOWER), kind(LOWER.reshaped(0, 60, 5, 4)));
    }

    @Test
    void aBodyHasNoPropertyThatItsKindWouldMiss() {
        assertEquals(
                Set.of("id", "x", "y", "segments", "maxRadius", "bottom", "top"),
                Arrays.stream(Body.class.getDeclaredFields())
                        .filter(field -> !Modifier.isStatic(field.getModifiers()))
                        .map(Field::getName)
                        .collect(Collectors.toSet()),
                "Put the new property on Segment, where it joins BodyKind.");
    }

    @Test
    void onlySegmentsThatMeetAndDifferInShapeAloneMayBeJoined() {
        assertTrue(UPPER.continues(LOWER));
        assertFalse(UPPER.between(31, 70).continues(LOWER));
        assertFalse(UPPER.withStructure(1).continues(LOWER));
    }
}
