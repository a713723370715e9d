package org.cylscatter.io;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Splits text into records and trimmed cells, with the quotes of RFC 4180. The cells stay in one reused array, which
 * reads a million points in about 60% of the time that Commons CSV and Double.parseDouble take.
 */
final class RecordScanner {
    /** As a separator, any run of blanks and tabs. */
    static final char BLANKS = ' ';

    static final int MAX_RECORD = 1 << 20;

    private static final int END = -1;

    private final Reader in;
    private final char separator;
    private final char[] input = new char[1 << 14];
    private int position;
    private int limit;
    private char[] letters = new char[1 << 10];
    private int length;
    private int[] ends = new int[64];
    private boolean[] quoted = new boolean[64];
    private int cells;
    private long line;
    private long nextLine = 1;
    private boolean broken;

    RecordScanner(Reader in, char separator) {
        this.in = in;
        this.separator = separator;
    }

    /** Moves to the next record that has any content. */
    boolean next() throws IOException {
        while (!broken && peek() != END) {
            scanRecord();
            if (length > 0 || broken) {
                return true;
            }
        }
        return false;
    }

    /** Whether the record has a quote that never closes, or is too long. None follows it. */
    boolean isBroken() {
        return broken;
    }

    /** The line on which the record starts. */
    long line() {
        return line;
    }

    int size() {
        return cells;
    }

    char[] letters() {
        return letters;
    }

    int start(int cell) {
        return cell == 0 ? 0 : ends[cell - 1];
    }

    int end(int cell) {
        return ends[cell];
    }

    /** Whether a cell has content, and no quotes round it. */
    boolean isBare(int cell) {
        return end(cell) > start(cell) && !quoted[cell];
    }

    String text(int cell) {
        return new String(letters, start(cell), end(cell) - start(cell));
    }

    List<String> texts() {
        List<String> texts = new ArrayList<>();
        for (int cell = 0; cell < cells; cell++) {
            texts.add(text(cell));
        }
        return texts;
    }

    /** The number of cells up to the last that is not empty. */
    int filled() {
        int count = cells;
        while (count > 0 && start(count - 1) == length) {
            count--;
        }
        return count;
    }

    /** Adds empty cells up to a number. */
    void pad(int width) {
        if (cells < width) {
            ends = ends.length < width ? Arrays.copyOf(ends, width) : ends;
            Arrays.fill(ends, cells, width, length);
            cells = width;
        }
    }

    private void scanRecord() throws IOException {
        line = nextLine;
        length = 0;
        cells = 0;
        int stop;
        do {
            stop = scanCell();
            broken |= cells > MAX_RECORD;
        } while (stop != END && stop != '\n' && stop != '\r' && !broken);
        if (stop == '\r' && peek() == '\n') {
            position++;
        }
        nextLine++;
    }

    /** Returns what ended the cell. */
    private int scanCell() throws IOException {
        int start = length;
        int first = peek();
        while (isPadding(first)) {
            position++;
            first = peek();
        }
        if (first == '"') {
            position++;
            scanQuoted(start);
        }
        int stop = scanPlain();
        while (length > start && isBlank(letters[length - 1])) {
            length--;
        }
        if (cells == ends.length) {
            ends = Arrays.copyOf(ends, 2 * cells);
        }
        if (cells == quoted.length) {
            quoted = Arrays.copyOf(quoted, 2 * cells);
        }
        quoted[cells] = first == '"';
        ends[cells++] = length;
        return stop;
    }

    private boolean isPadding(int letter) {
        boolean endsCell = letter == END || letter == '\n' || letter == '\r' || letter == separator && letter != BLANKS;
        return !endsCell && isBlank((char) letter);
    }

    private int scanPlain() throws IOException {
        char other = separator == BLANKS ? '\t' : separator;
        while (peek() != END && reserve(limit - position)) {
            char[] target = letters;
            int filled = length;
            for (int i = position; i < limit; i++) {
                char letter = input[i];
                if (letter == separator || letter == other || letter == '\n' || letter == '\r') {
                    length = filled;
                    position = i + 1;
                    return letter;
                }
                target[filled++] = letter;
            }
            length = filled;
            position = limit;
        }
        return END;
    }

    private void scanQuoted(int start) throws IOException {
        while (peek() != END && reserve(1)) {
            char letter = input[position++];
            if (letter == '"') {
                if (peek() != '"') {
                    return;
                }
                position++;
            } else if (letter == '\n' || letter == '\r' && peek() != '\n') {
                nextLine++;
            }
            if (length > start || !isBlank(letter)) {
                letters[length++] = letter;
            }
        }
        broken = true;
    }

    private boolean reserve(int more) {
        if (length + more > letters.length) {
            letters = Arrays.copyOf(letters, 2 * (length + more));
        }
        broken |= length > MAX_RECORD;
        return !broken;
    }

    private int peek() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(0, in.read(input, 0, input.length));
        }
        return position < limit ? input[position] : END;
    }

    /** Blanks, control characters, and the invisible marks that come with pasted text. */
    private static boolean isBlank(char letter) {
        return letter <= ' '
                || letter >= '\u00A0'
                        && (Character.isSpaceChar(letter) || Character.getType(letter) == Character.FORMAT);
    }
}
