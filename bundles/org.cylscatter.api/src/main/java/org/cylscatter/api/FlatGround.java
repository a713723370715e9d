package org.cylscatter.api;

import java.util.ArrayList;
import java.util.List;

/** The two rays over a level ground, or the one in free space. */
final class FlatGround implements Propagation {
    static final FlatGround INSTANCE = new FlatGround();

    private FlatGround() {}

    @Override
    public String description() {
        return "flat earth";
    }

    @Override
    public Leg leg(LegRequest request, Runnable poll) {
        Ground ground = request.ground();
        if (ground.kind() == Ground.Kind.NONE) {
            return Leg.ofRays(request, z -> List.of(request.straightRay(z)));
        }
        return Leg.ofRays(request, z -> {
            Vector3 way = mirrored(request.column().at(z), ground.level()).minus(request.end());
            Vector3 down = way.unit();
            double sine = Math.abs(down.z());
            return List.of(
                    request.straightRay(z),
                    Ray.reflected(down, mirrored(down, 0), way.norm())
                            .times(
                                    ground.reflection(Polarization.V, sine, request.frequency()),
                                    ground.reflection(Polarization.H, sine, request.frequency())));
        });
    }

    /** A source's waves at a point, and then their reflections. The source need not stand anywhere. */
    static List<Wave> wavesAt(Illumination source, Vector3 point, Ground ground, double frequency) {
        List<Wave> direct = source.wavesAt(point, frequency);
        if (ground.kind() == Ground.Kind.NONE) {
            return direct;
        }
        List<Wave> waves = new ArrayList<>(direct);
        Vector3 image = mirrored(point, ground.level());
        for (Wave wave : source.wavesAt(image, frequency)) {
            // The height of the source over the surface, as a share of its distance.
            if ((image.z() - ground.level()) / wave.sourceDistance()
                            - wave.direction().z()
                    < -1e-12) {
                throw Require.invalid("The source lies under the ground, whose surface is at z = "
                        + Require.metres(ground.level())
                        + " m. Raise the antenna, let a plane wave travel downwards, or lower the ground.");
            }
            double sine = Math.abs(wave.direction().z());
            waves.add(Turn.LEVEL_MIRROR.carry(
                    wave,
                    ground.reflection(Polarization.V, sine, frequency),
                    ground.reflection(Polarization.H, sine, frequency)));
        }
        return waves;
    }

    private static Vector3 mirrored(Vector3 point, double level) {
        return new Vector3(point.x(), point.y(), 2 * level - point.z());
    }
}
