package org.cylscatter.importers.internal.yaml;

import java.util.regex.Pattern;

/** Undoes what copying from a web page does to YAML. Every line keeps its number. */
final class PastedYaml {
    private static final char NO_BREAK_SPACE = 0xA0;
    private static final Pattern FENCE = Pattern.compile("^```\\w*+ *+$", Pattern.MULTILINE);

    private PastedYaml() {}

    static String clean(String text) {
        String spaced = text.replace(NO_BREAK_SPACE, ' ');
        return spaced.contains("```") ? FENCE.matcher(spaced).replaceAll("") : spaced;
    }
}
