package org.cylscatter.pipeline.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cylscatter.api.ComputationException;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.io.AtomicFile;
import org.cylscatter.io.IoCodes;
import org.cylscatter.pipeline.Job;
import org.cylscatter.pipeline.JobRunner;
import org.cylscatter.pipeline.Pipeline;
import org.cylscatter.pipeline.RunSummary;
import org.cylscatter.pipeline.internal.folder.CheckedPart;
import org.cylscatter.pipeline.internal.folder.Checksums;
import org.cylscatter.pipeline.internal.folder.OutputFolder;
import org.cylscatter.pipeline.internal.report.FinishedRun;
import org.cylscatter.pipeline.internal.report.Json;
import org.cylscatter.pipeline.internal.report.PartResult;
import org.cylscatter.pipeline.internal.report.ReportPage;
import org.cylscatter.plot.Plotter;
import org.cylscatter.studies.Chart;
import org.cylscatter.studies.StudyResult;

/** Brings a folder up to date with a study file. */
public final class Run {
    private static final int WIDTH = 1200;
    private static final int HEIGHT = 750;

    private final JobRunner runner;
    private final Plotter plotter;
    private final Pipeline.Listener listener;
    private final String version;

    /** A run by one version of the product, which reuses no other version's parts. */
    public Run(JobRunner runner, Plotter plotter, Pipeline.Listener listener, String version) {
        this.runner = runner;
        this.plotter = plotter;
        this.listener = listener;
        this.version = version;
    }

    /** Computes what the folder lacks, and then writes the summary and the report. */
    public RunSummary into(Path root, CheckedPlan plan, Execution execution) {
        try (OutputFolder folder = OutputFolder.open(root, listener::warning)) {
            protectInputs(plan, folder);
            Set<String> current = removeStale(plan, folder);
            List<FinishedRun.Done> done = new ArrayList<>();
            for (CheckedPart part : plan.parts()) {
                execution.checkCancelled();
                boolean reused = current.contains(part.folder());
                listener.part(part.job(), done.size() + 1, plan.parts().size(), reused);
                if (!reused) {
                    folder.store(part.folder(), part.fingerprint(version), files(compute(part, execution)));
                }
                // Read back even when fresh, so that a resumed run takes the same way to the report.
                PartResult result = PartResult.read(folder.path(part.folder(), PartResult.FILE));
                result.warnings().forEach(listener::warning);
                done.add(new FinishedRun.Done(part, result));
            }
            FinishedRun finished = new FinishedRun(plan.title(), plan.inputs(), plan.scenes(), done, root, version);
            Map<String, AtomicFile.Content> top = new LinkedHashMap<>();
            top.put(FinishedRun.REPORT, out -> ReportPage.write(finished, runner, out));
            top.put(FinishedRun.SUMMARY, out -> Json.write(finished.toJson(), out));
            folder.store(OutputFolder.TOP, version, top);
            return finished;
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot keep the results in " + root + ": " + e + ".", e);
        }
    }

    /** Refuses an input that lies where files are replaced. */
    private static void protectInputs(CheckedPlan plan, OutputFolder folder) throws IOException {
        List<Path> replaced = new ArrayList<>();
        Stream.of(FinishedRun.SUMMARY, FinishedRun.REPORT)
                .forEach(name -> replaced.add(folder.path(OutputFolder.TOP, name)));
        Stream.concat(folder.groups().stream(), plan.parts().stream().map(CheckedPart::folder))
                .filter(group -> !OutputFolder.TOP.equals(group))
                .forEach(group -> replaced.add(folder.path(OutputFolder.TOP, group)));
        Set<Path> places = new HashSet<>();
        for (Path path : replaced) {
            if (Files.exists(path)) {
                places.add(path.toRealPath());
            }
        }
        for (Path input : plan.files()) {
            if (places.stream().anyMatch(input.toRealPath()::startsWith)) {
                throw new InvalidInputException(Finding.error(
                        IoCodes.UNWRITABLE_FILE,
                        "The input " + input + " lies where results go; move it, or name another folder for them."));
            }
        }
    }

    /** Leaves only the parts that are current, and names them. The report goes first, as it vouches for the rest. */
    private Set<String> removeStale(CheckedPlan plan, OutputFolder folder) throws IOException {
        folder.removeDrafts();
        folder.remove(OutputFolder.TOP);
        Set<String> current = new HashSet<>();
        for (CheckedPart part : plan.parts()) {
            if (folder.isCurrent(part.folder(), part.fingerprint(version))) {
                current.add(part.folder());
            }
        }
        for (String group : folder.groups()) {
            if (!current.contains(group)) {
                folder.remove(group);
            }
        }
        return current;
    }

    private StudyResult compute(CheckedPart part, Execution execution) {
        Job job = part.job();
        StudyResult result;
        try {
            result = runner.run(job, execution);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(
                    e.findings().stream().map(error -> in(job, error)).toList());
        } catch (ComputationException e) {
            throw new ComputationException(in(job, e.finding()));
        }
        part.inputs().forEach((name, checksum) -> {
            if (!Checksums.of(job.folder().resolve(name)).equals(checksum)) {
                throw new InvalidInputException(
                        in(job, Finding.error("input-changed", name + " changed during the run; run it again.")));
            }
        });
        return result;
    }

    private static Finding in(Job job, Finding error) {
        return Finding.error(error.code(), "In '" + job.name() + "': " + error.message())
                .about(error.subjects());
    }

    private Map<String, AtomicFile.Content> files(StudyResult result) {
        Map<String, AtomicFile.Content> files = new LinkedHashMap<>();
        result.tables().forEach((name, table) -> files.put(name + ".csv", out -> out.write(runner.csv(table))));
        result.charts().forEach((name, chart) -> {
            int height = chart.layout() == Chart.Layout.CARTESIAN ? HEIGHT : WIDTH * 5 / 6;
            files.put(name + ".png", out -> out.write(plotter.png(chart, WIDTH, height)));
            files.put(
                    name + ".svg",
                    out -> out.write(plotter.svg(chart, WIDTH, height).getBytes(StandardCharsets.UTF_8)));
        });
        files.put(PartResult.FILE, out -> Json.write(PartResult.of(result).toJson(), out));
        return files;
    }
}
