package org.cylscatter.ui.editor;

import java.util.Arrays;
import java.util.List;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.ScenePackage.Literals;
import org.cylscatter.scene.model.TurbineType;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The widgets for one feature of the selected objects: its name, value, unit and mark. */
final class PropertyRow {
    private final PropertyForm form;
    private final EStructuralFeature feature;
    private final Control field;
    private final Button assumed;
    private List<TurbineType> types = List.of();
    private boolean filling;
    private boolean typed;

    PropertyRow(Composite parent, PropertyForm form, EStructuralFeature feature) {
        this.form = form;
        this.feature = feature;
        Label name = new Label(parent, SWT.NONE);
        name.setText(PropertyValues.name(feature));
        name.setToolTipText(Documentation.of(feature));
        if (feature == Literals.TURBINE__TYPE) {
            field = typeChoice(parent);
        } else {
            field = feature instanceof EAttribute ? text(parent) : new Label(parent, SWT.NONE);
        }
        boolean free = feature.getEType() == Literals.STATUS
                || feature.getEType().getInstanceClass() == String.class && feature != Literals.MAKEUP__MATERIAL;
        boolean markable = !free && Literals.ASSUMABLE.isSuperTypeOf(feature.getEContainingClass());
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(70, SWT.DEFAULT)
                .span(free ? 3 : field instanceof Combo ? 2 : 1, 1)
                .applyTo(field);
        field.addListener(SWT.FocusIn, event -> form.explain(feature));
        if (!free && !(field instanceof Combo)) {
            new Label(parent, SWT.NONE).setText(PropertyValues.unit(feature));
        }
        assumed = new Button(parent, SWT.CHECK);
        assumed.setText("assumed");
        assumed.setToolTipText("The value is a default and not a fact. Entering a value clears this mark.");
        assumed.setVisible(markable);
        GridDataFactory.swtDefaults()
                .exclude(free)
                .hint(markable ? SWT.DEFAULT : 0, SWT.DEFAULT)
                .applyTo(assumed);
        assumed.addListener(SWT.Selection, event -> form.mark(feature, assumed.getSelection()));
    }

    /** Whether the field holds typing that the scene does not have yet. */
    boolean isPending() {
        return typed;
    }

    void abandon() {
        typed = false;
    }

    /** Shows the values of the objects, dropping any typing. */
    void fill(List<EObject> objects) {
        List<String> values = objects.stream()
                .map(one -> PropertyValues.text(one, feature))
                .distinct()
                .limit(2)
                .toList();
        String value = values.size() == 1 ? values.get(0) : "";
        filling = true;
        typed = false;
        if (field instanceof Text text) {
            text.setMessage(values.size() > 1 ? "various" : PropertyValues.hint(feature));
            if (!text.getText().equals(value)) {
                text.setText(value);
            }
        } else if (field instanceof Combo combo) {
            types = List.copyOf(((Scene) objects.get(0).eContainer()).getTurbineTypes());
            String[] ids = types.stream().map(TurbineType::getId).toArray(String[]::new);
            if (!Arrays.equals(ids, combo.getItems())) {
                combo.setItems(ids);
            }
            combo.deselectAll();
            combo.select(values.size() == 1 ? types.indexOf(objects.get(0).eGet(feature)) : -1);
        } else {
            String absent = PropertyValues.absent(feature);
            ((Label) field).setText(values.size() > 1 ? "various" : value.isEmpty() ? absent : value);
        }
        filling = false;
        long marked =
                objects.stream().filter(one -> Edits.isAssumed(one, feature)).count();
        assumed.setSelection(marked > 0);
        assumed.setGrayed(marked > 0 && marked < objects.size());
        assumed.setEnabled(marked > 0 || !(field instanceof Label) || !value.isEmpty());
    }

    /** Enters what was typed; false if it is refused, and then it stays in the field. */
    boolean commit() {
        if (typed) {
            try {
                Object value = PropertyValues.parse(feature, ((Text) field).getText());
                typed = false;
                form.enter(feature, value);
            } catch (InvalidInputException e) {
                form.refuse(PropertyValues.name(feature) + " is not changed. "
                        + e.findings().get(0).message());
                return false;
            }
        }
        return true;
    }

    private Text text(Composite parent) {
        Text text = new Text(parent, SWT.SINGLE | SWT.BORDER);
        text.addListener(SWT.Modify, event -> {
            if (!filling && !typed) {
                typed = true;
                form.pendingChanged();
            }
        });
        text.addListener(SWT.DefaultSelection, event -> commit());
        text.addListener(SWT.FocusOut, event -> commit());
        text.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                form.discard();
            }
        });
        return text;
    }

    private Combo typeChoice(Composite parent) {
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        // Scrolling the form past the box must not change the turbine.
        combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
        combo.addListener(SWT.Selection, event -> {
            if (!filling && combo.getSelectionIndex() >= 0) {
                form.enter(feature, types.get(combo.getSelectionIndex()));
            }
        });
        return combo;
    }
}
