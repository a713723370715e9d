package org.cylscatter.importers.internal.gis;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.ImportCodes;
import org.cylscatter.importers.ImportOptions;
import org.cylscatter.importers.internal.draft.ColumnMeaning;
import org.cylscatter.importers.internal.text.NearNames;
import org.cylscatter.io.IoCodes;
import org.jspecify.annotations.Nullable;

/** The properties that a file has, and those among them that {@code --column} and {@code --where} name. */
final class PropertyChoices {
    /** A chosen property, or none if its name is empty, and the text of its meaning, which may name a unit. */
    record Choice(String name, String meaningText) {}

    /** Names are remembered up to this number, since a file may invent some for each feature. */
    private static final int MAX_NAMES = 20_000;

    private static final int MAX_SHOWN = 10;
    private static final Pattern WHOLE = Pattern.compile("(-?\\d++)[.,]0++");
    private static final Set<ColumnMeaning> POSITIONS = EnumSet.of(
            ColumnMeaning.X, ColumnMeaning.Y, ColumnMeaning.LONGITUDE, ColumnMeaning.LATITUDE, ColumnMeaning.CRS);

    private final Map<ColumnMeaning, Choice> columns = new EnumMap<>(ColumnMeaning.class);
    private final Map<String, Set<String>> conditions = new LinkedHashMap<>();
    private final Map<String, Optional<ColumnMeaning>> conditionMeanings = new HashMap<>();
    private final Map<List<String>, PropertyName> names = new LinkedHashMap<>();
    private final Map<List<String>, Integer> fits = new HashMap<>();
    private final Set<String> found = new HashSet<>();
    private final Set<String> refused = new LinkedHashSet<>();
    private final List<String> positions = new ArrayList<>();
    private boolean anyHeld;

    PropertyChoices(ImportOptions options) {
        options.columns().forEach((text, name) -> {
            ColumnMeaning meaning = meaning(text);
            if (meaning == null || columns.containsKey(meaning)) {
                String known = Arrays.stream(ColumnMeaning.values())
                        .map(ColumnMeaning::label)
                        .collect(Collectors.joining(", "));
                throw new InvalidInputException(Finding.error(
                        Codes.INVALID_VALUE,
                        "--column: the meaning '" + text + "' is unknown or given twice; use " + known + "."));
            }
            if (POSITIONS.contains(meaning) || meaning.isOfWires()) {
                positions.add(text);
            } else {
                columns.put(meaning, new Choice(name.strip(), text));
            }
        });
        options.conditions().forEach((name, values) -> {
            conditions.put(
                    name.strip(), values.stream().map(PropertyChoices::plain).collect(Collectors.toSet()));
            conditionMeanings.put(name.strip(), Optional.ofNullable(meaning(name)));
        });
    }

    private static @Nullable ColumnMeaning meaning(String text) {
        return Arrays.stream(ColumnMeaning.values())
                .filter(meaning -> meaning.label().equals(text))
                .findFirst()
                .orElse(ColumnMeaning.of(text));
    }

    Map<ColumnMeaning, Choice> columns() {
        return columns;
    }

    /** The meanings in {@code --column} that a map has no use for, since its geometry gives them. */
    List<String> positions() {
        return positions;
    }

    List<PropertyName> names(Map<String, String> properties) {
        List<PropertyName> all = new ArrayList<>();
        for (String key : properties.keySet()) {
            List<String> both = List.of(key, properties.getOrDefault(GisFeature.LABEL + key, ""));
            PropertyName name = names.get(both);
            if (name == null) {
                name = PropertyName.of(key, both.get(1));
                if (names.size() < MAX_NAMES) {
                    names.put(both, name);
                }
            }
            all.add(name);
        }
        return all;
    }

    /** Those of a feature's properties that fit an option's text best. */
    List<PropertyName> matches(List<PropertyName> among, String text) {
        List<PropertyName> best = new ArrayList<>();
        int bestFit = 1;
        if (fits.size() > MAX_NAMES) {
            fits.clear();
        }
        for (PropertyName name : among) {
            int fit = fits.computeIfAbsent(List.of(name.key(), name.label(), text), absent -> name.fit(text));
            if (fit > bestFit) {
                best.clear();
                bestFit = fit;
            }
            if (fit == bestFit) {
                best.add(name);
                found.add(text);
            }
        }
        return best;
    }

    /** Whether a feature meets {@code --where}. */
    boolean hold(GisProperties properties) {
        boolean all = true;
        for (Map.Entry<String, Set<String>> condition : conditions.entrySet()) {
            String value = value(properties, condition.getKey());
            if (!condition.getValue().contains(plain(value))) {
                all = false;
                if (refused.size() < MAX_SHOWN) {
                    refused.add(GisInput.quote(GisDraft.printable(value)));
                }
            }
        }
        anyHeld |= all;
        return all;
    }

    /** Whether {@code --where} names this very value. */
    boolean asksFor(String value) {
        return conditions.values().stream().anyMatch(values -> values.contains(plain(value)));
    }

    private String value(GisProperties properties, String text) {
        List<PropertyName> named = matches(properties.names(), text);
        if (!named.isEmpty()) {
            return properties.value(named.get(0));
        }
        String value = conditionMeanings
                .getOrDefault(text, Optional.empty())
                .map(meaning -> switch (meaning) {
                    case STATUS -> GisStatus.of(properties).word();
                    case ID -> properties.id();
                    default -> properties.text(meaning);
                })
                .orElse("");
        if (!value.isEmpty()) {
            found.add(text);
        }
        return value;
    }

    /** Why the options do not suit the file, once all its features are seen; empty if they do. */
    List<Finding> errors(Path file) {
        List<Finding> errors = new ArrayList<>();
        columns.values().forEach(choice -> requireFound(file, "--column", choice.name(), errors));
        conditions.keySet().forEach(name -> requireFound(file, "--where", name, errors));
        if (errors.isEmpty() && !anyHeld && !refused.isEmpty()) {
            errors.add(Finding.error(
                    ImportCodes.NO_ROWS,
                    file + ": no feature meets --where. Features have values such as " + String.join(", ", refused)
                            + "."));
        }
        return errors;
    }

    private void requireFound(Path file, String option, String text, List<Finding> errors) {
        if (text.isEmpty() || found.contains(text)) {
            return;
        }
        List<String> known = names.values().stream()
                .map(name -> GisDraft.printable(name.key()))
                .filter(key -> !key.startsWith("@") && key.length() < 200)
                .distinct()
                .toList();
        String cure = known.isEmpty() ? "leave it out." : "the nearest names are " + NearNames.of(text, known) + ".";
        errors.add(Finding.error(
                        IoCodes.MISSING_COLUMN,
                        file + ": " + option + " names '" + text + "', which no feature has; " + cure)
                .about(List.of(text)));
    }

    /** Case, the way an accent is saved, and zeros after a whole number do not count. */
    private static String plain(String value) {
        String text = Normalizer.normalize(value.strip(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
        Matcher whole = WHOLE.matcher(text);
        return whole.matches() ? whole.group(1) : text;
    }
}
