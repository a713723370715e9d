package org.cylscatter.importers.internal.place;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads PROJ strings as PROJ does. What PROJ would pass over, or Proj4J would get wrong, is refused. */
final class ProjStrings {
    /** The projections that are held to PROJ, with what each takes beside its false origin. */
    private static final Map<String, String> PROJECTIONS = new TreeMap<>(Map.ofEntries(
            Map.entry("longlat", ""),
            Map.entry("utm", ""),
            Map.entry("tmerc", "lat_0 lon_0 k_0"),
            Map.entry("merc", "lon_0 k_0 lat_ts"),
            Map.entry("lcc", "lat_0 lon_0 k_0 lat_1 lat_2"),
            Map.entry("aea", "lat_0 lon_0 lat_1 lat_2"),
            Map.entry("laea", "lat_0 lon_0"),
            Map.entry("stere", "lat_0 lon_0 k_0 lat_ts"),
            Map.entry("sterea", "lat_0 lon_0 k_0"),
            Map.entry("somerc", "lat_0 lon_0 k_0"),
            Map.entry("omerc", "lat_0 lonc k_0 alpha gamma"),
            Map.entry("cass", "lat_0 lon_0"),
            Map.entry("eqc", "lon_0"),
            Map.entry("cea", "lon_0 lat_ts"),
            Map.entry("nzmg", "lat_0 lon_0"),
            Map.entry("krovak", "lat_0 lon_0 k_0 alpha")));

    private static final int ZONES = 60;

    /** Far below that of any map grid. */
    private static final double LEAST_SCALE = 0.01;

    private final ProjWords words;
    private final String projection;
    private final GeodeticDatum datum;
    private final Map<String, Double> values = new HashMap<>();

    private ProjStrings(String text) {
        words = new ProjWords(text);
        for (String key : List.of("init", "geoidgrids", "nadgrids")) {
            if (words.has(key) && !("nadgrids".equals(key) && text.contains("nadgrids=@null"))) {
                throw new Unusable("+" + key + " names a file, and none is read");
            }
        }
        String name = String.valueOf(words.take("proj"));
        projection = name.replaceFirst("^(latlong?|lonlat)$", "longlat").replaceFirst("^etmerc$", "tmerc");
        if (!PROJECTIONS.containsKey(projection)) {
            throw new Unusable("its projection is none of " + String.join(", ", PROJECTIONS.keySet()));
        }
        datum = ProjDatums.read(words);
        if (datum.squared() == 0 && name.matches("utm|etmerc")) {
            throw new Unusable(name + " needs an ellipsoid, and it has a sphere");
        }
    }

    static Definition parse(String text) {
        return new ProjStrings(text).read();
    }

    private Definition read() {
        boolean geographic = "longlat".equals(projection);
        int zone = "utm".equals(projection) ? readZone() : 0;
        if (zone == 0 && !geographic) {
            readParameters();
        }
        Definition definition = new Definition(
                zone == 0 ? projection : "tmerc",
                Map.copyOf(values),
                datum,
                meridian(),
                axes(),
                geographic ? 1 : unit("units", "to_meter"),
                unit("vunits", "vto_meter"),
                zone);
        words.take("units", "m");
        words.take("type", "crs");
        List.of("no_defs", "wktext", "title").forEach(words::take);
        words.finish(projection);
        return definition;
    }

    private int readZone() {
        String zone = String.valueOf(words.take("zone"));
        int number = zone.matches("\\d{1,2}") ? Integer.parseInt(zone) : 0;
        if (number < 1 || number > ZONES) {
            throw new Unusable("it has no +zone from 1 to 60");
        }
        boolean south = words.take("south", "");
        if (!south) {
            words.take("north", "");
        }
        values.putAll(Map.of("lon_0", 6.0 * number - 183, "k_0", 0.9996, "x_0", 5e5, "y_0", south ? 1e7 : 0));
        return number;
    }

    private void readParameters() {
        for (String key : ("x_0 y_0 " + PROJECTIONS.get(projection)).split(" ", -1)) {
            if (words.has(key)) {
                boolean angle = !key.matches("[xyk]_0");
                double value = angle ? words.angle(key, 0) : words.number(key, 0);
                if (angle && Math.abs(value) > (key.startsWith("lat") ? 90 : 360)
                        || "k_0".equals(key) && value < LEAST_SCALE) {
                    throw new Unusable("+" + key + "=" + value + " is out of range");
                }
                values.put(key, value);
            }
        }
        if ("omerc".equals(projection) && (words.take("no_uoff", "") || words.take("no_off", ""))) {
            values.put("no_uoff", 1.0);
        }
        new ProjDefaults(values, datum).complete(projection);
    }

    private double meridian() {
        String name = words.take("pm");
        String known = name == null ? "0" : ProjFacts.get("pm", name);
        return ProjWords.angle("pm", known == null ? String.valueOf(name) : known);
    }

    private String axes() {
        words.take("axis", "enu");
        boolean turned = "tmerc".equals(projection) && words.take("axis", "wsu");
        if (turned && (values.getOrDefault("x_0", 0.0) != 0 || values.getOrDefault("y_0", 0.0) != 0)) {
            throw new Unusable("axes to the west and south are not supported with a false origin");
        }
        if (turned) {
            return "wsu";
        }
        return "krovak".equals(projection) && words.take("axis", "swu") ? "swu" : "enu";
    }

    private double unit(String nameKey, String factorKey) {
        String known = words.lookUp(nameKey, "unit");
        double named = known == null ? 1 : Double.parseDouble(known);
        if (named == 0) {
            throw new Unusable("PROJ has two sizes for the unit of +" + nameKey + "; use +" + factorKey);
        }
        double metres = words.number(factorKey, named);
        if (metres <= 0 || known != null && Math.abs(metres / named - 1) > 1e-9) {
            throw new Unusable("+" + factorKey + " is not above zero, or differs from +" + nameKey);
        }
        return metres;
    }
}
