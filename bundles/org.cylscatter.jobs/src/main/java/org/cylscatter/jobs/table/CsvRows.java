package org.cylscatter.jobs.table;

import java.nio.charset.StandardCharsets;

/** Rows of CSV (RFC 4180 with LF, in UTF-8). */
final class CsvRows implements Rows {
    private static final String FORMULA_STARTS = "=+-@";

    private final StringBuilder text = new StringBuilder();
    private boolean rowStarted;

    /** One row of column names. */
    static CsvRows header(String... columns) {
        CsvRows rows = new CsvRows();
        for (String column : columns) {
            rows.text(column);
        }
        return rows.endRow();
    }

    @Override
    public CsvRows number(double value) {
        String cell = Rows.decimal(value);
        separate();
        text.append(cell);
        return this;
    }

    /** Adds text, behind an apostrophe if a spreadsheet would take it for a formula. */
    @Override
    public CsvRows text(String value) {
        separate();
        String cell = looksLikeFormula(value) ? "'" + value : value;
        // Semicolons and tabs separate cells in some locales, where they would start a new cell unless quoted.
        if (cell.chars().anyMatch(c -> ",;\"\t\r\n".indexOf(c) >= 0)) {
            text.append('"').append(cell.replace("\"", "\"\"")).append('"');
        } else {
            text.append(cell);
        }
        return this;
    }

    @Override
    public CsvRows empty() {
        separate();
        return this;
    }

    @Override
    public CsvRows endRow() {
        text.append('\n');
        rowStarted = false;
        return this;
    }

    @Override
    public byte[] toBytes() {
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private void separate() {
        if (rowStarted) {
            text.append(',');
        }
        rowStarted = true;
    }

    private static boolean looksLikeFormula(String value) {
        String start = value.stripLeading();
        return !start.isEmpty() && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0;
    }
}
