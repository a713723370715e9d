package org.cylscatter.importers.internal.gis.layer;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.internal.gis.GisInput;
import org.jspecify.annotations.Nullable;

/** A geometry as a GeoPackage stores it: a header, an envelope, and then well-known binary. */
final class GeometryBlob {
    private static final int HEADER = 8;
    private static final int EMPTY = 0x10;
    private static final int POINT = 1;
    private static final int MULTIPOINT = 4;
    private static final int COLLECTION = 7;

    /** The bytes of each kind of envelope. */
    private static final int[] ENVELOPES = {0, 32, 48, 48, 64};

    private GeometryBlob() {}

    /** Its points, which are none if it has any other shape; nothing if it is null or empty. */
    static Optional<List<Layer.Point>> points(Path file, byte @Nullable [] blob) {
        if (blob == null) {
            return Optional.empty();
        }
        if (blob.length < HEADER || blob[0] != 'G' || blob[1] != 'P') {
            throw broken(file);
        }
        int envelope = blob[3] >> 1 & 7;
        if (envelope >= ENVELOPES.length || blob.length < HEADER + ENVELOPES[envelope]) {
            throw broken(file);
        }
        if ((blob[3] & EMPTY) != 0) {
            return Optional.empty();
        }
        List<Layer.Point> points = new ArrayList<>();
        try {
            if (!gather(file, ByteBuffer.wrap(blob).position(HEADER + ENVELOPES[envelope]), 1, points)) {
                return Optional.of(List.of());
            }
        } catch (BufferUnderflowException e) {
            throw broken(file);
        }
        return points.isEmpty() ? Optional.empty() : Optional.of(points);
    }

    /** False on meeting a shape that is no point. */
    private static boolean gather(Path file, ByteBuffer bytes, int depth, List<Layer.Point> points) {
        GisInput.requireDepth(file, 1, depth);
        bytes.order(bytes.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        int code = bytes.getInt();
        // ISO adds 1000 for z and 2000 for a measure; older writers set the two highest bits.
        int type = (code & 0xFFFF) % 1000;
        int extra = (code & 0xFFFF) / 1000 | code >>> 31 | (code >>> 30 & 1) << 1;
        if (type == POINT) {
            Layer.Point point = new Layer.Point(
                    bytes.getDouble(), bytes.getDouble(), (extra & 1) == 0 ? Double.NaN : bytes.getDouble());
            if ((extra & 2) != 0) {
                bytes.getDouble();
            }
            if (!Double.isNaN(point.x())) {
                points.add(point);
            }
            return true;
        }
        boolean all = type == MULTIPOINT || type == COLLECTION;
        for (int left = all ? bytes.getInt() : 0; all && left > 0; left--) {
            all = gather(file, bytes, depth + 1, points);
        }
        return all;
    }

    private static InvalidInputException broken(Path file) {
        return GisInput.malformed(file, "a geometry is damaged; save the file again.");
    }
}
