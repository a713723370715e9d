package org.cylscatter.importers.internal.terrain;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;

/** A stretch of a file as a stream. It moves the file's pointer, and does not close it. */
final class FilePart extends InputStream {
    private final RandomAccessFile file;
    private final byte[] buffer;
    private final long end;
    private long position;
    private int filled;
    private int next;

    FilePart(RandomAccessFile file, long start, long length) throws IOException {
        if (start < 0 || length < 0 || start > file.length() - length) {
            throw new EOFException();
        }
        this.file = file;
        buffer = new byte[(int) Math.min(length, 1 << 14)];
        position = start;
        end = start + length;
    }

    @Override
    public int read() throws IOException {
        return next < filled || fill() ? buffer[next++] & 0xFF : -1;
    }

    @Override
    public int read(byte[] target, int at, int count) throws IOException {
        if (count > 0 && next == filled && !fill()) {
            return -1;
        }
        int part = Math.min(count, filled - next);
        System.arraycopy(buffer, next, target, at, part);
        next += part;
        return part;
    }

    private boolean fill() throws IOException {
        next = 0;
        filled = (int) Math.min(buffer.length, end - position);
        file.seek(position);
        file.readFully(buffer, 0, filled);
        position += filled;
        return filled > 0;
    }
}
