package org.cylscatter.importers.internal.terrain;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cylscatter.api.Codes;
import org.cylscatter.io.IoCodes;

/** Finds elevation files, and opens each with the reader that its content calls for. */
public final class ElevationFiles {
    private static final int MOST_FILES = 20_000;
    private static final int START = 256;
    private static final Pattern IN_FOLDER = Pattern.compile("(?i)[^.].*\\.(tiff?|asc|hgt|hgt\\.zip)");

    private ElevationFiles() {}

    /** These files, with each folder replaced by its tiles in the order of their names. */
    public static List<Path> expanded(List<Path> given) {
        Set<Path> files = new LinkedHashSet<>();
        for (Path path : given) {
            files.addAll(Files.isDirectory(path) ? tilesIn(path) : List.of(path));
            if (files.size() > MOST_FILES) {
                throw Faults.of(
                        path, IoCodes.TOO_LARGE, "there are over 20,000 elevation files; name those of the site.");
            }
        }
        return List.copyOf(files);
    }

    private static List<Path> tilesIn(Path folder) {
        try (Stream<Path> all = Files.list(folder)) {
            List<Path> tiles = all.filter(file -> IN_FOLDER
                                    .matcher(String.valueOf(file.getFileName()))
                                    .matches()
                            && !Files.isDirectory(file))
                    .limit(MOST_FILES + 1L)
                    .sorted()
                    .toList();
            if (tiles.isEmpty()) {
                throw Faults.of(
                        folder,
                        IoCodes.MISSING_VALUE,
                        "the folder holds no .tif, .asc, .hgt or .hgt.zip file; name one that does.");
            }
            return tiles;
        } catch (IOException | UncheckedIOException e) {
            throw Faults.of(folder, IoCodes.UNREADABLE_FILE, "the folder cannot be listed; check its permissions.");
        }
    }

    /** The .prj file beside a file, if there is one. */
    public static Optional<Path> prjOf(Path file) {
        String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
        return Stream.of(".prj", ".PRJ")
                .map(ending -> file.resolveSibling(stem + ending))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    static List<ElevationFile> open(Path file) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw Faults.of(
                    file, IoCodes.UNREADABLE_FILE, "terrain cannot come from a pipe or a device; save it to a file.");
        }
        String start;
        try (InputStream in = Files.newInputStream(file)) {
            start = new String(in.readNBytes(START), StandardCharsets.ISO_8859_1);
        }
        if (TiffDirectory.recognizes(start)) {
            return List.of(new GeoTiff(file));
        }
        if (AsciiGrid.recognizes(start)) {
            return List.of(new AsciiGrid(file));
        }
        if (start.startsWith("PK\3\4")) {
            return SrtmTile.zipped(file);
        }
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".hgt")) {
            return List.of(SrtmTile.plain(file));
        }
        if (start.isEmpty()) {
            throw Faults.malformed(file, "it is empty");
        }
        if (start.startsWith("\37\213")) {
            throw Faults.of(file, Codes.UNSUPPORTED, "it is packed with gzip; unpack it.");
        }
        if (start.startsWith("version https://git-lfs")) {
            throw Faults.of(
                    file, IoCodes.MALFORMED_FILE, "it only points to a file in Git LFS; fetch that with git lfs pull.");
        }
        throw Faults.unread(file, "it is no GeoTIFF, SRTM .hgt or ESRI ASCII grid", "");
    }
}
