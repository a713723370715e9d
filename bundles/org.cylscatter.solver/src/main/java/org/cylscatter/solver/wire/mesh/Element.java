package org.cylscatter.solver.wire.mesh;

/**
 * A stretch of wire on which the current is one polynomial.
 *
 * @param piece where it lies
 * @param degree the polynomial's
 * @param rule the nodes that integrate it, as seen from afar
 */
public record Element(Piece piece, int degree, Shapes rule) {
    /** The number of its rule's nodes. */
    public int points() {
        return rule.shares.length;
    }
}
