package org.cylscatter.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.SceneFactory;
import org.cylscatter.scene.model.Turbine;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SceneFilesTest {
    static final Path FORMAT_1 = Path.of("src/test/resources/format-1.scene");

    @TempDir
    Path folder;

    @Test
    void aFileOfFormat1IsSavedAsItWas() throws IOException {
        Path copy = folder.resolve("copy.scene");
        SceneFiles.save(SceneFiles.load(FORMAT_1), copy);
        assertEquals(Files.readString(FORMAT_1), Files.readString(copy));
    }

    @Test
    void plainEmfReadsOurFilesAndWeReadItsOwn() throws IOException {
        Scene ours = SceneFiles.load(FORMAT_1);
        Resource resource =
                new XMIResourceImpl(URI.createFileURI(FORMAT_1.toAbsolutePath().toString()));
        resource.load(Map.of());
        assertTrue(EcoreUtil.equals(ours, resource.getContents().get(0)));

        Path saved = folder.resolve("emf.scene");
        resource.setURI(URI.createFileURI(saved.toString()));
        resource.save(Map.of());
        assertTrue(EcoreUtil.equals(ours, SceneFiles.load(saved)));
    }

    @Test
    void readsAFileThatAnEditorSavedAsUtf16() throws IOException {
        Path file = Files.writeString(folder.resolve("a.scene"), Files.readString(FORMAT_1), StandardCharsets.UTF_16);
        assertEquals("S\u00FCd & West", SceneFiles.load(file).getName());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "scene:1|scene:3|newer-format|line 2: the format urn:cylscatter:scene:3",
                "scene:1|other|malformed-file|line 2: the root",
                "</blades>|</blade>|malformed-file|line 13",
                "yawDeg|yaw|unknown-content|line 16: Turbine has no attribute 'yaw'",
                "<nacelle|<gondola|unknown-content|line 9: TurbineType has no element <gondola>",
                "<origin|<origin longitudeDeg='1' latitudeDeg='1'/><origin|unknown-content|second <origin>",
                "</blades>|12</blades>|unknown-content|the text '12'",
                "scene:BareCylinder|scene:Sphere|unknown-content|'scene:Sphere'",
                "xsi:type=\"scene:BareCylinder\"|``|unknown-content|no xsi:type",
                "radius=\"1.5\"|radius='1,5'|invalid-value|line 23: BareCylinder 'C1' has radius '1,5'",
                "radius=\"1.5\"|radius='NaN'|invalid-value|'NaN'",
                "radius=\"1.5\"|radius='0'|invalid-value|radius 0.0; it must be above zero",
                "x=\"600.0\"|``|missing-value|line 17: Turbine 'T2' has no x",
                "legCount=\"6\"|legCount='2'|invalid-value|from 3 to 12",
                "legCount=\"6\"|legCount='3.5'|invalid-value|a whole number",
                "latitudeDeg=\"55.0\"|latitudeDeg='95'|invalid-value|line 3",
                "type=\"plain\"|type='other.scene#plain'|unknown-type|'other.scene#plain'",
                "id=\"C1\"|id='M1'|duplicate-id|line 18)",
                "assumed=\"z\"|assumed='zz'|invalid-value|'zz'",
                "height=\"97.0\"|height='9'|invalid-value|line 8: Station 2 of the tower of TurbineType 'offshore'",
                "height=\"60.0\"|height='0'|invalid-value|give it a length",
                "<stations span=\"2.0\" chord=\"4.0\"/>|``|invalid-value|two or more",
                "<monopile height=\"10.0\"|<monopile height='9'|invalid-value|ends at 9.0 m"
            })
    void oneFaultGivesOneError(String good, String bad, String code, String part) throws IOException {
        List<Finding> errors = errors(Files.readString(FORMAT_1).replace(good, bad));
        assertEquals(List.of(code), errors.stream().map(Finding::code).toList());
        assertTrue(errors.get(0).message().contains(part), errors.get(0).message());
    }

    @Test
    void allFaultsComeAtOnce() throws IOException {
        String text = Files.readString(FORMAT_1)
                .replace("yawDeg", "yaw")
                .replace("600.0", "far")
                .replace("\"30.0\"", "\"-30\"");
        assertEquals(
                List.of(List.of(), List.of("T2"), List.of("C1")),
                errors(text).stream().map(Finding::subjects).toList());
    }

    @Test
    void resolvesNoEntity() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "elsewhere");
        String doctype = "?>\n<!DOCTYPE s [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>";
        String message = errors(
                        Files.readString(FORMAT_1).replace("?>", doctype).replace("</blades>", "&e;</blades>"))
                .toString();
        assertTrue(message.contains("DOCTYPE"), message);
        assertFalse(message.contains("elsewhere"), message);
    }

    @Test
    void warnsOfSizesThatNoTurbineHas() {
        Scene scene = SceneFiles.load(FORMAT_1);
        scene.getTurbineTypes().get(0).setHubHeight(60);
        List<String> codes =
                SceneValidator.requireValid(scene).stream().map(Finding::code).toList();
        assertEquals(List.of("implausible-size", "implausible-size", "assumed-values"), codes);
    }

    @Test
    void manyWarningsOfOneKindAreCounted() {
        Scene scene = SceneFiles.load(FORMAT_1);
        for (int i = 0; i < 12; i++) {
            var type = EcoreUtil.copy(scene.getTurbineTypes().get(0));
            type.setId("low" + i);
            type.setHubHeight(60);
            scene.getTurbineTypes().add(type);
        }
        List<String> messages = SceneValidator.requireValid(scene).stream()
                .filter(finding -> finding.code().equals("implausible-size"))
                .map(Finding::message)
                .toList();
        assertEquals(11, messages.size());
        assertEquals("14 more warnings of this kind are not shown.", messages.get(10));
    }

    @Test
    void aSceneThatWouldNotLoadIsNotSaved() throws IOException {
        Scene scene = SceneFiles.load(FORMAT_1);
        ((Turbine) scene.getStructures().get(0)).setType(SceneFactory.eINSTANCE.createTurbineType());
        scene.getTurbineTypes().get(1).setId("two words");
        scene.getStructures().get(2).setX(Double.NaN);
        Path file = Files.writeString(folder.resolve("a.scene"), "earlier");
        InvalidInputException error = assertThrows(InvalidInputException.class, () -> SceneFiles.save(scene, file));
        assertEquals(3, error.findings().size());
        assertEquals("earlier", Files.readString(file));
    }

    private List<Finding> errors(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("bad.scene"), text);
        return assertThrows(InvalidInputException.class, () -> SceneFiles.load(file))
                .findings();
    }
}
