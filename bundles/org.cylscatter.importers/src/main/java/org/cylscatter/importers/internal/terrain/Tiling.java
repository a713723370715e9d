package org.cylscatter.importers.internal.terrain;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Terrain;
import org.cylscatter.importers.GisCodes;
import org.cylscatter.importers.ImportCodes;
import org.cylscatter.importers.internal.place.CoordinateSystems;
import org.cylscatter.importers.internal.place.ProjectedSystem;
import org.cylscatter.io.FileErrors;
import org.cylscatter.io.IoCodes;
import org.cylscatter.scene.LocalPlane;
import org.jspecify.annotations.Nullable;

/** Settles each file's coordinate system and unit of height, and lays it on the scene's plane. */
public final class Tiling {
    private static final long MOST_CACHED = 256L << 20;
    private static final int MOST_PRJ_BYTES = 70_000;

    /** No terrain in metres has cells so small and lies so near its origin. */
    private static final double DEGREE_LIKE = 0.25;

    private final @Nullable LocalPlane plane;
    private final @Nullable String givenCrs;
    private final Consumer<Finding> warnings;
    private final BlockCache cache;
    private final Map<String, ProjectedSystem> systems = new HashMap<>();
    private final Map<Object, Frame> frames = new HashMap<>();
    private final Set<String> warned = new HashSet<>();
    private boolean givenUsed;

    /** For a scene's plane, if it has one, and a coordinate system for the files that state none. */
    public Tiling(@Nullable LocalPlane plane, @Nullable String givenCrs, Consumer<Finding> warnings) {
        this(
                plane,
                givenCrs,
                warnings,
                new BlockCache(Math.min(MOST_CACHED, Runtime.getRuntime().maxMemory() / 8)));
    }

    Tiling(@Nullable LocalPlane plane, @Nullable String givenCrs, Consumer<Finding> warnings, BlockCache cache) {
        this.plane = plane;
        this.givenCrs = givenCrs;
        this.warnings = warnings;
        this.cache = cache;
    }

    /** The terrain of one or more files. */
    public Terrain of(List<Path> files) {
        if (givenCrs != null) {
            system(givenCrs);
        }
        List<Tile> tiles = new ArrayList<>();
        for (Path path : files) {
            try {
                for (ElevationFile file : ElevationFiles.open(path)) {
                    tiles.addAll(place(file));
                }
            } catch (IOException e) {
                throw FileErrors.unreadable(path, e);
            }
        }
        if (givenCrs != null && !givenUsed) {
            warn(
                    ImportCodes.CRS_UNUSED,
                    "The coordinate system " + CoordinateSystems.label(givenCrs)
                            + " was not used: every elevation file states its own. Leave --terrain-crs out.");
        }
        return new Mosaic(tiles, plane);
    }

    private List<Tile> place(ElevationFile file) throws IOException {
        Lattice lattice = file.lattice();
        if (!lattice.isSound()) {
            throw Faults.malformed(file.path(), "its cells have no usable size or place");
        }
        Sidecars.requireHarmless(file);
        if (file instanceof GeoTiff tiff && tiff.mayBePicture()) {
            warn(
                    GisCodes.UNIT_ASSUMED,
                    file.path() + ": its cells are single bytes, as of a shaded picture, and were"
                            + " taken for metres. If they are, say so with gdal_edit.py -units m.");
        }
        ProjectedSystem system = systemOf(file);
        if (system == null) {
            if (fitsDegrees(lattice) && Frame.SCENE.metres(lattice.xPerColumn(), lattice.yPerColumn()) <= DEGREE_LIKE) {
                throw Faults.of(
                        file.path(),
                        IoCodes.AMBIGUOUS,
                        "it states no coordinate system, and its corner and cells look like degrees, not the"
                                + " scene's metres; give --terrain-crs EPSG:4326, or put its .prj beside it.");
            }
            return List.of(new Tile(new Cells(file, file.coding().orUnit(1), cache), lattice, Frame.SCENE));
        }
        if (plane == null) {
            throw Faults.of(
                    file.path(),
                    GisCodes.NO_ORIGIN,
                    "it lies on the earth, but the scene has no place there; give --origin LON,LAT for its x = 0, y"
                            + " = 0, or --crs if its x and y are map coordinates.");
        }
        if (system.isGeographic() && !fitsDegrees(lattice)) {
            throw Faults.of(
                    file.path(),
                    Codes.INVALID_VALUE,
                    "its corner at " + Faults.number(lattice.west()) + ", " + Faults.number(lattice.south())
                            + " is not in degrees, as " + system.name() + " is; give its true system.");
        }
        doubt(file, system);
        Frame frame = frames.computeIfAbsent(system.horizontalKey(), key -> new Frame(plane, system));
        Cells cells = new Cells(file, file.coding().orUnit(system.verticalUnit()), cache);
        return frame.placements(lattice).stream()
                .map(placed -> new Tile(cells, placed, frame))
                .toList();
    }

