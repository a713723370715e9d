package org.cylscatter.importers.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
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
            ColumnMeaning.ELEVATION_UNIT,
            ColumnMeaning.MATERIAL,
            ColumnMeaning.BLADE_MATERIAL,
            ColumnMeaning.CONSTRUCTION,
            ColumnMeaning.BRACING,
            ColumnMeaning.GUYS,
            ColumnMeaning.WIRE_COUNT,
            ColumnMeaning.STRUCTURE);

    /** Those whose cells may hold several lengths. */
    private static final Set<ColumnMeaning> LISTS =
            EnumSet.range(ColumnMeaning.GUY_HEIGHTS, ColumnMeaning.GUY_DIAMETER);

    /** Numbers that are no lengths. */
    private static final Set<ColumnMeaning> PLAIN = Set.of(
            ColumnMeaning.PERMITTIVITY,
            ColumnMeaning.CONDUCTIVITY,
            ColumnMeaning.BLADE_PERMITTIVITY,
            ColumnMeaning.BLADE_CONDUCTIVITY,
            ColumnMeaning.LEG_COUNT,
            ColumnMeaning.BEARING);

    /** What a table of wires has besides its own columns. */
    private static final Set<ColumnMeaning> WITH_WIRES = Set.of(
            ColumnMeaning.ID,
            ColumnMeaning.NAME,
            ColumnMeaning.STATUS,
            ColumnMeaning.CRS,
            ColumnMeaning.RADIUS,
            ColumnMeaning.UNIT);

    private static final Pattern OTHER_UNIT =
            Pattern.compile("(?i).*[(\\[](?!\\s*(s ?/ ?m|s m-1|-|1|\u00B0|deg(rees)?|relative)?\\s*[)\\]]).*");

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
    private boolean foreign;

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
        this(table, chosen, column -> !column.isOfWires());
    }

    /** The same for a table of wires. */
    static TableColumns ofWires(TableReader table, ChosenColumns chosen) {
        return new TableColumns(table, chosen, column -> column.isOfWires() || WITH_WIRES.contains(column));
    }

    private TableColumns(TableReader table, ChosenColumns chosen, Predicate<ColumnMeaning> suits) {
        this.table = table;
        List<String> headings = table.headings();
        meanings = new HeadingMeanings(headings);
        units = new UnitColumns(table);
        chosen.find(table)
                .forEach((column, index) -> add(column, index, chosen.units(column, headings.get(index)), ""));
        chosenOnes.addAll(indices.keySet());
        chosenOnes.stream().filter(suits.negate()).forEach(this::refuse);
        List<Further> ofBuild = new ArrayList<>();
        List<Further> further = new ArrayList<>();
        for (int i = 0; i < headings.size(); i++) {
            String heading = headings.get(i);
            if (indices.containsValue(i) || heading.isEmpty()) {
                continue;
            }
            ColumnMeaning column = meanings.of(heading);
            if (column == null || !suits.test(column)) {
                others++;
                unread.add(i);
            } else if (column.isOfBuild() || !HeadingQualifiers.isMain(heading, column)) {
                others++;
                if (!chosen.settles(column)) {
                    (column.isOfBuild() ? ofBuild : further).add(new Further(column, i, column.rank(heading)));
                }
            } else if (!chosen.settles(column)) {
                String cure = "choose with --column " + column.label() + "=HEADING";
                add(column, i, HeadingQualifiers.without(heading, column), cure);
            }
        }
        further.sort(Comparator.comparingInt(Further::rank));
        further.forEach(this::addIfFree);
        addBuild(ofBuild);
        bindUnits();
        unread.sort(null);
    }

    private void refuse(ColumnMeaning column) {
        throw table.error(
                IoCodes.AMBIGUOUS,
                "--column names '" + heading(column) + "' as " + column.label() + ", which "
                        + (column.isOfWires() ? "only a" : "no") + " table of wires has; give another meaning.");
    }

    /** A register's numbers on how things are built are in units of its own, so only its words are read. */
    private void addBuild(List<Further> found) {
        boolean meant = has(ColumnMeaning.ASSUMED)
                || chosenOnes.stream().anyMatch(ColumnMeaning::isOfBuild)
                || found.stream()
                        .map(Further::column)
                        .anyMatch(column ->
                                ColumnMeaning.TELLING.contains(column) || ColumnMeaning.MEMBER_SIZES.contains(column));
        others -= meant ? found.size() : 0;
        foreign = !meant
                && (others - found.size() > MAX_IGNORED
                        || isRegister()
                        || has(ColumnMeaning.SOURCE)
                        || meanings.ofObstacles());
        found.sort(Comparator.comparingInt(Further::rank));
        for (Further each : found) {
            if (foreign && !TEXTS.contains(each.column())) {
                unread.add(each.index());
            } else {
                addIfFree(each);
            }
        }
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
            // A wall that went unread would leave a solid body.
            if (isPosition(column) || ColumnMeaning.MAKEUP.contains(column) && has(ColumnMeaning.PERMITTIVITY)) {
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
        } else if (PLAIN.contains(column)) {
            if (OTHER_UNIT.matcher(heading).matches()) {
                throw table.error(
                        IoCodes.AMBIGUOUS,
                        "the heading '" + heading + "' names another unit; give a conductivity in S/m, a bearing in"
                                + " degrees, and a relative permittivity.");
            }
            numbers.put(column, table.numbers(index));
        } else if (LISTS.contains(column)) {
            UnitColumns.requireKnown(table, text);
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
        LISTS.stream().filter(this::has).forEach(column -> units.bind(column, index(column), sizes));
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
        return numbers.keySet().stream()
                .filter(column -> !PLAIN.contains(column))
                .toList();
    }

    /** The columns whose cells hold lists of lengths. */
    List<ColumnMeaning> lists() {
        return LISTS.stream().filter(this::has).toList();
    }

    /** The metres in the unit of the bare numbers in such a cell. */
    double listUnit(ColumnMeaning column) {
        double own = UnitColumns.metresIn(unitText(column));
        double unit = Double.isNaN(own) ? units.metresPer(column) : own;
        return Double.isNaN(unit) ? 1 : unit;
    }

    /** Whether the table was made for another purpose, so that its words for materials are no request. */
    boolean isForeign() {
        return foreign;
    }

    private List<ColumnMeaning> lengths() {
        return numbers.keySet().stream()
                .filter(column -> !isAngle(column) && !PLAIN.contains(column))
                .toList();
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

    boolean hasLatticeSizes() {
        return isMain(ColumnMeaning.WIDTH)
                || has(ColumnMeaning.LEG_COUNT)
                || has(ColumnMeaning.BRACING)
                || ColumnMeaning.MEMBER_SIZES.stream().anyMatch(this::has);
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
        numeric().stream().filter(column -> !column.isOfBuild()).forEach(column -> numbers(column)
                .orNaN());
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
