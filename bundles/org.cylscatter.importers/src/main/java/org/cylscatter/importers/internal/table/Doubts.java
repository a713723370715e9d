package org.cylscatter.importers.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cylscatter.api.Finding;
import org.cylscatter.importers.SceneDraft;
import org.cylscatter.importers.internal.text.Phrases;
import org.cylscatter.scene.model.Structure;

/** The warnings of one table that each speak of some of its structures. */
final class Doubts {
    /** The problem completes "these structures ...", and the cure is a sentence. */
    private record Doubt(String code, String problem, String cure) {}

    private final Map<Doubt, List<Structure>> doubts = new LinkedHashMap<>();

    void add(Structure structure, String code, String problem, String cure) {
        doubts.computeIfAbsent(new Doubt(code, problem, cure), absent -> new ArrayList<>())
                .add(structure);
    }

    void report(Path file, SceneDraft draft) {
        doubts.forEach((doubt, structures) -> draft.reportOn(
                structures,
                left -> Optional.of(Finding.warning(
                        doubt.code(),
                        file + ": " + left.size() + " of the structures " + doubt.problem() + " (" + Phrases.ids(left)
                                + "). " + doubt.cure()))));
    }
}
