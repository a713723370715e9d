package org.cylscatter.ui.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cylscatter.api.ComputationException;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.pipeline.Job;
import org.cylscatter.pipeline.JobRunner;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.SceneFactory;
import org.cylscatter.ui.SceneSource;
import org.cylscatter.ui.Services;
import org.cylscatter.ui.parts.ErrorFindings;
import org.cylscatter.ui.parts.TargetField;
import org.cylscatter.ui.parts.Widgets;
import org.cylscatter.ui.parts.Wording;
import org.cylscatter.ui.parts.Worker;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.jspecify.annotations.Nullable;

/** Joins the settings, the editor's scene and the result. It runs on the UI thread, and leaves all work to jobs. */
final class StudyPanel {
    private static final int PAUSE_MILLIS = 200;

    /** What a look at the present scene and settings found; the texts are empty if all is well. */
    private record Review(List<Finding> errors, String staleness) {}

    private final Composite root;
    private final EditorTracker editors;
    private final StudyChooser chooser;
    private final Button run;
    private final Button cancel;
    private final Label status;
    private final ProgressBar bar;
    private final Text errors;
    private final ResultPane results;
    private final Worker runner;
    private final Worker reviewer;
    private final Runnable review = this::review;
    private @Nullable ComputedStudy outcome;
    private @Nullable Path startedFor;
    private String staleness = "";
    private String lastEvent = "";
    private List<Finding> failure = List.of();
    private List<Finding> faults = List.of();

    StudyPanel(Composite parent, IWorkbenchPage page) {
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        root = sash;
        Composite left = side(sash);
        Composite head = Widgets.row(left, 2);
        chooser = new StudyChooser(head, left, this::settingsChanged);
        Composite right = side(sash);
        Composite actions = Widgets.row(right, 4);
        run = Widgets.button(actions, SWT.PUSH, "Run", this::run);
        ((GridData) run.getLayoutData()).widthHint = 80;
        runner = new Worker(root);
        reviewer = new Worker(root);
        cancel = Widgets.button(actions, SWT.PUSH, "Cancel", runner::cancel);
        status = Widgets.wide(new Label(actions, SWT.WRAP));
        bar = new ProgressBar(actions, SWT.NONE);
        GridDataFactory.swtDefaults().applyTo(bar);
        errors = Widgets.wide(Widgets.notes(right));
        ((GridData) errors.getLayoutData()).heightHint = 3 * errors.getLineHeight();
        errors.setForeground(JFaceColors.getErrorText(root.getDisplay()));
        results = new ResultPane(right, this::reveal, this::export);
        sash.setWeights(1, 3);
        sash.addListener(SWT.Resize, event -> arrange(sash));
        editors = new EditorTracker(page, this::changed);
    }

    private static Composite side(Composite parent) {
        Composite side = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().applyTo(side);
        return side;
    }

    /** The settings keep a width that suits them, and go above the result in a narrow view. */
    private static void arrange(SashForm sash) {
        int settings = 360;
        Point size = sash.getSize();
        boolean wide = size.x > 2 * settings;
        sash.setOrientation(wide ? SWT.HORIZONTAL : SWT.VERTICAL);
        sash.setWeights(wide ? settings : 2, wide ? size.x - settings : 3);
    }

    void start() {
        runner.onFailure(this::fail);
        runner.onCancel(() -> ended("Cancelled."));
        runner.onProgress((stage, done) -> {
            Widgets.say(status, Wording.capital(stage) + "...");
            bar.setSelection((int) (100 * done));
        });
        root.addListener(SWT.Dispose, event -> editors.stop());
        editors.start();
        load();
    }

    void setFocus() {
        chooser.setFocus();
    }

    private void load() {
        runner.startQuietly("Finding the studies", 0, Catalog::load, catalog -> {
            chooser.offer(catalog);
            ended("");
        });
        began("Finding the studies...");
    }

