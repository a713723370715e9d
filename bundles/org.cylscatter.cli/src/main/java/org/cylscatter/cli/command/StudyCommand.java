package org.cylscatter.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Finding;
import org.cylscatter.cli.output.ResultOptions;
import org.cylscatter.cli.shell.Action;
import org.cylscatter.cli.shell.Console;
import org.cylscatter.cli.shell.SolveOptions;
import org.cylscatter.jobs.Arguments;
import org.cylscatter.jobs.Parameter;
import org.cylscatter.jobs.StudyContext;
import org.cylscatter.jobs.StudyKind;
import org.cylscatter.jobs.decide.SitingStudies;
import org.cylscatter.jobs.option.SceneOptions;
import org.cylscatter.jobs.option.ServiceLookup;
import org.cylscatter.jobs.run.StudyKinds;
import org.cylscatter.jobs.run.StudyRun;
import org.cylscatter.jobs.site.SiteOptions;
import org.cylscatter.scene.Sites;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.studies.StudyResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** The command of any kind of study. */
@Command(sortOptions = false)
final class StudyCommand implements Action {
    private final StudyKind kind;
    private final List<Parameter> parameters;

    private final PositionalParamSpec scene;

    @Mixin
    private SolveOptions solver = new SolveOptions();

    @Mixin
    private ResultOptions output = new ResultOptions();

    StudyCommand(StudyKind kind) {
        this.kind = kind;
        parameters = StudyKinds.parameters(kind);
        scene = PositionalParamSpec.builder()
                .index("0")
                .arity(kind.needsScene() ? "1" : "0..1")
                .required(kind.needsScene())
                .type(Path.class)
                .paramLabel("SCENE")
                .description(
                        kind.needsScene()
                                ? SceneOptions.SCENE_HELP
                                : "A scene whose plane is to be used. Its structures play no part.")
                .build();
    }

    /** The studies share this option with {@code field}, but take it only to say why they refuse it. */
    private void hideAlongTowers(CommandSpec command) {
        OptionSpec option = command.findOption("--along-towers");
        if (option != null && parameters.stream().anyMatch(StudyContext.RECEIVERS::contains)) {
            command.remove(option);
            command.addOption(option.toBuilder().hidden(true).build());
        }
    }

    /** Gives its command the scene's place, and its help the kind's words. */
    void describe(CommandSpec command) {
        command.addPositional(scene);
        hideAlongTowers(command);
        UsageMessageSpec usage = command.usageMessage();
        usage.description(description(kind));
        usage.customSynopsis(lines(List.of(), kind.synopsis(), "", List.of()));
        if (!kind.example().isEmpty()) {
            usage.footer(lines(List.of("", "Example:"), kind.example(), "  ", List.of()));
        }
    }

    /** A command with only a kind's description, which is much quicker to make. */
    static CommandSpec outline(StudyKind kind) {
        CommandSpec command = CommandSpec.create();
        command.usageMessage().description(description(kind));
        return command;
    }

    private static String[] description(StudyKind kind) {
        return lines(List.of(), kind.description(), "", List.of(""));
    }

    private static String[] lines(List<String> before, List<String> texts, String indent, List<String> after) {
        List<String> lines = new ArrayList<>(before);
        for (String text : texts) {
            lines.add(indent + ParameterOptions.literal(text));
        }
        lines.addAll(after);
        return lines.toArray(new String[0]);
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public int run(Arguments arguments, ServiceLookup services, Console console) {
        Path file = Objects.requireNonNullElse(scene.getValue(), Path.of(""));
        StudyRun study = new StudyRun(
                kind,
                SiteOptions.applied(kind, arguments, SiteOptions.siteIn(file), Sites.folderOf(file), services),
                services);
        Execution execution = solver.execution(console);
        StudyResult result = output.write(study.inputs(file), services, console, () -> {
            List<Finding> warnings = new ArrayList<>();
            Scene scene = study.read(file, warnings::add);
            console.report(warnings);
            if (kind instanceof SitingStudies) {
                output.offerMap(scene);
            }
            StudyResult computed = study.compute(
                    scene, solver.watched(study.model(), console), execution, output::checkNames, output::mayDraw);
            warnings.addAll(computed.warnings());
            return computed.withOnlyWarnings(warnings);
        });
        return output.status(result.verdict().kind());
    }
}
