package org.cylscatter.cli.paper;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cylscatter.api.Execution;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.api.ScattererModels;
import org.cylscatter.cli.output.OutputOptions;
import org.cylscatter.cli.output.PictureFile;
import org.cylscatter.cli.shell.Action;
import org.cylscatter.cli.shell.Console;
import org.cylscatter.cli.shell.Failures;
import org.cylscatter.io.FileErrors;
import org.cylscatter.jobs.Arguments;
import org.cylscatter.jobs.option.ServiceLookup;
import org.cylscatter.jobs.table.ResultWriter;
import org.cylscatter.jobs.value.Refusals;
import org.cylscatter.studies.StudyResult;
import org.cylscatter.studies.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Reproduces the paper's results. */
@Command(
        sortOptions = false,
        description = {
            "Reproduce the results of the paper behind the model uniform.",
            "Holds po, uniform and sliced against fullwave on the five configurations of Elineau, Kuhler and Chabory,"
                    + " and prints their errors beside the published ones. The folder takes the tables, maps and cuts,"
                    + " the harmonic coefficients and the times.",
            ""
        },
        footer = {"", "Example:", "  cylscatter paper -o paper"})
public final class PaperCommand implements Action {
    private static final String HARMONICS = "harmonics";
    private static final String TIMES = "times";

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FOLDER",
            description = "Where the results go. Files of the same names are replaced.")
    private Path folder = Path.of("");

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "PART",
            description =
                    "Some of thick, grid9, grid9-radii, random9, random9-radii, harmonics and times. Default: all.")
    private List<String> only = new ArrayList<>();

    @Override
    public int run(Arguments arguments, ServiceLookup services, Console console) {
        List<String> parts = Stream.concat(PaperCase.all().stream().map(PaperCase::name), Stream.of(HARMONICS, TIMES))
                .toList();
        for (String part : only) {
            if (!parts.contains(part)) {
                throw Refusals.invalid(
                        "--only: there is no part '" + part + "'; choose among " + String.join(", ", parts) + ".");
            }
        }
        List<String> chosen = only.isEmpty() ? parts : only;
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw FileErrors.unwritable(folder, e);
        }
        List<ScattererModel> installed = services.all(ScattererModel.class);
        Function<String, ScattererModel> models = name -> ScattererModels.named(name, installed);
        Execution execution = Execution.defaults().withProgress(console.progress());
        List<PaperFields> done = new ArrayList<>();
        for (PaperCase configuration : PaperCase.all()) {
            if (chosen.contains(configuration.name())) {
                PaperFields fields = new PaperFields(configuration, models, execution);
                done.add(fields);
                save(fields.result(), services, console);
            }
        }
        if (!done.isEmpty()) {
            Table summary = PaperFields.summary(done);
            save("delta", summary);
            ResultWriter.csv(summary, console::print);
        }
        if (chosen.contains(HARMONICS)) {
            save(PaperHarmonics.of(models.apply("infinite"), PaperCase.randomSet(), execution), services, console);
        }
        if (chosen.contains(TIMES)) {
            save(PaperTimes.of(models, execution), services, console);
        }
        return Failures.NONE;
    }

    private void save(StudyResult result, ServiceLookup services, Console console) {
        result.tables().forEach(this::save);
        result.charts()
                .forEach((name, chart) -> new PictureFile(folder.resolve(name + ".png")).write(services, () -> chart));
        console.note("Saved: " + result.title());
    }

    private void save(String name, Table table) {
        OutputOptions.save(folder.resolve(name + ".csv"), out -> ResultWriter.csv(table, out));
    }
}
