package org.cylscatter.scene;

import java.util.List;
import java.util.stream.Collectors;
import org.cylscatter.api.Codes;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Material;
import org.cylscatter.scene.model.Makeup;
import org.cylscatter.scene.model.ScenePackage.Literals;
import org.eclipse.emf.ecore.EAttribute;
import org.jspecify.annotations.Nullable;

/** The rules on what a body is made of. They pass over values that {@link ValueRules} has refused. */
final class MakeupRules {
    /** Sizes that differ by less than this share of the radius meet, as they do for the models. */
    private static final double ROUNDING = 1e-9;

    private final SceneFindings report;

    MakeupRules(SceneFindings report) {
        this.report = report;
    }

    /** Checks that the values name one material. */
    void checkMaterial(Makeup makeup) {
        if (Makeups.isMetal(makeup)) {
            checkMetal(makeup);
        } else if (Makeups.isNamed(makeup)) {
            try {
                Material.named(makeup.getMaterial());
            } catch (InvalidInputException e) {
                String known = Material.known().stream().map(Material::toString).collect(Collectors.joining(", "));
                String problem = "has the material '" + makeup.getMaterial() + "'; use " + Material.METAL + ", " + known
                        + ", or give a permittivity and a conductivity in its place.";
                report.error(makeup, Literals.MAKEUP__MATERIAL, Codes.UNKNOWN_MATERIAL, problem);
            }
        }
    }

    private void checkMetal(Makeup makeup) {
        for (EAttribute constant : List.of(Literals.MAKEUP__PERMITTIVITY, Literals.MAKEUP__CONDUCTIVITY)) {
            if (report.isSound(makeup, constant) && !report.isFaulty(makeup, Literals.MAKEUP__PERMITTIVITY)) {
                String cure = Makeups.isNamed(makeup)
                        ? ", but metal is a perfect conductor; delete the value or the material."
                        : " alone; give a material or a permittivity too, or delete it for metal.";
                String problem = "has " + constant.getName() + " " + makeup.eGet(constant) + cure;
                report.error(makeup, constant, Codes.INVALID_VALUE, problem);
            }
        }
    }

    /**
     * Checks that the wall and the core fit into a body.
     *
     * @param radius the radius (m) that must hold them
     * @param what that radius in words
     */
    void checkFit(@Nullable Makeup makeup, double radius, String what) {
        if (makeup == null || report.isFaulty(makeup, Literals.MAKEUP__WALL)) {
            return;
        }
        double room = radius - makeup.getWall();
        if (room < -ROUNDING * radius) {
            String problem = "has a wall of " + makeup.getWall() + " m, and " + what + " is " + (float) radius
                    + " m; make the wall thinner, or leave it out for a solid body.";
            report.error(makeup, Literals.MAKEUP__WALL, Codes.WALL_TOO_THICK, problem);
        } else if (report.isSound(makeup, Literals.MAKEUP__CORE_RADIUS)
                && makeup.getCoreRadius() > room + (makeup.isSetWall() ? ROUNDING : -ROUNDING) * radius) {
            String problem = "has a core of radius " + makeup.getCoreRadius() + " m, and " + what + " is "
                    + (float) radius + (makeup.isSetWall() ? " m, or " + (float) room + " m inside the wall" : " m")
                    + "; make the core thinner, or the body metal.";
            report.error(makeup, Literals.MAKEUP__CORE_RADIUS, Codes.CORE_OUTSIDE, problem);
        }
    }
}
