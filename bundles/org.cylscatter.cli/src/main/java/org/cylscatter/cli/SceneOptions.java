package org.cylscatter.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cylscatter.api.Finding;
import org.cylscatter.importers.ImportOptions;
import org.cylscatter.importers.ImportedScene;
import org.cylscatter.importers.SceneImport;
import org.cylscatter.io.Quantities;
import org.cylscatter.scene.GeoPosition;
import org.cylscatter.scene.model.Scene;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how the files of a scene are read. */
final class SceneOptions {
    static final String SCENE_HELP = "A .scene file, a table, a register, or a windIO, GeoJSON, KML or FAA file.";

    @Option(
            names = "--crs",
            paramLabel = "EPSG:N",
            description = "The coordinate system of x and y in a scene file that states none.")
    private @Nullable String crs;

    @Option(
            names = "--mapping",
            paramLabel = "FILE",
            description = "The mapping file, or the annotated .ecore file, by which a host's own XMI model is read.")
    private @Nullable Path mapping;

    @Option(
            names = "--origin",
            paramLabel = "LON,LAT",
            description = "The place of x = 0, y = 0. Default: the centre of the structures.")
    private @Nullable String origin;

    @Option(names = "--near", paramLabel = "LON,LAT", description = "Keep only the structures round this place.")
    private @Nullable String near;

    @Option(names = "--within", paramLabel = "DISTANCE", description = "How far from --near, as in 15km.")
    private @Nullable String within;

    @Option(
            names = "--where",
            paramLabel = "COLUMN=VALUE",
            description = "Keep only a table's rows with this value. Repeat it for other values or columns.")
    private List<String> conditions = new ArrayList<>();

    @Option(
            names = "--exclude",
            paramLabel = "ID",
            description = "Leave out the structure with this id, such as an antenna's own mast. May be repeated.")
    private List<String> excluded = new ArrayList<>();

    @Option(
            names = "--column",
            paramLabel = "MEANING=HEADING",
            description = "What a table's column holds, as in hub_height=NH or hub_height_ft=NH. May be repeated.")
    private List<String> columns = new ArrayList<>();

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet to read in an xlsx scene file.")
    private @Nullable String sheet;

    /** Reads files into one scene and shows the warnings on it. */
    Scene read(List<Path> files, Services services, Console console) {
        return read(files, services, (Consumer<Finding>) console::report);
    }

    /** Reads files into one scene and hands on the warnings on it. */
    Scene read(List<Path> files, Services services, Consumer<Finding> warnings) {
        ImportedScene imported = services.best(SceneImport.class).read(files, options());
        imported.warnings().forEach(warnings);
        return imported.scene();
    }

    /** Takes the excluded structures out of a scene in memory. One that {@code read} gave has lost them already. */
    void applyTo(Scene scene) {
        exclusions().removeExcludedFrom(scene);
    }

    private ImportOptions exclusions() {
        ImportOptions options = ImportOptions.defaults();
        for (String id : excluded) {
            options = options.withExcluded(id);
        }
        return options;
    }

    private ImportOptions options() {
        ImportOptions options = exclusions();
        options = crs == null ? options : options.withCrs(crs);
        options = mapping == null ? options : options.withMapping(mapping);
        options = sheet == null ? options : options.withSheet(sheet);
        options = origin == null ? options : options.withOrigin(Values.of("--origin", origin, Positions::place));
        for (String column : columns) {
            int sign = equalsSign("--column", column, "MEANING=HEADING");
            if (options.columns().containsKey(column.substring(0, sign))) {
                throw Failures.invalid("--column: '" + column.substring(0, sign) + "' is given twice; keep one.");
            }
            options = options.withColumn(column.substring(0, sign), column.substring(sign + 1));
        }
        for (String condition : conditions) {
            int sign = equalsSign("--where", condition, "COLUMN=VALUE");
            options = options.withCondition(condition.substring(0, sign), condition.substring(sign + 1));
        }
        return near == null && within == null ? options : cut(options);
    }

    private ImportOptions cut(ImportOptions options) {
        if (near == null || within == null) {
            throw Failures.invalid("--near and --within go together; write such as --near 8.5,54.2 --within 15km.");
        }
        GeoPosition centre = Values.of("--near", near, Positions::place);
        return Values.of("--within", within, text -> options.withNear(centre, Quantities.length(text)));
    }

    private static int equalsSign(String option, String text, String form) {
        int sign = text.indexOf('=');
        if (sign < 1 || "!<>".indexOf(text.charAt(sign - 1)) >= 0) {
            throw Failures.invalid(option + ": '" + text + "' cannot be read; write " + form + ".");
        }
        return sign;
    }
}
