package org.cylscatter.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.cylscatter.api.Vector3;
import org.cylscatter.api.Wire;
import org.cylscatter.scene.model.Bracing;

/** The wires of a lattice. Those that meet get their end from one expression, so it is equal to the last bit. */
final class LatticeMembers {
    private final Lattice lattice;
    private final double[] joints;
    private final List<Wire> wires = new ArrayList<>();

    LatticeMembers(Lattice lattice, double[] joints) {
        this.lattice = lattice;
        this.joints = joints;
    }

    /** The members from the foot up, bay by bay, and then the guys. */
    List<Wire> wires() {
        NavigableSet<Double> ties = new TreeSet<>();
        lattice.guys().forEach(level -> ties.add(level.height()));
        for (int bay = 0; bay + 1 < joints.length; bay++) {
            for (int leg = 0; leg < lattice.legCount(); leg++) {
                addLeg(leg, bay, ties);
                addFace(leg, bay);
            }
        }
        for (Lattice.GuyLevel level : lattice.guys()) {
            for (int leg = 0; leg < lattice.legCount(); leg++) {
                Vector3 anchor = lattice.towards(leg, level.anchorDistance(), 0);
                wires.add(new Wire(anchor, on(leg, level.height()), level.radius()));
            }
        }
        return List.copyOf(wires);
    }

    private void addLeg(int leg, int bay, NavigableSet<Double> ties) {
        double from = joints[bay];
        for (double tie : ties.subSet(from, false, joints[bay + 1], false)) {
            wires.add(new Wire(on(leg, from), on(leg, tie), lattice.legRadius()));
            from = tie;
        }
        wires.add(new Wire(on(leg, from), on(leg, joints[bay + 1]), lattice.legRadius()));
    }

    /** The face between a leg and the next one clockwise. */
    private void addFace(int leg, int bay) {
        double low = joints[bay];
        double high = joints[bay + 1];
        double radius = lattice.diagonalRadius();
        if (lattice.bracing() == Bracing.CROSSED) {
            // The diagonals of a trapezium cut each other in the ratio of its parallel sides.
            double share = lattice.widthAt(low) / (lattice.widthAt(low) + lattice.widthAt(high));
            Vector3 crossing =
                    on(leg, low).plus(on(leg + 1, high).minus(on(leg, low)).times(share));
            for (int side = leg; side <= leg + 1; side++) {
                wires.add(new Wire(on(side, low), crossing, radius));
                wires.add(new Wire(crossing, on(side, high), radius));
            }
        } else {
            wires.add(new Wire(on(leg + bay % 2, low), on(leg + 1 - bay % 2, high), radius));
        }
        if (lattice.rungRadius() > 0) {
            wires.add(new Wire(on(leg, high), on(leg + 1, high), lattice.rungRadius()));
        }
    }

    private Vector3 on(int leg, double height) {
        return lattice.towards(leg, lattice.reachAt(height), height);
    }
}
