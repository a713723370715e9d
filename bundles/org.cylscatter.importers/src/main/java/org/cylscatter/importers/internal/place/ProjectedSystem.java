package org.cylscatter.importers.internal.place;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.ImportCodes;
import org.cylscatter.scene.GeoPosition;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Datum;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.proj.Projection;

/** A coordinate system of Proj4J, which no other class touches, so that a run without one never loads it. */
public final class ProjectedSystem {
    private static final Properties DOUBTS = loadDoubts();
    private static final Pattern UTM_ZONE = Pattern.compile("(?=.*\\+proj=utm\\b).*\\+zone=(\\d{1,2})\\b");

    private final String name;
    private final String code;
    private final CoordinateReferenceSystem system;
    private final CoordinateTransform toWgs84;

    /** 0 unless the system is UTM in metres. */
    private final int zone;

    private ProjectedSystem(String name, String code, CoordinateReferenceSystem system, CoordinateTransform toWgs84) {
        this.name = name;
        this.code = code;
        this.system = system;
        this.toWgs84 = toWgs84;
        Matcher utm = UTM_ZONE.matcher(system.getParameterString());
        zone = utm.lookingAt() && system.getProjection().getFromMetres() == 1 ? Integer.parseInt(utm.group(1)) : 0;
    }

    /** The system of an EPSG code, with or without its prefix, or of a PROJ string. */
    public static ProjectedSystem named(String name) {
        String code = name.strip().toUpperCase(Locale.ROOT).replaceFirst("^EPSG:", "");
        boolean spelled = code.startsWith("+");
        if (!spelled && !code.matches("[1-9]\\d{0,5}")) {
            throw unknown(name, "it is no EPSG code or PROJ string");
        }
        if (isListed("refused", code)) {
            throw unknown(name, "Proj4J converts it wrongly");
        }
        try {
            CRSFactory factory = new CRSFactory();
            CoordinateReferenceSystem system =
                    spelled ? ProjStrings.parse(name) : factory.createFromName("EPSG:" + code);
            if (system.getParameterString().contains("+proj=geocent")
                    || !system.isGeographic() && !system.getProjection().hasInverse()) {
                throw unknown(name, "Proj4J cannot turn its x and y into a longitude and latitude");
            }
            CoordinateReferenceSystem wgs84 = factory.createFromParameters("WGS84", "+proj=longlat +datum=WGS84");
            return new ProjectedSystem(
                    name, code, system, new CoordinateTransformFactory().createTransform(system, wgs84));
        } catch (Proj4jException | IllegalStateException | NumberFormatException e) {
            throw unknown(name, "Proj4J does not know it");
        }
    }

    String name() {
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
        return system.isGeographic();
    }

    /** A length (m) in the system's own unit, given the metres in the unit that a file named. A foot is its foot. */
    public double inOwnUnit(double metres, double statedUnit) {
        double perMetre = system.getProjection().getFromMetres();
        return Math.abs(statedUnit * perMetre - 1) < 1e-5 ? metres / statedUnit : metres * perMetre;
    }

    /** Whether the datum differs from WGS 84 by an amount that Proj4J does not know, or knows badly. */
    boolean lacksDatumShift() {
        Datum datum = system.getDatum();
        boolean shifted =
                datum.getTransformType() == Datum.TYPE_3PARAM || datum.getTransformType() == Datum.TYPE_7PARAM;
        return isListed("shifted", code)
                || !shifted && datum.getEllipsoid().getEquatorRadius() != Ellipsoid.WGS84.getEquatorRadius();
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
        try {
            ProjCoordinate place = toWgs84.transform(new ProjCoordinate(easting, y), new ProjCoordinate());
            if (isWithinDomain(easting, y)) {
                return new GeoPosition(place.x, place.y);
            }
        } catch (Proj4jException | IllegalStateException | InvalidInputException e) {
            throw outside(x, y);
        }
        throw outside(x, y);
    }

    /** Far outside its zone a projection still gives a place, but not one that leads back to the same numbers. */
    private boolean isWithinDomain(double x, double y) {
        if (system.isGeographic()) {
            return Math.abs(x) <= 180 && Math.abs(y) <= 90;
        }
        Projection projection = system.getProjection();
        ProjCoordinate place = projection.inverseProject(new ProjCoordinate(x, y), new ProjCoordinate());
        ProjCoordinate back = projection.project(place, new ProjCoordinate());
        return Math.hypot(back.x - x, back.y - y) < 1;
    }

    private static boolean isListed(String list, String code) {
        return List.of(DOUBTS.getProperty(list, "").split("\\s+")).contains(code);
    }

    private static Properties loadDoubts() {
        try (InputStream in = ProjectedSystem.class.getResourceAsStream("epsg-doubts.properties")) {
            Properties doubts = new Properties();
            doubts.load(in);
            return doubts;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private InvalidInputException outside(double x, double y) {
        return new InvalidInputException(Finding.error(
                Codes.INVALID_VALUE,
                "x " + x + ", y " + y + " lies outside " + name
                        + "; check the system, and that x is the easting and y the northing."));
    }

    static InvalidInputException unknown(String name, String reason) {
        return new InvalidInputException(Finding.error(
                ImportCodes.UNKNOWN_CRS,
                "The coordinate system '" + name + "' cannot be used, since " + reason
                        + "; give a code such as EPSG:25832, or longitude and latitude."));
    }
}
