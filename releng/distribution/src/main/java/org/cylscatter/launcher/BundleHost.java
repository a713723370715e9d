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

    /** Starts every jar in a folder, read in place. All components are registered when this returns. */
    void start(Path folder) throws IOException, BundleException {
        framework.start();
        List<Bundle> bundles = new ArrayList<>();
        for (Path jar : jars(folder)) {
            bundles.add(framework.getBundleContext().installBundle("reference:" + jar.toUri()));
        }
        // One pass is quicker than one for each bundle. Starting a bundle that did not resolve says why.
        framework.adapt(FrameworkWiring.class).resolveBundles(bundles);
        for (Bundle bundle : bundles) {
            if (bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
                bundle.start(Bundle.START_TRANSIENT);
            }
        }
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
