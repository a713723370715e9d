package org.cylscatter.ui.parts;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.cylscatter.api.InvalidInputException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;

/** Asks for a file to write. One that exists needs the user's consent, which holds for that name only. */
public final class TargetField {
    private final Text name;
    private final Button replace;
    private String ending = "";
    private String proposed = "";

    /** Adds two rows to a grid of two columns. */
    public TargetField(Composite parent, Runnable changed) {
        Widgets.label(parent, "Save as");
        Composite row = Widgets.row(parent, 2);
        name = Widgets.wide(new Text(row, SWT.BORDER));
        Widgets.button(row, SWT.PUSH, "Browse...", this::browse);
        Widgets.label(parent, "");
        replace = Widgets.button(parent, SWT.CHECK, "Replace the existing file", changed);
        name.addListener(SWT.Modify, event -> {
            replace.setSelection(false);
            changed.run();
        });
    }

    /** Sets how the name must end, and proposes a name unless the user has typed one, whose ending then follows. */
    public void propose(String stem, String newEnding) {
        String typed = name.getText();
        boolean own = !typed.isBlank() && !typed.equals(proposed);
        String kept = typed.endsWith(ending) ? typed.substring(0, typed.length() - ending.length()) + newEnding : typed;
        ending = newEnding;
        proposed = stem + newEnding;
        String next = own ? kept : proposed;
        if (!next.equals(typed)) {
            name.setText(next);
            name.setSelection(next.length());
        }
    }

    /** A file's path without its ending. */
    public static String stem(Path file) {
        return file.toAbsolutePath().toString().replaceFirst("(?<=[^/\\\\])\\.[^./\\\\]*$", "");
    }

    /**
     * The file, as things stand on the disk now.
     *
     * @param inputs files that must not be replaced
     * @throws InvalidInputException if it may not be written
     */
    public Path file(List<Path> inputs) {
        Path file = ErrorFindings.path(name.getText());
        if (!file.isAbsolute() || !file.toString().endsWith(ending)) {
            throw ErrorFindings.invalid("Under \u201CSave as\u201D, give a full path that ends in " + ending + ".");
        }
        if (file.getParent() == null || !Files.isDirectory(file.getParent())) {
            throw ErrorFindings.invalid("There is no folder " + file.getParent() + "; choose another.");
        }
        if (inputs.stream().anyMatch(input -> same(input, file))) {
            throw ErrorFindings.invalid(file.getFileName() + " is an input; choose another name.");
        }
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !replace.getSelection()) {
            throw ErrorFindings.invalid(
                    file.getFileName() + " exists; choose another, or tick \u201CReplace the existing file\u201D.");
        }
        return file;
    }

    /** Whether two paths lead to one file. */
    public static boolean same(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException absent) {
            return false;
        }
    }

    private void browse() {
        FileDialog dialog = new FileDialog(name.getShell(), SWT.SAVE);
        File typed = new File(name.getText());
        dialog.setFilterExtensions(new String[] {"*" + ending});
        dialog.setFilterPath(typed.getParent());
        dialog.setFileName(typed.getName());
        String file = dialog.open();
        if (file != null) {
            name.setText(file.endsWith(ending) ? file : file + ending);
        }
    }
}
