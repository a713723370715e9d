package org.cylscatter.studies.internal.site;

import java.util.List;
import java.util.Optional;
import org.cylscatter.api.Caveats;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Vector3;

/**
 * The ball that a rotor sweeps as it turns and yaws.
 *
 * @param centre on the tower's axis, at the hub's height (m)
 * @param radius to a blade's tip (m)
 * @param blade one of the blades
 * @param blades how many there are
 * @param scale by which a rotor of assumed size may be larger; the radius holds it already
 */
public record RotorSweep(Vector3 centre, double radius, Cylinder blade, int blades, double scale) {
    /** A rotor of unknown size is taken as wide as its hub is high, and real ones are up to half as wide again. */
    private static final double UNKNOWN_SIZE = 1.5;

    /** That of a structure, if it has a rotor. */
    public static Optional<RotorSweep> of(StructureOutline structure) {
        return structure.caveats().rotor().map(rotor -> {
            Vector3 centre = new Vector3(
                    structure.foot().x(), structure.foot().y(), rotor.hub().z());
            List<Cylinder> blades = rotor.blades();
            Cylinder blade = blades.get(0);
            double scale = structure.caveats().isAssumed(Caveats.Assumption.ROTOR_SIZE) ? UNKNOWN_SIZE : 1;
            double radius = StructureOutline.ends(blade)
                    .mapToDouble(end -> end.minus(centre).norm())
                    .max()
                    .orElseThrow();
            return new RotorSweep(centre, scale * radius, blade, blades.size(), scale);
        });
    }
}
