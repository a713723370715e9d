package org.cylscatter.importers.internal.gis;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.internal.draft.StructureLimit;
import org.cylscatter.io.IoCodes;
import org.cylscatter.io.Quantities;
import org.cylscatter.io.TextReader;

/** The text of a map file, which ends in a refusal when it outgrows a limit. */
public final class GisInput extends Reader {
    static final long MAX_SIZE = 256L << 20;
    static final int MAX_DEPTH = 64;

    private final Path file;
    private final Reader text;
    private long left;

    /** Allows as many characters as the file, or the entry of an archive, says that it has bytes. */
    public GisInput(Path file, Reader text, long size) {
        this.file = file;
        this.text = text;
        left = size;
    }

    public static Reader open(Path file) throws IOException {
        long size = Files.size(file);
        requireSize(file, size);
        return new GisInput(file, TextReader.open(file), size);
    }

    /** Every byte is a letter of Latin-1, so no name of an entry can fail to decode. */
    public static ZipFile openArchive(Path file) throws IOException {
        return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    }

    public static void requireSize(Path file, long size) {
        if (size > MAX_SIZE) {
            throw tooLarge(file, "it holds " + (size >> 20) + " MiB, over the limit of 256; cut the site out of it.");
        }
    }

    public static void requireDepth(Path file, long line, int depth) {
        if (depth > MAX_DEPTH) {
            throw error(file, line, IoCodes.TOO_LARGE, "it nests over " + MAX_DEPTH + " deep; flatten it.");
        }
    }

    public static void requireCount(Path file, int features) {
        if (features > StructureLimit.STRUCTURES) {
            throw tooLarge(
                    file,
                    "it has over " + StructureLimit.STRUCTURES + " features; cut the site out of it"
                            + StructureLimit.otherCure());
        }
    }

    public static InvalidInputException tooLarge(Path file, String problem) {
        return new InvalidInputException(Finding.error(IoCodes.TOO_LARGE, file + ": " + problem));
    }

    public static InvalidInputException malformed(Path file, String problem) {
        return new InvalidInputException(Finding.error(IoCodes.MALFORMED_FILE, file + ": " + problem));
    }

    public static InvalidInputException error(Path file, long line, String code, String problem) {
        return new InvalidInputException(Finding.error(code, file + ", line " + line + ": " + problem));
    }

    /** A value in quotes, cut to a length that suits a message. */
    public static String quote(String value) {
        return "'" + (value.length() > 60 ? value.substring(0, 60) + "..." : value) + "'";
    }

    /** A number that is part of a position. */
    public static double coordinate(Path file, long line, String value) {
        try {
            return Quantities.number(value);
        } catch (InvalidInputException e) {
            throw error(
                    file,
                    line,
                    Codes.INVALID_VALUE,
                    "a coordinate is " + quote(value) + "; give a number with a decimal point.");
        }
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        int count = text.read(target, offset, length);
        left -= Math.max(0, count);
        if (left < 0) {
            throw malformed(file, "it holds more than its stated size; save it again.");
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
