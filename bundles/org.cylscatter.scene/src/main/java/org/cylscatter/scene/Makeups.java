package org.cylscatter.scene;

import java.util.Optional;
import org.cylscatter.api.Material;
import org.cylscatter.scene.model.BareCylinder;
import org.cylscatter.scene.model.Makeup;
import org.cylscatter.scene.model.Structure;
import org.cylscatter.scene.model.TubularMast;
import org.cylscatter.scene.model.Turbine;
import org.jspecify.annotations.Nullable;

/**
 * What the bodies of a valid scene are made of.
 *
 * @since 1.2
 */
public final class Makeups {
    private Makeups() {}

    /** The makeup of a tubular mast, a bare cylinder or a turbine's tower, if it states one. */
    public static Optional<Makeup> statedBy(Structure structure) {
        if (structure instanceof Turbine turbine && turbine.getType() != null) {
            return Optional.ofNullable(turbine.getType().getTowerMakeup());
        }
        if (structure instanceof TubularMast mast) {
            return Optional.ofNullable(mast.getMakeup());
        }
        return structure instanceof BareCylinder bare ? Optional.ofNullable(bare.getMakeup()) : Optional.empty();
    }

    /** A scene's makeup as the models take it; nothing for metal, which an absent one is too. */
    public static Optional<org.cylscatter.api.Makeup> of(@Nullable Makeup stated) {
        if (stated == null || isMetal(stated)) {
            return Optional.empty();
        }
        Material material = isNamed(stated) ? Material.named(stated.getMaterial()) : Material.of(1, 0);
        if (stated.isSetPermittivity()) {
            material = material.withPermittivity(stated.getPermittivity());
        }
        if (stated.isSetConductivity()) {
            material = material.withConductivity(stated.getConductivity());
        }
        org.cylscatter.api.Makeup solid = org.cylscatter.api.Makeup.solid(material);
        org.cylscatter.api.Makeup walled = stated.isSetWall() ? solid.withWall(stated.getWall()) : solid;
        return Optional.of(stated.isSetCoreRadius() ? walled.withCore(stated.getCoreRadius()) : walled);
    }

    static boolean isMetal(Makeup stated) {
        return isNamed(stated)
                ? Material.METAL.equalsIgnoreCase(stated.getMaterial().strip())
                : !stated.isSetPermittivity();
    }

    static boolean isNamed(Makeup stated) {
        return stated.getMaterial() != null && !stated.getMaterial().isBlank();
    }
}
