package org.cylscatter.importers.internal.terrain;

import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tags of one image of a TIFF or a BigTIFF. Their values stay in the file until they are asked for. */
final class TiffDirectory {
    private static final int SUBFILE_TYPE = 254;
    private static final int OVERVIEW = 1;
    private static final int MASK = 4;
    private static final int MOST_IMAGES = 100;
    private static final int MOST_TAGS = 4096;
    private static final int MOST_VALUES = 1 << 20;

    /** The bytes of a value by its type; 0 for those that no tag of ours has. */
    private static final int[] SIZES = {0, 1, 1, 2, 4, 0, 1, 1, 2, 4, 0, 4, 8, 4, 0, 0, 8, 8, 8};

    private record Field(int type, long count, long position) {}

    private final Path path;
    private final ByteOrder order;
    private final Map<Integer, Field> fields = new HashMap<>();
    private final long next;
    private boolean masked;

    private TiffDirectory(Path path, RandomAccessFile file, ByteOrder order, int word, long position)
            throws IOException {
        this.path = path;
        this.order = order;
        int head = word == 8 ? 8 : 2;
        long count = unsigned(bytes(file, position, head, order), 0, head);
        if (count < 1 || count > MOST_TAGS) {
            throw Faults.malformed(path, "it claims " + count + " tags");
        }
        int size = 4 + 2 * word;
        ByteBuffer entries = bytes(file, position + head, (int) count * size + word, order);
        for (int at = 0; at < count * size; at += size) {
            int type = (int) unsigned(entries, at + 2, 2);
            long values = unsigned(entries, at + 4, word);
            boolean inline = type < SIZES.length && (double) values * SIZES[type] <= word;
            fields.putIfAbsent(
                    (int) unsigned(entries, at, 2),
                    new Field(
                            type,
                            values,
                            inline ? position + head + at + 4 + word : unsigned(entries, at + 4 + word, word)));
        }
        next = unsigned(entries, (int) count * size, word);
    }

    /** Whether a file's start, with a letter for each byte, is that of a TIFF. */
    static boolean recognizes(String start) {
        return Stream.of("II*\0", "MM\0*", "II+\0", "MM\0+").anyMatch(start::startsWith);
    }

    /** The first image that is neither an overview nor a mask. */
    static TiffDirectory main(Path path, RandomAccessFile file) throws IOException {
        ByteBuffer header = bytes(file, 0, 16, ByteOrder.BIG_ENDIAN);
        ByteOrder order = header.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        int word = header.order(order).getShort(2) == '+' ? 8 : 4;
        TiffDirectory main = null;
        boolean masked = false;
        long position = unsigned(header, word, word);
        for (int i = 0; i < MOST_IMAGES && position != 0; i++) {
            TiffDirectory image = new TiffDirectory(path, file, order, word, position);
            int kind = image.integer(file, SUBFILE_TYPE, 0);
            masked |= (kind & MASK) != 0;
            main = main == null && (kind & (OVERVIEW | MASK)) == 0 ? image : main;
            position = image.next;
        }
        if (main == null) {
            throw Faults.malformed(path, "it holds no image at full size");
        }
        main.masked = masked;
        return main;
    }

    private static ByteBuffer bytes(RandomAccessFile file, long position, int count, ByteOrder order)
            throws IOException {
        if (position < 0 || position > file.length() - count) {
            throw new EOFException();
        }
        byte[] bytes = new byte[count];
        file.seek(position);
        file.readFully(bytes);
        return ByteBuffer.wrap(bytes).order(order);
    }

    /** A whole number of 1, 2, 4 or 8 bytes. */
    static long unsigned(ByteBuffer buffer, int at, int size) {
        return switch (size) {
            case 1 -> buffer.get(at) & 0xFFL;
            case 2 -> buffer.getShort(at) & 0xFFFFL;
            case 4 -> buffer.getInt(at) & 0xFFFFFFFFL;
            default -> buffer.getLong(at);
        };
    }

    ByteOrder order() {
        return order;
    }

    /** Whether the file holds a mask beside its image. */
    boolean isMasked() {
        return masked;
    }

    /** The number of a tag's values; 0 if it is not there. */
    long count(int tag) {
        Field field = fields.get(tag);
        return field == null ? 0 : field.count();
    }

    int integer(RandomAccessFile file, int tag, int absent) throws IOException {
        return count(tag) == 0 ? absent : (int) Math.min(Integer.MAX_VALUE, number(file, tag, 0));
    }

    double number(RandomAccessFile file, int tag, long index) throws IOException {
        return value(values(file, tag, index, 1), 0, field(tag).type());
    }

    double[] numbers(RandomAccessFile file, int tag) throws IOException {
        if (count(tag) == 0) {
            return new double[0];
        }
        ByteBuffer values = values(file, tag, 0, count(tag));
        int type = field(tag).type();
        return IntStream.range(0, (int) count(tag))
                .mapToDouble(i -> value(values, i * SIZES[type], type))
                .toArray();
    }

    String text(RandomAccessFile file, int tag) throws IOException {
        return count(tag) == 0
                ? ""
                : new String(values(file, tag, 0, count(tag)).array(), StandardCharsets.ISO_8859_1);
    }

    private Field field(int tag) {
        Field field = fields.get(tag);
        if (field == null || field.type() >= SIZES.length || SIZES[field.type()] == 0) {
            throw Faults.malformed(path, "its tag " + tag + " is missing or of a wrong type");
        }
        return field;
    }

    private ByteBuffer values(RandomAccessFile file, int tag, long first, long count) throws IOException {
        Field field = field(tag);
        if (count < 0 || count > MOST_VALUES || first + count > field.count()) {
            throw Faults.malformed(path, "its tag " + tag + " has " + field.count() + " values");
        }
        return bytes(file, field.position() + first * SIZES[field.type()], (int) count * SIZES[field.type()], order);
    }

    private static double value(ByteBuffer buffer, int at, int type) {
        return switch (type) {
            case 6 -> buffer.get(at);
            case 8 -> buffer.getShort(at);
            case 9 -> buffer.getInt(at);
            case 11 -> buffer.getFloat(at);
            case 12 -> buffer.getDouble(at);
            default -> (double) unsigned(buffer, at, SIZES[type]);
        };
    }
}
