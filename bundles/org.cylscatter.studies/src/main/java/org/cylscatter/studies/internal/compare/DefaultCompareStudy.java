package org.cylscatter.studies.internal.compare;

import java.util.List;
import java.util.stream.IntStream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Execution;
import org.cylscatter.api.FieldQuery;
import org.cylscatter.api.Fields;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Points;
import org.cylscatter.api.Problem;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.api.Solution;
import org.cylscatter.studies.CompareSetup;
import org.cylscatter.studies.CompareStudy;
import org.cylscatter.studies.PointWarnings;
import org.cylscatter.studies.StudyResult;
import org.osgi.service.component.annotations.Component;

/** Solves each model once, and asks both for their fields batch by batch. */
@Component
public final class DefaultCompareStudy implements CompareStudy {
    private static final int BATCH = 1024;

    @Override
    public StudyResult run(ScattererModel model, Problem problem, CompareSetup setup, Execution execution) {
        ScattererModel reference = setup.reference();
        if (problem.coupled() && model.name().equals(reference.name())) {
            throw new InvalidInputException(Finding.error(
                    Codes.INVALID_VALUE,
                    "The model and the reference are both '" + model.name() + "'; choose another for one of them."));
        }
        Solution tried = model.prepare(problem, execution).solve(setup.source(), execution);
        Solution trusted;
        try {
            trusted = reference.prepare(problem.withCoupling(true), execution).solve(setup.source(), execution);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(named(reference, e.findings()));
        }
        Points points = setup.points();
        CompareSamples samples = new CompareSamples(points.size());
        PointWarnings ofModel = new PointWarnings();
        PointWarnings ofReference = new PointWarnings();
        Execution quiet = execution.withProgress((stage, done) -> {});
        for (int first = 0; first < points.size(); first += BATCH) {
            int end = Math.min(points.size(), first + BATCH);
            Points batch =
                    Points.of(IntStream.range(first, end).mapToObj(points::get).toList());
            Fields found = tried.fields(batch, FieldQuery.SCATTERED, quiet);
            Fields wanted = trusted.fields(batch, FieldQuery.SCATTERED, quiet);
            ofModel.add(found);
            ofReference.add(wanted);
            samples.add(found, wanted);
            execution.progress().report("Comparing the fields", end / (double) points.size());
        }
        return CompareResults.of(model, problem, setup, samples)
                .withWarnings(tried.diagnostics().warnings())
                .withWarnings(ofModel.summary())
                .withWarnings(named(reference, trusted.diagnostics().warnings()))
                .withWarnings(named(reference, ofReference.summary()));
    }

    private static List<Finding> named(ScattererModel reference, List<Finding> findings) {
        return findings.stream()
                .map(finding -> {
                    String message = "Reference '" + reference.name() + "': " + finding.message();
                    Finding changed = finding.severity() == Finding.Severity.ERROR
                            ? Finding.error(finding.code(), message)
                            : Finding.warning(finding.code(), message);
                    return changed.about(finding.subjects());
                })
                .toList();
    }
}
