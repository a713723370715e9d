package org.cylscatter.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LitterTest {
    private static final int BEGUN = 7;
    private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000_000_000L);

    @TempDir
    Path folder;

    /** A process that starts a file, and ends it when its input ends. */
    static final class Writer {
        private Writer() {}

        public static void main(String[] arguments) {
            AtomicFile.write(Path.of(arguments[0]), out -> {
                out.write(new byte[BEGUN]);
                out.close();
                System.in.readAllBytes();
            });
        }
    }

    @Test
    void theDraftOfAnotherProcessStaysUntilThatIsKilled() throws IOException, InterruptedException {
        Process writer = start("theirs");
        try {
            String draft = names().iterator().next();
            assertTrue(draft.matches("\\.cylscatter-[0-9a-f]+\\.part"), draft);
            write("a");
            assertEquals(Set.of(draft, "a"), names());
            Files.setLastModifiedTime(folder.resolve(draft), LONG_AGO);
            write("a");
            assertEquals(Set.of(draft, "a"), names());
        } finally {
            writer.destroyForcibly().waitFor();
        }
        write("a");
        assertEquals(Set.of("a"), names());
    }

    @Test
    void aFreshDraftOfAKilledProcessGoesToo() throws IOException, InterruptedException {
        // Through its handle, since Process.destroy would also end its input.
        Process writer = start("theirs");
        writer.toHandle().destroyForcibly();
        writer.waitFor();
        assertEquals(1, names().size());
        write("a");
        assertEquals(Set.of("a"), names());
    }

    @Test
    void ourOwnDraftOutlastsWritesOfThisAndAnotherProcess() throws IOException {
        AtomicFile.write(folder.resolve("outer"), out -> {
            out.write('o');
            write("inner");
            Process writer = start("theirs");
            writer.getOutputStream().close();
            assertEquals(0, writer.onExit().join().exitValue());
        });
        assertEquals(Set.of("outer", "inner", "theirs"), names());
        assertEquals("o", Files.readString(folder.resolve("outer")));
    }

    @Test
    void aDraftOfTheFirstReleaseGoesOnlyWhenItIsOld() throws IOException {
        Files.createFile(folder.resolve(".cylscatter-123456789abcdef0.part"));
        Files.setLastModifiedTime(Files.createFile(folder.resolve(".cylscatter-fedcba987654321.part")), LONG_AGO);
        write("a");
        assertEquals(Set.of(".cylscatter-123456789abcdef0.part", "a"), names());
    }

    @Test
    void filesOfLikeNamesStay() throws IOException {
        String draft = ".cylscatter-" + "ab".repeat(16) + ".part";
        for (String name : Set.of(".cylscatter-notes.part", ".cylscatter-1.part", draft + ".csv", "0.draft")) {
            Files.setLastModifiedTime(Files.createFile(folder.resolve(name)), LONG_AGO);
        }
        Files.setLastModifiedTime(Files.createDirectory(folder.resolve(draft)), LONG_AGO);
        write("a");
        assertEquals(6, names().size());
    }

    private Process start(String name) throws IOException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Writer.class.getName(),
                        folder.resolve(name).toString())
                .start();
        while (names().stream().noneMatch(each -> folder.resolve(each).toFile().length() == BEGUN)) {
            assertTrue(process.isAlive());
            LockSupport.parkNanos(5_000_000);
        }
        return process;
    }

    private void write(String name) {
        AtomicFile.write(folder.resolve(name), out -> out.write(1));
    }

    private Set<String> names() {
        return Set.of(folder.toFile().list());
    }
}
