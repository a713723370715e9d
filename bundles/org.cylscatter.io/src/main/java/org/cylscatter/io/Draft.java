package org.cylscatter.io;

import java.io.Closeable;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * The hidden file of a write that is running. It is locked as long as it has its name, and the system ends the lock
 * when the process dies; that is how {@link Litter} tells the two apart.
 *
 * <p>POSIX also ends the lock when the process closes any handle on the file. So all handles stay open to the end, and
 * the name tells the process, under whichever class loader, that the draft is its own and must not be opened.
 */
final class Draft implements Closeable {
    /** The pipeline knows drafts by this start, hexadecimal digits and this end. */
    static final String PREFIX = ".cylscatter-";

    static final String SUFFIX = ".part";

    /** The start of the names of this process's drafts. In a container every run may have the same process id. */
    static final String OWN = PREFIX
            + HexFormat.of()
                    .toHexDigits(started() << 22 ^ ProcessHandle.current().pid());

    /** The locked byte lies past all content, since on Windows a lock bars other handles. */
    static final long LOCKED_BYTE = Long.MAX_VALUE - 1;

    private final Path path;
    private final FileChannel channel;
    private @Nullable OutputStream stream;

    private Draft(Path path) throws IOException {
        this.path = path;
        // Files.createTempFile would make the result private to its owner, and is slow to start.
        channel = FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    }

    /** An empty draft in a file's folder. */
    static Draft beside(Path file) throws IOException {
        while (true) {
            String serial =
                    HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
            Draft draft = new Draft(file.resolveSibling(OWN + serial + SUFFIX));
            if (draft.claim()) {
                return draft;
            }
            draft.close();
        }
    }

    private static long started() {
        return ProcessHandle.current()
                .info()
                .startInstant()
                .orElse(Instant.EPOCH)
                .toEpochMilli();
    }

    /** False if another process took the draft for litter in the moment before it was locked. */
    private boolean claim() {
        try {
            return channel.tryLock(LOCKED_BYTE, 1, false) != null && Files.exists(path);
        } catch (IOException | UnsupportedOperationException e) {
            return true; // where nothing can be locked, a draft is not cleared before it is old
        }
    }

    Path path() {
        return path;
    }

    /** The stream to the draft, which its user may close without ending the lock. Call this once. */
    OutputStream open() throws IOException {
        stream = Files.newOutputStream(path);
        return new FilterOutputStream(stream) {
            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                out.write(bytes, from, length);
            }

            @Override
            public void close() throws IOException {
                flush();
            }
        };
    }

    /** Waits until the content is on the disk. */
    void force() throws IOException {
        channel.force(false);
    }

    void moveTo(Path file) throws IOException {
        try {
            Files.move(path, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (FileSystemException e) {
            release(); // some shared folders cannot rename an open file
            Files.move(path, file, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** Deletes the draft unless it was moved. */
    @Override
    public void close() throws IOException {
        try {
            release();
        } finally {
            Files.deleteIfExists(path);
        }
    }

    private void release() throws IOException {
        try (channel) {
            if (stream != null) {
                stream.close();
            }
        }
    }
}