    private static boolean fitsDegrees(Lattice lattice) {
        return lattice.west() >= -361 && lattice.east() <= 361 && lattice.south() >= -91 && lattice.north() <= 91;
    }

    /** The file's own, that of its .prj, or the one given, which also stands in for one that cannot be used. */
    private @Nullable ProjectedSystem systemOf(ElevationFile file) throws IOException {
        try {
            Optional<ProjectedSystem> own = file.system(this::system);
            own = own.isPresent() ? own : prj(file.path()).map(this::system);
            if (own.isPresent()) {
                ProjectedSystem system = own.get();
                boolean same =
                        givenCrs != null && system(givenCrs).horizontalKey().equals(system.horizontalKey());
                // The same system may be given again for the sake of its heights' unit.
                if (!same || system.verticalUnit() != 1) {
                    givenUsed |= same;
                    return system;
                }
            }
        } catch (InvalidInputException e) {
            if (givenCrs == null) {
                throw Faults.of(
                        file.path(),
                        ImportCodes.UNKNOWN_CRS,
                        e.findings().get(0).message().replaceFirst("; give a code such as [^;]*$", ".")
                                + " Name its system with --terrain-crs, or convert it with gdalwarp -t_srs EPSG:4326.");
            }
            warn(
                    GisCodes.CRS_ASSUMED,
                    file.path() + ": its coordinate system cannot be used, and " + CoordinateSystems.label(givenCrs)
                            + " was taken.");
        }
        givenUsed = true;
        return givenCrs == null ? null : system(givenCrs);
    }

    private static Optional<String> prj(Path file) throws IOException {
        Optional<Path> prj = ElevationFiles.prjOf(file);
        if (prj.isEmpty()) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(prj.get())) {
            return Optional.of(new String(in.readNBytes(MOST_PRJ_BYTES), StandardCharsets.UTF_8));
        }
    }

    private ProjectedSystem system(String crs) {
        return systems.computeIfAbsent(crs, ProjectedSystem::named);
    }

    private void doubt(ElevationFile file, ProjectedSystem system) {
        if (system.lacksDatumShift()) {
            warn(
                    ImportCodes.DATUM_SHIFT,
                    file.path() + ": the shift from the datum of " + system.name()
                            + " to WGS 84 is in doubt, so the terrain may lie some hundred metres off. Convert it"
                            + " with gdalwarp -t_srs EPSG:4326.");
        }
        boolean compound = givenCrs != null && givenCrs.matches(".*\\d ?\\+.*");
        if (system.unit() != 1
                && system.verticalUnit() == 1
                && Double.isNaN(file.coding().unit())
                && !compound) {
            warn(
                    GisCodes.UNIT_ASSUMED,
                    file.path()
                            + ": its x and y are not metres, and its heights, which name no unit, were taken for"
                            + " metres. Give --terrain-crs with a system of heights, as in EPSG:2263+6360 for US"
                            + " feet or EPSG:2263+5703 for metres.");
        }
    }

    /** One of each code, since a folder's tiles are alike. */
    private void warn(String code, String message) {
        if (warned.add(code)) {
            warnings.accept(Finding.warning(code, message));
        }
    }
}
