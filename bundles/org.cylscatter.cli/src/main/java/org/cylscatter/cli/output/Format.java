package org.cylscatter.cli.output;

import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cylscatter.api.Finding;
import org.cylscatter.jobs.table.JsonDocument;
import org.cylscatter.jobs.table.TableSink;
import org.cylscatter.jobs.value.Refusals;
import org.cylscatter.studies.Verdict;

/** The forms in which a result is written. */
public enum Format {
    CSV,
    JSON;

    /** Reads the value of {@code --format}. */
    public static Format parse(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "csv" -> CSV;
            case "json" -> JSON;
            default -> throw Refusals.invalid("--format: '" + text + "' is not a format; write csv or json.");
        };
    }

    /** Streams a result that is one table. The warnings are asked for when it is complete. */
    public void write(
            String title,
            String name,
            Consumer<TableSink> table,
            Supplier<Collection<Finding>> warnings,
            Consumer<byte[]> out) {
        if (this == CSV) {
            table.accept(TableSink.csv(out));
        } else {
            JsonDocument document = new JsonDocument(title, Map.of(), Verdict.NONE, out);
            table.accept(document.table(name));
            document.end(warnings.get());
        }
    }
}
