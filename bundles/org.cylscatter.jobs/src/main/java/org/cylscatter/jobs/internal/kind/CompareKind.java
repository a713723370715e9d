package org.cylscatter.jobs.internal.kind;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Illumination;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.NeedCheck;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.api.ScattererModels;
import org.cylscatter.io.Quantities;
import org.cylscatter.jobs.Arguments;
import org.cylscatter.jobs.Parameter;
import org.cylscatter.jobs.StudyContext;
import org.cylscatter.jobs.StudyKind;
import org.cylscatter.jobs.value.Positions;
import org.cylscatter.jobs.value.Refusals;
import org.cylscatter.studies.CompareSetup;
import org.cylscatter.studies.CompareStudy;
import org.cylscatter.studies.StudyResult;
import org.osgi.service.component.annotations.Component;

/** Holds one model against another. */
@Component(property = "service.ranking:Integer=10")
public final class CompareKind implements StudyKind {

    private static final Parameter REFERENCE = Parameter.of(
                    "reference",
                    "NAME",
                    "The model that is taken to be right, always with coupling. Default: fullwave.")
            .withModelChoices()
            .withStart("fullwave");

    private static final Parameter LIMIT = Parameter.of(
                    "limit", "LIMIT", "The largest error allowed: over the peak as in -25dB, or local as in 10%.")
            .withTitle("Largest error")
            .withUnit("dB or %");

    @Override
    public String name() {
        return "compare";
    }

    @Override
    public String title() {
        return "Model comparison";
    }

    @Override
    public List<String> description() {
        return List.of(
                "Measure a model's error against a reference model, on your own scene.",
                "Writes both scattered fields and their difference, over the peak (delta_db) and over the local field"
                        + " (error_percent), for at most a million receivers.",
                Positions.HELP);
    }

    @Override
    public List<String> synopsis() {
        return List.of(
                "cylscatter compare SCENE --frequency F SOURCE RECEIVERS [OPTIONS]",
                "  SOURCE:     as for 'field'",
                "  RECEIVERS:  --points, --line, --circle or --grid");
    }

    @Override
    public List<String> example() {
        return List.of(
                "cylscatter compare examples/masts.csv --frequency 113MHz --loop -300,0,5 \\",
                "    --ground pec --line 2000,0,20,2000,0,800,200 --plot both.png -o errors.csv");
    }

    @Override
    public List<Parameter> parameters() {
        return Stream.of(StudyContext.SOURCE, StudyContext.RECEIVERS, List.of(LIMIT, REFERENCE))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public StudyResult run(StudyContext context) {
        Arguments arguments = context.arguments();
        Illumination source = context.source();
        ScattererModel reference = ScattererModels.named(
                arguments.text(REFERENCE).orElse("fullwave"), context.services(ScattererModel.class));
        try {
            NeedCheck.require(reference, context.problem(), context.services(ScattererModel.class));
        } catch (InvalidInputException e) {
            throw new InvalidInputException(e.findings().stream()
                    .map(finding ->
                            Finding.error(finding.code(), "Reference '" + reference.name() + "': " + finding.message()))
                    .toList());
        }
        CompareSetup setup = CompareSetup.of(reference, source, context.receivers());
        return context.run(
                CompareStudy.class,
                arguments.read(LIMIT, text -> limited(setup, text)).orElse(setup));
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
        throw Refusals.invalid("'" + text
                + "' lacks its unit; write such as -25dB for the error over the peak, or 10% for the local error.");
    }
}
