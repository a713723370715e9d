package org.cylscatter.ui.wizard;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.ImportOptions;
import org.cylscatter.io.Quantities;
import org.cylscatter.scene.GeoPosition;
import org.cylscatter.ui.parts.ErrorFindings;
import org.cylscatter.ui.parts.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** The fields for what the files of an import do not say themselves. */
final class OptionFields {
    private record Field(String key, String label, String example, String help) {}

    private static final List<Field> FIELDS = List.of(
            new Field("crs", "Coordinate system", "such as EPSG:25832", "That of x and y, in files that state none."),
            new Field("origin", "Origin", "longitude,latitude", "The place of x = 0, y = 0. Default: the centre."),
            new Field("near", "Near", "longitude,latitude", "Keep only the structures round this place."),
            new Field("within", "Within", "such as 15km", "How far from that place."),
            new Field("where", "Only rows with", "COLUMN=VALUE; ...", "Keep only the rows with these values."),
            new Field(
                    "column",
                    "Columns",
                    "such as hub_height=NH; ...",
                    "What a table's columns hold, as MEANING=HEADING."),
            new Field("sheet", "Sheet", "name", "A workbook's sheet, or the layers of a map."),
            new Field("mapping", "Mapping", "file", "The mapping or annotated .ecore file for a host's XMI model."));

    /** The labels by the names of the command line's options. */
    static final Map<String, String> LABELS = FIELDS.stream().collect(Collectors.toMap(Field::key, Field::label));

    private final Map<String, Text> texts = new HashMap<>();

    /** Fills a grid of four columns. */
    OptionFields(Composite parent, Runnable changed) {
        for (Field field : FIELDS) {
            Widgets.label(parent, field.label());
            boolean file = "mapping".equals(field.key());
            Composite holder = file ? Widgets.row(parent, 2) : parent;
            Text text = Widgets.wide(new Text(holder, SWT.BORDER));
            if (file) {
                Widgets.browse(holder, text);
            }
            text.setMessage(field.example());
            text.setToolTipText(field.help());
            text.addListener(SWT.Modify, event -> changed.run());
            texts.put(field.key(), text);
        }
    }

    /** The options as typed, or an {@link InvalidInputException}. */
    ImportOptions options() {
        ImportOptions options = ImportOptions.defaults();
        options = text("crs").isEmpty() ? options : options.withCrs(text("crs"));
        options = text("sheet").isEmpty() ? options : options.withSheet(text("sheet"));
        options = text("mapping").isEmpty() ? options : options.withMapping(read("mapping", ErrorFindings::path));
        options = text("origin").isEmpty() ? options : options.withOrigin(read("origin", OptionFields::place));
        for (Map.Entry<String, String> column : read("column", text -> pairs(text, "MEANING=HEADING"))) {
            if (options.columns().containsKey(column.getKey())) {
                throw ErrorFindings.invalid("--column: '" + column.getKey() + "' is given twice; keep one.");
            }
            options = options.withColumn(column.getKey(), column.getValue());
        }
        for (Map.Entry<String, String> condition : read("where", text -> pairs(text, "COLUMN=VALUE"))) {
            options = options.withCondition(condition.getKey(), condition.getValue());
        }
        if (text("near").isEmpty() != text("within").isEmpty()) {
            throw ErrorFindings.invalid("--near and --within go together; fill in both, as in 8.5,54.2 and 15km.");
        }
        return text("near").isEmpty()
                ? options
                : options.withNear(read("near", OptionFields::place), read("within", Quantities::length));
    }

    private String text(String key) {
        return Objects.requireNonNull(texts.get(key)).getText().strip();
    }

    private <T> T read(String key, Function<String, T> reader) {
        try {
            return reader.apply(text(key));
        } catch (InvalidInputException e) {
            throw ErrorFindings.invalid("--" + key + ": " + e.findings().get(0).message());
        }
    }

    private static GeoPosition place(String text) {
        String[] parts = text.split(",", -1);
        if (parts.length != 2) {
            throw ErrorFindings.invalid("'" + text + "' is no place; write degrees east and north, as in 8.5,54.2.");
        }
        return new GeoPosition(Quantities.number(parts[0].strip()), Quantities.number(parts[1].strip()));
    }

    private static List<Map.Entry<String, String>> pairs(String text, String form) {
        List<Map.Entry<String, String>> pairs = new ArrayList<>();
        for (String part : text.split(";", -1)) {
            String pair = part.strip();
            int sign = pair.indexOf('=');
            if (sign > 0 && "!<>".indexOf(pair.charAt(sign - 1)) < 0) {
                pairs.add(Map.entry(
                        pair.substring(0, sign).strip(),
                        pair.substring(sign + 1).strip()));
            } else if (!pair.isEmpty()) {
                throw ErrorFindings.invalid(
                        "'" + pair + "' cannot be read; write " + form + ", with ; between several.");
            }
        }
        return pairs;
    }
}
