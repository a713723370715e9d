package org.cylscatter.importers.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.internal.draft.ColumnMeaning;
import org.cylscatter.importers.internal.draft.RatedPower;
import org.cylscatter.io.TableReader;

/** The rows of a table that belong to its header: the header again, in any language, and a row of units. */
final class HeaderRows {
    private static final int MAX_CAPTIONS = 10;
    private static final Pattern NO_UNIT =
            Pattern.compile("(?i)[(\\[]?(|-+|\u2013|\u00B0|deg(rees?)?|dd|dms|grad|decimal degrees)[)\\]]?");
    private static final Pattern WORD = Pattern.compile("\\p{L}{4}");
    private static final Pattern NUMBER = Pattern.compile("\\P{L}*\\d.*");

    private final TableReader table;
    private final TableColumns columns;
    private final List<ColumnMeaning> numeric;
    private final List<Long> guessed = new ArrayList<>();
    private final List<Finding> deferred = new ArrayList<>();
    private boolean below;

    HeaderRows(TableReader table, TableColumns columns) {
        this.table = table;
        this.columns = columns;
        numeric = columns.numeric();
    }

    /** Whether the current row is one, in which case the units that it names count from here on. */
    boolean take() {
        if (numeric.stream()
                .map(columns::text)
                .anyMatch(cell -> !cell.isEmpty()
                        && (Character.isDigit(cell.charAt(0))
                                || NUMBER.matcher(cell).matches()))) {
            below = true;
            return false;
        }
        if (numeric.stream().allMatch(column -> columns.text(column).equals(columns.heading(column)))) {
            return true;
        }
        return !below && (takeUnits() || takeHeadings());
    }

    /** Whether the current row has words for numbers, and may yet prove a caption above a second header. */
    boolean defers() {
        try {
            if (!below && deferred.size() < MAX_CAPTIONS) {
                columns.requireNumbers();
            }
            return false;
        } catch (InvalidInputException e) {
            deferred.addAll(e.findings());
            return true;
        }
    }

    /** The errors of those rows that no second header followed. */
    List<Finding> errors() {
        return deferred;
    }

    /** The lines that were taken for the header in a language that is not known. */
    List<Long> guessed() {
        return guessed;
    }

    private String unitCell(ColumnMeaning column) {
        return HeadingQualifiers.without(columns.text(column), column).strip();
    }

    private boolean takeUnits() {
        List<ColumnMeaning> stated = numeric.stream()
                .filter(column -> !NO_UNIT.matcher(unitCell(column)).matches())
                .toList();
        if (stated.isEmpty()
                || stated.stream()
                        .anyMatch(column -> TableColumns.isAngle(column)
                                || Double.isNaN(UnitColumns.metresPer(unitCell(column))))) {
            return false;
        }
        for (ColumnMeaning column : stated) {
            boolean feet = UnitColumns.metresPer(unitCell(column)) == UnitColumns.metresPer("ft");
            columns.takeUnit(column, "(" + (feet ? "ft" : unitCell(column).replaceAll("\\P{L}", "")) + ")");
        }
        takeOtherUnits();
        return true;
    }

    private boolean takeHeadings() {
        List<String> cells = numeric.stream().map(columns::text).toList();
        long known = numeric.stream()
                .filter(column -> HeadingQualifiers.meaning(columns.text(column)) == column)
                .count();
        // Headings differ from each other, as units and the words for unknown do not, and leave no cell empty.
        boolean likely = cells.size() > 2
                && Set.copyOf(cells).size() == cells.size()
                && !cells.contains("")
                && cells.stream().filter(cell -> WORD.matcher(cell).find()).count() >= cells.size() - 2
                && cells.stream().allMatch(cell -> Double.isNaN(UnitColumns.metresPer(cell)));
        if (!likely && known < cells.size()) {
            return false;
        }
        for (ColumnMeaning column : numeric) {
            if (!TableColumns.isAngle(column)) {
                columns.takeUnit(column, unitCell(column));
            }
        }
        takeOtherUnits();
        deferred.clear();
        if (known < 2) {
            guessed.add(table.line());
        }
        return true;
    }

    private void takeOtherUnits() {
        columns.lists().stream()
                .filter(column -> !Double.isNaN(UnitColumns.metresIn(columns.text(column))))
                .forEach(column -> columns.takeUnit(column, columns.text(column)));
        String cell = columns.text(ColumnMeaning.POWER);
        if (!Double.isNaN(RatedPower.watts(cell, "1"))) {
            columns.takeUnit(ColumnMeaning.POWER, cell);
        }
    }
}
