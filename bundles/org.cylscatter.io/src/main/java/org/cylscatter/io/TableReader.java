package org.cylscatter.io;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table row by row, in constant memory, however it was saved: in any encoding of {@link TextReader}; with
 * commas, semicolons, tabs, bars or blanks between the cells; with quotes, title lines, remarks and empty rows; or as
 * an xlsx workbook, whose rows count as lines and whose shared texts are held in memory. For one thread at a time.
 *
 * <pre>{@code
 * try (TableReader table = TableReader.open(file, headings -> headings.contains("gain"), "gain")) {
 *     NumberColumn gain = table.numbers(table.headings().indexOf("gain"));
 *     while (table.next()) {
 *         gains.add(gain.required());
 *     }
 * }
 * }</pre>
 */
public final class TableReader implements AutoCloseable {
    private static final String ZIP = "PK\3\4";

    private final Path file;
    private final boolean workbook;
    private final long size;
    private final TextReader text;
    private final String sample;
    private final TableLayout layout;
    private final int width;
    private final RecordScanner records;
    private final DecimalMarks marks;
    private final List<NumberColumn> numberColumns = new ArrayList<>();
    private boolean started;

    private TableReader(Path file, TextReader text, TableLayout layout, boolean workbook) {
        this.workbook = workbook;
        this.file = file;
        this.text = text;
        this.layout = layout;
        size = workbook ? 0 : file.toFile().length();
        String start = text.start();
        int lastBreak = Math.max(start.lastIndexOf('\n'), start.lastIndexOf('\r'));
        sample = text.isShort() ? start : start.substring(0, lastBreak + 1);
        width = layout.headings().size();
        records = new RecordScanner(text, layout.separator());
        marks = new DecimalMarks(layout.separator() != ';');
    }

    /**
     * Opens a table, whose header is the first record that a test accepts, among the first 100 and the first 64 KiB.
     *
     * @param wanted the columns that the test looks for, in words for an error message
     * @throws InvalidInputException if the file cannot be read or has no such header
     */
    public static TableReader open(Path file, Predicate<List<String>> isHeader, String wanted) {
        return open(file, null, isHeader, wanted);
    }

    /** The same, in the sheet of this name if the file is a workbook; with null, in the only one with such a header. */
    public static TableReader open(Path file, @Nullable String sheet, Predicate<List<String>> isHeader, String wanted) {
        TextReader text = TextReader.open(file);
        boolean workbook = text.start().startsWith(ZIP);
        if (workbook) {
            close(file, text);
            try {
                text = TextReader.of(Workbook.open(file, sheet, start -> hasHeader(start, isHeader)));
            } catch (IOException e) {
                throw FileErrors.unreadable(file, e);
            }
        }
        try {
            TableLayout layout = TableLayout.find(text.start(), isHeader)
                    .orElseThrow(() -> new InvalidInputException(Finding.error(
                            IoCodes.MISSING_COLUMN,
                            file + ": no line is a header with the columns " + wanted + "; put one above the rows.")));
            return new TableReader(file, text, layout, workbook);
        } catch (RuntimeException e) {
            close(file, text);
            throw e;
        }
    }

    /** Whether {@link #open} would find a header in a file with this {@link TextReader#start()}. */
    public static boolean hasHeader(String start, Predicate<List<String>> isHeader) {
        return TableLayout.find(start, isHeader).isPresent();
    }

    /** Whether a file with this {@link TextReader#start()} is an xlsx workbook. */
    public static boolean isWorkbook(Path file, String start) {
        return start.startsWith(ZIP) && Workbook.isOne(file);
    }

    /** The trimmed cells of the header. */
    public List<String> headings() {
        return layout.headings();
    }

    /** A column of numbers with no unit. Ask for all before the first row: together they show the decimal mark. */
    public NumberColumn numbers(int column) {
        return add(column, NumberColumn.Kind.PLAIN);
    }

    /** A column of lengths (m), whose heading or cells may name another unit. */
    public NumberColumn lengths(int column) {
        return add(column, NumberColumn.Kind.LENGTH);
    }

    /** The same, with the unit that another heading names. */
    public NumberColumn lengths(int column, String heading) {
        return add(column, NumberColumn.Kind.LENGTH, heading);
    }

    /** A column of degrees east, which may have minutes, seconds, and E or W; with the unit that a heading names. */
    public NumberColumn longitudes(int column, String heading) {
        return add(column, NumberColumn.Kind.LONGITUDE, heading);
    }

