package org.cylscatter.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;

/** The real process with a small heap, a disk that fills, a sudden death and foreign surroundings. */
@DisabledOnOs(OS.WINDOWS)
@EnabledIfSystemProperty(named = "thorough", matches = "true", disabledReason = "It starts many processes")
class HardshipTest {
    private static final Path SCRIPT = Run.DISTRIBUTION.resolve("bin/cylscatter");
    private static final String WAVE = " --direction 1,0,0 --polarization V ";
    private static final String FIELD = "field masts.csv --frequency 113MHz --model po" + WAVE;
    private static final String QUICK_START = "-XX:TieredStopAtLevel=1 ";

    @TempDir
    Path folder;

    @BeforeEach
    void writeInputs() throws IOException {
        Files.copy(Run.ROOT.resolve("examples/masts.csv"), folder.resolve("masts.csv"));
        Files.writeString(
                folder.resolve("study.yaml"),
                """
                format: 1
                studies:
                  - {name: ILS, study: vor, scene: masts.csv, model: po, beacon: "-900,0,5.5", frequency: 113.5MHz,
                     type: conventional, orbit: "20km,900,1000"}
                """);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "list million.csv",
                "map masts.csv --frequency 113MHz" + WAVE + "--x 0:40000:1 --y 0:40000:1",
                "map masts.csv --frequency 113MHz" + WAVE + "--x 1:1900:1 --y 1:1900:1",
                "vor masts.csv --frequency 113MHz --beacon -900,0,5 --type doppler --orbit 20km,900,1000000",
                "rcs masts.csv --frequency 113MHz --polarization V --bearing 0:359:0.01 --elevation 0:5:0.1",
                "compare masts.csv --frequency 113MHz" + WAVE + "--line 900,0,5,900,900,5,1000000",
                "field masts.csv --frequency 2.8GHz --model fullwave" + WAVE + "--grid 900,0,5"
            })
    void aHugeJobIsRefusedBeforeASmallHeapRunsOut(String arguments) throws Exception {
        if (arguments.contains("million.csv")) {
            writeMasts("million.csv", 1_000_000);
        }
        Run run = new Run(command(arguments, "-Xmx64m"), folder).expect(2);
        assertTrue(run.err().matches("error \\[too-large].*\\R"), run.err());
    }

    /** A limit on the size of files fails a write midway, as a full disk does. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                FIELD + "--line 100,0,0,900,0,0,1000 -o out/earlier.csv",
                "list masts.csv --plot out/earlier.png",
                "import many.csv -o out/earlier.scene",
                "run study.yaml -o out/run"
            })
    void aFullDiskLeavesEarlierFilesAndNoPartOfANewOne(String arguments) throws Exception {
        writeMasts("many.csv", 500);
        Path out = Files.createDirectory(folder.resolve("out"));
        Files.writeString(out.resolve("earlier.png"), "earlier");
        Files.writeString(out.resolve("earlier.csv"), "earlier");
        Files.writeString(out.resolve("earlier.scene"), "earlier");
        Map<String, String> before = contents(out);
        ProcessBuilder command = command(arguments, "");
        command.command().addAll(0, List.of("bash", "-c", "ulimit -f 16 && exec \"$@\"", "limited"));
        Run run = new Run(command, folder).expect(1);
        assertTrue(run.err().contains("error [unwritable-file]") && !run.err().contains("Exception"), run.err());
        assertEquals(before, contents(out));
        try (Stream<Path> files = Files.walk(out)) {
            assertFalse(files.anyMatch(file -> file.toString().endsWith(".part")));
        }
    }

    @Test
    void aKilledProcessLeavesTheEarlierTableAndNoPicture() throws Exception {
        Path out = Files.createDirectory(folder.resolve("out"));
        Files.writeString(out.resolve("field.csv"), "earlier");
        Process process;
        try (WatchService watcher = out.getFileSystem().newWatchService()) {
            out.register(watcher, StandardWatchEventKinds.ENTRY_MODIFY);
            String endless = FIELD + "--line 100,0,0,9000,0,0,1e9 -o out/field.csv --plot out/field.png";
            // A killed process cannot clear its temporary folder.
            process = command(endless, "-Xmx64m -Djava.io.tmpdir=.").start();
            WatchKey writing = watcher.poll(3, TimeUnit.MINUTES);
            process.toHandle().destroyForcibly();
            assertNotNull(writing);
        }
        assertEquals(128 + 9, Run.await(process));
        assertEquals(Map.of("field.csv", "earlier"), contents(out));
    }

    @Test
    void aRunDependsOnNeitherLocaleNorPathNorWorkingFolder() throws Exception {
        new Run(command("run study.yaml -o plain", "-Duser.language=en -Duser.country=US"), folder).expect(0);
        Map<String, String> expected = contents(folder.resolve("plain"));
        assertTrue(expected.size() >= 3, expected.keySet()::toString);
        // The shell makes the name, since this JVM may not be able to.
        String script = "place=$PWD/$'S\\xc3\\xbcd k\\xc4\\xb1y\\xc4\\xb1 #1 100%'; mkdir \"$place\""
                + " && cp masts.csv study.yaml \"$place\" && (cd / && bash \"$0\" run \"$place/study.yaml\" -o"
                + " \"$place/out\") && mv \"$place/out\" \"$1\"; status=$?; rm -r \"$place\"; exit $status";
        for (String language : List.of("de", "tr")) {
            ProcessBuilder command =
                    command("run", "-Duser.language=" + language).command("bash", "-c", script, SCRIPT + "", language);
            command.environment().put("LC_ALL", "C");
            new Run(command, folder).expect(0);
            Map<String, String> actual = contents(folder.resolve(language));
            assertEquals(expected.keySet(), actual.keySet());
            expected.forEach((name, text) -> assertTrue(text.equals(actual.get(name)), language + ": " + name));
        }
    }

    /** The studies' bundles are otherwise started only when a command asks for them. */
    @Test
    void aUsersBundleFindsEveryServiceAtItsStart() throws Exception {
        Path home = folder.resolve("home");
        Run.copyTree(Run.DISTRIBUTION, home);
        Manifest manifest = new Manifest();
        Map.of(
                        "Manifest-Version", "1.0",
                        "Bundle-ManifestVersion", "2",
                        "Bundle-SymbolicName", "users",
                        "Bundle-Activator", Seeker.class.getName(),
                        "Import-Package", "org.osgi.framework")
                .forEach(manifest.getMainAttributes()::putValue);
        String entry = Seeker.class.getName().replace('.', '/') + ".class";
        try (JarOutputStream jar =
                        new JarOutputStream(Files.newOutputStream(home.resolve("bundles/users.jar")), manifest);
                InputStream bytes = Seeker.class.getResourceAsStream("/" + entry)) {
            jar.putNextEntry(new JarEntry(entry));
            bytes.transferTo(jar);
        }
        Run run = new Run(Run.command(home.resolve("bin/cylscatter"), "list masts.csv", folder), folder).expect(0);
        assertEquals("plotter found", run.err().strip());
    }

    /** The activator of a user's bundle. */
    public static final class Seeker implements BundleActivator {
        @Override
        public void start(BundleContext context) throws InvalidSyntaxException {
            boolean found = context.getAllServiceReferences(null, "(objectClass=*.Plotter)") != null;
            System.err.println(found ? "plotter found" : "no plotter");
        }

        @Override
        public void stop(BundleContext context) {}
    }

    private ProcessBuilder command(String arguments, String options) {
        ProcessBuilder command = Run.command(SCRIPT, arguments, folder);
        command.environment().put("CYLSCATTER_OPTS", QUICK_START + options);
        return command;
    }

    private void writeMasts(String name, int count) throws IOException {
        Stream<String> rows = IntStream.range(0, count).mapToObj(i -> i % 1000 * 50 + "," + i / 1000 * 50 + ",90,2");
        Files.write(
                folder.resolve(name),
                Stream.concat(Stream.of("x,y,height,radius"), rows).toList());
    }

    /** The bytes of the files under a folder, but for hidden ones. */
    private static Map<String, String> contents(Path root) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = root.relativize(file).toString();
                if (!name.startsWith(".") && !name.contains("/.")) {
                    contents.put(name, Files.readString(file, StandardCharsets.ISO_8859_1));
                }
            }
        }
        return contents;
    }
}
