package org.cylscatter.importers.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Points;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Vector3;
import org.cylscatter.importers.GisCodes;
import org.cylscatter.importers.ImportCodes;
import org.cylscatter.importers.PointsReader;
import org.cylscatter.importers.TrackCodes;
import org.cylscatter.importers.internal.draft.ColumnMeaning;
import org.cylscatter.importers.internal.track.Instants;
import org.cylscatter.importers.internal.track.TrackHeights;
import org.cylscatter.importers.internal.track.TrackerTable;
import org.cylscatter.io.IoCodes;
import org.cylscatter.io.NumberColumn;
import org.cylscatter.io.TableReader;
import org.cylscatter.scene.GeoPosition;
import org.cylscatter.scene.LocalPlane;
import org.cylscatter.scene.model.Scene;
import org.jspecify.annotations.Nullable;

/** The points of a table with x, y and z, or with longitude, latitude and a height. */
public final class TablePointsReader implements PointsReader {
    /** The longitude and latitude that a table gives beside x and y. */
    private record Twin(NumberColumn longitude, NumberColumn latitude, LocalPlane plane) {}

    /** In metres: what degrees rounded to five decimals may be off. */
    private static final double AGREEMENT = 1;

    private static final Set<ColumnMeaning> DEGREES = Set.of(ColumnMeaning.LONGITUDE, ColumnMeaning.LATITUDE);
    private static final Set<ColumnMeaning> AXES = Set.of(ColumnMeaning.X, ColumnMeaning.Y, ColumnMeaning.Z);

    private final TableReader table;
    private final DoubleSupplier x;
    private final DoubleSupplier y;
    private final NumberColumn z;
    private final PointHeights heights;
    private final int timeColumn;
    private final List<String> times = new ArrayList<>();
    private final List<Finding> warnings = new ArrayList<>();
    private final @Nullable LocalPlane plane;
    private final @Nullable Twin twin;
    private double[] coordinates = new double[3 * 1024];
    private boolean anyRead;
    private int read;
    private boolean pending;

    private TablePointsReader(Path file, TableReader table, @Nullable Scene scene, @Nullable Problem ground) {
        this.table = table;
        List<String> headings = table.headings();
        Set<ColumnMeaning> found = ColumnMeaning.among(headings);
        int agl = PointHeights.column(headings);
        boolean local = scene == null || found.containsAll(AXES) || !isPlaced(headings);
        ColumnMeaning east = local ? ColumnMeaning.X : ColumnMeaning.LONGITUDE;
        ColumnMeaning north = local ? ColumnMeaning.Y : ColumnMeaning.LATITUDE;
        ColumnMeaning up = found.contains(ColumnMeaning.Z) ? ColumnMeaning.Z : ColumnMeaning.HEIGHT;
        TableColumns columns = new TableColumns(table, Set.of(east, north, up));
        int position = TrackerTable.position(headings);
        boolean apart = columns.has(east) && columns.has(north);
        x = apart
                ? columns.numbers(east)::required
                : () -> TrackerTable.place(table, position).longitudeDeg();
        y = apart
                ? columns.numbers(north)::required
                : () -> TrackerTable.place(table, position).latitudeDeg();
        int usual = columns.has(up) ? columns.index(up) : TrackerTable.altitude(headings);
        boolean raised =
                agl >= 0 && !columns.has(ColumnMeaning.Z) && (local || usual < 0 || usual != agl && columns.has(up));
        int height = raised ? agl : usual;
        if (height < 0) {
            throw table.error(IoCodes.MISSING_COLUMN, "no column is plainly the points' height; name it z, or z_agl.");
        }
        String heading = headings.get(height);
        boolean altitude = TrackerTable.altitude(List.of(heading)) == 0;
        boolean feet = altitude
                && TrackerTable.isInFeet(headings, height)
                && !heading.matches("(?i).*[\\W_](m|metres|meters)\\W*");
        if (raised) {
            z = PointHeights.numbers(table, height);
        } else {
            z = feet
                    ? table.lengths(height, "altitude (ft)")
                    : columns.has(up) ? columns.numbers(up) : table.lengths(height);
        }
        PointHeights.Level level =
                height == agl || heading.toLowerCase(Locale.ROOT).contains("agl")
                        ? PointHeights.Level.GROUND
                        : columns.has(ColumnMeaning.HEIGHT) ? PointHeights.Level.EITHER : PointHeights.Level.ABSOLUTE;
        requireKnownLevel(heading, level, raised || scene != null && !TrackHeights.hasGroundAtZero(scene), ground);
        heights = new PointHeights(table, z, heading, level, ground);
        timeColumn = TrackerTable.time(headings);
        plane = scene == null || local ? null : planeOf(scene, table);
        twin = scene != null && local && found.containsAll(DEGREES) ? twinOf(scene, table) : null;
        if (altitude) {
            checkAltitude(file, heading, local ? null : scene);
            if (TrackerTable.isBarometric(headings, height)) {
                warnings.add(Finding.warning(
                        TrackCodes.LEVEL_ASSUMED,
                        file + ": '" + heading
                                + "' goes by air pressure, and may be off by 8 m for each hectopascal from"
                                + " the standard. Give true heights in a column z."));
            }
        }
    }

