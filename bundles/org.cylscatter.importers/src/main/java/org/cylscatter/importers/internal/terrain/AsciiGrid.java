package org.cylscatter.importers.internal.terrain;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.cylscatter.importers.internal.place.ProjectedSystem;
import org.cylscatter.io.IoCodes;

/** ESRI's ASCII grid. One pass, at the first use, notes where in each row every window starts. */
final class AsciiGrid implements ElevationFile {
    private static final int WINDOW = 256;

    /** It bounds the notes, which take 8 bytes for each row of a window. */
    private static final long MOST_BYTES = 4L << 30;

    private static final String KEYS =
            "ncols|nrows|[xy]ll(?:corner|cent(?:er|re))|cellsize|d[xy]|[xy]dim|nodata(?:_value)?";
    private static final Pattern KEY = Pattern.compile(KEYS);
    private static final Pattern START = Pattern.compile("(?i)(?:\u00EF\u00BB\u00BF)?\\s*+(?:" + KEYS + ")\\s");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d++[.,]?\\d*+|[.,]\\d++)(?:[eE][-+]?\\d{1,3})?");
    private static final Pattern NO_NUMBER = Pattern.compile("(?i)[-+]?(?:nan|inf|null)");

    private final Path path;
    private final Map<String, Double> header = new HashMap<>();
    private final Lattice lattice;
    private final long dataStart;
    private long[] starts = new long[0];

    AsciiGrid(Path path) throws IOException {
        this.path = path;
        long size = Files.size(path);
        if (size > MOST_BYTES) {
            throw Faults.of(
                    path,
                    IoCodes.TOO_LARGE,
                    "it is over the limit of 4 GiB for text; convert it with: " + Faults.translation(path, ""));
        }
        dataStart = readHeader();
        int columns = Faults.side(path, "ncols", stated("ncols"));
        int rows = Faults.side(path, "nrows", stated("nrows"));
        if (2L * columns * rows - 1 > size - dataStart) {
            throw Faults.malformed(path, "it is too short for its " + columns + " by " + rows + " cells");
        }
        double width = cellSize("dx");
        double height = cellSize("dy");
        lattice = Lattice.northUp(
                columns, rows, firstCentre("x", width), firstCentre("y", height) + (rows - 1) * height, width, height);
    }

    /** Whether a file's start, with a letter for each byte, is that of such a grid. */
    static boolean recognizes(String start) {
        return START.matcher(start).lookingAt();
    }

    private long readHeader() throws IOException {
        try (Words words = new Words(path)) {
            while (words.advance()) {
                String key = words.text().replace("\u00EF\u00BB\u00BF", "").toLowerCase(Locale.ROOT);
                if (key.isEmpty()) {
                    continue;
                }
                if (!KEY.matcher(key).matches()) {
                    if (key.matches("[a-z].*") && !NO_NUMBER.matcher(key).matches()) {
                        throw Faults.malformed(path, Faults.quoted(words.text()) + " is no key of an ESRI ASCII grid");
                    }
                    return words.start();
                }
                String name = key.replace("centre", "center")
                        .replaceFirst("(.)dim", "d$1")
                        .replace("_value", "");
                String text = words.advance() ? words.text() : "";
                if (!isNumber(text)) {
                    throw Faults.malformed(path, "its " + key + " is " + Faults.quoted(text) + ", which is no number");
                }
                if (header.put(name, number(text)) != null) {
                    throw Faults.malformed(path, "its header has " + key + " twice");
                }
            }
        }
        throw Faults.malformed(path, "no heights follow its header");
    }

    private double stated(String key) {
        Double value = header.get(key);
        if (value == null) {
            throw Faults.malformed(path, "its header lacks " + key);
        }
        return value;
    }

    private double cellSize(String own) {
        String key = header.containsKey(own) ? own : "cellsize";
        double size = stated(key);
        if (!(size > 0) || header.getOrDefault("cellsize", size) != size) {
            throw Faults.malformed(
                    path, "its " + key + " is " + size + ", and must be above zero and the only size stated");
        }
        return size;
    }

    private double firstCentre(String axis, double size) {
        if (!header.containsKey(axis + "llcenter")) {
            return stated(axis + "llcorner") + size / 2;
        }
        if (header.containsKey(axis + "llcorner")) {
            throw Faults.malformed(path, "its header has both " + axis + "llcorner and " + axis + "llcenter");
        }
        return stated(axis + "llcenter");
    }

    private static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches() || NO_NUMBER.matcher(text).matches();
    }

    /** ArcGIS writes the decimal mark of its user's language. */
    private static double number(String text) {
        return NO_NUMBER.matcher(text).matches() ? Double.NaN : Double.parseDouble(text.replace(',', '.'));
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
        return Optional.empty();
    }

    @Override
    public Coding coding() {
        return Coding.plain(header.getOrDefault("nodata", Double.NaN), Double.NaN);
    }

    @Override
    public int windowColumns() {
        return WINDOW;
    }

    @Override
    public int windowRows() {
        return WINDOW / 4;
    }

    @Override
    public double[] read(Window window) throws IOException {
        double[] numbers = new double[window.size()];
        try (Words words = new Words(path)) {
            if (starts.length == 0) {
                starts = index(words);
            }
            for (int i = 0; i < numbers.length; i++) {
                int row = window.row() + i / window.columns();
                int column = window.column() + i % window.columns();
                if (column == window.column()) {
                    words.seek(starts[row * windowsAcross() + column / WINDOW]);
                }
                String text = words.advance() ? words.text() : "";
                if (!isNumber(text)) {
                    throw Faults.malformed(
                            path,
                            "row " + (row + 1) + ", column " + (column + 1) + " is " + Faults.quoted(text)
                                    + ", which is no number");
                }
                numbers[i] = number(text);
            }
        }
        return numbers;
    }

    private int windowsAcross() {
        return (lattice.columns() + WINDOW - 1) / WINDOW;
    }

    /** A number too few or too many would shift all that follow it, so the whole file is counted. */
    private long[] index(Words words) throws IOException {
        long[] found = new long[lattice.rows() * windowsAcross()];
        long wanted = (long) lattice.columns() * lattice.rows();
        long count = 0;
        long lines = 0;
        long firstAstray = -1;
        int noted = 0;
        words.seek(dataStart);
        for (int column = 0; words.advance(); count++) {
            if (count < wanted && column % WINDOW == 0) {
                found[noted++] = words.start();
            }
            if (count == 0 || words.startsLine()) {
                firstAstray = firstAstray < 0 && column != 0 ? lines : firstAstray;
                lines++;
            }
            column = column + 1 == lattice.columns() ? 0 : column + 1;
        }
        if (count != wanted) {
            throw Faults.malformed(
                    path,
                    "it has " + count + " heights for its " + lattice.columns() + " by " + lattice.rows() + " cells");
        }
        // Rows may be wrapped at any width; but with a line for each row, or for each column, they are not.
        if (firstAstray >= 0
                && (lines == lattice.rows() || lines == lattice.columns() && lattice.rows() > lattice.columns())) {
            throw Faults.malformed(
                    path, "row " + firstAstray + " has not the " + lattice.columns() + " heights that ncols states");
        }
        return found;
    }
}
