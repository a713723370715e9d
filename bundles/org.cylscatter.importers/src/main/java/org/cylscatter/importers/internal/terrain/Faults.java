package org.cylscatter.importers.internal.terrain;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.io.IoCodes;

/** The errors of elevation files. They are returned, to be thrown. */
final class Faults {
    private static final int MOST_QUOTED = 40;

    private Faults() {}

    static InvalidInputException of(Path file, String code, String problem) {
        return new InvalidInputException(Finding.error(code, file + ": " + problem));
    }

    static InvalidInputException malformed(Path file, String problem) {
        return of(file, IoCodes.MALFORMED_FILE, problem + "; copy or export it again.");
    }

    /** A sound file that is not read, with the options by which GDAL makes one that is. */
    static InvalidInputException unread(Path file, String problem, String options) {
        return of(file, Codes.UNSUPPORTED, problem + "; convert it with: " + translation(file, options));
    }

    static String translation(Path file, String options) {
        return "gdal_translate " + options + (options.isEmpty() ? "" : " ") + "-co COMPRESS=DEFLATE -co TILED=YES \""
                + file + "\" converted.tif";
    }

    /** A number of columns or rows, checked. */
    static int side(Path file, String name, double cells) {
        if (cells < 1 || cells != Math.rint(cells)) {
            throw malformed(file, "its " + name + " is " + number(cells) + ", not a count of 1 or more");
        }
        if (cells > Lattice.MOST_CELLS) {
            throw of(
                    file,
                    IoCodes.TOO_LARGE,
                    "its " + name + " is " + number(cells)
                            + ", over the limit of 2,000,000 cells a side; cut out the site with gdal_translate"
                            + " -projwin.");
        }
        return (int) cells;
    }

    /** A file's text as a message may show it. */
    static String quoted(String text) {
        String shown = text.length() > MOST_QUOTED ? text.substring(0, MOST_QUOTED) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
    }

    /** A number to six decimals at most. */
    static String number(double value) {
        return Math.abs(value) < 1e15
                ? BigDecimal.valueOf(value)
                        .setScale(6, RoundingMode.HALF_EVEN)
                        .stripTrailingZeros()
                        .toPlainString()
                : Double.toString(value);
    }
}
