package org.cylscatter.importers.internal.pattern;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cylscatter.api.AntennaPattern;
import org.cylscatter.api.Codes;
import org.cylscatter.importers.internal.gis.GisInput;
import org.cylscatter.io.IoCodes;

/**
 * The MSI format of Planet: keywords, then two cuts of losses below {@code GAIN}, which is in dBd unless it says dBi.
 * Vertical angles count downwards from the horizon in front.
 */
final class MsiPattern {
    private static final Pattern GAIN =
            Pattern.compile("(?i)(?:\\((dB[id])\\)\\s*+)?([-+\\d.,]++)\\s*+\\(?(dB[id])?\\)?");
    private static final Pattern FREQUENCY = Pattern.compile("(?i)(\\d++(?:[.,]\\d++)?)\\s*+(MHz|GHz)?");

    private final Path file;
    private final Map<String, List<double[]>> cuts = new HashMap<>();
    private double gain = Double.NaN;
    private double measured = Double.NaN;

    MsiPattern(Path file) {
        this.file = file;
    }

    AntennaPattern read(List<String> lines, double frequency) {
        int at = 0;
        while (at < lines.size()) {
            String[] words = lines.get(at).split("\\s+", 2);
            String key = words[0].toUpperCase(Locale.ROOT);
            String value = words.length > 1 ? words[1] : "";
            if ("HORIZONTAL".equals(key) || "VERTICAL".equals(key)) {
                at = readCut(lines, at, key, number(at, value));
            } else {
                readKeyword(at++, key, value);
            }
        }
        if (Double.isNaN(gain)) {
            throw GisInput.malformed(file, "it has no GAIN; add a line such as GAIN 16 dBi.");
        }
        if (cuts.size() < 2) {
            throw GisInput.malformed(file, "it lacks its HORIZONTAL or its VERTICAL cut; copy the whole file again.");
        }
        return MakersCuts.pattern(file, cut("HORIZONTAL", 1), cut("VERTICAL", -1), measured, frequency);
    }

    private void readKeyword(int line, String key, String value) {
        if ("GAIN".equals(key)) {
            Matcher parts = GAIN.matcher(value);
            if (!parts.matches() || !Double.isNaN(gain)) {
                throw PatternFiles.error(
                        file,
                        line,
                        Codes.INVALID_VALUE,
                        "GAIN is " + GisInput.quote(value) + "; give it once, as a number with dBi or dBd.");
            }
            gain = number(line, parts.group(2))
                    + (value.toLowerCase(Locale.ROOT).contains("dbi") ? 0 : Cut.DIPOLE);
        } else if ("FREQUENCY".equals(key)) {
            Matcher parts = FREQUENCY.matcher(value);
            if (parts.matches()) {
                measured = number(line, parts.group(1)) * ("GHz".equalsIgnoreCase(parts.group(2)) ? 1e9 : 1e6);
            }
        } else if (key.matches("[-+\\d.,]++") && !cuts.isEmpty()) {
            throw PatternFiles.error(
                    file, line, IoCodes.MALFORMED_FILE, "the cut has more rows than it states; mend its count.");
        }
    }

    /** Returns the line after the cut. */
    private int readCut(List<String> lines, int first, String name, double count) {
        List<double[]> rows = new ArrayList<>();
        if (cuts.put(name, rows) != null) {
            throw PatternFiles.error(
                    file, first, IoCodes.AMBIGUOUS, "a second " + name + " cut; give one pattern to a file.");
        }
        int at = first + 1;
        for (; at < lines.size() && rows.size() < count; at++) {
            String[] cells = lines.get(at).split("[\\s;]+");
            if (cells.length == 2) {
                rows.add(new double[] {number(at, cells[0]), number(at, cells[1])});
            } else if (!lines.get(at).isEmpty()) {
                throw PatternFiles.error(
                        file,
                        at,
                        IoCodes.MALFORMED_FILE,
                        GisInput.quote(lines.get(at)) + " is no angle and loss; mend the line.");
            }
        }
        if (rows.isEmpty() || rows.size() != count) {
            throw PatternFiles.error(
                    file,
                    first,
                    IoCodes.MALFORMED_FILE,
                    "the cut has " + rows.size() + " rows, which is not what it states; copy the whole file again.");
        }
        return at;
    }

    private Cut cut(String name, int sense) {
        List<double[]> rows = cuts.getOrDefault(name, List.of());
        // Some makers write each loss with a minus.
        int sign = rows.stream().allMatch(row -> row[1] <= 0) ? 1 : -1;
        Cut cut = new Cut();
        rows.forEach(row -> cut.put(sense * row[0], gain + sign * row[1]));
        if (cut.peak() > gain + 1) {
            throw GisInput.malformed(
                    file, "its " + name + " cut has values of both signs; give losses below GAIN, in dB.");
        }
        return cut;
    }

    private double number(int line, String text) {
        return PatternFiles.number(file, line, text.replace(',', '.'));
    }
}
