package org.cylscatter.importers.internal.terrain;

import java.util.List;
import org.cylscatter.importers.internal.place.ProjectedSystem;
import org.cylscatter.scene.GeoPosition;
import org.cylscatter.scene.LocalPlane;
import org.jspecify.annotations.Nullable;

/** Leads from the scene's plane to the coordinates of some files. Thread-safe. */
final class Frame {
    /** For files that count in the scene's own metres. */
    static final Frame SCENE = new Frame(null, null);

    /** The metres in a degree of latitude, near enough for tolerances and for a cell's size. */
    private static final double DEGREE = 111_195;

    private final @Nullable LocalPlane plane;
    private final @Nullable ProjectedSystem system;
    private final boolean reachable;

    Frame(@Nullable LocalPlane plane, @Nullable ProjectedSystem system) {
        this.plane = plane;
        this.system = system;
        reachable = plane == null || system == null || system.reaches(plane.origin());
    }

    boolean isScene() {
        return system == null;
    }

    boolean isGeographic() {
        return system != null && system.isGeographic();
    }

    /** The x and y of a place (m), or NaN. A longitude lies within half a turn of the origin's, so never jumps. */
    double[] coordinates(double x, double y) {
        if (plane == null || system == null) {
            return new double[] {x, y};
        }
        if (!reachable || !Double.isFinite(Math.hypot(x, y))) {
            return new double[] {Double.NaN, Double.NaN};
        }
        GeoPosition place = plane.toGeographic(x, y);
        double[] own;
        // Some of Proj4J's projections keep their working values in fields.
        synchronized (this) {
            own = system.fromGeographic(place);
        }
        if (system.isGeographic()) {
            own[0] -= 360 * Math.rint((own[0] - plane.origin().longitudeDeg()) / 360);
        }
        return own;
    }

    /** About how long (m) a step in its coordinates is, near the scene. */
    double metres(double east, double north) {
        if (plane != null && isGeographic()) {
            double squeeze =
                    Math.max(0.01, Math.cos(Math.toRadians(plane.origin().latitudeDeg())));
            return DEGREE * Math.hypot(east * squeeze, north);
        }
        return Math.hypot(east, north) * (system == null ? 1 : system.unit());
    }

    /** A lattice at each whole turn of longitude at which the scene may meet it. */
    List<Lattice> placements(Lattice lattice) {
        if (plane == null || !isGeographic()) {
            return List.of(lattice);
        }
        double origin = plane.origin().longitudeDeg();
        Lattice nearest = lattice.shifted(360 * Math.rint((origin - lattice.middleX()) / 360));
        return lattice.east() - lattice.west() > 180
                ? List.of(nearest, nearest.shifted(Math.copySign(360, origin - nearest.middleX())))
                : List.of(nearest);
    }
}
