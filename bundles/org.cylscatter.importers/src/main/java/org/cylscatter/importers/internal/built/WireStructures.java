package org.cylscatter.importers.internal.built;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Vector3;
import org.cylscatter.api.Wire;
import org.cylscatter.importers.ImportCodes;
import org.cylscatter.importers.SceneDraft;
import org.cylscatter.importers.internal.text.Phrases;
import org.cylscatter.scene.SourceLines;
import org.cylscatter.scene.model.SceneFactory;
import org.cylscatter.scene.model.WireStructure;

/** Makes structures of the wires that a file lists. */
public final class WireStructures {
    /** In one file. */
    public static final int MAX_WIRES = 200_000;

    /** In metres: a wire that still has a length once its ends are rounded. */
    public static final double SHORTEST = 4e-6;

    /** Ends are rounded to the micrometre, so that like structures have equal wires wherever they stand. */
    private static final double PER_METRE = 1e6;

    /** In metres: how much higher than the lowest an end may lie and still be a foot. */
    private static final double FEET = 1e-3;

    /** The wires of one structure, in metres, with the lines that give them. */
    public static final class Frame {
        private final List<Wire> wires = new ArrayList<>();
        private final List<Long> lines = new ArrayList<>();

        /** Adds one. */
        public void add(Wire wire, long line) {
            wires.add(wire);
            lines.add(line);
        }

        /** The middle of its lowest ends. */
        public Vector3 foot() {
            double lowest = ends(wires).mapToDouble(Vector3::z).min().orElseThrow();
            List<Vector3> feet = ends(wires)
                    .filter(end -> end.z() <= lowest + FEET)
                    .distinct()
                    .toList();
            Vector3 mean = feet.stream().reduce(Vector3.ZERO, Vector3::plus).times(1.0 / feet.size());
            return new Vector3(tidy(mean.x()), tidy(mean.y()), lowest);
        }
    }

    private WireStructures() {}

    /** The id of a structure that has none: its file's name, without the extension. */
    public static String idOf(Path file) {
        String name = String.valueOf(file.getFileName())
                .replaceFirst("(?<=.)\\.[^.]*$", "")
                .replaceAll("\\p{Cc}+", " ")
                .strip();
        return name.isEmpty() ? "wires" : name;
    }

    /**
     * Adds a structure at the x and y of its foot, and leaves its z unset. A repeated wire is left out.
     *
     * @param level the z from which the structure's wires count
     */
    public static WireStructure add(SceneDraft draft, Path file, String id, Frame frame, double level) {
        Vector3 foot = frame.foot();
        Vector3 base = new Vector3(foot.x(), foot.y(), level);
        Map<Set<Vector3>, Integer> indices = new HashMap<>();
        Frame kept = new Frame();
        Set<Long> repeats = new TreeSet<>();
        for (int i = 0; i < frame.wires.size(); i++) {
            Wire stated = frame.wires.get(i);
            Wire wire =
                    new Wire(tidy(stated.from().minus(base)), tidy(stated.to().minus(base)), stated.radius());
            Integer first = indices.putIfAbsent(Set.of(wire.from(), wire.to()), kept.wires.size());
            if (first == null) {
                kept.add(wire, frame.lines.get(i));
            } else {
                repeats.add(frame.lines.get(i));
                kept.wires.set(first, wire.radius() > kept.wires.get(first).radius() ? wire : kept.wires.get(first));
            }
        }
        WireStructure structure = SceneFactory.eINSTANCE.createWireStructure();
        structure.setId(id);
        structure.setX(foot.x());
        structure.setY(foot.y());
        for (int i = 0; i < kept.wires.size(); i++) {
            structure.getWires().add(toModel(kept.wires.get(i), file, kept.lines.get(i)));
        }
        SourceLines.mark(structure, file, frame.lines.get(0));
        draft.scene().getStructures().add(structure);
        if (!repeats.isEmpty()) {
            Finding warning = Finding.warning(
                    ImportCodes.SKIPPED_ROWS,
                    file + ": the wires of line " + Phrases.some(List.copyOf(repeats))
                            + " lie on earlier ones; the thickest of each was kept.");
            draft.reportOn(List.of(structure), left -> Optional.of(warning));
        }
        return structure;
    }

    private static Stream<Vector3> ends(List<Wire> wires) {
        return wires.stream().flatMap(wire -> Stream.of(wire.from(), wire.to()));
    }

    private static org.cylscatter.scene.model.Wire toModel(Wire wire, Path file, long line) {
        org.cylscatter.scene.model.Wire made = SceneFactory.eINSTANCE.createWire();
        made.setX1(wire.from().x());
        made.setY1(wire.from().y());
        made.setZ1(wire.from().z());
        made.setX2(wire.to().x());
        made.setY2(wire.to().y());
        made.setZ2(wire.to().z());
        made.setRadius(wire.radius());
        SourceLines.mark(made, file, line);
        return made;
    }

    /** A point rounded as the ends of wires are. */
    public static Vector3 tidy(Vector3 point) {
        return new Vector3(tidy(point.x()), tidy(point.y()), tidy(point.z()));
    }

    /** Adding zero makes -0 equal to 0. */
    private static double tidy(double metres) {
        return Math.rint(metres * PER_METRE) / PER_METRE + 0.0;
    }
}
