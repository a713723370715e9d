package org.cylscatter.earth.internal.march;

import org.cylscatter.api.Leg;
import org.cylscatter.api.LegRequest;
import org.cylscatter.api.Ray;
import org.cylscatter.api.TerrainProfile;
import org.cylscatter.earth.internal.PlaneRays;

/** The two rays of a steep or short way, over the plane that fits the ground near the end that is closer to it. */
final class Mirror {
    private static final int PROBES = 32;

    private Mirror() {}

    /** For the column from a z (m) upwards. */
    static Leg leg(Way way, double lowest) {
        LegRequest request = way.request();
        TerrainProfile profile = way.profile();
        double range = way.range();
        double middle = (lowest + request.column().top()) / 2;
        double ofSource = way.source() - profile.height(0);
        double ofColumn = Math.max(0, middle - profile.heightAt(range));
        if (range < Outline.GRAIN) {
            return Leg.ofRays(request, new PlaneRays(request, profile.height(0), 0));
        }

        // From the lower end past the point of reflection, by the length of a Fresnel zone at the least.
        double sine = way.mirrorSine(range, middle);
        double specular = sine == 0 ? range : range * Math.min(ofSource, ofColumn) / (ofSource + ofColumn);
        double stretch = Math.min(range, 2 * specular + way.wavelength() / (sine * sine));
        double centre = ofSource < ofColumn ? stretch / 2 : range - stretch / 2;
        double mean = 0;
        double moment = 0;
        double inertia = 0;
        for (int i = 0; i < PROBES; i++) {
            double offset = stretch * ((i + 0.5) / PROBES - 0.5);
            double height = profile.heightAt(centre + offset);
            mean += height / PROBES;
            moment += offset * height;
            inertia += offset * offset;
        }
        // Overhead, the slope would depend on a bearing that means nothing.
        double slope = moment / inertia * Math.min(1, range / way.wavelength());

        // The plane buries neither end.
        double underSource = Math.max(0, way.source() - (mean - slope * centre));
        double level = Math.min(lowest, mean + slope * (range - centre));
        Ray straight = request.straightRay(level + way.wavelength());
        double aside = straight.length() * straight.arrival().dot(request.direction(0));
        double rise = straight.length() * straight.arrival().z() - way.wavelength() + underSource;
        return Leg.ofRays(request, new PlaneRays(request, level, rise / aside));
    }
}
