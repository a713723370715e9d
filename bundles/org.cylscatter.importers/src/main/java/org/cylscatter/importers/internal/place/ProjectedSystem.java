package org.cylscatter.importers.internal.place;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.scene.GeoPosition;
import org.jspecify.annotations.Nullable;

/** A coordinate system that turns x and y into places on WGS 84. For one thread at a time. */
public final class ProjectedSystem {
    private final String name;
    private final Definition definition;
    private final @Nullable MapProjection projection;

    /** 0 unless the system is UTM in metres. */
    private final int zone;

    private ProjectedSystem(String name, Definition definition) {
        this.name = name;
        this.definition = definition;
        projection = definition.isGeographic() ? null : new MapProjection(definition);
        zone = definition.unit() == 1 ? definition.zone() : 0;
    }

    /** The metres in the unit of its heights. */
    public double verticalUnit() {
        return definition.verticalUnit();
    }

    /** The horizontal part of the system of an EPSG code, a PROJ string or a WKT. */
    public static ProjectedSystem named(String crs) {
        try {
            return new ProjectedSystem(CoordinateSystems.label(crs), CoordinateSystems.define(crs));
        } catch (Unusable e) {
            throw CoordinateSystems.refusal(crs, e);
        }
    }

    /** The metres in the unit of its x and y; 1 for degrees. */
    public double unit() {
        return definition.unit();
    }

    /** A value that is equal for systems which give every place the same x and y. */
    public Object horizontalKey() {
        GeodeticDatum datum = definition.datum();
        return List.of(
                definition.projection(),
                definition.parameters().entrySet().stream()
                        .filter(entry -> entry.getValue() != 0)
                        .collect(Collectors.toSet()),
                datum.isWgs84() ? GeodeticDatum.WGS84 : datum,
                definition.meridian(),
                definition.axes(),
                (float) definition.unit());
    }

    /** The x and y of a place in the system's own unit, or NaN. Far from its land they may mean nothing. */
    public double[] fromGeographic(GeoPosition place) {
        GeoPosition own = definition.datum().fromWgs84(place);
        double longitude = Math.IEEEremainder(own.longitudeDeg() - definition.meridian(), 360);
        return projection == null
                ? new double[] {longitude, own.latitudeDeg()}
                : projection.project(longitude, own.latitudeDeg());
    }

    /** Whether a place has an x and a y that lead back to it. */
    public boolean reaches(GeoPosition place) {
        double[] at = fromGeographic(place);
        double latitude = definition.datum().fromWgs84(place).latitudeDeg();
        return !Double.isNaN(at[0])
                && onOwnDatum(at[0], at[1])
                        .filter(back -> Math.abs(back.latitudeDeg() - latitude) < 1e-3)
                        .isPresent();
    }

    /** This system as one whose datum's shift is in doubt. */
    public ProjectedSystem withDoubtfulDatum() {
        return new ProjectedSystem(name, definition.withDoubt(true));
    }

    /** Its name in messages. */
    public String name() {
        return name;
    }

    boolean hasOwnZoneBefore(double easting) {
        return zone != 0 && ZonePrefix.of(easting) == zone;
    }

    /** A first digit of 1 is no zone: countries that keep to one zone have true eastings past 1000 km. */
    public boolean hasOtherZoneBefore(double easting) {
        return zone != 0 && ZonePrefix.of(easting) > 1 && !hasOwnZoneBefore(easting);
    }

    public boolean isGeographic() {
        return definition.isGeographic();
    }

    /** A length (m) in the system's own unit, given the metres in the unit that a file named. A foot is its foot. */
    public double inOwnUnit(double metres, double statedUnit) {
        return metres / (Math.abs(statedUnit / definition.unit() - 1) < 1e-5 ? statedUnit : definition.unit());
    }

    /** Whether the datum differs from WGS 84 by an amount that is not known, or is known badly. */
    public boolean lacksDatumShift() {
        return definition.datum().doubtful();
    }

    /** The place at an easting and northing in the system's own unit. A UTM easting may have its zone in front. */
    public GeoPosition toGeographic(double x, double y) {
        if (hasOtherZoneBefore(x)) {
            int other = ZonePrefix.of(x);
            throw new InvalidInputException(Finding.error(
                    Codes.INVALID_VALUE,
                    "x " + ZonePrefix.text(x) + " lies outside " + name + ", which is UTM zone " + zone + ". If "
                            + other + " is a zone number in front of the easting, give " + ZonePrefix.option(other)
                            + "; if not, check that x is the easting and y the northing."));
        }
        double easting = hasOwnZoneBefore(x) ? x - zone * ZonePrefix.UNIT : x;
        GeoPosition own = onOwnDatum(easting, y).orElseThrow(() -> outside(x, y));
        return definition.datum().toWgs84(own.longitudeDeg(), own.latitudeDeg());
    }

    /** The place before its datum is shifted, with the longitude from Greenwich; empty outside the system. */
    Optional<GeoPosition> onOwnDatum(double x, double y) {
        Optional<double[]> angles = projection == null ? Optional.of(new double[] {x, y}) : projection.invert(x, y);
        return angles.filter(place -> Math.abs(place[0]) <= 180 && Math.abs(place[1]) <= 90)
                .map(place -> new GeoPosition(Math.IEEEremainder(place[0] + definition.meridian(), 360), place[1]));
    }

    private InvalidInputException outside(double x, double y) {
        String order = "krovak".equals(definition.projection())
                ? "that both are negative in EPSG:5514, with x the nearer to 0, and positive in EPSG:5513, with x the"
                        + " greater."
                : "that x is the easting and y the northing.";
        return new InvalidInputException(Finding.error(
                Codes.INVALID_VALUE,
                "x " + x + ", y " + y + " lies outside " + name + "; check the system, and " + order));
    }
}
