package org.cylscatter.ui.editor;

import static org.cylscatter.ui.editor.Additions.assume;

import java.util.List;
import org.cylscatter.api.Material;
import org.cylscatter.scene.Lattice;
import org.cylscatter.scene.model.BareCylinder;
import org.cylscatter.scene.model.Guy;
import org.cylscatter.scene.model.LatticeMast;
import org.cylscatter.scene.model.Makeup;
import org.cylscatter.scene.model.SceneFactory;
import org.cylscatter.scene.model.ScenePackage.Literals;
import org.cylscatter.scene.model.TubularMast;
import org.cylscatter.scene.model.TurbineType;
import org.cylscatter.scene.model.Wire;
import org.cylscatter.scene.model.WireStructure;
import org.cylscatter.ui.editor.Additions.Offer;
import org.cylscatter.ui.editor.Additions.Placed;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** The makeups, guys and wires that can be added to a selected object. */
final class BuildAdditions {
    private static final SceneFactory FACTORY = SceneFactory.eINSTANCE;

    private BuildAdditions() {}

    static void offer(@Nullable EObject selected, List<Offer> offers) {
        if (selected instanceof TurbineType) {
            Additions.offer(offers, selected, Literals.TURBINE_TYPE__TOWER_MAKEUP, () -> List.of(concrete()));
            Additions.offer(offers, selected, Literals.TURBINE_TYPE__BLADE_MAKEUP, () -> List.of(shell()));
        } else if (selected instanceof TubularMast) {
            Additions.offer(offers, selected, Literals.TUBULAR_MAST__MAKEUP, () -> List.of(concrete()));
        } else if (selected instanceof BareCylinder) {
            Additions.offer(offers, selected, Literals.BARE_CYLINDER__MAKEUP, () -> List.of(concrete()));
        } else if (selected instanceof LatticeMast mast) {
            offers.add(new Offer(
                    "Guys",
                    "part",
                    () -> List.of(new Placed(
                            mast,
                            Literals.LATTICE_MAST__GUYS,
                            guys(mast),
                            mast.getGuys().size()))));
        } else if (selected instanceof WireStructure structure) {
            List<Wire> wires = structure.getWires();
            offers.add(wireAfter(structure, wires.isEmpty() ? FACTORY.createWire() : wires.get(wires.size() - 1)));
        } else if (selected instanceof Wire wire && wire.eContainer() instanceof WireStructure structure) {
            offers.add(wireAfter(structure, wire));
        } else if (selected instanceof Guy) {
            offer(selected.eContainer(), offers);
        }
    }

    /** A pole of one wire. */
    static WireStructure wireStructure() {
        WireStructure structure = FACTORY.createWireStructure();
        structure.getWires().add(rising(FACTORY.createWire(), 10));
        return assume(structure, "wires");
    }

    private static Makeup concrete() {
        Makeup makeup = FACTORY.createMakeup();
        makeup.setMaterial(Material.CONCRETE.toString());
        return assume(makeup, "material");
    }

    private static Makeup shell() {
        Makeup makeup = FACTORY.createMakeup();
        makeup.setMaterial(Material.GLASS_FIBRE.toString());
        makeup.setWall(0.02);
        makeup.setCoreRadius(0.004);
        return assume(makeup, "material", "wall", "coreRadius");
    }

    /** The levels that the mast has by default, or else one under its lowest. */
    private static List<Guy> guys(LatticeMast mast) {
        List<Guy> usual = Lattice.of(mast).guys().stream()
                .map(level -> guy(level.height()))
                .toList();
        if (mast.getGuys().isEmpty() && !usual.isEmpty()) {
            return usual;
        }
        return List.of(
                guy(mast.getGuys().stream().mapToDouble(Guy::getHeight).min().orElse(mast.getHeight()) / 2));
    }

    private static Guy guy(double height) {
        Guy guy = FACTORY.createGuy();
        guy.setHeight(Math.rint(height * 1000) / 1000);
        return assume(guy, "height");
    }

    private static Offer wireAfter(WireStructure structure, Wire before) {
        return new Offer(
                "Wire",
                "part",
                () -> List.of(new Placed(
                        structure,
                        Literals.WIRE_STRUCTURE__WIRES,
                        List.of(rising(before, 1)),
                        structure.getWires().indexOf(before) + 1)));
    }

    /** A wire that goes straight up from the end of another, and so is joined to it. */
    private static Wire rising(Wire before, double length) {
        Wire wire = FACTORY.createWire();
        wire.setX1(before.getX2());
        wire.setY1(before.getY2());
        wire.setZ1(before.getZ2());
        wire.setX2(before.getX2());
        wire.setY2(before.getY2());
        wire.setZ2(before.getZ2() + length);
        wire.setRadius(before.isSetRadius() ? before.getRadius() : 0.01);
        return wire;
    }
}
