package org.cylscatter.earth;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.cylscatter.api.Codes;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Leg;
import org.cylscatter.api.LegRequest;
import org.cylscatter.api.Propagation;
import org.cylscatter.api.Terrain;
import org.cylscatter.earth.internal.march.TerrainLegs;

/**
 * An earth with hills, flat or round, of the problem's ground. A leg is a split-step parabolic equation over the
 * profile between its ends, and takes from milliseconds at VHF to a second for microwaves. A way that is steeper than
 * about 15 degrees, or only a few wavelengths long, is two rays over the plane of the ground near its lower end.
 *
 * <p>On level ground it holds the field to 2%, in phase too. It knows no backscatter from slopes, ways round hills,
 * forests or ducts. A tolerance of 1e-4 or finer turns off its shortcuts, which otherwise cost a few percent. It warns
 * with {@link Codes#STEEP_TERRAIN}, {@link Codes#DEEP_SHADOW} and {@link Codes#TERRAIN_PHASE}.
 *
 * <p>It is thread-safe, and keeps its latest legs in an eighth of the heap, so use one instance for a whole study.
 *
 * @since 1.2
 */
public final class TerrainEarth implements Propagation {
    private final Terrain terrain;

    /** The same earth without the hills. */
    private final SmoothEarth smooth;

    private final TerrainLegs legs;

    private TerrainEarth(Terrain terrain, SmoothEarth smooth) {
        this.terrain = terrain;
        this.smooth = smooth;
        legs = new TerrainLegs(terrain, smooth.earthRadius());
    }

    /** A terrain on a plane. */
    public static TerrainEarth of(Terrain terrain) {
        return new TerrainEarth(Objects.requireNonNull(terrain, "terrain"), SmoothEarth.flat());
    }

    /**
     * This terrain on a sphere, from which z counts.
     *
     * @param kFactor its radius over 6371 km, which stands for refraction: 4/3 in the standard atmosphere
     * @throws InvalidInputException unless that is positive and finite
     */
    public TerrainEarth withKFactor(double kFactor) {
        return new TerrainEarth(terrain, SmoothEarth.round(kFactor));
    }

    @Override
    public String description() {
        return "terrain on a " + smooth.description();
    }

    @Override
    public double earthRadius() {
        return smooth.earthRadius();
    }

    @Override
    public Optional<Terrain> terrain() {
        return Optional.of(terrain);
    }

    @Override
    public boolean isCostly() {
        return true;
    }

    /**
     * {@inheritDoc}
     *
     * @throws InvalidInputException if the problem has no ground, the path leaves the terrain, or the march would be
     *     {@linkplain Codes#TOO_LARGE too large}
     */
    @Override
    public Leg leg(LegRequest request, Runnable poll) {
        requireMaterial(request);
        return legs.leg(request, poll);
    }

    /**
     * Requests that differ only in their columns, on one bearing and with no receiver's pattern, share a march if their
     * ways over the hills are alike. Columns from the ground up to one top do, as a rule. For microwaves a shared
     * column's phase may be lost, and its level off by some decibels.
     */
    @Override
    public List<Leg> legs(List<LegRequest> requests, Runnable poll) {
        requests.forEach(TerrainEarth::requireMaterial);
        return legs.legs(requests, poll);
    }

    /** The hills are an impedance, as the smooth earth is, so the grounds that it refuses are refused here. */
    private static void requireMaterial(LegRequest request) {
        SmoothEarth.flat().leg(request, () -> {});
    }

    @Override
    public String toString() {
        return description();
    }
}
