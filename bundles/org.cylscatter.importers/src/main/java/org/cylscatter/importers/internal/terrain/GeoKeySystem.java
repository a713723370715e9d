package org.cylscatter.importers.internal.terrain;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.ImportCodes;
import org.cylscatter.importers.internal.place.CoordinateSystems;
import org.cylscatter.importers.internal.place.ProjectedSystem;

/** Spells the coordinate system of a GeoTIFF's keys as an EPSG code, a PROJ string or a WKT. */
final class GeoKeySystem {
    private static final int MODEL = 1024;
    private static final int GEOGRAPHIC = 2048;
    private static final int DATUM = 2050;
    private static final int MERIDIAN = 2051;
    private static final int ANGULAR_UNIT = 2054;
    private static final int ELLIPSOID = 2056;
    private static final int MAJOR_AXIS = 2057;
    private static final int MINOR_AXIS = 2058;
    private static final int INVERSE_FLATTENING = 2059;
    private static final int MERIDIAN_LONGITUDE = 2061;
    private static final int TO_WGS84 = 2062;
    private static final int PROJECTED = 3072;
    private static final int PROJECTION = 3074;
    private static final int METHOD = 3075;
    private static final int LINEAR_UNIT = 3076;
    private static final int LINEAR_UNIT_SIZE = 3077;
    private static final int FIRST_PARALLEL = 3078;
    private static final int SECOND_PARALLEL = 3079;
    private static final int AZIMUTH = 3094;
    private static final int GRID_ANGLE = 3096;

    // Writers differ in whether they state these at the natural origin, the false one or the centre.
    private static final int[] LONGITUDE = {3084, 3080, 3088, 3095};
    private static final int[] LATITUDE = {3085, 3081, 3089};
    private static final int[] EASTING = {3086, 3082, 3090};
    private static final int[] NORTHING = {3087, 3083, 3091};
    private static final int[] SCALE = {3092, 3093};

    private static final Pattern ESRI = Pattern.compile("ESRI PE String = ([^|]++)");

    private final GeoKeys keys;

    GeoKeySystem(GeoKeys keys) {
        this.keys = keys;
    }

    /** The system; empty if the keys state none. */
    Optional<String> text() {
        Matcher esri = ESRI.matcher(keys.citations());
        boolean projected = keys.code(MODEL) == 1 || !Double.isNaN(keys.number(PROJECTED, PROJECTION, METHOD));
        if (keys.code(MODEL) > 2) {
            throw unusable("it is neither geographic nor projected");
        }
        if (keys.code(MODEL) != 2 && keys.code(PROJECTED) != 0) {
            return Optional.of("EPSG:" + keys.code(PROJECTED));
        }
        if (esri.find()) {
            return Optional.of(esri.group(1));
        }
        if (!projected && Double.isNaN(keys.number(GEOGRAPHIC, DATUM, MAJOR_AXIS))) {
            return Optional.empty();
        }
        if (!Set.of(0, 9102, 9122).contains(keys.code(ANGULAR_UNIT))) {
            throw unusable("its angles are not degrees");
        }
        if (keys.code(MODEL) != 2 && projected) {
            return Optional.of("+proj=" + projection() + " " + datum() + word("to_meter", unit()));
        }
        return Optional.of(keys.code(GEOGRAPHIC) != 0 ? "EPSG:" + keys.code(GEOGRAPHIC) : "+proj=longlat " + datum());
    }

    /** Refuses a code of a system beside another unit than that system's, whose metres are given. */
    void requireUnit(double metres) {
        if (keys.code(PROJECTED) != 0 && Math.abs(GeoKeys.metresIn(keys.code(LINEAR_UNIT)) / metres - 1) > 1e-7) {
            throw unusable("it names EPSG:" + keys.code(PROJECTED) + " with another unit than that system has");
        }
    }

    /** Whether it is a system of its own on a known datum whose shift is in doubt, which its text cannot say. */
    boolean hasDoubtfulDatum() {
        return keys.code(PROJECTED) == 0
                && base() != 0
                && ProjectedSystem.named("EPSG:" + base()).lacksDatumShift();
    }

    /** The code of the geographic system, or 0. That of a classic datum is 2000 above its system's. */
    private int base() {
        int datum = keys.code(DATUM);
        return keys.code(GEOGRAPHIC) != 0 || datum < 6100 || datum > 6999 ? keys.code(GEOGRAPHIC) : datum - 2000;
    }

