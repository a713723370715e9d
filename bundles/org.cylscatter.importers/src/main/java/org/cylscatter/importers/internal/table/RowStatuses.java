package org.cylscatter.importers.internal.table;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cylscatter.api.Finding;
import org.cylscatter.importers.ImportCodes;
import org.cylscatter.importers.SceneDraft;
import org.cylscatter.importers.internal.draft.ColumnMeaning;
import org.cylscatter.importers.internal.draft.Standing;
import org.cylscatter.importers.internal.draft.StatusWords;
import org.cylscatter.importers.internal.text.Phrases;
import org.cylscatter.io.TableReader;
import org.cylscatter.scene.Statuses;
import org.cylscatter.scene.model.Structure;

/** Whether the rows of a table stand, and the warnings on those that do not. */
final class RowStatuses {
    private final TableReader table;
    private final TableColumns columns;
    private final int action;
    private final boolean asked;
    private final Map<String, Standing> known = new HashMap<>();
    private final Map<String, Integer> gone = new LinkedHashMap<>();
    private final Map<Structure, String> kept = new LinkedHashMap<>();

    RowStatuses(TableReader table, TableColumns columns, RowConditions conditions) {
        this.table = table;
        this.columns = columns;
        List<Integer> actions = ChosenColumns.matches(table.headings(), "action");
        action = columns.meanings().ofFaa() && !columns.has(ColumnMeaning.STATUS) && !actions.isEmpty()
                ? actions.get(0)
                : -1;
        asked = conditions.isOn(action >= 0 ? action : columns.index(ColumnMeaning.STATUS));
    }

    /** The FAA marks a dismantled obstacle by the action D. Its others may stand, or be about to. */
    private String text() {
        if (action >= 0) {
            return "D".equalsIgnoreCase(table.text(action)) ? "dismantled" : "";
        }
        return columns.text(ColumnMeaning.STATUS);
    }

    private Standing standing(String text) {
        return known.computeIfAbsent(text, StatusWords::of);
    }

    /** Whether the current row is to be left out, in which case it is counted. */
    boolean leavesOut() {
        boolean out = !asked && standing(text()) == Standing.GONE;
        if (out) {
            gone.merge(text(), 1, Integer::sum);
        }
        return out;
    }

    /** Gives a structure the status of the current row. */
    void mark(Structure structure) {
        keep(structure, text());
    }

    /** Gives a structure the status that an earlier row had. */
    void keep(Structure structure, String text) {
        if (columns.has(ColumnMeaning.STATUS)) {
            Statuses.set(structure, standing(text).status());
            kept.put(structure, text);
        }
    }

    /** What was left out, if anything was. */
    Optional<String> summary() {
        return gone.isEmpty()
                ? Optional.empty()
                : Optional.of("left out the rows whose status says that they do not stand: " + counted(gone)
                        + ". To read them, ask for them with --where " + (action >= 0 ? "ACTION=D." : "status=VALUE."));
    }

    void report(Path file, SceneDraft draft) {
        summary().ifPresent(text -> draft.report(Finding.warning(ImportCodes.SKIPPED_ROWS, file + ": " + text)));
        if (!asked) {
            draft.reportOn(List.copyOf(kept.keySet()), left -> warning(file, left));
        }
    }

    private Optional<Finding> warning(Path file, List<Structure> structures) {
        Map<String, Integer> all = new LinkedHashMap<>();
        structures.forEach(structure -> all.merge(kept.getOrDefault(structure, ""), 1, Integer::sum));
        Map<String, Integer> proposed = new LinkedHashMap<>(all);
        proposed.keySet().removeIf(text -> standing(text) != Standing.PROPOSED);
        boolean unclear = all.keySet().stream()
                .anyMatch(text ->
                        standing(text) == Standing.UNKNOWN && !text.isEmpty() && !"unknown".equalsIgnoreCase(text));
        if (all.size() < 2 && proposed.isEmpty() && !unclear) {
            return Optional.empty();
        }
        return Optional.of(Finding.warning(
                ImportCodes.MIXED_STATUS,
                file + ": rows of these statuses were read: " + counted(all) + "."
                        + (proposed.isEmpty()
                                ? ""
                                : " Those that do not stand yet are kept as proposed: " + counted(proposed) + ".")
                        + (unclear ? " A status that is not understood counts as standing." : "")
                        + " Choose with --where status=VALUE."));
    }

    private static String counted(Map<String, Integer> counts) {
        return Phrases.some(counts.entrySet().stream()
                .map(entry -> entry.getValue() + " '" + entry.getKey() + "'")
                .toList());
    }
}
