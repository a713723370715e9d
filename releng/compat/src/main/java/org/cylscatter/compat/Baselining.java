package org.cylscatter.compat;

import aQute.bnd.differ.Baseline;
import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Domain;
import aQute.bnd.osgi.Instructions;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Processor;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import aQute.bnd.service.diff.Type;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Runs bnd's baselining on every bundle of a release. Unlike bnd's Maven plugin it starts from the release's bundles
 * and their manifests, so none can be missed, and it refuses a breaking change whatever the new version.
 */
public final class Baselining {
    /** Only EMF implements its interfaces, but generated code cannot be marked as a provider's type. */
    private static final String GENERATED = "org.cylscatter.scene.model";

    private final List<String> faults = new ArrayList<>();

    private Baselining() {}

    /** Takes the folder of the release's jars and that of today's, and exits with 1 if they are not compatible. */
    public static void main(String[] args) throws Exception {
        Map<String, Path> released = bundlesUnder(Path.of(args[0]));
        Map<String, Path> current = bundlesUnder(Path.of(args[1]));
        Baselining baselining = new Baselining();
        for (Map.Entry<String, Path> bundle : released.entrySet()) {
            Path successor = current.remove(bundle.getKey());
            if (successor == null) {
                baselining.faults.add("The bundle " + bundle.getKey() + " is gone; bring it back.");
            } else {
                baselining.compare(bundle.getValue(), successor);
            }
        }
        current.keySet().forEach(name -> System.out.println("  " + name + ": new"));
        baselining.faults.forEach(System.err::println);
        System.exit(baselining.faults.isEmpty() ? 0 : 1);
    }

    private static Map<String, Path> bundlesUnder(Path folder) throws Exception {
        Map<String, Path> bundles = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".jar")).toList()) {
                try (Jar jar = new Jar(file.toFile())) {
                    bundles.put(jar.getBsn(), file);
                }
            }
        }
        if (bundles.isEmpty()) {
            throw new IOException(folder + " holds no bundle; delete it and run the check again.");
        }
        return bundles;
    }

    private void compare(Path released, Path current) throws Exception {
        try (Processor reporter = new Processor();
                Jar older = new Jar(released.toFile());
                Jar newer = new Jar(current.toFile())) {
            String bundle = older.getBsn();
            Set<String> promised = apiOf(older);
            Set<String> offered = apiOf(newer);
            System.out.println("  " + bundle + ": " + (promised.isEmpty() ? "no API" : String.join(", ", promised)));
            for (String name : promised) {
                if (!offered.contains(name)) {
                    faults.add(bundle + " no longer exports " + name + " to everyone; export it again.");
                }
            }
            // To bnd, an empty filter means every package.
            Instructions filter = new Instructions(promised.isEmpty() ? "!*" : String.join(",", promised));
            Baseline baseline = new Baseline(reporter, new DiffPluginImpl());
            for (Baseline.Info result : baseline.baseline(newer, older, filter)) {
                if (offered.contains(result.packageName)) {
                    judge(result);
                }
            }
            // A breaking change has its own fault, and no version cures it.
            Baseline.BundleInfo whole = baseline.getBundleInfo();
            if (whole.mismatch && whole.suggestedVersion.getMajor() == whole.olderVersion.getMajor()) {
                faults.add(bundle + " has the version " + whole.newerVersion + "; raise the project's version to "
                        + whole.suggestedVersion + ".");
            }
        }
    }

    private void judge(Baseline.Info result) {
        String changes = changes(result.packageDiff, "  ");
        boolean major = result.packageDiff.getDelta() == Delta.MAJOR;
        if (major && GENERATED.equals(result.packageName) && !removesAnything(result.packageDiff)) {
            if (result.newerVersion.getMajor() != result.olderVersion.getMajor()
                    || result.newerVersion.getMinor() <= result.olderVersion.getMinor()) {
                faults.add(GENERATED + " has the version " + result.newerVersion + "; raise its minor." + changes);
            }
        } else if (major) {
            faults.add(result.packageName + " breaks its users; deprecate and add instead." + changes);
        } else if (result.newerVersion.getMajor() != result.olderVersion.getMajor()
                || result.newerVersion.compareTo(result.olderVersion) < 0
                || result.mismatch) {
            faults.add(result.packageName + " has the version " + result.newerVersion + "; set it to "
                    + result.suggestedVersion + "." + changes);
        }
    }

    /** A count of features is no promise: only the generated implementations, which are not exported, use it. */
    private static boolean removesAnything(Diff node) {
        if (node.getDelta() == Delta.REMOVED) {
            return node.getType() != Type.VERSION;
        }
        return !node.getName().endsWith("_FEATURE_COUNT")
                && node.getChildren().stream().anyMatch(Baselining::removesAnything);
    }

    /** The packages that a bundle exports to everyone. */
    private static Set<String> apiOf(Jar bundle) throws Exception {
        Set<String> api = new TreeSet<>();
        Domain.domain(bundle.getManifest()).getExportPackage().forEach((name, attributes) -> {
            if (!attributes.containsKey("x-friends:")) {
                api.add(name);
            }
        });
        return api;
    }

    /** What differs under a node, as an indented tree. Of a package that breaks, only the types that break it. */
    private static String changes(Diff node, String indent) {
        StringBuilder text = new StringBuilder();
        boolean broken = node.getType() == Type.PACKAGE && node.getDelta() == Delta.MAJOR;
        for (Diff child : node.getChildren()) {
            Delta delta = child.getDelta();
            boolean breaks = delta == Delta.MAJOR || (delta == Delta.REMOVED && child.getType() != Type.VERSION);
            if (broken ? breaks : delta != Delta.UNCHANGED && delta != Delta.IGNORED) {
                text.append("\n" + indent + delta + " " + child.getType() + " " + child.getName());
                if (delta != Delta.ADDED && delta != Delta.REMOVED) {
                    text.append(changes(child, indent + "  "));
                }
            }
        }
        return text.toString();
    }
}