    /** With no ground named, a height above it is taken for z if the scene stands at 0, under the usual headings. */
    private void requireKnownLevel(
            String heading, PointHeights.Level level, boolean groundUnknown, @Nullable Problem ground) {
        if (groundUnknown && level == PointHeights.Level.GROUND && ground == null) {
            throw table.error(
                    IoCodes.AMBIGUOUS, "'" + heading + "' counts from the ground; " + TrackHeights.NAME_A_GROUND);
        }
        if (groundUnknown && level == PointHeights.Level.EITHER) {
            throw table.error(
                    IoCodes.AMBIGUOUS,
                    "'" + heading
                            + "' may count from the ground, and the scene's ground is not at z = 0; name the column"
                            + " z if it counts from the same level as the scene's z, or else z_agl.");
        }
    }

    /** Looks at the first row, whose cell may name the unit. */
    private void checkAltitude(Path file, String heading, @Nullable Scene scene) {
        pending = table.next();
        if (pending && Double.isNaN(z.statedUnit())) {
            warnings.add(Finding.warning(
                    GisCodes.UNIT_ASSUMED,
                    file + ": '" + heading
                            + "' names no unit and was taken for metres, but an aircraft's altitude is often in"
                            + " feet. Name the column '"
                            + heading + " (ft)' or '" + heading + " (m)'."));
        }
        if (scene != null && !heading.toLowerCase(Locale.ROOT).contains("agl")) {
            TrackHeights.aboveSea(file, scene).ifPresent(warnings::add);
        }
    }

    public static PointsReader open(Path file) {
        return open(
                file,
                TableReader.open(file, headings -> ColumnMeaning.among(headings).containsAll(AXES), "x, y and z"),
                null,
                null);
    }

    /** Opens a table whose longitudes and latitudes, if it has no x and y, are laid on the plane of a scene. */
    public static PointsReader open(Path file, Scene scene, @Nullable Problem ground) {
        String wanted = "x, y and z, or longitude, latitude and z";
        return open(file, TableReader.open(file, TablePointsReader::isHeader, wanted), scene, ground);
    }

    private static PointsReader open(Path file, TableReader table, @Nullable Scene scene, @Nullable Problem ground) {
        try {
            return new TablePointsReader(file, table, scene, ground);
        } catch (RuntimeException e) {
            table.close();
            throw e;
        }
    }

    private static boolean isHeader(List<String> headings) {
        Set<ColumnMeaning> found = ColumnMeaning.among(headings);
        boolean placed = isPlaced(headings);
        boolean level = placed || found.contains(ColumnMeaning.X) && found.contains(ColumnMeaning.Y);
        return found.containsAll(AXES)
                || level && PointHeights.column(headings) >= 0
                || placed
                        && (found.contains(ColumnMeaning.Z)
                                || found.contains(ColumnMeaning.HEIGHT)
                                || TrackerTable.altitude(headings) >= 0);
    }

