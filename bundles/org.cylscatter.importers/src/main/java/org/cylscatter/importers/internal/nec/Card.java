package org.cylscatter.importers.internal.nec;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;

/**
 * One line of a deck.
 *
 * @param name its first two letters, in upper case
 * @param text the rest, up to any comment
 */
record Card(Path file, long line, String name, String text) {
    private static final int MAX_QUOTED = 40;
    private static final Pattern COMMENT = Pattern.compile("['!\u2019]|//");
    private static final Pattern BLANK = Pattern.compile("[\u00A0\u202F\u2009\u001A\\x00]");

    /** The card on a line, unless that is empty or a remark. */
    static Optional<Card> of(Path file, long line, String content) {
        String text = COMMENT.split(BLANK.matcher(content).replaceAll(" "), 2)[0].strip();
        if (text.isEmpty() || text.startsWith("#") || text.startsWith("*") || text.startsWith("```")) {
            return Optional.empty();
        }
        int split = Math.min(2, text.length());
        return Optional.of(
                new Card(file, line, text.substring(0, split).toUpperCase(Locale.ROOT), text.substring(split)));
    }

    static String quote(String text) {
        String plain = text.strip().replaceAll("\\p{Cc}+", " ");
        return "'" + (plain.length() > MAX_QUOTED ? plain.substring(0, MAX_QUOTED) + "..." : plain) + "'";
    }

    /** An error, to be thrown, whose problem and cure complete "the GW card ...". */
    InvalidInputException error(String code, String problem) {
        return new InvalidInputException(
                Finding.error(code, file + ", line " + line + ": the " + name + " card " + problem + "."));
    }
}
