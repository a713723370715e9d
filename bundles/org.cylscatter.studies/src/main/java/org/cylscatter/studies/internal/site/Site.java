package org.cylscatter.studies.internal.site;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import org.cylscatter.api.Ground;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Vector3;

/** A problem's structures, as the checks see them. */
public final class Site {
    private final Problem problem;
    private final List<StructureOutline> structures;
    private final DoubleSummaryStatistics feet;

    /** That of a problem. */
    public Site(Problem problem) {
        this.problem = problem;
        structures = StructureOutline.of(problem);
        feet = structures.stream()
                .mapToDouble(structure -> structure.foot().z())
                .summaryStatistics();
    }

    /** What is solved. */
    public Problem problem() {
        return problem;
    }

    /** The structures, in the problem's order. */
    public List<StructureOutline> structures() {
        return structures;
    }

    /** Whether the problem has a ground. */
    public boolean hasGround() {
        return problem.ground().kind() != Ground.Kind.NONE || hasTerrain();
    }

    /** Whether the ground has heights of its own. */
    public boolean hasTerrain() {
        return problem.propagation().terrain().isPresent();
    }

    /** Whether the earth is known to be taken as flat. What a host's own rays do about it is the host's affair. */
    public boolean lacksCurvature() {
        return Double.isInfinite(problem.propagation().earthRadius()) && (problem.isFlat() || hasTerrain());
    }

    /** The z (m) of the earth's surface under a point, or as {@link #surface()} gives it. */
    public double surfaceAt(Vector3 point) {
        return hasTerrain() ? problem.surfaceAt(point.x(), point.y()) : surface();
    }

    /** The z (m) of a level earth's surface: that of the ground, or without one that of the lowest foot. */
    public double surface() {
        return hasGround() || structures.isEmpty() ? problem.ground().level() : lowestFoot();
    }

    double lowestFoot() {
        return feet.getMin();
    }

    double highestFoot() {
        return feet.getMax();
    }

    /** The names of the structures that pass a test. */
    public List<String> names(Predicate<StructureOutline> test) {
        return structures.stream().filter(test).map(StructureOutline::name).toList();
    }

    /** A height (m) over the earth's surface, for the horizon. Without a ground that surface is only roughly known. */
    public double heightOf(Vector3 point) {
        return Math.max(hasGround() ? 0 : 10, point.z() - surfaceAt(point));
    }
}
