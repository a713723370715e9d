package org.cylscatter.importers.internal.terrain;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.cylscatter.io.IoCodes;

/** The numbers of a TIFF's image, in segments that are strips or tiles. A segment is unpacked a row at a time. */
final class TiffRaster {
    private static final int WIDTH = 256;
    private static final int HEIGHT = 257;
    private static final int BITS = 258;
    private static final int COMPRESSION = 259;
    private static final int PHOTOMETRIC = 262;
    private static final int FILL_ORDER = 266;
    private static final int STRIP_OFFSETS = 273;
    private static final int ORIENTATION = 274;
    private static final int BANDS = 277;
    private static final int ROWS_PER_STRIP = 278;
    private static final int STRIP_BYTES = 279;
    private static final int PREDICTOR = 317;
    private static final int TILE_WIDTH = 322;
    private static final int TILE_HEIGHT = 323;
    private static final int TILE_OFFSETS = 324;
    private static final int TILE_BYTES = 325;
    private static final int SAMPLE_FORMAT = 339;

    /** Every window of a packed segment unpacks it anew, so a larger one would take minutes. */
    private static final long MOST_SEGMENT_BYTES = 256L << 20;

    private enum Packing {
        NONE,
        LZW,
        DEFLATE,
        PACK_BITS
    }

    private final Path path;
    private final TiffDirectory tags;
    private final int columns;
    private final int rows;
    private final boolean tiled;
    private final int segmentColumns;
    private final int segmentRows;
    private final Packing packing;
    private final Samples samples;

    TiffRaster(Path path, RandomAccessFile file, TiffDirectory tags) throws IOException {
        this.path = path;
        this.tags = tags;
        columns = Faults.side(path, "width", tags.integer(file, WIDTH, 0));
        rows = Faults.side(path, "height", tags.integer(file, HEIGHT, 0));
        requireHeights(file);
        packing = packing(tags.integer(file, COMPRESSION, 1));
        samples = samples(file);
        tiled = tags.count(TILE_WIDTH) > 0;
        segmentColumns = tiled ? Faults.side(path, "tiles' width", tags.integer(file, TILE_WIDTH, 0)) : columns;
        segmentRows = Faults.side(
                path,
                "blocks' height",
                tiled ? tags.integer(file, TILE_HEIGHT, 0) : Math.min(rows, tags.integer(file, ROWS_PER_STRIP, rows)));
        if (packing != Packing.NONE && segmentBytes() > MOST_SEGMENT_BYTES) {
            throw Faults.of(
                    path,
                    IoCodes.TOO_LARGE,
                    "one of its blocks unpacks to over the limit of 256 MiB; convert it with: "
                            + Faults.translation(path, ""));
        }
        long segments = across() * ((rows + segmentRows - 1) / segmentRows);
        if (tags.count(tiled ? TILE_OFFSETS : STRIP_OFFSETS) != segments
                || tags.count(tiled ? TILE_BYTES : STRIP_BYTES) != segments) {
            throw Faults.malformed(path, "it does not list the " + segments + " blocks that its size needs");
        }
    }

    private void requireHeights(RandomAccessFile file) throws IOException {
        int bands = tags.integer(file, BANDS, 1);
        int photometric = tags.integer(file, PHOTOMETRIC, 1);
        if (photometric > 1) {
            throw Faults.unread(
                    path,
                    "it is a picture in " + (photometric == 3 ? "a palette's colours" : "RGB or other colours")
                            + ", not a grid of heights. Get the elevation model itself. Only if its first band does"
                            + " hold heights",
                    "-b 1 -ot Float32 -colorinterp gray");
        }
        if (bands != 1) {
            throw Faults.unread(path, "it has " + bands + " bands, and does not say which holds the heights", "-b 1");
        }
        if (tags.integer(file, FILL_ORDER, 1) != 1 || tags.integer(file, ORIENTATION, 1) != 1) {
            throw Faults.unread(path, "its bits or its rows are stored in reverse", "");
        }
    }

    private Packing packing(int code) {
        return switch (code) {
            case 1 -> Packing.NONE;
            case 5 -> Packing.LZW;
            case 8, 32_946 -> Packing.DEFLATE;
            case 32_773 -> Packing.PACK_BITS;
            default -> throw Faults.unread(path, "its compression, " + nameOf(code) + ", is not read", "");
        };
    }

    private static String nameOf(int compression) {
        return switch (compression) {
            case 2, 3, 4 -> "CCITT";
            case 6, 7 -> "JPEG";
            case 34_712 -> "JPEG 2000";
            case 34_887 -> "LERC";
            case 34_925 -> "LZMA";
            case 50_000, 34_926 -> "ZSTD";
            case 50_001, 34_927 -> "WebP";
            case 50_002, 52_546 -> "JPEG XL";
            default -> "number " + compression;
        };
    }

