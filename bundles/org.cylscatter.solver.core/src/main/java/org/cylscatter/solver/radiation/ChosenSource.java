package org.cylscatter.solver.radiation;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Points;
import org.cylscatter.api.Vector3;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.solver.work.Lazy;

/** One of two solutions for each point: a quick one, or a finer one that is solved when a point first needs it. */
public final class ChosenSource implements FieldSource {
    /** Which points need the finer solution. */
    @FunctionalInterface
    public interface Choice {
        /** For a point, or for a direction. */
        boolean needsFiner(double x, double y, double z, boolean far);
    }

    private final FieldSource quick;
    private final Choice choice;
    private final Function<Execution, FieldSource> solver;
    private final Lazy<FieldSource> finer = new Lazy<>();

    /** The solver is called at most once, unless it fails. */
    public ChosenSource(FieldSource quick, Choice choice, Function<Execution, FieldSource> solver) {
        this.quick = quick;
        this.choice = choice;
        this.solver = solver;
    }

    @Override
    public void prepare(Points points, boolean far, double wavenumber, Execution execution) {
        quick.prepare(points, far, wavenumber, execution);
        // Most of the points that need it lie together, and any others find it missing and solve it on their own
        // thread.
        int stride = 1 + points.size() / 256;
        boolean needed = IntStream.iterate(0, i -> i < points.size(), i -> i + stride)
                .mapToObj(i -> far ? points.get(i).unit() : points.get(i).times(wavenumber))
                .anyMatch(point -> choice.needsFiner(point.x(), point.y(), point.z(), far));
        if (needed) {
            finer.get(execution::checkCancelled, () -> solver.apply(execution))
                    .prepare(points, far, wavenumber, execution);
        }
    }

    @Override
    public void radiate(Receivers receivers, Block block, IntFunction<ComplexArray[]> sums, Runnable poll) {
        Map<Boolean, List<Integer>> sorted = IntStream.range(0, receivers.count())
                .boxed()
                .collect(Collectors.partitioningBy(i -> choice.needsFiner(
                        receivers.x()[i], receivers.y()[i], receivers.z()[i], receivers.far())));
        sorted.forEach((fine, points) -> {
            if (points.isEmpty()) {
                return;
            }
            FieldSource source = fine ? finer.get(poll, () -> solver.apply(block.threads())) : quick;
            if (points.size() == receivers.count()) {
                source.radiate(receivers, block, sums, poll);
            } else {
                radiate(source, points.stream().mapToInt(Integer::intValue).toArray(), receivers, block, sums, poll);
            }
        });
    }

    private static void radiate(
            FieldSource source,
            int[] points,
            Receivers all,
            Block block,
            IntFunction<ComplexArray[]> sums,
            Runnable poll) {
        UnaryOperator<double[]> chosen =
                values -> Arrays.stream(points).mapToDouble(i -> values[i]).toArray();
        Receivers some = new Receivers(
                points.length,
                chosen.apply(all.x()),
                chosen.apply(all.y()),
                chosen.apply(all.z()),
                all.far(),
                all.magnetic());
        // Structures that share their sums must share these too, so that their fields add up in the same order.
        IdentityHashMap<ComplexArray[], ComplexArray[]> own = new IdentityHashMap<>();
        source.radiate(
                some,
                new Some(block, points),
                structure -> own.computeIfAbsent(
                        sums.apply(structure), key -> ComplexArray.several(all.components(), points.length)),
                poll);
        own.forEach((sum, part) -> new StraightRoute(all).deliver(1, part, points, points.length, sum));
    }

    @Override
    public double operationsPerPoint() {
        return quick.operationsPerPoint();
    }

    @Override
    public int block() {
        return quick.block();
    }

    @Override
    public int parts() {
        return quick.parts();
    }

    /** Some of a block's points. */
    private static final class Some implements Block {
        private final Block all;
        private final int[] points;

        Some(Block all, int[] points) {
            this.all = all;
            this.points = points;
        }

        @Override
        public Vector3 place(int receiver) {
            return all.place(points[receiver]);
        }

        @Override
        public Execution threads() {
            return all.threads();
        }

        @Override
        public void doubt(int receiver, Finding warning, int structure) {
            all.doubt(points[receiver], warning, structure);
        }
    }
}
