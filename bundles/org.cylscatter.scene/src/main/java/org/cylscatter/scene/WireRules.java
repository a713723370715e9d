package org.cylscatter.scene;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Vector3;
import org.cylscatter.scene.model.Guy;
import org.cylscatter.scene.model.LatticeMast;
import org.cylscatter.scene.model.ScenePackage.Literals;
import org.cylscatter.scene.model.Wire;
import org.cylscatter.scene.model.WireStructure;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The rules between the values of lattices and wires. They pass over values that {@link ValueRules} has refused. */
final class WireRules {
    /** Far more than a moment method can solve. */
    private static final int MOST_WIRES = 200_000;

    private final SceneFindings report;

    WireRules(SceneFindings report) {
        this.report = report;
    }

    void check(WireStructure structure) {
        List<Wire> wires = structure.getWires();
        if (wires.isEmpty() || wires.size() > MOST_WIRES) {
            String problem = "has " + wires.size() + " <wires>; give from 1 to " + MOST_WIRES + ".";
            invalid(structure, Literals.WIRE_STRUCTURE__WIRES, problem);
            return;
        }
        Map<Set<Vector3>, Integer> seen = new HashMap<>();
        int number = 0;
        for (Wire wire : wires) {
            number++;
            if (!hasSoundValues(wire)) {
                continue;
            }
            // Adding zero makes -0.0 equal to 0.0.
            Vector3 from = new Vector3(wire.getX1() + 0.0, wire.getY1() + 0.0, wire.getZ1() + 0.0);
            Vector3 to = new Vector3(wire.getX2() + 0.0, wire.getY2() + 0.0, wire.getZ2() + 0.0);
            if (to.minus(from).norm() < org.cylscatter.api.Wire.SHORTEST) {
                String problem = "starts and ends at " + from.x() + ", " + from.y() + ", " + from.z()
                        + "; move one end, or delete it.";
                report.error(wire, Literals.WIRE__Z2, Codes.ZERO_LENGTH_WIRE, problem);
                continue;
            }
            Integer first = seen.putIfAbsent(Set.of(from, to), number);
            if (first != null) {
                invalid(wire, Literals.WIRE__X1, "has the same ends as wire " + first + "; delete one of the two.");
            }
        }
    }

    void check(LatticeMast mast) {
        int listed = mast.getGuys().size();
        if (listed > Lattice.MOST_GUY_LEVELS) {
            String problem = "has " + listed + " levels of <guys>; give at most " + Lattice.MOST_GUY_LEVELS + ".";
            invalid(mast, Literals.LATTICE_MAST__GUYS, problem);
            return;
        }
        if (listed > 0 && report.isSound(mast, Literals.LATTICE_MAST__GUY_LEVELS) && mast.getGuyLevels() != listed) {
            String problem = "has guyLevels " + mast.getGuyLevels() + " and lists " + listed
                    + " <guys>; delete guyLevels, or the list.";
            invalid(mast, Literals.LATTICE_MAST__GUY_LEVELS, problem);
        }
        if (hasSoundValues(mast) && checkBays(mast) && mast.getGuys().stream().allMatch(this::hasSoundValues)) {
            Lattice lattice = Lattice.of(mast);
            checkMember(mast, Literals.LATTICE_MAST__DIAGONAL_RADIUS, lattice);
            checkMember(mast, Literals.LATTICE_MAST__RUNG_RADIUS, lattice);
            for (int i = 0; i < listed; i++) {
                checkGuy(mast, lattice, i);
            }
        }
    }

    private boolean checkBays(LatticeMast mast) {
        if (!mast.isSetBayHeight()) {
            return true;
        }
        double bays = mast.getHeight() / mast.getBayHeight();
        if (bays >= 1 && Math.round(bays) <= Lattice.MOST_BAYS) {
            return true;
        }
        String problem = "has bayHeight " + mast.getBayHeight() + " on a height of " + mast.getHeight()
                + " m; it must give from 1 to " + Lattice.MOST_BAYS + " bays, so check its unit.";
        invalid(mast, Literals.LATTICE_MAST__BAY_HEIGHT, problem);
        return false;
    }

    private void checkMember(LatticeMast mast, EAttribute radius, Lattice lattice) {
        double gap = Math.min(lattice.bayHeight(), lattice.widthAt(mast.getHeight() / 2));
        if (mast.eIsSet(radius) && 2 * (Double) mast.eGet(radius) >= gap) {
            String problem = "has " + radius.getName() + " " + mast.eGet(radius) + ", which fills an opening of "
                    + (float) gap + " m; check its unit, or use a tubular mast.";
            invalid(mast, radius, problem);
        }
    }

    private void checkGuy(LatticeMast mast, Lattice lattice, int index) {
        Guy guy = mast.getGuys().get(index);
        Lattice.GuyLevel level = lattice.guys().get(index);
        double legs = Math.max(lattice.reachAt(0), lattice.reachAt(level.height())) + mast.getLegRadius();
        if (guy.getHeight() > mast.getHeight()) {
            String problem = "has height " + guy.getHeight() + " on a mast of " + mast.getHeight() + " m; lower it.";
            invalid(guy, Literals.GUY__HEIGHT, problem);
        } else if (guy.isSetAnchorDistance() && level.anchorDistance() <= legs) {
            String problem = "has anchorDistance " + level.anchorDistance() + ", and the legs reach " + (float) legs
                    + " m from the axis; put the anchors beyond them.";
            invalid(guy, Literals.GUY__ANCHOR_DISTANCE, problem);
        } else if (guy.isSetRadius() && 2 * level.radius() >= lattice.widthAt(level.height())) {
            String problem = "has radius " + level.radius() + ", and so is as thick as the mast; check its unit.";
            invalid(guy, Literals.GUY__RADIUS, problem);
        }
        for (int earlier = 0; earlier < index; earlier++) {
            Lattice.GuyLevel other = lattice.guys().get(earlier);
            double rise = Math.abs(other.height() - level.height());
            double apart = Math.max(rise, Math.abs(other.anchorDistance() - level.anchorDistance()));
            if (apart < other.radius() + level.radius()) {
                String problem = "at height " + guy.getHeight() + " lies on guy " + (earlier + 1) + "; delete one.";
                invalid(guy, Literals.GUY__HEIGHT, problem);
            }
        }
    }

    private boolean hasSoundValues(EObject object) {
        return object.eClass().getEAllAttributes().stream()
                .noneMatch(value -> value.isUnsettable() && report.isFaulty(object, value));
    }

    private void invalid(EObject object, EStructuralFeature feature, String problem) {
        report.error(object, feature, Codes.INVALID_VALUE, problem);
    }
}
