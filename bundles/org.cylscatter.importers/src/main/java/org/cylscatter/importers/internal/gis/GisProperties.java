package org.cylscatter.importers.internal.gis;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.internal.draft.ColumnMeaning;
import org.cylscatter.io.IoCodes;
import org.cylscatter.io.Quantities;

/** The properties of one feature by their meaning: OpenStreetMap's tags, then the headings that tables have. */
public final class GisProperties {
    private static final Map<String, ColumnMeaning> TAGS = Map.of(
            "@id", ColumnMeaning.ID,
            "ref", ColumnMeaning.NAME,
            "ele", ColumnMeaning.Z,
            "height:hub", ColumnMeaning.HUB_HEIGHT,
            "hub:height", ColumnMeaning.HUB_HEIGHT,
            "rotor:diameter", ColumnMeaning.ROTOR_DIAMETER,
            "diameter:rotor", ColumnMeaning.ROTOR_DIAMETER,
            "diameter", ColumnMeaning.BASE_DIAMETER);
    private static final Set<String> UNKNOWN =
            Set.of("", "-", "--", "?", "na", "n/a", "#n/a", "nan", "null", "<null>", "none", "missing", "unknown");
    private static final Pattern SENTINEL = Pattern.compile("-9[., ]?999([.,]0*)?");
    private static final Pattern FEET_INCHES = Pattern.compile("(\\d{1,5}(?:\\.\\d+)?)' ?(?:(\\d{1,2})\")?");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("-?\\d++,(\\d{1,2}|\\d{4,}) ?\\p{Alpha}*");
    private static final Pattern WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]*+)[)\\]]");
    private static final Pattern UNIT = Pattern.compile("[ckm]?m|met(er|re)s?|ft|foot|feet|nmi?");

    private final String where;
    private final GisFeature feature;
    private final Map<ColumnMeaning, List<String>> keys = new EnumMap<>(ColumnMeaning.class);

    /** Takes the meanings of the keys from a cache that it adds to, since all features of a file share them. */
    GisProperties(String where, GisFeature feature, Map<String, Optional<ColumnMeaning>> meanings) {
        this.where = where;
        this.feature = feature;
        feature.properties().forEach((key, value) -> {
            Optional<ColumnMeaning> meaning = meanings.computeIfAbsent(key, GisProperties::meaning);
            if (meaning.isPresent() && !isUnknown(value)) {
                keys.computeIfAbsent(meaning.get(), column -> new ArrayList<>()).add(key);
            }
        });
    }

    private static Optional<ColumnMeaning> meaning(String key) {
        return Optional.ofNullable(TAGS.containsKey(key) ? TAGS.get(key) : ColumnMeaning.of(key));
    }

    private static boolean isUnknown(String value) {
        String text = value.strip().toLowerCase(Locale.ROOT);
        return UNKNOWN.contains(text) || SENTINEL.matcher(text).matches();
    }

    boolean has(ColumnMeaning column) {
        return keys.containsKey(column);
    }

    /** The first value of a meaning, or empty. */
    public String text(ColumnMeaning column) {
        List<String> found = keys.get(column);
        return found == null ? "" : value(found.get(0));
    }

    /** The names of the values that the feature itself calls defaults. */
    Set<String> marks() {
        return has(ColumnMeaning.ASSUMED)
                ? new HashSet<>(List.of(text(ColumnMeaning.ASSUMED).split("[ ;,|]+")))
                : new HashSet<>();
    }

    /** A length (m), or NaN if unknown. */
    public double length(ColumnMeaning column) {
        double length = Double.NaN;
        List<String> found = keys.getOrDefault(column, List.of());
        for (String key : found) {
            double next = metres(key);
            if (Math.abs(next - length) > 1e-3 * Math.abs(length)) {
                throw error(IoCodes.AMBIGUOUS, key, "'" + found.get(0) + "' means the same and differs, so delete one");
            }
            length = Double.isNaN(length) ? next : length;
        }
        return length;
    }

    /** A length above zero (m), or NaN if unknown. */
    double size(ColumnMeaning column) {
        double size = length(column);
        if (size <= 0) {
            throw error(Codes.INVALID_VALUE, column, "it must be above zero");
        }
        return size;
    }

    double radius(ColumnMeaning asRadius, ColumnMeaning asDiameter) {
        double radius = size(asRadius);
        double half = size(asDiameter) / 2;
        if (Math.abs(radius - half) > 1e-9 * radius) {
            throw error(IoCodes.AMBIGUOUS, asRadius, "that is not half of the diameter, so give only one");
        }
        return Double.isNaN(radius) ? half : radius;
    }

    InvalidInputException error(String code, ColumnMeaning column, String cure) {
        return error(code, Objects.requireNonNull(keys.get(column)).get(0), cure);
    }

    private double metres(String key) {
        String text = value(key).replace('\u00A0', ' ');
        Matcher feet = FEET_INCHES.matcher(text);
        if (feet.matches()) {
            double inches = feet.group(2) == null ? 0 : Double.parseDouble(feet.group(2));
            return 0.3048 * Double.parseDouble(feet.group(1)) + 0.0254 * inches;
        }
        String number = DECIMAL_COMMA.matcher(text).matches() ? text.replace(',', '.') : text;
        String unit = Character.isLetter(number.charAt(number.length() - 1)) ? "" : unit(key);
        try {
            return Quantities.length(number + unit);
        } catch (InvalidInputException e) {
            throw error(Codes.INVALID_VALUE, key, "give one number of metres with a decimal point, or add ft");
        }
    }

    /** The unit that a key names, or empty. Other words in brackets may change the meaning, and are refused. */
    private String unit(String key) {
        String lower = key.toLowerCase(Locale.ROOT);
        for (Matcher brackets = BRACKETS.matcher(lower); brackets.find(); ) {
            String note = brackets.group(1).replaceAll("^in |\\bagl\\b", "").strip();
            if (!note.isEmpty() && !UNIT.matcher(note).matches()) {
                throw error(IoCodes.AMBIGUOUS, key, "let its brackets name only the unit, as (m) or (ft)");
            }
        }
        return WORDS.splitAsStream(lower)
                .filter(word -> UNIT.matcher(word).matches())
                .findFirst()
                .orElse("");
    }

    private String value(String key) {
        return feature.properties().getOrDefault(key, "").strip();
    }

    private InvalidInputException error(String code, String key, String cure) {
        return new InvalidInputException(Finding.error(
                code,
                where + " " + feature.line() + ": " + key + " is " + GisInput.quote(value(key)) + "; " + cure + "."));
    }
}
