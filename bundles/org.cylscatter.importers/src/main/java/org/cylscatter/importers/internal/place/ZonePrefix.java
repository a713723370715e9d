package org.cylscatter.importers.internal.place;

import java.math.BigDecimal;

/** The number of a zone written before an easting, as German registers write 32503150 for 503150 in UTM zone 32. */
public final class ZonePrefix {
    /** The metres that the prefix counts in. */
    static final double UNIT = 1e6;

    private static final int ZONES = 60;

    private ZonePrefix() {}

    /** The zone that an easting starts with, or 0. */
    public static int of(double easting) {
        return easting >= UNIT && easting < (ZONES + 1) * UNIT ? (int) (easting / UNIT) : 0;
    }

    /** An easting as a file has it, with no exponent to hide its first digits. */
    static String text(double easting) {
        return BigDecimal.valueOf(easting).stripTrailingZeros().toPlainString();
    }

    /** The option that reads eastings with this prefix. */
    static String option(int zone) {
        if (zone >= 28 && zone <= 37) {
            return "--crs EPSG:" + (25800 + zone) + " (UTM zone " + zone + " on ETRS89)";
        }
        String utm = "--crs EPSG:" + (32600 + zone) + " (UTM zone " + zone + " north; EPSG:" + (32700 + zone)
                + " in the south)";
        return zone >= 2 && zone <= 5
                ? "--crs EPSG:" + (31464 + zone) + " (the German Gauss-Krueger zone " + zone + ") or " + utm
                : utm;
    }

    /** A sentence on a position of no known system, or nothing. Many grids have seven digits without any zone. */
    static String hint(double x, double y) {
        int zone = of(x);
        return zone < 10 || y < 0 || y > 10 * UNIT
                ? ""
                : " The easting " + text(x) + " seems to have the zone number " + zone + " in front; if so, give "
                        + option(zone) + ".";
    }
}
