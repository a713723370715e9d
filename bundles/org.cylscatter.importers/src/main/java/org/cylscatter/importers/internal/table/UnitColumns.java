package org.cylscatter.importers.internal.table;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.cylscatter.api.Codes;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.internal.draft.ColumnMeaning;
import org.cylscatter.importers.internal.text.Spellings;
import org.cylscatter.io.IoCodes;
import org.cylscatter.io.Quantities;
import org.cylscatter.io.TableReader;

/** The columns that name, row by row, the unit of the lengths in others. */
final class UnitColumns {
    private static final Pattern SUFFIX = Pattern.compile("(uom|units?|einheit|enhet|enhed|eenheid|unite|unidad)$");
    private static final Pattern BREAKS = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern BRACKETS = Pattern.compile("[()\\[\\]]");
    private static final Set<String> FEET = Set.of("'", "ft.", "fuss", "fot", "fod", "voet", "pied");
    private static final int MAX_KEPT = 100;

    private final TableReader table;
    private final Map<ColumnMeaning, Integer> indices = new EnumMap<>(ColumnMeaning.class);
    private final Set<ColumnMeaning> general = EnumSet.noneOf(ColumnMeaning.class);
    private final Map<String, Double> known = new HashMap<>();

    UnitColumns(TableReader table) {
        this.table = table;
    }

    /** The metres in the unit that a cell is, such as {@code FT} or {@code [m]}; NaN if it is none. */
    static double metresPer(String cell) {
        String unit = BRACKETS.matcher(cell).replaceAll("").strip().toLowerCase(Locale.ROOT);
        if (FEET.contains(Spellings.ascii(unit))) {
            return Quantities.length("1ft");
        }
        try {
            return unit.isEmpty() || !unit.chars().allMatch(Character::isLetter)
                    ? Double.NaN
                    : Quantities.length("1" + Spellings.ascii(unit));
        } catch (InvalidInputException e) {
            return Double.NaN;
        }
    }

    /** The metres in the unit that a word of a heading names; NaN if none does. */
    static double metresIn(String heading) {
        return BREAKS.splitAsStream(heading)
                .filter(word -> !FEET.contains(Spellings.ascii(word.toLowerCase(Locale.ROOT))))
                .mapToDouble(UnitColumns::metresPer)
                .filter(Double::isFinite)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** Refuses a heading whose brackets name no unit that is known. */
    static void requireKnown(TableReader table, String heading) {
        if (BRACKETS.matcher(heading).find() && Double.isNaN(metresIn(heading))) {
            throw table.error(
                    IoCodes.AMBIGUOUS, "the heading '" + heading + "' names no known unit; give (m), (mm) or (ft).");
        }
    }

    /**
     * Finds the unit column of a column of lengths: one that is named after it, one of several that follows it, or the
     * table's own.
     *
     * @param common the column that serves if it has none of its own, or -1
     */
    void bind(ColumnMeaning column, int index, int common) {
        List<String> keys = table.headings().stream().map(ColumnMeaning::key).toList();
        long bare = keys.stream().filter(key -> SUFFIX.matcher(key).matches()).count();
        for (int i = 0; i < keys.size(); i++) {
            String stem = SUFFIX.matcher(keys.get(i)).replaceFirst("");
            boolean named = stem.equals(keys.get(index)) || ColumnMeaning.of(stem) == column;
            if (!stem.equals(keys.get(i)) && (stem.isEmpty() ? bare > 1 && i == index + 1 : named)) {
                indices.put(column, i);
                return;
            }
        }
        if (common >= 0 && (bare < 2 || !SUFFIX.matcher(keys.get(common)).matches())) {
            indices.put(column, common);
            general.add(column);
        }
    }

    /** Whether a column of the table is one of these. */
    boolean has(int index) {
        return indices.containsValue(index);
    }

    /** The metres in the unit that the current row names for a column; NaN if it names none. */
    double metresPer(ColumnMeaning column) {
        Integer index = indices.get(column);
        String cell = index == null ? "" : table.text(index);
        if (index == null || cell.isEmpty()) {
            return Double.NaN;
        }
        if (known.size() > MAX_KEPT) {
            known.clear();
        }
        double metres = known.computeIfAbsent(cell, UnitColumns::metresPer);
        String heading = table.headings().get(index);
        if (Double.isNaN(metres) && (!general.contains(column) || !mayBeOfOtherThings(heading, cell))) {
            throw table.error(
                    Codes.INVALID_VALUE,
                    heading + " is '" + cell + "', which is no unit of length that is known; give m or ft"
                            + (general.contains(column) ? ", or read no such column with --column unit=." : "."));
        }
        return metres;
    }

    /** A power station has units too, and so has its power. */
    private static boolean mayBeOfOtherThings(String heading, String cell) {
        String key = ColumnMeaning.key(heading);
        return !"uom".equals(key)
                && !"units".equals(key)
                && SUFFIX.matcher(key).matches()
                && !cell.matches("(?i)y(ar)?ds?|in(ch(es)?)?|dm|fl|us.?(ft|feet|foot)|ft.?us");
    }

    /** Whether the unit is meant for this column alone, so that no heading may say otherwise. */
    boolean isOwn(ColumnMeaning column) {
        return !general.contains(column);
    }
}
