package org.cylscatter.importers.internal.place;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.scene.GeoPosition;

/** Measures how far a system puts places from PROJ's. {@code proj_tables.py} runs it on all systems at once. */
public final class ProjComparison {
    private static final double DEGREE = 111_200;
    private static final int NUMBERS_OF_A_PLACE = 6;

    /** The greatest errors (m) on the system's own datum and on WGS 84, and whether it warns of the shift. */
    record Errors(double projection, double shifted, boolean warns) {}

    private ProjComparison() {}

    /** Reads lines of a system, a tab and its places from one file, and writes their errors to another. */
    public static void main(String[] files) throws IOException {
        List<String> results = new ArrayList<>();
        for (String line : Files.readAllLines(Path.of(files[0]))) {
            String[] cells = line.split("\t", -1);
            try {
                Errors errors = measure(cells[0], cells[1]);
                results.add(errors.projection() + " " + errors.shifted() + " " + errors.warns());
            } catch (InvalidInputException e) {
                results.add("refused " + e.findings().get(0).message());
            }
        }
        Files.write(Path.of(files[1]), results);
    }

    /** A place is x and y, then the longitude and latitude on the system's own datum, then those on WGS 84. */
    static Errors measure(String crs, String places) {
        ProjectedSystem system = ProjectedSystem.named(crs);
        GeodeticDatum datum = CoordinateSystems.define(crs).datum();
        double[] numbers = List.of(places.split(" ", -1)).stream()
                .mapToDouble(Double::parseDouble)
                .toArray();
        double projection = 0;
        double shifted = 0;
        for (int i = 0; i < numbers.length; i += NUMBERS_OF_A_PLACE) {
            GeoPosition own = system.onOwnDatum(numbers[i], numbers[i + 1]).orElse(null);
            if (own == null) {
                return new Errors(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, false);
            }
            GeoPosition place = datum.toWgs84(own.longitudeDeg(), own.latitudeDeg());
            projection = Math.max(projection, distance(own, numbers[i + 2], numbers[i + 3]));
            shifted = Math.max(shifted, distance(place, numbers[i + 4], numbers[i + 5]));
        }
        return new Errors(projection, shifted, system.lacksDatumShift());
    }

    private static double distance(GeoPosition place, double longitude, double latitude) {
        double east = Math.IEEEremainder(place.longitudeDeg() - longitude, 360) * Math.cos(Math.toRadians(latitude));
        return DEGREE * Math.hypot(east, place.latitudeDeg() - latitude);
    }
}
