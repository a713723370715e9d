package org.cylscatter.api;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * How waves travel between an antenna and the structures. One call serves the way there, the way back and the direct
 * path, since a leg is reciprocal. Set it with {@link Problem#withPropagation}.
 *
 * <p>A host implements it to bring its own terrain and refraction, and answers with {@link Leg#ofRays} or with
 * {@link Leg#ofFactors}, whichever it has. The answer holds the ground's reflection; no model adds another. The waves
 * from body to body go straight, and by the plane through both feet, which is of the problem's ground. An
 * implementation must be thread-safe and always give the same answer to the same question. Later releases add only
 * default methods.
 *
 * @since 1.2
 */
@ConsumerType
public interface Propagation {
    /**
     * The default: a straight ray, and one by the problem's level ground with Fresnel's weights, if it has a ground.
     */
    static Propagation flat() {
        return FlatGround.INSTANCE;
    }

    /** A few words for a picture's subtitle, such as "round earth". */
    String description();

    /**
     * The way between an end and a column.
     *
     * @param poll to be run several times a second; it throws when the work is cancelled
     * @throws InvalidInputException if the way is not known, with the place
     */
    Leg leg(LegRequest request, Runnable poll);

    /**
     * A {@linkplain #leg leg} for each request, in their order. Columns that lie on one line from one end may share
     * their work, so an answer may depend on the other requests, and be rougher than that of {@code leg}: for
     * microwaves over hills, by more than the method's stated error. Use it for pictures, and {@code leg} for numbers.
     */
    default List<Leg> legs(List<LegRequest> requests, Runnable poll) {
        return requests.stream().map(request -> leg(request, poll)).toList();
    }

    /** The radius (m) of the sphere from which z counts, with refraction in it; infinite for a plane. */
    default double earthRadius() {
        return Double.POSITIVE_INFINITY;
    }

    /** The length (m) of the straight line between two points, through the sphere if need be. */
    default double distance(Vector3 one, Vector3 other) {
        Vector3 way = other.minus(one);
        double radius = earthRadius();
        if (Double.isInfinite(radius)) {
            return way.norm();
        }
        double half = Math.sin(Math.sqrt(way.x() * way.x() + way.y() * way.y()) / (2 * radius));
        return Math.sqrt(way.z() * way.z() + 4 * (radius + one.z()) * (radius + other.z()) * half * half);
    }

    /** The ground's heights. Without them its surface lies at the level of the problem's ground. */
    default Optional<Terrain> terrain() {
        return Optional.empty();
    }

    /** Whether a leg takes milliseconds. Work is then shared out in small parts, and studies ask for fewer legs. */
    default boolean isCostly() {
        return false;
    }
}
