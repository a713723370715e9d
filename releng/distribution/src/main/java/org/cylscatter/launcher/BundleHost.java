package org.cylscatter.launcher;

import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.apache.felix.framework.FrameworkFactory;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;

/** A Felix for one command, with storage of its own so that commands can run side by side. */
final class BundleHost {
    private static final String COMMAND_LINE = "(cylscatter.main=true)";
    private static final String COMPONENTS = "Service-Component";

    private final Path storage;
    private final Framework framework;

    BundleHost() throws IOException {
        storage = Folders.createTemporary(Path.of(System.getProperty("java.io.tmpdir")), "cylscatter-");
        framework = new FrameworkFactory()
                .newFramework(Map.of(
                        Constants.FRAMEWORK_STORAGE,
                        storage.toString(),
                        "felix.cache.locking",
                        "false",
                        // Its threads take longer to start than they save.
                        "felix.resolver.parallelism",
                        "1",
                        // Both would log stack traces to standard output. Their failures reach us as exceptions.
                        "felix.log.level",
                        "0",
                        "ds.log.enabled",
                        "false"));
    }

    /** The folder of the bundles, beside that of this class's jar. */
    static Path folder() {
        URL launcher = BundleHost.class.getProtectionDomain().getCodeSource().getLocation();
        return Path.of(URI.create(launcher.toString())).resolve("../../bundles").normalize();
    }

    static List<Path> jars(Path folder) throws IOException {
        List<Path> jars = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.jar")) {
            files.forEach(jars::add);
        }
        Collections.sort(jars);
        return jars;
    }

    /** Starts every jar in a folder, read in place. The command line is registered when this returns. */
    void start(Path folder) throws IOException, BundleException {
        framework.start();
        List<Bundle> bundles = new ArrayList<>();
        for (Path jar : jars(folder)) {
            bundles.add(framework.getBundleContext().installBundle("reference:" + jar.toUri()));
        }
        // One pass is quicker than one for each bundle. Starting a bundle that did not resolve says why.
        framework.adapt(FrameworkWiring.class).resolveBundles(bundles);
        start(bundles);
    }

    private static void start(List<Bundle> bundles) throws BundleException {
        Preloading preloading = new Preloading();
        for (Bundle bundle : bundles) {
            preloading.begin(bundle);
        }
        List<String> deferred = deferred(bundles);
        for (Bundle bundle : bundles) {
            if (isForeignWith(Constants.BUNDLE_ACTIVATOR, bundle) || isForeignWith(COMPONENTS, bundle)) {
                // It may run code now, and two threads that initialise the same classes at once could deadlock.
                preloading.finish();
            }
            if (header(Constants.FRAGMENT_HOST, bundle) == null && !deferred.contains(bundle.getSymbolicName())) {
                bundle.start(Bundle.START_TRANSIENT);
            }
        }
        preloading.finish();
    }

    /** The bundles that the command line starts when it needs them; none if a user's bundle might need them sooner. */
    private static List<String> deferred(List<Bundle> bundles) {
        List<String> names = new ArrayList<>();
        for (Bundle bundle : bundles) {
            boolean library = String.valueOf(bundle.getSymbolicName()).startsWith("org.eclipse.emf.");
            if (isForeignWith(COMPONENTS, bundle) || !library && isForeignWith(Constants.BUNDLE_ACTIVATOR, bundle)) {
                return new ArrayList<>();
            }
            String named = header("Cylscatter-Defer", bundle);
            if (named != null) {
                Collections.addAll(names, named.split(",", -1));
            }
        }
        return names;
    }

    /** Whether a bundle has a header and is neither Declarative Services nor ours, whose components are all lazy. */
    private static boolean isForeignWith(String header, Bundle bundle) {
        String name = String.valueOf(bundle.getSymbolicName());
        return header(header, bundle) != null
                && !name.startsWith("org.cylscatter.")
                && !name.equals("org.apache.felix.scr");
    }

    private static @Nullable String header(String name, Bundle bundle) {
        return bundle.getHeaders("").get(name);
    }

    /** The command line: arguments in, exit status out. It is never waited for, so a failed component cannot hang. */
    @SuppressWarnings("unchecked")
    ToIntFunction<String[]> commandLine() throws BundleException {
        BundleContext context = framework.getBundleContext();
        try {
            ServiceReference<?>[] found = context.getServiceReferences(ToIntFunction.class.getName(), COMMAND_LINE);
            Object service = found == null ? null : context.getService(found[0]);
            if (service == null) {
                throw new BundleException("The bundle org.cylscatter.cli is missing or its component failed.");
            }
            return (ToIntFunction<String[]>) service;
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Removes the storage. The framework is left to end with the process, since stopping it only costs time. */
    void deleteStorage() {
        Folders.delete(storage.toFile());
    }
}
