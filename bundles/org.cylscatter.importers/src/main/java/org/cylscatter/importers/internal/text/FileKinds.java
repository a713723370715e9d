package org.cylscatter.importers.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.ImportCodes;
import org.cylscatter.io.FileErrors;
import org.cylscatter.io.TableReader;
import org.cylscatter.io.TextReader;

/** Tells what a file is that cannot be read, so that the message says what to do and quotes nothing binary. */
public final class FileKinds {
    /** A kind of file by its first bytes, as Latin-1, and what to do with it. */
    private record Kind(String start, String name, String cure) {}

    private static final String UNPACK = "unpack it";
    private static final String FROM_GIS = "export its points from a GIS";
    private static final String TYPE_IN = "copy its figures into a table";
    private static final String AS_SHEET = "save it as .xlsx or CSV";
    private static final int HEAD = 2048;

    /** Text has next to no control characters, and random bytes have one in nine. */
    private static final int LETTERS_PER_CONTROL = 25;

    private static final List<Kind> BINARY = List.of(
            new Kind("%PDF-", "a PDF document", TYPE_IN),
            new Kind("\\x89PNG|\\xFF\\xD8\\xFF|GIF8[79]a", "a picture", TYPE_IN),
            new Kind("II[*+]\\x00|MM\\x00[*+]", "a TIFF picture or raster", TYPE_IN),
            new Kind(
                    "\\xD0\\xCF\\x11\\xE0",
                    "an old or encrypted Office file, such as .xls",
                    AS_SHEET + " with no password"),
            new Kind(".{4}Standard (Jet|ACE) DB", "an Access database", AS_SHEET),
            new Kind("\\x1F\\x8B", "a gzip archive", UNPACK),
            new Kind(
                    "7z\\xBC\\xAF|Rar!\\x1A|BZh\\d1AY|\\xFD7zXZ|\\x28\\xB5\\x2F\\xFD|.{257}ustar",
                    "an archive other than zip",
                    UNPACK),
            new Kind("AC10\\d\\d\\x00|AutoCAD Binary DXF", "a CAD drawing", FROM_GIS),
            new Kind("CDF[\\x01\\x02\\x05]|\\x89HDF", "a netCDF or HDF file", "export it as CSV"),
            new Kind("PAR1\\x15", "a Parquet file", "export it as CSV"),
            new Kind("fgb\\x03", "a FlatGeobuf file", FROM_GIS),
            new Kind(".{6}OSMHeader", "an OpenStreetMap PBF file", "export it as GeoJSON"),
            new Kind("LASF.{0,4}\\x00", "a LAS point cloud", TYPE_IN),
            new Kind("SQLite format 3\\x00", "a GeoPackage or another SQLite database", FROM_GIS),
            new Kind("\\x00\\x00\\x27\\x0A", "a shapefile", FROM_GIS),
            new Kind(
                    "[\\x03\\x83].[\\x01-\\x0C][\\x01-\\x1F].{8}\\x00\\x00",
                    "a dBASE table", "name the .shp file beside it, or " + AS_SHEET),
            new Kind("PK\\x03\\x04.*opendocument", "an OpenDocument file", AS_SHEET),
            new Kind("PK\\x03\\x04.*\\.gdb/", "a zipped Esri geodatabase", FROM_GIS),
            new Kind(
                    "PK\\x03\\x04.*(Content_Types|_rels/|word/)",
                    "an Office document other than an .xlsx workbook",
                    AS_SHEET),
            new Kind("PK(\\x03\\x04|\\x05\\x06)", "a zip archive", UNPACK));

    private static final List<Kind> TEXT = List.of(
            new Kind(
                    "<.*<gpx[\\s>]|<gpx[\\s>]",
                    "a GPX file",
                    "give a track with --points, or export waypoints as GeoJSON"),
            new Kind("<.*<osm[\\s>]|<osm[\\s>]", "OpenStreetMap XML", "export it as GeoJSON"),
            new Kind("(?i)(<.*)?<(!doctype html|html)[\\s>]", "a web page", "download the file itself"),
            new Kind("<.*urn:schemas-microsoft-com:office:spreadsheet", "an XML spreadsheet", AS_SHEET),
            new Kind("<.*opengis\\.net/gml", "GML", FROM_GIS),
            new Kind(
                    "(PROJCS|GEOGCS|PROJCRS|GEOGCRS|COMPD_CS)\\[",
                    "the .prj part of a shapefile",
                    "name the .shp file"),
            new Kind("0\\s+SECTION\\s", "a DXF drawing", FROM_GIS),
            new Kind("(?i)!table\\s|version \\d+\\s+charset", "a MapInfo file", FROM_GIS),
            new Kind("version https://git-lfs", "a Git LFS pointer", "fetch the file itself"));

    private FileKinds() {}

    /** Whether a file with this {@link TextReader#start()} is no text. */
    public static boolean isBinary(String start) {
        // Zeros that pad a short text are no sign.
        int end = Math.min(HEAD, start.length());
        while (end > 0 && start.charAt(end - 1) == 0) {
            end--;
        }
        int controls = 0;
        for (int i = 0; i < end; i++) {
            char letter = start.charAt(i);
            controls += letter < ' ' && !Character.isWhitespace(letter) && letter != '\u001A' ? 1 : 0;
        }
        return controls * LETTERS_PER_CONTROL > end
                || start.startsWith("%PDF-")
                || start.startsWith("PK\3\4")
                || start.startsWith("SQLite format 3\0");
    }

    /** Whether a file with this {@link TextReader#start()} is neither text nor a workbook. */
    public static boolean cannotBeTable(Path file, String start) {
        return isBinary(start) && !TableReader.isWorkbook(file, start);
    }

    /** Refuses a file that is neither text nor a workbook. A pipe passes, since it can be read only once. */
    public static void requireTable(Path file, String wanted) {
        if (Files.isRegularFile(file)) {
            String start = CodePages.start(file);
            if (cannotBeTable(file, start)) {
                throw unread(file, start, wanted);
            }
        }
    }

    /** The refusal of a file, which says what it is and what is wanted in its place. */
    public static InvalidInputException unread(Path file, String start, String wanted) {
        String what = kind(BINARY, head(file))
                .or(() -> kind(TEXT, start.stripLeading()))
                .map(kind -> kind.name() + ", which is not read here; " + kind.cure())
                .orElse(isBinary(start) ? "a binary file of no known format" : "of no known format");
        return new InvalidInputException(
                Finding.error(ImportCodes.UNKNOWN_FORMAT, file + " is " + what + ". Give " + wanted + "."));
    }

    private static Optional<Kind> kind(List<Kind> kinds, String text) {
        String head = text.substring(0, Math.min(HEAD, text.length()));
        return kinds.stream()
                .filter(kind -> Pattern.compile(kind.start(), Pattern.DOTALL)
                        .matcher(head)
                        .lookingAt())
                .findFirst();
    }

    private static String head(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw FileErrors.unreadable(file, e);
        }
    }
}
