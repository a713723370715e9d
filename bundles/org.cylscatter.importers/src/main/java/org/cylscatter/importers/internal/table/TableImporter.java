package org.cylscatter.importers.internal.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.cylscatter.importers.ImportOptions;
import org.cylscatter.importers.Importer;
import org.cylscatter.importers.SceneDraft;
import org.cylscatter.importers.internal.draft.ColumnMeaning;
import org.cylscatter.io.TableReader;

/** Reads tables with a row for each cylinder, mast or turbine, or for each wire. */
public final class TableImporter implements Importer {
    private static final String POSITIONS = "x and y, or longitude and latitude";

    @Override
    public String description() {
        return "a text or xlsx table whose header names " + POSITIONS
                + ", or the ends x1 to z2 of wires (for other headings, use --column x=HEADING)";
    }

    @Override
    public boolean recognizes(Path file, String start) {
        return recognizes(file, start, ImportOptions.defaults());
    }

    /** With columns chosen, any text is taken for a table, so that a wrong heading gets its own message. */
    public boolean recognizes(Path file, String start, ImportOptions options) {
        String text = start.stripLeading();
        ChosenColumns chosen = new ChosenColumns(options.columns());
        return TableReader.isWorkbook(file, start)
                || !text.startsWith("<")
                        && !text.startsWith("{")
                        && (!options.columns().isEmpty() || TableReader.hasHeader(start, row -> isHeader(row, chosen)));
    }

    @Override
    public SceneDraft read(Path file, ImportOptions options) {
        ChosenColumns chosen = new ChosenColumns(options.columns());
        String wanted = POSITIONS + " (by these names or by --column"
                + (options.columns().isEmpty() ? "" : " " + options.columns()) + ")";
        try (TableReader table =
                TableReader.open(file, options.sheet().orElse(null), row -> isHeader(row, chosen), wanted)) {
            return hasPositions(chosen.among(table.headings()))
                    ? new StructureTable(file, table, new TableColumns(table, chosen), options).read()
                    : new WireTable(file, table, chosen, options).read();
        }
    }

    private static boolean isHeader(List<String> headings, ChosenColumns chosen) {
        Set<ColumnMeaning> found = chosen.among(headings);
        return hasPositions(found) || found.containsAll(WireTable.ENDS);
    }

    private static boolean hasPositions(Set<ColumnMeaning> found) {
        return found.contains(ColumnMeaning.X) && found.contains(ColumnMeaning.Y)
                || found.contains(ColumnMeaning.LONGITUDE) && found.contains(ColumnMeaning.LATITUDE);
    }
}
