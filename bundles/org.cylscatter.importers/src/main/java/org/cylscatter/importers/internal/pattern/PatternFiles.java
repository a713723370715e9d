package org.cylscatter.importers.internal.pattern;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cylscatter.api.AntennaPattern;
import org.cylscatter.api.Codes;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Polarization;
import org.cylscatter.importers.internal.gis.GisInput;
import org.cylscatter.importers.internal.text.CodePages;
import org.cylscatter.io.FileErrors;
import org.cylscatter.io.Quantities;
import org.cylscatter.io.TextReader;
import org.jspecify.annotations.Nullable;

/** Tells a maker's pattern file by its content, and reads it. */
public final class PatternFiles {
    private static final long MOST_BYTES = 16L << 20;

    private PatternFiles() {}

    /** The pattern, or nothing if the file is of neither format. The frequency (Hz) may be NaN. */
    public static Optional<AntennaPattern> read(Path file, double frequency, @Nullable Polarization polarization) {
        String start = Files.isRegularFile(file) ? CodePages.start(file) : "";
        if (Pattern.compile("(?im)^[ \\t]*+(REVNUM|GUNITS|PATCUT):")
                .matcher(start)
                .find()) {
            return Optional.of(new NsmaPattern(file).read(lines(file), frequency, polarization));
        }
        if (Pattern.compile("(?im)^[ \\t]*+(HORIZONTAL|VERTICAL)[ \\t]++\\d++\\s*$")
                .matcher(start)
                .find()) {
            return Optional.of(new MsiPattern(file).read(lines(file), frequency));
        }
        return Optional.empty();
    }

    private static List<String> lines(Path file) {
        if (file.toFile().length() > MOST_BYTES) {
            throw GisInput.tooLarge(file, "a pattern may have 16 MiB at most; keep the frequency that you need.");
        }
        try (BufferedReader text = new BufferedReader(TextReader.open(file))) {
            return text.lines()
                    .map(line -> line.replaceAll("\\p{Cc}", " ").strip())
                    .toList();
        } catch (IOException e) {
            throw FileErrors.unreadable(file, e);
        }
    }

    /** A number on a line, which counts from 0. */
    static double number(Path file, int line, String text) {
        try {
            return Quantities.number(text.strip());
        } catch (InvalidInputException e) {
            throw error(file, line, Codes.INVALID_VALUE, GisInput.quote(text) + " is no number; mend the line.");
        }
    }

    static InvalidInputException error(Path file, int line, String code, String problem) {
        return GisInput.error(file, line + 1L, code, problem);
    }
}
