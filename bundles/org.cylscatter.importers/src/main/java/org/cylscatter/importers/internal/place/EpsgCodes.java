package org.cylscatter.importers.internal.place;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads EPSG codes, alone or as a horizontal and a vertical one, however they are spelled. */
final class EpsgCodes {
    private static final String CODE = "(?:epsg:)?([1-9]\\d{0,5})";
    private static final Pattern CODES = Pattern.compile(CODE + "(?: ?\\+ ?" + CODE + ")?");

    private EpsgCodes() {}

    static Definition parse(String name) {
        Matcher codes = CODES.matcher(plain(name));
        if (!codes.matches()) {
            throw new Unusable("it is no EPSG code, PROJ string or WKT");
        }
        String parts = ProjFacts.get("parts", codes.group(1));
        if (parts != null && codes.group(2) == null) {
            return parse(parts);
        }
        if (parts != null) {
            throw new Unusable("EPSG:" + codes.group(1) + " has heights of its own");
        }
        Definition horizontal = horizontal(codes.group(1));
        return codes.group(2) == null ? horizontal : horizontal.withVerticalUnit(verticalUnit(codes.group(2)));
    }

    /** Turns the URNs and URLs of the OGC into {@code epsg:N} or {@code epsg:N+epsg:M}. */
    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT)
                .replaceFirst("^https?://www\\.opengis\\.net/def/crs-compound\\?1=([^&]*)&2=", "$1+")
                .replaceFirst("^urn:ogc:def:crs,crs:([^,]*),crs:", "$1+")
                .replaceAll("https?://www\\.opengis\\.net/def/crs/(epsg|ogc)/[\\d.]+/", "$1:")
                .replaceFirst("^https?://www\\.opengis\\.net/gml/srs/epsg\\.xml#", "epsg:")
                .replaceFirst("^urn:(x-)?ogc:def:crs:", "")
                .replaceAll("(epsg|ogc):[\\d.]*:", "$1:")
                .replaceFirst("^(ogc:)?crs:?84h?", "4326")
                .replaceFirst("^(ogc:)?crs:?83", "4269")
                .replaceFirst("^(ogc:)?crs:?27", "4267");
    }

    private static Definition horizontal(String code) {
        String text = ProjFacts.definition(code);
        if (text == null) {
            throw new Unusable(
                    ProjFacts.get("vertical", code) == null
                            ? "EPSG:" + code + " is not among the known codes, though its WKT may do"
                            : "EPSG:" + code + " is for heights alone");
        }
        if (ProjFacts.isListed("refused", code)) {
            throw new Unusable("EPSG:" + code + " cannot be converted as PROJ converts it");
        }
        Definition definition = ProjStrings.parse(text);
        return ProjFacts.isListed("shifted", code) ? definition.withDoubt(true) : definition;
    }

    private static double verticalUnit(String code) {
        String unit = ProjFacts.get("vertical", code);
        if (unit == null) {
            throw new Unusable("EPSG:" + code + " is no known system of heights");
        }
        double metres = Double.parseDouble(unit);
        if (metres < 0) {
            throw new Unusable("EPSG:" + code + " counts depths, not heights");
        }
        return metres;
    }
}
