package org.cylscatter.importers.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.cylscatter.importers.internal.text.Phrases;

/** The lines of a table that were left out, by reason. */
final class SkippedRows {
    private final Map<String, List<Long>> lines = new LinkedHashMap<>();
    private final Set<String> kinds = new LinkedHashSet<>();

    /** The reason completes "rows, which ...". */
    void add(String reason, long line) {
        lines.computeIfAbsent(reason, key -> new ArrayList<>()).add(line);
    }

    /** Notes what a row that was left out calls itself. */
    void addKind(String kind) {
        if (!kind.isEmpty()) {
            kinds.add("'" + kind + "'");
        }
    }

    boolean isEmpty() {
        return lines.isEmpty();
    }

    String summary(int rows) {
        StringJoiner parts = new StringJoiner(", and ", "left out ", "; mend them if they are structures.");
        lines.forEach((reason, at) ->
                parts.add(at.size() + " of " + rows + " rows, which " + reason + " (line " + Phrases.some(at) + ")"));
        return parts + (kinds.isEmpty() ? "" : " They are called " + Phrases.some(List.copyOf(kinds)) + ".");
    }
}
