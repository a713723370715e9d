package org.cylscatter.provisioning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** The life of one host, in order: bare, with the features from the zipped site, and bare again. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class InstallationTest {
    private static final Layout LAYOUT = new Layout(Path.of(System.getProperty("cylscatter.root")));
    private static final String SITE = P2.uri(UpdateSite.zip(LAYOUT, System.getProperty("cylscatter.version")));
    private static final String FEATURES = String.join(",", UpdateSite.HEADLESS, UpdateSite.UI, UpdateSite.SOURCES);
    private static final List<String> BARE_TESTS =
            List.of("org.cylscatter.workbench.runner/org.cylscatter.workbench.bare.BareHostTest");

    private static ExampleHost host;
    private static List<String> bare;

    @BeforeAll
    static void installTheBareHost() throws Exception {
        host = new ExampleHost(LAYOUT, LAYOUT.target("proof").resolve("host"));
        bare = host.bundles();
    }

    @Test
    @Order(1)
    void theBareHostWorks() throws Exception {
        assertEquals(List.of("org.cylscatter.example.host"), ours(names(bare)));
        WorkbenchTests.run(LAYOUT, host.equinox(), runner(), BARE_TESTS);
    }

    @Test
    @Order(2)
    void theFeaturesBringEveryBundleButTheCommandLine() throws Exception {
        host.p2().install(host.home(), FEATURES, SITE);
        List<String> loaded = names(host.bundles());
        Set<String> files = BundleJar.in(host.home().resolve("plugins")).keySet();
        for (Path folder : Folders.list(LAYOUT.root().resolve("bundles"))) {
            String name = folder.getFileName().toString();
            boolean shipped = !"org.cylscatter.cli".equals(name);
            assertEquals(shipped, loaded.contains(name), name);
            assertEquals(shipped, files.contains(name + ".source"), name + ".source");
        }
        assertFalse(files.stream().anyMatch(name -> name.contains("picocli")), files::toString);
    }

    @Test
    @Order(3)
    void theHostKeepsItsOwnBundlesAndEmf() throws IOException {
        List<String> own = names(bare);
        assertEquals(
                bare,
                host.bundles().stream().filter(line -> own.contains(name(line))).toList());
        String ecore = "org.eclipse.emf.ecore";
        assertNotEquals(
                LAYOUT.plugins("site").get(ecore).headers().getValue("Bundle-Version"),
                LAYOUT.plugins("bare-host").get(ecore).headers().getValue("Bundle-Version"),
                "With the same EMF on both sides this test would show nothing");
    }

    @Test
    @Order(4)
    void theWorkbenchTestsPassInTheInstalledHost() throws Exception {
        List<BundleJar> extras = runner();
        extras.add(LAYOUT.workbenchTests());
        WorkbenchTests.run(
                LAYOUT, host.equinox(), extras, LAYOUT.workbenchTests().tests());
    }

    @Test
    @Order(5)
    void uninstallingLeavesAWorkingHost() throws Exception {
        host.p2().uninstall(host.home(), FEATURES);
        assertEquals(bare, host.bundles());
        WorkbenchTests.run(LAYOUT, host.equinox(), runner(), BARE_TESTS);
    }

    @Test
    void theHeadlessFeatureNeedsNoUserInterface() throws Exception {
        Path home = LAYOUT.target("proof").resolve("headless");
        host.p2().create(home, UpdateSite.HEADLESS, SITE + "," + P2.uri(host.repository()));
        Set<String> installed = BundleJar.in(home.resolve("plugins")).keySet();
        assertTrue(installed.contains("org.cylscatter.solver"));
        assertFalse(installed.stream().anyMatch(name -> name.matches(".*\\.(ui|swt|jface)\\b.*")), installed::toString);
    }

    @Test
    void theSiteHasACategory() throws IOException {
        try (ZipFile jar =
                new ZipFile(UpdateSite.repository(LAYOUT).resolve("content.jar").toFile())) {
            String content =
                    new String(jar.getInputStream(jar.getEntry("content.xml")).readAllBytes(), StandardCharsets.UTF_8);
            assertTrue(content.contains("<unit id='org.cylscatter.scattering'"));
        }
    }

    /** The runner and JUnit. They are no part of the installation. */
    private static List<BundleJar> runner() throws IOException {
        Map<String, BundleJar> junit = LAYOUT.plugins("test-runner");
        List<BundleJar> bundles = new ArrayList<>(junit.values());
        bundles.add(LAYOUT.jar("test-runner", System.getProperty("cylscatter.version") + ".jar"));
        return bundles;
    }

    private static List<String> ours(Collection<String> names) {
        return names.stream().filter(name -> name.startsWith("org.cylscatter.")).toList();
    }

    private static List<String> names(List<String> bundles) {
        return bundles.stream().map(InstallationTest::name).toList();
    }

    private static String name(String bundle) {
        return bundle.split(" ")[0];
    }
}
