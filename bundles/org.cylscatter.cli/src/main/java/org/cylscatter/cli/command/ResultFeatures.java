package org.cylscatter.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.cylscatter.io.IoCodes;
import org.cylscatter.io.NumberColumn;
import org.cylscatter.io.TableReader;
import org.cylscatter.scene.LocalPlane;

/** Streams a table with x, y and z as GeoJSON, with a point for each row and a property for each column. */
final class ResultFeatures {
    private static final List<String> AXES = List.of("x", "y", "z");

    /** Columns of names, which stay text even where they look like numbers. */
    private static final Set<String> TEXTS = Set.of("id", "structure", "kind", "assumed", "warnings");

    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d*+)(\\.\\d++)?([eE][-+]?\\d++)?");
    private static final Pattern GUARDED = Pattern.compile("(?s)'\\s*+[-=+@].*");

    private ResultFeatures() {}

    static void write(Path file, LocalPlane plane, GeoJsonWriter writer) throws IOException {
        try (TableReader table = TableReader.open(file, headings -> headings.containsAll(AXES), "x, y and z")) {
            List<String> headings = table.headings();
            if (Set.copyOf(headings).size() < headings.size()) {
                throw table.error(IoCodes.AMBIGUOUS, "two columns have one name; rename one.");
            }
            NumberColumn x = table.lengths(headings.indexOf("x"));
            NumberColumn y = table.lengths(headings.indexOf("y"));
            writer.beginFeatures();
            while (table.next()) {
                writer.beginFeature(plane.toGeographic(x.required(), y.required()));
                writer.beginProperties();
                for (int i = 0; i < headings.size(); i++) {
                    property(headings.get(i), table.text(i), writer.json());
                }
                writer.endFeature();
            }
            writer.end();
        }
    }

    private static void property(String name, String cell, JsonGenerator json) throws IOException {
        json.writeFieldName(name);
        if (cell.isEmpty()) {
            json.writeNull();
        } else if (!TEXTS.contains(name) && NUMBER.matcher(cell).matches()) {
            json.writeNumber(cell);
        } else {
            // The apostrophe that keeps a name from being a formula in a spreadsheet is no part of the name.
            json.writeString(GUARDED.matcher(cell).matches() ? cell.substring(1) : cell);
        }
    }
}
