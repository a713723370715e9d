package org.cylscatter.importers.internal.host;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.io.IoCodes;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.FileURIHandlerImpl;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceFactoryImpl;
import org.eclipse.emf.ecore.xml.namespace.XMLNamespacePackage;
import org.eclipse.emf.ecore.xml.type.XMLTypePackage;

/** EMF models from plain local files. Whatever they refer to, no DOCTYPE is read and nothing is fetched. */
final class LocalModelLoader {
    private static final long MOST_BYTES = 100_000_000;
    private static final int MOST_LEVELS = 200;

    /** How Eclipse's tools name the metamodels of EMF itself: as a plug-in, a workspace project, or a relative path. */
    private static final Pattern BUILT_IN =
            Pattern.compile("/org\\.eclipse\\.emf\\.ecore/model/(Ecore|XMLType|XMLNamespace)\\.ecore$");

    private final ResourceSet resources = new ResourceSetImpl() {
        @Override
        public Resource getResource(URI uri, boolean loadOnDemand) {
            Matcher name = BUILT_IN.matcher(uri.toString());
            if (!name.find()) {
                return super.getResource(uri, loadOnDemand);
            }
            return switch (name.group(1)) {
                case "Ecore" -> EcorePackage.eINSTANCE.eResource();
                case "XMLType" -> XMLTypePackage.eINSTANCE.eResource();
                default -> XMLNamespacePackage.eINSTANCE.eResource();
            };
        }
    };

    LocalModelLoader() {
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new XMIResourceFactoryImpl());
        resources.getURIConverter().getURIHandlers().add(0, new FilesOnly());
        resources
                .getLoadOptions()
                .put(
                        XMLResource.OPTION_PARSER_FEATURES,
                        Map.of("http://apache.org/xml/features/disallow-doctype-decl", true));
        resources
                .getLoadOptions()
                .put(XMLResource.OPTION_PARSER_PROPERTIES, Map.of("jdk.xml.maxElementDepth", MOST_LEVELS));
        resources.getLoadOptions().put(XMLResource.OPTION_DEFER_IDREF_RESOLUTION, true);
        register(EcorePackage.eINSTANCE);
    }

    /** Makes the packages of an .ecore file, and of those that it refers to, known by their namespaces. */
    void register(Path metamodel) {
        if (load(metamodel).stream().noneMatch(EPackage.class::isInstance)) {
            throw malformed(metamodel + " holds no EPackage; name an .ecore file.");
        }
        EcoreUtil.resolveAll(resources);
        requireSound();
        for (Resource resource : List.copyOf(resources.getResources())) {
            resource.getAllContents().forEachRemaining(element -> {
                if (element instanceof EPackage known) {
                    register(known);
                }
            });
        }
    }

    private void register(EPackage known) {
        resources.getPackageRegistry().put(known.getNsURI(), known);
    }

    /** The root objects of a file. */
    List<EObject> load(Path file) {
        try {
            return resources
                    .getResource(
                            URI.createFileURI(file.toAbsolutePath().normalize().toString()), true)
                    .getContents();
        } catch (RuntimeException e) {
            // EMF answers a broken metamodel with whatever exception it happens to run into.
            requireSound();
            throw malformed(file + " cannot be read as an EMF model: " + e.getMessage());
        }
    }

    /** Refuses if any file, one that was only referred to included, had an error. */
    void requireSound() {
        List<Finding> errors = new ArrayList<>();
        for (Resource resource : resources.getResources()) {
            String name = resource.getURI().isFile()
                    ? resource.getURI().toFileString()
                    : resource.getURI().toString();
            for (Resource.Diagnostic error : resource.getErrors()
                    .subList(0, Math.min(20, resource.getErrors().size()))) {
                String line = error.getLine() > 0 ? ", line " + error.getLine() : "";
                String text = String.valueOf(error.getMessage())
                        .replaceFirst(" \\(file:.*\\)$", "")
                        .replaceFirst("^[\\w.]+Exception[:;] ", "");
                errors.add(Finding.error(IoCodes.MALFORMED_FILE, name + line + ": " + text));
            }
        }
        if (!errors.isEmpty()) {
            throw new InvalidInputException(errors);
        }
    }

    private static InvalidInputException malformed(String message) {
        return new InvalidInputException(Finding.error(IoCodes.MALFORMED_FILE, message));
    }

    /** Takes every URI, so that no other handler can fetch one. */
    private static final class FilesOnly extends FileURIHandlerImpl {
        @Override
        public boolean canHandle(URI uri) {
            return true;
        }

        @Override
        public InputStream createInputStream(URI uri, Map<?, ?> options) throws IOException {
            boolean local =
                    uri.isFile() && (!uri.hasAuthority() || uri.authority().isEmpty());
            if (!local || !Files.isRegularFile(Path.of(uri.toFileString()))) {
                throw new FileNotFoundException("It is no local file, and nothing else is read.");
            }
            if (Files.size(Path.of(uri.toFileString())) > MOST_BYTES) {
                throw new IOException("It is larger than the limit of 100 MB.");
            }
            return super.createInputStream(uri, options);
        }
    }
}
