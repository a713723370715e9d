package org.cylscatter.mapping;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Makeup;
import org.cylscatter.api.Material;
import org.cylscatter.api.RadiusProfile;
import org.cylscatter.api.Vector3;
import org.cylscatter.scene.model.BladeStation;
import org.cylscatter.scene.model.Blades;
import org.cylscatter.scene.model.Nacelle;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.SceneFactory;
import org.cylscatter.scene.model.Turbine;
import org.cylscatter.scene.model.TurbineType;
import org.junit.jupiter.api.Test;

class RotorMappingTest {
    private static final SceneFactory MAKE = SceneFactory.eINSTANCE;

    private final Scene scene = MAKE.createScene();
    private final TurbineType type = MAKE.createTurbineType();
    private final Turbine turbine = MAKE.createTurbine();

    RotorMappingTest() {
        type.setId("type");
        type.setHubHeight(100);
        type.setRotorDiameter(120);
        turbine.setId("T");
        turbine.setX(10);
        turbine.setY(20);
        turbine.setZ(5);
        turbine.setType(type);
        scene.getTurbineTypes().add(type);
        scene.getStructures().add(turbine);
    }

    private static void assertAt(double x, double y, double z, Vector3 actual) {
        assertEquals(0, actual.minus(new Vector3(x, y, z)).norm(), 1e-9, actual.toString());
    }

    private static Vector3 end(Cylinder cylinder) {
        return cylinder.foot().plus(cylinder.axis().times(cylinder.length()));
    }

    private static BladeStation station(double span, double chord) {
        BladeStation station = MAKE.createBladeStation();
        station.setSpan(span);
        station.setChord(chord);
        return station;
    }

    @Test
    void towersAloneAreTheDefault() {
        MappedScene mapped = SceneMapping.onClassPath().map(scene);
        assertEquals(1, mapped.cylinders().size());
        assertEquals(List.of(), mapped.rotors());
    }

    @Test
    void yawAndRotorAnglePlaceThePartsAndTheDefaultsAreNamed() {
        turbine.setYawDeg(90);
        turbine.setRotorAngleDeg(90);
        MappedScene mapped = SceneMapping.onClassPath().withRotors().map(scene);
        List<Cylinder> parts = mapped.cylinders();
        assertEquals(
                List.of("T", "T/nacelle", "T/blade1", "T/blade2", "T/blade3"),
                parts.stream().map(Cylinder::id).toList());
        assertAt(2.8, 20, 105, end(parts.get(1)));
        // Seen from the east, north is on the right.
        assertAt(14.8, 80, 105, end(parts.get(2)));
        assertAt(14.8, -10, 105 - 30 * Math.sqrt(3), end(parts.get(3)));
        Finding estimate = mapped.warnings().get(mapped.warnings().size() - 1);
        assertEquals(SceneMapping.ROTOR_ESTIMATE, estimate.code());
        assertTrue(estimate.message().endsWith("overhang, tilt, blades, nacelle."), estimate.message());
    }

    private static String estimate(MappedScene mapped) {
        return mapped.warnings().get(mapped.warnings().size() - 1).message();
    }

    @Test
    void bladesAreMetalUnlessAskedAndTheWarningNamesTheOption() {
        SceneMapping mapping = SceneMapping.onClassPath().withRotors();
        assertEquals(Optional.empty(), mapping.map(scene).cylinders().get(2).makeup());
        assertTrue(estimate(mapping.map(scene)).contains("--blades glass-fibre"));
        assertFalse(estimate(mapping.withBlades(BladeMaterial.METAL).map(scene)).contains("--blades"));

        MappedScene shells = mapping.withBlades(BladeMaterial.GLASS_FIBRE).map(scene);
        Optional<Makeup> shell =
                Optional.of(Makeup.solid(Material.GLASS_FIBRE).withWall(0.02).withCore(0.004));
        assertEquals(
                List.of(Optional.empty(), Optional.empty(), shell, shell, shell),
                shells.cylinders().stream().map(Cylinder::makeup).toList());
        assertTrue(estimate(shells).contains("blade wall, down conductor"), estimate(shells));
        List<Cylinder> towers = SceneMapping.onClassPath()
                .withBlades(BladeMaterial.GLASS_FIBRE)
                .map(scene)
                .cylinders();
        assertEquals(1, towers.size());
        assertEquals(
                shell,
                towers.get(0).caveats().rotor().orElseThrow().blades().get(1).makeup());
    }

    @Test
    void aShellHasTheScenesChordsAndATipThatHoldsItsWallAndCore() {
        type.setBlades(MAKE.createBlades());
        type.getBlades().setCount(3);
        type.getBlades().getStations().addAll(List.of(station(2, 3), station(12, 4), station(60, 0.001)));
        type.setBladeMakeup(MAKE.createMakeup());
        type.getBladeMakeup().setMaterial("glass-fibre");
        type.getBladeMakeup().setWall(0.04);
        type.getBladeMakeup().setCoreRadius(0.01);
        SceneMapping mapping = SceneMapping.onClassPath().withRotors();
        Cylinder blade = mapping.map(scene).cylinders().get(2);
        assertEquals(
                Optional.of(Makeup.solid(Material.GLASS_FIBRE).withWall(0.04).withCore(0.01)), blade.makeup());
        assertEquals(
                List.of(1.5, 2.0),
                List.of(blade.profile().radiusAt(0), blade.profile().radiusAt(10)));
        assertEquals(0.0525, blade.profile().radiusAt(58), 1e-12);
        assertTrue(estimate(mapping.map(scene)).contains("widened"));
        assertEquals(
                blade,
                mapping.withBlades(BladeMaterial.GLASS_FIBRE)
                        .map(scene)
                        .cylinders()
                        .get(2));
        assertEquals(
                Optional.empty(),
                mapping.withBlades(BladeMaterial.METAL)
                        .map(scene)
                        .cylinders()
                        .get(2)
                        .makeup());
    }

    @Test
    void tiltAndConeLeanTheLowerBladeAwayFromTheTower() {
        Nacelle nacelle = MAKE.createNacelle();
        nacelle.setLength(12);
        nacelle.setWidth(3);
        nacelle.setHeight(5);
        nacelle.setOverhang(6);
        nacelle.setTiltDeg(20);
        Blades blades = MAKE.createBlades();
        blades.setCount(2);
        blades.setConeDeg(10);
        blades.getStations().addAll(List.of(station(2, 4), station(60, 1)));
        type.setNacelle(nacelle);
        type.setBlades(blades);
        List<Cylinder> parts =
                SceneMapping.onClassPath().withRotors().map(scene).cylinders();
        assertEquals(RadiusProfile.straight(12, 2), parts.get(1).profile());
        assertEquals(RadiusProfile.tapered(58, 2, 0.5), parts.get(3).profile());
        assertAt(10, 26 + 30, 105 - 30 * Math.sqrt(3), end(parts.get(3)));
        assertFalse(parts.get(2).isCoupled());
    }
}