    private String datum() {
        double[] shift = keys.all(TO_WGS84);
        if (base() != 0 && (shift.length == 0 || Double.isNaN(keys.number(MAJOR_AXIS)))) {
            return CoordinateSystems.datumWords("EPSG:" + base());
        }
        if (keys.code(MERIDIAN) != 0 && keys.code(MERIDIAN) != 8901 && Double.isNaN(keys.number(MERIDIAN_LONGITUDE))) {
            throw unusable("its prime meridian is not known");
        }
        String towgs84 = shift.length == 0
                ? ""
                : Arrays.stream(shift).mapToObj(GeoKeySystem::plain).collect(Collectors.joining(",", " +towgs84=", ""));
        return ellipsoid() + towgs84 + word("pm", keys.number(MERIDIAN_LONGITUDE));
    }

    private String ellipsoid() {
        double radius = keys.number(MAJOR_AXIS);
        if (!Double.isNaN(radius)) {
            return word("a", radius).strip()
                    + (keys.number(INVERSE_FLATTENING) > 0
                            ? word("rf", keys.number(INVERSE_FLATTENING))
                            : word("b", keys.number(MINOR_AXIS, MAJOR_AXIS)));
        }
        return switch (keys.code(ELLIPSOID)) {
            case 7030 -> "+ellps=WGS84";
            case 7019 -> "+ellps=GRS80";
            default -> throw unusable("it states no known datum or ellipsoid");
        };
    }

    private double unit() {
        double metres = keys.number(LINEAR_UNIT) == GeoKeys.USER_DEFINED
                ? keys.number(LINEAR_UNIT_SIZE)
                : keys.code(LINEAR_UNIT) == 0 ? 1 : GeoKeys.metresIn(keys.code(LINEAR_UNIT));
        if (Double.isNaN(metres)) {
            throw unusable("its unit of length is not known");
        }
        return metres;
    }

    private String projection() {
        int zone = keys.code(PROJECTION) - 16_000;
        if (zone > 0 && zone <= 160 && zone % 100 >= 1 && zone % 100 <= 60) {
            return "utm +zone=" + zone % 100 + (zone > 100 ? " +south" : "");
        }
        double latitude = keys.number(LATITUDE);
        String longitude = word("lon_0", keys.number(LONGITUDE));
        String origin = word("lat_0", latitude) + longitude;
        String scale = word("k_0", keys.number(SCALE));
        String parallels = word("lat_1", keys.number(FIRST_PARALLEL)) + word("lat_2", keys.number(SECOND_PARALLEL));
        String standard = word("lat_ts", keys.number(FIRST_PARALLEL));
        String oblique = word("lat_0", latitude)
                + word("lonc", keys.number(LONGITUDE))
                + scale
                + word("alpha", keys.number(AZIMUTH))
                + word("gamma", keys.number(GRID_ANGLE));
        String method =
                switch (keys.code(METHOD)) {
                    case 1 -> "tmerc" + origin + scale;
                    case 3 -> "omerc +no_uoff" + oblique;
                    case 9815 -> "omerc" + oblique;
                    case 7 ->
                        "merc" + (Math.abs(latitude) > 0 ? origin : longitude)
                                + (standard.isEmpty() ? scale : standard);
                    case 8 -> "lcc" + origin + parallels;
                    case 9 -> "lcc" + origin + word("lat_1", latitude) + scale;
                    case 10 -> "laea" + origin;
                    case 11 -> "aea" + origin + parallels;
                    case 14 -> "stere" + origin + scale;
                    case 15 ->
                        "stere" + word("lat_0", Math.copySign(90, latitude)) + longitude
                                + (Math.abs(latitude) == 90 ? scale : word("lat_ts", latitude));
                    case 16 -> "sterea" + origin + scale;
                    case 18 -> "cass" + origin;
                    case 26 -> "nzmg" + origin;
                    case 28 -> "cea" + longitude + standard;
                    default ->
                        throw unusable("its projection, number " + keys.code(METHOD) + " of GeoTIFF, is not known");
                };
        return method + word("x_0", keys.number(EASTING) * unit()) + word("y_0", keys.number(NORTHING) * unit());
    }

    private static String word(String name, double value) {
        return Double.isNaN(value) ? "" : " +" + name + "=" + plain(value);
    }

    private static String plain(double value) {
        if (!Double.isFinite(value)) {
            throw unusable("one of its parameters is no number");
        }
        return BigDecimal.valueOf(value).toPlainString();
    }

    private static InvalidInputException unusable(String reason) {
        return new InvalidInputException(
                Finding.error(ImportCodes.UNKNOWN_CRS, "Its coordinate system cannot be used, since " + reason + "."));
    }
}
