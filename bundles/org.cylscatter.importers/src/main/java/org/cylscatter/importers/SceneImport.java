package org.cylscatter.importers;

import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import org.cylscatter.api.Problem;
import org.cylscatter.importers.internal.track.PointFiles;
import org.cylscatter.importers.internal.track.TrackHeights;
import org.cylscatter.scene.model.Scene;
import org.osgi.annotation.versioning.ProviderType;

/** The service that opens users' files by their content. It is thread-safe. */
@ProviderType
public interface SceneImport {
    /** The service on a plain class path, with the importers found there. In OSGi, use the service registry. */
    static SceneImport onClassPath() {
        return ServiceLoader.load(SceneImport.class, SceneImport.class.getClassLoader())
                .findFirst()
                .orElseThrow();
    }

    /**
     * Reads files of any known format into one valid scene, with their structures in order on one local plane.
     *
     * @throws org.cylscatter.api.InvalidInputException with all that is wrong with them
     */
    ImportedScene read(List<Path> files, ImportOptions options);

    /** Reads one file with the default options. */
    default ImportedScene read(Path file) {
        return read(List.of(file), ImportOptions.defaults());
    }

    /**
     * Opens a table with the columns x, y and z. It is read once from start to end, so it may be a pipe.
     *
     * @throws org.cylscatter.api.InvalidInputException if it cannot be read or lacks a column
     */
    PointsReader openPoints(Path file);

    /**
     * Opens a table of points in a scene: with x, y and z, or else with longitude, latitude and z, which are laid on
     * the scene's plane. z passes through unchanged, so it counts from the same level as that of the structures. The
     * file may also be a track: GPX, KML, GeoJSON lines or a flight tracker's table.
     *
     * @throws org.cylscatter.api.InvalidInputException if it cannot be read or lacks a column, or if it has longitudes
     *     and the scene has no origin
     */
    default PointsReader openPoints(Path file, Scene scene) {
        return PointFiles.open(file, scene, null);
    }

    /**
     * The same over the ground or the terrain of a problem, from which heights above the ground then count: those of a
     * column such as {@code z_agl}, of cells such as {@code 5agl}, and of KML's {@code relativeToGround}.
     *
     * @since 1.2
     */
    default PointsReader openPoints(Path file, Scene scene, Problem problem) {
        Problem grounded = TrackHeights.ifGrounded(problem);
        return grounded == null ? openPoints(file, scene) : PointFiles.open(file, scene, grounded);
    }
}
