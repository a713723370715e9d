package org.cylscatter.earth.internal;

import java.util.List;
import java.util.function.DoubleFunction;
import org.cylscatter.api.Complex;
import org.cylscatter.api.LegRequest;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.Ray;
import org.cylscatter.api.Vector3;

/** The straight ray to each z of a column, and the one by a plane of the request's ground, with Norton's wave in it. */
public final class PlaneRays implements DoubleFunction<List<Ray>> {
    private final LegRequest request;
    private final Surface surface;
    private final Vector3 heading;
    private final double level;
    private final double cosine;
    private final double sine;

    /**
     * The plane is level across the path, and is given in the column's frame, which matters on a round earth. An end
     * under the plane counts as lying on it.
     *
     * @param level its z (m) on the column's line
     * @param slope its rise for each metre from the end towards the column
     */
    public PlaneRays(LegRequest request, double level, double slope) {
        this.request = request;
        this.level = level;
        surface = new Surface(request.ground(), request.frequency());
        heading = request.direction(0);
        cosine = 1 / Math.sqrt(1 + slope * slope);
        sine = slope * cosine;
    }

    @Override
    public List<Ray> apply(double z) {
        Ray straight = request.straightRay(z);
        double forth = straight.arrival().dot(heading);
        double up = straight.arrival().z();
        double along = straight.length() * (forth * cosine + up * sine);
        double across = straight.length() * (up * cosine - forth * sine);
        double ofPoint = (z - level) * cosine;
        double lower = Math.max(0, Math.min(ofPoint, ofPoint - across));
        double heights = Math.abs(across) + 2 * lower;
        double square = straight.length() * straight.length();
        double longer = 4 * lower * (lower + Math.abs(across));
        double length = straight.length() + longer / (straight.length() + Math.sqrt(square + longer));
        double run = along / length;
        double rise = Math.min(1, heights / length);

        // The end's frame is turned as the straight ray is between its two ends.
        Vector3 leaves = straight.departure();
        double turnCosine = leaves.dot(straight.arrival());
        double turnSine = leaves.z() * forth - leaves.dot(heading) * up;
        double downForth = run * cosine + rise * sine;
        double downUp = run * sine - rise * cosine;
        Ray reflected = Ray.reflected(
                direction(downForth * turnCosine - downUp * turnSine, downUp * turnCosine + downForth * turnSine),
                direction(run * cosine - rise * sine, run * sine + rise * cosine),
                length);
        return List.of(
                straight, reflected.times(factor(Polarization.V, rise, length), factor(Polarization.H, rise, length)));
    }

    private Complex factor(Polarization polarization, double grazing, double length) {
        return request.polarizations().contains(polarization)
                ? surface.reflection(polarization, grazing, length)
                : Complex.ZERO;
    }

    private Vector3 direction(double forth, double up) {
        return new Vector3(forth * heading.x(), forth * heading.y(), up);
    }
}
