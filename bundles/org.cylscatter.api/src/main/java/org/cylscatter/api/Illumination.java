package org.cylscatter.api;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The field that lights the bodies, as it would be without them. A host implements this to carry its own terrain and
 * refraction over. An implementation must be thread-safe and always give the same answer to the same question.
 */
@ConsumerType
@FunctionalInterface
public interface Illumination {
    /**
     * The waves that reach a point, such as a direct and a reflected ray. Their sum is the field there; an empty list
     * means none. The models ask along the bodies, and at receivers when the incident or total field is wanted.
     *
     * @param point where (m)
     * @param frequency the problem's (Hz)
     * @throws InvalidInputException if the field is not known there
     */
    List<Wave> wavesAt(Vector3 point, double frequency);

    /**
     * Whether the waves already hold the ground's reflection. If not, a model adds the reflection off the problem's
     * ground, for which it also asks at the mirror images of points. The scattered waves meet the ground either way.
     */
    default boolean includesGround() {
        return false;
    }

    /**
     * Whether the field is known only on the bodies' axes. A model that needs it on their surfaces then asks on the
     * axis, and carries each wave outwards by its direction and curvature. If false, such a model asks on the surfaces.
     */
    default boolean isOnAxesOnly() {
        return false;
    }

    /**
     * Where it stands (m), if it is a point source in free space. Only such a one can be carried by a
     * {@link Propagation} other than the flat one.
     *
     * @since 1.2
     */
    default Optional<Vector3> origin() {
        return Optional.empty();
    }
}
