package org.cylscatter.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * The process that makes a {@link ClassArchive}: one JVM lists the classes that the {@link Training} loads, and a
 * second archives them. The archive appears whole or not at all.
 *
 * <p>It is a static archive, from a JVM that runs none of the program. One that Java 17 makes at the exit of a run
 * lacks the old class files of picocli and EMF, and keeps a method that was waiting for the compiler waiting for ever.
 */
public final class ArchiveMaker {
    /** As in the start script: a later JVM archives its modules too, and uses them only under the same options. */
    private static final String VECTORS = "--add-modules=jdk.incubator.vector";

    private static final String STREAMS = "--add-opens=java.base/java.io=ALL-UNNAMED";
    private static final int MINUTES_FOR_A_STEP = 15;

    /** A folder gains an archive for each JDK, and a user's cache also for each installation. */
    private static final int ARCHIVES_KEPT = 4;

    private final ClassArchive archive;
    private final Path log;

    private ArchiveMaker(ClassArchive archive) {
        this.archive = archive;
        log = archive.companion("log");
    }

    /** Makes the archive that the one argument names. */
    public static void main(String[] args) throws IOException, InterruptedException {
        ClassArchive archive = new ClassArchive(Path.of(args[0]));
        try (FileChannel lock = archive.openLock()) {
            lock.lock();
            if (!archive.wasTried()) {
                new ArchiveMaker(archive).attempt();
            }
        }
    }

    private void attempt() throws IOException, InterruptedException {
        String prefix = archive.companion("work-").toFile().getName();
        files().filter(file -> file.getName().startsWith(prefix)).forEach(Folders::delete);
        // An archive that the JVM refuses is worse than none, since it displaces the JDK's own.
        Files.deleteIfExists(archive.file());
        Files.deleteIfExists(archive.companion("tried"));
        Files.deleteIfExists(log);
        // A step of a maker that was killed may still be running, in the folder of that maker.
        Path work = Folders.createTemporary(archive.folder(), prefix);
        try {
            make(work);
            deleteOldest();
        } catch (IOException | RuntimeException e) {
            Files.writeString(log, e + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } finally {
            Folders.delete(work.toFile());
        }
        archive.noteAttempt();
    }

    private void make(Path work) throws IOException, InterruptedException {
        run(
                work,
                List.of(
                        "-XX:DumpLoadedClassList=built-in.txt",
                        "-Xlog:class+load:file=loaded.txt:none:filecount=0",
                        "-Djava.io.tmpdir=" + work,
                        "-Djava.awt.headless=true"),
                Training.class.getName());
        List<Path> jars = BundleHost.jars(BundleHost.folder());
        Files.write(
                work.resolve("classes.txt"),
                ClassList.of(work.resolve("built-in.txt"), work.resolve("loaded.txt"), jars));
        Path made = work.resolve("new.jsa");
        String output = "-XX:SharedArchiveFile=" + made;
        run(
                BundleHost.folder(),
                List.of("-XX:SharedClassListFile=" + work.resolve("classes.txt"), output),
                "-Xshare:dump");
        // The JVM leaves it read-only, and Windows could then never delete it.
        made.toFile().setWritable(true);
        try (FileChannel channel = FileChannel.open(made, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
        run(work, List.of("-Xshare:on", "-XX:+VerifySharedSpaces", output), "-version");
        Files.move(made, archive.file(), StandardCopyOption.ATOMIC_MOVE);
    }

    private void run(Path folder, List<String> options, String task) throws IOException, InterruptedException {
        Process process = archive.java(options, List.of("-Xmx512m", VECTORS, STREAMS, task))
                .directory(folder.toFile())
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                .start();
        try {
            process.getOutputStream().close();
            if (!process.waitFor(MINUTES_FOR_A_STEP, TimeUnit.MINUTES) || process.exitValue() != 0) {
                throw new IOException("The step " + task + " failed.");
            }
        } finally {
            process.destroyForcibly();
        }
    }

    private void deleteOldest() {
        List<String> old = files().filter(file -> file.getName().endsWith(".jsa"))
                .sorted(Comparator.comparingLong(File::lastModified).reversed())
                .skip(ARCHIVES_KEPT)
                .map(File::getName)
                .toList();
        files().filter(file -> old.stream().anyMatch(file.getName()::startsWith))
                .forEach(Folders::delete);
    }

    private Stream<File> files() {
        return Stream.of(Objects.requireNonNullElse(archive.folder().toFile().listFiles(), new File[0]));
    }
}