    private Samples samples(RandomAccessFile file) throws IOException {
        int bits = tags.integer(file, BITS, 1);
        int format = tags.integer(file, SAMPLE_FORMAT, Samples.UNSIGNED);
        if (format < Samples.UNSIGNED
                || format > Samples.FLOATING
                || !Set.of(8, 16, 32, 64).contains(bits)
                || format == Samples.FLOATING && bits == 8) {
            throw Faults.unread(
                    path,
                    "its numbers, of " + bits + " bits in the format " + format + ", are not read",
                    "-ot Float32 -co NBITS=32");
        }
        int predictor = packing == Packing.LZW || packing == Packing.DEFLATE ? tags.integer(file, PREDICTOR, 1) : 1;
        if (predictor < 1 || predictor > (format == Samples.FLOATING ? 3 : 2)) {
            throw Faults.unread(path, "its predictor " + predictor + " is not read", "");
        }
        return new Samples(bits / 8, format, predictor, tags.order());
    }

    int columns() {
        return columns;
    }

    int rows() {
        return rows;
    }

    Samples samples() {
        return samples;
    }

    /** A window is a tile of a usual size. Packed strips are unpacked whole, so more of them is kept. */
    int windowColumns() {
        return isUsualTile() ? segmentColumns : packing == Packing.NONE ? 256 : 1024;
    }

    int windowRows() {
        return isUsualTile() ? segmentRows : 256;
    }

    private boolean isUsualTile() {
        return tiled && Math.min(segmentColumns, segmentRows) >= 128 && Math.max(segmentColumns, segmentRows) <= 1024;
    }

    private long across() {
        return (columns + segmentColumns - 1) / segmentColumns;
    }

    private long segmentBytes() {
        return (long) segmentColumns * segmentRows * samples.size();
    }

    /** The numbers of a window, with a given one where a sparse file leaves a segment out. */
    double[] read(Window window, double absent) throws IOException {
        double[] numbers = new double[window.size()];
        Arrays.fill(numbers, absent);
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
            for (int down = window.row() / segmentRows; down * segmentRows < window.row() + window.rows(); down++) {
                for (int right = window.column() / segmentColumns;
                        right * segmentColumns < window.column() + window.columns();
                        right++) {
                    long index = down * across() + right;
                    long start = (long) tags.number(file, tiled ? TILE_OFFSETS : STRIP_OFFSETS, index);
                    long length = (long) tags.number(file, tiled ? TILE_BYTES : STRIP_BYTES, index);
                    Overlap part = new Overlap(
                            window,
                            new Window(right * segmentColumns, down * segmentRows, segmentColumns, segmentRows));
                    try {
                        if (start != 0 || length != 0) {
                            copy(file, start, length, part, numbers);
                        }
                    } catch (ZipException | EOFException e) {
                        throw Faults.malformed(
                                path,
                                "its block " + (index + 1) + " is "
                                        + (e instanceof EOFException ? "cut short" : "damaged"));
                    }
                }
            }
        }
        return numbers;
    }

    /** The cells that a window and a segment share; columns and rows count within the segment. */
    private record Overlap(Window window, Window segment) {
        int firstColumn() {
            return Math.max(0, window.column() - segment.column());
        }

        int columns() {
            return Math.min(segment.columns(), window.column() + window.columns() - segment.column()) - firstColumn();
        }

        int firstRow() {
            return Math.max(0, window.row() - segment.row());
        }

        int endRow() {
            return Math.min(segment.rows(), window.row() + window.rows() - segment.row());
        }

        /** Where a row's first shared cell lies in the window. */
        int target(int row) {
            return (segment.row() + row - window.row()) * window.columns()
                    + segment.column()
                    + firstColumn()
                    - window.column();
        }
    }

    private void copy(RandomAccessFile file, long start, long length, Overlap part, double[] numbers)
            throws IOException {
        if (packing == Packing.NONE) {
            byte[] bytes = new byte[part.columns() * samples.size()];
            for (int row = part.firstRow(); row < part.endRow(); row++) {
                long within = ((long) row * segmentColumns + part.firstColumn()) * samples.size();
                if (within + bytes.length > length) {
                    throw new EOFException();
                }
                fill(new FilePart(file, start + within, bytes.length), bytes);
                samples.decode(bytes, 0, part.columns(), numbers, part.target(row));
            }
            return;
        }
        try (InputStream in = unpacked(new FilePart(file, start, length))) {
            byte[] bytes = new byte[segmentColumns * samples.size()];
            for (int row = 0; row < part.endRow(); row++) {
                fill(in, bytes);
                if (row >= part.firstRow()) {
                    samples.decode(bytes, part.firstColumn(), part.columns(), numbers, part.target(row));
                }
            }
            // Deflate's checksum is tested only at its end. What lies past the segment's size is never unpacked.
            long rest = segmentBytes() - (long) part.endRow() * bytes.length;
            if (packing == Packing.DEFLATE && in.skip(rest + 1) > rest) {
                throw new ZipException();
            }
        }
    }

    private InputStream unpacked(InputStream in) {
        return switch (packing) {
            case LZW -> new LzwStream(in);
            case DEFLATE -> new InflaterInputStream(in);
            case PACK_BITS -> new PackBitsStream(in);
            case NONE -> in;
        };
    }

    private static void fill(InputStream in, byte[] bytes) throws IOException {
        if (in.readNBytes(bytes, 0, bytes.length) < bytes.length) {
            throw new EOFException();
        }
    }
}
