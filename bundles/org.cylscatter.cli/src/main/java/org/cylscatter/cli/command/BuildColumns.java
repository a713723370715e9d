package org.cylscatter.cli.command;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.cylscatter.scene.Lattice;
import org.cylscatter.scene.Makeups;
import org.cylscatter.scene.StructureSummary;
import org.cylscatter.scene.model.Guy;
import org.cylscatter.scene.model.LatticeMast;
import org.cylscatter.scene.model.Makeup;
import org.cylscatter.scene.model.Structure;
import org.cylscatter.scene.model.Turbine;

/** How a structure is built, as the last columns of a list and as a feature's properties. */
final class BuildColumns {
    /** In the order of the columns. */
    static final List<String> NAMES = List.of(
            "material",
            "permittivity",
            "conductivity",
            "wall",
            "core_radius",
            "material_height",
            "blade_material",
            "blade_permittivity",
            "blade_conductivity",
            "blade_wall",
            "blade_core_radius",
            "leg_count",
            "leg_radius",
            "bracing",
            "bay_height",
            "diagonal_radius",
            "rung_radius",
            "guy_levels",
            "wires",
            "leg_bearing",
            "guy_heights",
            "guy_anchors",
            "guy_radius");

    private BuildColumns() {}

    /** The texts and numbers that apply to a structure, by column. Metal has none. */
    static Map<String, Object> of(Structure structure, StructureSummary summary) {
        Map<String, Object> cells = new LinkedHashMap<>();
        Makeups.statedBy(structure).ifPresent(makeup -> add("", makeup, cells));
        summary.makeupHeight().ifPresent(height -> cells.put("material_height", height));
        if (structure instanceof Turbine turbine && turbine.getType().getBladeMakeup() != null) {
            add("blade_", turbine.getType().getBladeMakeup(), cells);
        }
        summary.lattice().ifPresent(lattice -> {
            cells.put("leg_count", lattice.legCount());
            cells.put("leg_radius", lattice.legRadius());
            cells.put("bracing", lattice.bracing().getLiteral());
            cells.put("bay_height", lattice.bayHeight());
            cells.put("diagonal_radius", lattice.diagonalRadius());
            cells.put("rung_radius", lattice.rungRadius());
            cells.put("guy_levels", lattice.guys().size());
        });
        int wires = summary.wireCount();
        if (wires > 0) {
            cells.put("wires", wires);
        }
        if (structure instanceof LatticeMast mast) {
            addStated(mast, cells);
        }
        return cells;
    }

    /** Guys that follow from the defaults are left out, so that they read back as assumed. */
    private static void addStated(LatticeMast mast, Map<String, Object> cells) {
        List<Lattice.GuyLevel> levels = Lattice.of(mast).guys();
        if (mast.isSetBearingDeg()) {
            cells.put("leg_bearing", mast.getBearingDeg());
        }
        if (!mast.getGuys().isEmpty()) {
            cells.put("guy_heights", spaced(levels, Lattice.GuyLevel::height));
        }
        if (mast.getGuys().stream().anyMatch(Guy::isSetAnchorDistance)) {
            cells.put("guy_anchors", spaced(levels, Lattice.GuyLevel::anchorDistance));
        }
        if (mast.getGuys().stream().anyMatch(Guy::isSetRadius)) {
            cells.put("guy_radius", spaced(levels, Lattice.GuyLevel::radius));
        }
    }

    private static String spaced(List<Lattice.GuyLevel> levels, ToDoubleFunction<Lattice.GuyLevel> value) {
        return levels.stream().mapToDouble(value).mapToObj(Double::toString).collect(Collectors.joining(" "));
    }

    private static void add(String prefix, Makeup stated, Map<String, Object> cells) {
        Makeups.of(stated).ifPresent(makeup -> {
            makeup.material().name().ifPresent(name -> cells.put(prefix + "material", name));
            if (stated.isSetPermittivity()) {
                cells.put(prefix + "permittivity", stated.getPermittivity());
            }
            if (stated.isSetConductivity()) {
                cells.put(prefix + "conductivity", stated.getConductivity());
            }
            makeup.wall().ifPresent(wall -> cells.put(prefix + "wall", wall));
            makeup.coreRadius().ifPresent(core -> cells.put(prefix + "core_radius", core));
        });
    }
}
