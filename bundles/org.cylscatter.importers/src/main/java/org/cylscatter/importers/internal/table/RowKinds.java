package org.cylscatter.importers.internal.table;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.cylscatter.api.Codes;
import org.cylscatter.importers.internal.built.Lattices;
import org.cylscatter.importers.internal.draft.ColumnMeaning;
import org.cylscatter.importers.internal.text.Spellings;
import org.cylscatter.io.IoCodes;
import org.cylscatter.io.TableReader;
import org.jspecify.annotations.Nullable;

/** Tells what the current row of a table is. */
final class RowKinds {
    /** The Marktstammdatenregister's bulk export has this number for wind. */
    private static final String WIND_CODE = "2497";

    private static final Pattern WIND = Pattern.compile("wind|vind|eoli|wiatr|tuuli");
    private static final Pattern TURBINE_HEADING =
            Pattern.compile("turbin|wtg|^wea|^wka|moelle|eolien|aerogen|^verks?id|mastrn");
    private static final Pattern SIZE = Pattern.compile("0*[1-9].*");
    private static final int MAX_KEPT = 1000;

    /** What a cell says: by a word for a kind, or else by a word in a phrase. */
    private record Said(@Nullable RowKind kind, boolean exactly) {}

    private final TableReader table;
    private final TableColumns columns;
    private final boolean ofTurbines;
    private final boolean evident;
    private final Map<String, Said> known = new HashMap<>();

    RowKinds(TableReader table, TableColumns columns, boolean onEarth) {
        this.table = table;
        this.columns = columns;
        boolean made = columns.has(ColumnMeaning.MODEL) || columns.has(ColumnMeaning.SOURCE);
        ofTurbines = columns.hasTurbineSizes()
                || !columns.hasRadius() && (made || onEarth && !columns.isMain(ColumnMeaning.HEIGHT));
        evident = columns.hasTurbineSizes()
                || made
                || table.headings().stream().anyMatch(heading -> TURBINE_HEADING
                        .matcher(ColumnMeaning.key(heading))
                        .find());
    }

    /** Whether a row that does not say what it is, is a turbine. */
    boolean ofTurbines() {
        return ofTurbines;
    }

    /** The kind or the type that the row states, as it is written. */
    String stated() {
        String kind = columns.text(ColumnMeaning.KIND);
        return kind.isEmpty() ? columns.text(ColumnMeaning.TYPE) : kind;
    }

    RowKind read() {
        String source = columns.text(ColumnMeaning.SOURCE).toLowerCase(Locale.ROOT);
        if (!source.isEmpty() && !WIND.matcher(Spellings.ascii(source)).find() && !WIND_CODE.equals(source)) {
            return RowKind.OTHER;
        }
        String text = stated();
        Said said = said(text);
        RowKind kind = said.kind();
        boolean merelyTyped = columns.text(ColumnMeaning.KIND).isEmpty();
        // A row with the sizes of a cylinder is one, whatever a mere type calls it.
        if (merelyTyped
                && !ofTurbines
                && columns.hasRadius()
                && !columns.meanings().ofObstacles()) {
            return RowKind.CYLINDER;
        }
        // The type of a turbine may be that of its tower.
        boolean sized = isGiven(ColumnMeaning.ROTOR_DIAMETER) || !said.exactly() && isGiven(ColumnMeaning.HUB_HEIGHT);
        if (merelyTyped
                && sized
                && (kind == null
                        || !said.exactly() && !text.toLowerCase(Locale.ROOT).contains("met")
                        || text.matches("(?i)tower|turm|torre|pole"))) {
            return RowKind.TURBINE;
        }
        if (kind != null) {
            return kind;
        }
        // Among turbines, a mere type such as "lattice" is that of a tower.
        if ((!merelyTyped || !ofTurbines || columns.meanings().ofObstacles()) && Lattices.isNamedIn(text)) {
            return RowKind.MAST;
        }
        if (!text.isEmpty() && columns.meanings().ofObstacles()) {
            return RowKind.OTHER;
        }
        if (!merelyTyped) {
            throw table.error(
                    Codes.INVALID_VALUE,
                    columns.heading(ColumnMeaning.KIND) + " is '" + text
                            + "'; give turbine, mast, lattice or cylinder, or choose the rows with --where.");
        }
        if (!ofTurbines && !columns.hasRadius() && !columns.hasLatticeSizes() && columns.has(ColumnMeaning.TYPE)) {
            throw table.error(
                    IoCodes.MISSING_COLUMN,
                    columns.heading(ColumnMeaning.TYPE) + " is '" + text + "', which says neither turbine nor mast; for"
                            + " turbines give --column tip_height=HEADING, and for cylinders a column radius.");
        }
        return ofTurbines ? RowKind.TURBINE : RowKind.CYLINDER;
    }

    /** Whether nothing in the table or the row says that a turbine is one. */
    boolean isGuess() {
        return !evident && said(stated()).kind() != RowKind.TURBINE;
    }

    /** The make in the current row. A column called type holds either a make or a kind. */
    String model() {
        String type = columns.text(ColumnMeaning.TYPE);
        return columns.has(ColumnMeaning.MODEL) || said(type).exactly() ? columns.text(ColumnMeaning.MODEL) : type;
    }

    private boolean isGiven(ColumnMeaning column) {
        return SIZE.matcher(columns.text(column)).matches();
    }

    private Said said(String text) {
        if (known.size() > MAX_KEPT) {
            known.clear();
        }
        return known.computeIfAbsent(text, absent -> {
            RowKind named = RowKind.named(text);
            return named == null ? new Said(RowKind.described(text), false) : new Said(named, true);
        });
    }
}
