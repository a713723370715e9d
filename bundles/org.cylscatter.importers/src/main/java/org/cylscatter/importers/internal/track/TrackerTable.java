package org.cylscatter.importers.internal.track;

import java.util.List;
import org.cylscatter.api.Codes;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.internal.gis.GisInput;
import org.cylscatter.io.Heading;
import org.cylscatter.io.Quantities;
import org.cylscatter.io.TableReader;
import org.cylscatter.scene.GeoPosition;

/** What the tables of flight trackers have of their own: a position in one cell, feet, and times. */
public final class TrackerTable {
    private static final List<String> TIMES = List.of("utc", "timestamp", "time", "datetime", "timeutc");

    /** Altitudes that the receivers' software, readsb and dump1090, gives in feet. The first is the true height. */
    private static final List<String> IN_FEET = List.of("altgeom", "altbaro");

    /** Altitudes in either unit: OpenSky gives metres, and programs that pass its data on give feet. */
    private static final List<String> IN_EITHER = List.of("geoaltitude", "altitude", "alt", "baroaltitude");

    private TrackerTable() {}

    /** The column of times, or -1. */
    public static int time(List<String> headings) {
        return first(headings, TIMES);
    }

    /** The column with latitude and longitude in one cell, or -1. */
    public static int position(List<String> headings) {
        return first(headings, List.of("position"));
    }

    /** The column of an aircraft's altitude, or -1. */
    public static int altitude(List<String> headings) {
        int either = first(headings, IN_EITHER);
        return either >= 0 ? either : first(headings, IN_FEET);
    }

    /** Whether the tracker gives this column in feet without saying so, as Flightradar24 does beside its Position. */
    public static boolean isInFeet(List<String> headings, int column) {
        return isFlightradar(headings)
                || IN_FEET.contains(Heading.of(headings.get(column)).name());
    }

    /** Whether the column is an altitude by air pressure, as all of Flightradar24's are. */
    public static boolean isBarometric(List<String> headings, int column) {
        return isFlightradar(headings)
                || Heading.of(headings.get(column)).name().contains("baro");
    }

    private static boolean isFlightradar(List<String> headings) {
        return position(headings) >= 0 && first(headings, List.of("callsign")) >= 0;
    }

    /** The latitude and the longitude in a cell of the current row. */
    public static GeoPosition place(TableReader table, int column) {
        String[] parts = table.text(column).split(",", -1);
        try {
            if (parts.length == 2) {
                return new GeoPosition(Quantities.number(parts[1].strip()), Quantities.number(parts[0].strip()));
            }
        } catch (InvalidInputException e) {
            throw table.error(Codes.INVALID_VALUE, e.findings().get(0).message());
        }
        throw table.error(
                Codes.INVALID_VALUE,
                "the position is " + GisInput.quote(table.text(column))
                        + "; write the latitude, a comma and the longitude.");
    }

    private static int first(List<String> headings, List<String> names) {
        List<String> present =
                headings.stream().map(heading -> Heading.of(heading).name()).toList();
        return names.stream()
                .mapToInt(present::indexOf)
                .filter(index -> index >= 0)
                .findFirst()
                .orElse(-1);
    }
}
