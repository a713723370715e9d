package org.cylscatter.importers.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.internal.built.Stated;
import org.cylscatter.importers.internal.draft.ColumnMeaning;
import org.cylscatter.io.TableReader;
import org.cylscatter.scene.SourceLines;
import org.cylscatter.scene.model.Structure;
import org.eclipse.emf.ecore.EObject;

/** The current row of a table, as far as it tells how its structure is built. */
final class StatedRow implements Stated {
    private record Doubt(String code, String problem, String cure) {}

    private static final Pattern UNKNOWN =
            Pattern.compile("(?i)[-\u2013\u2014?]*|#?n/?a|nan|null|missing|unknown|-9999");

    private final Path file;
    private final TableReader table;
    private final TableColumns columns;
    private final Intent intent;
    private final boolean asks;
    private final List<Doubt> pending = new ArrayList<>();

    StatedRow(Path file, TableReader table, TableColumns columns) {
        this.file = file;
        this.table = table;
        this.columns = columns;
        if (columns.isForeign()) {
            intent = Intent.FOREIGN;
        } else {
            intent = columns.unread().isEmpty() ? Intent.OWN : Intent.MIXED;
        }
        asks = columns.has(ColumnMeaning.ASSUMED)
                || ColumnMeaning.MAKEUP.stream()
                        .anyMatch(column -> columns.isChosen(column)
                                || columns.has(column)
                                        && column != ColumnMeaning.MATERIAL
                                        && column != ColumnMeaning.BLADE_MATERIAL);
    }

    /** Forgets the doubts of an earlier row, which gave no structure. */
    void begin() {
        pending.clear();
    }

    /** Hands on the doubts of this row. */
    void end(Structure structure, Doubts doubts) {
        pending.forEach(doubt -> doubts.add(structure, doubt.code(), doubt.problem(), doubt.cure()));
    }

    @Override
    public Intent intent() {
        return intent;
    }

    @Override
    public boolean asksForMaterials() {
        return asks;
    }

    @Override
    public String text(ColumnMeaning column) {
        String text = columns.text(column);
        return text.isEmpty() || UNKNOWN.matcher(text).matches() ? "" : text;
    }

    @Override
    public String heading(ColumnMeaning column) {
        return columns.heading(column);
    }

    @Override
    public double length(ColumnMeaning column) {
        return columns.known(column);
    }

    @Override
    public double number(ColumnMeaning column) {
        return columns.known(column);
    }

    @Override
    public double unit(ColumnMeaning column) {
        return columns.listUnit(column);
    }

    /** The names of the values that the row itself calls defaults, as a listed scene does. */
    List<String> marks() {
        String marks = columns.text(ColumnMeaning.ASSUMED);
        return marks.isEmpty() ? List.of() : List.of(marks.split("[ ;,|]+"));
    }

    @Override
    public boolean isMarked(String name) {
        return marks().contains(name);
    }

    @Override
    public InvalidInputException error(String code, ColumnMeaning column, String cure) {
        return table.error(code, heading(column) + " is '" + columns.text(column) + "'; " + cure + ".");
    }

    @Override
    public void doubt(String code, String problem, String cure) {
        pending.add(new Doubt(code, problem, cure));
    }

    @Override
    public void locate(EObject object) {
        SourceLines.mark(object, file, table.line());
    }
}
