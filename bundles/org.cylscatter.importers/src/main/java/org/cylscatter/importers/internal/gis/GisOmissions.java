package org.cylscatter.importers.internal.gis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.cylscatter.api.Finding;
import org.cylscatter.importers.GisCodes;
import org.cylscatter.importers.ImportCodes;
import org.cylscatter.importers.SceneDraft;
import org.cylscatter.importers.internal.draft.Standing;
import org.cylscatter.importers.internal.text.Phrases;
import org.cylscatter.scene.model.Structure;

/** The account of the features of one map that were left out, or kept though they do not stand. */
final class GisOmissions {
    private final Path file;
    private final String counted;
    private final Map<String, List<String>> skipped = new LinkedHashMap<>();
    private final List<String> unplaced = new ArrayList<>();
    private final Map<String, Integer> gone = new LinkedHashMap<>();
    private final Map<Structure, GisStatus> kept = new LinkedHashMap<>();

    GisOmissions(Path file, String counted) {
        this.file = file;
        this.counted = counted;
    }

    void skip(String reason, String name, long line) {
        skipped.computeIfAbsent(reason, absent -> new ArrayList<>()).add(place(name, line));
    }

    void unplaced(String name, long line) {
        unplaced.add(place(name, line));
    }

    void gone(String word) {
        gone.merge(word, 1, Integer::sum);
    }

    void kept(Structure structure, GisStatus status) {
        if (!status.word().isEmpty() && status.standing() != Standing.GONE) {
            kept.put(structure, status);
        }
    }

    private String place(String name, long line) {
        return (name.isEmpty() ? "" : GisInput.quote(name) + " on ") + counted + " " + line;
    }

    void report(SceneDraft draft, int features) {
        skipped.forEach((reason, names) -> draft.report(Finding.warning(
                ImportCodes.SKIPPED_ROWS,
                file + ": left out " + names.size() + " of " + features + " features as " + reason + " ("
                        + Phrases.some(names) + ").")));
        if (!unplaced.isEmpty()) {
            draft.report(Finding.warning(
                    GisCodes.INCOMPLETE,
                    file + ": " + unplaced.size() + " features that may be turbines or masts have no point ("
                            + Phrases.some(unplaced) + "). Give each one."));
        }
        draft.reportOn(List.copyOf(kept.keySet()), this::statusWarning);
    }

    /** Due if some are proposed, or if words that are not understood tell the structures apart. */
    private Optional<Finding> statusWarning(List<Structure> structures) {
        Map<String, Integer> proposed = new LinkedHashMap<>();
        Map<String, Integer> unknown = new LinkedHashMap<>();
        Set<String> words = new HashSet<>();
        for (Structure structure : structures) {
            GisStatus status = Objects.requireNonNull(kept.get(structure));
            words.add(status.word());
            if (status.standing() != Standing.EXISTING) {
                (status.standing() == Standing.PROPOSED ? proposed : unknown).merge(status.word(), 1, Integer::sum);
            }
        }
        if (proposed.isEmpty() && (unknown.isEmpty() || words.size() == 1)) {
            return Optional.empty();
        }
        return Optional.of(Finding.warning(
                ImportCodes.MIXED_STATUS,
                file + ":" + counts("Kept as proposed, though not yet built", proposed)
                        + counts("Kept, with a status that is not understood", unknown)
                        + counts("Left out as gone", gone) + " Choose with --where status=VALUE."));
    }

    private static String counts(String fate, Map<String, Integer> byWord) {
        List<String> counts = byWord.entrySet().stream()
                .map(entry -> entry.getValue() + " '" + entry.getKey() + "'")
                .toList();
        return counts.isEmpty() ? "" : " " + fate + ": " + Phrases.some(counts) + ".";
    }
}
