package org.cylscatter.solver.radiation;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Points;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.solver.work.Parallel;

/**
 * The field of several sources together. Many are summed in groups, which threads may share, so that each makes the
 * rings of its own bodies once for all points. The groups follow from the sources alone, and so do the numbers.
 */
public final class FieldSum implements FieldSource {
    /** The sources from which they are summed in groups, and the most groups. */
    private static final int MANY = 16;

    private static final int MOST_GROUPS = 64;

    private final List<FieldSource> members;
    private final int groups;
    private final double operations;

    private FieldSum(List<FieldSource> members) {
        this.members = members;
        groups = groupsFor(members.size());
        operations =
                members.stream().mapToDouble(FieldSource::operationsPerPoint).sum();
    }

    /** The groups in which so many sources are summed. */
    static int groupsFor(int sources) {
        return sources < MANY ? 1 : Math.min(MOST_GROUPS, sources);
    }

    /** That of one or more sources and of any others. */
    public static FieldSource of(List<? extends FieldSource> first, List<FieldSource> others) {
        List<FieldSource> all = new ArrayList<>(first);
        all.addAll(others);
        return all.size() == 1 ? all.get(0) : new FieldSum(all);
    }

    @Override
    public void radiate(Receivers receivers, Block block, IntFunction<ComplexArray[]> sums, Runnable poll) {
        if (groups == 1) {
            members.forEach(member -> member.radiate(receivers, block, sums, poll));
            return;
        }
        List<PartialSums> partial = Stream.generate(() -> new PartialSums(receivers, sums))
                .limit(groups)
                .toList();
        Parallel.forEach(block.threads(), STAGE, groups, receivers.count() * operations, (group, polled) -> {
            for (int i = group; i < members.size(); i += groups) {
                members.get(i).radiate(receivers, block, partial.get(group), polled);
            }
        });
        partial.forEach(PartialSums::deliver);
    }

    /** One group's field. Structures that share their sums share these too. */
    private static final class PartialSums implements IntFunction<ComplexArray[]> {
        private final Receivers receivers;
        private final IntFunction<ComplexArray[]> sums;
        private final IdentityHashMap<ComplexArray[], ComplexArray[]> own = new IdentityHashMap<>();

        PartialSums(Receivers receivers, IntFunction<ComplexArray[]> sums) {
            this.receivers = receivers;
            this.sums = sums;
        }

        @Override
        public ComplexArray[] apply(int structure) {
            ComplexArray[] sum;
            synchronized (sums) {
                sum = sums.apply(structure);
            }
            return own.computeIfAbsent(sum, key -> ComplexArray.several(receivers.components(), receivers.count()));
        }

        void deliver() {
            own.forEach((sum, part) -> {
                for (int component = 0; component < sum.length; component++) {
                    sum[component].addMultiple(1, 0, part[component]);
                }
            });
        }
    }

    @Override
    public void prepare(Points points, boolean far, double wavenumber, Execution execution) {
        if (parts() == 1) {
            members.forEach(member -> member.prepare(points, far, wavenumber, execution));
        } else {
            Parallel.forEach(execution, null, members.size(), points.size() * operations, (i, poll) -> members.get(i)
                    .prepare(points, far, wavenumber, Execution.within(poll)));
        }
    }

    @Override
    public int block() {
        return members.stream().mapToInt(FieldSource::block).min().orElseThrow();
    }

    /** A member that has parts of its own is too much for one group, and the threads then share the points. */
    @Override
    public int parts() {
        return members.stream().allMatch(member -> member.parts() == 1 && member.block() >= Radiation.BLOCK)
                ? groups
                : 1;
    }

    @Override
    public double operationsPerPoint() {
        return operations;
    }
}
