package org.cylscatter.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The script at the root of a checkout, with a Maven that only copies the distribution that is already built. */
@DisabledOnOs(OS.WINDOWS)
@EnabledIfSystemProperty(named = "thorough", matches = "true", disabledReason = "It starts many processes")
class CheckoutScriptTest {
    private static final String MAVEN =
            """
            #!/bin/sh
            echo build >>"$BUILDS"
            if [ -e bundles/a/broken ]; then echo "it does not compile"; exit 1; fi
            mkdir -p releng/distribution/target && cp -R "$BUILT" releng/distribution/target/
            """;

    @TempDir
    Path folder;

    private Path checkout;

    @BeforeEach
    void layOutCheckout() throws IOException {
        checkout = Files.createDirectory(folder.resolve("a checkout %20 #1"));
        Files.copy(Run.ROOT.resolve("cylscatter"), checkout.resolve("cylscatter"));
        Run.copyTree(Run.ROOT.resolve("examples"), checkout.resolve("examples"));
        for (String name : List.of(".mvn", "bundles/a/src/test", "releng")) {
            Files.createDirectories(checkout.resolve(name));
        }
        Files.writeString(checkout.resolve("pom.xml"), "");
        Files.writeString(checkout.resolve("bundles/a/A file.java"), "1");
        Path bin = Files.createDirectory(folder.resolve("bin"));
        assertTrue(Files.writeString(bin.resolve("mvn"), MAVEN).toFile().setExecutable(true));
        Files.createSymbolicLink(bin.resolve("link"), bin.relativize(checkout.resolve("cylscatter")));
    }

    @Test
    void buildsOnFirstUseAndAfterAChangeOnly() throws Exception {
        Run first = start().expect(0);
        assertTrue(first.err().startsWith("cylscatter: building"), first.err());
        assertEquals(4, first.lines().size());

        Files.writeString(checkout.resolve("bundles/a/src/test/ATest.java"), "");
        Run second = start().expect(0);
        assertFalse(second.err().contains("building"), second.err());
        assertEquals(first.lines(), second.lines());

        Files.writeString(checkout.resolve("bundles/a/A file.java"), "2");
        start().expect(0);
        assertEquals(2, Files.readAllLines(folder.resolve("builds")).size());
    }

    @Test
    void twoFirstUsesAtOnceBothSucceed() throws Exception {
        Run one = start();
        Run other = start();
        assertEquals(4, one.expect(0).lines().size());
        assertEquals(one.lines(), other.expect(0).lines());
    }

    @Test
    void aFailedBuildNeverRunsTheEarlierOne() throws Exception {
        start().expect(0);
        Files.writeString(checkout.resolve("bundles/a/broken"), "");
        Run run = start().expect(1);
        assertEquals(List.of(), run.lines());
        assertTrue(run.err().contains("it does not compile"), run.err());
    }

    private Run start() throws IOException {
        ProcessBuilder command = Run.command(Path.of("bin/link"), "list", folder);
        command.command().add(checkout.resolve("examples/masts.csv").toString());
        Map<String, String> environment = command.environment();
        environment.put("PATH", folder.resolve("bin") + File.pathSeparator + environment.get("PATH"));
        environment.put("BUILT", Run.DISTRIBUTION.toString());
        environment.put("BUILDS", folder.resolve("builds").toString());
        return new Run(command, folder);
    }
}
