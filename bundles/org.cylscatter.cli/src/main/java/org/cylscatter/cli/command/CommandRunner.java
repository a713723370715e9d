package org.cylscatter.cli.command;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cylscatter.cli.field.FieldCommand;
import org.cylscatter.cli.paper.PaperCommand;
import org.cylscatter.cli.shell.Action;
import org.cylscatter.cli.shell.Console;
import org.cylscatter.cli.shell.Failures;
import org.cylscatter.jobs.StudyKind;
import org.cylscatter.jobs.option.ServiceLookup;
import org.cylscatter.jobs.run.StudyKinds;
import org.cylscatter.pipeline.Setting;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** Parses a command line, runs its command, and turns whatever happens into an exit status. */
public final class CommandRunner {

    @Command(
            name = "cylscatter",
            synopsisSubcommandLabel = "COMMAND",
            description = "Predicts the radio field that wind turbines and masts scatter.",
            footer = {
                "",
                "Lengths are metres; x is east, y north and z up.",
                "Exit status: 0 success, 1 failure of the computation, 2 wrong input,",
                "3 a limit of a study is exceeded, 4 with --strict: a limit is unproven.",
                "",
                "Examples:",
                "  cylscatter list examples/farm.csv",
                "  cylscatter field --help"
            })
    private static final class Root {
        @Option(
                names = {"-h", "--help"},
                usageHelp = true,
                scope = ScopeType.INHERIT,
                order = 1000,
                description = "Show this help.")
        boolean help;

        @Option(names = "--version", versionHelp = true, description = "Show the version.")
        boolean version;
    }

    private static final String FIELD = "field";

    /** The commands that are listed after the studies. */
    private static final List<String> OTHERS = List.of("assess", "run", "list", "import", "export", "rules", "paper");

    private final ServiceLookup services;
    private final Console console;
    private final String version;

    public CommandRunner(ServiceLookup services, Console console, String version) {
        this.services = services;
        this.console = console;
        this.version = version;
    }

    /** The command of a name, if there is one. Only a study's needs the services. */
    public Optional<CommandLine> command(String name) {
        return command(name, false);
    }

    /** A facility may stand for the options that are otherwise required. */
    private Optional<CommandLine> command(String name, boolean sited) {
        Action action =
                switch (name) {
                    case FIELD -> new FieldCommand();
                    case "paper" -> new PaperCommand();
                    case "run" -> new RunCommand();
                    case "list" -> new ListCommand();
                    case "import" -> new ImportCommand();
                    case "export" -> new ExportCommand();
                    default ->
                        StudyKinds.named(name, services)
                                .<Action>map(StudyCommand::new)
                                .orElseGet(() -> later(name));
                };
        if (action == null) {
            return Optional.empty();
        }
        CommandLine command = new CommandLine(action);
        ParameterOptions.add(action.parameters(), command.getCommandSpec(), !sited);
        if (action instanceof StudyCommand study) {
            study.describe(command.getCommandSpec());
        }
        return Optional.of(command);
    }

    /** A command that is newer than release 1.0.0 yields to a host's study of its name. */
    private @Nullable Action later(String name) {
        return switch (name) {
            case "rules" -> new RulesCommand();
            case "assess" -> new AssessCommand(args -> execute(parser(args).parseArgs(args)));
            default -> null;
        };
    }

    private List<String> names() {
        return Stream.of(
                        Stream.of(FIELD), services.all(StudyKind.class).stream().map(StudyKind::name), OTHERS.stream())
                .flatMap(names -> names)
                .distinct()
                .toList();
    }

    /** Never throws. */
    public int run(String... args) {
        try {
            return execute(parser(args).parseArgs(args));
        } catch (RuntimeException | Error e) {
            return Failures.report(e, console);
        } finally {
            console.finish();
        }
    }

    private CommandLine parser(String[] args) {
        CommandLine parser = new CommandLine(new Root());
        // Reading a command's annotations is a good part of a short run, so the others are left alone.
        Optional<CommandLine> named = args.length == 0
                ? Optional.empty()
                : command(
                        args[0], Stream.of(args).anyMatch(arg -> arg.matches("(?s)--" + Setting.FACILITY + "(=.*)?")));
        if (named.isPresent()) {
            parser.addSubcommand(args[0], named.get());
        } else if (!List.of(args).equals(List.of("--version"))) {
            for (String name : names()) {
                parser.addSubcommand(
                        name, List.of(args).contains(name) ? command(name).orElseThrow() : listed(name));
            }
        }
        return parser.setExpandAtFiles(false);
    }

    /** As much of a command as the list of commands shows. */
    private CommandLine listed(String name) {
        Optional<StudyKind> kind =
                name.equals(FIELD) || OTHERS.contains(name) ? Optional.empty() : StudyKinds.named(name, services);
        return kind.isPresent()
                ? new CommandLine(StudyCommand.outline(kind.get()))
                : command(name).orElseThrow();
    }

    private int execute(ParseResult parsed) {
        CommandLine chosen = (parsed.hasSubcommand() ? parsed.subcommand() : parsed)
                .commandSpec()
                .commandLine();
        if (parsed.isUsageHelpRequested() || chosen.isUsageHelpRequested()) {
            return show(chosen.getUsageMessage(CommandLine.Help.Ansi.OFF));
        }
        if (parsed.isVersionHelpRequested()) {
            return show("cylscatter " + version + "\n");
        }
        if (chosen.getCommand() instanceof Action action) {
            return action.run(ParameterOptions.read(action.parameters(), parsed.subcommand()), services, console);
        }
        throw new ParameterException(chosen, "Name a command: " + String.join(", ", names()));
    }

    private int show(String text) {
        console.print(text.getBytes(StandardCharsets.UTF_8));
        return Failures.NONE;
    }
}
