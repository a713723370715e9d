package org.cylscatter.importers.internal.terrain;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipException;

/** Unpacks TIFF's LZW: codes of 9 to 12 bits, the highest bit first, which widen one code early. */
final class LzwStream extends InputStream {
    private static final int CLEAR = 256;
    private static final int END = 257;
    private static final int CODES = 4096;

    private final InputStream in;
    private final short[] prefixes = new short[CODES];
    private final byte[] suffixes = new byte[CODES];

    /** The string of the last code, at its end. */
    private final byte[] pending = new byte[CODES + 1];

    private int position = pending.length;
    private int free = END + 1;
    private int previous = -1;
    private byte first;
    private int bits;
    private int bitCount;
    private boolean ended;

    LzwStream(InputStream in) {
        this.in = in;
    }

    @Override
    public int read() throws IOException {
        return position < pending.length || expand() ? pending[position++] & 0xFF : -1;
    }

    @Override
    public int read(byte[] target, int at, int count) throws IOException {
        int done = 0;
        while (done < count && (position < pending.length || expand())) {
            int part = Math.min(count - done, pending.length - position);
            System.arraycopy(pending, position, target, at + done, part);
            position += part;
            done += part;
        }
        return done == 0 && count > 0 ? -1 : done;
    }

    private boolean expand() throws IOException {
        int code = ended ? END : code();
        for (; code == CLEAR; code = code()) {
            free = END + 1;
            previous = -1;
        }
        ended = code == END;
        if (ended) {
            return false;
        }
        if (code > free || code == free && previous < 0) {
            throw new ZipException("it has a code that was never defined");
        }
        int link = code;
        if (code == free) {
            pending[--position] = first;
            link = previous;
        }
        for (; link > END; link = prefixes[link]) {
            pending[--position] = suffixes[link];
        }
        first = (byte) link;
        pending[--position] = first;
        if (previous >= 0 && free < CODES) {
            prefixes[free] = (short) previous;
            suffixes[free++] = first;
        }
        previous = code;
        return true;
    }

    private int code() throws IOException {
        int width = Math.min(12, Integer.SIZE - Integer.numberOfLeadingZeros(free + 1));
        for (; bitCount < width; bitCount += 8) {
            int next = in.read();
            if (next < 0) {
                return END;
            }
            bits = bits << 8 | next;
        }
        bitCount -= width;
        return bits >> bitCount & (1 << width) - 1;
    }
}
