package org.cylscatter.mapping.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.RadiusProfile;
import org.cylscatter.api.Vector3;
import org.cylscatter.api.WireFrame;
import org.cylscatter.scene.Lattice;
import org.cylscatter.scene.Makeups;
import org.cylscatter.scene.Towers;
import org.cylscatter.scene.Wires;
import org.cylscatter.scene.model.BareCylinder;
import org.cylscatter.scene.model.LatticeMast;
import org.cylscatter.scene.model.Makeup;
import org.cylscatter.scene.model.Station;
import org.cylscatter.scene.model.Structure;
import org.cylscatter.scene.model.TubularMast;
import org.cylscatter.scene.model.Turbine;
import org.cylscatter.scene.model.TurbineType;
import org.cylscatter.scene.model.WireStructure;
import org.cylscatter.scene.model.util.SceneSwitch;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** The cylinders of each kind of valid structure. No profile depends on a position, so equal shapes stay equal. */
final class StructureShapes extends SceneSwitch<List<Cylinder>> {
    /** Like masts share one frame, which saves memory and makes them quick to compare. */
    private final Map<WireFrame, WireFrame> frames = new HashMap<>();

    @Override
    public List<Cylinder> caseTurbine(Turbine turbine) {
        TurbineType type = turbine.getType();
        List<Cylinder> parts = new ArrayList<>();
        // No wave reaches what is under the water or the ground.
        List<Station> monopile = Towers.between(type.getMonopile(), 0, Double.POSITIVE_INFINITY);
        if (!monopile.isEmpty()) {
            parts.add(section(turbine, turbine.getId() + "/monopile", monopile));
        }
        List<Station> tower = Towers.of(type);
        List<Station> steel = type.isSetTowerMakeupHeight()
                        && Makeups.of(type.getTowerMakeup()).isPresent()
                ? Towers.between(tower, type.getTowerMakeupHeight(), Double.POSITIVE_INFINITY)
                : List.of();
        if (steel.isEmpty()) {
            parts.add(madeOf(type.getTowerMakeup(), section(turbine, turbine.getId(), tower)));
        } else {
            List<Station> lower = Towers.between(tower, Double.NEGATIVE_INFINITY, type.getTowerMakeupHeight());
            parts.add(madeOf(type.getTowerMakeup(), section(turbine, turbine.getId() + "/lower", lower)));
            parts.add(section(turbine, turbine.getId(), steel));
        }
        return parts;
    }

    @Override
    public List<Cylinder> caseTubularMast(TubularMast mast) {
        return List.of(madeOf(mast.getMakeup(), section(mast, mast.getId(), mast.getStations())));
    }

    @Override
    public List<Cylinder> caseLatticeMast(LatticeMast mast) {
        Lattice lattice = Lattice.of(mast);
        double middle = lattice.widthAt(mast.getHeight() / 2);
        if (middle <= 2 * mast.getLegRadius()) {
            String message = "The legs of '" + mast.getId() + "' overlap: their radius is " + mast.getLegRadius()
                    + " m, and half way up they are " + middle + " m apart. Check the units, or use a tubular mast.";
            throw new InvalidInputException(
                    Finding.error(Codes.OVERLAP, message).about(List.of(mast.getId())));
        }
        double topWidth = mast.isSetTopWidth() ? mast.getTopWidth() : mast.getWidth();
        RadiusProfile tube = RadiusProfile.tapered(mast.getHeight(), mast.getWidth() / 2, topWidth / 2);
        WireFrame frame = frames.computeIfAbsent(WireFrame.ofLattice(lattice.wires()), made -> made);
        return List.of(Cylinder.upright(mast.getId(), foot(mast), tube).withWires(frame));
    }

    @Override
    public List<Cylinder> caseBareCylinder(BareCylinder bare) {
        double topRadius = bare.isSetTopRadius() ? bare.getTopRadius() : bare.getRadius();
        RadiusProfile profile = RadiusProfile.tapered(bare.getHeight(), bare.getRadius(), topRadius);
        return List.of(madeOf(bare.getMakeup(), Cylinder.upright(bare.getId(), foot(bare), profile)));
    }

    @Override
    public List<Cylinder> caseWireStructure(WireStructure structure) {
        Cylinder atOrigin = Cylinder.ofWires(structure.getId(), Wires.of(structure));
        return List.of(atOrigin.withFoot(foot(structure).plus(atOrigin.foot())));
    }

    @Override
    public List<Cylinder> defaultCase(EObject object) {
        throw new InvalidInputException(Finding.error(
                Codes.UNSUPPORTED,
                "A structure of the class " + object.eClass().getName() + " has no known shape; use a turbine, a mast,"
                        + " a bare cylinder or a wire structure."));
    }

    private static Cylinder section(Structure structure, String id, List<Station> stations) {
        double base = stations.get(0).getHeight();
        double[] positions = new double[stations.size()];
        double[] radii = new double[stations.size()];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = stations.get(i).getHeight() - base;
            radii[i] = stations.get(i).getRadius();
        }
        return Cylinder.upright(id, foot(structure).plus(new Vector3(0, 0, base)), RadiusProfile.of(positions, radii))
                .withStructure(structure.getId());
    }

    private static Cylinder madeOf(@Nullable Makeup makeup, Cylinder metal) {
        return Makeups.of(makeup).map(metal::withMakeup).orElse(metal);
    }

    private static Vector3 foot(Structure structure) {
        return new Vector3(structure.getX(), structure.getY(), structure.getZ());
    }
}
