package org.cylscatter.importers.internal.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Brings the spellings of a word to one, as files have it with its accents, without them, or written out. */
public final class Spellings {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
    private static final Pattern BREAKS = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})(?!W)");

    private Spellings() {}

    /** Text in lower case with its umlauts and Nordic letters written out, and other accents dropped. */
    public static String ascii(String lower) {
        if (lower.chars().allMatch(letter -> letter < 128)) {
            return lower;
        }
        String spelt = Normalizer.normalize(lower, Normalizer.Form.NFC)
                .replace("\u00E4", "ae")
                .replace("\u00E6", "ae")
                .replace("\u00E5", "aa")
                .replace("\u00F6", "oe")
                .replace("\u00F8", "oe")
                .replace("\u00FC", "ue")
                .replace("\u00DF", "ss")
                .replace('\u0142', 'l');
        return ACCENTS.matcher(Normalizer.normalize(spelt, Normalizer.Form.NFD)).replaceAll("");
    }

    /** Such text with the letters that were written out cut to one, so that hoehe and hohe are the same. */
    public static String folded(String ascii) {
        return ascii.replace("ae", "a").replace("aa", "a").replace("oe", "o").replace("ue", "u");
    }

    /** The {@link #folded} words of any text, with single blanks between them. */
    public static String words(String text) {
        String composed =
                text.chars().allMatch(letter -> letter < 128) ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
        return folded(ascii(BREAKS.matcher(composed).replaceAll(" ").strip().toLowerCase(Locale.ROOT)));
    }
}
