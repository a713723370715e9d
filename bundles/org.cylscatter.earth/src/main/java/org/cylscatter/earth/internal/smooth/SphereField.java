package org.cylscatter.earth.internal.smooth;

import org.cylscatter.api.Complex;
import org.cylscatter.api.Polarization;
import org.jspecify.annotations.Nullable;

/**
 * The field of one polarisation from an end up a column, by the method that holds at each point: rays on the sphere,
 * rays on a plane, or Fock's. One fades into the next where both hold to about 1%. Thread-safe.
 */
final class SphereField {
    /** The p between which rays on the sphere take over from Fock's field. They err by up to 1 / 2p&sup3;. */
    private static final double RAYS_FROM = 3.2;

    private static final double RAYS_ALONE = 4;

    /** The x between which Fock's field takes over from the plane's, which errs by about x^(3/2). */
    private static final double CURVED_FROM = 0.015;

    private static final double CURVED_ALONE = 0.03;

    /** On so short a path the plane is the better up to this many times that p. */
    private static final double SHORT = 3;

    private final Globe globe;
    private final Arc arc;
    private final Polarization polarization;
    private final double endHeight;
    private final double curved;
    private volatile Fock.@Nullable Range range;

    SphereField(Globe globe, Arc arc, Polarization polarization, double endHeight) {
        this.globe = globe;
        this.arc = arc;
        this.polarization = polarization;
        this.endHeight = endHeight;
        curved = fade(globe.m() * arc.angle(), CURVED_FROM, CURVED_ALONE);
    }

    /** From 0 to 1, with two smooth derivatives. */
    private static double fade(double value, double from, double to) {
        if (value <= from || value >= to) {
            return value <= from ? 0 : 1;
        }
        double s = (value - from) / (to - from);
        return s * s * s * (10 - s * (15 - 6 * s));
    }

    /**
     * The factor of the ray by the ground that carries all that a direct ray does not.
     *
     * @param height the point's (m)
     * @param distance the straight one (m) to it
     * @param direct the direct ray's factor
     */
    Complex rest(double height, double distance, Arc.Way way, double direct) {
        double p = globe.m() * way.grazing();
        double ofFock = curved * (1 - fade(p, RAYS_FROM, RAYS_ALONE));
        double ofPlane = (1 - curved) * (1 - fade(p, SHORT * RAYS_FROM, SHORT * RAYS_ALONE));
        double ofRay = p > RAYS_FROM ? 1 - ofFock - ofPlane : 0;
        double length = distance + way.extra();
        Complex ray = ofRay > 0
                ? globe.surface()
                        .reflection(polarization, way.grazing(), length)
                        .times(ofRay * arc.divergence(way))
                : Complex.ZERO;
        if (ofRay == 1 && direct == 1) {
            return ray;
        }
        double lag = globe.wavenumber() * (length - distance);
        Complex field = new Complex(ofRay - direct, 0);
        if (ofFock > 0) {
            field = field.plus(
                    range().factor(arc.tangent(height) / arc.radius(), p, lag).times(ofFock));
        }
        if (ofPlane > 0) {
            field = field.plus(overPlane(height, distance).times(ofPlane));
        }
        return ray.plus(field.times(Exponential.polar(length / distance, lag)));
    }

    private Complex overPlane(double height, double distance) {
        double longer = 4 * height * endHeight;
        double length = Math.sqrt(distance * distance + longer);
        return globe.surface()
                .reflection(polarization, Math.min(1, (height + endHeight) / length), length)
                .times(Complex.polar(distance / length, -globe.wavenumber() * longer / (distance + length)))
                .plus(Complex.ONE);
    }

    private Fock.Range range() {
        Fock.Range known = range;
        if (known == null) {
            known = globe.fock(polarization).at(arc.angle(), arc.tangent(endHeight) / arc.radius());
            range = known;
        }
        return known;
    }
}
