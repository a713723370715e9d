package org.cylscatter.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The making and the use of the class archive, in a copy of the distribution. */
@EnabledOnOs(OS.LINUX)
@EnabledIfSystemProperty(named = "thorough", matches = "true", disabledReason = "Each archive takes 10 s")
class ClassArchiveTest {
    private static final String SHARED = " source: shared objects file";

    @TempDir
    Path folder;

    private Path home;
    private List<String> asUser = List.of();

    @BeforeEach
    void install() throws IOException {
        home = folder.resolve("Program Files %20 #1");
        Run.copyTree(Run.DISTRIBUTION, home);
        Folders.delete(home.resolve("lib/archive").toFile());
        Files.copy(Run.ROOT.resolve("examples/masts.csv"), folder.resolve("masts.csv"));
        Files.createDirectory(folder.resolve("user"));
    }

    @AfterEach
    void killMakers() {
        processes(folder.toString()).forEach(ProcessHandle::destroyForcibly);
    }

    @Test
    void itIsMadeAfterAKillAndByTwoFirstCommandsAndAgainOnceDamagedOrMoved() throws Exception {
        Path place = home.resolve("lib/archive");
        Run plain = start("off", "").expect(0);
        assertFalse(Files.exists(place));

        assertSameOutput(plain, start("", ""));
        await(() -> !processes(place.toString(), "-Xshare:dump").isEmpty());
        // The maker alone: its step lives on, beside those of the next.
        processes(place.toString(), "ArchiveMaker").forEach(ProcessHandle::destroyForcibly);
        await(() -> processes(place.toString(), "ArchiveMaker").isEmpty());
        assertEquals(List.of(), files(place, ".jsa"));

        Run one = start("", "");
        assertSameOutput(plain, start("", ""));
        assertSameOutput(plain, one);
        await(() -> processes(place.toString()).isEmpty());
        assertEquals(4, files(place, "").size(), "The archive, its log, its lock and its note");
        List<String> log = Files.readAllLines(files(place, ".log").get(0));
        assertEquals(
                List.of("status 0"),
                log.stream()
                        .filter(line -> line.startsWith("status "))
                        .map(line -> line.split(":", 2)[0])
                        .distinct()
                        .toList());
        Path archive = files(place, ".jsa").get(0);
        FileTime made = Files.getLastModifiedTime(archive);
        assertTrue(isUsed("wait"));
        assertFalse(isUsed("off"));
        assertSameOutput(plain, start("wait", "-Xshare:off"));
        assertEquals(made, Files.getLastModifiedTime(archive));

        try (FileChannel file = FileChannel.open(archive, StandardOpenOption.WRITE)) {
            file.write(ByteBuffer.allocate(1 << 20), 1 << 20);
        }
        assertSameOutput(plain, start("wait", ""));
        assertTrue(isUsed("wait"));

        home = Files.move(home, folder.resolve("moved"));
        assertSameOutput(plain, start("wait", ""));
        assertTrue(isUsed("wait"));
    }

    @Test
    void aFolderThatCannotBeWrittenLeavesItToTheUsersCache() throws Exception {
        Path user = folder.resolve("user");
        if (Files.getAttribute(folder, "unix:uid").equals(0)) {
            // Nothing is closed to root.
            asUser = List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups");
            Files.setAttribute(user, "unix:uid", 65534);
            permit(folder, "rwxr-xr-x");
        }
        permit(home.resolve("lib"), "r-xr-xr-x");
        permit(user, "r-xr-xr-x");
        Run plain = start("off", "").expect(0);
        assertSameOutput(plain, start("wait", ""));
        assertEquals(List.of(), files(user, ""));

        permit(user, "rwxr-xr-x");
        assertSameOutput(plain, start("wait", ""));
        assertTrue(isUsed("wait"));
        assertFalse(Files.exists(home.resolve("lib/archive")));
        assertEquals(1, files(user.resolve(".cache/cylscatter"), ".jsa").size());
        permit(home.resolve("lib"), "rwxr-xr-x");
    }

    private Run start(String mode, String options) throws IOException {
        ProcessBuilder command = Run.command(home.resolve("bin/cylscatter"), "list masts.csv", folder);
        command.command().addAll(0, asUser);
        command.environment().remove("XDG_CACHE_HOME");
        command.environment().put("HOME", folder.resolve("user").toString());
        command.environment().put("CYLSCATTER_ARCHIVE", mode);
        command.environment().put("CYLSCATTER_OPTS", options);
        return new Run(command, folder);
    }

    /**
     * Whether classes of the JDK, of a bundle of ours and of one with old class files all come from our archive. Java
     * 17 leaves out those of Felix itself if their path has a space.
     */
    private boolean isUsed(String mode) throws Exception {
        start(mode, "-Xlog:class+load:file=user/classes.log:none:filecount=0").expect(0);
        List<String> loaded = Files.readAllLines(folder.resolve("user/classes.log"));
        return loaded.containsAll(List.of(
                "org.xml.sax.Attributes" + SHARED,
                "org.cylscatter.cli.command.CommandRunner" + SHARED,
                "picocli.CommandLine" + SHARED));
    }

    private static void assertSameOutput(Run expected, Run actual) throws Exception {
        assertEquals(expected.lines(), actual.expect(0).lines());
        assertEquals(expected.err(), actual.err());
    }

    private static void permit(Path path, String permissions) throws IOException {
        Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(permissions));
    }

    private static List<Path> files(Path place, String ending) throws IOException {
        try (Stream<Path> files = Files.list(place)) {
            return files.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }

    /** The processes whose command has all of some words, the first being a folder of this test. */
    private static List<ProcessHandle> processes(String... words) {
        return ProcessHandle.allProcesses()
                .filter(process ->
                        Stream.of(words).allMatch(process.info().commandLine().orElse("")::contains))
                .toList();
    }

    private static void await(Callable<Boolean> condition) throws Exception {
        long end = System.nanoTime() + TimeUnit.MINUTES.toNanos(10);
        while (!condition.call()) {
            assertTrue(System.nanoTime() < end, "It never came to pass.");
            Thread.sleep(50);
        }
    }
}
