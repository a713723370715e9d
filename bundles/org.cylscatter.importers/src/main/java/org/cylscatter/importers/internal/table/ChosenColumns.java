package org.cylscatter.importers.internal.table;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.internal.draft.ColumnMeaning;
import org.cylscatter.importers.internal.draft.RatedPower;
import org.cylscatter.io.Heading;
import org.cylscatter.io.IoCodes;
import org.cylscatter.io.TableReader;
import org.jspecify.annotations.Nullable;

/** The columns whose meanings the user has stated. */
final class ChosenColumns {
    private final Map<ColumnMeaning, String> headings = new EnumMap<>(ColumnMeaning.class);
    private final Map<ColumnMeaning, String> withUnit = new EnumMap<>(ColumnMeaning.class);

    ChosenColumns(Map<String, String> byMeaning) {
        byMeaning.forEach((meaning, heading) -> {
            ColumnMeaning column = meaning(meaning);
            if (column == null || headings.put(column, heading.strip()) != null) {
                String known = Arrays.stream(ColumnMeaning.values())
                        .map(ColumnMeaning::label)
                        .collect(Collectors.joining(", "));
                throw new InvalidInputException(Finding.error(
                        Codes.INVALID_VALUE,
                        "--column: the meaning '" + meaning + "' is unknown or given twice; use " + known + "."));
            }
            if (column == ColumnMeaning.POWER
                    ? !Double.isNaN(RatedPower.watts(meaning, "1"))
                    : !letters(meaning).equals(Heading.of(meaning).name())) {
                withUnit.put(column, meaning);
            }
        });
    }

    static @Nullable ColumnMeaning meaning(String name) {
        return "source".equals(name) ? ColumnMeaning.SOURCE : ColumnMeaning.of(name);
    }

    /** The indices of the headings that are this text, or else that have its letters, or else its name. */
    static List<Integer> matches(List<String> headings, String text) {
        for (UnaryOperator<String> form :
                List.<UnaryOperator<String>>of(String::strip, ChosenColumns::letters, ColumnMeaning::key)) {
            String wanted = form.apply(text);
            List<Integer> found = IntStream.range(0, headings.size())
                    .filter(i ->
                            !wanted.isEmpty() && form.apply(headings.get(i)).equals(wanted))
                    .boxed()
                    .toList();
            if (!found.isEmpty()) {
                return found;
            }
        }
        return List.of();
    }

    /** The index of the one heading that an option names. */
    static int index(TableReader table, String option, String text) {
        List<Integer> found = matches(table.headings(), text);
        if (found.size() != 1) {
            throw table.error(
                    found.isEmpty() ? IoCodes.MISSING_COLUMN : IoCodes.AMBIGUOUS,
                    option + " names '" + text + "', which fits " + found.size() + " columns; name one of "
                            + String.join(", ", table.headings()) + ".");
        }
        return found.get(0);
    }

    /** Whether no heading may have this meaning of itself. One kind of position that is chosen rules out the other. */
    boolean settles(ColumnMeaning column) {
        return headings.containsKey(column)
                || switch (column) {
                    case X, Y -> names(ColumnMeaning.LONGITUDE) && names(ColumnMeaning.LATITUDE);
                    case LONGITUDE, LATITUDE -> names(ColumnMeaning.X) && names(ColumnMeaning.Y);
                    default -> false;
                };
    }

    private boolean names(ColumnMeaning column) {
        return !headings.getOrDefault(column, "").isEmpty();
    }

    /** The meanings that a row would have as the header. */
    Set<ColumnMeaning> among(List<String> row) {
        Set<ColumnMeaning> found = EnumSet.noneOf(ColumnMeaning.class);
        for (String cell : row) {
            ColumnMeaning column = HeadingQualifiers.meaning(cell);
            if (column != null && !settles(column)) {
                found.add(column);
            }
        }
        headings.forEach((column, heading) -> {
            if (!matches(row, heading).isEmpty()) {
                found.add(column);
            }
        });
        return found;
    }

    Map<ColumnMeaning, Integer> find(TableReader table) {
        Map<ColumnMeaning, Integer> found = new EnumMap<>(ColumnMeaning.class);
        headings.forEach((column, heading) -> {
            if (!heading.isEmpty()) {
                found.put(column, index(table, "--column", heading));
            }
        });
        return found;
    }

    /** The text that names the unit of a chosen column: its meaning if that has one, or else its heading. */
    String units(ColumnMeaning column, String heading) {
        return withUnit.getOrDefault(column, HeadingQualifiers.without(heading, column));
    }

    private static String letters(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
