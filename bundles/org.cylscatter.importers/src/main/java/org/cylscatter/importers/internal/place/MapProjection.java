package org.cylscatter.importers.internal.place;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.Projection;

/**
 * The formulas of a projection, from Proj4J. It is given every parameter, and no units, axes, meridian, false origin
 * or datum, since its defaults and its handling of those differ from PROJ's.
 */
final class MapProjection {
    /** In degrees, a millimetre. Proj4J takes 0 for a latitude left out, and errs in the equatorial stereographic. */
    private static final double NEARLY_ZERO = 1e-8;

    /** A flattening worth a millimetre, for the projections whose spherical formulas Proj4J has wrong. */
    private static final double NEARLY_ROUND = 1e-10;

    /** In metres. Far outside its zone a projection still gives a place, but not one that leads back. */
    private static final double ROUND_TRIP = 1;

    private final Definition definition;
    private final Projection formulas;

    MapProjection(Definition definition) {
        this.definition = definition;
        try {
            formulas = new CRSFactory()
                    .createFromParameters("custom", spell(definition))
                    .getProjection();
        } catch (Proj4jException | IllegalStateException | IllegalArgumentException e) {
            throw new Unusable("its parameters give no projection");
        }
    }

    private static String spell(Definition definition) {
        String name = definition.projection();
        GeodeticDatum datum = definition.datum();
        Map<String, Double> values = new TreeMap<>(definition.parameters());
        boolean natural = values.remove("no_uoff") != null;
        if (name.matches("lcc|stere")) {
            values.replaceAll((key, value) -> key.startsWith("lat") && value == 0 ? NEARLY_ZERO : value);
        }
        values.computeIfPresent("gamma", (key, value) -> definition.parameter("alpha"));
        double polar = datum.squared() == 0 && name.matches("tmerc|aea")
                ? datum.radius() * (1 - NEARLY_ROUND)
                : datum.polarRadius();
        values.putAll(Map.of("x_0", 0.0, "y_0", 0.0, "a", datum.radius(), "b", polar));
        // Proj4J's tmerc is a short series for narrow zones; PROJ's is its etmerc.
        StringBuilder text = new StringBuilder("+proj=" + name.replace("tmerc", "etmerc"));
        values.forEach((key, value) -> text.append(" +")
                .append(key)
                .append('=')
                .append(BigDecimal.valueOf(value).toPlainString()));
        return text + (natural ? " +no_uoff" : "");
    }

    /** The longitude from the system's own meridian and the latitude, in degrees; empty outside the projection. */
    Optional<double[]> invert(double x, double y) {
        ProjCoordinate grid =
                switch (definition.axes()) {
                    case "wsu" -> metres(-x, -y);
                    case "swu" -> metres(-y, -x);
                    default -> metres(x, y);
                };
        // Krovak's grid was laid so that its land lies further south of the origin than west of it. This catches
        // the wrong signs and the wrong order, both of which are in use.
        if ("krovak".equals(definition.projection()) && !(grid.y < grid.x && grid.x < 0)) {
            return Optional.empty();
        }
        try {
            ProjCoordinate place = formulas.inverseProject(grid, new ProjCoordinate());
            ProjCoordinate back = formulas.project(place, new ProjCoordinate());
            return Math.hypot(back.x - grid.x, back.y - grid.y) < ROUND_TRIP
                    ? Optional.of(new double[] {place.x, place.y})
                    : Optional.empty();
        } catch (Proj4jException | IllegalStateException e) {
            return Optional.empty();
        }
    }

    /** The x and y of a longitude from the system's own meridian and a latitude, in degrees; NaN if it has none. */
    double[] project(double longitude, double latitude) {
        ProjCoordinate grid;
        try {
            grid = formulas.project(new ProjCoordinate(longitude, latitude), new ProjCoordinate());
        } catch (Proj4jException | IllegalStateException e) {
            return new double[] {Double.NaN, Double.NaN};
        }
        double turn = turn();
        double east =
                (grid.x * Math.cos(turn) - grid.y * Math.sin(turn) + definition.parameter("x_0")) / definition.unit();
        double north =
                (grid.y * Math.cos(turn) + grid.x * Math.sin(turn) + definition.parameter("y_0")) / definition.unit();
        if (!Double.isFinite(east + north)) {
            return new double[] {Double.NaN, Double.NaN};
        }
        return switch (definition.axes()) {
            case "wsu" -> new double[] {-east, -north};
            case "swu" -> new double[] {-north, -east};
            default -> new double[] {east, north};
        };
    }

    /** Proj4J misplaces the centre of an oblique Mercator whose grid is not turned by its azimuth, so this turns it. */
    private ProjCoordinate metres(double east, double north) {
        double x = east * definition.unit() - definition.parameter("x_0");
        double y = north * definition.unit() - definition.parameter("y_0");
        double turn = turn();
        return new ProjCoordinate(x * Math.cos(turn) + y * Math.sin(turn), y * Math.cos(turn) - x * Math.sin(turn));
    }

    private double turn() {
        return "omerc".equals(definition.projection())
                ? Math.toRadians(definition.parameter("alpha") - definition.parameter("gamma"))
                : 0;
    }
}
