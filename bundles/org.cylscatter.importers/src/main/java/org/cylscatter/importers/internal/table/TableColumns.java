package org.cylscatter.importers.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.internal.draft.ColumnMeaning;
import org.cylscatter.io.IoCodes;
import org.cylscatter.io.NumberColumn;
import org.cylscatter.io.TableReader;

/** The columns of one table by their meaning. */
final class TableColumns {
    private static final Set<ColumnMeaning> LABELS =
            Set.of(ColumnMeaning.ID, ColumnMeaning.NAME, ColumnMeaning.MODEL, ColumnMeaning.STATUS);
    private static final Set<ColumnMeaning> TEXTS = Set.of(
            ColumnMeaning.KIND,
            ColumnMeaning.TYPE,
            ColumnMeaning.SOURCE,
            ColumnMeaning.CRS,
            ColumnMeaning.ASSUMED,
            ColumnMeaning.POWER,
            ColumnMeaning.QUANTITY,
            ColumnMeaning.UNIT,
            ColumnMeaning.ELEVATION_UNIT);

    private static final int MAX_IGNORED = 8;
    private static final Pattern SENTINEL = Pattern.compile("[-\u2212]9[., ]?999([.,]0*)?");

    private final TableReader table;
    private final Map<ColumnMeaning, Integer> indices = new EnumMap<>(ColumnMeaning.class);
    private final Map<ColumnMeaning, NumberColumn> numbers = new EnumMap<>(ColumnMeaning.class);
    private final Map<ColumnMeaning, String> unitTexts = new EnumMap<>(ColumnMeaning.class);
    private final Set<ColumnMeaning> chosenOnes = EnumSet.noneOf(ColumnMeaning.class);
    private final List<Integer> unread = new ArrayList<>();
    private final HeadingMeanings meanings;
    private final UnitColumns units;
    private int others;

    /**
     * Finds those that are wanted, under main headings that name no coordinate system, and refuses two of one meaning.
     */
    TableColumns(TableReader table, Set<ColumnMeaning> wanted) {
        this.table = table;
        List<String> headings = table.headings();
        meanings = new HeadingMeanings(List.of());
        units = new UnitColumns(table);
        for (int i = 0; i < headings.size(); i++) {
            ColumnMeaning column = ColumnMeaning.of(headings.get(i));
            if (column != null && wanted.contains(column) && column.isMain(headings.get(i))) {
                add(column, i, headings.get(i), "rename or delete one");
            }
        }
    }

    /** Finds all those of a table of structures: the chosen ones, then those with main headings, then the others. */
    TableColumns(TableReader table, ChosenColumns chosen) {
        this.table = table;
        List<String> headings = table.headings();
        meanings = new HeadingMeanings(headings);
        units = new UnitColumns(table);
        chosen.find(table)
                .forEach((column, index) -> add(column, index, chosen.units(column, headings.get(index)), ""));
        chosenOnes.addAll(indices.keySet());
        List<Further> further = new ArrayList<>();
        for (int i = 0; i < headings.size(); i++) {
            String heading = headings.get(i);
            if (indices.containsValue(i) || heading.isEmpty()) {
                continue;
            }
            ColumnMeaning column = meanings.of(heading);
            if (column == null || !HeadingQualifiers.isMain(heading, column)) {
                others++;
                if (column == null) {
                    unread.add(i);
                } else if (!chosen.settles(column)) {
                    further.add(new Further(column, i, column.rank(heading)));
                }
            } else if (!chosen.settles(column)) {
                String cure = "choose with --column " + column.label() + "=HEADING";
                add(column, i, HeadingQualifiers.without(heading, column), cure);
            }
        }
        further.sort(Comparator.comparingInt(Further::rank));
        further.forEach(this::addIfFree);
        bindUnits();
        unread.sort(null);
    }

    /** A column under one of the further headings of its meaning. */
    private record Further(ColumnMeaning column, int index, int rank) {}

    /** Such a column stays unread if another has its meaning, or if its brackets say more than a unit. */
    private void addIfFree(Further further) {
        ColumnMeaning column = further.column();
        try {
            if (!has(column)) {
                add(
                        column,
                        further.index(),
                        HeadingQualifiers.without(table.headings().get(further.index()), column),
                        "");
                return;
            }
        } catch (InvalidInputException e) {
            if (isPosition(column)) {
                throw e;
            }
        }
        unread.add(further.index());
    }

    private void add(ColumnMeaning column, int index, String unitText, String cure) {
        String heading = table.headings().get(index);
        if (has(column) && !LABELS.contains(column)) {
            throw table.error(
                    IoCodes.AMBIGUOUS,
                    "the columns '" + heading(column) + "' and '" + heading + "' mean the same; " + cure + ".");
        }
        if (has(column) && column.rank(heading(column)) <= column.rank(heading)) {
            return;
        }
        String text = unitText;
        if (column == ColumnMeaning.LONGITUDE) {
            numbers.put(column, table.longitudes(index, text));
        } else if (column == ColumnMeaning.LATITUDE) {
            numbers.put(column, table.latitudes(index, text));
        } else if (!TEXTS.contains(column) && !LABELS.contains(column)) {
            boolean feet = meanings.ofFaa()
                    && Set.of("agl", "amsl").contains(ColumnMeaning.key(heading))
                    && Double.isNaN(UnitColumns.metresIn(text));
            text = feet ? heading + " (ft)" : text;
            numbers.put(column, table.lengths(index, text));
        }
        indices.put(column, index);
        unitTexts.put(column, text);
    }

