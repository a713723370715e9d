package org.cylscatter.importers.internal.place;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** Spells the projection of a WKT as the words of a PROJ string. Names are those of EPSG, GDAL and ESRI. */
final class WktProjection {
    private static final Map<String, String> METHODS = byName(
            "tmerc transversemercator gausskruger transversemercatorsouthorientated",
            "merc mercator mercator1sp mercator2sp mercatorvarianta mercatorvariantb",
            "webmerc popularvisualisationpseudomercator mercatorauxiliarysphere",
            "lcc lambertconformalconic lambertconformalconic1sp lambertconformalconic2sp lambertconicconformal1sp"
                    + " lambertconicconformal2sp",
            "aea albers albersconicequalarea albersequalarea",
            "laea lambertazimuthalequalarea",
            "stere stereographic polarstereographic polarstereographicvarianta polarstereographicvariantb"
                    + " stereographicnorthpole stereographicsouthpole",
            "sterea obliquestereographic doublestereographic",
            "omerc hotineobliquemercatorazimuthcenter hotineobliquemercatorvariantb rectifiedskeworthomorphiccenter",
            "natural hotineobliquemercator hotineobliquemercatorvarianta hotineobliquemercatorazimuthnaturalorigin"
                    + " rectifiedskeworthomorphicnaturalorigin",
            "cass cassini cassinisoldner",
            "nzmg newzealandmapgrid",
            "krovak krovak krovaknorthorientated");

    private static final Map<String, String> PARAMETERS = byName(
            "x_0 falseeasting eastingatfalseorigin eastingatprojectioncentre",
            "y_0 falsenorthing northingatfalseorigin northingatprojectioncentre",
            "lat_0 latitudeoforigin latitudeofcenter latitudeofnaturalorigin latitudeoffalseorigin"
                    + " latitudeofprojectioncentre",
            "lon_0 centralmeridian longitudeofcenter longitudeoforigin longitudeofnaturalorigin longitudeoffalseorigin"
                    + " longitudeofprojectioncentre",
            "lat_1 standardparallel1 latitudeof1ststandardparallel latitudeofstandardparallel",
            "lat_2 standardparallel2 latitudeof2ndstandardparallel",
            "k_0 scalefactor scalefactoratnaturalorigin scalefactoroninitialline scalefactoratprojectioncentre"
                    + " scalefactoronpseudostandardparallel",
            "alpha azimuth azimuthofinitialline azimuthatprojectioncentre colatitudeofconeaxis",
            "gamma rectifiedgridangle anglefromrectifiedtoskewgrid xyplanerotation",
            "pseudo_parallel pseudostandardparallel1 latitudeofpseudostandardparallel",
            "x_scale xscale",
            "y_scale yscale",
            "sphere_type auxiliaryspheretype");

    private final Map<String, Double> values = new TreeMap<>();
    private final String method;
    private String projection;
    private String axes;

    /**
     * Reads the projection of a system.
     *
     * @param degrees in a unit of angles that state none
     * @param metres in a unit of lengths that state none
     * @param axes as PROJ spells them, or empty if the system states none
     */
    WktProjection(WktNode system, double degrees, double metres, String axes) {
        WktNode holder = system.find("CONVERSION").orElse(system);
        WktNode named = holder.get("PROJECTION", "METHOD");
        method = named.name();
        projection = METHODS.getOrDefault(method, "");
        this.axes = axes;
        if (projection.isEmpty()) {
            throw new Unusable("the projection " + Unusable.quoted(named.text(0)) + " is not supported");
        }
        holder.all("PARAMETER").forEach(parameter -> read(parameter, degrees, metres));
        if ("merc".equals(projection) && isWebMercator(system)) {
            projection = "webmerc";
        }
        adapt();
    }

    /** WKT 1 has no name for the method, so it says Mercator and leaves the rest to a name, a code or an extension. */
    private static boolean isWebMercator(WktNode system) {
        return system.name().matches(".*(pseudo|web|google|googlemapsglobal)mercator.*|popularvisualisation.*")
                || system.epsgCode().orElse("").matches("3857|3785|900913")
                || system.all("EXTENSION").stream()
                        .anyMatch(each -> each.text(1).contains("+b=6378137"));
    }

