package org.cylscatter.importers.internal.terrain;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.plugins.tiff.TIFFDirectory;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes small GeoTIFFs as the TIFF 6.0 and BigTIFF specifications lay them out. */
final class TiffFixture {
    ByteOrder order = ByteOrder.LITTLE_ENDIAN;
    boolean big;
    int size = 2;
    int format = 2;
    int compression = 1;
    int predictor = 1;

    /** The side of a tile, or 0 for strips of 7 rows. */
    int tile;

    /** By tag: an int[] of SHORTs, a long[] of LONGs, a double[] or a text. They replace those that it would write. */
    final Map<Integer, Object> tags = new TreeMap<>();

    /** With cells of 10 m, whose north-west corner is at x = 0, y = 0. */
    TiffFixture() {
        tags.put(33_550, new double[] {10, 10, 0});
        tags.put(33_922, new double[6]);
    }

    /** Sets the GeoTIFF keys from pairs of a key and a code, which is an Integer, or a Double. */
    TiffFixture keys(Number... pairs) {
        IntStream.Builder directory = IntStream.builder().add(1).add(1).add(0).add(pairs.length / 2);
        double[] doubles = new double[pairs.length / 2];
        for (int i = 0; i < pairs.length; i += 2) {
            boolean real = pairs[i + 1] instanceof Double;
            doubles[i / 2] = pairs[i + 1].doubleValue();
            directory
                    .add(pairs[i].intValue())
                    .add(real ? 34_736 : 0)
                    .add(1)
                    .add(real ? i / 2 : pairs[i + 1].intValue());
        }
        tags.put(34_735, directory.build().toArray());
        tags.put(34_736, doubles);
        return this;
    }

    TiffFixture with(int tag, Object value) {
        tags.put(tag, value);
        return this;
    }

    Path write(Path file, int columns, int rows, DoubleBinaryOperator cell) throws IOException {
        ByteBuffer out = ByteBuffer.allocate(20_000 + 3 * size * (columns + tile) * (rows + tile))
                .order(order);
        out.position(16);
        LongStream.Builder offsets = LongStream.builder();
        LongStream.Builder lengths = LongStream.builder();
        for (int top = 0; top < rows; top += tile == 0 ? 7 : tile) {
            for (int left = 0; left < columns; left += tile == 0 ? columns : tile) {
                ByteArrayOutputStream segment = new ByteArrayOutputStream();
                for (int row = top; row < (tile == 0 ? Math.min(rows, top + 7) : top + tile); row++) {
                    segment.writeBytes(row(left, tile == 0 ? columns : tile, row, cell));
                }
                byte[] packed = packed(segment.toByteArray());
                offsets.add(out.position());
                lengths.add(packed.length);
                out.put(packed);
            }
        }
        Map<Integer, Object> all = new TreeMap<>();
        Map.of(256, columns, 257, rows, 258, 8 * size, 259, compression, 317, predictor, 339, format)
                .forEach((tag, value) -> all.put(tag, new int[] {value}));
        (tile == 0 ? Map.of(278, 7) : Map.of(322, tile, 323, tile))
                .forEach((tag, value) -> all.put(tag, new int[] {value}));
        all.put(tile == 0 ? 273 : 324, offsets.build().toArray());
        all.put(tile == 0 ? 279 : 325, lengths.build().toArray());
        all.putAll(tags);
        int directory = out.position();
        int end = directory(out, all);
        out.position(0);
        out.putShort((short) (order == ByteOrder.BIG_ENDIAN ? 0x4D4D : 0x4949)).putShort((short) (big ? 43 : 42));
        if (big) {
            out.putShort((short) 8).putShort((short) 0);
        }
        put(out, directory, big ? 8 : 4);
        return Files.write(file, Arrays.copyOf(out.array(), end));
    }

    private int directory(ByteBuffer out, Map<Integer, Object> all) {
        int word = big ? 8 : 4;
        put(out, all.size(), big ? 8 : 2);
        int end = out.position() + all.size() * (4 + 2 * word) + word;
        for (Map.Entry<Integer, Object> tag : all.entrySet()) {
            ByteBuffer values = ByteBuffer.allocate(4000).order(order);
            int type = 2;
            if (tag.getValue() instanceof int[] shorts) {
                type = 3;
                Arrays.stream(shorts).forEach(each -> put(values, each, 2));
            } else if (tag.getValue() instanceof long[] longs) {
                type = big ? 16 : 4;
                Arrays.stream(longs).forEach(each -> put(values, each, word));
            } else if (tag.getValue() instanceof double[] doubles) {
                type = 12;
                Arrays.stream(doubles).forEach(values::putDouble);
            } else {
                values.put((tag.getValue() + "\0").getBytes(StandardCharsets.ISO_8859_1));
            }
            out.putShort(tag.getKey().shortValue()).putShort((short) type);
            put(out, values.position() / (type <= 3 ? type - 1 : type == 4 ? 4 : 8), word);
            if (values.position() <= word) {
                out.put(values.array(), 0, word);
            } else {
                put(out, end, word);
                out.put(end, values.array(), 0, values.position());
                end += values.position();
            }
        }
        return end;
    }

    private static void put(ByteBuffer out, long value, int bytes) {
        for (int i = 0; i < bytes; i++) {
            out.put((byte) (value >> 8 * (out.order() == ByteOrder.BIG_ENDIAN ? bytes - 1 - i : i)));
        }
    }

    private byte[] row(int left, int columns, int row, DoubleBinaryOperator cell) {
        ByteBuffer out = ByteBuffer.allocate(columns * size).order(predictor == 3 ? ByteOrder.BIG_ENDIAN : order);
        long before = 0;
        for (int i = 0; i < columns; i++) {
            double value = cell.applyAsDouble(left + i, row);
            long bits = format != 3
                    ? (long) value
                    : size == 4 ? Float.floatToIntBits((float) value) : Double.doubleToLongBits(value);
            put(out, predictor == 2 ? bits - before : bits, size);
            before = bits;
        }
        if (predictor != 3) {
            return out.array();
        }
        byte[] sorted = new byte[columns * size];
        byte last = 0;
        for (int i = 0; i < sorted.length; i++) {
            byte next = out.get(i % columns * size + i / columns);
            sorted[i] = (byte) (next - last);
            last = next;
        }
        return sorted;
    }

    /** Packed by the JDK's TIFF writer, as the one row of a grey picture. */
    private byte[] packed(byte[] bytes) throws IOException {
        String name = Map.of(5, "LZW", 8, "ZLib", 32_773, "PackBits").get(compression);
        if (name == null) {
            return bytes;
        }
        BufferedImage image = new BufferedImage(bytes.length, 1, BufferedImage.TYPE_BYTE_GRAY);
        image.getRaster().setDataElements(0, 0, bytes.length, 1, bytes);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
        ImageWriteParam how = writer.getDefaultWriteParam();
        how.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        how.setCompressionType(name);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream stream = new MemoryCacheImageOutputStream(file)) {
            writer.setOutput(stream);
            writer.write(null, new IIOImage(image, null, null), how);
        }
        ImageReader reader = ImageIO.getImageReader(writer);
        reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(file.toByteArray())));
        TIFFDirectory found = TIFFDirectory.createFromMetadata(reader.getImageMetadata(0));
        int start = found.getTIFFField(273).getAsInt(0);
        return Arrays.copyOfRange(
                file.toByteArray(), start, start + found.getTIFFField(279).getAsInt(0));
    }
}
