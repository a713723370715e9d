package org.cylscatter.solver.wire;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Finding;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Terrain;
import org.cylscatter.api.Vector3;
import org.cylscatter.solver.body.Words;

/** The reasons to doubt some structures of wires, whatever lights them. docs/wires.md has the measurements. */
final class WireWarnings {
    /** From this ka, the currents round a wire cost 4% of its field. */
    private static final double THICK = 0.1;

    /** A piece under this many radii long is no thin wire. */
    private static final double STUBBY = 4;

    /** By what share of a frame's height, and by how many metres at least, the ground under it may be uneven. */
    private static final double UNEVEN = 0.05;

    private static final double UNSEEN = 2;

    private final List<Wired> all;
    private final double wavenumber;
    private final List<Finding> warnings = new ArrayList<>();

    private WireWarnings(List<Wired> all, double wavenumber) {
        this.all = all;
        this.wavenumber = wavenumber;
    }

    static List<Finding> of(List<Wired> all, Problem problem) {
        WireWarnings found = new WireWarnings(all, FreeSpace.wavenumber(problem.frequency()));
        problem.propagation().terrain().ifPresent(found::ofSlopes);
        found.ofMethods();
        found.ofJoints();
        return found.warnings;
    }

    /** A warning about some structures, whose message begins with their names. */
    static Finding about(String code, Stream<String> structures, String text) {
        List<String> names = structures.distinct().toList();
        return Finding.warning(code, Words.names(names) + ": " + text).about(names);
    }

    private void ofMethods() {
        warn(
                Codes.MEMBERS_ALONE,
                wired -> wired.plan.method() == FramePlan.Method.MEMBERS,
                wired -> wired.plan.obstacle() + ", so each member is lit alone, and none shadows or lights another."
                        + " Against wires, the mean level of masts was then from 3 dB too low to 4 dB too high, and"
                        + " single directions were off by 15% to 120% of the peak."
                        + " No model here does better, so keep a margin for it.");
        warn(
                Codes.THICK_WIRES,
                wired -> isSolved(wired)
                        && (wired.plan.thickest() > FramePlan.THICKEST
                                || wired.plan.network().share(piece -> piece.radius() > THICK) > FramePlan.NOTABLE),
                wired -> "with wires too thick for the currents round them to be left out, as they are (ka is up to "
                        + Words.number(wired.plan.thickest())
                        + "). That costs 4% of a wire's field at ka = 0.1, and 24%"
                        + " at 0.3. Keep a margin for it.");
        warn(
                Codes.THICK_WIRES,
                wired -> isSolved(wired)
                        && wired.plan.network().share(piece -> piece.length() < STUBBY * piece.radius())
                                > FramePlan.NOTABLE,
                wired -> "many wires are under twice as long as they are thick, which thin wires do not describe. Check"
                        + " the radii and their unit, and give a straight run as one wire.");
    }

    private void ofSlopes(Terrain terrain) {
        warn(
                Codes.ABOVE_GROUND,
                wired -> unevenness(wired, terrain) > Math.max(UNSEEN, UNEVEN * wired.outline.length()),
                wired -> "the ground under the wires is taken as level, and the terrain there is up to "
                        + Words.number(unevenness(wired, terrain))
                        + " m higher or lower, so guys and feet end above or under it. Keep a margin for it.");
    }

    /** The most (m) by which the terrain under a wire's end differs from that under the frame's axis. */
    private double unevenness(Wired wired, Terrain terrain) {
        Vector3 foot = wired.outline.foot();
        double level = terrain.heightAt(foot.x(), foot.y());
        return wired.pieces().stream()
                .flatMap(piece -> Stream.of(piece.start(), piece.end()))
                .map(end -> foot.plus(end.times(1 / wavenumber)))
                .mapToDouble(
                        end -> Math.abs(terrain.findHeight(end.x(), end.y()).orElse(level) - level))
                .max()
                .orElse(0);
    }

    private static boolean isSolved(Wired wired) {
        return wired.plan.method() == FramePlan.Method.WIRES;
    }

    /** A lattice's diagonals are bolted where they cross, as all expect. */
    private void ofJoints() {
        warn(
                Codes.WIRES_JOINED,
                wired -> !wired.outline.wires().orElseThrow().isLattice()
                        && !wired.plan.network().crossings().isEmpty(),
                wired -> "wires touch where they cross, and were joined there "
                        + places(wired, wired.plan.network().crossings())
                        + ". If they are insulated, move them apart by more than their radii together.");
        warn(
                Codes.WIRES_JOINED,
                wired -> !wired.outline.wires().orElseThrow().isLattice()
                        && !wired.plan.network().overlaps().isEmpty(),
                wired -> "wires lie within each other, and only the thickest counts "
                        + places(wired, wired.plan.network().overlaps()) + ". Delete the others, or move them apart.");
    }

    private String places(Wired wired, List<Vector3> places) {
        Vector3 first = places.get(0).plus(wired.origin).times(1 / wavenumber);
        return String.format(
                Locale.ROOT,
                "(%s x = %.3f, y = %.3f, z = %.3f m)",
                places.size() == 1 ? "at" : "in " + places.size() + " places, the first at",
                first.x(),
                first.y(),
                first.z());
    }

    private void warn(String code, Predicate<Wired> test, Function<Wired, String> text) {
        List<Wired> concerned = all.stream().filter(test).toList();
        if (!concerned.isEmpty()) {
            warnings.add(about(
                    code, concerned.stream().map(wired -> wired.outline.structure()), text.apply(concerned.get(0))));
        }
    }
}
