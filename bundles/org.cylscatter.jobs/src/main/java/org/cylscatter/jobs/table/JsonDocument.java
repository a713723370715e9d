package org.cylscatter.jobs.table;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.cylscatter.api.Finding;
import org.cylscatter.studies.Verdict;

/**
 * Streams a result as JSON. Nothing is written before the first table begins, and until the document is ended what it
 * wrote is no valid JSON.
 */
public final class JsonDocument {
    private final Consumer<byte[]> out;
    private String beforeTable;

    public JsonDocument(String title, Map<String, Double> figures, Verdict verdict, Consumer<byte[]> out) {
        this.out = out;
        String members = figures.entrySet().stream()
                .map(figure -> JsonRows.quoted(figure.getKey()) + ":" + Rows.decimal(figure.getValue()))
                .collect(Collectors.joining(","));
        beforeTable = "{\"title\":" + JsonRows.quoted(title) + ",\n\"figures\":{" + members + "},\n\"limit_exceeded\":"
                + (verdict.kind() == Verdict.Kind.EXCEEDED) + members(verdict) + ",\n\"tables\":{\n";
    }

    private static String members(Verdict verdict) {
        String reasons = verdict.reasons().stream()
                .map(doubt -> "\n{\"code\":" + JsonRows.quoted(doubt.code()) + ",\"reason\":"
                        + JsonRows.quoted(doubt.reason()) + ",\"cure\":" + JsonRows.quoted(doubt.cure())
                        + ",\"structures\":"
                        + doubt.subjects().stream().map(JsonRows::quoted).collect(Collectors.joining(",", "[", "]"))
                        + "}")
                .collect(Collectors.joining(",", "[", "]"));
        return ",\n\"verdict\":" + JsonRows.quoted(verdict.kind().word()) + ",\n\"verdict_summary\":"
                + JsonRows.quoted(verdict.summary()) + ",\n\"verdict_reasons\":" + reasons;
    }

    /** The sink of the next table. */
    public TableSink table(String name) {
        return new TableSink() {
            private boolean hasRows;

            @Override
            public void begin(List<String> columns) {
                String names = columns.stream().map(JsonRows::quoted).collect(Collectors.joining(","));
                print(beforeTable + JsonRows.quoted(name) + ":{\"columns\":[" + names + "],\"rows\":[");
                beforeTable = "\n]},\n";
            }

            @Override
            public Rows newRows() {
                return new JsonRows();
            }

            @Override
            public void write(Rows rows) {
                byte[] block = rows.toBytes();
                if (block.length > 0) {
                    if (hasRows) {
                        print(",");
                    }
                    out.accept(block);
                    hasRows = true;
                }
            }
        };
    }

    /** Ends the last table, of which there must be one. The warnings come last, as some are known only then. */
    public void end(Collection<Finding> warnings) {
        print(warnings.stream()
                .map(warning -> "\n{\"code\":" + JsonRows.quoted(warning.code()) + ",\"message\":"
                        + JsonRows.quoted(warning.message()) + "}")
                .collect(Collectors.joining(",", "\n]}},\n\"warnings\":[", "]}\n")));
    }

    private void print(String text) {
        out.accept(text.getBytes(StandardCharsets.UTF_8));
    }
}
