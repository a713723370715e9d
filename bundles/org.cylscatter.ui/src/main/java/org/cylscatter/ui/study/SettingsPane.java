package org.cylscatter.ui.study;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cylscatter.jobs.Parameter;
import org.cylscatter.jobs.ParameterGroup;
import org.cylscatter.pipeline.Job;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.ui.parts.Widgets;
import org.cylscatter.ui.parts.Wording;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** The fields of one kind of study. A field that does not apply is hidden, and is no part of the job. */
final class SettingsPane {
    private record Row(
            Parameter setting, Label label, Control control, Supplier<String> value, Consumer<String> setter) {}

    private final Form form;
    private final Catalog catalog;
    private final Runnable changed;
    private final Composite pane;
    private final Button more;
    private final Map<String, Row> rows = new LinkedHashMap<>();
    private final Map<ParameterGroup, Combo> forks = new LinkedHashMap<>();
    private final Map<String, String> started = new HashMap<>();
    private final Map<String, String> flatStarts = new HashMap<>();
    private final Map<String, String> terrainStarts = new HashMap<>();
    private boolean startedOverTerrain;
    private boolean filling;

    SettingsPane(Composite parent, Form form, Catalog catalog, Runnable changed) {
        this.form = form;
        this.catalog = catalog;
        this.changed = changed;
        pane = Widgets.row(parent, 2);
        ((GridLayout) pane.getLayout()).verticalSpacing = 2;
        form.parameters().stream().filter(setting -> !isFolded(setting)).forEach(this::addRow);
        more = Widgets.button(pane, SWT.CHECK, ParameterGroup.MORE.title(), this::update);
        ((GridData) more.getLayoutData()).horizontalSpan = 2;
        form.parameters().stream().filter(SettingsPane::isFolded).forEach(this::addRow);
    }

    private static boolean isFolded(Parameter setting) {
        return setting.group() == ParameterGroup.MORE;
    }

    Form form() {
        return form;
    }

    Control control() {
        return pane;
    }

    private void addFork(ParameterGroup fork) {
        Widgets.label(pane, fork.title());
        Combo combo = Widgets.wide(new Combo(pane, SWT.READ_ONLY));
        fork.alternatives().forEach(combo::add);
        combo.select(0);
        listen(combo);
        forks.put(fork, combo);
    }

    private void addRow(Parameter setting) {
        if (!setting.alternatives().isEmpty() && !forks.containsKey(setting.group())) {
            addFork(setting.group());
        }
        Label label = Widgets.label(pane, Form.label(setting));
        List<String> choices = catalog.choices(setting);
        Control field;
        Row row;
        if (setting.flag()) {
            Button box = Widgets.button(pane, SWT.CHECK, "", this::update);
            field = box;
            row = new Row(
                    setting,
                    label,
                    box,
                    () -> box.getSelection() ? "true" : "",
                    value -> box.setSelection("true".equals(value)));
        } else if (choices.isEmpty()) {
            Composite holder = setting.file() ? Widgets.row(pane, 2) : pane;
            Text text = Widgets.wide(new Text(holder, SWT.BORDER));
            if (setting.file()) {
                Widgets.browse(holder, text);
            }
            text.setMessage(setting.label().contains(",") || setting.label().contains(":") ? setting.label() : "");
            field = listen(text);
            row = new Row(setting, label, setting.file() ? holder : text, text::getText, text::setText);
        } else {
            boolean closed = setting.isClosed() || setting.isModelName();
            Combo combo = Widgets.wide(new Combo(pane, closed ? SWT.READ_ONLY : SWT.NONE));
            choices.forEach(combo::add);
            field = listen(combo);
            row = new Row(
                    setting,
                    label,
                    combo,
                    combo::getText,
                    closed ? value -> combo.select(Math.max(0, combo.indexOf(value))) : combo::setText);
        }
        String help = LegacyActionTools.escapeMnemonics(Wording.relabel(catalog.help(setting), form.labels()));
        label.setToolTipText(help);
        field.setToolTipText(help);
        rows.put(setting.key(), row);
    }

    private Control listen(Control field) {
        field.addListener(SWT.Modify, event -> update());
        field.addListener(SWT.Selection, event -> update());
        // On GTK the wheel would change a combo's value while the user scrolls past it.
        field.addListener(SWT.MouseWheel, event -> event.doit = !(field instanceof Combo));
        return field;
    }

    /** Fills the fields that the user has not changed. */
    void start(Scene scene) {
        for (Parameter setting : form.parameters()) {
            flatStarts.put(setting.key(), setting.start(scene));
            terrainStarts.put(setting.key(), setting.startOverTerrain(scene));
        }
        fill();
    }

    private boolean isOverTerrain() {
        Row terrain = rows.get("terrain");
        return terrain != null
                && applies(terrain.setting())
                && !terrain.value().get().isBlank();
    }

    private void fill() {
        filling = true;
        startedOverTerrain = isOverTerrain();
        Map<String, String> starts = startedOverTerrain ? terrainStarts : flatStarts;
        rows.forEach((key, row) -> {
            if (row.value().get().equals(started.getOrDefault(key, ""))) {
                String value = starts.getOrDefault(key, "");
                // Setting a text anew would move the caret of a user who is typing in it.
                if (!started.containsKey(key) || !value.equals(row.value().get())) {
                    row.setter().accept(value);
                }
                started.put(key, row.value().get());
            }
        });
        filling = false;
        arrange();
    }

    private void update() {
        if (!filling) {
            if (isOverTerrain() != startedOverTerrain) {
                fill();
            }
            arrange();
            changed.run();
        }
    }

    private void arrange() {
        int set = 0;
        for (Row row : rows.values()) {
            String key = row.setting().key();
            boolean main = !isFolded(row.setting());
            boolean shown = applies(row.setting()) && (main || more.getSelection());
            Widgets.show(row.label(), shown);
            Widgets.show(row.control(), shown);
            if (!main && applies(row.setting()) && !row.value().get().equals(started.get(key))) {
                set++;
            }
        }
        more.setText(ParameterGroup.MORE.title() + (set == 0 ? "" : " (" + set + " changed)"));
    }

    private boolean applies(Parameter setting) {
        Combo fork = forks.get(setting.group());
        return setting.applies(this::value)
                && (fork == null || setting.alternatives().contains(fork.getText()));
    }

    private String value(String key) {
        Row row = rows.get(key);
        return row == null ? "" : row.value().get().strip();
    }

    /** The job that the fields describe. Relative paths count from the scene's folder, or with none from home. */
    Job job(@Nullable Path scene) {
        Job job = scene == null
                ? Job.of(form.kind(), form.kind(), "").withFolder(Path.of(System.getProperty("user.home")))
                : Job.of(form.kind(), form.kind(), String.valueOf(scene.getFileName()))
                        .withFolder(
                                Objects.requireNonNull(scene.toAbsolutePath().getParent()));
        for (Parameter setting : form.parameters()) {
            String value = value(setting.key());
            if (applies(setting) && !value.isEmpty()) {
                job = job.with(
                        setting.key(), setting.repeatable() ? List.of(value.split("\\s*;\\s*")) : List.of(value));
            }
        }
        return job;
    }

    /** The files that a job's settings name. */
    List<String> files(Job job) {
        return rows.values().stream()
                .filter(row -> row.setting().file())
                .flatMap(row -> job.settings().getOrDefault(row.setting().key(), List.of()).stream())
                .toList();
    }
}
