package org.cylscatter.importers.internal.gis.layer;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.ImportCodes;
import org.cylscatter.importers.ImportOptions;
import org.cylscatter.importers.internal.gis.GisDraft;
import org.cylscatter.importers.internal.gis.GisInput;
import org.cylscatter.importers.internal.place.ProjectedSystem;
import org.cylscatter.importers.internal.text.Phrases;
import org.cylscatter.io.IoCodes;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteLimits;

/** The feature tables of an OGC GeoPackage, which is opened so that nothing is written to it or beside it. */
final class GeoPackage {
    private record Table(String name, String column, String type, long system) {}

    /** A layer may be a view, whose query may never end. A plain table takes under one step for each byte. */
    private static final int STEPS_PER_BYTE = 20;

    private static final int MOST_VALUE_BYTES = 16 << 20;

    private final Path file;
    private final Connection database;

    private GeoPackage(Path file, Connection database) {
        this.file = file;
        this.database = database;
    }

    static void read(Path file, ImportOptions options, GisDraft draft) {
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        try (Connection database =
                config.createConnection("jdbc:sqlite:file:" + file.toUri().getRawPath() + "?immutable=1")) {
            ((SQLiteConnection) database).setLimit(SQLiteLimits.SQLITE_LIMIT_LENGTH, MOST_VALUE_BYTES);
            ProgressHandler.setHandler(
                    database,
                    (int) Math.min(
                            Integer.MAX_VALUE, STEPS_PER_BYTE * file.toFile().length()),
                    new ProgressHandler() {
                        @Override
                        protected int progress() {
                            return 1;
                        }
                    });
            new GeoPackage(file, database).read(options, draft);
        } catch (SQLException e) {
            if (e.getErrorCode() == SQLiteErrorCode.SQLITE_INTERRUPT.code
                    || e.getErrorCode() == SQLiteErrorCode.SQLITE_TOOBIG.code) {
                throw GisInput.tooLarge(
                        file,
                        "a layer has a value of over 16 MiB, or takes far more steps to read than its size"
                                + " explains; export the"
                                + " site's points to a file of their own.");
            }
            if (e.getErrorCode() == 0) {
                throw new InvalidInputException(Finding.error(
                        IoCodes.UNREADABLE_FILE,
                        "Cannot read " + file + ": SQLite does not start (" + e.getMessage()
                                + "); name a folder from which programs may run in the Java property"
                                + " org.sqlite.tmpdir, or export a shapefile."));
            }
            throw GisInput.malformed(
                    file,
                    "it is damaged, or an SQLite database but no GeoPackage ("
                            + SQLiteErrorCode.getErrorCode(e.getErrorCode()).name()
                            + "); save it again as a GeoPackage.");
        }
    }

    private void read(ImportOptions options, GisDraft draft) throws SQLException {
        List<Table> tables = new ArrayList<>();
        try (Statement query = database.createStatement()) {
            query.execute("PRAGMA trusted_schema = OFF");
            try (ResultSet rows = query.executeQuery(
                    "SELECT table_name, column_name, upper(geometry_type_name), srs_id FROM gpkg_geometry_columns"
                            + " LIMIT 10000")) {
                while (rows.next()) {
                    tables.add(new Table(text(rows, 1), text(rows, 2), text(rows, 3), rows.getLong(4)));
                }
            }
        }
        List<String> withPoints = new ArrayList<>();
        List<String> others = new ArrayList<>();
        for (Table table : tables) {
            if (hasPoints(table)) {
                withPoints.add(table.name());
            } else {
                others.add(GisInput.quote(table.name()));
            }
        }
        List<String> chosen = Layer.chosen(file, withPoints, options);
        for (Table table : tables) {
            if (chosen.contains(table.name())) {
                read(table, new Layer(file, options, draft, system(table.system())));
            }
        }
        if (!others.isEmpty()) {
            draft.warn(ImportCodes.SKIPPED_ROWS, "left out the layers " + Phrases.some(others) + " as not points.");
        }
    }

    private boolean hasPoints(Table table) throws SQLException {
        if (!table.type().contains("POINT") && !table.type().startsWith("GEOM")) {
            return false;
        }
        try (Statement query = database.createStatement();
                ResultSet rows =
                        query.executeQuery("SELECT " + quoted(table.column()) + " FROM " + quoted(table.name()))) {
            while (rows.next()) {
                if (!GeometryBlob.points(file, rows.getBytes(1))
                        .orElse(List.of())
                        .isEmpty()) {
                    return true;
                }
            }
            return false;
        }
    }

    /** The system by its EPSG code if that is known, or else by its definition; empty if it is undefined. */
    private String system(long id) throws SQLException {
        try (PreparedStatement query = database.prepareStatement(
                "SELECT upper(organization), organization_coordsys_id, definition, srs_name FROM"
                        + " gpkg_spatial_ref_sys WHERE srs_id = ?")) {
            query.setLong(1, id);
            try (ResultSet row = query.executeQuery()) {
                if (!row.next()) {
                    return "";
                }
                String code = "EPSG:" + row.getLong(2);
                boolean undefined = "undefined".equalsIgnoreCase(text(row, 3))
                        || text(row, 4).startsWith("Undefined");
                if ("EPSG".equals(text(row, 1)) && (undefined || isKnown(code))) {
                    return code;
                }
                return undefined ? "" : text(row, 3);
            }
        }
    }

    private static boolean isKnown(String code) {
        try {
            ProjectedSystem.named(code);
            return true;
        } catch (InvalidInputException e) {
            return false;
        }
    }

    private void read(Table table, Layer layer) throws SQLException {
        try (Statement query = database.createStatement();
                ResultSet rows = query.executeQuery("SELECT * FROM " + quoted(table.name()))) {
            ResultSetMetaData columns = rows.getMetaData();
            int geometry = rows.findColumn(table.column());
            for (long number = 1; rows.next(); number++) {
                Map<String, String> properties = new LinkedHashMap<>();
                for (int i = 1; i <= columns.getColumnCount(); i++) {
                    Object value = i == geometry ? null : rows.getObject(i);
                    if (value != null && !(value instanceof byte[])) {
                        properties.put(
                                printable(columns.getColumnName(i)),
                                value instanceof Double real ? Layer.text(real) : printable(value.toString()));
                    }
                }
                Optional<List<Layer.Point>> points = GeometryBlob.points(file, rows.getBytes(geometry));
                if (points.isPresent()) {
                    layer.add(number, points.get(), properties);
                } else {
                    layer.addUnplaced(number, properties);
                }
            }
        }
    }

    private static String text(ResultSet row, int column) throws SQLException {
        return printable(Objects.requireNonNullElse(row.getString(column), ""));
    }

    private static String printable(String text) {
        return text.chars().anyMatch(Character::isISOControl) ? text.replaceAll("\\p{Cc}", " ") : text;
    }

    private static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }
}
