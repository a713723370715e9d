package org.cylscatter.cli;

import java.util.List;
import java.util.Map;
import org.cylscatter.io.Quantities;
import org.cylscatter.jobs.Parameter;
import org.cylscatter.jobs.StudyContext;
import org.cylscatter.jobs.StudyKind;
import org.cylscatter.studies.Limit;
import org.cylscatter.studies.SiteChecks;
import org.cylscatter.studies.StudyResult;
import org.cylscatter.studies.Table;

/** A study that a host adds on the class path. Its figure is the number of cylinders times a setting. */
public final class HostKind implements StudyKind {
    private static final Parameter TIMES =
            Parameter.of("times", "N", "By 100% or more.").asRequired();
    private static final Parameter MOOD =
            Parameter.of("mood", "MOOD", "Its sign.").withChoices("plus", "minus");
    private static final Parameter NOTES = Parameter.file("notes", "Any file.");

    @Override
    public String name() {
        return "count";
    }

    @Override
    public String title() {
        return "Count";
    }

    @Override
    public List<String> description() {
        return List.of("Count the cylinders.");
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(TIMES, MOOD, NOTES);
    }

    @Override
    public StudyResult run(StudyContext context) {
        double sign = context.arguments().text(MOOD).filter("minus"::equals).isPresent() ? -1 : 1;
        double count = sign
                * context.arguments().require(TIMES, Quantities::number)
                * context.problem().cylinders().size();
        return SiteChecks.of(context.model(), context.problem(), Map.of())
                .addTo(StudyResult.of("Count", "count", Table.EMPTY.withNumbers("count", count))
                        .withFigure("count", count)
                        .withLimit(Limit.atMost("the count", Math.abs(count), 100, "")));
    }
}
