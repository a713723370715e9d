package org.cylscatter.importers.internal.place;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads coordinate systems in WKT 1, WKT 2 and the dialect of ESRI's .prj files. */
final class WktSystems {
    private static final String[] GEOGRAPHIC = {
        "GEOGCS", "GEOGCRS", "GEOGRAPHICCRS", "GEODCRS", "GEODETICCRS", "BASEGEOGCRS", "BASEGEODCRS"
    };

    private WktSystems() {}

    static Definition parse(String text) {
        return read(WktNode.parse(text), null);
    }

    /** The degrees in a unit of so many radians, free of the rounding with which files write a degree or a grad. */
    static double degrees(double radians) {
        double degrees = Math.toDegrees(radians);
        double round = Math.rint(degrees * 10) / 10;
        return Math.abs(degrees - round) < 1e-6 ? round : degrees;
    }

    private static Definition read(WktNode system, @Nullable WktNode bound) {
        if (system.is("BOUNDCRS")) {
            return read(part(system.get("SOURCECRS"), 0), system);
        }
        if (system.is("COMPD_CS", "COMPOUNDCRS")) {
            return read(part(system, 0), bound).withVerticalUnit(verticalUnit(part(system, 1)));
        }
        boolean projected = system.is("PROJCS", "PROJCRS", "PROJECTEDCRS");
        if (!projected && !system.is(GEOGRAPHIC)
                || system.find("DERIVINGCONVERSION").isPresent()) {
            throw new Unusable("it is no geographic or projected system");
        }
        Definition horizontal = projected ? projected(system, bound) : geographic(system, bound);
        List<WktNode> axes = system.all("AXIS");
        if (axes.size() > 2) {
            requireUp(axes.get(2));
            return horizontal.withVerticalUnit(positive(axes.get(2).unit().orElse(horizontal.unit())));
        }
        return horizontal.withVerticalUnit(
                positive(system.find("LINUNIT").map(unit -> unit.number(1)).orElse(1.0)));
    }

    private static WktNode part(WktNode whole, int index) {
        if (index >= whole.children().size()) {
            throw new Unusable("its " + whole.keyword() + " lacks a part");
        }
        return whole.children().get(index);
    }

    private static Definition geographic(WktNode system, @Nullable WktNode bound) {
        if (system.find("CS").filter(kind -> !"ellipsoidal".equals(kind.name())).isPresent()
                || degrees(unit(system)) != 1
                || !axes(system).matches("|enu")) {
            throw new Unusable("its coordinates are not degrees east and north");
        }
        WktDatum datum = WktDatum.of(system, bound);
        return ProjStrings.parse("+proj=longlat " + datum.words() + " +pm=" + meridian(system, 1))
                .withDoubt(datum.doubtful());
    }

    private static Definition projected(WktNode system, @Nullable WktNode bound) {
        if (system.find("AXIS").isEmpty() && ProjFacts.isListed("turned", system.name())) {
            throw new Unusable("its grid counts to the south and west, which the text does not say");
        }
        WktNode base = system.get(GEOGRAPHIC);
        double degrees = base.unit().map(WktSystems::degrees).orElse(1.0);
        double metres = unit(system);
        WktProjection projection = new WktProjection(system, degrees, metres, axes(system));
        WktDatum datum = WktDatum.of(base, bound);
        if (projection.isSpherical()) {
            if (!datum.words().matches("\\+a=6378137\\.0( \\+rf=\\S+)?( \\+towgs84=[0.,]+)?")) {
                throw new Unusable("the Mercator projection of web maps is supported only on WGS 84");
            }
            datum = new WktDatum("+R=6378137", false);
        }
        Definition definition = ProjStrings.parse(
                projection.words() + " " + datum.words() + " +pm=" + meridian(base, degrees) + " +to_meter=" + metres);
        return definition.withDoubt(datum.doubtful());
    }

    /** Where a system counts in grads, WKT 1 has the meridian of Paris in degrees or in grads, as the writer chose. */
    private static String meridian(WktNode geographic, double degrees) {
        WktNode meridian = geographic.find("PRIMEM", "PRIMEMERIDIAN").orElse(null);
        if (meridian == null) {
            return "0";
        }
        double value = meridian.number(1);
        if (meridian.unit().isPresent() || degrees == 1 || value == 0) {
            return String.valueOf(
                    value * meridian.unit().map(WktSystems::degrees).orElse(1.0));
        }
        if (!meridian.name().startsWith("paris")) {
            throw new Unusable("the unit of its prime meridian is in doubt");
        }
        return String.valueOf(value > 2.5 ? value * degrees : value);
    }

    private static double unit(WktNode system) {
        Optional<Double> unit = system.unit().or(() -> system.find("AXIS").flatMap(WktNode::unit));
        return positive(unit.orElseThrow(() -> new Unusable("its " + system.keyword() + " has no UNIT")));
    }

    /** GIS files hold the easting first, whatever order their system states. About a pole both axes point alike. */
    private static String axes(WktNode system) {
        List<WktNode> axes = system.all("AXIS");
        if (axes.size() < 2) {
            return "";
        }
        String directions = (axes.get(0).text(1) + " " + axes.get(1).text(1)).toLowerCase(Locale.ROOT);
        return switch (directions) {
            case "east north", "north east", "north north", "south south" -> "enu";
            case "west south" -> "wsu";
            case "south west" -> "swu";
            default -> throw new Unusable("axes that point " + Unusable.quoted(directions) + " are not supported");
        };
    }

    private static double verticalUnit(WktNode system) {
        if (system.is("BOUNDCRS")) {
            return verticalUnit(part(system.get("SOURCECRS"), 0));
        }
        if (!system.is("VERT_CS", "VERTCS", "VERTCRS", "VERTICALCRS")) {
            throw new Unusable("its second part is no system of heights");
        }
        system.all("AXIS").forEach(WktSystems::requireUp);
        for (WktNode parameter : system.all("PARAMETER")) {
            if (parameter.number(1) != ("direction".equals(parameter.name()) ? 1 : 0)) {
                throw new Unusable("it counts depths, or heights with an offset");
            }
        }
        return unit(system);
    }

    private static void requireUp(WktNode axis) {
        if (!"up".equalsIgnoreCase(axis.text(1))) {
            throw new Unusable("it counts depths, not heights");
        }
    }

    private static double positive(double unit) {
        if (unit <= 0) {
            throw new Unusable("a unit is not above zero");
        }
        return unit;
    }
}
