package org.cylscatter.ui.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.ui.parts.TargetField;
import org.cylscatter.ui.parts.Widgets;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;

/** Asks what to export, and where to. It writes nothing itself. */
final class ExportDialog extends TitleAreaDialog {
    /** What the user chose. */
    record Choice(Export export, Path file) {}

    private final ComputedStudy outcome;
    private final List<Export> exports;
    private final boolean stale;
    private int selected;
    private @Nullable TargetField target;
    private @Nullable Choice choice;

    ExportDialog(Shell parent, ComputedStudy outcome, List<Export> exports, boolean stale) {
        super(parent);
        this.outcome = outcome;
        this.exports = exports;
        this.stale = stale;
        setHelpAvailable(false);
    }

    /** Opens the dialog and waits for it. */
    Optional<Choice> ask() {
        return open() == OK ? Optional.ofNullable(choice) : Optional.empty();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        getShell().setText("Export Result");
        setTitle("Export the result");
        if (stale) {
            setMessage("The result is stale. It is exported as it was computed.", IMessageProvider.WARNING);
        } else {
            setMessage("A study file gives the same numbers with 'cylscatter run'.");
        }
        Composite fields = Widgets.row(area, 2);
        GridLayoutFactory.swtDefaults().numColumns(2).margins(10, 10).applyTo(fields);
        Widgets.label(fields, "Export");
        Combo what = Widgets.wide(new Combo(fields, SWT.READ_ONLY));
        exports.forEach(export -> what.add(export.label()));
        what.select(0);
        what.addListener(SWT.Selection, event -> select(what.getSelectionIndex()));
        target = new TargetField(fields, this::validate);
        return area;
    }

    @Override
    public void create() {
        super.create();
        select(0);
    }

    private void select(int index) {
        selected = index;
        Export export = exports.get(index);
        Objects.requireNonNull(target)
                .propose(TargetField.stem(outcome.sceneFile()) + "-" + export.name(), export.ending());
        validate();
    }

    private void validate() {
        try {
            choice = new Choice(
                    exports.get(selected), Objects.requireNonNull(target).file(outcome.inputs()));
            setErrorMessage(null);
        } catch (InvalidInputException e) {
            choice = null;
            setErrorMessage(e.findings().get(0).message());
        }
        getButton(IDialogConstants.OK_ID).setEnabled(choice != null);
    }

    @Override
    protected void okPressed() {
        validate();
        if (choice != null) {
            super.okPressed();
        }
    }
}
