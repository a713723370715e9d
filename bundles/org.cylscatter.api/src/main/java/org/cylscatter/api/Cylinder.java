package org.cylscatter.api;

import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A body with a circular cross section, which is a perfect conductor unless it has a {@link Makeup}. Upright cylinders
 * that stand one on another, such as a tower on a monopile, are solved as one body. One that carries a
 * {@link WireFrame} is only the outline of its wires, which are solved in its place.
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
    private final @Nullable Makeup makeup;
    private final @Nullable WireFrame wires;

    private Cylinder(
            String id,
            String structure,
            Vector3 foot,
            Vector3 axis,
            RadiusProfile profile,
            boolean coupled,
            Caveats caveats,
            @Nullable Makeup makeup,
            @Nullable WireFrame wires) {
        this.caveats = Objects.requireNonNull(caveats, "caveats");
        this.coupled = coupled;
        this.id = Require.named("A cylinder's id", id);
        this.structure = Require.named("The structure of '" + id + "'", structure);
        this.foot = Objects.requireNonNull(foot, "foot");
        this.axis = axis;
        this.profile = Objects.requireNonNull(profile, "profile");
        this.makeup = makeup;
        this.wires = wires;
        if (makeup != null) {
            makeup.requireFit(id, profile);
        }
    }

    /**
     * A vertical cylinder that is a structure of its own.
     *
     * @param id its name in findings, unique within a problem
     * @param foot the centre of its lower end (m)
     */
    public static Cylinder upright(String id, Vector3 foot, RadiusProfile profile) {
        return new Cylinder(id, id, foot, Vector3.UP, profile, true, Caveats.NONE, null, null);
    }

    /**
     * A structure of wires, as the upright cylinder that bounds them.
     *
     * @param wires with their places on the site (m)
     * @since 1.2
     */
    public static Cylinder ofWires(String id, List<Wire> wires) {
        List<Vector3> ends = WireFrame.of(wires).wires().stream()
                .flatMap(wire -> Stream.of(wire.from(), wire.to()))
                .toList();
        DoubleSummaryStatistics x = ends.stream().mapToDouble(Vector3::x).summaryStatistics();
        DoubleSummaryStatistics y = ends.stream().mapToDouble(Vector3::y).summaryStatistics();
        DoubleSummaryStatistics z = ends.stream().mapToDouble(Vector3::z).summaryStatistics();
        Vector3 foot = new Vector3((x.getMin() + x.getMax()) / 2, (y.getMin() + y.getMax()) / 2, z.getMin());
        double thickest = wires.stream().mapToDouble(Wire::radius).max().orElseThrow();
        double reach = ends.stream()
                .mapToDouble(end -> Math.hypot(end.x() - foot.x(), end.y() - foot.y()))
                .max()
                .orElseThrow();
        return upright(id, foot, RadiusProfile.straight(Math.max(thickest, z.getMax() - z.getMin()), reach + thickest))
                .withWires(WireFrame.of(
                        wires.stream().map(wire -> wire.movedBy(foot.times(-1))).toList()));
    }

    /**
     * This cylinder, turned about its foot to run along a direction of any length. A model that takes tilted cylinders
     * solves each alone, in its own frame.
     */
    public Cylinder withAxis(Vector3 direction) {
        return new Cylinder(id, structure, foot, direction.unit(), profile, coupled, caveats, makeup, wires);
    }

    /** This cylinder as a part of the named structure, under which its field is reported. */
    public Cylinder withStructure(String name) {
        return new Cylinder(id, name, foot, axis, profile, coupled, caveats, makeup, wires);
    }

    /** This cylinder solved alone, as a tilted one is, even if it is upright; or coupled again where it can be. */
    public Cylinder withCoupling(boolean on) {
        return new Cylinder(id, structure, foot, axis, profile, on, caveats, makeup, wires);
    }

    /** This cylinder moved, so that its foot is at another place (m). */
    public Cylinder withFoot(Vector3 place) {
        return new Cylinder(id, structure, place, axis, profile, coupled, caveats, makeup, wires);
    }

    /**
     * This cylinder under another id. It stays a part of the same structure.
     *
     * @since 1.1
     */
    public Cylinder withId(String name) {
        return new Cylinder(name, structure, foot, axis, profile, coupled, caveats, makeup, wires);
    }

    /**
     * This cylinder with another length and other radii, from the same foot.
     *
     * @since 1.1
     */
    public Cylinder withProfile(RadiusProfile other) {
        return new Cylinder(id, structure, foot, axis, other, coupled, caveats, makeup, wires);
    }

    /** This cylinder with the caveats on its structure. They change no field, and play no part in {@link #equals}. */
    public Cylinder withCaveats(Caveats others) {
        return new Cylinder(id, structure, foot, axis, profile, coupled, others, makeup, wires);
    }

    /**
     * This cylinder made of something other than metal.
     *
     * @throws InvalidInputException if the wall or the core does not fit into it
     * @since 1.2
     */
    public Cylinder withMakeup(Makeup other) {
        return new Cylinder(
                id, structure, foot, axis, profile, coupled, caveats, Objects.requireNonNull(other, "makeup"), wires);
    }

    /**
     * This cylinder as the outline of wires, whose places count from its foot. They move with its foot, and with
     * nothing else.
     *
     * @since 1.2
     */
    public Cylinder withWires(WireFrame frame) {
        return new Cylinder(
                id, structure, foot, axis, profile, coupled, caveats, makeup, Objects.requireNonNull(frame, "frame"));
    }

    /**
     * This cylinder as a closed metal body, with no makeup and no wires.
     *
     * @since 1.2
     */
    public Cylinder asMetal() {
        return new Cylinder(id, structure, foot, axis, profile, coupled, caveats, null, null);
    }

    /**
     * What it is made of, unless that is metal.
     *
     * @since 1.2
     */
    public Optional<Makeup> makeup() {
        return Optional.ofNullable(makeup);
    }

    /**
     * The wires whose outline it is, if any.
     *
     * @since 1.2
     */
    public Optional<WireFrame> wires() {
        return Optional.ofNullable(wires);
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
        if (makeup != null) {
            needs.add(Need.MATERIAL);
        }
        if (wires != null) {
            needs.add(wires.isLattice() ? Need.LATTICE : Need.WIRES);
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
                && coupled == that.coupled
                && Objects.equals(makeup, that.makeup)
                && Objects.equals(wires, that.wires);
    }

    @Override
    public int hashCode() {
        return Objects.hash(id, structure, foot, axis, profile, coupled, makeup, wires);
    }

    @Override
    public String toString() {
        return "Cylinder '" + id + "' of '" + structure + "' from " + foot + " along " + axis + ", " + profile
                + (makeup == null ? "" : ", of " + makeup) + (wires == null ? "" : ", round " + wires);
    }
}
