package org.cylscatter.pipeline.internal.studyfile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.io.FileErrors;
import org.cylscatter.io.IoCodes;
import org.cylscatter.io.TextReader;

/** The text of a study file, however it was saved or copied. */
final class StudyText {
    private static final int MAX_LETTERS = 1_000_000;

    /** What copying from a web page leaves: a Markdown fence, and no-break spaces in the layout. */
    private static final Pattern FENCE = Pattern.compile("(?m)^```\\w*+ *+$");

    private static final Pattern NO_BREAK = Pattern.compile("(?m)(?:^|(?<=[ :,-]))\\xA0++|\\xA0++(?=#)");

    private StudyText() {}

    static String read(Path file) {
        if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
            throw new InvalidInputException(Finding.error(
                    IoCodes.UNREADABLE_FILE, "Cannot read " + file + ": it is a pipe or a device; save it to a file."));
        }
        StringBuilder text = new StringBuilder();
        try (TextReader reader = TextReader.open(file)) {
            char[] block = new char[1 << 14];
            for (int count = reader.read(block); count >= 0; count = reader.read(block)) {
                if (text.append(block, 0, count).length() > MAX_LETTERS) {
                    throw new InvalidInputException(Finding.error(
                            IoCodes.TOO_LARGE, file + " is over a study file's million characters; split it."));
                }
            }
        } catch (IOException e) {
            throw FileErrors.unreadable(file, e);
        }
        return text.toString();
    }

    /** Undoes what copying does. Every line keeps its number. */
    static String clean(String typed) {
        return NO_BREAK.matcher(FENCE.matcher(typed).replaceAll(""))
                .replaceAll(spaces -> " ".repeat(spaces.group().length()));
    }
}
