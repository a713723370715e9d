package org.cylscatter.solver.wire;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Ground;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Vector3;
import org.cylscatter.api.WireFrame;

/**
 * The plans of a problem's frames. Equal frames on like ground have one, and so one factorisation. The last few are
 * also kept for later problems, as a study poses them, for as long as the heap has room.
 */
final class FramePlans {
    private static final int KEPT = 8;

    /** The ground's z in a frame is rounded to one over this (m), so that like masts on a hill are alike. */
    private static final double LEVELS = 1e6;

    private record Key(WireFrame frame, double level, double frequency, double tolerance, Ground ground) {}

    /** From the one that was used longest ago. */
    private static final Map<Key, SoftReference<FramePlan>> RECENT = new LinkedHashMap<>(KEPT, 1, true);

    private final Problem problem;
    private final Map<Key, FramePlan> own = new HashMap<>();

    FramePlans(Problem problem) {
        this.problem = problem;
    }

    /** That of a cylinder's wires. */
    FramePlan of(Cylinder outline, Runnable poll) {
        Vector3 foot = outline.foot();
        double level = Math.rint((problem.surfaceAt(foot.x(), foot.y()) - foot.z()) * LEVELS) / LEVELS + 0.0;
        Key key = new Key(
                outline.wires().orElseThrow(),
                level,
                problem.frequency(),
                problem.tolerance(),
                problem.ground().atLevel(0));
        return own.computeIfAbsent(key, absent -> recent(key)
                .orElseGet(() -> kept(key, new FramePlan(key.frame(), level, problem, poll))));
    }

    /** The memory that the factors of all will take. */
    double bytes() {
        return own.values().stream().mapToDouble(FramePlan::bytes).sum();
    }

    private static synchronized Optional<FramePlan> recent(Key key) {
        SoftReference<FramePlan> kept = RECENT.get(key);
        return kept == null ? Optional.empty() : Optional.ofNullable(kept.get());
    }

    /** Keeps a plan, unless another thread has just kept its like. */
    private static synchronized FramePlan kept(Key key, FramePlan made) {
        FramePlan plan = recent(key).orElse(made);
        RECENT.put(key, new SoftReference<>(plan));
        if (RECENT.size() > KEPT) {
            RECENT.remove(RECENT.keySet().iterator().next());
        }
        return plan;
    }
}
