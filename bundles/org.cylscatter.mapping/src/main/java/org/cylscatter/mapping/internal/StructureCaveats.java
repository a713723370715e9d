package org.cylscatter.mapping.internal;

import org.cylscatter.api.Caveats;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.RadiusProfile;
import org.cylscatter.scene.StructureSummary;
import org.cylscatter.scene.model.LatticeMast;
import org.cylscatter.scene.model.Structure;
import org.cylscatter.scene.model.Turbine;

/** How each kind of valid structure differs from its cylinders. */
final class StructureCaveats {
    private StructureCaveats() {}

    static Caveats of(Structure structure, StructureSummary summary) {
        Caveats caveats = Caveats.NONE;
        for (String name : summary.assumed()) {
            caveats = switch (name) {
                case "z" -> caveats.withAssumed(Caveats.Assumption.LEVEL);
                case "height", "hub_height" -> caveats.withAssumed(Caveats.Assumption.HEIGHT);
                case "rotor_diameter" -> caveats.withAssumed(Caveats.Assumption.ROTOR_SIZE);
                case "base_radius", "top_radius", "profile", "monopile" ->
                    caveats.withAssumed(Caveats.Assumption.RADIUS);
                default -> caveats;
            };
        }
        if (structure instanceof Turbine turbine) {
            if (!turbine.getType().isSetRotorDiameter()) {
                caveats = caveats.withAssumed(Caveats.Assumption.ROTOR_SIZE);
            }
            if (!turbine.isSetYawDeg() || !turbine.isSetRotorAngleDeg()) {
                caveats = caveats.withAssumed(Caveats.Assumption.ROTOR_POSE);
            }
            return caveats.withRotor(new RotorShapes(turbine).rotor());
        }
        if (structure instanceof LatticeMast) {
            RadiusProfile outline = RadiusProfile.tapered(summary.height(), summary.baseRadius(), summary.topRadius());
            return caveats.withLattice(Cylinder.upright(summary.id(), summary.foot(), outline));
        }
        return caveats;
    }
}
