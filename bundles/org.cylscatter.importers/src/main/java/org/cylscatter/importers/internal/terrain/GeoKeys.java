package org.cylscatter.importers.internal.terrain;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.cylscatter.importers.internal.place.CoordinateSystems;

/** The keys by which a GeoTIFF states its coordinate system, under their numbers in the standard. */
final class GeoKeys {
    static final int USER_DEFINED = 32_767;

    private static final int DIRECTORY = 34_735;
    private static final int DOUBLES = 34_736;
    private static final int TEXTS = 34_737;
    private static final int RASTER_TYPE = 1025;
    private static final int VERTICAL_SYSTEM = 4096;
    private static final int VERTICAL_UNIT = 4099;

    private final Path path;
    private final Map<Integer, double[]> numbers = new HashMap<>();
    private final String citations;

    GeoKeys(Path path, RandomAccessFile file, TiffDirectory tags) throws IOException {
        this.path = path;
        double[] directory = tags.numbers(file, DIRECTORY);
        double[] doubles = tags.numbers(file, DOUBLES);
        citations = tags.text(file, TEXTS);
        if (directory.length > 0 && (directory.length < 4 || directory.length < 4 + 4 * directory[3])) {
            throw Faults.malformed(path, "its list of GeoTIFF keys is cut short");
        }
        for (int at = 4; directory.length > 0 && at + 4 <= 4 + 4 * directory[3]; at += 4) {
            int first = (int) directory[at + 3];
            int count = (int) directory[at + 2];
            if (directory[at + 1] == 0) {
                numbers.put((int) directory[at], new double[] {first});
            } else if (directory[at + 1] == DOUBLES) {
                if (first < 0 || count < 1 || count > 7 || count > doubles.length - first) {
                    throw Faults.malformed(path, "its GeoTIFF key " + (int) directory[at] + " has no value");
                }
                numbers.put((int) directory[at], Arrays.copyOfRange(doubles, first, first + count));
            }
        }
    }

    /** The value of the first of some keys that is there, or NaN. */
    double number(int... keys) {
        for (int key : keys) {
            if (all(key).length > 0) {
                return all(key)[0];
            }
        }
        return Double.NaN;
    }

    double[] all(int key) {
        return numbers.getOrDefault(key, new double[0]);
    }

    /** A key's code; 0 if it is missing or user-defined. */
    int code(int key) {
        return number(key) == USER_DEFINED ? 0 : (int) number(key);
    }

    /** All its texts, each ended by a bar. */
    String citations() {
        return citations;
    }

    /** Whether whole raster coordinates are the cells' centres, and not their corners. */
    boolean isPoint() {
        return code(RASTER_TYPE) == 2;
    }

    boolean hasVerticalSystem() {
        return !Double.isNaN(number(VERTICAL_SYSTEM, VERTICAL_UNIT));
    }

    /** The metres in the unit of the heights, or NaN. */
    double verticalUnit() {
        double ofSystem = CoordinateSystems.verticalUnitOf(code(VERTICAL_SYSTEM));
        if (ofSystem < 0) {
            throw Faults.unread(
                    path, "it holds depths, not heights", "-ot Float32 -scale 0 1 0 -1 -a_srs ITS_HORIZONTAL_SYSTEM");
        }
        if (Double.isNaN(number(VERTICAL_UNIT))) {
            return ofSystem;
        }
        double stated = metresIn(code(VERTICAL_UNIT));
        if (Double.isNaN(stated)) {
            throw Faults.unread(
                    path,
                    "the unit of its heights, EPSG:" + (int) number(VERTICAL_UNIT) + ", is not known",
                    "-a_scale METRES_IN_THE_UNIT -a_srs ITS_HORIZONTAL_SYSTEM");
        }
        return stated;
    }

    /** The metres in a unit of length by its EPSG code, or NaN. */
    static double metresIn(int unit) {
        return switch (unit) {
            case 9001 -> 1;
            case 9002 -> 0.3048;
            case 9003 -> 1200.0 / 3937;
            case 9036 -> 1000;
            case 1033 -> 0.01;
            case 1025 -> 0.001;
            default -> Double.NaN;
        };
    }
}
