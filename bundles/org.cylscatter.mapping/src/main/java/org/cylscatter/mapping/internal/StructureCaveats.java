package org.cylscatter.mapping.internal;

import org.cylscatter.api.Caveats;
import org.cylscatter.mapping.BladeMaterial;
import org.cylscatter.scene.StructureSummary;
import org.cylscatter.scene.model.Structure;
import org.cylscatter.scene.model.Turbine;
import org.jspecify.annotations.Nullable;

/** How each kind of valid structure differs from its cylinders. */
final class StructureCaveats {
    private StructureCaveats() {}

    static Caveats of(Structure structure, StructureSummary summary, @Nullable BladeMaterial blades) {
        Caveats caveats = Caveats.NONE;
        for (String name : summary.assumed()) {
            caveats = switch (name) {
                case "z" -> caveats.withAssumed(Caveats.Assumption.LEVEL);
                case "height", "hub_height" -> caveats.withAssumed(Caveats.Assumption.HEIGHT);
                case "rotor_diameter" -> caveats.withAssumed(Caveats.Assumption.ROTOR_SIZE);
                case "base_radius", "top_radius", "profile", "monopile" ->
                    caveats.withAssumed(Caveats.Assumption.RADIUS);
                case "leg_count",
                        "leg_radius",
                        "bracing",
                        "bay_height",
                        "diagonal_radius",
                        "rung_radius",
                        "guys",
                        "wires" -> caveats.withAssumed(Caveats.Assumption.BRACING);
                case "material", "permittivity", "conductivity", "wall", "core_radius", "material_height" ->
                    summary.makeup().isPresent() ? caveats.withAssumed(Caveats.Assumption.MAKEUP) : caveats;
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
            return caveats.withRotor(new RotorShapes(turbine, blades).rotor());
        }
        return caveats;
    }
}
