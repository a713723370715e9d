package org.cylscatter.importers.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.ImportCodes;
import org.cylscatter.importers.ImportOptions;
import org.cylscatter.importers.SceneDraft;
import org.cylscatter.importers.internal.draft.ColumnMeaning;
import org.cylscatter.importers.internal.draft.StructureLimit;
import org.cylscatter.importers.internal.text.Phrases;
import org.cylscatter.importers.internal.text.UniqueNames;
import org.cylscatter.io.IoCodes;
import org.cylscatter.io.TableReader;
import org.cylscatter.scene.SourceLines;
import org.cylscatter.scene.model.SceneFactory;
import org.cylscatter.scene.model.Structure;
import org.cylscatter.scene.model.Turbine;

/** One pass over a table of structures: which rows count, what each is, and where it stands. */
final class StructureTable {
    private static final int MAX_ERRORS = 100;

    private static final Set<String> TOTALS = Set.of("total", "totals", "grand total", "sum", "average", "mean");

    private final Path file;
    private final TableReader table;
    private final TableColumns columns;
    private final RowPlaces places;
    private final RowConditions conditions;
    private final SkippedRows skipped = new SkippedRows();
    private final UniqueNames names = new UniqueNames();
    private final List<Structure> renamed = new ArrayList<>();
    private final Map<Structure, String> statuses = new LinkedHashMap<>();
    private final boolean ofTurbines;
    private final SceneDraft draft = new SceneDraft(SceneFactory.eINSTANCE.createScene());
    private final RowShapes shapes;
    private final Map<Structure, Long> remarks = new LinkedHashMap<>();
    private int rows;
    private int distant;

    StructureTable(Path file, TableReader table, TableColumns columns, ImportOptions options) {
        this.file = file;
        this.table = table;
        this.columns = columns;
        places = new RowPlaces(table, columns, options);
        conditions = new RowConditions(table, columns, options.conditions());
        shapes = new RowShapes(file, table, columns, draft.scene());
        boolean sized = columns.has(ColumnMeaning.HEIGHT)
                || columns.has(ColumnMeaning.RADIUS)
                || columns.has(ColumnMeaning.BASE_DIAMETER);
        ofTurbines = columns.has(ColumnMeaning.HUB_HEIGHT)
                || columns.has(ColumnMeaning.ROTOR_DIAMETER)
                || columns.has(ColumnMeaning.TIP_HEIGHT)
                || !sized && (places.isOnEarth() || columns.has(ColumnMeaning.MODEL));
    }

    SceneDraft read() {
        if (!ofTurbines && !columns.has(ColumnMeaning.KIND)) {
            shapes.requireCylinderColumns();
        }
        int errors = 0;
        boolean more = true;
        while (more && errors < MAX_ERRORS) {
            try {
                more = table.next();
                if (more) {
                    readRow();
                }
            } catch (InvalidInputException e) {
                e.findings().forEach(draft::report);
                errors++;
            }
            if (draft.scene().getStructures().size() > StructureLimit.STRUCTURES) {
                throw table.error(
                        IoCodes.TOO_LARGE,
                        "there are over " + StructureLimit.STRUCTURES
                                + " structures; cut a site out with --near or --where" + StructureLimit.otherCure());
            }
        }
        if (more) {
            draft.report(Finding.error(
                    IoCodes.MALFORMED_FILE, file + ": reading stopped after " + errors + " wrong rows; mend those."));
        } else if (errors == 0 && distant == 0 && draft.scene().getStructures().isEmpty()) {
            String cure = conditions.whyNone().orElse(skipped.isEmpty() ? "add one." : skipped.summary(rows));
            draft.report(Finding.error(ImportCodes.NO_ROWS, file + ": no row gives a structure; " + cure));
        }
        places.check(file, draft);
        reportWarnings();
        return draft;
    }

    private void readRow() {
        rows++;
        if (!conditions.hold()) {
            return;
        }
        RowKind kind = RowKind.of(table, columns, ofTurbines);
        if (kind == RowKind.OTHER) {
            skipped.add("are no turbine or mast", table.line());
            return;
        }
        RowPlaces.Place place = places.read();
        if (place == null) {
            columns.requireNumbers(); // a row of units has no position either, but must not pass unread
            skipped.add("have no position", table.line());
            return;
        }
        if (TOTALS.contains(table.text(0).toLowerCase(Locale.ROOT))) {
            throw table.error(
                    IoCodes.AMBIGUOUS,
                    "'" + table.text(0) + "' looks like a row of sums; delete it, or rename the structure.");
        }
        // The cut comes before the sizes, so that a register's faults elsewhere do not stand in the way.
        switch (places.reach(place)) {
            case BEYOND -> distant++;
            case NOWHERE -> skipped.add(places.whyNowhere(place), table.line());
            case WITHIN -> add(kind, place);
        }
    }

