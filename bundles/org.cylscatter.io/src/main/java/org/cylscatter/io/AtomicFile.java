package org.cylscatter.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Writes files that appear whole or not at all. Thread-safe: of two writers of one file, the later wins. A process that
 * is killed leaves a hidden {@code .cylscatter-*.part} beside the file, which the next write to that folder clears.
 * A process looks through a folder of over 1000 files at most once a minute.
 */
public final class AtomicFile {
    private static final int BUFFER_BYTES = 1 << 16;

    /** What goes into a file. */
    @ConsumerType
    @FunctionalInterface
    public interface Content {
        /** Writes it to a buffered stream. Flush any writer put round the stream; closing it is allowed. */
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    /**
     * Writes beside the file and renames the result. If the content throws, the exception passes on and an earlier file
     * is untouched. A link is followed and permissions are kept; a device or a pipe is written directly.
     *
     * @throws org.cylscatter.api.InvalidInputException if the file cannot be created
     * @throws UncheckedIOException if writing fails once begun, as on a full disk, which is no fault of the input
     */
    public static void write(Path file, Content content) {
        try {
            if (!Files.exists(file)) {
                replace(file, content);
            } else if (Files.isRegularFile(file)) {
                replace(file.toRealPath(), content);
            } else {
                stream(file, Files.newOutputStream(file), content);
            }
        } catch (IOException e) {
            throw FileErrors.unwritable(file, e);
        }
    }

    private static void replace(Path file, Content content) throws IOException {
        boolean exists = Files.exists(file);
        if (exists && !Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString());
        }
        Litter.clearBeside(file);
        try (Draft draft = Draft.beside(file)) {
            PosixFileAttributeView earlier = Files.getFileAttributeView(file, PosixFileAttributeView.class);
            if (exists && earlier != null) {
                Files.setPosixFilePermissions(
                        draft.path(), earlier.readAttributes().permissions());
            }
            stream(file, draft.open(), content);
            try {
                draft.force();
            } catch (IOException e) {
                throw failed(file, e);
            }
            draft.moveTo(file);
        }
    }

    private static void stream(Path file, OutputStream target, Content content) {
        try (OutputStream out = new BufferedOutputStream(target, BUFFER_BYTES)) {
            content.writeTo(out);
        } catch (IOException e) {
            throw failed(file, e);
        }
    }

    private static UncheckedIOException failed(Path file, IOException cause) {
        return new UncheckedIOException(FileErrors.unwritable(file, cause).getMessage(), cause);
    }
}
