package org.cylscatter.importers.internal.terrain;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** The words of a text file, from any byte on. */
final class Words implements Closeable {
    /** Some writers spell the lowest double out in full. */
    private static final int LONGEST = 400;

    private final Path path;
    private final RandomAccessFile file;
    private final byte[] buffer = new byte[8192];
    private final byte[] word = new byte[LONGEST];
    private long bufferStart;
    private int filled;
    private int next;
    private int length;
    private long start;
    private boolean startsLine;
    private boolean afterBreak = true;

    Words(Path path) throws IOException {
        this.path = path;
        file = new RandomAccessFile(path.toFile(), "r");
    }

    void seek(long position) throws IOException {
        if (position >= bufferStart && position < bufferStart + filled) {
            next = (int) (position - bufferStart);
        } else {
            file.seek(position);
            bufferStart = position;
            filled = 0;
            next = 0;
        }
    }

    /** Moves to the next word; false at the end. Control characters are blanks, such as the end mark of DOS. */
    boolean advance() throws IOException {
        int letter = read();
        for (; letter >= 0 && letter <= ' '; letter = read()) {
            afterBreak |= letter == '\n' || letter == '\r';
        }
        start = bufferStart + next - 1;
        startsLine = afterBreak;
        for (length = 0; letter > ' '; letter = read()) {
            if (length == LONGEST) {
                throw Faults.malformed(path, Faults.quoted(text()) + " is no number");
            }
            word[length++] = (byte) letter;
        }
        afterBreak = letter == '\n' || letter == '\r';
        return length > 0;
    }

    private int read() throws IOException {
        if (next == filled) {
            bufferStart += filled;
            next = 0;
            filled = Math.max(0, file.read(buffer));
        }
        return next < filled ? buffer[next++] & 0xFF : -1;
    }

    /** Where in the file the word starts. */
    long start() {
        return start;
    }

    boolean startsLine() {
        return startsLine;
    }

    String text() {
        return new String(word, 0, length, StandardCharsets.ISO_8859_1);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
