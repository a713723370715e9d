package org.cylscatter.scene;

import java.util.List;
import org.cylscatter.api.Vector3;
import org.cylscatter.api.Wire;
import org.cylscatter.scene.model.LatticeMast;
import org.cylscatter.scene.model.Structure;
import org.cylscatter.scene.model.WireStructure;

/**
 * The wires of a valid structure.
 *
 * @since 1.2
 */
public final class Wires {
    private Wires() {}

    /** Those of a lattice mast or a wire structure, counted from its x, y and z; none for any other. */
    public static List<Wire> of(Structure structure) {
        if (structure instanceof WireStructure frame) {
            return frame.getWires().stream()
                    .map(wire -> new Wire(
                            new Vector3(wire.getX1(), wire.getY1(), wire.getZ1()),
                            new Vector3(wire.getX2(), wire.getY2(), wire.getZ2()),
                            wire.getRadius()))
                    .toList();
        }
        return structure instanceof LatticeMast mast ? Lattice.of(mast).wires() : List.of();
    }
}
