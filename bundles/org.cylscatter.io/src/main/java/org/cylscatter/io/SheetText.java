package org.cylscatter.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/**
 * A worksheet as comma-separated UTF-8, made row by row, in which the number of a line is that of its row. Every cell
 * has quotes but those that the sheet stores as numbers.
 */
final class SheetText extends InputStream {
    static final long MAX_BYTES = 512L << 20;

    private static final int MAX_ROWS = 1 << 20;
    private static final int MAX_COLUMNS = 1 << 14;
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

    private final Path file;
    private final WorkbookPart sheet;
    private final List<String> strings;
    private final CellUnits units;
    private final Closeable owner;
    private ByteBuffer pending = ByteBuffer.allocate(0);
    private long written;
    private int row;
    private boolean failed;

    SheetText(Path file, WorkbookPart sheet, List<String> strings, CellUnits units, Closeable owner) {
        this.units = units;
        this.file = file;
        this.sheet = sheet;
        this.strings = strings;
        this.owner = owner;
    }

    @Override
    public int read() {
        return fill() ? pending.get() & 0xFF : -1;
    }

    @Override
    public int read(byte[] target, int offset, int length) {
        if (!fill()) {
            return -1;
        }
        int count = Math.min(length, pending.remaining());
        pending.get(target, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        try (owner) {
            sheet.close();
        }
    }

    private boolean fill() {
        try {
            if (!pending.hasRemaining() && !failed && sheet.find("row")) {
                pending = ByteBuffer.wrap(line().getBytes(StandardCharsets.UTF_8));
            }
            return pending.hasRemaining();
        } catch (XMLStreamException | NumberFormatException | IndexOutOfBoundsException e) {
            failed = true;
            throw Workbook.broken(file, "at row " + row + ", " + e.getMessage());
        }
    }

    private String line() throws XMLStreamException {
        int number = sheet.attribute("r").isEmpty() ? row + 1 : Integer.parseInt(sheet.attribute("r"));
        if (number <= row || number > MAX_ROWS) {
            throw new XMLStreamException("the next row has the number " + number);
        }
        StringBuilder line = new StringBuilder("\n".repeat(number - row - 1));
        row = number;
        int commas = 0;
        for (int column = 0; sheet.findWithin("c", "row"); column++) {
            column = column(sheet.attribute("r"), column);
            boolean shared = "s".equals(sheet.attribute("t"));
            boolean truth = "b".equals(sheet.attribute("t"));
            boolean numeric = sheet.attribute("t").isEmpty() || "n".equals(sheet.attribute("t"));
            String unit = units.of(sheet.attribute("s"));
            String value = sheet.value();
            if (value.isEmpty()) {
                continue;
            }
            if (shared) {
                value = strings.get(Integer.parseInt(value));
            } else if (truth) {
                value = "0".equals(value) ? "FALSE" : "TRUE";
            } else if (numeric && !unit.isEmpty() && NUMBER.matcher(value).matches()) {
                value = withUnit(value, unit);
            }
            line.append(",".repeat(column - commas))
                    .append(numeric && NUMBER.matcher(value).matches() ? value : '"' + quoted(value) + '"');
            commas = column;
            if (written + line.length() > MAX_BYTES || line.length() > MAX_ROWS + RecordScanner.MAX_RECORD) {
                throw new XMLStreamException("its text is past the limits of size");
            }
        }
        written += line.length();
        return line.append('\n').toString();
    }

    private static String quoted(String value) {
        return value.replace("_x000D_", "")
                .replace('\r', ' ')
                .replace('\n', ' ')
                .replace("\"", "\"\"");
    }

    /** The index of the column in a reference such as AB7, which may be left out for the next one. */
    private static int column(String reference, int next) throws XMLStreamException {
        int number = 0;
        for (int i = 0; i < reference.length() && reference.charAt(i) >= 'A' && number <= MAX_COLUMNS; i++) {
            number = 26 * number + reference.charAt(i) - 'A' + 1;
        }
        int column = number == 0 ? next : number - 1;
        if (column < next || column >= MAX_COLUMNS) {
            throw new XMLStreamException("the cell '" + reference + "' is out of place");
        }
        return column;
    }

    /** Three decimals could be taken for thousands, now that the number is in a text, and four cannot. */
    private static String withUnit(String number, String unit) {
        return number + (number.matches(".*\\.\\d{3}") ? "0 " : " ") + unit;
    }
}
