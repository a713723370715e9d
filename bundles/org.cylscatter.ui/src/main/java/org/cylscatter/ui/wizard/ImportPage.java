package org.cylscatter.ui.wizard;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.ImportOptions;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.ui.parts.ErrorFindings;
import org.cylscatter.ui.parts.TargetField;
import org.cylscatter.ui.parts.Widgets;
import org.cylscatter.ui.parts.Wording;
import org.cylscatter.ui.parts.Worker;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** The wizard's one page, on which the preview follows the files and the options as they are typed. */
final class ImportPage extends WizardPage {
    private static final String INVITATION =
            "Choose tables, registers, GIS files, obstacle lists or windIO files. Several files make one scene.";
    private static final int PAUSE_MILLIS = 300;

    private record Controls(Text files, OptionFields options, Preview preview, TargetField target, Worker reader) {}

    private @Nullable Controls controls;
    private Preview.@Nullable Content content;
    private List<Path> inputs = List.of();

    ImportPage() {
        super("import", "Import turbines and masts", null);
        setDescription(INVITATION);
        setPageComplete(false);
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().applyTo(page);
        Composite top = Widgets.row(page, 4);
        Widgets.label(top, "Files");
        Composite list = Widgets.row(top, 2);
        ((GridData) list.getLayoutData()).horizontalSpan = 3;
        Text files = Widgets.wide(new Text(list, SWT.MULTI | SWT.BORDER | SWT.V_SCROLL));
        ((GridData) files.getLayoutData()).heightHint = 3 * files.getLineHeight();
        files.setToolTipText("One file to a line.");
        files.addListener(SWT.Modify, event -> read());
        files.addListener(SWT.Traverse, event -> event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT);
        Widgets.button(list, SWT.PUSH, "Add...", () -> add(files));
        OptionFields options = new OptionFields(top, this::read);
        Preview preview = new Preview(page);
        TargetField target = new TargetField(Widgets.row(page, 2), this::validate);
        Worker reader = new Worker(page);
        reader.onFailure(this::fail);
        reader.onCancel(() -> setMessage("The reading was cancelled. Change a field to read again."));
        controls = new Controls(files, options, preview, target, reader);
        setControl(page);
    }

    private Controls controls() {
        return Objects.requireNonNull(controls);
    }

    private void add(Text files) {
        FileDialog dialog = new FileDialog(getShell(), SWT.OPEN | SWT.MULTI);
        if (dialog.open() != null) {
            Stream<String> chosen = Stream.of(dialog.getFileNames())
                    .map(name -> Path.of(dialog.getFilterPath()).resolve(name).toString());
            files.setText(Stream.concat(files.getText().lines().filter(line -> !line.isBlank()), chosen)
                    .distinct()
                    .collect(Collectors.joining("\n")));
        }
    }

    private void read() {
        content = null;
        controls().reader().drop();
        controls().preview().clear(List.of());
        setPageComplete(false);
        setErrorMessage(null);
        setMessage(null);
        try {
            List<Path> files = controls()
                    .files()
                    .getText()
                    .lines()
                    .filter(line -> !line.isBlank())
                    .map(ErrorFindings::path)
                    .toList();
            ImportOptions options = controls().options().options();
            if (!files.isEmpty()) {
                inputs = Stream.concat(files.stream(), options.mapping().stream())
                        .toList();
                controls().target().propose(TargetField.stem(files.get(0)), ".scene");
                setMessage("Reading...");
                controls()
                        .reader()
                        .startQuietly(
                                "Reading files", PAUSE_MILLIS, () -> Preview.Content.read(files, options), this::show);
            }
        } catch (InvalidInputException e) {
            fail(e.findings());
        }
    }

    private void show(Preview.Content read) {
        content = read;
        controls().preview().show(read);
        validate();
    }

    private void fail(List<Finding> errors) {
        controls().preview().clear(errors);
        setErrorMessage("Nothing can be imported yet; see the errors below.");
    }

    private void validate() {
        Preview.Content read = content;
        if (read == null) {
            return;
        }
        long turbines = read.structures().stream()
                .filter(each -> each.hubHeight().isPresent())
                .count();
        setMessage(
                "Found " + Wording.count((int) turbines, "turbine") + " and "
                        + Wording.count(read.structures().size() - (int) turbines, "mast") + "."
                        + (read.warnings().isEmpty() ? "" : " Read the assumptions and warnings below."),
                read.warnings().isEmpty() ? NONE : WARNING);
        try {
            target();
            setErrorMessage(null);
            setPageComplete(true);
        } catch (InvalidInputException e) {
            refuse(e.findings());
            setPageComplete(false);
        }
    }

    /** Says why the scene cannot be saved. */
    void refuse(List<Finding> errors) {
        setErrorMessage(errors.get(0).message());
    }

    /** The scene of the preview, once the page is complete. */
    Scene scene() {
        return Objects.requireNonNull(content).scene();
    }

    /** The file to write, or an {@link InvalidInputException}. */
    Path target() {
        return controls().target().file(inputs);
    }
}
