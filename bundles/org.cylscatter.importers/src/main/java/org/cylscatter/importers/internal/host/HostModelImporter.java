package org.cylscatter.importers.internal.host;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.ImportOptions;
import org.cylscatter.importers.Importer;
import org.cylscatter.importers.SceneDraft;
import org.cylscatter.io.FileErrors;
import org.cylscatter.io.IoCodes;
import org.cylscatter.io.TextReader;
import org.cylscatter.mapping.MappingRules;
import org.cylscatter.scene.model.Scene;
import org.eclipse.emf.ecore.EObject;

/** Reads a host's own EMF model, saved as XMI, through a mapping file or the annotations of its metamodel. */
public final class HostModelImporter implements Importer {
    @Override
    public String description() {
        return "a host's XMI model with --mapping";
    }

    @Override
    public boolean recognizes(Path file, String start) {
        return start.stripLeading().startsWith("<") && start.contains("http://www.omg.org/") && start.contains("xmi");
    }

    @Override
    public SceneDraft read(Path file, ImportOptions options) {
        Path mapping = options.mapping()
                .orElseThrow(() -> refusal(file + " is an EMF model but no scene. Name its mapping"
                        + " file, or its annotated .ecore file, with --mapping."));
        boolean annotated = isXml(mapping);
        MappingRules rules = annotated ? MappingRules.annotated() : MappingRules.load(mapping);
        Path metamodel = annotated
                ? mapping
                : mapping.resolveSibling(rules.metamodel()
                        .orElseThrow(() -> refusal(mapping
                                + " does not say where the metamodel is; add a line 'metamodel = NAME.ecore'.")));
        LocalModelLoader models = new LocalModelLoader();
        models.register(metamodel);
        List<EObject> roots = models.load(file);
        if (roots.size() != 1) {
            throw refusal(file + " has " + roots.size() + " root objects; save the site in a file of its own.");
        }
        Scene scene = rules.toScene(roots.get(0));
        models.requireSound();
        return new SceneDraft(scene);
    }

    private static boolean isXml(Path file) {
        try (TextReader text = TextReader.open(file)) {
            return text.start().stripLeading().startsWith("<");
        } catch (IOException e) {
            throw FileErrors.unreadable(file, e);
        }
    }

    private static InvalidInputException refusal(String message) {
        return new InvalidInputException(Finding.error(IoCodes.MISSING_VALUE, message));
    }
}
