package org.cylscatter.pipeline.internal.folder;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Names for the parts' folders that differ, and that every common file system takes. */
public final class FolderNames {
    private static final int MAX_LETTERS = 80;
    private static final Pattern RESERVED =
            Pattern.compile("(?i)|(con|prn|aux|nul|com\\d|lpt\\d|summary|report)(\\..*)?");

    private FolderNames() {}

    /** A folder for each of some different names. Where the plain form will not do, a checksum of the name follows. */
    public static List<String> of(List<String> names) {
        Map<String, Integer> uses = new HashMap<>();
        names.forEach(name -> uses.merge(plain(name).toLowerCase(Locale.ROOT), 1, Integer::sum));
        List<String> folders = new ArrayList<>();
        for (String name : names) {
            String plain = plain(name);
            if (uses.getOrDefault(plain.toLowerCase(Locale.ROOT), 0) > 1
                    || plain.length() > MAX_LETTERS
                    || RESERVED.matcher(plain).matches()) {
                // No plain form has two underscores in a row.
                plain = plain.substring(0, Math.min(MAX_LETTERS, plain.length()))
                                .replace('.', '_') + "__"
                        + Checksums.of(List.of(name)).substring(0, 12);
            }
            folders.add(plain);
        }
        return folders;
    }

    private static String plain(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("\\.\\.+", " ")
                .replaceAll("[^A-Za-z0-9.-]+", "_")
                .replaceAll("^[._-]+|[._]+$", "");
    }
}
