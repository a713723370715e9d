package org.cylscatter.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * The file of parsed classes that the JVM maps at its start. The start script says where it belongs, and hands it to
 * the JVM if it is there. The JVM alone judges whether it fits, so a command that finds itself without it has another
 * made, whatever the reason: a first use, another JDK, a moved folder or a damaged file.
 */
final class ClassArchive {
    /** An attempt is not repeated sooner unless something has changed, since it would most likely end the same way. */
    private static final Duration PATIENCE = Duration.ofDays(1);

    private final Path file;

    ClassArchive(Path file) {
        this.file = file.toAbsolutePath();
    }

    /** Has an archive made by another process if this JVM wanted one and has none. Never fails and never prints. */
    static void renewIfUnused() {
        String place = System.getProperty("cylscatter.archive", "");
        boolean used = Boolean.getBoolean("cylscatter.archive.given")
                && System.getProperty("java.vm.info", "").contains("sharing");
        if (place.isEmpty() || used) {
            return;
        }
        try {
            new ClassArchive(Path.of(place)).renew("wait".equals(System.getenv("CYLSCATTER_ARCHIVE")));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (IOException | RuntimeException | VirtualMachineError e) {
            // Later commands start as slowly as this one did, and nothing else is lost.
        }
    }

    private void renew(boolean wait) throws IOException, InterruptedException {
        if (wasTried()) {
            return;
        }
        Folders.createGuarded(folder());
        try (FileChannel lock = openLock()) {
            if (!wait && lock.tryLock() == null) {
                return;
            }
        }
        ProcessBuilder maker = java(List.of("-Xmx128m"), List.of(ArchiveMaker.class.getName(), file.toString()));
        if (!wait && Files.isExecutable(Path.of("/usr/bin/nice"))) {
            maker.command().addAll(0, List.of("/usr/bin/nice", "-n", "19"));
        }
        // It shares no stream with the command, so that whoever reads those to their end does not wait for it.
        Process process = maker.redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
        process.getOutputStream().close();
        if (wait) {
            process.waitFor();
        }
    }

    Path file() {
        return file;
    }

    Path folder() {
        return Objects.requireNonNull(file.getParent());
    }

    /** A file that belongs to the archive. */
    Path companion(String extension) {
        return file.resolveSibling(file.getFileName() + "." + extension);
    }

    /** Whoever makes the archive locks this. The system frees the lock however that process ends. */
    FileChannel openLock() throws IOException {
        return FileChannel.open(companion("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    /** Whether an attempt ran to its end lately, in the same circumstances. */
    boolean wasTried() throws IOException {
        Path note = companion("tried");
        long age = System.currentTimeMillis() - note.toFile().lastModified();
        return Math.abs(age) < PATIENCE.toMillis()
                && new String(Files.readAllBytes(note), StandardCharsets.UTF_8).equals(circumstances());
    }

    void noteAttempt() throws IOException {
        Files.write(companion("tried"), circumstances().getBytes(StandardCharsets.UTF_8));
    }

    private String circumstances() {
        List<String> lines = new ArrayList<>(List.of(System.getProperty("java.vm.version", ""), pointerOption()));
        List<String> files = new ArrayList<>(classPath());
        files.add(file.toString());
        files.add(Path.of(System.getProperty("java.home"), "lib", "modules").toString());
        for (String name : files) {
            lines.add(name + " " + new File(name).length() + " " + new File(name).lastModified());
        }
        return String.join("\n", lines);
    }

    /** A process for which an archive is valid if it is for this one, without the user's agents and other options. */
    ProcessBuilder java(List<String> options, List<String> arguments) {
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                pointerOption(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-cp",
                String.join(File.pathSeparator, classPath())));
        words.addAll(options);
        words.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(words);
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return builder.directory(folder().toFile()).redirectErrorStream(true);
    }

    /** A heap past 32 GB has wide pointers, and an archive serves one width. */
    private static String pointerOption() {
        return "-XX:" + (System.getProperty("java.vm.compressedOopsMode") == null ? "-" : "+") + "UseCompressedOops";
    }

    private static List<String> classPath() {
        return List.of(System.getProperty("java.class.path", "").split(File.pathSeparator, -1));
    }
}
