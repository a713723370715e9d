package org.cylscatter.solver.wire.mesh;

import java.util.List;
import java.util.function.Predicate;
import org.cylscatter.api.Vector3;

/**
 * Wires as they conduct: cut at every joint, with nothing twice and nothing under the ground. Lengths are multiplied by
 * the wavenumber, and count from the foot of the frame's cylinder.
 *
 * @param pieces the wires between the nodes, in the order of the frame's
 * @param nodes how many there are
 * @param level the z of the ground; minus infinity if there is none
 * @param crossings where wires were joined that cross with neither ending there
 * @param overlaps where a wire was left out that lies within another
 */
public record Network(List<Piece> pieces, int nodes, double level, List<Vector3> crossings, List<Vector3> overlaps) {
    /** The length of all pieces that pass a test. */
    public double length(Predicate<Piece> test) {
        return pieces.stream().filter(test).mapToDouble(Piece::length).sum();
    }

    /** The share of all wire that lies in the pieces that pass a test. */
    public double share(Predicate<Piece> test) {
        return length(test) / length(piece -> true);
    }

    /** The length that half of the pieces reach. */
    public double medianLength() {
        return pieces.stream()
                .mapToDouble(Piece::length)
                .sorted()
                .skip(pieces.size() / 2)
                .findFirst()
                .orElse(0);
    }
}
