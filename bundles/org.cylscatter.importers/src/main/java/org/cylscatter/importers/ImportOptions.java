package org.cylscatter.importers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.internal.draft.Exclusion;
import org.cylscatter.scene.GeoPosition;
import org.cylscatter.scene.model.Scene;
import org.jspecify.annotations.Nullable;

/** What the files of an import do not say themselves. Immutable. */
public final class ImportOptions {
    /** Changed only before the options that hold it are made. */
    private static final class Values {
        private @Nullable String crs;
        private @Nullable GeoPosition origin;
        private @Nullable Path mapping;
        private @Nullable String sheet;
        private @Nullable GeoPosition near;
        private double within = Double.POSITIVE_INFINITY;
        private final Map<String, String> columns = new LinkedHashMap<>();
        private final Map<String, List<String>> conditions = new LinkedHashMap<>();
        private final List<String> excluded = new ArrayList<>();
    }

    private final Values values;

    private ImportOptions(Values values) {
        this.values = values;
    }

    /** Nothing beyond the files. */
    public static ImportOptions defaults() {
        return new ImportOptions(new Values());
    }

    /** These options with the coordinate system, such as {@code EPSG:25832}, of x and y in files that state none. */
    public ImportOptions withCrs(String name) {
        Values next = copy();
        next.crs = name;
        return new ImportOptions(next);
    }

    /** These options with the centre of the local plane, in place of that of the files or of their structures. */
    public ImportOptions withOrigin(GeoPosition position) {
        Values next = copy();
        next.origin = position;
        return new ImportOptions(next);
    }

    /** These options with the mapping file, or the annotated {@code .ecore} file, by which a host's XMI is read. */
    public ImportOptions withMapping(Path file) {
        Values next = copy();
        next.mapping = file;
        return new ImportOptions(next);
    }

    /** These options with the name of the sheet to read in a workbook. */
    public ImportOptions withSheet(String name) {
        Values next = copy();
        next.sheet = name;
        return new ImportOptions(next);
    }

    /**
     * These options with the heading of a table's column for a meaning, such as {@code hub_height}, which may name the
     * unit, as {@code hub_height_ft} does. With an empty heading no column has that meaning.
     */
    public ImportOptions withColumn(String meaning, String heading) {
        Values next = copy();
        next.columns.put(meaning, heading);
        return new ImportOptions(next);
    }

    /** These options keeping only the rows of a table with this value in a column, or with another given for it. */
    public ImportOptions withCondition(String column, String value) {
        Values next = copy();
        List<String> allowed = new ArrayList<>(next.conditions.getOrDefault(column, List.of()));
        allowed.add(value);
        next.conditions.put(column, List.copyOf(allowed));
        return new ImportOptions(next);
    }

    /**
     * These options keeping only the structures within a distance (m) of a place, measured on the ellipsoid.
     *
     * @throws InvalidInputException if the distance is not above zero
     */
    public ImportOptions withNear(GeoPosition place, double within) {
        if (!(within > 0)) {
            throw new InvalidInputException(
                    Finding.error(Codes.INVALID_VALUE, "The distance is " + within + " m; it must be above zero."));
        }
        Values next = copy();
        next.near = place;
        next.within = within;
        return new ImportOptions(next);
    }

    /**
     * These options leaving out one more structure, by the id that it would have in the imported scene. The origin and
     * the other structures stay where they would be with it.
     */
    public ImportOptions withExcluded(String id) {
        Values next = copy();
        next.excluded.add(id);
        return new ImportOptions(next);
    }

    /** The ids of the structures to leave out. The service does so for every importer. */
    public List<String> excluded() {
        return List.copyOf(values.excluded);
    }

    /**
     * Takes the {@linkplain #excluded() excluded} structures out of a scene that was not imported with these options.
     *
     * @throws InvalidInputException if no structure has one of the ids, or none would be left; the scene is unchanged
     */
    public void removeExcludedFrom(Scene scene) {
        Exclusion exclusion = new Exclusion(values.excluded);
        List<Finding> errors = exclusion.errors(List.of(scene));
        if (!errors.isEmpty()) {
            throw new InvalidInputException(errors);
        }
        exclusion.applyTo(scene);
    }

    /** The file by which a host's XMI is read. */
    public Optional<Path> mapping() {
        return Optional.ofNullable(values.mapping);
    }

    /** The coordinate system of x and y in files that state none. */
    public Optional<String> crs() {
        return Optional.ofNullable(values.crs);
    }

    /** The centre of the local plane. */
    public Optional<GeoPosition> origin() {
        return Optional.ofNullable(values.origin);
    }

    /** The sheet to read in a workbook. */
    public Optional<String> sheet() {
        return Optional.ofNullable(values.sheet);
    }

    /** The headings of columns by their meanings. */
    public Map<String, String> columns() {
        return Collections.unmodifiableMap(values.columns);
    }

    /** For each column, the values of which a row must have one. */
    public Map<String, List<String>> conditions() {
        return Collections.unmodifiableMap(values.conditions);
    }

    /** The place round which structures are kept. The service makes this cut for every importer. */
    public Optional<GeoPosition> near() {
        return Optional.ofNullable(values.near);
    }

    /** The distance (m) from {@link #near()} within which structures are kept; infinite if there is no such place. */
    public double within() {
        return values.within;
    }

    private Values copy() {
        Values copy = new Values();
        copy.crs = values.crs;
        copy.origin = values.origin;
        copy.mapping = values.mapping;
        copy.sheet = values.sheet;
        copy.near = values.near;
        copy.within = values.within;
        copy.columns.putAll(values.columns);
        copy.conditions.putAll(values.conditions);
        copy.excluded.addAll(values.excluded);
        return copy;
    }
}
