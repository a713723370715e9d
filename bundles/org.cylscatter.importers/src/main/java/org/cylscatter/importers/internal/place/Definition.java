package org.cylscatter.importers.internal.place;

import java.util.Map;

/**
 * A coordinate system with nothing left to a default.
 *
 * @param projection its name in PROJ, or {@code longlat}
 * @param parameters of the projection, by their names in PROJ, in degrees and metres
 * @param meridian the prime meridian, in degrees east of Greenwich
 * @param axes where x and y point, as in PROJ's {@code +axis}
 * @param unit the metres in a unit of x and y
 * @param verticalUnit the metres in a unit of z
 * @param zone of UTM, or 0
 */
record Definition(
        String projection,
        Map<String, Double> parameters,
        GeodeticDatum datum,
        double meridian,
        String axes,
        double unit,
        double verticalUnit,
        int zone) {
    boolean isGeographic() {
        return "longlat".equals(projection);
    }

    double parameter(String key) {
        return parameters.getOrDefault(key, 0.0);
    }

    Definition withVerticalUnit(double metres) {
        return new Definition(projection, parameters, datum, meridian, axes, unit, metres, zone);
    }

    Definition withDoubt(boolean doubtful) {
        GeodeticDatum judged = new GeodeticDatum(datum.radius(), datum.squared(), datum.shift(), doubtful);
        return new Definition(projection, parameters, judged, meridian, axes, unit, verticalUnit, zone);
    }
}
