package org.cylscatter.importers.internal.place;

import java.util.List;
import org.cylscatter.scene.GeoPosition;

/**
 * An ellipsoid, and how it lies to that of WGS 84.
 *
 * @param radius at the equator (m)
 * @param squared the square of the eccentricity
 * @param shift none, or Helmert's seven parameters as PROJ's {@code +towgs84} has them (m, arc seconds, ppm)
 * @param doubtful whether the shift is unknown, or known to be poor
 */
record GeodeticDatum(double radius, double squared, List<Double> shift, boolean doubtful) {
    static final GeodeticDatum WGS84 = new GeodeticDatum(6_378_137, squaredOf(1 / 298.257223563), List.of(), false);

    /** In metres; it makes one of GRS 80 and WGS 84, and of the roundings that files have. */
    private static final double SAME_AXIS = 0.05;

    private static final double ARC_SECOND = Math.PI / 648_000;

    /** Each step gains a factor of the squared eccentricity. */
    private static final int STEPS = 6;

    static double squaredOf(double flattening) {
        return flattening * (2 - flattening);
    }

    double polarRadius() {
        return radius * Math.sqrt(1 - squared);
    }

    boolean hasEllipsoidOf(GeodeticDatum other) {
        return Math.abs(radius - other.radius) < SAME_AXIS && Math.abs(polarRadius() - other.polarRadius()) < SAME_AXIS;
    }

    /** Whether it is WGS 84, or is taken for it. */
    boolean isWgs84() {
        return hasEllipsoidOf(WGS84) && shift.stream().allMatch(each -> each == 0);
    }

    /** The inverse of {@link #toWgs84}. The shift changes so slowly with the place that two steps leave microns. */
    GeoPosition fromWgs84(GeoPosition place) {
        GeoPosition own = place;
        for (int i = 0; i < 2 && !shift.isEmpty(); i++) {
            GeoPosition found = toWgs84(own.longitudeDeg(), own.latitudeDeg());
            own = new GeoPosition(
                    Math.IEEEremainder(own.longitudeDeg() + (place.longitudeDeg() - found.longitudeDeg()), 360),
                    Math.max(-90, Math.min(90, own.latitudeDeg() + (place.latitudeDeg() - found.latitudeDeg()))));
        }
        return own;
    }

    /** The position vector transformation (EPSG method 9606) of a place on the ellipsoid, in degrees. */
    GeoPosition toWgs84(double longitude, double latitude) {
        if (shift.isEmpty() || isWgs84()) {
            return new GeoPosition(longitude, latitude);
        }
        double phi = Math.toRadians(latitude);
        double normal = normal(phi);
        double x = normal * Math.cos(phi) * Math.cos(Math.toRadians(longitude));
        double y = normal * Math.cos(phi) * Math.sin(Math.toRadians(longitude));
        double z = normal * (1 - squared) * Math.sin(phi);
        double rx = shift.get(3) * ARC_SECOND;
        double ry = shift.get(4) * ARC_SECOND;
        double rz = shift.get(5) * ARC_SECOND;
        double scale = 1 + shift.get(6) * 1e-6;
        return WGS84.placeOf(
                shift.get(0) + scale * (x - rz * y + ry * z),
                shift.get(1) + scale * (rz * x + y - rx * z),
                shift.get(2) + scale * (-ry * x + rx * y + z));
    }

    private GeoPosition placeOf(double x, double y, double z) {
        double across = Math.hypot(x, y);
        double phi = Math.atan2(z, across * (1 - squared));
        for (int i = 0; i < STEPS; i++) {
            phi = Math.atan2(z + squared * normal(phi) * Math.sin(phi), across);
        }
        return new GeoPosition(Math.toDegrees(Math.atan2(y, x)), Math.toDegrees(phi));
    }

    private double normal(double phi) {
        return radius / Math.sqrt(1 - squared * Math.sin(phi) * Math.sin(phi));
    }
}
