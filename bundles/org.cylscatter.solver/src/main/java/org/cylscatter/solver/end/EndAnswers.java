package org.cylscatter.solver.end;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.solver.work.Lazy;

/** The ends' answers to the waves of one grid of kz, shared by the bodies that have the same ends. Thread-safe. */
public final class EndAnswers {
    private record Key(Answering junction, int rim, int inward, int waves) {}

    private final Map<Key, Lazy<ComplexArray[]>> kept = new ConcurrentHashMap<>();

    /** With none yet. */
    public EndAnswers() {}

    /**
     * Those of a rim, for {@link EndCurrents#drive(int, int, double[], ComplexArray[], List)}. Lists of one length must
     * hold the same kz.
     */
    public ComplexArray[] to(EndLayout layout, int joint, int rim, double[] axials, Runnable poll) {
        int inward = layout.joints().get(joint).rims().get(rim).inward();
        Answering junction = layout.answering(joint, poll);
        return kept.computeIfAbsent(new Key(junction, rim, inward, axials.length), key -> new Lazy<>())
                .get(
                        poll,
                        () -> junction.answers(
                                rim,
                                Arrays.stream(axials)
                                        .map(axial -> inward * axial)
                                        .toArray(),
                                poll));
    }
}
