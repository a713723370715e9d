package org.cylscatter.io;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Locale;
import java.util.Set;
import org.cylscatter.api.Codes;
import org.cylscatter.api.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of one column of a {@link TableReader}, at its current row. They may have a decimal comma and thousands
 * set off; one that can be read in two ways, such as {@code 1,234}, is an error unless the other numbers settle it.
 * For the one thread that uses its table.
 */
public final class NumberColumn {
    enum Kind {
        PLAIN,
        LENGTH,
        DEGREES,
        LONGITUDE,
        LATITUDE
    }

    private static final Set<String> UNKNOWN = Set.of(
            "",
            "-",
            "--",
            "\u2013",
            "\u2014",
            "?",
            "na",
            "n/a",
            "#n/a",
            "nan",
            "null",
            "none",
            "missing",
            "unknown",
            "k.a.",
            "unbekannt",
            "ukendt",
            "inconnu");

    /** Words that may stand by the unit of a length, or of an angle, without changing what the number means. */
    private static final Set<String> LENGTH_REMARKS =
            Set.of("in", "en", "i", "east", "north", "up", "agl", "\u00F8st", "ost", "nord");

    private static final Set<String> ANGLE_REMARKS =
            Set.of("in", "east", "north", "e", "n", "decimal", "dd", "dms", "wgs84", "wgs", "84");

    /** What {@link #plainMark} returns for a whole number, and for a cell that is not plain. */
    private static final int NO_MARK = -1;

    private static final int NOT_PLAIN = -2;

    private final TableReader table;
    private final RecordScanner records;
    private final DecimalMarks marks;
    private final int column;
    private final Kind kind;
    private final String heading;
    private final @Nullable String headingFactor;
    private final double scale;

    NumberColumn(TableReader table, RecordScanner records, DecimalMarks marks, int column, Kind kind, String units) {
        this.table = table;
        this.records = records;
        this.marks = marks;
        this.column = column;
        this.kind = kind;
        heading = table.headings().get(column);
        headingFactor = kind == Kind.PLAIN ? null : headingFactor(table, units, kind);
        scale = headingFactor == null ? 1 : Double.parseDouble(headingFactor);
    }

    /**
     * The finite number in the current row.
     *
     * @throws InvalidInputException if the cell holds none
     */
    public double required() {
        return requiredBefore("");
    }

    /**
     * The same for a cell that may end in a word, such as {@code agl}, in any case of letters.
     *
     * @since 1.2
     */
    public double requiredBefore(String word) {
        double value = orNaN(endsWith(word) ? word.length() : 0);
        if (Double.isNaN(value)) {
            throw error(IoCodes.MISSING_VALUE, "give a number");
        }
        return value;
    }

    /**
     * The finite number in the current row, or NaN if the cell is empty or says unknown, as {@code n/a} does.
     *
     * @throws InvalidInputException if it holds anything else
     */
    public double orNaN() {
        return orNaN(0);
    }

    /**
     * Whether the current cell ends in a word, in any case of letters.
     *
     * @since 1.2
     */
    public boolean endsWith(String word) {
        int end = records.end(column);
        if (word.isEmpty() || end == records.start(column) || DecimalMarks.isDigit(records.letters()[end - 1])) {
            return false;
        }
        String cell = cleaned(records);
        return cell.regionMatches(true, cell.length() - word.length(), word, 0, word.length());
    }

    private double orNaN(int suffix) {
        char[] letters = records.letters();
        int start = records.start(column);
        int end = records.end(column);
        double value;
        if (table.storesNumber(records, column)) {
            value = plain(letters, start, NO_MARK, end);
        } else {
            int mark = plainMark(letters, start, end);
            value = mark != NOT_PLAIN && acceptsMark(letters, start, mark, end)
                    ? plain(letters, start, mark, end)
                    : spelled(suffix);
        }
        if (Double.isInfinite(value)) {
            throw error(Codes.INVALID_VALUE, "give a number of a usable size");
        }
        if (marks.isContradicted()) {
            throw error(
                    IoCodes.AMBIGUOUS,
                    "earlier rows were read with the other decimal mark; use one mark throughout the file");
        }
        return value;
    }

    /** The metres in the unit that the current cell, or else the heading, names for a length; NaN if neither does. */
    public double statedUnit() {
        String cell = cleaned(records);
        String own = factor(cell.substring(number(cell).length()).strip(), kind);
        String factor = own == null ? headingFactor : own;
        return factor == null || kind != Kind.LENGTH ? Double.NaN : Double.parseDouble(factor);
    }

    boolean isNumeric() {
        return DecimalMarks.isNumber(number(cleaned(records)));
    }

    void learnFrom(RecordScanner ahead) {
        if (table.storesNumber(ahead, column)) {
            return;
        }
        char[] letters = ahead.letters();
        int mark = plainMark(letters, ahead.start(column), ahead.end(column));
        if (mark == NOT_PLAIN) {
            String number = number(cleaned(ahead));
            if (DecimalMarks.isNumber(number)) {
                marks.learn(number);
            }
        } else if (mark >= 0 && !DecimalMarks.hasTwoReadings(letters, ahead.start(column), mark, ahead.end(column))) {
            marks.saw(letters[mark]);
        }
    }

    /** Where the mark is in a cell of a sign, digits, one mark and an exponent at most. */
    private static int plainMark(char[] letters, int start, int end) {
        int first = skipSign(letters, start, end);
        int at = skipDigits(letters, first, end);
        if (at == first) {
            return NOT_PLAIN;
        }
        int mark = NO_MARK;
        if (at < end && (letters[at] == '.' || letters[at] == ',')) {
            mark = at;
            at = skipDigits(letters, at + 1, end);
        }
        if (at < end && (letters[at] == 'e' || letters[at] == 'E')) {
            int exponent = skipSign(letters, at + 1, end);
            return exponent < end && skipDigits(letters, exponent, end) == end ? mark : NOT_PLAIN;
        }
        return at == end ? mark : NOT_PLAIN;
    }

