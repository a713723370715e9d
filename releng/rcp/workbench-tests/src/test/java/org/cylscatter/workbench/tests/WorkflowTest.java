package org.cylscatter.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.cylscatter.scene.SceneFiles;
import org.cylscatter.ui.SceneSource;
import org.cylscatter.ui.editor.SceneEditors;
import org.cylscatter.workbench.runner.Ui;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A user's way from a table of turbines to a result that the command line repeats. */
class WorkflowTest {
    @AfterEach
    void closeView() {
        StudyDriver.close();
    }

    @Test
    void fromAFarmToTheSameTableOnTheCommandLine(@TempDir Path folder) throws IOException, InterruptedException {
        Path file = folder.resolve("farm.scene");
        FormDriver wizard = FormDriver.importWizard();
        wizard.type("Files", Ui.projectRoot().resolve("examples/farm.csv"));
        wizard.type("Save as", file);
        wizard.press("Finish");
        double imported = firstX();

        moveFirstTo(-650);
        moveFirstTo(-900);
        command("org.eclipse.ui.edit.undo");
        assertEquals(-650, firstX());
        assertEquals(imported, SceneFiles.load(file).getStructures().get(0).getX());
        command("org.eclipse.ui.file.save");
        Ui.waitUntil("the scene is saved", () -> !editor().isDirty());
        Ui.run(() -> Ui.page().closeAllEditors(false));
        Ui.run(() -> SceneEditors.open(Ui.page(), file));
        assertEquals(-650, firstX());

        StudyDriver view = StudyDriver.open();
        view.form().type("Largest error (\u00B0)", "1");
        view.run();
        Ui.run(() -> source().reveal("T1"));
        Ui.screenshot("workbench");
        String saved = Files.readString(view.export("Table: path (CSV)", folder.resolve("saved.csv")));

        Job other = view.startLong();
        Ui.screenshot("study-running");
        view.form().press("Cancel");
        StudyDriver.assertCancelled(other);
        view.form().await("Cancelled.");
        view.form().choose("Study", "VOR bearing error");
        Ui.waitUntil("the first result counts again", () -> !view.form().shows("stale"));

        moveFirstTo(-700);
        view.form().await("stale: the scene has changed");
        view.run();
        assertFalse(view.form().shows("stale"));
        String unsaved = Files.readString(view.export("Table: path (CSV)", folder.resolve("unsaved.csv")));
        assertNotEquals(saved, unsaved);
        assertEquals(1 + 1440, unsaved.lines().count());
        Path study = view.export("Study file (YAML)", folder.resolve("check.yaml"));
        assertEquals(-650, SceneFiles.load(file).getStructures().get(0).getX());
        assertEquals(unsaved, commandLine(study, view.form().shows("The limit is exceeded") ? 3 : 0));

        // The view's checks leave half-typed values alone.
        Ui.run(() -> firstXField().setText("-7"));
        view.form().type("Frequency", "114MHz");
        view.form().await("stale: the settings have changed");
        assertEquals(-700, firstX());

        // The editor is dirty before and after this edit.
        moveFirstTo(-750);
        view.form().await("stale: the scene has changed");
    }

    private static IEditorPart editor() {
        return Ui.get(() -> Ui.page().getActiveEditor());
    }

    private static SceneSource source() {
        return Adapters.adapt(editor(), SceneSource.class);
    }

    private static double firstX() {
        return Ui.get(() -> source().peek().getStructures().get(0).getX());
    }

    private static Text firstXField() {
        Ui.run(() -> source().reveal("T1"));
        return new FormDriver(Ui.get(() -> Ui.window().getShell())).field("x", Text.class);
    }

    private static void moveFirstTo(double x) {
        Ui.run(() -> {
            Text field = firstXField();
            field.setText(Double.toString(x));
            field.notifyListeners(SWT.DefaultSelection, new Event());
        });
        assertEquals(x, firstX());
    }

    private static void command(String id) {
        Ui.run(() -> {
            Ui.page().activate(editor());
            Ui.window().getService(IHandlerService.class).executeCommand(id, null);
        });
    }

    private static String commandLine(Path study, int status) throws IOException, InterruptedException {
        Path script = Ui.projectRoot().resolve("releng/distribution/target/cylscatter/bin/cylscatter");
        Path results = study.resolveSibling("results");
        Path log = study.resolveSibling("log.txt");
        Process process = new ProcessBuilder(
                        "bash", script.toString(), "run", study.toString(), "-o", results.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertTrue(process.waitFor(2, TimeUnit.MINUTES));
        } finally {
            process.destroy();
        }
        assertEquals(status, process.exitValue(), Files.readString(log));
        return Files.readString(results.resolve("vor/path.csv"));
    }
}
