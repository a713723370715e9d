package org.cylscatter.jobs.table;

import java.util.List;
import java.util.function.Consumer;

/** Takes one table: its columns, then its rows block by block. */
public interface TableSink {
    /** The sink that writes CSV. */
    static TableSink csv(Consumer<byte[]> out) {
        return new TableSink() {
            @Override
            public void begin(List<String> columns) {
                write(CsvRows.header(columns.toArray(String[]::new)));
            }

            @Override
            public Rows newRows() {
                return new CsvRows();
            }

            @Override
            public void write(Rows rows) {
                out.accept(rows.toBytes());
            }
        };
    }

    void begin(List<String> columns);

    /** An empty block in this sink's format. Any thread may ask for one. */
    Rows newRows();

    void write(Rows rows);
}
