package org.cylscatter.importers.internal.gis.layer;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.cylscatter.importers.internal.gis.GisInput;
import org.cylscatter.io.ZipEntries;

/** The files that make up one shapefile, by their extension in either case. */
interface ShapefileParts {
    /** The content of a part, if it is there. */
    Optional<byte[]> bytes(String extension) throws IOException;

    /** A part that is a line of text; empty if it is not there. */
    default String text(String extension) throws IOException {
        return bytes(extension)
                .map(bytes -> new String(bytes, StandardCharsets.UTF_8))
                .orElse("")
                .replaceAll("[\\p{Cc}\\uFEFF]", " ")
                .strip();
    }

    /** Those beside a .shp or a .shx file. */
    static ShapefileParts beside(Path file) {
        String name = String.valueOf(file.getFileName());
        String stem = name.replaceFirst("\\.[^.]*$", "");
        return extension -> {
            boolean itself =
                    "shp".equals(extension) && !name.toLowerCase(Locale.ROOT).endsWith(".shx");
            for (String ending : List.of(extension, extension.toUpperCase(Locale.ROOT))) {
                Path part = itself ? file : file.resolveSibling(stem + "." + ending);
                if (Files.isRegularFile(part)) {
                    GisInput.requireSize(part, Files.size(part));
                    return Optional.of(Files.readAllBytes(part));
                }
            }
            return Optional.empty();
        };
    }

    /** Those of an archive whose names start alike. */
    static ShapefileParts in(Path file, ZipFile zip, String stem) {
        return extension -> {
            Optional<? extends ZipEntry> entry = zip.stream()
                    .filter(each -> each.getName().equalsIgnoreCase(stem + "." + extension))
                    .findFirst();
            if (entry.isEmpty()) {
                return Optional.empty();
            }
            // No limit on the ratio: the blanks of a dBASE table shrink as well as any bomb.
            GisInput.requireSize(file, entry.get().getSize());
            try (InputStream in = ZipEntries.openChecked(zip, entry.get())) {
                return Optional.of(in.readAllBytes());
            }
        };
    }
}