    private void run() {
        SettingsPane settings = chooser.settings();
        SceneSource source = editors.source();
        if (settings == null) {
            load();
        } else if (source != null || !settings.form().needsScene()) {
            Scene scene;
            try {
                scene = source == null ? SceneFactory.eINSTANCE.createScene() : source.snapshot();
            } catch (InvalidInputException e) {
                fail(e.findings());
                return;
            }
            Job job = settings.job(source == null ? null : source.file());
            List<String> files = settings.files(job);
            runner.start(
                    settings.form().title() + (source == null ? "" : " of " + job.scene()),
                    execution -> ComputedStudy.compute(job, files, scene, execution),
                    computed -> {
                        outcome = computed;
                        results.show(computed, settings.form());
                        mark("");
                        ended("");
                        review();
                    });
            began("Running...");
        }
    }

    private void export() {
        ComputedStudy shown = outcome;
        if (shown == null) {
            return;
        }
        new ExportDialog(root.getShell(), shown, Export.of(shown, results.chart()), !staleness.isEmpty())
                .ask()
                .ifPresent(choice -> {
                    runner.start(
                            "Exporting " + choice.file().getFileName(),
                            execution -> choice.export().writer().apply(choice.file()),
                            this::ended);
                    began("Exporting...");
                });
    }

    private void reveal(String structure) {
        SceneSource source = editors.source();
        if (source != null && outcome != null && TargetField.same(source.file(), outcome.sceneFile())) {
            source.reveal(structure);
        }
    }

    private void began(String activity) {
        failure = List.of();
        bar.setSelection(0);
        Widgets.say(status, activity);
        refresh();
    }

    private void ended(String event) {
        lastEvent = event;
        refresh();
    }

    private void fail(List<Finding> found) {
        failure = found;
        ended("Stopped by an error.");
    }

    private void settingsChanged() {
        failure = List.of();
        faults = List.of();
        lastEvent = "";
        changed();
    }

    private void changed() {
        if (root.isDisposed()) {
            return;
        }
        SceneSource source = editors.source();
        if (source != null && !source.file().equals(startedFor)) {
            startedFor = source.file();
            lastEvent = "";
            chooser.start(source.peek());
        }
        reviewer.drop();
        root.getDisplay().timerExec(PAUSE_MILLIS, review);
        refresh();
    }

    /** Checks the settings against the scene, and both against the result. */
    private void review() {
        if (root.isDisposed()) {
            return;
        }
        SettingsPane settings = chooser.settings();
        SceneSource source = editors.source();
        if (settings == null || source == null && settings.form().needsScene()) {
            show(new Review(List.of(), "its scene is closed"));
            return;
        }
        Job job = settings.job(source == null ? null : source.file());
        Scene scene = source == null ? SceneFactory.eINSTANCE.createScene() : source.peek();
        ComputedStudy shown = outcome;
        reviewer.startQuietly(
                "Checking the study", 0, () -> shown == null ? "" : shown.staleness(job, scene), reason -> {
                    mark(reason);
                    reviewer.startQuietly(
                            "Checking the study", 0, () -> new Review(check(job, scene), reason), this::show);
                });
    }

    private static List<Finding> check(Job job, Scene scene) {
        try {
            return Services.with(JobRunner.class, service -> {
                service.check(job, scene);
                return List.of();
            });
        } catch (InvalidInputException | ComputationException e) {
            return ErrorFindings.of(e);
        }
    }

    private void show(Review found) {
        faults = found.errors();
        mark(found.staleness());
        refresh();
    }

    private void mark(String reason) {
        staleness = reason;
        results.markStale(reason);
    }

    private void refresh() {
        SettingsPane settings = chooser.settings();
        SceneSource source = editors.source();
        boolean busy = runner.busy();
        run.setEnabled(
                !busy && (source != null || settings == null || !settings.form().needsScene()));
        cancel.setEnabled(busy);
        results.allowExport(!busy);
        Widgets.show(bar, busy);
        if (!busy) {
            String scene = source == null
                    ? "Open or import a scene from the Scattering menu."
                    : "Scene: " + source.file().getFileName();
            Widgets.say(status, lastEvent.isEmpty() ? scene : lastEvent);
        }
        List<Finding> shown = failure.isEmpty() ? faults : failure;
        errors.setText(Wording.findings(
                shown, settings == null ? Map.of() : settings.form().labels()));
        Widgets.show(errors, !shown.isEmpty());
    }
}
