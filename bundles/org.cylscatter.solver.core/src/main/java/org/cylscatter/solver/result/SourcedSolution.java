package org.cylscatter.solver.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Diagnostics;
import org.cylscatter.api.Echo;
import org.cylscatter.api.Execution;
import org.cylscatter.api.FieldQuery;
import org.cylscatter.api.Fields;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Heap;
import org.cylscatter.api.IncidentField;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Points;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Solution;
import org.cylscatter.api.Vector3;
import org.cylscatter.api.Wave;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.Kernels;
import org.cylscatter.solver.body.BodyLayout;
import org.cylscatter.solver.body.Words;
import org.cylscatter.solver.radiation.Block;
import org.cylscatter.solver.radiation.FieldSource;
import org.cylscatter.solver.radiation.Receivers;
import org.cylscatter.solver.work.Parallel;

/** A solution: a model's field source, asked block by block on all threads. */
public final class SourcedSolution implements Solution {
    /** The most points, and points times tables, in a block that the threads work on together. */
    private static final int SHARED_BLOCK = 8192;

    private static final int SHARED_ROWS = 1 << 19;

    /** The parts for each thread from which they share those rather than the points. */
    private static final int PARTS_EACH = 4;

    /** The points that one task tests against the rules, and the fewest between two reports of one thread. */
    private static final int MARKED = 256;

    /** Past this kr, rounding alone turns the phase by more than 1e-3. */
    private static final double FARTHEST = 1e13;

    /** The most floating-point operations in a block, so that progress shows and the threads end together. */
    private static final double MOST_WORK = 2e9;

    private static final FieldQuery BOTH_FIELDS = FieldQuery.SCATTERED.withMagnetic();

    private final Problem problem;
    private final BodyLayout layout;
    private final IncidentField incident;
    private final FieldSource source;
    private final List<PointRule> rules;
    private final Diagnostics diagnostics;

    /** Joins the parts; the rules that take a point's value away must come first. */
    public SourcedSolution(
            Problem problem,
            BodyLayout layout,
            IncidentField incident,
            FieldSource source,
            List<PointRule> rules,
            Diagnostics diagnostics) {
        this.problem = problem;
        this.layout = layout;
        this.incident = incident;
        this.source = source;
        this.rules = rules;
        this.diagnostics = diagnostics;
    }

    @Override
    public Fields fields(Points points, FieldQuery query, Execution execution) {
        return new Batch(points, query, false, false).run(execution).get(0);
    }

    @Override
    public Map<String, Fields> fieldsByStructure(Points points, FieldQuery query, Execution execution) {
        if (query.incident()) {
            throw new InvalidInputException(Finding.error(
                    Codes.UNSUPPORTED,
                    "The incident field belongs to no structure; ask for the scattered field by structure."));
        }
        return named(new Batch(points, query, false, true).run(execution));
    }

    @Override
    public Fields farField(Points directions, Execution execution) {
        return new Batch(directions, BOTH_FIELDS, true, false).run(execution).get(0);
    }

    @Override
    public Map<String, Fields> farFieldByStructure(Points directions, Execution execution) {
        return named(new Batch(directions, BOTH_FIELDS, true, true).run(execution));
    }

    @Override
    public List<Echo> echoes(Vector3 receiver, Execution execution) {
        return Echoes.at(
                receiver, problem, layout, incident, fieldsByStructure(Points.of(receiver), BOTH_FIELDS, execution));
    }

    @Override
    public Diagnostics diagnostics() {
        return diagnostics;
    }

    private Map<String, Fields> named(List<FieldArrays> tables) {
        Map<String, Fields> named = new LinkedHashMap<>();
        for (int i = 0; i < tables.size(); i++) {
            named.put(layout.structures().get(i), tables.get(i));
        }
        return Collections.unmodifiableMap(named);
    }

    /** The points of a block that have a value, by their indices in the batch. */
    private static final class Kept implements Block {
        private final Points points;
        private final int[] indices;
        private final Execution threads;
        private final PointFlags flags;

        Kept(Points points, int[] indices, PointFlags flags, Execution threads) {
            this.threads = threads;
            this.points = points;
            this.indices = indices;
            this.flags = flags;
        }

        @Override
        public Vector3 place(int receiver) {
            return points.get(indices[receiver]);
        }

        @Override
        public Execution threads() {
            return threads;
        }

        @Override
        public void doubt(int receiver, Finding warning, int structure) {
            flags.doubt(indices[receiver], warning, structure);
        }
    }

    /** One call's points and tables. */
    private final class Batch {
        private final Points points;
        private final FieldQuery query;
        private final boolean far;
        private final boolean byStructure;
        private final PointFlags flags;
        private final List<FieldArrays> tables = new ArrayList<>();

