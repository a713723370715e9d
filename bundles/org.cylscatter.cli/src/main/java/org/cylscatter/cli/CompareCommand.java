package org.cylscatter.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Heap;
import org.cylscatter.api.Illumination;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Points;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.api.ScattererModels;
import org.cylscatter.api.Vector3;
import org.cylscatter.io.Quantities;
import org.cylscatter.studies.CompareSetup;
import org.cylscatter.studies.CompareStudy;
import org.cylscatter.studies.StudyResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Holds one model against another. */
@Command(
        sortOptions = false,
        customSynopsis = {
            "cylscatter compare SCENE --frequency F SOURCE RECEIVERS [OPTIONS]",
            "  SOURCE:     as for 'field'",
            "  RECEIVERS:  --points, --line, --circle or --grid"
        },
        description = {
            "Measure a model's error against a reference model, on your own scene.",
            "Writes both scattered fields and their difference, over the peak (delta_db) and over the local field"
                    + " (error_percent), for at most a million receivers.",
            Positions.HELP,
            ""
        },
        footer = {
            "",
            "Example:",
            "  cylscatter compare examples/masts.csv --frequency 113MHz --loop -300,0,5 \\",
            "      --ground pec --line 2000,0,20,2000,0,800,200 --plot both.png -o errors.csv"
        })
final class CompareCommand extends StudyCommand {
    private static final int MOST_POINTS = 1_000_000;
    private static final int BATCH = 16_384;

    @Option(
            names = "--reference",
            paramLabel = "NAME",
            description = "The model that is taken to be right, always with coupling. Default: fullwave.")
    private String reference = "fullwave";

    @Option(
            names = "--limit",
            paramLabel = "LIMIT",
            description = "The largest error allowed: over the peak as in -25dB, or local as in 10%%. If any point"
                    + " passes it, the exit status is 3.")
    private @Nullable String limit;

    @Mixin
    private SourceOptions source = new SourceOptions();

    @Mixin
    private PointOptions receivers = new PointOptions();

    @Override
    List<Path> files() {
        return Stream.concat(source.files().stream(), receivers.files().stream())
                .toList();
    }

    @Override
    StudyResult study(Site site) {
        if (receivers.areAlongTowers()) {
            throw Failures.usage(
                    "The points of --along-towers lie inside the towers; give --points, --line, --circle or --grid.");
        }
        Illumination illumination = source.illumination(site.problem().frequency(), site.positions());
        CompareSetup setup = CompareSetup.of(
                ScattererModels.named(reference, site.services().all(ScattererModel.class)),
                illumination,
                points(site));
        return site.run(
                CompareStudy.class, limit == null ? setup : Values.of("--limit", limit, text -> limited(setup, text)));
    }

    private static CompareSetup limited(CompareSetup setup, String text) {
        if (text.endsWith("%")) {
            return setup.withErrorLimitPercent(
                    Quantities.number(text.substring(0, text.length() - 1).strip()));
        }
        if (text.toLowerCase(Locale.ROOT).endsWith("db")) {
            return setup.withDeltaLimitDb(
                    Quantities.number(text.substring(0, text.length() - 2).strip()));
        }
        throw Failures.invalid("'" + text
                + "' lacks its unit; write such as -25dB for the error over the peak, or 10% for the local error.");
    }

    private Points points(Site site) {
        List<Vector3> all = new ArrayList<>();
        try (PointSource points = receivers.open(site.services(), site.problem(), site.positions())) {
            for (Points batch = points.next(BATCH); batch.size() > 0; batch = points.next(BATCH)) {
                IntStream.range(0, batch.size()).mapToObj(batch::get).forEach(all::add);
                Heap.require(
                        Values.BYTES_PER_POINT * all.size(),
                        "A list of " + all.size() + " receivers or more",
                        "Take fewer");
                if (all.size() > MOST_POINTS) {
                    throw new InvalidInputException(Finding.error(
                            Codes.TOO_LARGE, "There are over a million receivers; compare the models at fewer."));
                }
            }
        }
        return Points.of(all);
    }
}
