package org.cylscatter.ui.study;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.SceneFactory;
import org.cylscatter.ui.parts.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** The choice of a study above its settings. Each kind keeps its settings while another is chosen. */
final class StudyChooser {
    private final Combo studies;
    private final ScrolledComposite scroller;
    private final Composite body;
    private final Runnable changed;
    private final Map<String, SettingsPane> panes = new HashMap<>();
    private Scene scene = SceneFactory.eINSTANCE.createScene();
    private @Nullable Catalog catalog;
    private @Nullable SettingsPane shown;

    /** Puts the choice into a row, and the settings below it. */
    StudyChooser(Composite row, Composite below, Runnable changed) {
        this.changed = changed;
        Widgets.label(row, "Study");
        studies = Widgets.wide(new Combo(row, SWT.READ_ONLY));
        studies.addListener(SWT.Selection, event -> choose());
        scroller = Widgets.filling(new ScrolledComposite(below, SWT.V_SCROLL));
        body = Widgets.row(scroller, 1);
        scroller.setContent(body);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
    }

    void offer(Catalog installed) {
        catalog = installed;
        installed.forms().forEach(form -> studies.add(form.title()));
        studies.select(0);
        choose();
    }

    private void choose() {
        Catalog installed = Objects.requireNonNull(catalog);
        Form form = installed.forms().get(studies.getSelectionIndex());
        SettingsPane chosen =
                panes.computeIfAbsent(form.kind(), key -> new SettingsPane(body, form, installed, this::update));
        chosen.start(scene);
        shown = chosen;
        panes.values().forEach(pane -> Widgets.show(pane.control(), pane == chosen));
        update();
    }

    private void update() {
        scroller.setMinHeight(body.computeSize(SWT.DEFAULT, SWT.DEFAULT, true).y);
        changed.run();
    }

    /** Gives the fields that the user has not changed the values for another scene. */
    void start(Scene next) {
        scene = next;
        if (shown != null) {
            shown.start(next);
        }
    }

    /** The settings of the chosen study, once the studies are known. */
    @Nullable
    SettingsPane settings() {
        return shown;
    }

    void setFocus() {
        studies.setFocus();
    }
}
