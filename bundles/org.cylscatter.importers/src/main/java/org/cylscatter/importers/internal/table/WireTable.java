package org.cylscatter.importers.internal.table;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Vector3;
import org.cylscatter.importers.ImportCodes;
import org.cylscatter.importers.ImportOptions;
import org.cylscatter.importers.SceneDraft;
import org.cylscatter.importers.internal.built.WireStructures;
import org.cylscatter.importers.internal.draft.ColumnMeaning;
import org.cylscatter.importers.internal.place.ProjectedSystem;
import org.cylscatter.importers.internal.text.Phrases;
import org.cylscatter.io.IoCodes;
import org.cylscatter.io.TableReader;
import org.cylscatter.scene.model.SceneFactory;
import org.cylscatter.scene.model.Structure;
import org.jspecify.annotations.Nullable;

/** One pass over a table with a row for each wire. */
final class WireTable {
    /** The columns that make a table one of wires. */
    static final Set<ColumnMeaning> ENDS = EnumSet.range(ColumnMeaning.X1, ColumnMeaning.Z2);

    private static final int MAX_ERRORS = 100;

    private final Path file;
    private final TableReader table;
    private final TableColumns columns;
    private final ImportOptions options;
    private final StatedRow stated;
    private final RowConditions conditions;
    private final RowStatuses statuses;
    private final HeaderRows headers;
    private final @Nullable ColumnMeaning grouping;
    private final Map<String, WireRows> structures = new LinkedHashMap<>();
    private final Map<String, ProjectedSystem> systems = new HashMap<>();
    private final SceneDraft draft = new SceneDraft(SceneFactory.eINSTANCE.createScene());
    private final boolean aboveGround;
    private int rows;

    WireTable(Path file, TableReader table, ChosenColumns chosen, ImportOptions options) {
        this.file = file;
        this.table = table;
        this.options = options;
        columns = TableColumns.ofWires(table, chosen);
        if (Stream.of(ColumnMeaning.RADIUS, ColumnMeaning.WIRE_RADIUS, ColumnMeaning.WIRE_DIAMETER)
                .noneMatch(columns::has)) {
            throw table.error(
                    IoCodes.MISSING_COLUMN,
                    "the header has " + Phrases.some(table.headings())
                            + "; wires need a column radius or diameter. Name it with --column radius=HEADING.");
        }
        stated = new StatedRow(file, table, columns);
        conditions = new RowConditions(table, columns, options.conditions());
        statuses = new RowStatuses(table, columns, conditions);
        headers = new HeaderRows(table, columns);
        grouping = Stream.of(ColumnMeaning.STRUCTURE, ColumnMeaning.ID, ColumnMeaning.NAME)
                .filter(columns::has)
                .min(Comparator.comparing(column -> !columns.isChosen(column)))
                .orElse(null);
        aboveGround = isAboveGround(ColumnMeaning.Z1);
        if (aboveGround != isAboveGround(ColumnMeaning.Z2)) {
            throw table.error(
                    IoCodes.AMBIGUOUS,
                    "only one of '" + columns.heading(ColumnMeaning.Z1) + "' and '" + columns.heading(ColumnMeaning.Z2)
                            + "' counts from the ground; let both, or neither.");
        }
    }

    private boolean isAboveGround(ColumnMeaning z) {
        return HeadingQualifiers.isAboveGround(columns.heading(z))
                || options.columns().keySet().stream()
                        .anyMatch(name -> ChosenColumns.meaning(name) == z && HeadingQualifiers.isAboveGround(name));
    }

    SceneDraft read() {
        List<Finding> errors = new ArrayList<>();
        for (boolean more = true; more && errors.size() < MAX_ERRORS; ) {
            try {
                more = table.next();
                if (more && !headers.take() && !headers.defers()) {
                    readRow();
                }
            } catch (InvalidInputException e) {
                errors.addAll(e.findings());
            }
            if (rows > WireStructures.MAX_WIRES) {
                throw table.error(
                        IoCodes.TOO_LARGE,
                        "there are over " + WireStructures.MAX_WIRES + " wires; choose some with --where.");
            }
        }
        errors.addAll(headers.errors());
        if (errors.isEmpty() && structures.isEmpty()) {
            String cure = conditions.whyNone().or(statuses::summary).orElse("add one.");
            errors.add(Finding.error(ImportCodes.NO_ROWS, file + ": no row gives a wire; " + cure));
        }
        if (!errors.isEmpty()) {
            throw new InvalidInputException(errors);
        }
        for (WireRows group : groups()) {
            Structure structure = group.addTo(draft, file, aboveGround);
            statuses.keep(structure, group.status());
            group.statedCrs().ifPresent(crs -> draft.setCrs(structure, crs));
        }
        statuses.report(file, draft);
        if (!columns.unread().isEmpty()) {
            warn("these columns were not read: "
                    + Phrases.some(
                            columns.unread().stream().map(table.headings()::get).toList())
                    + ". Wires are round, bare and metal; if a column tells structures apart, give --column"
                    + " structure=HEADING.");
        }
        return draft;
    }

