package org.cylscatter.importers.internal.table;

import java.util.Locale;
import java.util.Set;
import org.cylscatter.api.Codes;
import org.cylscatter.importers.internal.draft.ColumnMeaning;
import org.cylscatter.io.TableReader;
import org.jspecify.annotations.Nullable;

/** What a row of a table is, with the words that say so, each as {@link ColumnMeaning#key} gives it. */
enum RowKind {
    TURBINE("turbine windturbine wtg wt wea wka windenergieanlage windkraftanlage vindmoelle eolienne aerogenerateur"),
    MAST("mast metmast meteorologicalmast mettower messmast windmessmast maalemast matdemesure"),
    CYLINDER("cylinder"),
    OTHER("substation offshoresubstation oss transformer building house dwelling receptor cable road lidar sodar"
            + " boundary solar battery umspannwerk uebergabestation trafo postedelivraison");

    /** The Marktstammdatenregister's bulk export has this number for wind. */
    private static final String WIND_CODE = "2497";

    private final Set<String> words;

    RowKind(String words) {
        this.words = Set.of(words.split(" "));
    }

    /** That of the current row. */
    static RowKind of(TableReader table, TableColumns columns, boolean ofTurbines) {
        String source = columns.text(ColumnMeaning.SOURCE).toLowerCase(Locale.ROOT);
        if (!source.isEmpty() && !source.contains("wind") && !WIND_CODE.equals(source)) {
            return OTHER;
        }
        String stated = columns.text(ColumnMeaning.KIND);
        RowKind kind = named(stated.isEmpty() ? columns.text(ColumnMeaning.TYPE) : stated);
        if (kind == null && !stated.isEmpty()) {
            throw table.error(
                    Codes.INVALID_VALUE,
                    columns.heading(ColumnMeaning.KIND) + " is '" + stated
                            + "'; give turbine, mast or cylinder, or choose the" + " rows with --where.");
        }
        // A row with the sizes of a cylinder is one, whatever a mere type calls it.
        if (kind == null || stated.isEmpty() && !ofTurbines) {
            return ofTurbines ? TURBINE : CYLINDER;
        }
        return kind;
    }

    /** The make in the current row. A column called type holds either a make or a kind. */
    static String model(TableColumns columns) {
        String type = columns.text(ColumnMeaning.TYPE);
        return columns.has(ColumnMeaning.MODEL) || named(type) != null ? columns.text(ColumnMeaning.MODEL) : type;
    }

    private static @Nullable RowKind named(String text) {
        String key = text.isEmpty() ? "" : ColumnMeaning.key(text);
        for (RowKind kind : values()) {
            if (kind.words.contains(key)) {
                return kind;
            }
        }
        return null;
    }
}
