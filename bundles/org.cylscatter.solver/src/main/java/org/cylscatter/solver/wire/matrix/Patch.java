package org.cylscatter.solver.wire.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cylscatter.api.Vector3;
import org.cylscatter.solver.wire.mesh.Element;
import org.cylscatter.solver.wire.mesh.Piece;
import org.cylscatter.solver.wire.mesh.Shapes;
import org.cylscatter.solver.wire.mesh.Unknown;
import org.cylscatter.solver.wire.mesh.WireMesh;

/** The unknowns of one tile, with the elements that they lie on and those elements' nodes in flat arrays. */
final class Patch {
    /**
     * One shape of an element within an unknown.
     *
     * @param unknown its index in the tile
     * @param shape as in {@link Shapes}
     * @param sign that of its current
     */
    record Use(int unknown, int shape, int sign) {}

    final int size;
    final Element[] elements;

    /** For each element: its index in the mesh, its uses, its middle, its length, and the index of its first node. */
    final int[] indices;

    final Use[][] uses;
    final Vector3[] middles;
    final double[] lengths;
    final int[] starts;
    final int points;

    /** For each node: x, y and z; the same of its element's span; and half the square of its radius. */
    final double[][] places;

    final double[][] spans;
    final double[] wide;

    Patch(WireMesh mesh, int tile) {
        int first = tile * mesh.tileSize();
        size = Math.min(mesh.tileSize(), mesh.unknowns().size() - first);
        Map<Integer, List<Use>> byElement = new TreeMap<>();
        for (int i = 0; i < size; i++) {
            for (Unknown.Part part : mesh.unknowns().get(first + i).parts()) {
                byElement
                        .computeIfAbsent(part.element(), key -> new ArrayList<>())
                        .add(new Use(i, part.shape(), part.sign()));
            }
        }
        indices = byElement.keySet().stream().mapToInt(i -> i).toArray();
        uses = byElement.values().stream().map(list -> list.toArray(Use[]::new)).toArray(Use[][]::new);
        elements = Arrays.stream(indices).mapToObj(mesh.elements()::get).toArray(Element[]::new);
        middles = new Vector3[elements.length];
        lengths = new double[elements.length];
        starts = new int[elements.length + 1];
        points = Arrays.stream(elements).mapToInt(Element::points).sum();
        places = new double[3][points];
        spans = new double[3][points];
        wide = new double[points];
        for (int e = 0, at = 0; e < elements.length; e++) {
            Piece piece = elements[e].piece();
            middles[e] = piece.at(0.5);
            lengths[e] = piece.length();
            for (double share : elements[e].rule().shares) {
                set(places, at, piece.at(share));
                set(spans, at, piece.span());
                wide[at++] = piece.radius() * piece.radius() / 2;
            }
            starts[e + 1] = at;
        }
    }

    private static void set(double[][] vectors, int at, Vector3 vector) {
        vectors[0][at] = vector.x();
        vectors[1][at] = vector.y();
        vectors[2][at] = vector.z();
    }
}
