package org.cylscatter.pipeline.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;
import org.cylscatter.scene.GeoPosition;
import org.cylscatter.scene.LocalPlane;
import org.cylscatter.scene.StructureSummary;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.Status;

/**
 * What the report says of a scene.
 *
 * @param structures each structure's main figures
 * @param origin the place of x = 0, y = 0, if the scene has one
 */
public record SceneSummary(List<StructureSummary> structures, Optional<GeoPosition> origin) {
    private static final int MOST_LISTED = 500;

    public static SceneSummary of(Scene scene) {
        return new SceneSummary(
                StructureSummary.of(scene), LocalPlane.of(scene).map(plane -> plane.toGeographic(0, 0)));
    }

    /** Where the scene lies, in a sentence. */
    String place() {
        return origin.map(at -> "x = 0, y = 0 lies at longitude " + degrees(at.longitudeDeg()) + "° and latitude "
                        + degrees(at.latitudeDeg()) + "° (WGS 84).")
                .orElse("The scene has no place on the earth: x and y count from an origin of its own.");
    }

    Html table() {
        List<String> headings = new ArrayList<>(
                List.of("id", "kind", "x", "y", "z", "height", "hub", "rotor", "base radius", "top radius", "assumed"));
        origin.ifPresent(known -> headings.addAll(2, List.of("longitude", "latitude")));
        boolean anyStatus = structures.stream().anyMatch(structure -> structure.status() != Status.UNKNOWN);
        if (anyStatus) {
            headings.add(2, "status");
        }
        boolean anyBuild = structures.stream().limit(MOST_LISTED).anyMatch(structure -> !build(structure)
                .isEmpty());
        if (anyBuild) {
            headings.add(headings.size() - 1, "built of");
        }
        return Html.table(
                headings,
                structures.stream()
                        .limit(MOST_LISTED)
                        .map(structure -> row(structure, anyStatus, anyBuild))
                        .toList());
    }

    /** What the table leaves unsaid. */
    String remark() {
        return "Structures: " + structures.size()
                + (structures.size() > MOST_LISTED ? ", of which the first " + MOST_LISTED + " are listed" : "")
                + ". The last column names the values that are defaults and not from the file.";
    }

    private static List<Object> row(StructureSummary structure, boolean withStatus, boolean withBuild) {
        List<Object> row = new ArrayList<>(List.of(structure.id(), structure.kind()));
        if (withStatus) {
            row.add(structure.status().getLiteral());
        }
        structure.place().ifPresent(at -> row.addAll(List.of(degrees(at.longitudeDeg()), degrees(at.latitudeDeg()))));
        DoubleStream.of(
                        structure.foot().x(),
                        structure.foot().y(),
                        structure.foot().z(),
                        structure.height(),
                        structure.hubHeight().orElse(Double.NaN),
                        structure.rotorDiameter().orElse(Double.NaN),
                        structure.baseRadius(),
                        structure.topRadius())
                .forEach(metres -> row.add(Math.rint(metres * 1000) / 1000));
        if (withBuild) {
            row.add(build(structure));
        }
        row.add(String.join(", ", structure.assumed()));
        return row;
    }

    /** How it is built; nothing for a closed metal body. */
    private static String build(StructureSummary structure) {
        StringJoiner parts = new StringJoiner("; ");
        structure.makeup().ifPresent(makeup -> parts.add(makeup.toString()));
        structure.makeupHeight().ifPresent(height -> parts.add("metal above " + height + " m"));
        structure.bladeMakeup().ifPresent(makeup -> parts.add("blades of " + makeup));
        int wires = structure.wireCount();
        if (wires > 0) {
            parts.add("wires: " + wires);
        }
        structure
                .lattice()
                .ifPresent(lattice -> parts.add(String.format(
                        Locale.ROOT,
                        "%s bracing in bays of %.2f m; levels of guys: %d",
                        lattice.bracing().getLiteral(),
                        lattice.bayHeight(),
                        lattice.guys().size())));
        return parts.toString();
    }

    /** To about a tenth of a metre. */
    private static String degrees(double angle) {
        return String.format(Locale.ROOT, "%.6f", angle);
    }
}
