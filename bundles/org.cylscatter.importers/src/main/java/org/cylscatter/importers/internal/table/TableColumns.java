package org.cylscatter.importers.internal.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.cylscatter.importers.internal.draft.ColumnMeaning;
import org.cylscatter.io.IoCodes;
import org.cylscatter.io.NumberColumn;
import org.cylscatter.io.TableReader;

/** The columns of one table by their meaning. */
final class TableColumns {
    private static final Set<ColumnMeaning> LABELS =
            Set.of(ColumnMeaning.ID, ColumnMeaning.NAME, ColumnMeaning.MODEL, ColumnMeaning.STATUS);
    private static final Set<ColumnMeaning> TEXTS = Set.of(
            ColumnMeaning.KIND,
            ColumnMeaning.TYPE,
            ColumnMeaning.SOURCE,
            ColumnMeaning.CRS,
            ColumnMeaning.ASSUMED,
            ColumnMeaning.POWER,
            ColumnMeaning.QUANTITY,
            ColumnMeaning.UNIT,
            ColumnMeaning.ELEVATION_UNIT);

    private static final int MAX_IGNORED = 8;
    private static final Pattern SENTINEL = Pattern.compile("[-\u2212]9[., ]?999([.,]0*)?");

    private final TableReader table;
    private final Map<ColumnMeaning, Integer> indices = new EnumMap<>(ColumnMeaning.class);
    private final Map<ColumnMeaning, NumberColumn> numbers = new EnumMap<>(ColumnMeaning.class);
    private final List<String> ignored = new ArrayList<>();

    /** Finds those that are wanted, under headings that name no coordinate system, and refuses two of one meaning. */
    TableColumns(TableReader table, Set<ColumnMeaning> wanted) {
        this.table = table;
        List<String> headings = table.headings();
        for (int i = 0; i < headings.size(); i++) {
            ColumnMeaning column = ColumnMeaning.of(headings.get(i));
            if (column != null && wanted.contains(column)) {
                add(column, i, headings.get(i), "rename or delete one");
            }
        }
    }

    /** Finds all those of a table of structures, the chosen ones first. */
    TableColumns(TableReader table, ChosenColumns chosen) {
        this.table = table;
        List<String> headings = table.headings();
        chosen.find(table)
                .forEach((column, index) -> add(column, index, chosen.units(column, headings.get(index)), ""));
        for (int i = 0; i < headings.size(); i++) {
            if (indices.containsValue(i) || headings.get(i).isEmpty()) {
                continue;
            }
            ColumnMeaning column = HeadingQualifiers.meaning(headings.get(i));
            if (column == null || column.compareTo(ColumnMeaning.ASSUMED) > 0) {
                ignored.add(headings.get(i));
            } else if (!chosen.settles(column)) {
                String cure = "choose with --column " + column.label() + "=HEADING";
                add(column, i, HeadingQualifiers.without(headings.get(i), column), cure);
            }
        }
    }

    private void add(ColumnMeaning column, int index, String units, String cure) {
        String heading = table.headings().get(index);
        if (has(column) && !LABELS.contains(column)) {
            throw table.error(
                    IoCodes.AMBIGUOUS,
                    "the columns '" + heading(column) + "' and '" + heading + "' mean the same; " + cure + ".");
        }
        if (has(column) && column.rank(heading(column)) <= column.rank(heading)) {
            return;
        }
        indices.put(column, index);
        if (column == ColumnMeaning.LONGITUDE) {
            numbers.put(column, table.longitudes(index, units));
        } else if (column == ColumnMeaning.LATITUDE) {
            numbers.put(column, table.latitudes(index, units));
        } else if (!TEXTS.contains(column) && !LABELS.contains(column)) {
            numbers.put(column, table.lengths(index, units));
        }
    }

    /** The index of a column, or -1. */
    int index(ColumnMeaning column) {
        return indices.getOrDefault(column, -1);
    }

    /** Whether the table has so many columns of other things that it is a register, and no sheet made for a study. */
    boolean isRegister() {
        return ignored.size() > MAX_IGNORED
                && (has(ColumnMeaning.HUB_HEIGHT)
                        || has(ColumnMeaning.ROTOR_DIAMETER)
                        || has(ColumnMeaning.TIP_HEIGHT)
                        || has(ColumnMeaning.SOURCE));
    }

    boolean has(ColumnMeaning column) {
        return indices.containsKey(column);
    }

    /** The headings with no known meaning. */
    List<String> ignored() {
        return ignored;
    }

    String heading(ColumnMeaning column) {
        return table.headings().get(Objects.requireNonNull(indices.get(column)));
    }

    NumberColumn numbers(ColumnMeaning column) {
        return Objects.requireNonNull(numbers.get(column));
    }

    /** Refuses a row with anything but numbers and blanks in the columns of numbers. */
    void requireNumbers() {
        numbers.values().forEach(NumberColumn::orNaN);
    }

    /** The cell of the current row on one line; empty if there is no such column. */
    String text(ColumnMeaning column) {
        Integer index = indices.get(column);
        return index == null
                ? ""
                : table.text(index)
                        .replace("\r\n", " ")
                        .replace('\n', ' ')
                        .replace('\r', ' ')
                        .replace('\t', ' ');
    }

    /** The number in the current row; NaN if there is no such column or the cell is blank. */
    double number(ColumnMeaning column) {
        return has(column) ? numbers(column).orNaN() : Double.NaN;
    }

    /** The same, and NaN also for the -9999 by which registers say unknown, whatever the unit of the column. */
    double known(ColumnMeaning column) {
        double value = number(column);
        return value < 0 && SENTINEL.matcher(text(column)).matches() ? Double.NaN : value;
    }
}
