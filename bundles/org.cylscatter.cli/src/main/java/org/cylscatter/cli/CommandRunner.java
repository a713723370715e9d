package org.cylscatter.cli;

import java.nio.charset.StandardCharsets;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** Parses a command line, runs its command, and turns whatever happens into an exit status. */
final class CommandRunner {
    /** A subcommand. Its class carries picocli's annotations. */
    interface Action {
        /** Does the work and returns the exit status; failures are thrown. */
        int run(Services services, Console console);
    }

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

    private static final List<String> COMMANDS = List.of(
            "field", "vor", "rcs", "link", "map", "doppler", "compare", "run", "list", "import", "export", "paper");

    private final Services services;
    private final Console console;
    private final String version;

    CommandRunner(Services services, Console console, String version) {
        this.services = services;
        this.console = console;
        this.version = version;
    }

    static Action command(String name) {
        return switch (name) {
            case "field" -> new FieldCommand();
            case "vor" -> new VorCommand();
            case "rcs" -> new RcsCommand();
            case "link" -> new LinkCommand();
            case "map" -> new MapCommand();
            case "doppler" -> new DopplerCommand();
            case "compare" -> new CompareCommand();
            case "paper" -> new PaperCommand();
            case "run" -> new RunCommand();
            case "list" -> new ListCommand();
            case "import" -> new ImportCommand();
            case "export" -> new ExportCommand();
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** Never throws. */
    int run(String... args) {
        try {
            return execute(parser(args).parseArgs(args));
        } catch (RuntimeException | Error e) {
            return Failures.report(e, console);
        } finally {
            console.finish();
        }
    }

    private static CommandLine parser(String[] args) {
        CommandLine parser = new CommandLine(new Root());
        // Reading a command's annotations is a good part of a short run, so the others are left alone.
        boolean named = args.length > 0 && COMMANDS.contains(args[0]);
        for (String name : named ? List.of(args[0]) : COMMANDS) {
            parser.addSubcommand(name, command(name));
        }
        return parser.setExpandAtFiles(false);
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
            return action.run(services, console);
        }
        throw new ParameterException(chosen, "Name a command: " + String.join(", ", COMMANDS));
    }

    private int show(String text) {
        console.print(text.getBytes(StandardCharsets.UTF_8));
        return Failures.NONE;
    }
}
