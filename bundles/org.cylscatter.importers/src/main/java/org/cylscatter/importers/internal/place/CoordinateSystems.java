package org.cylscatter.importers.internal.place;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.ImportCodes;
import org.cylscatter.importers.SceneDraft;

/** Reads a coordinate system from an EPSG code, a PROJ string or WKT. Each call reads it anew. */
public final class CoordinateSystems {
    private static final int MAX_LENGTH = 65_536;
    private static final Pattern WKT = Pattern.compile("\\w++\\s*+[\\[(]\\s*+(?:\"([^\"]*+)\")?");

    private CoordinateSystems() {}

    /**
     * The metres in one unit of a third coordinate, which is 1 if the system has no vertical part.
     *
     * @throws InvalidInputException if the system cannot be used
     */
    public static double metresPerVerticalUnit(String crs) {
        return SceneDraft.LONGITUDE_LATITUDE.equals(crs) ? 1 : define(crs).verticalUnit();
    }

    /**
     * Whether x and y are the longitude and latitude in degrees on WGS 84, or on a datum such as ETRS89 that is taken
     * for it; false if the system cannot be used.
     */
    public static boolean isWgs84Degrees(String crs) {
        if (SceneDraft.LONGITUDE_LATITUDE.equals(crs)) {
            return true;
        }
        try {
            Definition definition = define(crs);
            GeodeticDatum datum = definition.datum();
            return definition.isGeographic()
                    && definition.meridian() == 0
                    && !datum.doubtful()
                    && datum.hasEllipsoidOf(GeodeticDatum.WGS84)
                    && datum.shift().stream().allMatch(each -> each == 0);
        } catch (InvalidInputException e) {
            return false;
        }
    }

    /** The metres in the unit of a system of heights by its EPSG code; negative for depths, and NaN if not known. */
    public static double verticalUnitOf(int code) {
        String unit = code == 0 ? null : ProjFacts.get("vertical", Integer.toString(code));
        return unit == null ? Double.NaN : Double.parseDouble(unit);
    }

    /**
     * A system's ellipsoid, shift and prime meridian as words of a PROJ string.
     *
     * @throws InvalidInputException if the system cannot be used
     */
    public static String datumWords(String crs) {
        Definition definition = define(crs);
        GeodeticDatum datum = definition.datum();
        String shift = datum.shift().stream()
                .map(each -> BigDecimal.valueOf(each).toPlainString())
                .collect(Collectors.joining(","));
        return "+a=" + datum.radius() + " +b=" + datum.polarRadius() + (shift.isEmpty() ? "" : " +towgs84=" + shift)
                + " +pm=" + definition.meridian();
    }

    /** A system as a message names it: a WKT by its title. */
    public static String label(String crs) {
        Matcher wkt = WKT.matcher(trimmed(crs));
        return Unusable.shown(wkt.lookingAt() && wkt.group(1) != null ? wkt.group(1) : crs);
    }

    static Definition define(String crs) {
        String text = trimmed(crs);
        try {
            if (text.length() > MAX_LENGTH) {
                throw new Unusable("it is past the limit of 65,536 characters");
            }
            if (WKT.matcher(text).lookingAt()) {
                return WktSystems.parse(text);
            }
            return text.startsWith("+") || text.startsWith("proj=") ? ProjStrings.parse(text) : EpsgCodes.parse(text);
        } catch (Unusable e) {
            throw refusal(crs, e);
        }
    }

    static InvalidInputException refusal(String crs, Unusable cause) {
        return new InvalidInputException(Finding.error(
                ImportCodes.UNKNOWN_CRS,
                "The coordinate system '" + label(crs) + "' cannot be used, since " + cause.getMessage()
                        + "; give a code such as EPSG:25832, or longitude and latitude."));
    }

    /** A .prj file may start with a byte-order mark and end in a zero byte. */
    private static String trimmed(String crs) {
        return (crs.startsWith("\uFEFF") ? crs.substring(1) : crs).trim();
    }
}
