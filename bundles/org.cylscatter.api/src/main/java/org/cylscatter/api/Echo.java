package org.cylscatter.api;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * One structure's contribution at one receiver, as a ray for hosts that work with rays. The fields are the whole
 * contribution; the geometry is that of the shortest path from the source to the receiver by way of the structure's
 * axis, which leaves out the detours of coupled and ground-reflected waves.
 *
 * <p>A host's own {@link ScattererModel} implements it; later releases add only default methods.
 */
@ConsumerType
public interface Echo {
    /** The structure. */
    String structure();

    /** The point on its axis where the path turns (m). */
    Vector3 point();

    /** The unit vector along which the wave travels to that point. */
    Vector3 incoming();

    /** The unit vector along which it travels on to the receiver. */
    Vector3 outgoing();

    /** The time of flight (s) from the source, or for a plane wave from its front through the origin. */
    double delay();

    /** E at the receiver (V/m). */
    ComplexVector3 electric();

    /** H at the receiver (A/m). */
    ComplexVector3 magnetic();
}
