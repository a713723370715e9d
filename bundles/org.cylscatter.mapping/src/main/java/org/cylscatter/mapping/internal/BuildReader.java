package org.cylscatter.mapping.internal;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.cylscatter.api.Material;
import org.cylscatter.scene.model.Bracing;
import org.cylscatter.scene.model.Guy;
import org.cylscatter.scene.model.LatticeMast;
import org.cylscatter.scene.model.Makeup;
import org.cylscatter.scene.model.SceneFactory;
import org.cylscatter.scene.model.TurbineType;
import org.cylscatter.scene.model.Wire;
import org.cylscatter.scene.model.WireStructure;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Reads how one object is built: its makeups, its bracing and guys, or its wires. */
final class BuildReader {
    private static final SceneFactory FACTORY = SceneFactory.eINSTANCE;

    private static final List<String> MATERIALS = Stream.concat(
                    Stream.of(Material.METAL), Material.known().stream().map(Material::toString))
            .toList();

    private static final List<String> BRACINGS =
            Bracing.VALUES.stream().map(Bracing::getLiteral).toList();

    private final RuleValues values;

    BuildReader(RuleValues values) {
        this.values = values;
    }

    /** That of a tower or a mast; null if nothing of it is known. */
    @Nullable
    Makeup body() {
        return makeup(Target.MATERIAL, Target.PERMITTIVITY, Target.CONDUCTIVITY, Target.WALL, Target.CORE_RADIUS);
    }

    void addMakeups(TurbineType type) {
        type.setTowerMakeup(body());
        // A host's plain number is 0 for a tower that is no hybrid.
        double joint = values.number(Target.MATERIAL_HEIGHT);
        if (!Double.isNaN(joint) && joint != 0) {
            type.setTowerMakeupHeight(joint);
        }
        type.setBladeMakeup(makeup(
                Target.BLADE_MATERIAL,
                Target.BLADE_PERMITTIVITY,
                Target.BLADE_CONDUCTIVITY,
                Target.BLADE_WALL,
                Target.BLADE_CORE_RADIUS));
    }

    private @Nullable Makeup makeup(Target name, Target permittivity, Target conductivity, Target wall, Target core) {
        Makeup makeup = FACTORY.createMakeup();
        values.word(name, MATERIALS).ifPresent(makeup::setMaterial);
        values.optional(permittivity, makeup::setPermittivity);
        values.optional(conductivity, makeup::setConductivity);
        values.optional(wall, unlessZero(makeup::setWall));
        values.optional(core, unlessZero(makeup::setCoreRadius));
        return makeup.eClass().getEAttributes().stream().anyMatch(makeup::eIsSet) ? makeup : null;
    }

    private static DoubleConsumer unlessZero(DoubleConsumer setter) {
        return value -> {
            if (value != 0) {
                setter.accept(value);
            }
        };
    }

    void addMembers(LatticeMast mast) {
        values.word(Target.BRACING, BRACINGS).ifPresent(word -> {
            if (!BRACINGS.contains(word)) {
                throw values.wrong("has the bracing '" + word + "'; it must be " + String.join(" or ", BRACINGS) + ".");
            }
            mast.setBracing(Bracing.get(word));
        });
        values.optional(Target.BAY_HEIGHT, mast::setBayHeight);
        values.optional(Target.DIAGONAL_RADIUS, mast::setDiagonalRadius);
        values.optional(Target.RUNG_RADIUS, mast::setRungRadius);
        values.optional(Target.GUY_LEVELS, count -> mast.setGuyLevels(values.whole(Target.GUY_LEVELS, count)));
        for (EObject level :
                values.members(Target.GUYS, Target.GUY_HEIGHT, Target.GUY_ANCHOR_DISTANCE, Target.GUY_RADIUS)) {
            Guy guy = FACTORY.createGuy();
            guy.setHeight(values.required(level, Target.GUY_HEIGHT));
            values.optional(level, Target.GUY_ANCHOR_DISTANCE, guy::setAnchorDistance);
            values.optional(level, Target.GUY_RADIUS, guy::setRadius);
            mast.getGuys().add(guy);
        }
        if (values.has(Target.GUYS) && mast.getGuys().isEmpty() && !mast.isSetGuyLevels()) {
            mast.setGuyLevels(0);
        }
    }

    WireStructure wires() {
        WireStructure structure = FACTORY.createWireStructure();
        for (EObject member : values.members(Target.WIRES)) {
            Wire wire = FACTORY.createWire();
            wire.setX1(values.required(member, Target.WIRE_X1));
            wire.setY1(values.required(member, Target.WIRE_Y1));
            wire.setZ1(values.required(member, Target.WIRE_Z1));
            wire.setX2(values.required(member, Target.WIRE_X2));
            wire.setY2(values.required(member, Target.WIRE_Y2));
            wire.setZ2(values.required(member, Target.WIRE_Z2));
            wire.setRadius(values.required(member, Target.WIRE_RADIUS));
            structure.getWires().add(wire);
        }
        if (structure.getWires().isEmpty()) {
            throw values.wrong("has no wires; give a rule for wires that names a list with one or more.");
        }
        return structure;
    }
}
