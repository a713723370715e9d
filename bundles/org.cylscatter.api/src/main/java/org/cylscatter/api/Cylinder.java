package org.cylscatter.api;

import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A perfectly conducting body with a circular cross section. Upright cylinders that stand one on another, such as a
 * tower on a monopile, are solved as one body.
 *
 * <p>Derive one cylinder from another with the {@code with} methods. They carry over all else, including the properties
 * that later releases add.
 */
public final class Cylinder {
    private final String id;
    private final String structure;
    private final Vector3 foot;
    private final Vector3 axis;
    private final RadiusProfile profile;
    private final boolean coupled;
    private final Caveats caveats;

    private Cylinder(
            String id,
            String structure,
            Vector3 foot,
            Vector3 axis,
            RadiusProfile profile,
            boolean coupled,
            Caveats caveats) {
        this.caveats = Objects.requireNonNull(caveats, "caveats");
        this.coupled = coupled;
        this.id = Require.named("A cylinder's id", id);
        this.structure = Require.named("The structure of '" + id + "'", structure);
        this.foot = Objects.requireNonNull(foot, "foot");
        this.axis = axis;
        this.profile = Objects.requireNonNull(profile, "profile");
    }

    /**
     * A vertical cylinder that is a structure of its own.
     *
     * @param id its name in findings, unique within a problem
     * @param foot the centre of its lower end (m)
     */
    public static Cylinder upright(String id, Vector3 foot, RadiusProfile profile) {
        return new Cylinder(id, id, foot, Vector3.UP, profile, true, Caveats.NONE);
    }

    /**
     * This cylinder, turned about its foot to run along a direction of any length. A model that takes tilted cylinders
     * solves each alone, in its own frame.
     */
    public Cylinder withAxis(Vector3 direction) {
        return new Cylinder(id, structure, foot, direction.unit(), profile, coupled, caveats);
    }

    /** This cylinder as a part of the named structure, under which its field is reported. */
    public Cylinder withStructure(String name) {
        return new Cylinder(id, name, foot, axis, profile, coupled, caveats);
    }

    /** This cylinder solved alone, as a tilted one is, even if it is upright; or coupled again where it can be. */
    public Cylinder withCoupling(boolean on) {
        return new Cylinder(id, structure, foot, axis, profile, on, caveats);
    }

    /** This cylinder moved, so that its foot is at another place (m). */
    public Cylinder withFoot(Vector3 place) {
        return new Cylinder(id, structure, place, axis, profile, coupled, caveats);
    }

    /**
     * This cylinder under another id. It stays a part of the same structure.
     *
     * @since 1.1
     */
    public Cylinder withId(String name) {
        return new Cylinder(name, structure, foot, axis, profile, coupled, caveats);
    }

    /**
     * This cylinder with another length and other radii, from the same foot.
     *
     * @since 1.1
     */
    public Cylinder withProfile(RadiusProfile other) {
        return new Cylinder(id, structure, foot, axis, other, coupled, caveats);
    }

    /** This cylinder with the caveats on its structure. They change no field, and play no part in {@link #equals}. */
    public Cylinder withCaveats(Caveats others) {
        return new Cylinder(id, structure, foot, axis, profile, coupled, others);
    }

    /** How its structure differs from the cylinders that stand for it. */
    public Caveats caveats() {
        return caveats;
    }

    /** Whether it exchanges waves with others: it is upright, and its coupling is not turned off. */
    public boolean isCoupled() {
        return coupled && axis.z() > 0 && Math.hypot(axis.x(), axis.y()) < 1e-12;
    }

    /** Its name in findings. */
    public String id() {
        return id;
    }

    /** The turbine or mast that it belongs to. */
    public String structure() {
        return structure;
    }

    /** The centre of the end where the profile starts (m). */
    public Vector3 foot() {
        return foot;
    }

    /** The unit vector from the foot along the axis. */
    public Vector3 axis() {
        return axis;
    }

    /** Its radius along the axis. */
    public RadiusProfile profile() {
        return profile;
    }

    /** Its length along the axis (m). */
    public double length() {
        return profile.length();
    }

    /** What it asks of a model. */
    Set<Need> needs() {
        Set<Need> needs = EnumSet.noneOf(Need.class);
        if (!profile.isStraight()) {
            needs.add(Need.TAPER);
        }
        if (!isCoupled()) {
            needs.add(Need.LONE_CYLINDER);
        }
        return needs;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cylinder that
                && id.equals(that.id)
                && structure.equals(that.structure)
                && foot.equals(that.foot)
                && axis.equals(that.axis)
                && profile.equals(that.profile)
                && coupled == that.coupled;
    }

    @Override
    public int hashCode() {
        return Objects.hash(id, structure, foot, axis, profile, coupled);
    }

    @Override
    public String toString() {
        return "Cylinder '" + id + "' of '" + structure + "' from " + foot + " along " + axis + ", " + profile;
    }
}
