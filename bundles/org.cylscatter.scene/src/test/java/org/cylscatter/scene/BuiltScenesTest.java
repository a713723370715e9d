package org.cylscatter.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Makeup;
import org.cylscatter.api.Material;
import org.cylscatter.scene.model.Bracing;
import org.cylscatter.scene.model.LatticeMast;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.SceneFactory;
import org.cylscatter.scene.model.ScenePackage;
import org.cylscatter.scene.model.Status;
import org.cylscatter.scene.model.Structure;
import org.cylscatter.scene.model.Turbine;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Makeups, lattices and wires: their errors, their defaults and their format. */
class BuiltScenesTest {
    @TempDir
    Path folder;

    private List<Finding> errors(String old, String changed) throws IOException {
        String text = Files.readString(KeptScenesTest.BUILT);
        assertTrue(text.contains(old), old);
        Path file = Files.writeString(folder.resolve("bad.scene"), text.replace(old, changed));
        return assertThrows(InvalidInputException.class, () -> SceneFiles.load(file))
                .findings();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
                    "wood"|"steel"|unknown-material|13: Makeup of TubularMast 'M1' has the material 'steel'; use metal,
                    "wood"|"wood" wall="0.11"|wall-too-thick|wall of 0.11 m, and the body's least radius is 0.1 m
                    "wood"|"wood" wall="0.05" coreRadius="0.06"|core-outside|or 0.05 m inside the wall
                    "wood"|"wood" wall="-1" coreRadius="3"|invalid-value|has wall -1.0
                    "wood"|"Metal" permittivity="3"|invalid-value|metal is a perfect conductor
                    material="wood"|conductivity="3"|invalid-value|has conductivity 3.0 alone
                    coreRadius="1.9"|coreRadius="2"|core-outside|core of radius 2.0 m
                    permittivity="6.0"|permittivity="0.5"|invalid-value|from 1 to 10000
                    permittivity="6.0"|permittivity="six"|invalid-value|permittivity 'six'
                    wall="0.3"|wall="2.8"|wall-too-thick|6: towerMakeup of TurbineType 'hybrid' has a wall of 2.8
                    wall="0.03"|wall="30"|wall-too-thick|half the blade's largest chord is 2.1125 m
                    Height="80.0"|Height="139"|invalid-value|on a tower from 0.0 to 138.0 m
                    <towerMakeup material="concrete" wall="0.3"/>|<!---->|invalid-value|no <towerMakeup>
                    "crossed"|"k"|invalid-value|one of zigzag, crossed
                    bayHeight="1.5"|bayHeight="1500"|invalid-value|from 1 to 2000 bays
                    bayHeight="1.5"|bayHeight="1e-300"|invalid-value|from 1 to 2000 bays
                    rungRadius="0.008"|rungRadius="8"|invalid-value|fills an opening of 1.0 m
                    rungRadius="0.008"|rungRadius="-1"|invalid-value|or 0 for no rungs
                    rungRadius="0.008"|guyLevels="0"|invalid-value|guyLevels 0 and lists 2
                    guyLevels="0"|guyLevels="1000"|invalid-value|from 0 to 30
                    height="57.0"|height="61"|invalid-value|Guy 2 of LatticeMast 'L1' has height 61.0 on a mast of 60
                    height="57.0"|assumed="radius"|missing-value|has no height
                    Distance="40.0"|Distance="0.5"|invalid-value|put the anchors beyond them
                    "57.0" anchorDistance="40.0"|"30.1" anchorDistance="25"|invalid-value|lies on guy 1
                    radius="0.006"|radius="6"|invalid-value|as thick as the mast
                    x2="3.0" y2="4.0"|x2="-0.0" y2="0"|zero-length-wire|25: Wire 2 of WireStructure 'W1' starts and ends
                    x2="3.0" y2="4.0" z2="10.0"|x2="0" y2="0" z2="0"|invalid-value|the same ends as wire 1
                    x2="3.0"|x2="NaN"|invalid-value|x2 'NaN'
                    """)
    void aMistakeGetsOneNamedError(String old, String changed, String code, String expected) throws IOException {
        List<Finding> errors = errors(old, changed);
        assertEquals(List.of(code), errors.stream().map(Finding::code).toList(), errors.toString());
        assertTrue(errors.get(0).message().contains(expected), errors.get(0).message());
    }

    @Test
    void aFileOfFormat1CannotHoldThem() throws IOException {
        List<Finding> errors = errors("scene:2", "scene:1");
        assertEquals(6, errors.size());
        assertTrue(errors.stream().allMatch(error -> error.message().endsWith("to urn:cylscatter:scene:2.")));
    }

    @Test
    void eachOfThemAloneNeedsFormat2() {
        Scene all = SceneFiles.load(KeptScenesTest.BUILT);
        all.getStructures().forEach(structure -> Statuses.set(structure, Status.UNKNOWN));
        for (Structure structure : all.getStructures()) {
            Scene one = SceneFactory.eINSTANCE.createScene();
            if (structure instanceof Turbine turbine) {
                one.getTurbineTypes().add(EcoreUtil.copy(turbine.getType()));
            } else {
                one.getStructures().add(EcoreUtil.copy(structure));
            }
            assertEquals("urn:cylscatter:scene:2", SceneFormats.namespaceOf(one), structure.getId());
        }
    }

    @Test
    void theNumbersOfEarlierReleasesStay() {
        assertEquals(
                List.of(12, 13, 12),
                List.of(
                        ScenePackage.Literals.BARE_CYLINDER.getClassifierID(),
                        ScenePackage.Literals.STATUS.getClassifierID(),
                        ScenePackage.Literals.LATTICE_MAST__STATUS.getFeatureID()));
    }

    @Test
    void theSummariesSayHowEachIsBuilt() {
        List<StructureSummary> rows = StructureSummary.of(SceneFiles.load(KeptScenesTest.BUILT));
        assertEquals(
                Optional.of(Makeup.solid(Material.CONCRETE).withWall(0.3)),
                rows.get(0).makeup());
        assertEquals(
                Optional.of(Makeup.solid(Material.of(6, 0.01)).withCore(1.9)),
                rows.get(4).makeup());
        assertEquals(
                List.of("blade_wall"),
                rows.stream().flatMap(row -> row.assumed().stream()).toList());
        assertEquals(
                List.of(0, 0, 40 * 3 * 6 + 6, 240, 0, 2),
                rows.stream().map(StructureSummary::wireCount).toList());
        assertEquals(
                List.of(10.0, 5.01), List.of(rows.get(5).height(), rows.get(5).baseRadius()));
    }

    @Test
    void aSlenderMastIsGuyedAndATowerIsNot() {
        LatticeMast mast = SceneFactory.eINSTANCE.createLatticeMast();
        mast.setHeight(80);
        mast.setLegCount(6);
        mast.setLegRadius(0.03);
        mast.setWidth(1);
        Lattice slender = Lattice.of(mast);
        assertEquals(
                List.of(Bracing.ZIGZAG, 1.0, 0.015, 0.015),
                List.of(slender.bracing(), slender.bayHeight(), slender.diagonalRadius(), slender.rungRadius()));
        assertEquals(
                List.of(25.0, 51.0, 76.0),
                slender.guys().stream().map(Lattice.GuyLevel::height).toList());
        assertEquals(1 + 0.7 * 76, slender.guys().get(2).anchorDistance(), 1e-12);

        mast.setWidth(10);
        mast.setTopWidth(2);
        Lattice tower = Lattice.of(mast);
        assertEquals(Bracing.CROSSED, tower.bracing());
        assertEquals(List.of(), tower.guys());
        tower.wires().stream()
                .filter(wire -> wire.radius() == 0.03)
                .forEach(leg -> assertEquals(
                        1,
                        leg.length() / tower.widthAt((leg.from().z() + leg.to().z()) / 2),
                        0.02));
    }
}
