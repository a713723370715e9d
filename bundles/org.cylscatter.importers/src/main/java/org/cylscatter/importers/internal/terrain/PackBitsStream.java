package org.cylscatter.importers.internal.terrain;

import java.io.IOException;
import java.io.InputStream;

/** Unpacks PackBits: runs of literal bytes, and of one byte repeated. */
final class PackBitsStream extends InputStream {
    private static final int NO_RUN = 128;

    private final InputStream in;
    private int left;
    private boolean literal;
    private int repeated;

    PackBitsStream(InputStream in) {
        this.in = in;
    }

    @Override
    public int read() throws IOException {
        while (left == 0) {
            int head = in.read();
            if (head < 0) {
                return -1;
            }
            if (head != NO_RUN) {
                literal = head < NO_RUN;
                left = literal ? head + 1 : 257 - head;
                repeated = literal ? 0 : in.read();
            }
        }
        left--;
        return literal ? in.read() : repeated;
    }
}