        Batch(Points points, FieldQuery query, boolean far, boolean byStructure) {
            this.points = points;
            this.query = query;
            this.far = far;
            this.byStructure = byStructure;
            int count = byStructure ? layout.structures().size() : 1;
            double bytes = ComplexArray.ELEMENT_BYTES * (query.magnetic() ? 6.0 : 3.0) * count * points.size();
            if (bytes > Heap.available()) {
                Heap.require(bytes, "The field at " + points.size() + " points", "Ask for fewer points at a time");
            }
            flags = new PointFlags(rules, layout.structures(), points.size());
            for (int i = 0; i < count; i++) {
                tables.add(new FieldArrays(flags, query.magnetic()));
            }
        }

        List<FieldArrays> run(Execution execution) {
            execution.checkCancelled();
            if (query.scattered()) {
                source.prepare(points, far, layout.wavenumber(), execution);
            }
            int size = points.size();
            int threads = execution.parallelism();
            int longest = Math.max(Kernels.LANES, SHARED_ROWS / Math.max(1, tables.size()));
            if (query.scattered() && source.parts() / PARTS_EACH >= threads) {
                shareParts(Math.min(SHARED_BLOCK, longest), execution);
                return tables;
            }
            longest = problem.propagation().isCostly()
                    ? (int) Math.max(1, MOST_WORK / source.operationsPerPoint())
                    : Math.min(source.block(), longest);
            int share = size / (2 * Math.min(Math.max(2, threads), MARKED)) + 1;
            int block = Math.min(longest, Kernels.padded(threads == 1 ? Math.max(MARKED, share) : share));
            Parallel.forEach(
                    execution,
                    FieldSource.STAGE,
                    (size + block - 1) / block,
                    size * source.operationsPerPoint(),
                    (index, poll) ->
                            fill(index * block, Math.min(size, (index + 1) * block), Execution.within(poll), poll));
            return tables;
        }

        private void shareParts(int longest, Execution execution) {
            int blocks = (points.size() + longest - 1) / longest;
            for (int index = 0; index < blocks; index++) {
                int before = index;
                fill(
                        (int) ((long) points.size() * index / blocks),
                        (int) ((long) points.size() * (index + 1) / blocks),
                        execution.withProgress(
                                (stage, done) -> execution.progress().report(stage, (before + done) / blocks)),
                        execution::checkCancelled);
            }
        }

        private void fill(int from, int to, Execution threads, Runnable poll) {
            int[] kept = new int[to - from];
            Receivers receivers = receivers(from, to, kept, threads);
            if (query.scattered()) {
                List<ComplexArray[]> sums = new ArrayList<>();
                tables.forEach(table -> sums.add(ComplexArray.several(receivers.components(), receivers.count())));
                source.radiate(
                        receivers,
                        new Kept(points, kept, flags, threads),
                        structure -> sums.get(byStructure ? structure : 0),
                        poll);
                for (int i = 0; i < sums.size(); i++) {
                    tables.get(i).store(sums.get(i), kept, receivers.count(), far ? 1 / layout.wavenumber() : 1);
                }
            }
            for (int i = 0; query.incident() && i < receivers.count(); i++) {
                int point = kept[i];
                poll.run();
                for (Wave wave : incident.receivedAt(
                        points.get(point), warning -> flags.doubt(point, warning, PointRule.ANY), poll)) {
                    tables.get(0).add(point, wave);
                }
            }
        }

        /** The points of a block that have a value, with their indices in {@code kept}. */
        private Receivers receivers(int from, int to, int[] kept, Execution execution) {
            double[][] at = new double[3][to - from];
            double operations = 100.0 * layout.bodies().size() * (to - from);
            Parallel.forEach(execution, null, (to - from + MARKED - 1) / MARKED, operations, (run, poll) -> {
                for (int i = run * MARKED; i < Math.min(to - from, (run + 1) * MARKED); i++) {
                    Vector3 point = far ? points.get(from + i).unit() : scaled(points.get(from + i));
                    flags.mark(from + i, point.x(), point.y(), point.z(), far);
                    at[0][i] = point.x();
                    at[1][i] = point.y();
                    at[2][i] = point.z();
                }
            });
            int count = 0;
            for (int i = from; i < to; i++) {
                if (flags.hasValue(i)) {
                    at[0][count] = at[0][i - from];
                    at[1][count] = at[1][i - from];
                    at[2][count] = at[2][i - from];
                    kept[count++] = i;
                }
            }
            return new Receivers(count, at[0], at[1], at[2], far, query.magnetic());
        }

        private Vector3 scaled(Vector3 point) {
            double reach = FARTHEST / layout.wavenumber();
            if (point.dot(point) > reach * reach) {
                throw new InvalidInputException(Finding.error(
                        Codes.TOO_LARGE,
                        "The point " + point + " is more than " + Words.number(reach)
                                + " m away, too far for its phase to be known. Check its units."));
            }
            return point.times(layout.wavenumber());
        }
    }
}
