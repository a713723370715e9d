package org.cylscatter.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.ThreadLocalRandom;

/** The launcher's own folders. */
final class Folders {
    private Folders() {}

    /** As {@link Files#createTempDirectory}, whose SecureRandom is slow to start. A name that exists is never used. */
    static Path createTemporary(Path parent, String prefix) throws IOException {
        Path folder = parent.resolve(
                prefix + Long.toHexString(ThreadLocalRandom.current().nextLong()));
        return isPosix(folder)
                ? Files.createDirectory(
                        folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")))
                : Files.createDirectory(folder);
    }

    /** Creates a folder, if need be, in which no other user can put code for this one to run. */
    static void createGuarded(Path folder) throws IOException {
        if (isPosix(folder)) {
            Files.createDirectories(
                    folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwxr-xr-x")));
        } else {
            Files.createDirectories(folder);
        }
    }

    private static boolean isPosix(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    /** Deletes as much of a file or a tree as it can. */
    static void delete(File file) {
        File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        if (children != null) {
            for (File child : children) {
                delete(child);
            }
        }
        file.delete();
    }
}
