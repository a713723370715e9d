package org.cylscatter.importers.internal.table;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.ImportCodes;
import org.cylscatter.importers.ImportOptions;
import org.cylscatter.importers.SceneDraft;
import org.cylscatter.importers.internal.draft.ColumnMeaning;
import org.cylscatter.importers.internal.place.CoordinateSystems;
import org.cylscatter.importers.internal.place.ProjectedSystem;
import org.cylscatter.importers.internal.place.Vicinity;
import org.cylscatter.importers.internal.place.ZonePrefix;
import org.cylscatter.io.IoCodes;
import org.cylscatter.io.TableReader;
import org.cylscatter.scene.GeoPosition;
import org.cylscatter.scene.model.Structure;
import org.cylscatter.scene.model.Turbine;
import org.jspecify.annotations.Nullable;

/** Where the current row of a table stands, and in which coordinate system. */
final class RowPlaces {
    /** A position as the table gives it; its system is either stated by the table, or given by the user, or null. */
    record Place(double x, double y, @Nullable String crs, boolean stated) {}

    /** How a place lies to the cut. */
    enum Reach {
        WITHIN,
        BEYOND,
        NOWHERE
    }

    /** Turbines do not stand this few metres apart, but a site may span as many degrees. */
    private static final double DEGREE_LIKE = 10;

    private final TableReader table;
    private final TableColumns columns;
    private final boolean hasXy;
    private final boolean hasAngles;
    private final @Nullable String given;
    private final @Nullable String headed;
    private final @Nullable Vicinity vicinity;
    private final Map<String, String> codes = new HashMap<>();
    private final Map<String, ProjectedSystem> systems = new HashMap<>();

    RowPlaces(TableReader table, TableColumns columns, ImportOptions options) {
        this.table = table;
        this.columns = columns;
        hasXy = columns.has(ColumnMeaning.X) && columns.has(ColumnMeaning.Y);
        hasAngles = columns.has(ColumnMeaning.LONGITUDE) && columns.has(ColumnMeaning.LATITUDE);
        if (!hasXy && !hasAngles) {
            throw table.error(
                    IoCodes.MISSING_COLUMN, "--column leaves no pair of columns for the position; name both.");
        }
        given = options.crs().orElse(null);
        if (given != null && hasXy) {
            systems.put(given, ProjectedSystem.named(given));
        }
        headed = hasXy ? HeadingQualifiers.system(columns.heading(ColumnMeaning.X)) : null;
        vicinity = options.near()
                .map(place -> new Vicinity(place, options.within()))
                .orElse(null);
    }

    boolean isOnEarth() {
        return hasAngles || given != null || headed != null || columns.has(ColumnMeaning.CRS);
    }

    /** Null if the row has no position. */
    @Nullable
    Place read() {
        // Where a row has both kinds of position, x and y are on a plane that only a stated system would tell.
        boolean geographic =
                !hasXy || hasAngles && given == null && !isUnknown(ColumnMeaning.LONGITUDE, ColumnMeaning.LATITUDE);
        if (!geographic && hasAngles && isUnknown(ColumnMeaning.X, ColumnMeaning.Y)) {
            geographic = true;
        }
        ColumnMeaning east = geographic ? ColumnMeaning.LONGITUDE : ColumnMeaning.X;
        ColumnMeaning north = geographic ? ColumnMeaning.LATITUDE : ColumnMeaning.Y;
        if (isUnknown(east, north)) {
            return null;
        }
        double x = coordinate(east);
        double y = coordinate(north);
        if (geographic) {
            if (!hasXy && !columns.text(ColumnMeaning.CRS).isEmpty() && isOtherGlobe(columns.text(ColumnMeaning.CRS))) {
                return new Place(x, y, code(columns.text(ColumnMeaning.CRS)), true);
            }
            return new Place(x, y, SceneDraft.LONGITUDE_LATITUDE, true);
        }
        String own = columns.text(ColumnMeaning.CRS);
        if (!own.isEmpty()) {
            system(code(own)); // an unknown code is refused here, where its line is known
            return onGrid(x, y, code(own), true);
        }
        if (given == null && headed == null && columns.has(ColumnMeaning.CRS)) {
            throw table.error(
                    IoCodes.MISSING_VALUE,
                    columns.heading(ColumnMeaning.CRS)
                            + " is empty; fill it in, or state the system of such rows with --crs.");
        }
        return given == null ? onGrid(x, y, headed, true) : onGrid(x, y, given, false);
    }

    /** On a plane of the user's own, -9999 is a coordinate like any other. */
    private double coordinate(ColumnMeaning column) {
        columns.numbers(column).required();
        double value = columns.number(column);
        if (isOnEarth() && Double.isNaN(columns.known(column))) {
            throw table.error(
                    IoCodes.MISSING_VALUE,
                    columns.heading(column) + " is '" + columns.text(column) + "', which means unknown; give both"
                            + " coordinates, or neither to leave the row out.");
        }
        return value;
    }

    /** A table's elevation has the unit of its heading, so it must name one where the system's is not the metre. */
    private void requireUnit(ColumnMeaning column, String crs) {
        if (!Double.isNaN(columns.known(column)) && Double.isNaN(columns.statedUnit(column))) {
            throw table.error(
                    ImportCodes.UNKNOWN_CRS,
                    "the system " + CoordinateSystems.label(crs)
                            + " counts heights in feet or another unit than the metre, and '" + columns.heading(column)
                            + "' names no unit; name it, as in --column " + column.label() + "_ft=HEADING.");
        }
    }