    /** A column of degrees north, which may have minutes, seconds, and N or S; with the unit that a heading names. */
    public NumberColumn latitudes(int column, String heading) {
        return add(column, NumberColumn.Kind.LATITUDE, heading);
    }

    /** A column of angles in degrees, which may have minutes and seconds. */
    public NumberColumn degrees(int column) {
        return add(column, NumberColumn.Kind.DEGREES);
    }

    /**
     * Moves to the next row; false at the end.
     *
     * @throws InvalidInputException if its cells do not match the header; reading may go on after it
     */
    public boolean next() {
        try {
            if (!started) {
                started = true;
                learnDecimalMarks();
            }
            while (records.next()) {
                if (isRow()) {
                    return true;
                }
            }
            return false;
        } catch (IOException e) {
            throw FileErrors.unreadable(file, e);
        }
    }

    /** The line on which the row starts, from 1; before the first row, that of the header. */
    public long line() {
        return started ? records.line() : layout.line();
    }

    /** A trimmed cell of the row. Here and above, a column is an index into {@link #headings()}. */
    public String text(int column) {
        return records.text(column);
    }

    /** The share of the file that has been read, from 0 to 1; 0 if its size is not known. */
    public double progress() {
        return size == 0 ? 0 : Math.min(1, (double) text.bytesRead() / size);
    }

    /** An error, to be thrown, whose message opens with the file and {@link #line()}. */
    public InvalidInputException error(String code, String problem) {
        return new InvalidInputException(Finding.error(code, file + ", line " + line() + ": " + problem));
    }

    @Override
    public void close() {
        close(file, text);
    }

    /** Whether a workbook stores a cell as a number, which has one reading and shows nothing of the texts' marks. */
    boolean storesNumber(RecordScanner record, int column) {
        return workbook && layout.separator() == ',' && record.isBare(column);
    }

    private static void close(Path file, TextReader text) {
        try {
            text.close();
        } catch (IOException e) {
            throw FileErrors.unreadable(file, e);
        }
    }

    private NumberColumn add(int column, NumberColumn.Kind kind) {
        return add(column, kind, headings().get(column));
    }

    private NumberColumn add(int column, NumberColumn.Kind kind, String unitHeading) {
        NumberColumn numbers = new NumberColumn(this, records, marks, column, kind, unitHeading);
        numberColumns.add(numbers);
        return numbers;
    }

    private void learnDecimalMarks() throws IOException {
        RecordScanner ahead = new RecordScanner(new StringReader(sample), layout.separator());
        while (ahead.next()) {
            if (ahead.line() > layout.line() && fitsHeader(ahead)) {
                for (NumberColumn column : numberColumns) {
                    column.learnFrom(ahead);
                }
            }
        }
    }

    private boolean fitsHeader(RecordScanner record) {
        if (workbook) {
            // A sheet stores no empty cells, and a note beside the table cannot have shifted any.
            record.pad(width);
            return !record.isBroken();
        }
        return !record.isBroken() && (record.size() == width || record.size() > width && record.filled() <= width);
    }

    /** False for a title, the header or a remark. */
    private boolean isRow() {
        if (records.isBroken()) {
            throw error(
                    IoCodes.MALFORMED_FILE,
                    "a quote opens and never closes, or the row has over " + RecordScanner.MAX_RECORD
                            + " characters; mend the row.");
        }
        if (records.line() <= layout.line()) {
            if (records.line() < layout.line() && fitsHeader(records) && holdsNumbers()) {
                throw error(IoCodes.AMBIGUOUS, "this row stands above the header; move it down, or delete it.");
            }
            return false;
        }
        if (records.letters()[0] == '#' && (!fitsHeader(records) || !holdsNumbers())) {
            return false;
        }
        if (!fitsHeader(records)) {
            String cure = records.size() > width && layout.separator() == ','
                    ? "write decimal points, and put quotes round text with a comma"
                    : "give each column one cell, even if it is empty";
            throw error(
                    IoCodes.MALFORMED_FILE,
                    "the row has " + records.size() + " cells and the header " + width + "; " + cure + ".");
        }
        return true;
    }

    private boolean holdsNumbers() {
        return numberColumns.stream().filter(NumberColumn::isNumeric).count() >= Math.min(2, numberColumns.size());
    }
}