    /** The table's own unit column does not speak for x and y, whose unit is that of their system. */
    private void bindUnits() {
        int sizes = index(ColumnMeaning.UNIT);
        int levels = has(ColumnMeaning.ELEVATION_UNIT) ? index(ColumnMeaning.ELEVATION_UNIT) : sizes;
        for (ColumnMeaning column : lengths()) {
            boolean level = column == ColumnMeaning.Z || column == ColumnMeaning.TOP_ELEVATION;
            units.bind(column, index(column), isPosition(column) ? -1 : level ? levels : sizes);
        }
        unread.removeIf(units::has);
    }

    private static boolean isPosition(ColumnMeaning column) {
        return column == ColumnMeaning.X || column == ColumnMeaning.Y || isAngle(column);
    }

    static boolean isAngle(ColumnMeaning column) {
        return column == ColumnMeaning.LONGITUDE || column == ColumnMeaning.LATITUDE;
    }

    /** The columns of lengths and angles. */
    List<ColumnMeaning> numeric() {
        return List.copyOf(numbers.keySet());
    }

    private List<ColumnMeaning> lengths() {
        return numbers.keySet().stream().filter(column -> !isAngle(column)).toList();
    }

    /** From here on, reads a column in the unit that a second heading names, if it names one. */
    void takeUnit(ColumnMeaning column, String heading) {
        if (numbers.containsKey(column)) {
            NumberColumn restated = table.lengths(index(column), heading);
            double unit = UnitColumns.metresIn(heading);
            if (Double.isNaN(unit)) {
                return;
            }
            requireSame(column, unit, UnitColumns.metresIn(unitText(column)));
            numbers.put(column, restated);
        }
        unitTexts.put(column, heading);
    }

    private void requireSame(ColumnMeaning column, double unit, double other) {
        if (Math.abs(unit - other) > 1e-9 * unit) {
            throw table.error(
                    IoCodes.AMBIGUOUS,
                    "two different units are given for '" + heading(column) + "'; keep the right one.");
        }
    }

    /** The heading, or other text, that names the unit of a column if any does; empty if there is no such column. */
    String unitText(ColumnMeaning column) {
        return unitTexts.getOrDefault(column, "");
    }

    /** The metres in the unit that the table states for the current cell; NaN if it states none. */
    double statedUnit(ColumnMeaning column) {
        double own = numbers(column).statedUnit();
        return Double.isNaN(own) ? units.metresPer(column) : own;
    }

    HeadingMeanings meanings() {
        return meanings;
    }

    /** Whether {@code --column} names the column of a meaning. */
    boolean isChosen(ColumnMeaning column) {
        return chosenOnes.contains(column);
    }

    /** Whether the column of a meaning was found by one of its main headings. */
    boolean isMain(ColumnMeaning column) {
        return has(column) && !isChosen(column) && HeadingQualifiers.isMain(heading(column), column);
    }

    boolean hasTurbineSizes() {
        return has(ColumnMeaning.HUB_HEIGHT) || has(ColumnMeaning.ROTOR_DIAMETER) || has(ColumnMeaning.TIP_HEIGHT);
    }

    boolean hasRadius() {
        return has(ColumnMeaning.RADIUS) || has(ColumnMeaning.BASE_DIAMETER);
    }

    /** The index of a column, or -1. */
    int index(ColumnMeaning column) {
        return indices.getOrDefault(column, -1);
    }

    /** Whether the table has so many columns of other things that it is a register, and no sheet made for a study. */
    boolean isRegister() {
        return others > MAX_IGNORED && (hasTurbineSizes() || has(ColumnMeaning.SOURCE) || meanings.ofObstacles());
    }

    boolean has(ColumnMeaning column) {
        return indices.containsKey(column);
    }

    /** The indices of the columns that are not read. */
    List<Integer> unread() {
        return unread;
    }

    String heading(ColumnMeaning column) {
        return table.headings().get(Objects.requireNonNull(indices.get(column)));
    }

    NumberColumn numbers(ColumnMeaning column) {
        return Objects.requireNonNull(numbers.get(column));
    }

    /** Refuses a row with anything but numbers and blanks in the columns of numbers. */
    void requireNumbers() {
        numbers.values().forEach(NumberColumn::orNaN);
    }

    /** The cell of the current row on one line; empty if there is no such column. */
    String text(ColumnMeaning column) {
        Integer index = indices.get(column);
        return index == null
                ? ""
                : table.text(index)
                        .replace("\r\n", " ")
                        .replace('\n', ' ')
                        .replace('\r', ' ')
                        .replace('\t', ' ');
    }

    /** The number in the current row; NaN if there is no such column or the cell is blank. */
    double number(ColumnMeaning column) {
        double value = has(column) ? numbers(column).orNaN() : Double.NaN;
        double unit = Double.isNaN(value) ? Double.NaN : units.metresPer(column);
        if (Double.isNaN(unit)) {
            return value;
        }
        double own = numbers(column).statedUnit();
        if (units.isOwn(column)) {
            requireSame(column, unit, own);
        }
        return Double.isNaN(own) ? value * unit : value;
    }

    /** The same, and NaN also for the -9999 by which registers say unknown, whatever the unit of the column. */
    double known(ColumnMeaning column) {
        double value = number(column);
        return value < 0 && SENTINEL.matcher(text(column)).matches() ? Double.NaN : value;
    }
}