    private void read(WktNode parameter, double degrees, double metres) {
        String key = PARAMETERS.get(parameter.name());
        if (key == null) {
            throw new Unusable("the parameter " + Unusable.quoted(parameter.text(0)) + " is not supported");
        }
        double unit;
        if (key.matches("[xy]_0")) {
            unit = parameter.unit().orElse(metres);
        } else if (key.matches("k_0|._scale|sphere_type")) {
            unit = parameter.unit().orElse(1.0);
        } else {
            unit = parameter.unit().map(WktSystems::degrees).orElse(degrees);
        }
        if (values.put(key, parameter.number(1) * unit + 0.0) != null) {
            throw new Unusable("it gives " + Unusable.quoted(parameter.text(0)) + " twice");
        }
    }

    private void adapt() {
        if (method.endsWith("southorientated") && axes.isEmpty()) {
            axes = "wsu";
        }
        switch (projection) {
            case "merc", "webmerc" -> {
                move("lat_1", "lat_ts");
                values.remove("sphere_type", 0.0);
            }
            case "lcc" -> {
                if (method.endsWith("1sp") || !values.containsKey("lat_2")) {
                    values.putIfAbsent("lat_1", values.getOrDefault("lat_0", 0.0));
                }
            }
            case "stere" -> polar();
            case "omerc", "natural" -> oblique();
            case "krovak" -> krovak();
            default -> {}
        }
    }

    /** GDAL's WKT 1 gives the latitude of true scale as that of the origin. */
    private void polar() {
        move("lat_1", "lat_ts");
        if ("polarstereographic".equals(method) && !values.containsKey("lat_ts")) {
            move("lat_0", "lat_ts");
        }
        if (!"stereographic".equals(method) && values.containsKey("lat_ts")) {
            values.putIfAbsent("lat_0", Math.copySign(90, values.getOrDefault("lat_ts", 0.0)));
        }
    }

    /** The Swiss and Hungarian grids are written as Hotine's with right angles, which PROJ takes for its somerc. */
    private void oblique() {
        if ("omerc".equals(projection)
                && Math.abs(values.getOrDefault("alpha", 0.0) - 90) < 1e-9
                && Math.abs(values.getOrDefault("gamma", 90.0) - 90) < 1e-9) {
            projection = "somerc";
            values.remove("alpha");
            values.remove("gamma");
        } else {
            move("lon_0", "lonc");
        }
    }

    /** ESRI turns the axes to the east and north with three parameters. */
    private void krovak() {
        if (Math.abs(values.getOrDefault("pseudo_parallel", 0.0) - 78.5) < 1e-9) {
            values.remove("pseudo_parallel");
        }
        if (values.remove("y_scale", 1.0)) {
            boolean turned = values.getOrDefault("gamma", 0.0) != 0;
            values.remove("x_scale", turned ? -1.0 : 1.0);
            values.remove("gamma", turned ? 90.0 : 0.0);
            axes = turned ? "enu" : "swu";
        } else if (axes.isEmpty() && "krovak".equals(method)) {
            throw new Unusable("it does not say where the axes of its Krovak projection point");
        }
    }

    private void move(String from, String to) {
        Double value = values.remove(from);
        if (value != null) {
            values.put(to, value);
        }
    }

    /** Whether it takes places on WGS 84 for places on a sphere, as web maps do. */
    boolean isSpherical() {
        return "webmerc".equals(projection);
    }

    String words() {
        StringBuilder text = new StringBuilder("+proj=")
                .append(projection.replace("webmerc", "merc").replace("natural", "omerc +no_uoff"));
        values.forEach((key, value) -> text.append(" +").append(key).append('=').append(value));
        return text + (axes.isEmpty() ? "" : " +axis=" + axes);
    }

    private static Map<String, String> byName(String... rows) {
        Map<String, String> meanings = new HashMap<>();
        for (String row : rows) {
            String[] words = row.split(" ", -1);
            for (int i = 1; i < words.length; i++) {
                meanings.put(words[i], words[0]);
            }
        }
        return meanings;
    }
}
