package org.cylscatter.mapping;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cylscatter.api.Caveats;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Execution;
import org.cylscatter.api.FieldQuery;
import org.cylscatter.api.Fields;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Makeup;
import org.cylscatter.api.Material;
import org.cylscatter.api.Points;
import org.cylscatter.api.RadiusProfile;
import org.cylscatter.api.Solution;
import org.cylscatter.api.Vector3;
import org.cylscatter.scene.Towers;
import org.cylscatter.scene.model.BareCylinder;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.SceneFactory;
import org.cylscatter.scene.model.Structure;
import org.cylscatter.scene.model.TubularMast;
import org.cylscatter.scene.model.Turbine;
import org.cylscatter.scene.model.TurbineType;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;

class SceneMappingTest {
    private static final SceneFactory FACTORY = SceneFactory.eINSTANCE;

    private final SceneMapping mapping = SceneMapping.onClassPath();
    private final Scene scene = FACTORY.createScene();

    @Test
    void aTypeWithNoTowerGetsTheDefaultAndSaysSo() {
        TurbineType type = type();
        turbine("A", type, 0.1);
        turbine("B", type, 1234.567);
        MappedScene mapped = mapping.map(scene);
        for (Cylinder tower : mapped.cylinders()) {
            assertEquals(RadiusProfile.tapered(98, 2.7, 1.5), tower.profile());
        }
        assertEquals("assumed-values", mapped.warnings().get(0).code());
        assertEquals(List.of("A", "B"), mapped.warnings().get(0).subjects());
    }

    @Test
    void aTowerStandsOnTheExposedPartOfItsMonopile() {
        TurbineType type = type();
        type.getMonopile().addAll(List.of(Towers.station(-40, 6), Towers.station(-30, 5), Towers.station(10, 3)));
        type.getTower().addAll(List.of(Towers.station(10, 3), Towers.station(97, 2)));
        turbine("A", type, 2);
        MappedScene mapped = mapping.map(scene);
        assertEquals(
                List.of(
                        Cylinder.upright("A/monopile", new Vector3(10, 20, 2), RadiusProfile.tapered(10, 3.5, 3))
                                .withStructure("A"),
                        Cylinder.upright("A", new Vector3(10, 20, 12), RadiusProfile.tapered(87, 3, 2))),
                mapped.cylinders());
        assertEquals(List.of(), mapped.warnings());
    }

    @Test
    void aBuriedMonopileIsLeftOut() {
        TurbineType type = type();
        type.getMonopile().addAll(List.of(Towers.station(-30, 3), Towers.station(0, 3)));
        turbine("A", type, 0);
        assertEquals(
                List.of("A"),
                mapping.map(scene).cylinders().stream().map(Cylinder::id).toList());
    }

    @Test
    void mastsKeepTheirProfiles() {
        add("M", FACTORY.createTubularMast(), 0);
        ((TubularMast) scene.getStructures().get(0))
                .getStations()
                .addAll(List.of(
                        Towers.station(0, 2), Towers.station(20, 2), Towers.station(20, 1), Towers.station(50, 1)));
        BareCylinder bare = add("C", FACTORY.createBareCylinder(), 5);
        bare.setHeight(30);
        bare.setRadius(1.5);
        assertEquals(
                List.of(
                        RadiusProfile.of(new double[] {0, 20, 20, 50}, new double[] {2, 2, 1, 1}),
                        RadiusProfile.straight(30, 1.5)),
                mapping.map(scene).cylinders().stream().map(Cylinder::profile).toList());
    }

