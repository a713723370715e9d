package org.cylscatter.jobs.option;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cylscatter.api.Problem;
import org.cylscatter.importers.PointsReader;
import org.cylscatter.importers.SceneImport;
import org.cylscatter.io.Quantities;
import org.cylscatter.jobs.Arguments;
import org.cylscatter.jobs.Parameter;
import org.cylscatter.jobs.ParameterGroup;
import org.cylscatter.jobs.value.PointSource;
import org.cylscatter.jobs.value.Positions;
import org.cylscatter.jobs.value.Refusals;
import org.cylscatter.jobs.value.Values;
import org.jspecify.annotations.Nullable;

/** The options that say where the receivers are. */
public final class PointOptions {
    private static final ParameterGroup KINDS =
            ParameterGroup.ofAlternatives("Receivers", "Circle", "Line", "Grid", "From a file");

    private static final Parameter POINTS = Parameter.file(
                    "points",
                    "Receivers from a table with x, y and z (or z_agl) as 'list' shows them, or with longitude,"
                            + " latitude"
                            + " and z; or a track as GPX, KML, GeoJSON or a flight tracker's CSV.")
            .withGroup(KINDS, "From a file");

    private static final Parameter LINE = Parameter.of(
                    "line", PointPattern.LINE, "N receivers on a line, ends included.")
            .withGroup(KINDS, "Line");

    private static final Parameter CIRCLE = Parameter.of(
                    "circle", PointPattern.CIRCLE, "N receivers on a level circle round X,Y,Z, clockwise from north.")
            .withUnit("x,y,z,radius,points")
            .withStart("{middle},{north},{z+300},{radius},360")
            .withGroup(KINDS, "Circle");

    private static final Parameter GRID = Parameter.of(
                    "grid",
                    PointPattern.GRID,
                    "Receivers on a grid. Each of the three is one value or FROM:TO:STEP; x changes fastest."
                            + " In degrees: 7.8E:7.9E:0.01,55.5N:55.6N:0.01,30.")
            .withGroup(KINDS, "Grid");

    private static final Parameter ALONG_TOWERS = Parameter.of(
                    "along-towers",
                    "STEP",
                    "Points up the axis of each tower, at most STEP apart, for '--field incident'.")
            .withGroup(ParameterGroup.MORE);

    /** The settings, in the order in which they are shown. */
    public static final List<Parameter> PARAMETERS = List.of(POINTS, LINE, CIRCLE, GRID, ALONG_TOWERS);

    private final @Nullable Path file;
    private final @Nullable String line;
    private final @Nullable String circle;
    private final @Nullable String grid;
    private final @Nullable String towers;

    /** Takes their values. */
    public PointOptions(Arguments arguments) {
        file = arguments.file(POINTS).orElse(null);
        line = arguments.text(LINE).orElse(null);
        circle = arguments.text(CIRCLE).orElse(null);
        grid = arguments.text(GRID).orElse(null);
        towers = arguments.text(ALONG_TOWERS).orElse(null);
    }

    /** Whether the points lie inside the bodies. */
    public boolean areAlongTowers() {
        return towers != null;
    }

    /** The value of {@code --grid}, if the points are given so. */
    public Optional<String> grid() {
        return Optional.ofNullable(grid);
    }

    /** Whether the points lie on a circle. */
    public boolean areOnCircle() {
        return circle != null;
    }

    public PointSource open(ServiceLookup services, Problem problem, Positions positions) {
        if (Stream.of(file, line, circle, grid, towers).filter(Objects::nonNull).count() == 1) {
            if (file != null) {

                return open(file, services, positions);
            }
            if (line != null) {
                return Values.of("--line", line, text -> PointPattern.line(text, positions));
            }
            if (circle != null) {
                return Values.of("--circle", circle, text -> PointPattern.circle(text, positions));
            }
            if (towers != null) {
                return Values.of("--along-towers", towers, text -> new TowerPoints(problem, Quantities.length(text)));
            }
            if (grid != null) {
                return Values.of("--grid", grid, text -> PointPattern.grid(text, positions));
            }
        }
        throw Refusals.usage(
                "Give the receivers by exactly one of --points, --line, --circle, --grid and --along-towers.");
    }

    /** The points of a file. */
    public static PointSource open(Path file, ServiceLookup services, Positions positions) {
        PointsReader reader = services.best(SceneImport.class).openPoints(file, positions.scene(), positions.problem());
        reader.warnings().forEach(positions::warn);
        return positions.checked(file.toString(), PointSource.of(reader), reader.isGeographic());
    }
}
