package org.cylscatter.jobs.value;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Points;
import org.cylscatter.api.Vector3;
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
            "A position X,Y,Z may also be a longitude, a latitude and z, as in 7.8E,55.5N,30.";

    /** In metres. Beyond the horizon of most aircraft, and less than a map grid's false origin is off. */
    private static final double IMPLAUSIBLE = 300e3;

    /** In metres. Here the earth has dropped 200 m below the plane. */
    private static final double CURVED = 50e3;

    private final Scene scene;
    private final Consumer<Finding> warnings;
    private final Set<String> warned = new HashSet<>();
    private final Vector3 centre;
    private final double reach;
    private final double lowestFoot;

    public Positions(Scene scene, Consumer<Finding> warnings) {
        this.scene = scene;
        this.warnings = warnings;
        Vector3 sum = Vector3.ZERO;
        double lowest = Double.POSITIVE_INFINITY;
        for (Structure structure : scene.getStructures()) {
            sum = sum.plus(new Vector3(structure.getX(), structure.getY(), 0));
            lowest = Math.min(lowest, structure.getZ());
        }
        centre = sum.times(1.0 / Math.max(1, scene.getStructures().size()));
        lowestFoot = scene.getStructures().isEmpty() ? 0 : lowest;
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

    /** The position (m) that is the whole value of an option. */
    public Vector3 of(String option, String text) {
        return Values.of(option, text, value -> of(option, Values.split(value, "X,Y,Z"), 0));
    }

    /** The position (m) in three parts of an option's value. */
    public Vector3 of(String option, String[] parts, int first) {
        boolean geographic = Angle.isMeant(parts[first]) || Angle.isMeant(parts[first + 1]);
        Vector3 position;
        if (geographic) {
            GeoPosition place = lettered(parts[first], parts[first + 1]);
            position = planeOf(scene, "'" + parts[first] + "," + parts[first + 1] + "'")
                    .toLocal(place, Quantities.length(parts[first + 2]));
        } else {
            position = Values.position(parts, first);
            checkForDegrees(option, position);
        }
        check(option, position.x(), position.y(), position.z(), geographic);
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

    private void check(String option, double x, double y, double z, boolean geographic) {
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
        } else if (geographic && distance > CURVED && warned.add(option + " curved")) {
            warn(
                    "flat-earth",
                    option,
                    "lies over 50 km from the scene, where the earth has dropped 200 m or more. Its z is used as it"
                            + " is; lower it by the drop if the elevation angle matters.");
        }
        if (geographic && z < lowestFoot && warned.add(option + " low")) {
            warn(
                    "below-scene",
                    option,
                    "has z = " + z + ", below the lowest foot at " + lowestFoot + ". z counts from the same level as"
                            + " the scene's elevations, so add the ground's elevation to a height above ground.");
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

    private void warn(String code, String option, String problem) {
        warnings.accept(Finding.warning(code, option + ": a position " + problem));
    }
}
