package org.cylscatter.io;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Clears the {@link Draft}s that killed processes left in a folder. What cannot be cleared is no fault of a write. */
final class Litter {
    /** Release 1.0 gave its drafts the shorter names, and no lock. */
    private static final Pattern NAME = Pattern.compile(
            Pattern.quote(Draft.PREFIX) + "(?:(?<locked>[0-9a-f]{32})|[0-9a-f]{12,16})" + Pattern.quote(Draft.SUFFIX));

    /** The file systems whose locks another machine may not see. */
    private static final Pattern SHARED = Pattern.compile("(?i)(nfs|cifs|smb|afp|afs|lustre|vboxsf|fuse\\.).*");

    /** How long a draft must have been untouched where no lock tells whether its writer lives. */
    private static final Duration ABANDONED = Duration.ofDays(7);

    /** A folder with more files than this is listed once in a pause, or filling it would take quadratic time. */
    private static final int CROWD = 1000;

    private static final long PAUSE_NANOS = 60_000_000_000L;
    private static final Map<Path, Long> CROWDS_LISTED = new ConcurrentHashMap<>();

    private Litter() {}

    /** Clears the folder of a file; false if some litter may be left. */
    static boolean clearBeside(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        long now = System.nanoTime();
        CROWDS_LISTED.values().removeIf(listed -> now - listed > PAUSE_NANOS);
        if (folder == null || CROWDS_LISTED.containsKey(folder)) {
            return false;
        }
        boolean clean = true;
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            long count = 0;
            for (Path entry : entries) {
                count++;
                String name = String.valueOf(entry.getFileName());
                if (name.startsWith(Draft.PREFIX) && !name.startsWith(Draft.OWN)) {
                    Matcher draft = NAME.matcher(name);
                    clean &= !draft.matches() || clear(entry, draft.group("locked") != null);
                }
            }
            if (count > CROWD) {
                CROWDS_LISTED.put(folder, now);
            }
        } catch (IOException | DirectoryIteratorException e) {
            return false;
        }
        return clean;
    }

    /** One at a time, since a thread that closes the file would end the lock of another. */
    private static synchronized boolean clear(Path draft, boolean wasLocked) {
        try {
            BasicFileAttributes attributes =
                    Files.readAttributes(draft, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            boolean old = attributes
                    .lastModifiedTime()
                    .toInstant()
                    .isBefore(Instant.now().minus(ABANDONED));
            if (!attributes.isRegularFile() || !(old || (wasLocked && !isShared(draft)))) {
                return false;
            }
            try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.READ)) {
                return isFree(channel, old) && Files.deleteIfExists(draft);
            }
        } catch (IOException | OverlappingFileLockException e) {
            return false;
        }
    }

    /** Keeps the lock, so that a writer that has only just made the draft sees that it is lost. */
    private static boolean isFree(FileChannel channel, boolean old) {
        try {
            return channel.tryLock(Draft.LOCKED_BYTE, 1, true) != null;
        } catch (IOException | UnsupportedOperationException e) {
            return old;
        }
    }

    private static boolean isShared(Path file) {
        try {
            return SHARED.matcher(Files.getFileStore(file).type()).matches();
        } catch (IOException e) {
            return true;
        }
    }
}
