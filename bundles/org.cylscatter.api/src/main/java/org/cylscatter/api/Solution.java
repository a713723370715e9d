package org.cylscatter.api;

import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The currents that one illumination drives on a scene, from which fields anywhere follow. The memory of a call grows
 * with its points, so hand a long series in by batches of some thousands. Calls throw
 * {@link java.util.concurrent.CancellationException} when cancelled and {@link ComputationException} when they fail.
 *
 * <p>A host's own {@link ScattererModel} implements it; later releases add only default methods.
 */
@ConsumerType
public interface Solution {
    /** The field of all structures together. */
    Fields fields(Points points, FieldQuery query, Execution execution);

    /** {@link #fields(Points, FieldQuery, Execution)} with the default execution. */
    default Fields fields(Points points, FieldQuery query) {
        return fields(points, query, Execution.defaults());
    }

    /**
     * The field that each structure's currents radiate, in the order of {@link PreparedScene#structures()}. They add up
     * to the scattered field; a wave that goes from body to body counts for the last.
     *
     * @param query {@link FieldQuery#SCATTERED}, with or without H
     */
    Map<String, Fields> fieldsByStructure(Points points, FieldQuery query, Execution execution);

    /**
     * The far-field amplitudes F (V) towards directions of any length: at a great distance r from the origin the
     * scattered E is F exp(-jkr) / r. Under a plane wave of 1 V/m the radar cross section is 4&pi; |F|&sup2;.
     *
     * @return F in the place of E, and the matching amplitude of H (A)
     */
    Fields farField(Points directions, Execution execution);

    /** Each structure's share of {@link #farField}. */
    Map<String, Fields> farFieldByStructure(Points directions, Execution execution);

    /** The contribution at a receiver (m) of each structure that the source lights, with its delay and angles. */
    List<Echo> echoes(Vector3 receiver, Execution execution);

    /** How this solution was reached, and its warnings. */
    Diagnostics diagnostics();
}
