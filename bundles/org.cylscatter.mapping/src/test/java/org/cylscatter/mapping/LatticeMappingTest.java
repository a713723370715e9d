package org.cylscatter.mapping;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cylscatter.api.Caveats;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.RadiusProfile;
import org.cylscatter.api.Vector3;
import org.cylscatter.api.Wire;
import org.cylscatter.scene.model.Bracing;
import org.cylscatter.scene.model.Guy;
import org.cylscatter.scene.model.LatticeMast;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.SceneFactory;
import org.cylscatter.scene.model.Structure;
import org.junit.jupiter.api.Test;

class LatticeMappingTest {
    private static final SceneFactory MAKE = SceneFactory.eINSTANCE;

    private final Scene scene = MAKE.createScene();

    private LatticeMast mast(double height, int legs, double width) {
        LatticeMast mast = place(MAKE.createLatticeMast());
        mast.setHeight(height);
        mast.setLegCount(legs);
        mast.setLegRadius(0.01);
        mast.setWidth(width);
        return mast;
    }

    private <T extends Structure> T place(T structure) {
        int number = scene.getStructures().size() + 1;
        structure.setId("S" + number);
        structure.setX(1000.1 * number);
        structure.setY(20);
        structure.setZ(5.0 * number);
        scene.getStructures().add(structure);
        return structure;
    }

    private MappedScene map() {
        return SceneMapping.onClassPath().map(scene);
    }

    private List<Wire> wires(int index) {
        return map().cylinders().get(index).wires().orElseThrow().wires();
    }

    private static void guy(LatticeMast mast, double height, double anchor) {
        Guy guy = MAKE.createGuy();
        guy.setHeight(height);
        guy.setAnchorDistance(anchor);
        guy.setRadius(0.003);
        mast.getGuys().add(guy);
    }

    /** Both ends to the micrometre, in either order, and the radius. */
    private static Set<Object> key(Vector3 from, Vector3 to, double radius) {
        return Set.of(rounded(from), rounded(to), radius);
    }

    private static List<Long> rounded(Vector3 point) {
        return List.of(Math.round(1e6 * point.x()), Math.round(1e6 * point.y()), Math.round(1e6 * point.z()));
    }

    private static Set<Set<Object>> keys(List<Wire> wires) {
        return wires.stream()
                .map(wire -> key(wire.from(), wire.to(), wire.radius()))
                .collect(Collectors.toSet());
    }

    @Test
    void aZigzagMastHasItsLegsAndOneDiagonalInEachBayOfEachFace() {
        LatticeMast mast = mast(40, 3, 1);
        mast.setBracing(Bracing.ZIGZAG);
        mast.setBayHeight(1);
        mast.setDiagonalRadius(0.01);
        mast.setRungRadius(0);
        mast.setGuyLevels(0);
        double[][] corners = {{0, 0.57735}, {0.5, -0.288675}, {-0.5, -0.288675}};
        BiFunction<Integer, Integer, Vector3> at = (leg, z) -> new Vector3(corners[leg % 3][0], corners[leg % 3][1], z);
        Set<Set<Object>> expected = new HashSet<>();
        for (int leg = 0; leg < 3; leg++) {
            for (int z = 0; z < 40; z += 2) {
                expected.add(key(at.apply(leg, z), at.apply(leg, z + 1), 0.01));
                expected.add(key(at.apply(leg, z + 1), at.apply(leg, z + 2), 0.01));
                expected.add(key(at.apply(leg, z), at.apply(leg + 1, z + 1), 0.01));
                expected.add(key(at.apply(leg + 1, z + 1), at.apply(leg, z + 2), 0.01));
            }
        }
        assertEquals(240, wires(0).size());
        assertEquals(expected, keys(wires(0)));
        assertEquals(List.of(), map().warnings());
        assertFalse(map().cylinders().get(0).caveats().isAssumed(Caveats.Assumption.BRACING));
    }

