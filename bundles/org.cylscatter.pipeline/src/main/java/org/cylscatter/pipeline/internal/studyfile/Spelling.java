package org.cylscatter.pipeline.internal.studyfile;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Guesses what a misspelt word was meant to be. */
final class Spelling {
    private Spelling() {}

    /** The end of a message: the nearest of the known words, or all of them if none is near. */
    static String advice(String word, Collection<String> known) {
        String plain = word.toLowerCase(Locale.ROOT).replaceFirst("^-+", "");
        return known.stream()
                .filter(other -> Math.abs(other.length() - plain.length()) <= 3)
                .min(Comparator.comparingInt(other -> distance(plain, other)))
                .filter(nearest -> distance(plain, nearest) <= Math.max(1, nearest.length() / 3))
                .map(nearest -> "did you mean '" + nearest + "'?")
                .orElseGet(() -> "write one of " + String.join(", ", known) + ".");
    }

    /** The fewest letters to add, drop, change or swap with a neighbour. */
    private static int distance(String a, String b) {
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                d[i][j] = Math.min(d[i - 1][j - 1] + change, 1 + Math.min(d[i - 1][j], d[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }
}