    private static int skipSign(char[] letters, int at, int end) {
        return at < end && (letters[at] == '-' || letters[at] == '+') ? at + 1 : at;
    }

    private static int skipDigits(char[] letters, int from, int end) {
        int at = from;
        while (at < end && DecimalMarks.isDigit(letters[at])) {
            at++;
        }
        return at;
    }

    private boolean acceptsMark(char[] letters, int start, int mark, int end) {
        if (mark == NO_MARK) {
            return true;
        }
        if (DecimalMarks.hasTwoReadings(letters, start, mark, end)) {
            // No place on earth has thousands of degrees.
            return kind == Kind.LONGITUDE || kind == Kind.LATITUDE || marks.isDecimal(letters[mark]);
        }
        marks.saw(letters[mark]);
        return true;
    }

    private double plain(char[] letters, int start, int mark, int end) {
        if (mark == NO_MARK || letters[mark] == '.') {
            return scale * JavaDoubleParser.parseDouble(letters, start, end - start);
        }
        letters[mark] = '.';
        double value = JavaDoubleParser.parseDouble(letters, start, end - start);
        letters[mark] = ',';
        return scale * value;
    }

    /** The slow way, for a cell with a unit, with thousands set off, or with no number. */
    private double spelled(int suffix) {
        String whole = cleaned(records);
        String cell = whole.substring(0, whole.length() - suffix);
        if (UNKNOWN.contains(cell.toLowerCase(Locale.ROOT))) {
            return Double.NaN;
        }
        // A minus at the end may be a sign, and must not pass for a break between degrees and minutes.
        if (kind != Kind.PLAIN && kind != Kind.LENGTH && !DecimalMarks.isNumber(cell) && !cell.endsWith("-")) {
            double angle = Angles.parse(cell, kind == Kind.LONGITUDE ? "EW" : kind == Kind.LATITUDE ? "NS" : "");
            if (!Double.isNaN(angle)) {
                return angle;
            }
        }
        String number = number(cell);
        String unit = cell.substring(number.length()).strip();
        String factor = unit.isEmpty() ? null : factor(unit, kind);
        if (!DecimalMarks.isNumber(number) || !unit.isEmpty() && factor == null) {
            throw error(
                    Codes.INVALID_VALUE,
                    switch (kind) {
                        case PLAIN -> "give a number";
                        case LENGTH -> "give a number of metres, or one with m, km or ft";
                        case DEGREES -> "give decimal degrees, or degrees and minutes such as 12\u00B030'";
                        case LONGITUDE -> "give decimal degrees, negative to the west, or such as 8\u00B012'30\"E";
                        case LATITUDE -> "give decimal degrees, negative to the south, or such as 52\u00B012'30\"N";
                    });
        }
        String plain = marks.normalize(number);
        if (plain == null) {
            throw error(
                    IoCodes.AMBIGUOUS,
                    "its mark may set off decimals or thousands, and the other numbers do not settle which; write the"
                            + " table with one decimal mark, no thousands separators, and one more decimal here");
        }
        return Double.parseDouble(plain) * (factor == null ? scale : Double.parseDouble(factor));
    }

    /** The cell with typographic signs made plain, and without the apostrophe by which a spreadsheet marks text. */
    private String cleaned(RecordScanner record) {
        String cell = record.text(column)
                .replace('\u2212', '-')
                .replace('\u2019', '\'')
                .replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace('\u2009', ' ');
        return cell.startsWith("'") ? cell.substring(1) : cell;
    }

    /** The cell up to its last digit. */
    private static String number(String cell) {
        int end = cell.length();
        while (end > 0 && !DecimalMarks.isDigit(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(0, end);
    }

    private static @Nullable String factor(String unit, Kind kind) {
        return switch (kind) {
            case PLAIN -> null;
            case LENGTH -> Quantities.metresPer("'".equals(unit) || "ft.".equals(unit) ? "ft" : unit);
            case DEGREES, LONGITUDE, LATITUDE -> "\u00B0".equals(unit) || Heading.isDegrees(unit) ? "1" : null;
        };
    }

    private static @Nullable String headingFactor(TableReader table, String heading, Kind kind) {
        String note = Heading.of(heading).note();
        String found = null;
        for (String word : note.split(" ")) {
            String factor = factor(word, kind);
            // "in" is a preposition before a unit, and by itself inches.
            boolean remark =
                    (kind == Kind.LENGTH ? LENGTH_REMARKS : ANGLE_REMARKS).contains(word) && !note.endsWith("in");
            if (factor != null && found == null) {
                found = factor;
            } else if (!word.isEmpty() && !remark) {
                String units = kind == Kind.LENGTH ? "(m), (km) or (ft)" : "(deg)";
                throw table.error(
                        IoCodes.AMBIGUOUS,
                        "the heading '" + heading + "' says '" + word + "', which may change what its numbers mean;"
                                + " name only the unit, as " + units + ".");
            }
        }
        return found;
    }

    private InvalidInputException error(String code, String cure) {
        String cell = records.text(column);
        String shown =
                cell.isEmpty() ? "empty" : "'" + (cell.length() > 40 ? cell.substring(0, 40) + "..." : cell) + "'";
        return table.error(code, heading + " is " + shown + "; " + cure + ".");
    }
}
