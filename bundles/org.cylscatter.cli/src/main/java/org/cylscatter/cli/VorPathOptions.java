package org.cylscatter.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cylscatter.api.Heap;
import org.cylscatter.api.Points;
import org.cylscatter.api.Vector3;
import org.cylscatter.importers.PointsReader;
import org.cylscatter.importers.SceneImport;
import org.cylscatter.io.Quantities;
import org.cylscatter.studies.VorSetup;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a VOR's receiver flies. */
final class VorPathOptions {
    private static final String RADIAL = "BEARING,FROM:TO:STEP,Z";
    private static final int ORBIT_POINTS = 3600;
    private static final int BATCH = 4096;

    @Option(
            names = "--points",
            paramLabel = "FILE",
            description = "A track in the order flown: a table with x, y and z, or with longitude, latitude and z.")
    private @Nullable Path file;

    @Option(
            names = "--orbit",
            paramLabel = "RADIUS,Z[,N]",
            description = "N points round the beacon, clockwise from north. Default N: " + ORBIT_POINTS + ".")
    private @Nullable String orbit;

    @Option(
            names = "--radial",
            paramLabel = RADIAL,
            description = "Points at these distances from the beacon. The bearing counts clockwise from the scene's"
                    + " y axis, not from magnetic north.")
    private @Nullable String radial;

    /** The file that is read, if any. */
    List<Path> files() {
        return file == null ? List.of() : List.of(file);
    }

    VorSetup setup(Site site, Vector3 beacon, VorSetup.Type type) {
        if (Stream.of(file, orbit, radial).filter(Objects::nonNull).count() == 1) {
            if (file != null) {
                return VorSetup.of(beacon, type, track(file, site));
            }
            if (orbit != null) {
                return Values.of("--orbit", orbit, text -> orbit(text, beacon, type));
            }
            if (radial != null) {
                return Values.of("--radial", radial, text -> radial(text, beacon, type));
            }
        }
        throw Failures.usage("Give the path by exactly one of --points, --orbit and --radial.");
    }

    private static Points track(Path file, Site site) {
        PointsReader reader = site.services()
                .best(SceneImport.class)
                .openPoints(file, site.positions().scene());
        List<Vector3> points = new ArrayList<>();
        try (PointSource source =
                site.positions().checked(file.toString(), PointSource.of(reader), reader.isGeographic())) {
            for (Points batch = source.next(BATCH); batch.size() > 0; batch = source.next(BATCH)) {
                IntStream.range(0, batch.size()).mapToObj(batch::get).forEach(points::add);
                Heap.require(
                        Values.BYTES_PER_POINT * points.size(),
                        "A track of " + points.size() + " points or more",
                        "Thin it");
                if (points.size() > VorSetup.MOST_POINTS) {
                    throw Failures.invalid(file + " has over a million points; split the track.");
                }
            }
        }
        return Points.of(points);
    }

    private static VorSetup orbit(String text, Vector3 beacon, VorSetup.Type type) {
        String[] parts = text.split(",", -1);
        if (parts.length != 2 && parts.length != 3) {
            throw Failures.invalid("'" + text + "' is not an orbit; write RADIUS,Z or RADIUS,Z,N.");
        }
        int count = parts.length == 2 ? ORBIT_POINTS : (int) Values.count(parts[2], 1, VorSetup.MOST_POINTS);
        return VorSetup.ofOrbit(beacon, type, Quantities.length(parts[0]), Quantities.length(parts[1]), count);
    }

    private static VorSetup radial(String text, Vector3 beacon, VorSetup.Type type) {
        String[] parts = Values.split(text, RADIAL);
        Range distances = Range.parse(parts[1], Quantities::length);
        if (distances.size() > VorSetup.MOST_POINTS) {
            throw Failures.invalid("'" + parts[1] + "' has over a million points; take a larger step.");
        }
        return VorSetup.ofRadial(
                beacon,
                type,
                Quantities.number(parts[0]),
                LongStream.range(0, distances.size())
                        .mapToDouble(distances::get)
                        .toArray(),
                Quantities.length(parts[2]));
    }
}
