package org.cylscatter.earth.internal.smooth;

import java.util.Locale;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Ground;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Leg;
import org.cylscatter.api.LegRequest;
import org.cylscatter.api.Polarization;
import org.cylscatter.earth.internal.Complexes;

/** The legs over a smooth sphere. Thread-safe. */
public final class Sphere {
    /** The grounds and frequencies whose tables are kept. */
    private static final int GLOBES = 4;

    /** Under this factor, -100 dB, scatter in the troposphere carries more than diffraction. */
    private static final double FLOOR = 1e-5;

    private static final Finding DEEP_SHADOW = Finding.warning(
            Codes.DEEP_SHADOW,
            "A path ends so far beyond the horizon that its field is over 100 dB under that of free space. Scatter in"
                    + " the troposphere, which is left out, carries more there, so the true field is stronger.");

    private record Key(Ground ground, double frequency) {}

    private final double radius;
    private final Memo<Key, Globe> globes;

    /** That from which z counts, by its radius (m). */
    public Sphere(double radius) {
        this.radius = radius;
        globes = new Memo<>(GLOBES, key -> new Globe(radius + key.ground().level(), key.ground(), key.frequency()));
    }

    /**
     * The answer to a request that has a ground.
     *
     * @throws InvalidInputException if the path is out of all proportion to the sphere
     */
    public Leg leg(LegRequest request) {
        requireFits(request);
        Globe globe = globes.get(new Key(request.ground(), request.frequency()));
        SphereRays rays = new SphereRays(request, globe, Arc.of(globe.radius(), request.range() / radius));
        Leg leg = Leg.ofRays(request, rays);
        return rays.isHidden() && isUnderFloor(request, rays) ? leg.withWarning(DEEP_SHADOW) : leg;
    }

    private void requireFits(LegRequest request) {
        double level = request.ground().level();
        double lower = Math.min(request.end().z(), request.column().top()) - level;
        if (request.range() > radius || 10 * lower >= radius + level) {
            throw new InvalidInputException(Finding.error(
                    Codes.INVALID_VALUE,
                    String.format(
                            Locale.ROOT,
                            "A path of %.0f m whose lower end is %.0f m high does not fit an earth of radius %.0f m."
                                    + " It may be one radius long, and that end a tenth of it high. Check the"
                                    + " positions and the k-factor.",
                            request.range(),
                            lower,
                            radius + level)));
        }
    }

    /** In the shadow the field is strongest at the top, or on the ground if that guides a surface wave. */
    private static boolean isUnderFloor(LegRequest request, SphereRays rays) {
        for (Polarization each : request.polarizations()) {
            if (Complexes.square(rays.factor(each, request.column().top())) < FLOOR * FLOOR
                    && Complexes.square(rays.factor(each, request.column().bottom())) < FLOOR * FLOOR) {
                return true;
            }
        }
        return false;
    }
}
