package org.cylscatter.importers.internal.gis;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.internal.draft.ColumnMeaning;
import org.cylscatter.importers.internal.draft.RatedPower;
import org.cylscatter.io.IoCodes;

/** The properties of one feature by their meaning: the user's choices, OpenStreetMap's tags, and tables' headings. */
public final class GisProperties {
    private static final Set<String> UNKNOWN =
            Set.of("", "-", "--", "?", "na", "n/a", "#n/a", "nan", "null", "<null>", "none", "missing", "unknown");
    private static final Pattern SENTINEL = Pattern.compile("-9[., ]?999([.,]0*)?");

    private final String where;
    private final GisFeature feature;
    private final OsmTags tags;
    private final PropertyChoices choices;
    private final List<PropertyName> names;
    private final Map<ColumnMeaning, List<PropertyName>> keys = new EnumMap<>(ColumnMeaning.class);
    private final Set<PropertyName> unread = new LinkedHashSet<>();
    private final Set<GisDraft.Doubt> doubts = new LinkedHashSet<>();
    private final PropertyLengths lengths;

    /**
     * Sorts the properties by meaning.
     *
     * @param where the file and the word for its lines
     * @param verticalUnit the metres in the vertical unit of the feature's coordinate system
     */
    GisProperties(String where, GisFeature feature, PropertyChoices choices, double verticalUnit) {
        this.where = where;
        this.feature = feature;
        this.choices = choices;
        tags = OsmTags.of(feature);
        names = choices.names(tags.values());
        lengths = new PropertyLengths(this, verticalUnit);
        Set<PropertyName> chosen = new HashSet<>();
        choices.columns().forEach((meaning, choice) -> {
            if (!choice.name().isEmpty()) {
                for (PropertyName name : choices.matches(names, choice.name())) {
                    chosen.add(name);
                    put(meaning, name);
                }
            }
        });
        for (PropertyName name : names) {
            ColumnMeaning meaning = name.meaning();
            if (chosen.contains(name)) {
                continue;
            }
            if (meaning != null && !isChosen(meaning)) {
                put(meaning, name);
                // Only a lattice's width is read, and that of anything else may be its diameter.
                if (meaning == ColumnMeaning.WIDTH && !isUnknown(value(name))) {
                    unread.add(name);
                }
            } else if (!name.key().startsWith("@") && name.unitOf() == null && !isUnknown(value(name))) {
                unread.add(name);
            }
        }
        keys.forEach((meaning, found) -> {
            if (meaning != ColumnMeaning.Z && found.stream().anyMatch(PropertyName::main)) {
                found.removeIf(name -> !name.main());
            }
        });
    }

    private void put(ColumnMeaning meaning, PropertyName name) {
        if (!isUnknown(value(name))) {
            keys.computeIfAbsent(meaning, absent -> new ArrayList<>()).add(name);
        }
    }

    static boolean isUnknown(String value) {
        String text = value.strip().toLowerCase(Locale.ROOT);
        return UNKNOWN.contains(text) || SENTINEL.matcher(text).matches();
    }

    GisFeature feature() {
        return feature;
    }

    OsmTags tags() {
        return tags;
    }

    List<PropertyName> names() {
        return names;
    }

    /** The properties that have a meaning and a value. */
    List<PropertyName> names(ColumnMeaning column) {
        return keys.getOrDefault(column, List.of());
    }

    /** Those that have a value and no meaning. */
    Set<PropertyName> unread() {
        return unread;
    }

    /** What reading the values has left in doubt. */
    Set<GisDraft.Doubt> doubts() {
        return doubts;
    }

    boolean has(ColumnMeaning column) {
        return keys.containsKey(column);
    }

    boolean isChosen(ColumnMeaning column) {
        return choices.columns().containsKey(column);
    }

    /** How the user wrote a meaning, which may name a unit; or empty. */
    String choice(ColumnMeaning column) {
        PropertyChoices.Choice choice = choices.columns().get(column);
        return choice == null ? "" : choice.meaningText();
    }

    /** Whether the feature is from a list of obstacles to aviation, whose heights and elevations are of the top. */
    boolean isObstacle() {
        return names.stream().anyMatch(PropertyName::marksObstacles)
                || text(ColumnMeaning.TYPE).startsWith("WINDMILL");
    }

    String id() {
        // A GIS numbers its features, and a name is of more use than that number.
        boolean serial = feature.id().chars().allMatch(Character::isDigit) && has(ColumnMeaning.NAME);
        String own = serial || isChosen(ColumnMeaning.NAME) && has(ColumnMeaning.NAME)
                ? text(ColumnMeaning.NAME)
                : feature.id();
        return GisDraft.printable(has(ColumnMeaning.ID) ? text(ColumnMeaning.ID) : own);
    }

    /** The first value of a meaning, or empty. */
    public String text(ColumnMeaning column) {
        return has(column) ? value(names(column).get(0)) : "";
    }

    /** The names of the values that the feature itself calls defaults. */
    Set<String> marks() {
        return has(ColumnMeaning.ASSUMED)
                ? new HashSet<>(List.of(text(ColumnMeaning.ASSUMED).split("[ ;,|]+")))
                : new HashSet<>();
    }

    /** The rated power (W), or NaN. */
    double watts() {
        for (PropertyName name : names(ColumnMeaning.POWER)) {
            String heading = choice(ColumnMeaning.POWER) + " " + name.key() + " " + name.label();
            double watts = RatedPower.watts(heading.strip(), value(name));
            if (!Double.isNaN(watts)) {
                return watts;
            }
        }
        return tags.watts();
    }

    /** A length (m), or NaN if unknown. */
    public double length(ColumnMeaning column) {
        return length(column, names(column));
    }

    /** The length (m) on which some properties of one meaning agree, or NaN. */
    double length(ColumnMeaning column, List<PropertyName> found) {
        double length = Double.NaN;
        for (PropertyName name : found) {
            double next = lengths.metres(name, column);
            if (Math.abs(next - length) > 1e-3 * Math.abs(length)) {
                throw error(
                        IoCodes.AMBIGUOUS,
                        name,
                        "'" + found.get(0).key() + "' means the same and differs, so choose one with --column "
                                + column.label() + "=NAME");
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
        double radius = isChosen(asDiameter) && !isChosen(asRadius) ? Double.NaN : size(asRadius);
        double half = isChosen(asRadius) && !isChosen(asDiameter) ? Double.NaN : size(asDiameter) / 2;
        if (Math.abs(radius - half) > 1e-9 * radius) {
            throw error(IoCodes.AMBIGUOUS, asRadius, "that is not half of the diameter, so give only one");
        }
        return Double.isNaN(radius) ? half : radius;
    }

    String value(PropertyName name) {
        return tags.values().getOrDefault(name.key(), "").strip();
    }

    InvalidInputException error(String code, ColumnMeaning column, String cure) {
        return error(code, names(column).get(0), cure);
    }

    InvalidInputException error(String code, PropertyName name, String cure) {
        return new InvalidInputException(Finding.error(
                code,
                where + " " + feature.line() + ": "
                        + GisDraft.printable(name.key() + " is " + GisInput.quote(value(name))) + "; " + cure + "."));
    }
}
