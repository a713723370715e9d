package org.cylscatter.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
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
        BareCylinder bare = (BareCylinder) structure;
        return new Size(
                bare.getHeight(), bare.getRadius(), bare.isSetTopRadius() ? bare.getTopRadius() : bare.getRadius());
    }

    private static Size size(List<Station> stations) {
        Station top = stations.get(stations.size() - 1);
        return new Size(top.getHeight(), stations.get(0).getRadius(), top.getRadius());
    }

    /** Its name. */
    public String id() {
        return id;
    }

    /** {@code turbine}, or {@code mast} for masts and bare cylinders. */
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

    /** The radius (m) at the lower end of the tower or mast; for a lattice, that of the circle through its legs. */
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
}
