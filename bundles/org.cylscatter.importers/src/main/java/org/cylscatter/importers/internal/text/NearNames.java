package org.cylscatter.importers.internal.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Finds the names that a mistyped or shortened one may stand for. */
public final class NearNames {
    private static final int SHOWN = 5;

    /** Longer names are compared by their start, which bounds the work. */
    private static final int LETTERS = 64;

    private NearNames() {}

    /** The few nearest of the known names, quoted, the best first. */
    public static String of(String name, Collection<String> known) {
        String wanted = plain(name);
        return known.stream()
                .map(other -> Map.entry(other, rank(wanted, plain(other))))
                .sorted(Map.Entry.comparingByValue())
                .limit(SHOWN)
                .map(entry -> "'" + entry.getKey() + "'")
                .collect(Collectors.joining(", "));
    }

    private static String plain(String name) {
        return name.substring(0, Math.min(name.length(), LETTERS)).strip().toLowerCase(Locale.ROOT);
    }

    /** A name that holds the wanted one counts as one slip away. */
    private static int rank(String wanted, String other) {
        return !other.equals(wanted) && other.contains(wanted) ? 1 : distance(wanted, other);
    }

    /** The fewest letters to add, drop or change. */
    private static int distance(String a, String b) {
        int[] row = new int[b.length() + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = j;
        }
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j < row.length; j++) {
                int changed = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(changed, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[b.length()];
    }
}
