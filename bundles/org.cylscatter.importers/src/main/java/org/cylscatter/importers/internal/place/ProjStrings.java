package org.cylscatter.importers.internal.place;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;

/** Reads those PROJ strings that need no other file, in the common projections. */
final class ProjStrings {
    private static final List<String> PROJECTIONS =
            List.of("longlat", "latlong", "utm", "tmerc", "etmerc", "merc", "lcc", "aea", "laea", "sterea", "somerc");
    private static final Set<String> KEYS = Set.of(("proj zone south lat_0 lat_1 lat_2 lat_ts lon_0 x_0 y_0 k k_0 ellps"
                    + " datum towgs84 a b rf units to_meter no_defs wktext")
            .split(" "));

    private ProjStrings() {}

    static CoordinateReferenceSystem parse(String text) {
        Map<String, String> parameters = new LinkedHashMap<>();
        for (String word : text.strip().split("\\s+")) {
            String key = word.replaceFirst("^\\+", "").replaceFirst("=.*", "");
            if (KEYS.contains(key)) {
                parameters.put(key, word);
            } else if (!"+type=crs".equals(word) && !"+nadgrids=@null".equals(word)) {
                throw ProjectedSystem.unknown(text, "'" + word + "' is not supported, as no init or grid file is");
            }
        }
        String projection = parameters.getOrDefault("proj", "").replace("+proj=", "");
        if (!PROJECTIONS.contains(projection)) {
            throw ProjectedSystem.unknown(text, "its projection is none of " + String.join(", ", PROJECTIONS));
        }
        if ("utm".equals(projection) && !parameters.containsKey("zone")) {
            throw ProjectedSystem.unknown(text, "it has no +zone");
        }
        if (Stream.of("datum", "ellps", "a").noneMatch(parameters::containsKey)) {
            throw ProjectedSystem.unknown(text, "it has no +datum or +ellps");
        }
        String trueScale = "merc".equals(projection) ? parameters.remove("lat_ts") : null;
        if (trueScale != null) {
            // Proj4J's Mercator passes over the latitude of true scale, so it is given the scale that follows from it.
            double latitude = Math.toRadians(Double.parseDouble(trueScale.substring(trueScale.indexOf('=') + 1)));
            double squared = create(parameters).getProjection().getEllipsoid().getEccentricitySquared();
            if (latitude != 0) {
                double sine = Math.sin(latitude);
                parameters.remove("k");
                parameters.put("k_0", "+k_0=" + Math.cos(latitude) / Math.sqrt(1 - squared * sine * sine));
            }
        }
        return create(parameters);
    }

    private static CoordinateReferenceSystem create(Map<String, String> parameters) {
        return new CRSFactory().createFromParameters("custom", String.join(" ", parameters.values()));
    }
}
