package org.cylscatter.mapping;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Makeup;
import org.cylscatter.api.Material;
import org.cylscatter.api.Vector3;
import org.cylscatter.api.Wire;
import org.cylscatter.scene.Lattice;
import org.cylscatter.scene.SceneValidator;
import org.cylscatter.scene.StructureSummary;
import org.cylscatter.scene.Wires;
import org.cylscatter.scene.model.Bracing;
import org.cylscatter.scene.model.Scene;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rules for makeups, bracing, guys and wires, on a host's class that has a text and a list of parts. */
class HostBuildTest {
    private static final EcoreFactory MAKE = EcoreFactory.eINSTANCE;
    private static final String MAST = "kind = mast;height = 20;base_radius = 1;";
    private static final String LATTICE = "kind = lattice;height = 40;width = 1;leg_count = 3;leg_radius = 2 cm;";

    private final EClass type = MAKE.createEClass();
    private final EObject host;

    HostBuildTest() {
        EClass part = MAKE.createEClass();
        part.setName("Part");
        type.setName("Thing");
        MAKE.createEPackage().getEClassifiers().addAll(List.of(type, part));
        EAttribute size = add(part, "size", EcorePackage.Literals.EDOUBLE, MAKE.createEAttribute());
        EAttribute stuff = add(type, "stuff", EcorePackage.Literals.ESTRING, MAKE.createEAttribute());
        add(type, "zero", EcorePackage.Literals.EDOUBLE, MAKE.createEAttribute());
        add(type, "none", part, MAKE.createEReference()).setUpperBound(-1);
        EReference parts = add(type, "parts", part, MAKE.createEReference());
        parts.setUpperBound(-1);
        host = EcoreUtil.create(type);
        host.eSet(stuff, "GLASS_FIBRE");
        EObject one = EcoreUtil.create(part);
        one.eSet(size, 30.0);
        host.eSet(parts, List.of(one));
    }

    private static <T extends EStructuralFeature> T add(EClass owner, String name, EClassifier of, T feature) {
        feature.setName(name);
        feature.setEType(of);
        owner.getEStructuralFeatures().add(feature);
        return feature;
    }

    private Scene scene(String rules) {
        String text = "format = 1;[Thing];x = 1;y = 2;" + rules;
        Scene scene = MappingRules.parse("rules", text.replace(';', '\n')).toScene(host);
        SceneValidator.requireValid(scene);
        return scene;
    }

    private StructureSummary summary(String rules) {
        return StructureSummary.of(scene(rules)).get(0);
    }

    @Test
    void aMaterialIsANameOrAFeature() {
        StructureSummary turbine = summary("kind = turbine;hub_height = 100;material = concrete;wall = 30 cm;"
                + "material_height = 60;blade_material = stuff;blade_wall = 2 cm;blade_core_radius = 4 mm");
        assertEquals(Optional.of(Makeup.solid(Material.CONCRETE).withWall(0.3)), turbine.makeup());
        assertEquals(OptionalDouble.of(60), turbine.makeupHeight());
        assertEquals(
                Optional.of(Makeup.solid(Material.GLASS_FIBRE).withWall(0.02).withCore(0.004)), turbine.bladeMakeup());
        assertEquals(
                Optional.of(Makeup.solid(Material.of(4, 0.5))),
                summary(MAST + "permittivity = 4;conductivity = 0.5;wall = zero;core_radius = zero")
                        .makeup());
    }

    @Test
    void annotationsGiveThemToo() {
        Map.of("kind", "mast", "x", "0", "y", "0", "height", "9", "base_radius", "1", "material", "glass-fibre")
                .forEach((key, value) -> EcoreUtil.setAnnotation(type, MappingRules.ANNOTATION, key, value));
        assertEquals(
                Optional.of(Makeup.solid(Material.GLASS_FIBRE)),
                SceneMapping.onClassPath().map(host).cylinders().get(0).makeup());
    }

    @Test
    void aLatticeHasItsBracingAndGuys() {
        StructureSummary mast = summary(LATTICE + "bracing = crossed;bay_height = 2;diagonal_radius = 5 mm;"
                + "rung_radius = 0;guys = parts;guy_height = size;guy_anchor_distance = 25;guy_radius = 3 mm");
        Lattice lattice = mast.lattice().orElseThrow();
        assertEquals(
                List.of(Bracing.CROSSED, 2.0, 0.005, 0.0, List.of(new Lattice.GuyLevel(30, 25, 0.003))),
                List.of(
                        lattice.bracing(),
                        lattice.bayHeight(),
                        lattice.diagonalRadius(),
                        lattice.rungRadius(),
                        lattice.guys()));
        assertEquals(List.of(), mast.assumed());
        assertEquals(
                List.of(),
                summary(LATTICE + "guys = none;guy_height = size")
                        .lattice()
                        .orElseThrow()
                        .guys());
        assertEquals(
                4,
                summary(LATTICE + "guy_levels = 4")
                        .lattice()
                        .orElseThrow()
                        .guys()
                        .size());
    }

    @Test
    void wiresComeFromAList() {
        Scene scene = scene("kind = wires;wires = parts;wire_x1 = 1;wire_y1 = 2;wire_z1 = 3;wire_x2 = 4;wire_y2 = 5;"
                + "wire_z2 = size;wire_radius = 1 cm");
        assertEquals(
                List.of(new Wire(new Vector3(1, 2, 3), new Vector3(4, 5, 30), 0.01)),
                Wires.of(scene.getStructures().get(0)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                MAST
                        + "material = concret|line 8: 'concret' is no feature of Thing; name one, or write metal,"
                        + " concrete",
                MAST + "material = zero|'zero' holds no name",
                MAST + "material = wood;wall = 2|has a wall of 2.0 m",
                MAST + "blade_wall = 2 cm|blade_wall would be ignored",
                LATTICE + "material = wood|material would be ignored",
                LATTICE + "bracing = stuff|has the bracing 'glass-fibre'",
                LATTICE + "guy_levels = 1.5|whole number",
                LATTICE + "guy_height = 3|guy_height would be ignored",
                LATTICE + "guys = parts|needs a rule for guy_height",
                "kind = wires|has no wires"
            })
    void aMistakeIsNamed(String rules, String expected) {
        String message =
                assertThrows(InvalidInputException.class, () -> scene(rules)).getMessage();
        assertTrue(message.contains(expected), message);
    }
}
