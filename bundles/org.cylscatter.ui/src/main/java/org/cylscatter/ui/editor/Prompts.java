package org.cylscatter.ui.editor;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.scene.model.Scene;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** The editor's dialogs. */
final class Prompts {
    private static final int MOST_FINDINGS = 5;

    private Prompts() {}

    /** A question whose default answer is to cancel. */
    static boolean confirm(Shell shell, String verb, String question) {
        return new MessageDialog(
                                shell,
                                verb + " Scene",
                                null,
                                PropertyValues.literal(question),
                                MessageDialog.WARNING,
                                1,
                                verb,
                                "Cancel")
                        .open()
                == 0;
    }

    static void refuse(Shell shell, String title, String why) {
        MessageDialog.openError(shell, title, PropertyValues.literal(why));
    }

    static String describe(List<Finding> findings, int most) {
        return findings.stream()
                        .limit(most)
                        .map(one -> one.message() + " [" + one.code() + "]")
                        .collect(Collectors.joining("\n\n"))
                + (findings.size() > most ? "\n\nAnd " + (findings.size() - most) + " more." : "");
    }

    static void refuse(Shell shell, String title, InvalidInputException cause) {
        refuse(shell, title, describe(cause.findings(), MOST_FINDINGS));
    }

    /** Saves, or tells the user why not. {@code replacing} says that the user chose the file as it is now. */
    static boolean save(Shell shell, SceneStore store, Scene scene, boolean replacing) {
        try {
            if (replacing) {
                store.acceptReplacing();
            }
            return store.save(scene, question -> confirm(shell, "Replace", question));
        } catch (InvalidInputException e) {
            refuse(shell, "Scene Not Saved", e);
        } catch (UncheckedIOException e) {
            refuse(shell, "Scene Not Saved", String.valueOf(e.getMessage()));
        }
        return false;
    }

    static Optional<Path> fileToOpen(Shell shell) {
        return Optional.ofNullable(dialog(shell, SWT.OPEN, "Open Scene").open()).map(Path::of);
    }

    /** A name that ends in {@code .scene}, which is free or which the user agrees to replace. */
    static Optional<Path> fileToSave(Shell shell, String title, Path suggestion) {
        FileDialog dialog = dialog(shell, SWT.SAVE, title);
        dialog.setOverwrite(true);
        dialog.setFileName(String.valueOf(suggestion.getFileName()));
        if (suggestion.getParent() != null) {
            dialog.setFilterPath(suggestion.getParent().toString());
        }
        String name = dialog.open();
        if (name == null || name.toLowerCase(Locale.ROOT).endsWith(".scene")) {
            return Optional.ofNullable(name).map(Path::of);
        }
        return Optional.of(Path.of(name + ".scene"))
                .filter(file -> !Files.exists(file) || confirm(shell, "Replace", file + " exists. Replace it?"));
    }

    private static FileDialog dialog(Shell shell, int style, String title) {
        FileDialog dialog = new FileDialog(shell, style);
        dialog.setText(title);
        dialog.setFilterExtensions(new String[] {"*.scene", "*"});
        dialog.setFilterNames(new String[] {"Scenes (*.scene)", "All files"});
        return dialog;
    }
}
