package org.cylscatter.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cylscatter.api.Makeup;
import org.cylscatter.api.Vector3;
import org.cylscatter.scene.model.BareCylinder;
import org.cylscatter.scene.model.LatticeMast;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.Station;
import org.cylscatter.scene.model.Status;
import org.cylscatter.scene.model.Structure;
import org.cylscatter.scene.model.TubularMast;
import org.cylscatter.scene.model.Turbine;
import org.cylscatter.scene.model.TurbineType;
import org.cylscatter.scene.model.Wire;
import org.cylscatter.scene.model.WireStructure;
import org.jspecify.annotations.Nullable;

/** The main figures of one structure, as for a row of a table. Immutable. */
public final class StructureSummary {
    private record Size(double height, double baseRadius, double topRadius) {}

    private final String id;
    private final Vector3 foot;
    private final @Nullable GeoPosition place;
    private final Size size;
    private final OptionalDouble hubHeight;
    private final OptionalDouble rotorDiameter;
    private final List<String> assumed;
    private final Status status;
    private final Optional<Makeup> makeup;
    private final OptionalDouble makeupHeight;
    private final Optional<Makeup> bladeMakeup;
    private final @Nullable Lattice lattice;
    private final int listedWires;

    private StructureSummary(Structure structure, @Nullable LocalPlane plane) {
        TurbineType type = structure instanceof Turbine turbine ? turbine.getType() : null;
        id = structure.getId();
        foot = new Vector3(structure.getX(), structure.getY(), structure.getZ());
        place = plane == null ? null : plane.toGeographic(foot.x(), foot.y());
        size = size(structure);
        hubHeight = type == null ? OptionalDouble.empty() : OptionalDouble.of(type.getHubHeight());
        rotorDiameter = type != null && type.isSetRotorDiameter()
                ? OptionalDouble.of(type.getRotorDiameter())
                : OptionalDouble.empty();
        assumed = Assumptions.of(structure);
        status = Statuses.of(structure);
        makeup = Makeups.statedBy(structure).flatMap(Makeups::of);
        makeupHeight = type != null && type.isSetTowerMakeupHeight() && makeup.isPresent()
                ? OptionalDouble.of(type.getTowerMakeupHeight())
                : OptionalDouble.empty();
        bladeMakeup = Makeups.of(type == null ? null : type.getBladeMakeup());
        lattice = structure instanceof LatticeMast mast ? Lattice.of(mast) : null;
        listedWires =
                structure instanceof WireStructure frame ? frame.getWires().size() : 0;
    }

    /** A summary of each structure of a valid scene, in its order. */
    public static List<StructureSummary> of(Scene scene) {
        LocalPlane plane = LocalPlane.of(scene).orElse(null);
        List<StructureSummary> summaries = new ArrayList<>();
        for (Structure structure : scene.getStructures()) {
            summaries.add(new StructureSummary(structure, plane));
        }
        return List.copyOf(summaries);
    }

    private static Size size(Structure structure) {
        if (structure instanceof Turbine turbine) {
            TurbineType type = turbine.getType();
            Size tower = size(Towers.of(type));
            double tip = type.getHubHeight() + type.getRotorDiameter() / 2;
            return new Size(Math.max(tip, tower.height()), tower.baseRadius(), tower.topRadius());
        }
        if (structure instanceof TubularMast mast) {
            return size(mast.getStations());
        }
        if (structure instanceof LatticeMast mast) {
            double perWidth = 0.5 / Math.sin(Math.PI / mast.getLegCount());
            double topWidth = mast.isSetTopWidth() ? mast.getTopWidth() : mast.getWidth();
            return new Size(mast.getHeight(), perWidth * mast.getWidth(), perWidth * topWidth);
        }
        if (structure instanceof WireStructure frame) {
            return size(frame);
        }
        BareCylinder bare = (BareCylinder) structure;
        return new Size(
                bare.getHeight(), bare.getRadius(), bare.isSetTopRadius() ? bare.getTopRadius() : bare.getRadius());
    }

    private static Size size(List<Station> stations) {
        Station top = stations.get(stations.size() - 1);
        return new Size(top.getHeight(), stations.get(0).getRadius(), top.getRadius());
    }

    private static Size size(WireStructure frame) {
        double top = Double.NEGATIVE_INFINITY;
        double reach = 0;
        for (Wire wire : frame.getWires()) {
            top = Math.max(top, Math.max(wire.getZ1(), wire.getZ2()));
            double out = Math.max(Math.hypot(wire.getX1(), wire.getY1()), Math.hypot(wire.getX2(), wire.getY2()));
            reach = Math.max(reach, out + wire.getRadius());
        }
        return new Size(top, reach, reach);
    }

    /** Its name. */
    public String id() {
        return id;
    }

    /** {@code turbine}, or {@code mast} for masts, bare cylinders and wire structures. */
    public String kind() {
        return hubHeight.isPresent() ? "turbine" : "mast";
    }

    /** Where its axis meets the ground (m). */
    public Vector3 foot() {
        return foot;
    }

    /** Its longitude and latitude, if the scene has an origin. */
    public Optional<GeoPosition> place() {
        return Optional.ofNullable(place);
    }

    /** Its overall height above the foot (m): for a turbine to the tip, or to the hub if the rotor is not known. */
    public double height() {
        return size.height();
    }

    /** The hub height of a turbine (m). */
    public OptionalDouble hubHeight() {
        return hubHeight;
    }

    /** The rotor diameter of a turbine (m), if known. */
    public OptionalDouble rotorDiameter() {
        return rotorDiameter;
    }

    /**
     * The radius (m) at the lower end of the tower or mast; for a lattice, that of the circle through its legs; for a
     * wire structure, of the one round all its wires.
     */
    public double baseRadius() {
        return size.baseRadius();
    }

    /** The same at the upper end (m). */
    public double topRadius() {
        return size.topRadius();
    }

    /** The names of the values that are defaults, such as {@code z}, {@code hub_height} and {@code base_radius}. */
    public List<String> assumed() {
        return assumed;
    }

    /** Whether it stands. */
    public Status status() {
        return status;
    }

    /**
     * What its tower or body is made of, unless that is metal.
     *
     * @since 1.2
     */
    public Optional<Makeup> makeup() {
        return makeup;
    }

    /**
     * The height above the foot (m) at which a hybrid tower's makeup gives way to metal.
     *
     * @since 1.2
     */
    public OptionalDouble makeupHeight() {
        return makeupHeight;
    }

    /**
     * What the scene says that its blades are made of, unless that is metal.
     *
     * @since 1.2
     */
    public Optional<Makeup> bladeMakeup() {
        return bladeMakeup;
    }

    /**
     * The members of a lattice mast, with their defaults.
     *
     * @since 1.2
     */
    public Optional<Lattice> lattice() {
        return Optional.ofNullable(lattice);
    }

    /**
     * The number of wires in a lattice mast or a wire structure; zero for any other.
     *
     * @since 1.2
     */
    public int wireCount() {
        return lattice == null ? listedWires : lattice.wires().size();
    }
}
