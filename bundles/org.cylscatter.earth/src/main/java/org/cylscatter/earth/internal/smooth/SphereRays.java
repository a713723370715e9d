package org.cylscatter.earth.internal.smooth;

import java.util.List;
import java.util.function.DoubleFunction;
import org.cylscatter.api.Complex;
import org.cylscatter.api.LegRequest;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.Ray;
import org.cylscatter.api.Vector3;
import org.jspecify.annotations.Nullable;

/**
 * The field over a sphere as rays, so that antennas weight each part by its own angle: the direct one, and one by the
 * ground that carries the rest. Beyond the horizon both lie along the tangents, and a column that is wholly hidden gets
 * a single ray.
 */
final class SphereRays implements DoubleFunction<List<Ray>> {
    private final LegRequest request;
    private final Arc arc;
    private final double level;
    private final double endHeight;
    private final @Nullable SphereField vertical;
    private final @Nullable SphereField horizontal;
    private final boolean hidden;

    /** The height (m) about which the direct ray fades, and over how many metres; 0 if it does not. */
    private final double horizon;

    private final double penumbra;

    SphereRays(LegRequest request, Globe globe, Arc arc) {
        this.request = request;
        this.arc = arc;
        level = request.ground().level();
        endHeight = height(request.end().z());
        vertical = field(globe, Polarization.V);
        horizontal = field(globe, Polarization.H);
        double foot = height(request.column().bottom());
        hidden = !arc.isLit(endHeight, height(request.column().top()));
        horizon = hidden || arc.isLit(endHeight, foot) ? 0 : arc.horizon(endHeight);
        double width = horizon > 0 ? penumbra(globe) : 0;
        penumbra = horizon - foot > width ? width : 0;
    }

    private @Nullable SphereField field(Globe globe, Polarization polarization) {
        return request.polarizations().contains(polarization)
                ? new SphereField(globe, arc, polarization, endHeight)
                : null;
    }

    private double height(double z) {
        return Math.max(0, z - level);
    }

    /** The height over which the field falls at the horizon: Fock's unit, or a Fresnel zone if the ends are high. */
    private double penumbra(Globe globe) {
        double first = globe.m() * arc.tangent(endHeight) / arc.radius();
        double second = globe.m() * arc.tangent(horizon) / arc.radius();
        double zone = second / Math.sqrt(1 + first * second / (first + second));
        return globe.m() / globe.wavenumber() * (1 + zone);
    }

    /** Whether the whole column lies beyond the horizon. */
    boolean isHidden() {
        return hidden;
    }

    /** F at a z (m) of a hidden column, but for a phase. */
    Complex factor(Polarization polarization, double z) {
        return apply(z).get(0).factor(polarization);
    }

    /**
     * The direct ray's factor. Where a column reaches from the light deep into the shadow it fades as the field does,
     * or two large waves would cancel there. It must be smooth all the way up, as the field is.
     */
    private double direct(double height) {
        if (penumbra == 0) {
            return hidden ? 0 : 1;
        }
        return 1 / (1 + Math.exp(2.5 * (horizon - height) / penumbra - 1));
    }

    @Override
    public List<Ray> apply(double z) {
        Ray straight = request.straightRay(z);
        double distance = straight.length();
        double height = height(z);
        Arc.Way way = arc.way(endHeight, height, distance);
        double direct = direct(height);
        Vector3 departure = request.direction(-arc.climb(way, way.first(), endHeight));
        Vector3 arrival = request.direction(arc.climb(way, way.second(), height));
        Complex ofVertical = vertical == null ? Complex.ZERO : vertical.rest(height, distance, way, direct);
        Complex ofHorizontal = horizontal == null ? Complex.ZERO : horizontal.rest(height, distance, way, direct);
        if (hidden) {
            return List.of(Ray.of(departure, arrival, distance + way.extra()).times(ofVertical, ofHorizontal));
        }
        Ray first = way.grazing() > 0 ? straight : Ray.of(departure, arrival, distance);
        return List.of(
                direct == 1 ? first : first.times(new Complex(direct, 0), new Complex(direct, 0)),
                Ray.reflected(departure, arrival, distance + way.extra()).times(ofVertical, ofHorizontal));
    }
}
