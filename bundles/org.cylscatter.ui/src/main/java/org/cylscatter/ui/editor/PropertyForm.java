package org.cylscatter.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.cylscatter.scene.model.ScenePackage.Literals;
import org.cylscatter.scene.model.Turbine;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;

/** Edits the features that the selected objects share, and explains the one that has the focus. */
final class PropertyForm {
    private final Edits edits;
    private final Runnable pendingChanged;
    private final Consumer<List<EObject>> select;
    private final ScrolledComposite scroller;
    private final Label title;
    private final Composite fields;
    private final Label error;
    private final Label help;
    private final List<PropertyRow> rows = new ArrayList<>();
    private List<EStructuralFeature> features = List.of();
    private List<EObject> objects = List.of();

    PropertyForm(Composite parent, Edits edits, Runnable pendingChanged, Consumer<List<EObject>> select) {
        this.edits = edits;
        this.pendingChanged = pendingChanged;
        this.select = select;
        Composite frame = new Composite(parent, SWT.BORDER);
        GridLayoutFactory.swtDefaults().applyTo(frame);
        title = wrapping(frame);
        title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        scroller = new ScrolledComposite(frame, SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(scroller);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        fields = new Composite(scroller, SWT.NONE);
        scroller.setContent(fields);
        GridLayoutFactory.fillDefaults().numColumns(4).spacing(5, 2).applyTo(fields);
        help = wrapping(frame);
        error = wrapping(frame);
        error.setForeground(JFaceColors.getErrorText(parent.getDisplay()));
        refuse("");
    }

    /** Shows other objects. Why the last typing was refused stays in view until the next entry. */
    void show(List<EObject> selected) {
        objects = selected;
        List<EClass> kinds = selected.stream().map(EObject::eClass).distinct().toList();
        List<EStructuralFeature> shared = kinds.isEmpty()
                ? List.of()
                : kinds.get(0).getEAllStructuralFeatures().stream()
                        .filter(feature -> kinds.stream().allMatch(kind -> kind.getEAllStructuralFeatures()
                                .contains(feature)))
                        .filter(this::isShown)
                        .toList();
        if (!shared.equals(features)) {
            features = shared;
            build();
        }
        if (kinds.isEmpty()) {
            title.setText("Nothing is selected");
            help.setText("Choose something in the tree or on the plan. Drag the plan to pan it, and turn the wheel to"
                    + " zoom. Drag a selected structure to move it. Shift and drag selects many.");
        } else {
            String kind = kinds.size() == 1 ? Labels.kind(kinds.get(0)) : "Object";
            title.setText(
                    selected.size() == 1 ? kind : PropertyValues.count(selected.size(), kind.toLowerCase(Locale.ROOT)));
            help.setText(selected.size() == 1 ? Documentation.of(kinds.get(0)) : "A value entered here goes to all.");
        }
        rows.forEach(row -> row.fill(objects));
        layout();
    }

    /** Shows the present values, but leaves typing alone. */
    void refresh() {
        rows.stream().filter(row -> !row.isPending()).forEach(row -> row.fill(objects));
    }

    boolean isPending() {
        return rows.stream().anyMatch(PropertyRow::isPending);
    }

    /** Enters all typing; false if some is refused. */
    boolean commit() {
        return List.copyOf(rows).stream().filter(row -> !row.commit()).toList().isEmpty();
    }

    /** Drops all typing. */
    void discard() {
        rows.forEach(row -> row.fill(objects));
        refuse("");
        pendingChanged();
    }

    /** Drops the typing for objects that have left the scene. */
    void abandon() {
        rows.forEach(PropertyRow::abandon);
        refuse("");
    }

    String refusal() {
        return error.getText().replace("&&", "&");
    }

    void enter(EStructuralFeature feature, Object value) {
        edits.set(objects, feature, value);
        refresh();
        if (!isPending()) {
            refuse("");
        }
        pendingChanged();
    }

    void mark(EStructuralFeature feature, boolean assumed) {
        commit();
        edits.mark(objects, feature, assumed);
    }

    void refuse(String why) {
        error.setText(PropertyValues.literal(why));
        error.setVisible(!why.isEmpty());
        ((GridData) error.getLayoutData()).exclude = why.isEmpty();
        help.setVisible(why.isEmpty());
        ((GridData) help.getLayoutData()).exclude = !why.isEmpty();
        layout();
    }

    void explain(EStructuralFeature feature) {
        help.setText(PropertyValues.name(feature) + ": " + Documentation.of(feature)
                + ("m".equals(PropertyValues.unit(feature)) ? " You may give a unit, as in 300ft or 1.2km." : "")
                + (feature.isRequired() ? "" : " Empty it to unset it."));
        layout();
    }

    void pendingChanged() {
        pendingChanged.run();
    }

    private boolean isShown(EStructuralFeature feature) {
        if (feature instanceof EReference) {
            return feature.getEContainingClass() != Literals.SCENE;
        }
        return !feature.isMany() && (objects.size() == 1 || !"id".equals(feature.getName()));
    }

    private void build() {
        // A field that is disposed loses the focus, and must have no typing left to enter.
        rows.forEach(PropertyRow::abandon);
        rows.clear();
        for (Control control : fields.getChildren()) {
            control.dispose();
        }
        for (EStructuralFeature feature : features) {
            rows.add(new PropertyRow(fields, this, feature));
            if (feature == Literals.TURBINE__TYPE) {
                new Label(fields, SWT.NONE);
                Link link = new Link(fields, SWT.NONE);
                link.setText("<a>Edit the type's sizes</a>");
                GridDataFactory.fillDefaults().span(3, 1).applyTo(link);
                link.addListener(SWT.Selection, event -> link.getDisplay().asyncExec(this::selectTypes));
            }
        }
    }

    private void selectTypes() {
        if (!fields.isDisposed() && features.contains(Literals.TURBINE__TYPE)) {
            select.accept(objects.stream()
                    .map(one -> (EObject) ((Turbine) one).getType())
                    .distinct()
                    .toList());
        }
    }

    private void layout() {
        scroller.getParent().layout(true, true);
        scroller.setMinHeight(fields.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
    }

    private static Label wrapping(Composite parent) {
        Label label = new Label(parent, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(label);
        return label;
    }
}
