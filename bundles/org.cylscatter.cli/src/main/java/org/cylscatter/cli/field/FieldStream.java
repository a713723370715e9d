package org.cylscatter.cli.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.cylscatter.api.ComplexVector3;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Fields;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Points;
import org.cylscatter.api.Solution;
import org.cylscatter.cli.shell.Tasks;
import org.cylscatter.jobs.table.Rows;
import org.cylscatter.jobs.table.TableSink;
import org.cylscatter.jobs.value.PointSource;
import org.cylscatter.studies.Decibels;
import org.cylscatter.studies.PointWarnings;
import org.jspecify.annotations.Nullable;

/** Streams the field at any number of points, in the memory of one batch. */
final class FieldStream {
    static final int BATCH_POINTS = 8192;

    /** Bounds the memory of a batch that has a row for each structure. */
    private static final int BATCH_ROWS = 65_536;

    private static final int ROWS_PER_TASK = 512;

    private final PointSource source;
    private final FieldColumns columns;
    private final int batchSize;
    private final Execution execution;
    private final PointWarnings warnings = new PointWarnings();
    private Points batch;

    /** Reads the first batch, so that most wrong files are refused before the scene is solved. */
    FieldStream(PointSource source, FieldColumns columns, int structures, Execution execution) {
        this.columns = columns;
        this.batchSize = columns.perStructure()
                ? Math.max(1, Math.min(BATCH_POINTS, BATCH_ROWS / Math.max(1, structures)))
                : BATCH_POINTS;
        this.source = source;
        this.execution = execution;
        this.batch = source.next(batchSize);
    }

    /** Writes the table, once. Nothing is written before the first batch has been computed. */
    void write(Solution solution, TableSink sink, @Nullable FieldPicture picture) {
        long written = 0;
        double shareBefore = 0;
        while (batch.size() > 0) {
            double share = source.progress();
            List<FieldColumns.Part> parts = compute(solution, within(shareBefore, share, written));
            // The warnings concern the points, and are the same for every structure.
            parts.stream().findFirst().ifPresent(part -> warnings.add(part.fields()));
            if (written == 0) {
                sink.begin(columns.names());
            }
            format(batch, parts, sink).forEach(sink::write);
            if (picture != null) {
                for (int i = 0; i < batch.size(); i++) {
                    picture.add(batch.get(i), level(parts, i));
                }
            }
            written += batch.size();
            shareBefore = share;
            within(share, share, written).progress().report("", 0);
            batch = source.next(batchSize);
            // An interrupt also ends the program that feeds a pipe, whose end is then not the end of the points.
            execution.checkCancelled();
        }
        if (written == 0) {
            sink.begin(columns.names());
        }
    }

    /** The level (dB V/m) of all parts together, or NaN. */
    private static double level(List<FieldColumns.Part> parts, int point) {
        ComplexVector3 sum = ComplexVector3.ZERO;
        for (FieldColumns.Part part : parts) {
            if (!part.fields().hasValue(point)) {
                return Double.NaN;
            }
            sum = sum.plus(part.fields().electric(point));
        }
        return Decibels.ofAmplitude(sum.norm());
    }

    /** The warnings on the points so far, one for each code. */
    List<Finding> warnings() {
        return warnings.summary();
    }

    private List<FieldColumns.Part> compute(Solution solution, Execution share) {
        Map<String, Fields> named = columns.perStructure()
                ? solution.fieldsByStructure(batch, columns.query(), share)
                : Map.of("", solution.fields(batch, columns.query(), share));
        List<FieldColumns.Part> parts = new ArrayList<>();
        named.forEach((name, fields) ->
                parts.add(new FieldColumns.Part(name, fields, columns.warnings() ? fields.warnings() : List.of())));
        return parts;
    }

    /** The execution of one batch, whose progress is a part of the whole. */
    private Execution within(double from, double to, long written) {
        String stage = "fields, " + written + " points done";
        return execution.withProgress((ignored, done) ->
                execution.progress().report(stage, to == 0 ? Double.NaN : from + done * (to - from)));
    }

    /** Nine numbers take about as long to format as a small scene's field to compute, so all threads take part. */
    private List<Rows> format(Points points, List<FieldColumns.Part> parts, TableSink sink) {
        int pointsPerTask = Math.max(1, ROWS_PER_TASK / Math.max(1, parts.size()));
        List<FutureTask<Rows>> tasks = new ArrayList<>();
        for (int start = 0; start < points.size(); start += pointsPerTask) {
            int from = start;
            int to = Math.min(points.size(), from + pointsPerTask);
            tasks.add(new FutureTask<>(() -> fill(sink.newRows(), points, parts, from, to)));
        }
        // A task that another thread has begun returns at once.
        Runnable work = () -> tasks.forEach(FutureTask::run);
        for (int thread = 1; thread < Math.min(execution.parallelism(), tasks.size()); thread++) {
            execution.executor().execute(work);
        }
        work.run();
        return tasks.stream().map(Tasks::result).toList();
    }

    private Rows fill(Rows rows, Points points, List<FieldColumns.Part> parts, int from, int to) {
        for (int i = from; i < to; i++) {
            for (FieldColumns.Part part : parts) {
                columns.addRow(rows, points, i, part);
            }
        }
        return rows;
    }
}
