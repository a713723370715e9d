package org.cylscatter.itest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Which bundle may use which, and what each exports, by the manifests that bnd computed from the classes. */
class ArchitectureTest {
    /** The product's bundles that each may use, and the libraries below. */
    private static final Map<String, String> MAY_USE = Map.ofEntries(
            Map.entry("api", ""),
            Map.entry("numerics", "math vector"),
            Map.entry("solver.core", "api numerics"),
            Map.entry("solver", "api numerics solver.core"),
            Map.entry("fullwave", "api numerics solver.core"),
            Map.entry("earth", "api vector"),
            Map.entry("studies", "api math"),
            Map.entry("plot", "api studies desktop"),
            Map.entry("io", "api xml"),
            Map.entry("yaml", "api io snakeyaml"),
            Map.entry("scene", "api io emf xml"),
            Map.entry("scene.edit", "scene emf osgi"),
            Map.entry("mapping", "api io scene emf"),
            Map.entry("importers", "api io scene mapping emf xml json yaml sqlite"),
            Map.entry("pipeline", "api io scene studies plot emf json yaml"),
            Map.entry("jobs", "api earth io scene mapping importers studies pipeline emf json osgi"),
            Map.entry("cli", "api io scene mapping importers studies plot pipeline jobs emf json picocli osgi"),
            Map.entry("ui", "api io scene scene.edit importers studies plot pipeline jobs emf osgi workbench"));

    /** The packages of each library. */
    private static final Map<String, String> LIBRARIES = Map.ofEntries(
            Map.entry("math", "org.apache.commons.math3.*"),
            Map.entry("vector", "jdk.incubator.vector"),
            Map.entry("desktop", "(java.awt|javax.imageio|javax.swing).*"),
            Map.entry("xml", "(javax.xml|org.xml.sax).*"),
            Map.entry("json", "com.fasterxml.jackson.*"),
            Map.entry("snakeyaml", "org.snakeyaml.*"),
            Map.entry("sqlite", "(org.sqlite|java.sql).*"),
            Map.entry("picocli", "picocli"),
            Map.entry("emf", "org.eclipse.emf.*"),
            Map.entry("osgi", "org.osgi.*"),
            Map.entry("workbench", "org.eclipse.(ui|core|swt|jface).*"));

    /** The packages of the API, without their prefix. */
    private static final Set<String> API = Set.of(
            "api",
            "earth",
            "importers",
            "io",
            "jobs",
            "mapping",
            "pipeline",
            "plot",
            "scene",
            "scene.model",
            "scene.model.provider",
            "scene.model.util",
            "studies");

    private final List<BuiltBundle> bundles;
    private final Map<String, BuiltBundle> exporters = new HashMap<>();

    ArchitectureTest() throws IOException {
        bundles = BuiltBundle.all();
        for (BuiltBundle bundle : bundles) {
            bundle.clauses("Export-Package").keySet().forEach(name -> exporters.put(name, bundle));
        }
    }

    @Test
    void eachBundleUsesOnlyWhatItMay() {
        assertEquals(
                MAY_USE.keySet(), bundles.stream().map(BuiltBundle::shortName).collect(Collectors.toSet()));
        List<String> breaches = new ArrayList<>();
        for (BuiltBundle bundle : bundles) {
            List<String> allowed = List.of(("jdk " + MAY_USE.get(bundle.shortName())).split(" ", -1));
            bundle.needs().stream()
                    .filter(needed -> !allowed.contains(ownerOf(needed)))
                    .forEach(needed -> breaches.add(bundle.name() + " uses " + needed));
        }
        assertEquals(List.of(), breaches);
    }

    private String ownerOf(String needed) {
        BuiltBundle exporter = exporters.get(needed);
        if (exporter != null) {
            return exporter.shortName();
        }
        return LIBRARIES.entrySet().stream()
                .filter(library -> needed.matches(library.getValue()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(needed.startsWith("java.") ? "jdk" : "unknown");
    }

    @Test
    void everyExportIsVersionedAndIsEitherApiOrForFriends() {
        Set<String> open = new TreeSet<>();
        exporters.forEach((name, bundle) -> {
            String clause = bundle.clauses("Export-Package").get(name);
            assertTrue(clause.matches(".*;version=\"?[1-9].*"), clause);
            assertFalse(name.contains(".internal"), clause);
            if (!clause.contains("x-friends:=")) {
                open.add(name.substring(BuiltBundle.PREFIX.length()));
            }
        });
        assertEquals(new TreeSet<>(API), open);
    }

    /** No framework enforces x-friends by default. */
    @Test
    void onlyFriendsUseWhatIsExportedToFriends() {
        for (BuiltBundle bundle : bundles) {
            for (String needed : bundle.needs()) {
                BuiltBundle exporter = exporters.get(needed);
                String clause = exporter == null
                        ? ""
                        : exporter.clauses("Export-Package").get(needed);
                if (clause.contains("x-friends:=")) {
                    String friends = clause.replaceFirst(".*x-friends:=(?:\"([^\"]*)\"|([^;]*)).*", "$1$2");
                    assertTrue(
                            List.of(friends.split(",", -1)).contains(bundle.name()), bundle.name() + " uses " + clause);
                }
            }
        }
    }
}
