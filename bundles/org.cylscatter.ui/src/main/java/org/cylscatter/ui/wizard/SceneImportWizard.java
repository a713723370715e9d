package org.cylscatter.ui.wizard;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.cylscatter.api.ComputationException;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.scene.SceneFiles;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.ui.SceneSource;
import org.cylscatter.ui.editor.SceneEditors;
import org.cylscatter.ui.parts.ErrorFindings;
import org.cylscatter.ui.parts.TargetField;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;

/** Makes a scene file from users' files, and opens it. */
public final class SceneImportWizard extends Wizard implements IImportWizard {
    private final ImportPage page = new ImportPage();
    private @Nullable IWorkbenchWindow window;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        window = workbench.getActiveWorkbenchWindow();
        setWindowTitle("Import Turbines and Masts");
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        try {
            Scene scene = page.scene();
            Path file = page.target();
            requireClosed(file);
            getContainer().run(true, false, monitor -> SceneFiles.save(scene, file));
            IWorkbenchPage editors = window == null ? null : window.getActivePage();
            if (editors != null) {
                SceneEditors.open(editors, file);
            }
            return true;
        } catch (InvocationTargetException e) {
            page.refuse(ErrorFindings.of(Objects.requireNonNullElse(e.getCause(), e)));
        } catch (InvalidInputException | ComputationException e) {
            page.refuse(ErrorFindings.of(e));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return false;
    }

    /** An open editor would go on showing the old scene, and could save it over the new one. */
    private static void requireClosed(Path file) {
        boolean open = Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(each -> Stream.of(each.getPages()))
                .flatMap(each -> Stream.of(each.getEditorReferences()))
                .map(editor -> Adapters.adapt(editor.getEditor(false), SceneSource.class))
                .anyMatch(source -> source != null && TargetField.same(source.file(), file));
        if (open) {
            throw ErrorFindings.invalid(
                    file.getFileName() + " is open in an editor; close it, or choose another name.");
        }
    }
}
