package org.cylscatter.importers.internal.place;

import java.util.Map;

/** Fills in the parameters of a projection that a PROJ string leaves out, as PROJ does, and checks them. */
final class ProjDefaults {
    /** Of the axis of Krovak's cone, in degrees, which neither PROJ nor Proj4J lets vary. */
    private static final double KROVAK_AZIMUTH = 30.28813975;

    private static final double BESSEL_RADIUS = 6_377_397.155;

    private final Map<String, Double> values;
    private final GeodeticDatum datum;

    ProjDefaults(Map<String, Double> values, GeodeticDatum datum) {
        this.values = values;
        this.datum = datum;
    }

    void complete(String projection) {
        switch (projection) {
            case "merc" -> mercator();
            case "lcc" -> lambert();
            case "aea" -> cone();
            case "stere" -> stereographic();
            case "sterea" -> require(Math.abs(get("lat_0")) < 90, "sterea is not supported about a pole");
            case "omerc" -> oblique();
            case "krovak" -> krovak();
            case "nzmg" ->
                require(
                        get("lat_0") == -41
                                && get("lon_0") == 173
                                && get("x_0") == 2_510_000
                                && get("y_0") == 6_023_150
                                && datum.radius() == 6_378_388,
                        "nzmg is supported only as EPSG:27200 defines it");
            default -> {}
        }
        values.putIfAbsent("lat_0", 0.0);
        values.putIfAbsent("lon_0", 0.0);
        values.putIfAbsent("k_0", 1.0);
    }

    /** Proj4J passes over the latitude of true scale, so it is given the scale that follows from it. */
    private void mercator() {
        double latitude = Math.toRadians(get("lat_ts"));
        values.remove("lat_ts");
        if (latitude != 0) {
            require(Math.abs(latitude) < Math.PI / 2, "+lat_ts is at a pole");
            double sine = Math.sin(latitude);
            values.put("k_0", Math.cos(latitude) / Math.sqrt(1 - datum.squared() * sine * sine));
        }
    }

    private void lambert() {
        if (!values.containsKey("lat_2")) {
            require(
                    values.containsKey("lat_0") && get("lat_0") == get("lat_1"),
                    "PROJ's programs differ on lcc with no +lat_2, unless +lat_0 equals +lat_1");
            values.put("lat_2", get("lat_1"));
        }
        cone();
        require(Math.abs(get("lat_1")) < 90 && Math.abs(get("lat_2")) < 90, "a standard parallel is at a pole");
    }

    private void cone() {
        values.putIfAbsent("lat_1", 0.0);
        values.putIfAbsent("lat_2", 0.0);
        require(Math.abs(get("lat_1") + get("lat_2")) > 1e-6, "+lat_1 and +lat_2 give no cone");
    }

    private void stereographic() {
        double pole = get("lat_0");
        double parallel = values.getOrDefault("lat_ts", pole);
        if (Math.abs(pole) != 90) {
            require(get("lat_ts") == 0, "+lat_ts is for a stereographic projection about a pole");
        } else if (parallel != pole) {
            require(parallel * pole > 0, "+lat_ts and +lat_0 are not in the same hemisphere");
            require(values.getOrDefault("k_0", 1.0) == 1, "it has both +lat_ts and a scale");
        }
        values.put("lat_ts", parallel);
    }

    private void oblique() {
        require(values.containsKey("alpha"), "omerc is supported only with +alpha");
        require(get("lat_0") != 0 && Math.abs(get("lat_0")) < 90, "omerc needs +lat_0 off the equator and poles");
        require(Math.cos(Math.toRadians(get("alpha"))) > -1e-9, "omerc is supported only with +alpha from -90 to 90");
        values.putIfAbsent("gamma", get("alpha"));
        values.putIfAbsent("lonc", 0.0);
    }

    private void krovak() {
        require(
                get("lat_0") == 49.5 && values.containsKey("lon_0") && values.containsKey("k_0"),
                "krovak needs +lat_0=49.5, +lon_0 and +k");
        require(
                Math.abs(values.getOrDefault("alpha", KROVAK_AZIMUTH) - KROVAK_AZIMUTH) < 1e-5
                        && get("x_0") == 0
                        && get("y_0") == 0
                        && Math.abs(datum.radius() - BESSEL_RADIUS) < 1
                        && datum.squared() > 0,
                "krovak is supported only with the azimuth, origin and ellipsoid of S-JTSK");
    }

    private double get(String key) {
        return values.getOrDefault(key, 0.0);
    }

    private static void require(boolean condition, String reason) {
        if (!condition) {
            throw new Unusable(reason);
        }
    }
}
