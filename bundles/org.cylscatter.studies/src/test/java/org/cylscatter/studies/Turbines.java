package org.cylscatter.studies;

import java.util.List;
import java.util.stream.Stream;
import org.cylscatter.api.Caveats;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.RadiusProfile;
import org.cylscatter.api.Rotor;
import org.cylscatter.api.Vector3;

/** Turbines for the tests, with the caveats that the scene mapping would give them. */
final class Turbines {
    private Turbines() {}

    /** A tapered tower whose rotor is left out. */
    static Cylinder tower(String id, Vector3 foot, double hubHeight, double diameter, double radius) {
        Vector3 hub = foot.plus(Vector3.UP.times(hubHeight));
        return Cylinder.upright(id, foot, RadiusProfile.tapered(0.98 * hubHeight, radius, 0.58 * radius))
                .withCaveats(Caveats.NONE
                        .withRotor(rotor(id, hub, diameter / 2, 0))
                        .withAssumed(Caveats.Assumption.ROTOR_POSE));
    }

    private static Rotor rotor(String id, Vector3 top, double radius, double yaw) {
        Vector3 shaft = new Vector3(Math.sin(yaw), Math.cos(yaw), 0);
        Vector3 hub = top.plus(shaft.times(0.08 * radius));
        RadiusProfile profile = RadiusProfile.of(
                new double[] {0, 0.17 * radius, 0.97 * radius},
                new double[] {0.02 * radius, 0.0325 * radius, 0.0075 * radius});
        return Rotor.of(
                hub,
                shaft,
                Cylinder.upright(id + "/blade", hub.plus(Vector3.UP.times(0.03 * radius)), profile)
                        .withStructure(id),
                3);
    }

    /** A tower with its blades in a stated pose (rad); any other cylinder as it is. */
    static List<Cylinder> posed(Cylinder tower, double yaw, double angle) {
        if (tower.caveats().rotor().isEmpty()) {
            return List.of(tower);
        }
        Rotor known = tower.caveats().rotor().get();
        Vector3 top =
                new Vector3(tower.foot().x(), tower.foot().y(), known.hub().z());
        Rotor turned = rotor(tower.id(), top, known.blades().get(0).length() / 0.97, yaw)
                .withAngle(angle);
        return Stream.concat(Stream.of(tower.withCaveats(Caveats.NONE.withRotor(turned))), turned.blades().stream())
                .toList();
    }
}
