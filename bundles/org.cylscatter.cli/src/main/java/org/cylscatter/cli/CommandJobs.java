package org.cylscatter.cli;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.pipeline.Job;
import org.cylscatter.pipeline.JobInputs;
import org.cylscatter.pipeline.JobRunner;
import org.cylscatter.pipeline.Setting;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.studies.StudyResult;
import org.cylscatter.studies.Table;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Runs a job by handing its settings to its command, so that a study file and a command line cannot differ. */
public class CommandJobs implements JobRunner {
    private static final List<String> KINDS = List.of("vor", "rcs", "link", "map", "doppler", "compare");

    private record Inputs(List<String> files, Scene scene) implements JobInputs {}

    private final Services services;

    /** Called by {@link ServiceLoader}; finds the other services on the class path. */
    public CommandJobs() {
        this(CommandJobs::onClassPath);
    }

    CommandJobs(Services services) {
        this.services = services;
    }

    /** A class path has no ranking, so the default model is put first by its name. */
    private static <T> List<T> onClassPath(Class<T> type) {
        return ServiceLoader.load(type, CommandJobs.class.getClassLoader()).stream()
                .map(ServiceLoader.Provider::get)
                .sorted(Comparator.comparing(
                        service -> !(service instanceof ScattererModel model && "sliced".equals(model.name()))))
                .toList();
    }

    @Override
    public List<String> kinds() {
        return KINDS;
    }

    @Override
    public List<Setting> settings(String kind) {
        return List.copyOf(new JobCommand(command(kind)).settings());
    }

    private static StudyCommand command(String kind) {
        if (KINDS.contains(kind) && CommandRunner.command(kind) instanceof StudyCommand command) {
            return command;
        }
        throw Failures.invalid("'" + kind + "' is no kind of study; write one of " + String.join(", ", KINDS) + ".");
    }

    private static JobCommand parse(Job job) {
        JobCommand command = new JobCommand(command(job.kind()));
        command.parse(job);
        return command;
    }

    @Override
    public JobInputs check(Job job) {
        return inFolder(job, () -> {
            JobCommand command = parse(job);
            Scene scene = command.study().readScene(services, warning -> {});
            rehearse(command, EcoreUtil.copy(scene));
            List<String> files = NamedFiles.withAllNamed(command.files()).stream()
                    .map(file -> fromFolder(job, file.toString()).replace(File.separatorChar, '/'))
                    .toList();
            return new Inputs(files, scene);
        });
    }

    @Override
    public void check(Job job, Scene scene) {
        inFolder(job, () -> {
            JobCommand command = parse(job);
            return rehearse(command, command.study().copyOf(scene));
        });
    }

    /** A run that is cancelled from the start reads and checks everything, and stops where the work would begin. */
    private Optional<StudyResult> rehearse(JobCommand command, Scene scene) {
        try {
            return Optional.of(compute(command, scene, Execution.defaults().withCancellation(() -> true)));
        } catch (CancellationException e) {
            Execution.defaults().checkCancelled();
            return Optional.empty();
        }
    }

    private StudyResult compute(JobCommand command, Scene scene, Execution execution) {
        return command.study().compute(scene, services, execution);
    }

    @Override
    public StudyResult run(Job job, Execution execution) {
        return inFolder(job, () -> {
            JobCommand command = parse(job);
            List<Finding> warnings = new ArrayList<>();
            StudyResult result = compute(command, command.study().readScene(services, warnings::add), execution);
            warnings.addAll(result.warnings());
            return result.withOnlyWarnings(fromFolder(job, warnings));
        });
    }

    @Override
    public StudyResult run(Job job, Scene scene, Execution execution) {
        StudyResult result = inFolder(job, () -> {
            JobCommand command = parse(job);
            return compute(command, command.study().copyOf(scene), execution);
        });
        return result.withOnlyWarnings(fromFolder(job, result.warnings()));
    }

    @Override
    public byte[] csv(Table table) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ResultWriter.csv(table, bytes::writeBytes);
        return bytes.toByteArray();
    }

    /** Does some work, whose errors name files as the job does. */
    private static <T> T inFolder(Job job, Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidInputException e) {
            throw new InvalidInputException(fromFolder(job, e.findings()));
        }
    }

    private static List<Finding> fromFolder(Job job, List<Finding> findings) {
        return findings.stream()
                .map(finding -> {
                    String message = fromFolder(job, finding.message());
                    Finding changed = finding.severity() == Finding.Severity.ERROR
                            ? Finding.error(finding.code(), message)
                            : Finding.warning(finding.code(), message);
                    return changed.about(finding.subjects());
                })
                .distinct()
                .toList();
    }

    /** Takes the job's folder off the paths in a text, so that a result does not depend on where the files lie. */
    private static String fromFolder(Job job, String text) {
        String folder = job.folder().toAbsolutePath().toString();
        String start = folder.endsWith(File.separator) ? folder : folder + File.separator;
        return text.replaceAll("(?<![^\\s'\"(])" + Pattern.quote(start) + "(?=\\S)", "");
    }
}
