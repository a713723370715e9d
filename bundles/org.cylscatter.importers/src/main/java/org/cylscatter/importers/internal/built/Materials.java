package org.cylscatter.importers.internal.built;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cylscatter.api.Codes;
import org.cylscatter.importers.ImportCodes;
import org.cylscatter.importers.internal.draft.ColumnMeaning;
import org.cylscatter.importers.internal.draft.TurbineSizes;
import org.cylscatter.scene.BladeStations;
import org.cylscatter.scene.Towers;
import org.cylscatter.scene.model.BareCylinder;
import org.cylscatter.scene.model.BladeStation;
import org.cylscatter.scene.model.Makeup;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.Station;
import org.cylscatter.scene.model.TurbineType;

/**
 * Gives cylinders and turbines the materials that their rows state. Turbines of equal sizes and makeups share a type.
 */
public final class Materials {
    private static final String LEAST_RADIUS = "the body's least radius";

    private record Kind(TurbineSizes sizes, List<Object> tower, OptionalDouble joint, List<Object> blades) {}

    private final Scene scene;
    private final Map<Kind, TurbineType> types = new HashMap<>();

    /** Adds its types to a scene. */
    public Materials(Scene scene) {
        this.scene = scene;
    }

    /** Whether a text names a material that is known not to be metal throughout. */
    public static boolean isNoMetal(String text) {
        MaterialWord word = MaterialWord.of(text);
        return word == MaterialWord.OTHER || word.material().isPresent();
    }

    /** For a cylinder that has its sizes. */
    public static void apply(Stated row, BareCylinder cylinder) {
        if (row.asksForMaterials() && row.text(ColumnMeaning.WIRE_COUNT).matches("[1-9]\\d*([.,]0*)?")) {
            throw row.error(
                    Codes.UNSUPPORTED,
                    ColumnMeaning.WIRE_COUNT,
                    "a list has only the outline of a structure of wires, so delete this entry, and give the scene, the"
                            + " deck or the table of its wires");
        }
        StatedMakeup stated = StatedMakeup.ofBody(row);
        stated.read(!cylinder.getAssumed().contains("radius")).ifPresent(makeup -> {
            if (row.size(ColumnMeaning.MATERIAL_HEIGHT) < cylinder.getHeight()) {
                throw row.error(
                        Codes.UNSUPPORTED,
                        ColumnMeaning.MATERIAL_HEIGHT,
                        "only a turbine's tower can be a hybrid, so give two rows, one standing on the other");
            }
            double top = cylinder.isSetTopRadius() ? cylinder.getTopRadius() : cylinder.getRadius();
            stated.requireFit(makeup, Math.min(cylinder.getRadius(), top), LEAST_RADIUS);
            cylinder.setMakeup(makeup);
        });
    }

    /** The type of a turbine of some sizes. */
    public TurbineType type(Stated row, TurbineSizes sizes) {
        Optional<Makeup> tower = StatedMakeup.ofBody(row).read(false);
        Optional<Makeup> blades = StatedMakeup.ofBlades(row).read(false);
        if (blades.isPresent() && !blades.get().isSetWall()) {
            row.doubt(
                    ImportCodes.MATERIAL_ASSUMED,
                    "have no blade_wall, so their blades are solid",
                    "Real ones are shells with a down conductor: give blade_wall and blade_core_radius, or leave the"
                            + " material out and give --blades glass-fibre.");
        }
        double height = row.asksForMaterials() ? row.size(ColumnMeaning.MATERIAL_HEIGHT) : Double.NaN;
        if (height > 0 && tower.isEmpty() && row.text(ColumnMeaning.MATERIAL).isEmpty()) {
            row.doubt(
                    ImportCodes.MATERIAL_ASSUMED,
                    "are taken for metal, though they have a '" + row.heading(ColumnMeaning.MATERIAL_HEIGHT) + "'",
                    "For a hybrid tower, give the material below that height too.");
        }
        OptionalDouble joint = tower.isPresent() && height > 0 ? OptionalDouble.of(height) : OptionalDouble.empty();
        return types.computeIfAbsent(new Kind(sizes, values(tower), joint, values(blades)), absent -> {
            TurbineType type = sizes.toType();
            tower.ifPresent(makeup -> setTower(row, type, makeup, joint));
            blades.ifPresent(makeup -> setBlades(row, type, makeup));
            row.locate(type);
            scene.getTurbineTypes().add(type);
            return type;
        });
    }

    private static List<Object> values(Optional<Makeup> makeup) {
        return makeup.stream()
                .flatMap(each -> each.eClass().getEAllAttributes().stream()
                        .<Object>map(
                                value -> each.eIsSet(value) ? each.eGet(value).toString() : ""))
                .toList();
    }

    private static void setTower(Stated row, TurbineType type, Makeup makeup, OptionalDouble joint) {
        List<Station> tower = type.getTower();
        double top = tower.get(tower.size() - 1).getHeight();
        if (joint.orElse(0) > top) {
            throw row.error(
                    Codes.INVALID_VALUE,
                    ColumnMeaning.MATERIAL_HEIGHT,
                    "the tower ends at " + (float) top + " m, so lower it, or leave it blank for one material");
        }
        double least = Towers.between(tower, 0, joint.orElse(top)).stream()
                .mapToDouble(Station::getRadius)
                .min()
                .orElseThrow();
        StatedMakeup.ofBody(row).requireFit(makeup, least, LEAST_RADIUS);
        type.setTowerMakeup(makeup);
        joint.ifPresent(type::setTowerMakeupHeight);
        if (joint.isPresent() && row.isMarked(ColumnMeaning.MATERIAL_HEIGHT.label())) {
            type.getAssumed().add("towerMakeupHeight");
        }
    }

    private static void setBlades(Stated row, TurbineType type, Makeup makeup) {
        double chord = BladeStations.of(type).stream()
                .mapToDouble(BladeStation::getChord)
                .max()
                .orElseThrow();
        StatedMakeup.ofBlades(row).requireFit(makeup, chord / 2, "half the blade's largest chord");
        type.setBladeMakeup(makeup);
    }
}
