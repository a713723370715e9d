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

    Arrival arrival(Target target) {
        return arrival(target, way.request().hasPatterns());
    }

    private Arrival arrival(Target target, boolean patterned) {
        return Objects.requireNonNull(
                arrivals.computeIfAbsent(patterned, this::march).get(target));
    }

    private Map<Target, Arrival> march(boolean patterned) {
        Map<Target, Arrival> byTarget = new HashMap<>();
        Fineness fineness = Fineness.of(way.request().tolerance());
        March.to(targets, way, fineness, patterned, poll).forEach(each -> byTarget.put(each.target(), each));
        return byTarget;
    }

    /** Whether it is the ground that leaves so little at a target, and not a pattern or a conductor under an end. */
    boolean isDeep(Target target, Polarization polarization) {
        double lower = Math.min(
                way.source() - way.profile().height(0),
                target.high() - way.profile().heightAt(target.range()));
        return !(way.isSoft(polarization) && lower < Outline.GRAIN)
                && arrival(target).level(polarization) < Doubts.DEEP
                && bareLevel(target, polarization) < Doubts.DEEP;
    }

    /** The largest F up a target with no patterns. */
    double bareLevel(Target target, Polarization polarization) {
        return arrival(target, false).level(polarization);
    }
}
