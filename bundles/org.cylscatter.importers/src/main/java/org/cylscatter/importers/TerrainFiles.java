package org.cylscatter.importers;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Terrain;
import org.cylscatter.importers.internal.terrain.ElevationFiles;
import org.cylscatter.importers.internal.terrain.Tiling;
import org.cylscatter.io.IoCodes;
import org.cylscatter.scene.LocalPlane;
import org.cylscatter.scene.model.Scene;
import org.jspecify.annotations.Nullable;

/**
 * Elevation files that make up one terrain: GeoTIFF, SRTM {@code .hgt} or {@code .hgt.zip}, and ESRI ASCII grids.
 * Heights are bilinear between the cells' centres, across the edges of adjoining files too. Where files overlap, the
 * first that has a height gives it. Immutable.
 *
 * @since 1.2
 */
public final class TerrainFiles {
    private final List<Path> paths;
    private final @Nullable String crs;

    private TerrainFiles(List<Path> paths, @Nullable String crs) {
        this.paths = paths;
        this.crs = crs;
    }

    /**
     * One or more files, or folders of them.
     *
     * @throws InvalidInputException if there is none
     */
    public static TerrainFiles of(List<Path> paths) {
        if (paths.isEmpty()) {
            throw new InvalidInputException(
                    Finding.error(IoCodes.MISSING_VALUE, "There is no elevation file; name one or more."));
        }
        return new TerrainFiles(List.copyOf(paths), null);
    }

    /**
     * These files with the coordinate system, such as {@code EPSG:25832}, of those that state none. Without it they
     * count in the scene's metres.
     */
    public TerrainFiles withCrs(String name) {
        return new TerrainFiles(paths, name);
    }

    /**
     * Every file on which the terrain depends: those named, those of the folders, and the {@code .prj} files beside
     * them.
     *
     * @throws InvalidInputException if a folder holds none
     */
    public List<Path> files() {
        return ElevationFiles.expanded(paths).stream()
                .flatMap(file -> Stream.concat(Stream.of(file), ElevationFiles.prjOf(file).stream()))
                .distinct()
                .toList();
    }

    /**
     * The terrain on the plane of a scene, of which only the origin is used. It holds no file open. Cells are read when
     * they are first needed, so a damaged part is refused only then, and at most 256 MiB or an eighth of the heap is
     * kept.
     *
     * @param warnings is told what was assumed, before this method returns
     * @throws InvalidInputException if a file cannot be used, or lies on the earth while the scene has no origin
     */
    public Terrain open(Scene scene, Consumer<Finding> warnings) {
        return new Tiling(LocalPlane.of(scene).orElse(null), crs, warnings).of(ElevationFiles.expanded(paths));
    }
}
