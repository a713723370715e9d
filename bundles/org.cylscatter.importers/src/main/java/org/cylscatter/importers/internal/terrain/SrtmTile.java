package org.cylscatter.importers.internal.terrain;

import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.cylscatter.api.Codes;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.internal.place.ProjectedSystem;
import org.cylscatter.io.IoCodes;
import org.cylscatter.io.ZipEntries;

/** A square degree of SRTM: big-endian heights from the north-west corner, placed by the file's name alone. */
final class SrtmTile implements ElevationFile {
    private static final Pattern NAME = Pattern.compile("(?i)(?<![a-z])([NS])(\\d\\d)([EW])(\\d\\d\\d)(?!\\d)");
    private static final int VOID = -32_768;

    /** Of an archive's list of contents. */
    private static final int MOST_ENTRIES = 1000;

    private final Path path;

    /** Empty unless the file is an archive. */
    private final String entry;

    private final Lattice lattice;
    private boolean verified;

    private SrtmTile(Path path, String entry, long bytes) {
        this.path = path;
        this.entry = entry;
        int side = bytes == 2 * 1201 * 1201 ? 1201 : 3601;
        int columns = bytes == 2 * 1801 * 3601 ? 1801 : side;
        if (bytes != 2L * columns * side) {
            throw Faults.malformed(
                    path, "it has " + bytes + " bytes of heights, and an SRTM tile has 2884802 or 25934402");
        }
        Matcher name = NAME.matcher(entry.substring(entry.lastIndexOf('/') + 1) + " " + path.getFileName());
        int south = name.find() ? degrees(name, 1, "S") : 90;
        int west = south < 90 ? degrees(name, 3, "W") : 0;
        if (south < -90 || south >= 90 || Math.abs(west) > 180) {
            throw Faults.of(
                    path,
                    IoCodes.MISSING_VALUE,
                    "only its name says where an SRTM tile lies; name it by its south-west corner, as in N43E007.hgt.");
        }
        lattice = Lattice.northUp(columns, side, west, south + 1, 1.0 / (columns - 1), 1.0 / (side - 1));
    }

    private static int degrees(Matcher name, int group, String negative) {
        return Integer.parseInt(name.group(group + 1)) * (negative.equalsIgnoreCase(name.group(group)) ? -1 : 1);
    }

    static SrtmTile plain(Path path) throws IOException {
        return new SrtmTile(path, "", Files.size(path));
    }

    /** The tiles of an archive. Nothing is unpacked past the size of a tile, so no archive can be a bomb. */
    static List<ElevationFile> zipped(Path path) throws IOException {
        try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
            if (zip.size() > MOST_ENTRIES) {
                throw Faults.of(
                        path,
                        IoCodes.TOO_LARGE,
                        "it has over " + MOST_ENTRIES + " entries; unpack it, and name the folder.");
            }
            List<ElevationFile> tiles = zip.stream()
                    .filter(each -> each.getName().matches("(?i)(?!(.*/)?\\._).*\\.hgt"))
                    .<ElevationFile>map(each -> new SrtmTile(path, each.getName(), each.getSize()))
                    .toList();
            if (tiles.isEmpty()) {
                throw Faults.of(
                        path,
                        Codes.UNSUPPORTED,
                        "the archive holds no .hgt file, and no other is read in one; unpack it.");
            }
            return tiles;
        } catch (IllegalArgumentException e) {
            if (e instanceof InvalidInputException) {
                throw e;
            }
            throw new ZipException("its list of contents is damaged");
        }
    }

    @Override
    public Path path() {
        return path;
    }

    @Override
    public Lattice lattice() {
        return lattice;
    }

    @Override
    public Optional<ProjectedSystem> system(Function<String, ProjectedSystem> named) {
        return Optional.of(named.apply("EPSG:4326"));
    }

    @Override
    public Coding coding() {
        return Coding.plain(VOID, 1);
    }

    /** An archive is unpacked from its start for every window, so there they are larger. */
    @Override
    public int windowColumns() {
        return entry.isEmpty() ? 256 : 1201;
    }

    @Override
    public int windowRows() {
        return entry.isEmpty() ? 256 : 401;
    }

    @Override
    public double[] read(Window window) throws IOException {
        if (entry.isEmpty()) {
            try (InputStream in = new FileInputStream(path.toFile())) {
                return read(in, window);
            }
        }
        try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1);
                InputStream in = verified
                        ? zip.getInputStream(zip.getEntry(entry))
                        : ZipEntries.openChecked(zip, zip.getEntry(entry))) {
            verified = true;
            return read(in, window);
        }
    }

    private double[] read(InputStream in, Window window) throws IOException {
        double[] numbers = new double[window.size()];
        ByteBuffer line = ByteBuffer.allocate(2 * window.columns());
        for (int row = 0; row < window.rows(); row++) {
            in.skipNBytes(2L
                    * (row == 0
                            ? window.row() * lattice.columns() + window.column()
                            : lattice.columns() - window.columns()));
            if (in.readNBytes(line.array(), 0, line.capacity()) < line.capacity()) {
                throw new EOFException();
            }
            for (int column = 0; column < window.columns(); column++) {
                numbers[row * window.columns() + column] = line.getShort(2 * column);
            }
        }
        return numbers;
    }
}
