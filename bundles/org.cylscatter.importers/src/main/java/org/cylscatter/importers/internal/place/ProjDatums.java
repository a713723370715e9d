package org.cylscatter.importers.internal.place;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the ellipsoid and the shift of a PROJ string. Forms that contradict each other are refused. */
final class ProjDatums {
    private static final int HELMERT = 7;

    /** Of any figure of the earth, with room to spare. */
    private static final double LEAST_RADIUS = 6.2e6;

    private static final double GREATEST_RADIUS = 6.5e6;
    private static final double GREATEST_SQUARED = 0.011;

    private ProjDatums() {}

    static GeodeticDatum read(ProjWords words) {
        String datum = words.lookUp("datum", "datum");
        GeodeticDatum named = datum == null ? null : read(new ProjWords(datum));
        String ellipsoid = words.lookUp("ellps", "ellps");
        GeodeticDatum figure = agree(named, ellipsoid == null ? null : figure(new ProjWords(ellipsoid), null));
        figure = agree(figure, figure(words, figure));
        if (figure == null) {
            throw new Unusable("it has no +datum, +ellps, +a or +R");
        }
        List<Double> shift = named == null ? List.of() : named.shift();
        String stated = words.take("towgs84");
        if (stated != null) {
            List<Double> own = shift(stated);
            if (named != null && !own.equals(shift) && shift.stream().allMatch(each -> each == 0)) {
                throw new Unusable("+datum and +towgs84 give different shifts; leave one out");
            }
            shift = own;
        }
        if (words.take("nadgrids", "@null")) {
            if (figure.squared() != 0 && shift.stream().anyMatch(each -> each != 0)) {
                throw new Unusable("it has both a shift and +nadgrids=@null; leave one out");
            }
            shift = List.of();
        }
        boolean doubtful = shift.isEmpty() && figure.radius() != GeodeticDatum.WGS84.radius();
        return new GeodeticDatum(figure.radius(), figure.squared(), shift, doubtful);
    }

    private static @Nullable GeodeticDatum agree(@Nullable GeodeticDatum one, @Nullable GeodeticDatum other) {
        if (one != null && other != null && !one.hasEllipsoidOf(other)) {
            throw new Unusable("+datum, +ellps and the axes give different ellipsoids; keep one of them");
        }
        return other == null ? one : other;
    }

    /** The ellipsoid that numbers give. A radius alone is a sphere, unless a name gave the flattening. */
    private static @Nullable GeodeticDatum figure(ProjWords words, @Nullable GeodeticDatum named) {
        boolean sphere = words.has("R");
        if (!sphere && !words.has("a")) {
            return null;
        }
        double radius = words.number(sphere ? "R" : "a", 0);
        double squared = sphere ? 0 : squared(words, radius, named == null ? 0 : named.squared());
        if (!(radius > LEAST_RADIUS && radius < GREATEST_RADIUS && squared >= 0 && squared < GREATEST_SQUARED)) {
            throw new Unusable("its ellipsoid is no figure of the earth in metres");
        }
        return new GeodeticDatum(radius, squared, List.of(), false);
    }

    private static double squared(ProjWords words, double radius, double otherwise) {
        if (words.has("b")) {
            return GeodeticDatum.squaredOf(1 - words.number("b", 0) / radius);
        }
        if (words.has("rf")) {
            return GeodeticDatum.squaredOf(1 / words.number("rf", 0));
        }
        if (words.has("f")) {
            return GeodeticDatum.squaredOf(words.number("f", 0));
        }
        return words.has("e") ? Math.pow(words.number("e", 0), 2) : words.number("es", otherwise);
    }

    private static List<Double> shift(String text) {
        List<Double> shift = new ArrayList<>();
        for (String part : text.split(",", -1)) {
            shift.add(ProjWords.number("towgs84", part) + 0.0);
        }
        if (shift.size() == 3) {
            shift.addAll(List.of(0.0, 0.0, 0.0, 0.0));
        }
        if (shift.size() != HELMERT) {
            throw new Unusable("its shift to WGS 84 has neither 3 nor 7 numbers");
        }
        return List.copyOf(shift);
    }
}
