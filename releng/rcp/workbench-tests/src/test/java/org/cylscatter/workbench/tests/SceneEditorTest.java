package org.cylscatter.workbench.tests;

import static org.eclipse.ui.IWorkbenchCommandConstants.EDIT_DELETE;
import static org.eclipse.ui.IWorkbenchCommandConstants.EDIT_REDO;
import static org.eclipse.ui.IWorkbenchCommandConstants.EDIT_UNDO;
import static org.eclipse.ui.IWorkbenchCommandConstants.FILE_SAVE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cylscatter.api.Makeup;
import org.cylscatter.api.Material;
import org.cylscatter.api.Vector3;
import org.cylscatter.scene.SceneFiles;
import org.cylscatter.scene.Statuses;
import org.cylscatter.scene.StructureSummary;
import org.cylscatter.scene.Wires;
import org.cylscatter.scene.model.LatticeMast;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.Status;
import org.cylscatter.scene.model.Turbine;
import org.cylscatter.scene.model.TurbineType;
import org.cylscatter.ui.SceneSource;
import org.cylscatter.workbench.runner.Ui;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SceneEditorTest {
    private static final String RIDGE =
            """
            <?xml version="1.0" encoding="UTF-8"?>
            <scene:Scene xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI"
                xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:scene="urn:cylscatter:scene:1" name="Ridge">
              <origin longitudeDeg="8.0" latitudeDeg="55.0"/>
              <turbineTypes id="hub100" hubHeight="100" rotorDiameter="126" assumed="tower">
                <tower height="0" radius="2.7"/>
                <tower height="98" radius="1.5" assumed="height"/>
              </turbineTypes>
              <turbineTypes id="hub80" hubHeight="80"/>
              <structures xsi:type="scene:Turbine" id="T1" x="0" y="0" z="12" type="hub100"/>
              <structures xsi:type="scene:Turbine" id="T2" x="450" y="30" z="0" type="hub100" assumed="z"/>
              <structures xsi:type="scene:BareCylinder" id="Chimney" x="-800" y="400" height="60" radius="2"/>
            </scene:Scene>
            """;

    @TempDir
    Path folder;

    private Path file;
    private EditorDriver user;

    @BeforeEach
    void open() throws IOException {
        file = Files.writeString(folder.resolve("ridge.scene"), RIDGE);
        user = new EditorDriver(file);
    }

    @AfterEach
    void close() {
        Ui.run(() -> Ui.page().closeAllEditors(false));
    }

    @Test
    void editsUndoesSavesAndReopens() {
        user.choose("Structures", "T2");
        user.enter("z", "300ft");
        assertEquals(91.44, user.structure("T2").getZ());
        assertEquals(List.of(), user.structure("T2").getAssumed());
        assertTrue(user.isDirty());
        user.command(EDIT_UNDO);
        assertEquals(0, user.structure("T2").getZ());
        assertEquals(List.of("z"), user.structure("T2").getAssumed());
        assertFalse(user.isDirty());
        Ui.screenshot("editor");
        user.command(EDIT_REDO);
        Ui.run(() -> Ui.all(user.root, Combo.class).get(0).select(1));
        Ui.run(() -> Ui.all(user.root, Combo.class).get(0).notifyListeners(SWT.Selection, new Event()));
        Ui.run(() -> user.field("Yaw").setText("270°"));
        user.command(FILE_SAVE);
        assertFalse(user.isDirty());
        close();
        Turbine saved = (Turbine) new EditorDriver(file).structure("T2");
        assertEquals(91.44, saved.getZ());
        assertEquals(270, saved.getYawDeg());
        assertEquals("hub80", saved.getType().getId());
    }

    @Test
    void refusesBadInputAndUnsetsOptionalValues() {
        user.choose("Structures", "T1");
        user.enter("x", "12,5");
        assertTrue(user.says("x is not changed. '12,5' is not a length"));
        Ui.screenshot("editor-bad-input");
        EditorDriver.answer(this::save, "Scene Not Saved", "'12,5'", "OK");
        user.enter("x", "");
        assertTrue(user.says("It is needed"));
        user.command(EDIT_UNDO);
        assertFalse(user.isDirty());
        user.enter("z", "");
        assertFalse(user.structure("T1").isSetZ());
        user.command(EDIT_UNDO);
        assertEquals(12, user.structure("T1").getZ());
        Ui.run(() -> user.field("y").setText("nonsense"));
        user.choose("Structures", "T2");
        assertTrue(user.says("y is not changed"));
        assertFalse(user.isDirty());
    }

    @Test
    void takesAStatusByItsName() {
        user.choose("Structures", "T1");
        user.enter("Status", "planned");
        assertTrue(user.says("write one of unknown, existing, proposed"));
        user.enter("Status", "Proposed");
        assertEquals(Status.PROPOSED, Statuses.of(user.structure("T1")));
        Ui.screenshot("editor-status");
        user.command(EDIT_UNDO);
        assertFalse(user.isDirty());
    }

    @Test
    void anAssumedTowerFollowsTheHubAndKeepsTheMarksOfOtherValues() {
        user.choose("Turbine types", "hub100", "Tower at 0 m");
        user.enter("Radius", "3");
        user.choose("Turbine types", "hub100");
        user.enter("Hub height", "200");
        TurbineType type = user.scene().getTurbineTypes().get(0);
        assertEquals(List.of(), type.getAssumed());
        assertEquals(List.of(), type.getTower().get(0).getAssumed());
        assertEquals(List.of("height", "radius"), type.getTower().get(1).getAssumed());
        assertEquals(196, type.getTower().get(1).getHeight());
        assertEquals(3, type.getTower().get(1).getRadius());
        Ui.screenshot("editor-type");
        user.command(EDIT_UNDO);
        user.command(EDIT_UNDO);
        assertTrue(EcoreUtil.equals(SceneFiles.load(file), user.scene()));
    }

    @Test
    void selectsMovesAndDeletesOnThePlan() {
        user.choose("Structures", "Chimney");
        assertEquals("Chimney", Ui.get(() -> user.plan.selection().get(0).getId()));
        user.drag(450, 30, -20, 0, 0);
        assertEquals(List.of("T2 (hub100) *"), user.chosen());
        assertFalse(user.isDirty(), "dragging what was not selected only pans");
        double metresPerPixel = Ui.get(() -> 1e3 / (user.plan.pixelOf(1e3, 0).x - user.plan.pixelOf(0, 0).x));
        user.drag(450, 30, -40, -25, 0);
        assertEquals(450 - 40 * metresPerPixel, user.structure("T2").getX(), metresPerPixel);
        assertEquals(30 + 25 * metresPerPixel, user.structure("T2").getY(), metresPerPixel);
        user.drag(-100, 250, (int) (700 / metresPerPixel), (int) (300 / metresPerPixel), SWT.SHIFT);
        assertEquals(2, user.chosen().size());
        user.enter("z", "7");
        assertEquals(7, user.structure("T1").getZ());
        assertEquals(7, user.structure("T2").getZ());
        user.command(EDIT_DELETE);
        assertEquals(1, user.scene().getStructures().size());
        IntStream.range(0, 3).forEach(step -> user.command(EDIT_UNDO));
        assertTrue(EcoreUtil.equals(SceneFiles.load(file), user.scene()));
    }

    @Test
    void whatIsAddedIsValidAndCanBeUndone() {
        user.choose("Turbine types", "hub80");
        user.menu(-400, 200, "Add Turbine");
        Turbine added = (Turbine) user.structure("T3");
        assertEquals("hub80", added.getType().getId());
        assertEquals(-400, added.getX(), 5);
        assertEquals(200, added.getY(), 5);
        List<String> kinds = List.of("Tubular Mast", "Lattice Mast", "Bare Cylinder", "Turbine Type");
        kinds.forEach(kind -> user.menu(100 * kinds.indexOf(kind), 300, "Add " + kind));
        for (String part : List.of("Blades", "Nacelle", "Monopile", "Tower")) {
            user.choose("Turbine types", "type1");
            user.menu(0, 0, "Add " + part);
        }
        user.menu(0, 0, "Add Station");
        Ui.screenshot("editor-added");
        user.command(FILE_SAVE);
        Scene saved = SceneFiles.load(file);
        assertEquals(7, saved.getStructures().size());
        assertEquals(2.1, saved.getTurbineTypes().get(2).getTower().get(1).getRadius(), 1e-12);
        IntStream.range(0, 10).forEach(step -> user.command(EDIT_UNDO));
        assertEquals(3, user.scene().getStructures().size());
        assertEquals(2, user.scene().getTurbineTypes().size());
        assertTrue(user.isDirty());
    }

    @Test
    void addsAndEditsMakeupsGuysAndWires() {
        user.choose("Turbine types", "hub100");
        user.menu(0, 0, "Add Tower makeup");
        user.enter("Material", "brick");
        Ui.screenshot("editor-makeup");
        user.enter("Material", "wood");
        user.enter("Conductivity", "0.01 S/m");
        user.enter("Wall", "30cm");
        user.menu(-500, 200, "Add Wire Structure");
        user.menu(0, 0, "Add Wire");
        user.enter("x2", "150");
        user.menu(-100, 250, "Add Lattice Mast");
        user.enter("Height", "150");
        user.enter("Bracing", "zigzag");
        user.command(EDIT_UNDO);
        assertFalse(((LatticeMast) user.structure("L1")).isSetBracing());
        user.enter("Bracing", "Crossed");
        user.menu(0, 0, "Add Guys");
        user.enter("Anchor distance", "40");
        user.choose("Structures", "L1");
        Ui.screenshot("editor-wires");
        user.command(FILE_SAVE);
        Scene saved = SceneFiles.load(file);
        assertEquals(
                Optional.of(Makeup.solid(Material.WOOD.withConductivity(0.01)).withWall(0.3)),
                StructureSummary.of(saved).get(0).makeup());
        assertEquals(
                new Vector3(150, 0, 11),
                Wires.of(saved.getStructures().get(3)).get(1).to());
        LatticeMast mast = (LatticeMast) saved.getStructures().get(4);
        assertEquals(
                List.of("crossed", 5, 40.0),
                List.of(
                        mast.getBracing().getLiteral(),
                        mast.getGuys().size(),
                        mast.getGuys().get(0).getAnchorDistance()));
    }

    @Test
    void keepsATypeThatIsInUse() {
        user.choose("Turbine types", "hub100");
        EditorDriver.answer(() -> user.command(EDIT_DELETE), "Nothing Deleted", "used by T1, T2", "OK");
        assertFalse(user.isDirty());
        user.choose("Turbine types", "hub80");
        user.command(EDIT_DELETE);
        user.choose("Origin");
        user.command(EDIT_DELETE);
        assertEquals(1, user.scene().getTurbineTypes().size());
        assertNull(user.scene().getOrigin());
    }

    @Test
    void anErrorLeadsToItsCulpritAndIsNotSaved() throws IOException {
        user.choose("Turbine types", "hub100", "Tower at 98 m");
        user.enter("Radius", "-1");
        user.choose("Structures", "Chimney");
        user.enter("Id", "T1");
        assertTrue(user.problems().get(1).startsWith("BareCylinder 'T1' has the id of an earlier one; rename"));
        user.chooseProblem(0);
        assertEquals(List.of("Tower at 98 m, radius -1 m *"), user.chosen());
        user.chooseProblem(1);
        assertEquals(List.of("T1 (bare cylinder)"), user.chosen());
        Ui.screenshot("editor-errors");
        EditorDriver.answer(this::save, "Scene Not Saved", "must be above zero", "OK");
        assertTrue(user.isDirty());
        assertEquals(RIDGE, Files.readString(file));
    }

    @Test
    void asksBeforeReplacingOtherWork() throws IOException {
        String commented = RIDGE + "<!-- surveyed in May -->\n";
        Files.writeString(file, commented);
        user = new EditorDriver(file);
        user.choose("Structures", "T1");
        user.enter("x", "5");
        EditorDriver.answer(this::save, "Replace Scene", "XML comments", "Cancel");
        assertEquals(commented, Files.readString(file));
        String newer = RIDGE.replace("scene:1", "scene:3");
        Files.writeString(file, newer);
        EditorDriver.answer(this::save, "Scene Not Saved", "protected-file", "OK");
        assertEquals(newer, Files.readString(file));
        Files.writeString(file, RIDGE.replace("Ridge", "Hill"));
        EditorDriver.answer(this::save, "Replace Scene", "changed by something else", "Cancel");
        assertEquals("Hill", SceneFiles.load(file).getName());
        EditorDriver.answer(this::save, "Replace Scene", "changed by something else", "Replace");
        assertEquals(5, SceneFiles.load(file).getStructures().get(0).getX());
    }

    @Test
    void aFailedSaveKeepsTheEditsForAnotherName() throws IOException {
        user.choose("Structures", "T1");
        user.enter("x", "5");
        EditorDriver.answer(
                () -> user.editor.saveAs(folder.resolve("absent/a.scene")), "Scene Not Saved", "unwritable-file", "OK");
        assertTrue(user.isDirty());
        Path copy = folder.resolve("copy.scene");
        Ui.run(() -> user.editor.saveAs(copy));
        assertFalse(user.isDirty());
        assertEquals("copy.scene", Ui.get(user.editor::getPartName));
        assertEquals(5, SceneFiles.load(copy).getStructures().get(0).getX());
        assertEquals(RIDGE, Files.readString(file));
        assertEquals(user.editor, new EditorDriver(copy).editor);
    }

    @Test
    void aBrokenFileShowsItsErrorsUntilItIsMended() throws IOException {
        String text = RIDGE.replace("x=\"450\"", "x=\"far\"");
        Path broken = Files.writeString(folder.resolve("broken.scene"), text);
        user = new EditorDriver(broken);
        assertTrue(Ui.get(() -> Ui.find(user.root, Text.class, any -> true).getText())
                .contains("line 11"));
        assertNull(Ui.get(() -> user.editor.getAdapter(SceneSource.class)));
        Ui.screenshot("editor-broken");
        Ui.run(this::save);
        assertEquals(text, Files.readString(broken));
        Files.writeString(broken, RIDGE);
        assertEquals(450, new EditorDriver(broken).structure("T2").getX());
    }

    @Test
    void editsFiveThousandStructures() throws IOException {
        String many = IntStream.range(0, 5000)
                .mapToObj(i -> "<structures xsi:type='scene:Turbine' id='W" + i + "' x='" + (i % 100 + 2) * 500
                        + "' y='" + i / 100 * 600 + "' type='hub80'/>\n")
                .collect(Collectors.joining());
        user = new EditorDriver(Files.writeString(
                folder.resolve("many.scene"), RIDGE.replace("</scene:Scene>", many + "</scene:Scene>")));
        Ui.run(() -> user.editor.getAdapter(SceneSource.class).reveal("W4321"));
        assertEquals(List.of("W4321 (hub80)"), user.chosen());
        user.enter("z", "9");
        assertEquals(9, user.structure("W4321").getZ());
        Ui.screenshot("editor-large");
        user.chooseProblem(0);
        user.command(EDIT_DELETE);
        assertEquals(1, user.scene().getStructures().size());
        user.command(EDIT_UNDO);
        assertEquals("W4999", user.scene().getStructures().get(5002).getId());
    }

    private void save() {
        user.editor.doSave(new NullProgressMonitor());
    }
}
