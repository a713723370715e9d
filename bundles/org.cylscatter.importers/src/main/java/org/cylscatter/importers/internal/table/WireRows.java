package org.cylscatter.importers.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Vector3;
import org.cylscatter.api.Wire;
import org.cylscatter.importers.SceneDraft;
import org.cylscatter.importers.internal.built.WireStructures;
import org.cylscatter.importers.internal.draft.StatusWords;
import org.cylscatter.importers.internal.place.ProjectedSystem;
import org.cylscatter.scene.GeoPosition;
import org.cylscatter.scene.LocalPlane;
import org.cylscatter.scene.model.Structure;
import org.cylscatter.scene.model.WireStructure;
import org.jspecify.annotations.Nullable;

/** The wires of one structure as a table gives them, in the coordinates of its system if it has one. */
final class WireRows {
    /** One row. In degrees its ends may be too near each other for a {@link Wire}. */
    record Row(Vector3 from, Vector3 to, double radius, long line) {}

    private final String id;
    private final @Nullable String crs;
    private final boolean statesCrs;
    private final String status;
    private final List<Row> rows = new ArrayList<>();

    WireRows(String id, @Nullable String crs, boolean statesCrs, String status) {
        this.statesCrs = statesCrs;
        this.id = id;
        this.crs = crs;
        this.status = status;
    }

    String id() {
        return id;
    }

    List<Row> rows() {
        return rows;
    }

    boolean agreesWith(@Nullable String otherCrs, String otherStatus) {
        return Objects.equals(crs, otherCrs) && StatusWords.of(status) == StatusWords.of(otherStatus);
    }

    boolean agreesWith(WireRows other) {
        return agreesWith(other.crs, other.status);
    }

    /** The status, as it is written. */
    String status() {
        return status;
    }

    /** The system that the table itself states. */
    Optional<String> statedCrs() {
        return Optional.ofNullable(statesCrs ? crs : null);
    }

    /** Those of several that agree, as one with no id. */
    static WireRows joined(List<WireRows> parts) {
        WireRows first = parts.get(0);
        WireRows all = new WireRows("", first.crs, first.statesCrs, first.status);
        parts.forEach(part -> all.rows.addAll(part.rows));
        return all;
    }

    /**
     * Adds the structure. On a map, its wires are laid on a plane of their own, whose north is true. Heights above the
     * ground leave its z unset.
     */
    Structure addTo(SceneDraft draft, Path file, boolean aboveGround) {
        ProjectedSystem system = crs == null ? null : ProjectedSystem.named(crs);
        LocalPlane plane = system == null
                ? null
                : LocalPlane.about(place(system, rows.get(0).from(), file, rows.get(0)));
        WireStructures.Frame frame = new WireStructures.Frame();
        for (Row row : rows) {
            Vector3 from = row.from();
            Vector3 to = row.to();
            if (system != null && plane != null) {
                from = plane.toLocal(place(system, from, file, row), from.z());
                to = plane.toLocal(place(system, to, file, row), to.z());
            }
            if (to.minus(from).norm() < WireStructures.SHORTEST) {
                throw zeroLength(file, row);
            }
            frame.add(new Wire(from, to, row.radius()), row.line());
        }
        Vector3 foot = frame.foot();
        WireStructure structure = WireStructures.add(
                draft, file, id.isEmpty() ? WireStructures.idOf(file) : id, frame, aboveGround ? 0 : foot.z());
        if (!aboveGround) {
            structure.setZ(foot.z());
        }
        if (system != null && plane != null) {
            double[] onMap = system.fromGeographic(plane.toGeographic(foot.x(), foot.y()));
            structure.setX(onMap[0]);
            structure.setY(onMap[1]);
        }
        return structure;
    }

    static InvalidInputException zeroLength(Path file, Row row) {
        Vector3 at = row.from();
        return error(
                file,
                row,
                Codes.ZERO_LENGTH_WIRE,
                "x1, y1, z1 and x2, y2, z2 are both " + at.x() + ", " + at.y() + ", " + at.z()
                        + "; move one end, or delete the row.");
    }

    private static GeoPosition place(ProjectedSystem system, Vector3 end, Path file, Row row) {
        try {
            return system.toGeographic(end.x(), end.y());
        } catch (InvalidInputException e) {
            throw error(
                    file, row, e.findings().get(0).code(), e.findings().get(0).message());
        }
    }

    static InvalidInputException error(Path file, Row row, String code, String problem) {
        return new InvalidInputException(Finding.error(code, file + ", line " + row.line() + ": " + problem));
    }
}
