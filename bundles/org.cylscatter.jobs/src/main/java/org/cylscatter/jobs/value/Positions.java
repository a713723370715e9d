package org.cylscatter.jobs.value;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Points;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Terrain;
import org.cylscatter.api.Vector3;
import org.cylscatter.importers.Footing;
import org.cylscatter.importers.GisCodes;
import org.cylscatter.io.Quantities;
import org.cylscatter.scene.GeoPosition;
import org.cylscatter.scene.LocalPlane;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.Structure;

/**
 * Reads the positions of options in a scene, and warns of those that are probably a mistake. A position is
 * {@code X,Y,Z} on the scene's plane, or a longitude and a latitude with their hemispheres, as in
 * {@code 7.8E,55.5N,30}. The letters tell which is which, so the two cannot be swapped.
 */
public final class Positions {
    public static final String HELP =
            "A position X,Y,Z may also be a longitude, a latitude and z, as in 7.8E,55.5N,30. Any z may be a height"
                    + " above the ground, as in 5agl.";

    /** In metres. Beyond the horizon of most aircraft, and less than a map grid's false origin is off. */
    private static final double IMPLAUSIBLE = 300e3;

    /** In metres. Here the earth has dropped 200 m below the plane. */
    private static final double CURVED = 50e3;

    private final Scene scene;
    private final Problem problem;
    private final Consumer<Finding> warnings;
    private final Set<String> warned = new HashSet<>();
    private final Vector3 centre;
    private final double reach;
    private final double lowestFoot;

    /** For a scene in free space. */
    public Positions(Scene scene, Consumer<Finding> warnings) {
        this(scene, Problem.of(List.of(), 1e8), warnings);
    }

    /** For a scene over the ground and the earth of a problem. */
    public Positions(Scene scene, Problem problem, Consumer<Finding> warnings) {
        this.problem = problem;
        this.scene = scene;
        this.warnings = warnings;
        Vector3 sum = Vector3.ZERO;
        double lowest = Double.POSITIVE_INFINITY;
        for (Structure structure : scene.getStructures()) {
            sum = sum.plus(new Vector3(structure.getX(), structure.getY(), 0));
            lowest = Math.min(lowest, structure.getZ());
        }
        centre = sum.times(1.0 / Math.max(1, scene.getStructures().size()));
        lowestFoot = scene.getStructures().isEmpty() ? Double.NEGATIVE_INFINITY : lowest;
        double farthest = 0;
        for (Structure structure : scene.getStructures()) {
            farthest = Math.max(farthest, Math.hypot(structure.getX() - centre.x(), structure.getY() - centre.y()));
        }
        reach = farthest;
    }

    /** The plane of a scene, which something needs. */
    public static LocalPlane planeOf(Scene scene, String need) {
        return LocalPlane.of(scene)
                .orElseThrow(() -> new InvalidInputException(Finding.error(
                        GisCodes.NO_ORIGIN,
                        need + " needs a scene with a place on the earth; give --origin LON,LAT for its x = 0, y = 0,"
                                + " or --crs if its x and y are map coordinates.")));
    }

    /** A place from {@code LON,LAT}. It cannot be metres, so signs may stand for the letters. */
    public static GeoPosition place(String text) {
        String[] parts = Values.split(text, "LON,LAT");
        return Angle.isMeant(parts[0]) || Angle.isMeant(parts[1])
                ? lettered(parts[0], parts[1])
                : new GeoPosition(Quantities.number(parts[0]), Quantities.number(parts[1]));
    }

    public Scene scene() {
        return scene;
    }

    /** The problem whose ground the heights count from. */
    public Problem problem() {
        return problem;
    }

    /** The position (m) that is the whole value of an option. */
    public Vector3 of(String option, String text) {
        return Values.of(option, text, value -> of(option, Values.split(value, "X,Y,Z"), 0));
    }

    /** The position (m) in three parts of an option's value. */
    public Vector3 of(String option, String[] parts, int first) {
        Height height = Height.parse(parts[first + 2]);
        Vector3 place = placeOf(option, parts, first);
        Vector3 position = at(place, height);
        check(option, position.x(), position.y(), position.z(), Angle.isMeant(parts[first]) && !height.aboveGround());
        return position;
    }

    /** The position (m) at a height over a place, whose own z plays no part. */
    public Vector3 at(Vector3 place, Height height) {
        return new Vector3(place.x(), place.y(), height.z(problem, place.x(), place.y()));
    }

    /** The place (m) in two parts of an option's value, with z = 0. */
    public Vector3 placeOf(String option, String[] parts, int first) {
        boolean geographic = Angle.isMeant(parts[first]) || Angle.isMeant(parts[first + 1]);
        Vector3 position;
        if (geographic) {
            GeoPosition place = lettered(parts[first], parts[first + 1]);
            position = planeOf(scene, "'" + parts[first] + "," + parts[first + 1] + "'")
                    .toLocal(place, 0);
        } else {
            position = new Vector3(Quantities.length(parts[first]), Quantities.length(parts[first + 1]), 0);
            checkForDegrees(option, position);
        }
        checkDistance(option, position.x(), position.y(), geographic);
        return position;
    }

    /** Passes on a warning of the file from which positions come. */
    public void warn(Finding warning) {
        warnings.accept(warning);
    }

