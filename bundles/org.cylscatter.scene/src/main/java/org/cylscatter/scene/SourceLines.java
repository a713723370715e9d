package org.cylscatter.scene;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;

/**
 * Where scene objects were read from, so that findings can say so. The note is neither saved nor copied. It is kept on
 * the object, and so is for the one thread that uses the scene.
 */
public final class SourceLines {
    private static final class Note extends AdapterImpl {
        private final Path file;
        private final String counted;
        private final long line;

        Note(Path file, String counted, long line) {
            this.file = file;
            this.counted = counted;
            this.line = line;
        }
    }

    private SourceLines() {}

    /** Notes the file of an object, and its line counted from 1. */
    public static void mark(EObject object, Path file, long line) {
        mark(object, file, "line", line);
    }

    /** The same for a file that has no lines, and counts something else, such as a {@code record}. */
    public static void mark(EObject object, Path file, String counted, long number) {
        object.eAdapters().add(new Note(file, counted, number));
    }

    /** Such as {@code farm.csv, line 7}, for the object or else the nearest one that contains it. */
    public static Optional<String> of(EObject object) {
        for (EObject at = object; at != null; at = at.eContainer()) {
            for (Adapter adapter : at.eAdapters()) {
                if (adapter instanceof Note note) {
                    return Optional.of(note.file + ", " + note.counted + " " + note.line);
                }
            }
        }
        return Optional.empty();
    }
}
