package org.cylscatter.importers.internal.table;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cylscatter.importers.internal.draft.ColumnMeaning;
import org.cylscatter.io.TableReader;

/** The test of {@code --where} on the current row. */
final class RowConditions {
    private static final int MAX_SHOWN = 10;

    private final TableReader table;
    private final Map<Integer, Set<String>> allowed = new LinkedHashMap<>();
    private final Set<String> refused = new LinkedHashSet<>();
    private boolean anyHeld;

    RowConditions(TableReader table, TableColumns columns, Map<String, List<String>> conditions) {
        this.table = table;
        conditions.forEach((name, values) -> {
            ColumnMeaning meaning = ChosenColumns.meaning(name);
            int index = meaning != null
                            && columns.has(meaning)
                            && ChosenColumns.matches(table.headings(), name).isEmpty()
                    ? columns.index(meaning)
                    : ChosenColumns.index(table, "--where", name);
            for (String value : values) {
                allowed.computeIfAbsent(index, key -> new HashSet<>()).add(plain(value));
            }
        });
    }

    boolean isOn(int column) {
        return allowed.containsKey(column);
    }

    boolean hold() {
        for (Map.Entry<Integer, Set<String>> condition : allowed.entrySet()) {
            String cell = table.text(condition.getKey());
            if (!condition.getValue().contains(plain(cell))) {
                if (refused.size() < MAX_SHOWN && !anyHeld) {
                    refused.add("'" + cell + "'");
                }
                return false;
            }
        }
        anyHeld = true;
        return true;
    }

    /** The cure, if every row failed the test. */
    Optional<String> whyNone() {
        return anyHeld || refused.isEmpty()
                ? Optional.empty()
                : Optional.of("none meets --where. Rows have values such as " + String.join(", ", refused) + ".");
    }

    /** Case, the way an accent is saved, and a spreadsheet's ".0" after a whole number do not count. */
    private static String plain(String value) {
        String text = Normalizer.normalize(value.strip(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
        return text.endsWith("0") && text.matches("-?\\d+[.,]00?") ? text.replaceFirst("[.,].*", "") : text;
    }
}
