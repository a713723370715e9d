package org.cylscatter.jobs.table;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.cylscatter.studies.StudyResult;
import org.cylscatter.studies.Table;

/** Writes what a study found, in blocks of UTF-8. */
public final class ResultWriter {
    private static final int BLOCK_ROWS = 1024;

    private ResultWriter() {}

    /** One table as CSV. */
    public static void csv(Table table, Consumer<byte[]> out) {
        write(table, TableSink.csv(out));
    }

    /** The title, the figures, the verdict, every table and the warnings as one JSON object. */
    public static void json(StudyResult result, Consumer<byte[]> out) {
        json(result, result.tables(), out);
    }

    /** The same with only some tables, at least one. */
    public static void json(StudyResult result, Map<String, Table> tables, Consumer<byte[]> out) {
        JsonDocument document = new JsonDocument(result.title(), result.figures(), result.verdict(), out);
        tables.forEach((name, table) -> write(table, document.table(name)));
        document.end(result.warnings());
    }

    private static void write(Table table, TableSink sink) {
        List<ObjIntConsumer<Rows>> columns =
                table.columns().stream().map(column -> cells(table, column)).toList();
        sink.begin(table.columns());
        for (int start = 0; start < table.rows(); start += BLOCK_ROWS) {
            Rows rows = sink.newRows();
            for (int row = start; row < Math.min(table.rows(), start + BLOCK_ROWS); row++) {
                for (ObjIntConsumer<Rows> column : columns) {
                    column.accept(rows, row);
                }
                rows.endRow();
            }
            sink.write(rows);
        }
    }

    private static ObjIntConsumer<Rows> cells(Table table, String column) {
        if (table.isText(column)) {
            List<String> texts = table.texts(column);
            return (rows, row) -> rows.text(texts.get(row));
        }
        double[] numbers = table.numbers(column);
        return (rows, row) -> {
            if (Double.isNaN(numbers[row])) {
                rows.empty();
            } else {
                rows.number(numbers[row]);
            }
        };
    }
}
