package org.cylscatter.importers.internal.gis.layer;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.ImportCodes;
import org.cylscatter.importers.internal.gis.GisInput;
import org.jspecify.annotations.Nullable;

/** The geometry of a shapefile, as in ESRI's Shapefile Technical Description of 1998. Lengths count 16-bit words. */
final class Shapes {
    static final int HEADER = 100;

    private static final int TYPE_AT = 32;
    private static final int RECORD_HEADER = 8;
    private static final int BOX = 32;
    private static final int Z_RANGE = 16;
    private static final Set<Integer> SINGLE = Set.of(1, 11, 21);
    private static final Set<Integer> MULTIPLE = Set.of(8, 18, 28);
    private static final Set<Integer> WITH_Z = Set.of(11, 18);

    /** Numbers below this stand for no data. */
    private static final double NO_DATA = -1e38;

    private final Path file;
    private final ByteBuffer main;
    private final int[] starts;

    /** The index counts if there is one: an editor appends a changed record, and leaves the old one behind. */
    Shapes(Path file, byte[] shp, byte @Nullable [] shx) {
        this.file = file;
        main = ByteBuffer.wrap(shp);
        if (!arePoints(file, shp)) {
            throw new InvalidInputException(Finding.error(
                    ImportCodes.NO_ROWS,
                    file + " holds lines or areas, not points; give a point for each turbine or mast."));
        }
        IntStream.Builder found = IntStream.builder();
        if (shx == null) {
            for (int at = HEADER; at < shp.length; at += RECORD_HEADER + length(at)) {
                found.add(at);
            }
        } else {
            ByteBuffer index = ByteBuffer.wrap(shx);
            for (int at = HEADER; at + RECORD_HEADER <= shx.length; at += RECORD_HEADER) {
                found.add(2 * index.getInt(at));
            }
        }
        starts = found.build().toArray();
    }

    /** Whether the header is that of a file of points. */
    static boolean arePoints(Path file, byte[] shp) {
        if (shp.length < HEADER) {
            throw broken(file);
        }
        int type = ByteBuffer.wrap(shp).order(ByteOrder.LITTLE_ENDIAN).getInt(TYPE_AT);
        return SINGLE.contains(type) || MULTIPLE.contains(type);
    }

    int size() {
        return starts.length;
    }

    /** The points of a record, which are none if it is a null shape. */
    List<Layer.Point> points(int index) {
        int length = length(starts[index]);
        ByteBuffer shape = main.slice(starts[index] + RECORD_HEADER, length).order(ByteOrder.LITTLE_ENDIAN);
        int type = shape.getInt(0);
        boolean multiple = MULTIPLE.contains(type);
        if (type == 0) {
            return List.of();
        }
        int first = Integer.BYTES + (multiple ? BOX + Integer.BYTES : 0);
        if (!multiple && !SINGLE.contains(type) || length < first) {
            throw broken(file);
        }
        int count = multiple ? shape.getInt(first - Integer.BYTES) : 1;
        long heights = first + 2L * Double.BYTES * count + (multiple ? Z_RANGE : 0);
        long end = WITH_Z.contains(type) ? heights + (long) Double.BYTES * count : first + 2L * Double.BYTES * count;
        if (count < 0 || end > length) {
            throw broken(file);
        }
        GisInput.requireCount(file, count);
        List<Layer.Point> points = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double x = shape.getDouble(first + 2 * Double.BYTES * i);
            double y = shape.getDouble(first + 2 * Double.BYTES * i + Double.BYTES);
            double z = WITH_Z.contains(type) ? shape.getDouble((int) heights + Double.BYTES * i) : Double.NaN;
            if (x > NO_DATA) {
                points.add(new Layer.Point(x, y, z < NO_DATA ? Double.NaN : z));
            }
        }
        return points;
    }

    /** The bytes of the record that starts here, which lie within the file. */
    private int length(int start) {
        if (start < HEADER || start > main.limit() - RECORD_HEADER) {
            throw broken(file);
        }
        long length = 2L * main.getInt(start + Integer.BYTES);
        if (length < Integer.BYTES || start + RECORD_HEADER + length > main.limit()) {
            throw broken(file);
        }
        return (int) length;
    }

    private static InvalidInputException broken(Path file) {
        return GisInput.malformed(file, "its .shp or .shx part is damaged or cut short; copy or save it again.");
    }
}
