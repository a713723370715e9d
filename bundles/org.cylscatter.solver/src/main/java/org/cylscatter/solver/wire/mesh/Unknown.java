package org.cylscatter.solver.wire.mesh;

import java.util.List;
import org.cylscatter.api.Vector3;

/**
 * One coefficient of the current.
 *
 * @param place about where it flows
 * @param parts the one or two shapes that it stands for
 */
public record Unknown(Vector3 place, List<Part> parts) {
    /**
     * One shape on one element.
     *
     * @param element its index
     * @param shape as in {@link Shapes}
     * @param sign 1 for a current from the element's start to its end, and -1 for one the other way
     */
    public record Part(int element, int shape, int sign) {}
}