    @Test
    void aHybridTowerIsConcreteUnderMetal() {
        TurbineType type = type();
        type.getTower()
                .addAll(List.of(
                        Towers.station(0, 5), Towers.station(40, 3), Towers.station(40, 2), Towers.station(90, 1)));
        type.setTowerMakeup(FACTORY.createMakeup());
        type.getTowerMakeup().setMaterial("Concrete");
        type.getTowerMakeup().setWall(0.3);
        turbine("A", type, 2);
        Makeup concrete = Makeup.solid(Material.CONCRETE).withWall(0.3);
        assertEquals(
                List.of(Optional.of(concrete)),
                mapping.map(scene).cylinders().stream().map(Cylinder::makeup).toList());
        type.setTowerMakeupHeight(40);
        assertEquals(
                List.of(
                        Cylinder.upright("A/lower", new Vector3(10, 20, 2), RadiusProfile.tapered(40, 5, 3))
                                .withStructure("A")
                                .withMakeup(concrete),
                        Cylinder.upright("A", new Vector3(10, 20, 42), RadiusProfile.tapered(50, 2, 1))),
                mapping.map(scene).cylinders());
        type.setTowerMakeupHeight(20);
        assertEquals(
                List.of(
                        RadiusProfile.tapered(20, 5, 4),
                        RadiusProfile.of(new double[] {0, 20, 20, 70}, new double[] {4, 3, 2, 1})),
                mapping.map(scene).cylinders().stream().map(Cylinder::profile).toList());
        type.getTowerMakeup().setMaterial("metal");
        assertEquals(
                List.of(Optional.empty()),
                mapping.map(scene).cylinders().stream().map(Cylinder::makeup).toList());
    }

    @Test
    void aMakeupThatIsAssumedIsACaveat() {
        BareCylinder bare = add("C", FACTORY.createBareCylinder(), 5);
        bare.setHeight(30);
        bare.setRadius(1.5);
        bare.setMakeup(FACTORY.createMakeup());
        bare.getMakeup().setMaterial("wood");
        bare.getMakeup().setPermittivity(3);
        bare.getMakeup().getAssumed().add("material");
        Cylinder pole = mapping.map(scene).cylinders().get(0);
        assertEquals(Optional.of(Makeup.solid(Material.WOOD.withPermittivity(3))), pole.makeup());
        assertTrue(pole.caveats().isAssumed(Caveats.Assumption.MAKEUP));
    }

    @Test
    void fieldsComeBackByObjectEvenAfterAnEdit() {
        Turbine turbine = turbine("A", type(), 0);
        MappedScene mapped = mapping.map(scene);
        turbine.setId("renamed");
        Fields fields = fake(Fields.class, (proxy, method, args) -> null);
        assertSame(fields, byObject(mapped, Map.of("A", fields)).get(turbine));
        assertThrows(InvalidInputException.class, () -> byObject(mapped, Map.of("stranger", fields)));
    }

    @Test
    void refusesAnInvalidSceneAndOtherRoots() {
        add("C", FACTORY.createBareCylinder(), 0);
        assertEquals(
                2,
                assertThrows(InvalidInputException.class, () -> mapping.map(scene))
                        .findings()
                        .size());
        assertThrows(InvalidInputException.class, () -> mapping.map(FACTORY.createOrigin()));
    }

    private static Map<EObject, Fields> byObject(MappedScene mapped, Map<String, Fields> byStructure) {
        Solution solution = fake(Solution.class, (proxy, method, args) -> byStructure);
        return mapped.fieldsByObject(solution, Points.of(Vector3.UP), FieldQuery.SCATTERED, Execution.defaults());
    }

    private static <T> T fake(Class<T> type, InvocationHandler answer) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, answer));
    }

    private TurbineType type() {
        TurbineType type = FACTORY.createTurbineType();
        type.setId("type");
        type.setHubHeight(100);
        scene.getTurbineTypes().add(type);
        return type;
    }

    private Turbine turbine(String id, TurbineType type, double z) {
        Turbine turbine = add(id, FACTORY.createTurbine(), z);
        turbine.setType(type);
        return turbine;
    }

    private <T extends Structure> T add(String id, T structure, double z) {
        structure.setId(id);
        structure.setX(10);
        structure.setY(20);
        structure.setZ(z);
        scene.getStructures().add(structure);
        return structure;
    }
}
