package org.cylscatter.io;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A column's heading taken apart, so that {@code Hub height (ft)} and {@code hub_height_ft} are one. Immutable. */
public final class Heading {
    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]*+)[)\\]]");
    private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\p{N}]+");

    private final String name;
    private final String note;

    private Heading(String name, String note) {
        this.name = name;
        this.note = note;
    }

    /** Takes a heading apart. */
    public static Heading of(String text) {
        Matcher brackets = BRACKETS.matcher(text.toLowerCase(Locale.ROOT));
        StringBuilder note = new StringBuilder();
        while (brackets.find()) {
            note.append(' ').append(brackets.group(1));
        }
        String words = words(brackets.replaceAll(" "));
        int lastBlank = words.lastIndexOf(' ');
        String last = words.substring(lastBlank + 1);
        if (lastBlank > 0 && (Quantities.metresPer(last) != null || isDegrees(last))) {
            note.append(' ').append(last);
            words = words.substring(0, lastBlank);
            words = words.endsWith(" in") || words.endsWith(" en") ? words.substring(0, words.lastIndexOf(' ')) : words;
        }
        return new Heading(words.replace(" ", ""), words(note.toString()));
    }

    /** Its letters and digits in lower case, without its unit and without what stands in brackets. */
    public String name() {
        return name;
    }

    /** The words of its unit and brackets, with single blanks between them. */
    String note() {
        return note;
    }

    static boolean isDegrees(String word) {
        return "deg".equals(word) || "degree".equals(word) || "degrees".equals(word);
    }

    private static String words(String text) {
        // An accent may be saved as a character of its own. Only text beyond ASCII pays for loading the tables.
        boolean ascii = true;
        for (int i = 0; i < text.length(); i++) {
            ascii &= text.charAt(i) < 128;
        }
        String composed = ascii ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
        return SEPARATORS.matcher(composed).replaceAll(" ").strip();
    }
}