    private void readRow() {
        if (!conditions.hold() || statuses.leavesOut()) {
            return;
        }
        rows++;
        StructureTable.requireNoSum(table);
        String own = columns.text(ColumnMeaning.CRS);
        String crs = own.isEmpty() ? options.crs().orElse(null) : RowPlaces.codeOf(own);
        if (crs == null && columns.has(ColumnMeaning.CRS)) {
            throw stated.error(IoCodes.MISSING_VALUE, ColumnMeaning.CRS, "fill it in, or state the system with --crs");
        }
        WireRows.Row row = new WireRows.Row(
                end(ColumnMeaning.X1, ColumnMeaning.Y1, ColumnMeaning.Z1, crs),
                end(ColumnMeaning.X2, ColumnMeaning.Y2, ColumnMeaning.Z2, crs),
                radius(),
                table.line());
        if (row.from().equals(row.to())) {
            throw WireRows.zeroLength(file, row);
        }
        String name = grouping == null ? "" : Normalizer.normalize(columns.text(grouping), Normalizer.Form.NFC);
        String status = columns.text(ColumnMeaning.STATUS);
        WireRows group = structures.computeIfAbsent(name, id -> new WireRows(id, crs, !own.isEmpty(), status));
        if (!group.agreesWith(crs, status)) {
            throw table.error(
                    IoCodes.AMBIGUOUS,
                    "the status or the coordinate system is not that of line "
                            + group.rows().get(0).line() + ", of the same structure; make them agree, or tell the"
                            + " structures apart in a column structure.");
        }
        group.rows().add(row);
    }

    private Vector3 end(ColumnMeaning x, ColumnMeaning y, ColumnMeaning z, @Nullable String crs) {
        if (crs == null) {
            return new Vector3(required(x), required(y), required(z));
        }
        ProjectedSystem system = RowPlaces.system(table, systems, crs);
        if (system.verticalUnit() != 1 && Double.isNaN(columns.statedUnit(z))) {
            throw stated.error(
                    ImportCodes.UNKNOWN_CRS,
                    z,
                    "the coordinate system counts heights in another unit than the metre, so name the column's, as in"
                            + " --column " + z.label() + "_ft=HEADING");
        }
        return new Vector3(onMap(x, system), onMap(y, system), required(z));
    }

    /** A number with a unit was read as metres, which need not be the unit of its system. */
    private double onMap(ColumnMeaning column, ProjectedSystem system) {
        double value = required(column);
        double unit = columns.statedUnit(column);
        if (!Double.isNaN(unit) && system.isGeographic()) {
            throw stated.error(
                    IoCodes.AMBIGUOUS, column, "that is a length, and " + system.name() + " counts in degrees");
        }
        return Double.isNaN(unit) ? value : system.inOwnUnit(value, unit);
    }

    private double required(ColumnMeaning column) {
        columns.numbers(column).required();
        return columns.number(column);
    }

    private double radius() {
        ColumnMeaning asRadius =
                columns.has(ColumnMeaning.WIRE_RADIUS) ? ColumnMeaning.WIRE_RADIUS : ColumnMeaning.RADIUS;
        double radius = stated.radius(asRadius, ColumnMeaning.WIRE_DIAMETER);
        if (!(radius > 0)) {
            boolean byRadius = columns.has(asRadius)
                    && columns.text(ColumnMeaning.WIRE_DIAMETER).isEmpty();
            throw stated.error(
                    Double.isNaN(radius) ? IoCodes.MISSING_VALUE : Codes.INVALID_VALUE,
                    byRadius ? asRadius : ColumnMeaning.WIRE_DIAMETER,
                    "give a length above zero");
        }
        return radius;
    }

    /** An id that no two rows share is the wire's own. Wires that meet must not be solved as if they did not. */
    private List<WireRows> groups() {
        List<WireRows> groups = List.copyOf(structures.values());
        boolean ofWires = grouping != null
                && grouping != ColumnMeaning.STRUCTURE
                && !columns.isChosen(grouping)
                && rows > 1
                && groups.size() == rows;
        if (grouping != null && ofWires && groups.stream().allMatch(groups.get(0)::agreesWith)) {
            warn("no two rows have the same '" + columns.heading(grouping) + "', so it was taken for the wires' own"
                    + " and all are one structure. For one each, give --column \"structure="
                    + columns.heading(grouping) + "\".");
            return List.of(WireRows.joined(groups));
        }
        Map<Vector3, WireRows> owners = new HashMap<>();
        for (WireRows group : groups) {
            for (WireRows.Row row : group.rows()) {
                for (Vector3 end : List.of(row.from(), row.to())) {
                    WireRows owner = owners.computeIfAbsent(end.plus(Vector3.ZERO), absent -> group);
                    if (!owner.equals(group) && grouping != null) {
                        throw WireRows.error(
                                file,
                                row,
                                IoCodes.AMBIGUOUS,
                                columns.heading(grouping) + " is '" + group.id() + "', but the wire meets one of '"
                                        + owner.id() + "'; only the wires of one structure are joined, so give them one"
                                        + " name, or read no names with --column " + grouping.label() + "=.");
                    }
                }
            }
        }
        return groups;
    }

    private void warn(String problem) {
        draft.report(Finding.warning(ImportCodes.IGNORED_COLUMNS, file + ": " + problem));
    }
}
