package org.cylscatter.importers.internal.terrain;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cylscatter.api.Codes;

/** What GDAL keeps beside a file, and would heed. It is not read, so a file whose heights it changes is refused. */
final class Sidecars {
    private static final int MOST_BYTES = 1 << 20;
    private static final Pattern ITEM =
            Pattern.compile("<(Scale|Offset|UnitType|NoDataValue)\\b[^<>]{0,200}+>([^<]++)<");

    private Sidecars() {}

    static void requireHarmless(ElevationFile file) throws IOException {
        Path mask = Path.of(file.path() + ".msk");
        if (Files.isRegularFile(mask)) {
            throw Faults.of(
                    file.path(),
                    Codes.UNSUPPORTED,
                    "its voids are marked in " + mask.getFileName()
                            + ", which is not read; convert it with: gdalwarp -ot Float32 -dstnodata -9999 \""
                            + file.path() + "\" converted.tif");
        }
        Path notes = Path.of(file.path() + ".aux.xml");
        if (!Files.isRegularFile(notes)) {
            return;
        }
        try (InputStream in = Files.newInputStream(notes)) {
            Matcher item = ITEM.matcher(new String(in.readNBytes(MOST_BYTES), StandardCharsets.ISO_8859_1));
            while (item.find()) {
                if (!agrees(item.group(1), item.group(2).strip(), file.coding().orUnit(1))) {
                    throw Faults.unread(
                            file.path(),
                            "its " + item.group(1) + " is stated in " + notes.getFileName() + ", which is not read",
                            "");
                }
            }
        }
    }

    private static boolean agrees(String name, String text, Coding coding) {
        if ("UnitType".equals(name)) {
            return !(Math.abs(GeoTiff.metresIn(text) / coding.unit() - 1) > 1e-5);
        }
        try {
            float value = Float.parseFloat(text);
            return switch (name) {
                case "Scale" -> value == (float) coding.scale();
                case "Offset" -> value == (float) coding.offset();
                default -> value == (float) coding.noData() || Double.isNaN(coding.height(value));
            };
        } catch (NumberFormatException e) {
            return "NoDataValue".equals(name);
        }
    }
}
