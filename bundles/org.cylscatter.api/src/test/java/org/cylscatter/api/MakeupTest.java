package org.cylscatter.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class MakeupTest {
    private static final Cylinder CONE = Cylinder.upright("cone", Vector3.ZERO, RadiusProfile.tapered(9, 2, 0.3));
    private static final Makeup WOOD = Makeup.solid(Material.WOOD);

    private static String refusal(Executable work) {
        return assertThrows(InvalidInputException.class, work).findings().get(0).code();
    }

    /** ITU-R P.2040 has the imaginary part as 17.98 σ / f, with f in GHz. */
    @Test
    void theLossFollowsFromTheConductivity() {
        Complex concrete = Material.named(" Concrete").permittivityAt(1e9);
        assertEquals(5.24, concrete.re());
        assertEquals(-17.98 * 0.0462, concrete.im(), 1e-3);
        assertEquals(-0.02 * 4.5, Material.GLASS_FIBRE.permittivityAt(2.8e9).im(), 1e-4);
        assertEquals(
                -17.98 * 0.1,
                Material.ICE.withConductivity(0.2).permittivityAt(2e9).im(),
                1e-3);
    }

    @Test
    void theWallAndTheCoreMustFitWhereTheBodyIsNarrowest() {
        Cylinder filled = CONE.withMakeup(WOOD.withWall(0.1).withCore(0.2));
        assertEquals(Codes.WALL_TOO_THICK, refusal(() -> CONE.withMakeup(WOOD.withWall(0.31))));
        assertEquals(Codes.CORE_OUTSIDE, refusal(() -> CONE.withMakeup(WOOD.withCore(0.3))));
        assertEquals(Codes.CORE_OUTSIDE, refusal(() -> filled.withProfile(RadiusProfile.straight(9, 0.25))));
    }

    @Test
    void unknownAndImpossibleMaterialsAreRefused() {
        assertEquals(Codes.UNKNOWN_MATERIAL, refusal(() -> Material.named("cheese")));
        assertEquals(Codes.INVALID_VALUE, refusal(() -> Material.of(0.5, 0)));
        assertEquals(Codes.INVALID_VALUE, refusal(() -> Material.of(2, -1)));
        assertEquals(Codes.INVALID_VALUE, refusal(() -> Material.WOOD.withPermittivity(Double.NaN)));
    }
}