    private Place onGrid(double x, double y, @Nullable String crs, boolean stated) {
        if (crs != null && system(crs).verticalUnit() != 1) {
            requireUnit(ColumnMeaning.Z, crs);
            requireUnit(ColumnMeaning.TOP_ELEVATION, crs);
        }
        return crs == null
                ? new Place(x, y, null, stated)
                : new Place(inUnitOf(crs, ColumnMeaning.X, x), inUnitOf(crs, ColumnMeaning.Y, y), crs, stated);
    }

    /** A number with a unit was read as metres, which need not be the unit of its system. */
    private double inUnitOf(String crs, ColumnMeaning column, double value) {
        double unit = columns.statedUnit(column);
        if (Double.isNaN(unit)) {
            return value;
        }
        if (system(crs).isGeographic()) {
            throw table.error(
                    IoCodes.AMBIGUOUS,
                    columns.heading(column) + " is a length, but " + crs + " counts in degrees; state the map grid.");
        }
        return system(crs).inOwnUnit(value, unit);
    }

    /** Only a register has rows that are nowhere; in another table they are left to be refused. */
    Reach reach(Place place) {
        String crs = place.crs();
        if (vicinity == null || crs == null) {
            return Reach.WITHIN;
        }
        ProjectedSystem system = SceneDraft.LONGITUDE_LATITUDE.equals(crs) ? null : system(crs);
        try {
            GeoPosition position =
                    system == null ? new GeoPosition(place.x(), place.y()) : system.toGeographic(place.x(), place.y());
            return vicinity.contains(position) ? Reach.WITHIN : Reach.BEYOND;
        } catch (InvalidInputException e) {
            return columns.isRegister() ? Reach.NOWHERE : Reach.WITHIN;
        }
    }

    /** Why a place is nowhere, to complete "rows, which ...". */
    String whyNowhere(Place place) {
        String crs = place.crs();
        return crs != null
                        && !SceneDraft.LONGITUDE_LATITUDE.equals(crs)
                        && system(crs).hasOtherZoneBefore(place.x())
                ? "seem to have the zone number " + ZonePrefix.of(place.x()) + " in front, not that of " + crs
                : "lie off the earth or outside their coordinate system";
    }

    /** Reports what is doubtful in the positions of the table as a whole. */
    void check(Path file, SceneDraft draft) {
        if (given != null && headed != null && !code(given).equals(headed)) {
            draft.report(Finding.warning(
                    ImportCodes.CRS_OVERRIDDEN,
                    file + ": x and y were read in " + given + ", though the heading '"
                            + columns.heading(ColumnMeaning.X) + "' says " + headed
                            + ". If the heading is right, leave --crs out."));
        }
        if (!isOnEarth() && looksLikeDegrees(draft.scene().getStructures())) {
            draft.report(Finding.error(
                    IoCodes.AMBIGUOUS,
                    file + ": as metres, x and y put all turbines within " + DEGREE_LIKE + " m. If they are longitude"
                            + " and latitude, state --crs EPSG:4326."));
        }
    }

    private static boolean looksLikeDegrees(List<Structure> structures) {
        return structures.size() > 1
                && structures.stream().anyMatch(each -> each.getX() != Math.rint(each.getX()))
                && structures.stream()
                        .allMatch(each -> each instanceof Turbine
                                && Math.abs(each.getX()) <= 180
                                && Math.abs(each.getY()) <= 90
                                && Math.hypot(
                                                each.getX() - structures.get(0).getX(),
                                                each.getY() - structures.get(0).getY())
                                        < DEGREE_LIKE);
    }

    private boolean isOtherGlobe(String cell) {
        return !SceneDraft.LONGITUDE_LATITUDE.equals(code(cell))
                && system(code(cell)).isGeographic();
    }

    private ProjectedSystem system(String crs) {
        return system(table, systems, crs);
    }

    /** A system that is kept among others, or an error at the current row. */
    static ProjectedSystem system(TableReader table, Map<String, ProjectedSystem> systems, String crs) {
        try {
            return systems.computeIfAbsent(crs, ProjectedSystem::named);
        } catch (InvalidInputException e) {
            Finding cause = e.findings().get(0);
            throw table.error(cause.code(), cause.message());
        }
    }

    private String code(String cell) {
        return codes.computeIfAbsent(cell, RowPlaces::codeOf);
    }

    /** The name of the system that a cell states. */
    static String codeOf(String cell) {
        return cell.replaceFirst("(?i)^wgs ?84$", "4326")
                .replaceFirst("(?i)^(?:epsg[: ]*)?(\\d+)([.,]0+)?$", "EPSG:$1");
    }

    /** A register may have half a position, or 0 and 0 for one that nobody entered. */
    private boolean isUnknown(ColumnMeaning east, ColumnMeaning north) {
        double x = columns.known(east);
        double y = columns.known(north);
        if (columns.isRegister() && isOnEarth()) {
            return Double.isNaN(x) || Double.isNaN(y) || x == 0 && y == 0;
        }
        return Double.isNaN(x) && Double.isNaN(y);
    }
}
