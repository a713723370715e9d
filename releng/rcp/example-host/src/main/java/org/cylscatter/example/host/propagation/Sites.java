package org.cylscatter.example.host.propagation;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.cylscatter.example.host.model.Route;
import org.cylscatter.example.host.model.Site;
import org.cylscatter.example.host.model.Spot;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;

/** Reads and checks site files. Every failure is an {@link IOException} with a message for the user. */
public final class Sites {
    private static final int MAX_SAMPLES = 100_000;
    private static final Map<String, Object> OPTIONS = Map.of(
            XMLResource.OPTION_PARSER_FEATURES,
            Map.of("http://apache.org/xml/features/disallow-doctype-decl", true),
            XMLResource.OPTION_USE_PACKAGE_NS_URI_AS_LOCATION,
            false);

    private Sites() {}

    /** A new copy of the site that comes with the tool. */
    public static Site sample() throws IOException {
        try (InputStream in = Objects.requireNonNull(Sites.class.getResourceAsStream("/sample.site"))) {
            return read(in, URI.createURI("sample.site"));
        }
    }

    /** The site in a file. */
    public static Site load(Path file) throws IOException {
        require(Files.isRegularFile(file), "There is no file " + file + ".");
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, URI.createFileURI(file.toString()));
        } catch (IOException e) {
            throw new IOException(file + " is no valid site. " + e.getMessage(), e);
        }
    }

    private static Site read(InputStream in, URI name) throws IOException {
        Resource resource = new XMIResourceImpl(name);
        resource.load(in, OPTIONS);
        if (resource.getContents().size() != 1 || !(resource.getContents().get(0) instanceof Site site)) {
            throw new IOException("It must hold one Site.");
        }
        Diagnostic found = Diagnostician.INSTANCE.validate(site);
        if (found.getSeverity() >= Diagnostic.ERROR) {
            throw new IOException(found.getChildren().get(0).getMessage());
        }
        Route route = site.getRoute();
        requirePositive("megahertz", site.getMegahertz());
        requirePositive("watts", site.getWatts());
        for (Spot spot : new Spot[] {site.getTransmitter(), route.getFrom(), route.getTo()}) {
            String what = spot.eContainingFeature().getName();
            requirePositive("The height of '" + what + "'", spot.getHeight());
            require(Double.isFinite(Xyz.of(spot).length()), "The position of '" + what + "' must be finite.");
        }
        if (site.getHill() != null) {
            requirePositive("The hill's height", site.getHill().getHeight());
            requirePositive("The hill's length", site.getHill().getLength());
            require(Double.isFinite(Xyz.of(site.getHill()).length()), "The position of the hill must be finite.");
        }
        requirePositive(
                "The route's length",
                Xyz.of(route.getTo()).minus(Xyz.of(route.getFrom())).length());
        require(
                route.getSamples() >= 2 && route.getSamples() <= MAX_SAMPLES,
                "samples is " + route.getSamples() + ", and must be from 2 to " + MAX_SAMPLES + ".");
        return site;
    }

    private static void requirePositive(String what, double value) throws IOException {
        require(value > 0 && Double.isFinite(value), what + " is " + value + ", and must be a number above zero.");
    }

    private static void require(boolean holds, String otherwise) throws IOException {
        if (!holds) {
            throw new IOException(otherwise);
        }
    }
}
