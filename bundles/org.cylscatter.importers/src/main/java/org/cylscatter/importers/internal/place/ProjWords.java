package org.cylscatter.importers.internal.place;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The words of a PROJ string. Each is taken once, so that those left over can be refused. */
final class ProjWords {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    private static final String PART = "(\\d++(?:\\.\\d*+)?)";
    private static final Pattern SEXAGESIMAL =
            Pattern.compile("([-+]?)" + PART + "(?:[dD](?:" + PART + "'(?:" + PART + "\")?)?)?([NESW]?)");

    private final Map<String, String> words = new LinkedHashMap<>();

    ProjWords(String text) {
        for (String word : text.strip().replaceAll(" ?= ?", "=").split("\\s+", -1)) {
            String[] parts = word.replaceFirst("^\\+", "").split("=", 2);
            String value = parts.length == 1 ? "" : parts[1];
            String earlier = words.put("k".equals(parts[0]) ? "k_0" : parts[0], value);
            if (earlier != null && !earlier.equals(value)) {
                throw new Unusable("it gives " + Unusable.quoted("+" + parts[0]) + " two values");
            }
        }
        words.remove("");
    }

    boolean has(String key) {
        return words.containsKey(key);
    }

    @Nullable
    String take(String key) {
        return words.remove(key);
    }

    /** Takes a word only if it has this value. */
    boolean take(String key, String value) {
        return words.remove(key, value);
    }

    double number(String key, double otherwise) {
        String text = take(key);
        return text == null ? otherwise : number(key, text);
    }

    /** In degrees. */
    double angle(String key, double otherwise) {
        String text = take(key);
        return text == null ? otherwise : angle(key, text);
    }

    static double number(String key, String text) {
        double number = NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
        if (!Double.isFinite(number)) {
            throw new Unusable(Unusable.quoted(text) + " is no number, which " + Unusable.quoted(key) + " needs");
        }
        return number;
    }

    static double angle(String key, String text) {
        Matcher parts = SEXAGESIMAL.matcher(text);
        if (!parts.matches() || !parts.group(1).isEmpty() && !parts.group(5).isEmpty()) {
            return number(key, text);
        }
        double degrees = 0;
        for (int i = 4; i >= 2; i--) {
            degrees = degrees / 60 + (parts.group(i) == null ? 0 : number(key, parts.group(i)));
        }
        return text.startsWith("-") || text.endsWith("S") || text.endsWith("W") ? -degrees : degrees;
    }

    /** What a table of PROJ's names has for the value of a key, or null if the key is absent. */
    @Nullable
    String lookUp(String key, String table) {
        String name = take(key);
        String found = name == null ? null : ProjFacts.get(table, name);
        if (name != null && found == null) {
            throw new Unusable("PROJ knows no " + Unusable.quoted("+" + key + "=" + name));
        }
        return found;
    }

    /** Refuses what was not taken, unless it is an origin of 0 or a scale of 1, which programs write by habit. */
    void finish(String projection) {
        words.forEach((key, value) -> {
            boolean idle = key.matches("(lat|lon|x|y)_0|lat_ts") && value.matches("0(\\.0*)?")
                    || "k_0".equals(key) && value.matches("1(\\.0*)?");
            if (!idle) {
                throw new Unusable(Unusable.quoted("+" + key + (value.isEmpty() ? "" : "=" + value))
                        + " is not supported with +proj=" + projection);
            }
        });
    }
}