    /** The same points, checked as they pass. */
    public PointSource checked(String option, PointSource source, boolean geographic) {
        return new PointSource() {
            private boolean started;

            @Override
            public Points next(int count) {
                Points batch = source.next(count);
                if (!started && !geographic && batch.size() > 0) {
                    checkForDegrees(option, batch.get(0));
                }
                started = true;
                for (int i = 0; i < batch.size(); i++) {
                    checkDistance(option, batch.x(i), batch.y(i), geographic);
                    check(option, batch.x(i), batch.y(i), batch.z(i), geographic);
                }
                return batch;
            }

            @Override
            public double progress() {
                return source.progress();
            }

            @Override
            public void close() {
                source.close();
            }
        };
    }

    /** The same points, of which one under the ground is refused unless the earth is flat and level. */
    public PointSource aboveGround(PointSource source) {
        return problem.isFlat()
                ? source
                : new PointSource() {
                    @Override
                    public Points next(int count) {
                        Points batch = source.next(count);
                        for (int i = 0; i < batch.size(); i++) {
                            double surface = problem.surfaceAt(batch.x(i), batch.y(i));
                            if (problem.propagation().terrain().isPresent()) {
                                checkGround("Receivers", surface);
                            }
                            if (batch.z(i) < surface) {
                                throw Refusals.invalid(String.format(
                                        Locale.ROOT,
                                        "The receiver at x = %.1f, y = %.1f, z = %.2f m lies under the ground,"
                                                + " which is at z = %.2f m there. Raise it, or give its height"
                                                + " above the ground, as in 5agl.",
                                        batch.x(i),
                                        batch.y(i),
                                        batch.z(i),
                                        surface));
                            }
                        }
                        return batch;
                    }

                    @Override
                    public double progress() {
                        return source.progress();
                    }

                    @Override
                    public void close() {
                        source.close();
                    }
                };
    }

    private static GeoPosition lettered(String first, String second) {
        Angle one = Angle.parse(first);
        Angle other = Angle.parse(second);
        if (one == null || other == null || one.isLongitude() == other.isLongitude()) {
            throw Refusals.invalid("'" + first + "," + second + "' is no place; write one angle with E or W and one"
                    + " with N or S, with no sign, as in 7.8E,55.5N or 7:48:00E,55:30:00N.");
        }
        return one.isLongitude()
                ? new GeoPosition(one.degrees(), other.degrees())
                : new GeoPosition(other.degrees(), one.degrees());
    }

    private void checkDistance(String option, double x, double y, boolean geographic) {
        double east = x - centre.x();
        double north = y - centre.y();
        double distance = Math.sqrt(east * east + north * north);
        if (distance > reach + IMPLAUSIBLE) {
            if (warned.add(option + " far")) {
                String cure = geographic
                        ? "Check its longitude and latitude."
                        : "x and y are metres on the plane that 'list' shows, to which --crs does not apply; give map"
                                + " coordinates as longitude and latitude.";
                warn("far-from-scene", option, "lies " + Math.round(distance / 1e3) + " km from the scene. " + cure);
            }
        } else if (geographic
                && distance > CURVED
                && Double.isInfinite(problem.propagation().earthRadius())
                && warned.add(option + " curved")) {
            warn(
                    "flat-earth",
                    option,
                    "lies over 50 km from the scene, where the earth has dropped 200 m or more. The earth is taken"
                            + " for flat; give --earth round if the elevation angle matters.");
        }
    }

    /**
     * Over terrain, the ground under a point says more than the feet elsewhere do, and what lies under it is refused.
     */
    private void check(String option, double x, double y, double z, boolean geographic) {
        Terrain terrain = problem.propagation().terrain().orElse(null);
        if (terrain != null) {
            terrain.findHeight(x, y).ifPresent(ground -> checkGround(option, ground));
        } else if (geographic && z < lowestFoot && warned.add(option + " low")) {
            warn(
                    "below-scene",
                    option,
                    "has z = " + z + ", below the lowest foot at " + lowestFoot + ". z counts from the same level as"
                            + " the scene's elevations, so add the ground's elevation, or write a height above the"
                            + " ground as in 5agl.");
        }
    }

    private void checkGround(String option, double ground) {
        if (!warned.contains(Footing.SEA_FLOOR)) {
            Footing.checkGround(option, ground).ifPresent(warning -> {
                warned.add(Footing.SEA_FLOOR);
                warnings.accept(warning);
            });
        }
    }

    private void checkForDegrees(String option, Vector3 position) {
        if (scene.getOrigin() == null) {
            return;
        }
        double longitude = scene.getOrigin().getLongitudeDeg();
        double latitude = scene.getOrigin().getLatitudeDeg();
        double off = Math.min(
                Math.hypot(position.x() - longitude, position.y() - latitude),
                Math.hypot(position.y() - longitude, position.x() - latitude));
        if (off < 1 && Math.hypot(longitude, latitude) > 1) {
            warn(
                    "degrees-as-metres",
                    option,
                    "has x = " + position.x() + ", y = " + position.y() + ", which were read as metres but look like"
                            + " the scene's degrees. Write degrees as in 7.8E,55.5N, or in the columns longitude and"
                            + " latitude.");
        }
    }

    private void warn(String code, String option, String fault) {
        warnings.accept(Finding.warning(code, option + ": a position " + fault));
    }
}
