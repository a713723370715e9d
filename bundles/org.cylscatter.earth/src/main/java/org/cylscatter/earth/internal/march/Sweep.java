package org.cylscatter.earth.internal.march;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cylscatter.api.Polarization;

/** The marches that some targets on one line need, each made when it is first asked for. */
final class Sweep {
    private final Way way;
    private final List<Target> targets;
    private final Runnable poll;

    /** With the request's patterns, and without. */
    private final Map<Boolean, Map<Target, Arrival>> arrivals = new HashMap<>();

    /** The targets are in the order of their ranges. */
    Sweep(Way way, List<Target> targets, Runnable poll) {
        this.way = way;
        this.targets = targets;
        this.poll = poll;
    }

    /** Whether there are several, and one march can serve them all, with no narrowing of its band. */
    boolean canBeShared() {
        return targets.size() > 1 && Course.fitsWhole(way, targets, fineness(way, targets));
    }

    Arrival arrival(Target target) {
        return arrival(target, way.request().hasPatterns());
    }

    private Arrival arrival(Target target, boolean patterned) {
        return Objects.requireNonNull(
                arrivals.computeIfAbsent(patterned, this::march).get(target));
    }

    private Map<Target, Arrival> march(boolean patterned) {
        Map<Target, Arrival> byTarget = new HashMap<>();
        Fineness fineness = fineness(way, targets);
        March.to(targets, way, fineness, patterned, poll).forEach(each -> byTarget.put(each.target(), each));
        return byTarget;
    }

    /** A shared march cannot suit its band to one string, so it keeps the widest. */
    static Fineness fineness(Way way, List<Target> targets) {
        Fineness fineness = Fineness.of(way.request().tolerance());
        return targets.size() > 1 || Doubts.hasSteepSlopes(way) ? fineness.onSteepGround() : fineness;
    }

    /** Whether it is the ground that leaves so little at a target, and not a pattern or a conductor under an end. */
    boolean isDeep(Target target, Polarization polarization) {
        return !(way.isSoft(polarization) && way.lowerEnd(target) < Outline.GRAIN)
                && arrival(target).level(polarization) < Doubts.DEEP
                && bareLevel(target, polarization) < Doubts.DEEP;
    }

    /** The largest F up a target with no patterns. */
    double bareLevel(Target target, Polarization polarization) {
        return arrival(target, false).level(polarization);
    }
}
