package org.cylscatter.importers.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.cylscatter.importers.internal.text.Phrases;

/** The lines of a table that were left out, by reason. */
final class SkippedRows {
    private final Map<String, List<Long>> lines = new LinkedHashMap<>();

    /** The reason completes "rows, which ...". */
    void add(String reason, long line) {
        lines.computeIfAbsent(reason, key -> new ArrayList<>()).add(line);
    }

    boolean isEmpty() {
        return lines.isEmpty();
    }

    String summary(int rows) {
        StringJoiner parts = new StringJoiner(", and ", "left out ", "; mend them if they are structures.");
        lines.forEach((reason, at) ->
                parts.add(at.size() + " of " + rows + " rows, which " + reason + " (line " + Phrases.some(at) + ")"));
        return parts.toString();
    }
}