    private void add(RowKind kind, RowPlaces.Place place) {
        double z = columns.known(ColumnMeaning.Z);
        Structure structure = kind == RowKind.TURBINE
                ? shapes.turbine(RowKind.model(columns))
                : shapes.cylinder(ofTurbines && kind == RowKind.MAST);
        structure.setId(id(structure));
        structure.setX(place.x());
        structure.setY(place.y());
        structure.setZ(Double.isNaN(z) ? 0 : z);
        // On a plane of the user's own, a table with no z says that all stand at 0. On the earth it says nothing.
        if (Double.isNaN(z) && (columns.has(ColumnMeaning.Z) || place.crs() != null) || shapes.isMarked("z")) {
            structure.getAssumed().add(0, "z");
        }
        if (place.stated() && place.crs() != null) {
            draft.setCrs(structure, place.crs());
        }
        if (columns.has(ColumnMeaning.STATUS)) {
            statuses.put(structure, columns.text(ColumnMeaning.STATUS));
        }
        if (table.text(0).startsWith("#")) {
            remarks.put(structure, table.line());
        }
        SourceLines.mark(structure, file, table.line());
        draft.scene().getStructures().add(structure);
    }

    /** Names may repeat, as may a register's ids. A repeated id in a sheet of the user's own is left to be refused. */
    private String id(Structure structure) {
        String id = columns.text(ColumnMeaning.ID);
        if (!id.isEmpty() && !columns.isRegister()) {
            names.claim(id);
            return id;
        }
        String name = id.isEmpty() ? columns.text(ColumnMeaning.NAME) : id;
        String wanted = name.isEmpty() ? (structure instanceof Turbine ? "T" : "C") + rows : name;
        String free = names.claim(wanted);
        if (!free.equals(wanted)) {
            renamed.add(structure);
        }
        return free;
    }

    private void reportWarnings() {
        if (!skipped.isEmpty()) {
            warn(ImportCodes.SKIPPED_ROWS, skipped.summary(rows));
        }
        draft.reportOn(
                renamed,
                left -> warning(
                        ImportCodes.RENAMED,
                        "structures with the name of an earlier row are now " + Phrases.ids(left)
                                + ". Check that they are not the same structures twice."));
        if (!statuses.isEmpty() && !conditions.isOn(columns.index(ColumnMeaning.STATUS))) {
            draft.reportOn(List.copyOf(statuses.keySet()), this::mixedStatus);
        }
        if (remarks.size() < rows) {
            draft.reportOn(
                    List.copyOf(remarks.keySet()),
                    left -> warning(
                            ImportCodes.REMARK_READ,
                            "rows that start with # but fit the header were read as structures (line "
                                    + Phrases.some(
                                            left.stream().map(remarks::get).toList())
                                    + "); delete them to leave them out."));
        }
        List<String> ignored = columns.ignored();
        if (!ignored.isEmpty() && !columns.isRegister()) {
            warn(
                    ImportCodes.IGNORED_COLUMNS,
                    "these columns were not read: " + Phrases.some(ignored) + ". If one gives a size or an elevation,"
                            + " say so with --column MEANING=HEADING, as in hub_height=HEADING.");
        }
    }

    private void warn(String code, String problem) {
        draft.report(Finding.warning(code, file + ": " + problem));
    }

    private Optional<Finding> warning(String code, String problem) {
        return Optional.of(Finding.warning(code, file + ": " + problem));
    }

    private Optional<Finding> mixedStatus(List<Structure> structures) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        structures.forEach(structure -> counts.merge(statuses.getOrDefault(structure, ""), 1, Integer::sum));
        List<String> named = new ArrayList<>();
        counts.forEach((status, count) -> named.add(count + " '" + status + "'"));
        return named.size() < 2
                ? Optional.empty()
                : warning(
                        ImportCodes.MIXED_STATUS,
                        "rows of every status were read: " + Phrases.some(named)
                                + ". Choose with --where status=VALUE.");
    }
}
