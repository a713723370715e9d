package org.cylscatter.api;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The field at a batch of points, in their order. Every value is finite; a point that has none says so.
 *
 * <p>A host's own {@link ScattererModel} implements it; later releases add only default methods.
 */
@ConsumerType
public interface Fields {
    /** The number of points. */
    int size();

    /** False for a point inside a body or under the ground, which has no value. */
    boolean hasValue(int point);

    /**
     * E (V/m).
     *
     * @throws IllegalStateException if the point has no value
     */
    ComplexVector3 electric(int point);

    /**
     * H (A/m).
     *
     * @throws IllegalStateException if the point has no value, or H was not asked for
     */
    ComplexVector3 magnetic(int point);

    /** The warnings that concern one or more of these points, each code once; {@link Diagnostics} has the others. */
    List<Finding> warnings();

    /** Whether the warning with this code concerns this point. */
    boolean isFlagged(int point, String code);
}
