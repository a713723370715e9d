package org.cylscatter.importers.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.ImportCodes;
import org.cylscatter.importers.ImportOptions;
import org.cylscatter.importers.Importer;
import org.cylscatter.importers.SceneDraft;
import org.cylscatter.importers.internal.draft.StatusWords;
import org.cylscatter.importers.internal.text.Phrases;
import org.cylscatter.scene.SceneFiles;
import org.cylscatter.scene.Statuses;
import org.cylscatter.scene.model.Status;
import org.cylscatter.scene.model.Structure;

/** Reads our own format, of any version. */
final class SceneFileImporter implements Importer {
    private static final String STATUS = "status";

    @Override
    public String description() {
        return "a .scene file";
    }

    @Override
    public boolean recognizes(Path file, String start) {
        return start.stripLeading().startsWith("<")
                && (start.contains(SceneFiles.NAMESPACE_PREFIX)
                        || file.toString().endsWith(".scene"));
    }

    @Override
    public SceneDraft read(Path file, ImportOptions options) {
        SceneDraft draft = new SceneDraft(SceneFiles.load(file));
        List<String> wanted = options.conditions().get(STATUS);
        if (wanted != null) {
            choose(file, draft, wanted);
        }
        return draft;
    }

    /** Whether the options choose by nothing but the one property that a scene has. */
    static boolean heeds(ImportOptions options) {
        return options.columns().isEmpty()
                && options.conditions().keySet().stream().allMatch(STATUS::equals);
    }

    /** A structure with no status stays: it may well stand. */
    private static void choose(Path file, SceneDraft draft, List<String> words) {
        List<Status> wanted =
                words.stream().map(word -> StatusWords.of(word).status()).toList();
        List<Structure> structures = draft.scene().getStructures();
        structures.removeAll(structures.stream()
                .filter(each -> Statuses.of(each) != Status.UNKNOWN && !wanted.contains(Statuses.of(each)))
                .collect(Collectors.toSet()));
        if (structures.isEmpty()) {
            throw new InvalidInputException(Finding.error(
                    ImportCodes.NO_ROWS,
                    file + ": no structure has the status " + String.join(" or ", words)
                            + "; a scene knows existing and proposed."));
        }
        List<String> open = structures.stream()
                .filter(each -> Statuses.of(each) == Status.UNKNOWN)
                .map(Structure::getId)
                .toList();
        if (!open.isEmpty()) {
            draft.report(Finding.warning(
                            ImportCodes.MIXED_STATUS,
                            file + ": " + open.size()
                                    + " structures have no status, and were kept whatever --where says ("
                                    + Phrases.some(open) + "). Give them one, or use --exclude.")
                    .about(open));
        }
    }
}
