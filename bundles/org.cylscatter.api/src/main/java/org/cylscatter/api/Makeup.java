package org.cylscatter.api;

import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a cylinder that is not metal is made of: a material that is solid or hollow, perhaps round a conductor on the
 * axis. The wall and the core are the same at every height.
 *
 * @since 1.2
 */
public final class Makeup {
    /** Sizes that differ by less than this share of the radius meet. */
    private static final double ROUNDING = 1e-9;

    private final Material material;
    private final OptionalDouble wall;
    private final OptionalDouble coreRadius;

    private Makeup(Material material, OptionalDouble wall, OptionalDouble coreRadius) {
        this.material = Objects.requireNonNull(material, "material");
        this.wall = wall;
        this.coreRadius = coreRadius;
    }

    /** One material throughout. */
    public static Makeup solid(Material material) {
        return new Makeup(material, OptionalDouble.empty(), OptionalDouble.empty());
    }

    /** This makeup as a wall of a thickness (m), with air inside it and open ends. */
    public Makeup withWall(double thickness) {
        return new Makeup(material, OptionalDouble.of(Require.positive("A wall's thickness", thickness)), coreRadius);
    }

    /** This makeup round a perfect conductor of a radius (m). */
    public Makeup withCore(double radius) {
        return new Makeup(material, wall, OptionalDouble.of(Require.positive("A core's radius", radius)));
    }

    /** Its material. */
    public Material material() {
        return material;
    }

    /** Its wall's thickness (m), unless it is solid. */
    public OptionalDouble wall() {
        return wall;
    }

    /** Its conductor's radius (m), if it has one. */
    public OptionalDouble coreRadius() {
        return coreRadius;
    }

    /** Checks that the wall and the core fit into a cylinder where that is narrowest. */
    void requireFit(String id, RadiusProfile profile) {
        double radius = IntStream.range(0, profile.stationCount())
                .mapToDouble(profile::radius)
                .min()
                .orElseThrow();
        double room = radius - wall.orElse(0);
        if (room < -ROUNDING * radius) {
            throw new InvalidInputException(Finding.error(
                    Codes.WALL_TOO_THICK,
                    "'" + id + "' has a wall of " + wall.orElseThrow() + " m, and its least radius is " + radius
                            + " m. Make the wall thinner, or leave it out for a solid body."));
        }
        double core = coreRadius.orElse(Double.NEGATIVE_INFINITY);
        if (core > room + (wall.isPresent() ? ROUNDING : -ROUNDING) * radius) {
            throw new InvalidInputException(Finding.error(
                    Codes.CORE_OUTSIDE,
                    "'" + id + "' has a core of radius " + core + " m, which does not fit inside its "
                            + (wall.isPresent() ? "wall, of inner radius " : "least radius of ") + (float) room
                            + " m. Make the core thinner, or the body metal."));
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Makeup that
                && material.equals(that.material)
                && wall.equals(that.wall)
                && coreRadius.equals(that.coreRadius);
    }

    @Override
    public int hashCode() {
        return Objects.hash(material, wall, coreRadius);
    }

    @Override
    public String toString() {
        return material
                + (wall.isPresent() ? ", in a wall of " + wall.getAsDouble() + " m" : "")
                + (coreRadius.isPresent() ? ", round a conductor of radius " + coreRadius.getAsDouble() + " m" : "");
    }
}