    @Test
    void aTaperedTowerIsOneTubeRoundLeaningLegsAndCrossedDiagonals() {
        LatticeMast mast = mast(12, 4, 6);
        mast.setTopWidth(2);
        mast.setBearingDeg(45);
        mast.setBayHeight(12);
        assertEquals(1, map().cylinders().size());
        Cylinder tube = map().cylinders().get(0);
        assertEquals(RadiusProfile.tapered(12, 3, 1), tube.profile());
        assertEquals(new Vector3(1000.1, 20, 5), tube.foot());
        assertTrue(tube.wires().orElseThrow().isLattice());
        assertEquals(4 * (1 + 4 + 1), wires(0).size());
        assertTrue(keys(wires(0))
                .containsAll(List.of(
                        key(new Vector3(3, 3, 0), new Vector3(1, 1, 12), 0.01),
                        key(new Vector3(3, 3, 0), new Vector3(1.5, 0, 9), 0.005),
                        key(new Vector3(1.5, 0, 9), new Vector3(1, -1, 12), 0.005),
                        key(new Vector3(1, 1, 12), new Vector3(1, -1, 12), 0.005))));
        assertTrue(tube.caveats().isAssumed(Caveats.Assumption.BRACING));
        assertEquals(Optional.empty(), tube.caveats().lattice());
        assertEquals(
                List.of("assumed-values"),
                map().warnings().stream().map(Finding::code).toList());
    }

    @Test
    void aGuySplitsALegUnlessAJointIsNear() {
        LatticeMast mast = mast(40, 4, Math.sqrt(2));
        mast.setBayHeight(2);
        guy(mast, 21, 15);
        guy(mast, 38.1, 30);
        assertTrue(keys(wires(0))
                .containsAll(List.of(
                        key(new Vector3(15, 0, 0), new Vector3(1, 0, 21), 0.003),
                        key(new Vector3(1, 0, 20), new Vector3(1, 0, 21), 0.01),
                        key(new Vector3(1, 0, 21), new Vector3(1, 0, 22), 0.01),
                        key(new Vector3(0, -30, 0), new Vector3(0, -1, 38), 0.003))));
    }

    @Test
    void everyMemberOfARandomMastEndsOnAnotherOrOnTheGround() {
        Random random = new Random(16);
        for (int i = 0; i < 40; i++) {
            scene.getStructures().clear();
            LatticeMast mast =
                    mast(5 + 150 * random.nextDouble(), 3 + random.nextInt(4), 0.4 + 8 * random.nextDouble());
            mast.setTopWidth(mast.getWidth() * (0.05 + 1.2 * random.nextDouble()));
            mast.setBearingDeg(360 * random.nextDouble());
            mast.setBracing(Bracing.get(i % 2));
            if (i % 3 == 0) {
                mast.setGuyLevels(random.nextInt(31));
            }
            List<Wire> wires = wires(0);
            assertEquals(wires.size(), keys(wires).size(), "mast " + i);
            Map<Vector3, Long> ends = wires.stream()
                    .flatMap(wire -> Stream.of(wire.from(), wire.to()))
                    .collect(Collectors.groupingBy(end -> end, Collectors.counting()));
            assertTrue(
                    ends.entrySet().stream().allMatch(end -> end.getKey().z() == 0 || end.getValue() >= 3),
                    "mast " + i);
            assertEquals(
                    mast.getHeight(),
                    ends.keySet().stream().mapToDouble(Vector3::z).max().orElseThrow());
        }
    }

    @Test
    void likeStructuresHaveEqualFramesWhereverTheyStand() {
        mast(80, 3, 0.6);
        mast(80, 3, 0.6);
        for (int i = 0; i < 2; i++) {
            org.cylscatter.scene.model.Wire wire = MAKE.createWire();
            wire.eClass().getEAttributes().forEach(value -> wire.eSet(value, 0.1));
            wire.setX2(2.1);
            wire.setZ2(7.0);
            place(MAKE.createWireStructure()).getWires().add(wire);
        }
        List<Cylinder> all = map().cylinders();
        assertEquals(all.get(0).wires(), all.get(1).wires());
        assertEquals(all.get(2).wires(), all.get(3).wires());
        assertFalse(all.get(3).wires().orElseThrow().isLattice());
        assertEquals(
                Set.of(key(new Vector3(4000.5, 20.1, 20.1), new Vector3(4002.5, 20.1, 27), 0.1)),
                keys(List.of(wires(3).get(0).movedBy(all.get(3).foot()))));
    }

    @Test
    void legsThatOverlapAreRefused() {
        mast(40, 3, 1).setLegRadius(25);
        assertEquals(
                Codes.OVERLAP,
                assertThrows(InvalidInputException.class, this::map)
                        .findings()
                        .get(0)
                        .code());
    }
}
