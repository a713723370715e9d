package org.cylscatter.importers.internal.place;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The datum of a WKT.
 *
 * @param words its ellipsoid and shift, as in a PROJ string
 * @param doubtful whether the shift is unknown, or known to be poor
 */
record WktDatum(String words, boolean doubtful) {
    /** Takes the shift that the text states, or else that of the datum's name or of the system's code. */
    static WktDatum of(WktNode geographic, @Nullable WktNode bound) {
        WktNode datum = geographic.get("DATUM", "GEODETICDATUM", "TRF", "ENSEMBLE");
        WktNode ellipsoid = datum.get("SPHEROID", "ELLIPSOID");
        String figure = "+a=" + ellipsoid.number(1) * ellipsoid.unit().orElse(1.0)
                + (ellipsoid.number(2) == 0 ? "" : " +rf=" + ellipsoid.number(2));
        Optional<String> stated = bound == null
                ? datum.find("TOWGS84").map(shift -> String.join(",", shift.values()))
                : Optional.of(helmert(bound));
        if (stated.isPresent()) {
            if (!stated.get().matches("[-+.,\\deE]+")) {
                throw new Unusable("its TOWGS84 holds more than numbers");
            }
            return new WktDatum(figure + " +towgs84=" + stated.get(), false);
        }
        String code = ProjFacts.get("named", datum.name());
        code = code == null ? geographic.epsgCode().orElse("") : code;
        String text = ProjFacts.definition(code);
        GeodeticDatum known = text == null || !text.contains("longlat") ? null : ProjDatums.read(new ProjWords(text));
        if (known == null || !known.hasEllipsoidOf(ProjDatums.read(new ProjWords(figure)))) {
            return new WktDatum(figure, true);
        }
        return new WktDatum(
                figure + (known.shift().isEmpty() ? "" : " +towgs84=" + joined(known.shift())),
                known.doubtful() || ProjFacts.isListed("shifted", code) || ProjFacts.isListed("uneven", code));
    }

    /** In an abridged transformation the units are metres and arc seconds, and the scale is a ratio. */
    private static String helmert(WktNode bound) {
        WktNode shift = bound.get("ABRIDGEDTRANSFORMATION");
        String method = shift.get("METHOD").name();
        if (!method.matches("(geocentrictranslations|positionvector|coordinateframe).*")
                || bound.get("TARGETCRS").children().stream().noneMatch(target -> "wgs84".equals(target.name()))) {
            throw new Unusable("its transformation is no Helmert shift to WGS 84");
        }
        List<Double> values = new ArrayList<>(List.of(0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0));
        List<String> names = List.of(
                "xaxistranslation",
                "yaxistranslation",
                "zaxistranslation",
                "xaxisrotation",
                "yaxisrotation",
                "zaxisrotation",
                "scaledifference");
        for (WktNode parameter : shift.all("PARAMETER")) {
            String name = parameter.name();
            if (!names.contains(name) || parameter.unit().isPresent()) {
                throw new Unusable("the parameter " + Unusable.quoted(parameter.text(0)) + " is not supported so");
            }
            double value = name.startsWith("scale") ? (parameter.number(1) - 1) * 1e6 : parameter.number(1);
            boolean reversed = name.endsWith("rotation") && method.startsWith("coordinateframe");
            values.set(names.indexOf(name), reversed ? -value : value);
        }
        return joined(values);
    }

    private static String joined(List<Double> values) {
        return values.stream().map(String::valueOf).collect(Collectors.joining(","));
    }
}
