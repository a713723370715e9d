package org.cylscatter.importers.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.GisCodes;
import org.cylscatter.importers.ImportCodes;
import org.cylscatter.importers.ImportOptions;
import org.cylscatter.importers.SceneDraft;
import org.cylscatter.importers.internal.draft.ColumnMeaning;
import org.cylscatter.importers.internal.draft.StructureLimit;
import org.cylscatter.importers.internal.draft.UnreadSizes;
import org.cylscatter.importers.internal.text.Phrases;
import org.cylscatter.importers.internal.text.UniqueNames;
import org.cylscatter.io.IoCodes;
import org.cylscatter.io.TableReader;
import org.cylscatter.scene.SourceLines;
import org.cylscatter.scene.model.LatticeMast;
import org.cylscatter.scene.model.SceneFactory;
import org.cylscatter.scene.model.Structure;
import org.cylscatter.scene.model.Turbine;

/** One pass over a table of structures: which rows count, what each is, and where it stands. */
final class StructureTable {
    private static final int MAX_ERRORS = 100;

    private static final Set<String> TOTALS = Set.of("total", "totals", "grand total", "sum", "average", "mean");
    private static final Pattern SEVERAL = Pattern.compile("0*([2-9]|[1-9]\\d+)([.,]0*)?");

    private final Path file;
    private final TableReader table;
    private final TableColumns columns;
    private final RowPlaces places;
    private final RowConditions conditions;
    private final SkippedRows skipped = new SkippedRows();
    private final UniqueNames names = new UniqueNames();
    private final List<Structure> renamed = new ArrayList<>();
    private final Doubts doubts = new Doubts();
    private final UnreadSizes unread = new UnreadSizes();
    private final List<Long> unplaced = new ArrayList<>();
    private final HeaderRows headers;
    private final RowKinds kinds;
    private final RowLevels levels;
    private final RowStatuses statuses;
    private final SceneDraft draft = new SceneDraft(SceneFactory.eINSTANCE.createScene());
    private final StatedRow stated;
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
        headers = new HeaderRows(table, columns);
        kinds = new RowKinds(table, columns, places.isOnEarth());
        levels = new RowLevels(table, columns, doubts);
        statuses = new RowStatuses(table, columns, conditions);
        stated = new StatedRow(file, table, columns);
        shapes = new RowShapes(stated, table, columns, levels, draft.scene());
    }

    SceneDraft read() {
        if (!kinds.ofTurbines() && !columns.has(ColumnMeaning.KIND)) {
            shapes.requireCylinderColumns();
        }
        int errors = 0;
        boolean more = true;
        while (more && errors < MAX_ERRORS) {
            try {
                more = table.next();
                if (more && !headers.take()) {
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
        headers.errors().forEach(draft::report);
        errors += headers.errors().size();
        if (more) {
            draft.report(Finding.error(
                    IoCodes.MALFORMED_FILE, file + ": reading stopped after " + errors + " wrong rows; mend those."));
        } else if (errors == 0 && distant == 0 && draft.scene().getStructures().isEmpty()) {
            String cure = conditions
                    .whyNone()
                    .or(statuses::summary)
                    .orElse(skipped.isEmpty() ? "add one." : skipped.summary(rows));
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
        RowKind kind = kinds.read();
        if (kind == RowKind.OTHER) {
            skipped.add("are no turbine or mast", table.line());
            skipped.addKind(kinds.stated());
            return;
        }
        if (headers.defers()) {
            rows--;
            return;
        }
        RowPlaces.Place place = places.read();
        if (place == null) {
            columns.requireNumbers(); // a row of unknown units has no position either, but must not pass unread
            skipUnplaced("have no position");
            return;
        }
        requireNoSum(table);
        // The cut comes before the sizes, so that a register's faults elsewhere do not stand in the way.
        switch (places.reach(place)) {
            case BEYOND -> distant++;
            case NOWHERE -> skipUnplaced(places.whyNowhere(place));
            case WITHIN -> addIfStanding(kind, place);
        }
    }

    /** Refuses a row that a spreadsheet has added below the others. */
    static void requireNoSum(TableReader table) {
        if (TOTALS.contains(table.text(0).toLowerCase(Locale.ROOT))) {
            throw table.error(
                    IoCodes.AMBIGUOUS,
                    "'" + table.text(0) + "' looks like a row of sums; delete it, or rename the structure.");
        }
    }

    /** A row that has one cell, with no number, id or name in it, is a caption. Any other may be a real structure. */
    private void skipUnplaced(String reason) {
        if (!statuses.leavesOut()) {
            skipped.add(reason, table.line());
            boolean caption = IntStream.range(0, table.headings().size())
                                    .filter(i -> !table.text(i).isEmpty())
                                    .count()
                            < 2
                    && columns.text(ColumnMeaning.ID).matches("|.*(:|\\s.*\\s).*")
                    && columns.text(ColumnMeaning.NAME).matches("|.*(:|\\s.*\\s).*")
                    && columns.numeric().stream()
                            .allMatch(column -> columns.text(column).isEmpty());
            if (!caption) {
                unplaced.add(table.line());
            }
        }
    }

    private void addIfStanding(RowKind kind, RowPlaces.Place place) {
        if (statuses.leavesOut()) {
            return;
        }
        if (kind == RowKind.POLE && Double.isNaN(shapes.height(true))) {
            skipped.add("are poles of no stated height", table.line());
        } else if (columns.meanings().ofFaa() && columns.known(ColumnMeaning.HEIGHT) == 0) {
            skipped.add("have no height", table.line());
        } else {
            add(kind, place);
        }
    }

    private void add(RowKind kind, RowPlaces.Place place) {
        stated.begin();
        Structure structure = kind == RowKind.TURBINE
                ? shapes.turbine(kinds.model())
                : shapes.mast(kind != RowKind.CYLINDER
                        && (kinds.ofTurbines()
                                || !columns.hasRadius()
                                || columns.meanings().ofObstacles()));
        structure.setId(id(structure));
        structure.setX(place.x());
        structure.setY(place.y());
        boolean stands = levels.stand(structure, place.crs() != null);
        boolean levelled = columns.has(ColumnMeaning.Z) || columns.has(ColumnMeaning.TOP_ELEVATION);
        // On a plane of the user's own, a table with no z says that all stand at 0. On the earth it says nothing.
        if (!stands && (levelled || place.crs() != null) || shapes.isMarked("z")) {
            structure.getAssumed().add(0, "z");
        }
        if (place.stated() && place.crs() != null) {
            draft.setCrs(structure, place.crs());
        }
        statuses.mark(structure);
        noteDoubts(structure);
        if (table.text(0).startsWith("#")) {
            remarks.put(structure, table.line());
        }
        SourceLines.mark(structure, file, table.line());
        draft.scene().getStructures().add(structure);
    }

    private void noteDoubts(Structure structure) {
        stated.end(structure, doubts);
        for (ColumnMeaning column : List.of(ColumnMeaning.WIDTH, ColumnMeaning.TOP_WIDTH, ColumnMeaning.BEARING)) {
            if (!(structure instanceof LatticeMast) && !stated.text(column).isEmpty()) {
                doubts.add(
                        structure,
                        ImportCodes.IGNORED_COLUMNS,
                        "are no lattices, so their '" + columns.heading(column) + "' was not read",
                        "If it gives another size, say so with --column MEANING=HEADING.");
            }
        }
        for (int index : columns.unread()) {
            unread.add(table.headings().get(index), table.text(index));
        }
        if (SEVERAL.matcher(columns.text(ColumnMeaning.QUANTITY)).matches()) {
            doubts.add(
                    structure,
                    GisCodes.INCOMPLETE,
                    "each stand for several, as '" + columns.heading(ColumnMeaning.QUANTITY) + "' says",
                    "Add the others from another source.");
        }
        if (structure instanceof Turbine turbine) {
            if (kinds.isGuess() && Double.isNaN(shapes.watts())) {
                doubts.add(
                        structure,
                        GisCodes.KIND_ASSUMED,
                        "do not say what they are, and were taken for turbines",
                        "If they are none, choose the rows with --where, or name their kind with --column"
                                + " kind=HEADING.");
            }
            if (turbine.getType().getAssumed().containsAll(List.of("hubHeight", "rotorDiameter"))
                    && columns.text(ColumnMeaning.POWER).matches("\\d.*")
                    && Double.isNaN(shapes.watts())) {
                String heading = columns.heading(ColumnMeaning.POWER);
                doubts.add(
                        structure,
                        ImportCodes.IGNORED_COLUMNS,
                        "have assumed sizes that take no account of '" + heading + "', whose unit is not known",
                        "Give it as in --column \"power_kw=" + heading + "\".");
            }
        }
    }

    /** Names may repeat, as may a register's ids. A repeated id in a sheet of the user's own is left to be refused. */
    private String id(Structure structure) {
        String id = columns.text(ColumnMeaning.ID);
        if (!id.isEmpty()
                && !columns.isRegister()
                && (columns.isMain(ColumnMeaning.ID) || columns.isChosen(ColumnMeaning.ID))) {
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
        if (!unplaced.isEmpty()) {
            warn(
                    GisCodes.INCOMPLETE,
                    "rows with no usable position may be real structures (line " + Phrases.some(unplaced)
                            + "); give their positions, or leave them out with --where.");
        }
        if (!headers.guessed().isEmpty()) {
            warn(
                    ImportCodes.SKIPPED_ROWS,
                    "line " + Phrases.some(headers.guessed())
                            + " has no numbers, and was taken for the header in another language.");
        }
        draft.reportOn(
                renamed,
                left -> warning(
                        ImportCodes.RENAMED,
                        "structures with the name of an earlier row are now " + Phrases.ids(left)
                                + ". Check that they are not the same structures twice."));
        statuses.report(file, draft);
        doubts.report(file, draft);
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
        draft.reportOn(draft.scene().getStructures(), this::unreadColumns);
    }

    /** A register has too many unread columns to name them all. */
    private Optional<Finding> unreadColumns(List<Structure> structures) {
        boolean footless = !columns.has(ColumnMeaning.Z) && !columns.has(ColumnMeaning.TOP_ELEVATION);
        Optional<Finding> sizes = unread.warning(file, structures, footless);
        if (columns.unread().isEmpty() || columns.isRegister()) {
            return sizes;
        }
        String all = Phrases.some(
                columns.unread().stream().map(table.headings()::get).toList());
        return sizes.map(found ->
                        Finding.warning(found.code(), found.message() + " All the unread columns: " + all + "."))
                .or(() -> warning(
                        ImportCodes.IGNORED_COLUMNS,
                        "these columns were not read: " + all + ". If one gives a size or an elevation,"
                                + " say so with --column MEANING=HEADING, as in hub_height=HEADING."));
    }

    private void warn(String code, String problem) {
        draft.report(Finding.warning(code, file + ": " + problem));
    }

    private Optional<Finding> warning(String code, String problem) {
        return Optional.of(Finding.warning(code, file + ": " + problem));
    }
}
