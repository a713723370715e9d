package org.cylscatter.cli.command;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Vector3;
import org.cylscatter.cli.output.Format;
import org.cylscatter.jobs.option.TerrainOptions;
import org.cylscatter.jobs.table.Rows;
import org.cylscatter.jobs.table.TableSink;
import org.cylscatter.scene.StructureSummary;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.Status;
import org.cylscatter.studies.Chart;

/** A scene as a table and as a plan. */
final class SceneViews {
    private static final String COLUMNS =
            "id,kind,x,y,z,longitude,latitude,height,hub_height,rotor_diameter,base_radius,top_radius,assumed,status";

    private SceneViews() {}

    /** Writes one row for each structure. */
    static void list(Scene scene, Path file, Format format, Collection<Finding> warnings, Consumer<byte[]> out) {
        Consumer<TableSink> table = sink -> {
            Rows rows = sink.newRows();
            List<StructureSummary> summaries = StructureSummary.of(scene);
            for (int i = 0; i < summaries.size(); i++) {
                add(summaries.get(i), rows);
                add(BuildColumns.of(scene.getStructures().get(i), summaries.get(i)), rows);
                rows.endRow();
            }
            sink.begin(Stream.concat(Stream.of(COLUMNS.split(",", -1)), BuildColumns.NAMES.stream())
                    .toList());
            sink.write(rows);
        };
        format.write(title(file), "structures", table, () -> warnings, out);
    }

    static Chart plan(Scene scene, Path file, TerrainOptions terrain) {
        List<StructureSummary> structures = StructureSummary.of(scene);
        Map<String, Integer> kinds = new LinkedHashMap<>();
        structures.forEach(structure -> kinds.merge(structure.kind(), 1, Integer::sum));
        Chart plan = Chart.of(Chart.Layout.PLAN, title(file), "East, x (m)", "North, y (m)")
                .withSubtitle(kinds.entrySet().stream()
                        .map(kind -> kind.getValue() + " " + kind.getKey() + (kind.getValue() == 1 ? "" : "s"))
                        .collect(Collectors.joining(", ")))
                .withMarks(structures.stream().map(SceneViews::dot).toList());
        return terrain.on(scene).map(plan::withRelief).orElse(plan);
    }

    /** A structure on a plan. */
    static Chart.Mark dot(StructureSummary structure) {
        Vector3 foot = structure.foot();
        return new Chart.Mark(structure.id(), foot.x(), foot.y(), foot.y());
    }

    private static String title(Path file) {
        return "Structures of " + file.getFileName();
    }

    private static void add(StructureSummary structure, Rows rows) {
        Vector3 foot = structure.foot();
        rows.text(structure.id()).text(structure.kind());
        rows.number(foot.x()).number(foot.y()).number(foot.z());
        structure
                .place()
                .ifPresentOrElse(
                        place -> rows.number(place.longitudeDeg()).number(place.latitudeDeg()),
                        () -> rows.empty().empty());
        rows.number(structure.height());
        structure.hubHeight().ifPresentOrElse(rows::number, rows::empty);
        structure.rotorDiameter().ifPresentOrElse(rows::number, rows::empty);
        rows.number(structure.baseRadius()).number(structure.topRadius());
        rows.text(String.join(" ", structure.assumed()));
        rows.text(structure.status() == Status.UNKNOWN ? "" : structure.status().getLiteral());
    }

    private static void add(Map<String, Object> cells, Rows rows) {
        for (String column : BuildColumns.NAMES) {
            Object cell = cells.get(column);
            if (cell instanceof Number number) {
                rows.number(number.doubleValue());
            } else if (cell instanceof String text) {
                rows.text(text);
            } else {
                rows.empty();
            }
        }
    }
}
