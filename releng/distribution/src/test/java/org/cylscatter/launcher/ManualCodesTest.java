package org.cylscatter.launcher;

import static org.cylscatter.launcher.ManualLinksTest.files;
import static org.cylscatter.launcher.ManualLinksTest.find;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** The page of codes and the sources name the same codes. */
class ManualCodesTest {
    private static final String CODE = "([a-z]+(?:-[a-z]+)*)";

    /** A call that makes a finding, up to its code, before which a place may stand. */
    private static final String CALL =
            "\\b(?<!Parameter\\.)(?:warning|error|warn|warnOn|flag|refusal|fatal|PointRule|errors\\.add)\\("
                    + "\\s*(?:[a-z][\\w.()]*,\\s*){0,2}";

    private static List<String> listed() throws IOException {
        return find("(?m)^\\| `" + CODE + "` \\|", Files.readString(Run.ROOT.resolve("docs/codes.md")));
    }

    private static Set<String> raised() throws IOException {
        List<Path> sources = new ArrayList<>(files(Run.ROOT.resolve("releng/distribution/src/main"), ".java"));
        for (Path instructions : files(Run.ROOT.resolve("bundles"), "bnd.bnd")) {
            Path main = instructions.resolveSibling("src/main");
            if (Files.isDirectory(main)) {
                sources.addAll(files(main, ".java"));
            }
        }
        Set<String> codes = new TreeSet<>();
        for (Path source : sources) {
            String text = Files.readString(source);
            codes.addAll(find(CALL + "\"" + CODE + "\",", text));
            codes.addAll(find("\"(?:error|warning) \\[" + CODE + "]", text));
            for (String constant : find(CALL + "((?:[A-Z]\\w+\\.)?[A-Z_]+),", text)) {
                String[] parts = constant.split("\\.");
                for (Path owner : sources) {
                    if (parts.length == 1 ? owner.equals(source) : owner.endsWith(parts[0] + ".java")) {
                        String declaration = "String " + parts[parts.length - 1] + " =\\s*\"" + CODE + "\";";
                        codes.addAll(find(declaration, Files.readString(owner)));
                    }
                }
            }
            // A constant is a code if its class holds only codes, its comment says so, or it has a hyphen.
            String value = source.toString().endsWith("Codes.java") ? CODE : "([a-z]+(?:-[a-z]+)+)";
            codes.addAll(find("String [A-Z_]+ =\\s*\"" + value + "\";", text));
            codes.addAll(find("/\\*\\* (?:Error|Warning)\\b.*\\s+.*String [A-Z_]+ = \"" + CODE + "\";", text));
        }
        return codes;
    }

    @Test
    void everyCodeInTheSourcesCanBeLookedUp() throws IOException {
        Set<String> missing = raised();
        assertFalse(missing.isEmpty());
        missing.removeAll(listed());
        assertEquals(Set.of(), missing);
    }

    @Test
    void everyListedCodeExistsAndIsListedOnce() throws IOException {
        List<String> surplus = new ArrayList<>(listed());
        assertFalse(surplus.isEmpty());
        raised().forEach(surplus::remove);
        assertEquals(List.of(), surplus);
    }
}