    private static boolean isPlaced(List<String> headings) {
        return ColumnMeaning.among(headings).containsAll(DEGREES) || TrackerTable.position(headings) >= 0;
    }

    private static LocalPlane planeOf(Scene scene, TableReader table) {
        return LocalPlane.of(scene)
                .orElseThrow(() -> table.error(
                        GisCodes.NO_ORIGIN,
                        "the points have longitudes and latitudes, but the scene has no place on the earth; give"
                                + " --origin LON,LAT or --crs, or give the points as x, y and z."));
    }

    private static @Nullable Twin twinOf(Scene scene, TableReader table) {
        return LocalPlane.of(scene)
                .map(plane -> {
                    TableColumns columns = new TableColumns(table, DEGREES);
                    return new Twin(
                            columns.numbers(ColumnMeaning.LONGITUDE), columns.numbers(ColumnMeaning.LATITUDE), plane);
                })
                .orElse(null);
    }

    /** x and y from another scene's plane, or from a map grid, would otherwise pass unnoticed. */
    private void requireAgreement(Twin other, double east, double north) {
        double longitude = other.longitude().orNaN();
        double latitude = other.latitude().orNaN();
        if (!Double.isNaN(longitude) && !Double.isNaN(latitude)) {
            Vector3 local = place(other.plane(), longitude, latitude);
            double apart = Math.hypot(local.x() - east, local.y() - north);
            if (apart > AGREEMENT) {
                throw table.error(
                        IoCodes.AMBIGUOUS,
                        "on the scene's plane, x and y lie " + Math.round(apart) + " m from the longitude and"
                                + " latitude; delete one pair of columns.");
            }
        }
    }

    private Vector3 place(LocalPlane target, double longitude, double latitude) {
        try {
            return target.toLocal(new GeoPosition(longitude, latitude), 0);
        } catch (InvalidInputException e) {
            throw table.error(Codes.INVALID_VALUE, e.findings().get(0).message());
        }
    }

    @Override
    public boolean isGeographic() {
        return plane != null;
    }

    /** Refuses a size of a batch that is not positive. */
    public static void requireBatch(int count) {
        if (count < 1) {
            throw new InvalidInputException(
                    Finding.error(Codes.INVALID_VALUE, "The size of a batch is " + count + "; it must be 1 or more."));
        }
    }

    @Override
    public double[] times() {
        return IntStream.range(0, read)
                .mapToDouble(i -> timeColumn < 0 ? Double.NaN : Instants.seconds(times.get(i)))
                .toArray();
    }

    @Override
    public List<Finding> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public Points next(int count) {
        requireBatch(count);
        times.clear();
        for (read = 0; read < count && (pending || table.next()); read++) {
            pending = false;
            if (timeColumn >= 0) {
                times.add(table.text(timeColumn));
            }
            if (3 * read == coordinates.length) {
                coordinates = Arrays.copyOf(coordinates, 2 * coordinates.length);
            }
            coordinates[3 * read] = x.getAsDouble();
            coordinates[3 * read + 1] = y.getAsDouble();

            if (plane != null) {
                Vector3 local = place(plane, coordinates[3 * read], coordinates[3 * read + 1]);
                coordinates[3 * read] = local.x();
                coordinates[3 * read + 1] = local.y();
            } else if (twin != null) {
                requireAgreement(twin, coordinates[3 * read], coordinates[3 * read + 1]);
            }
            coordinates[3 * read + 2] = heights.z(coordinates[3 * read], coordinates[3 * read + 1]);
        }
        anyRead |= read > 0;
        if (!anyRead) {
            throw table.error(ImportCodes.NO_ROWS, "no points follow the header; add a row for each.");
        }
        return Points.ofCoordinates(coordinates, read);
    }

    @Override
    public double progress() {
        return table.progress();
    }

    @Override
    public void close() {
        table.close();
    }
}
