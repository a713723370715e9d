package org.cylscatter.studies.internal.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Execution;
import org.cylscatter.api.FieldQuery;
import org.cylscatter.api.Fields;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Heap;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.LatticeTubes;
import org.cylscatter.api.Need;
import org.cylscatter.api.Points;
import org.cylscatter.api.Problem;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.api.Solution;
import org.cylscatter.studies.CompareSetup;
import org.cylscatter.studies.CompareStudy;
import org.cylscatter.studies.Doubt;
import org.cylscatter.studies.PointWarnings;
import org.cylscatter.studies.StudyCodes;
import org.cylscatter.studies.StudyResult;
import org.cylscatter.studies.internal.site.AntennaChecks;
import org.cylscatter.studies.internal.site.GroundChecks;
import org.cylscatter.studies.internal.site.Review;
import org.cylscatter.studies.internal.site.Site;
import org.osgi.service.component.annotations.Component;

/** Solves each model once, and asks both for their fields batch by batch. */
@Component
public final class DefaultCompareStudy implements CompareStudy {
    private static final int BATCH = 1024;

    /** For the samples, the table and the charts, with their copies. */
    private static final int BYTES_PER_POINT = 300;

    /** The warnings that say nothing against the reference's field. */
    private static final Set<String> HARMLESS =
            Set.of(Codes.INSIDE_BODY, Codes.BELOW_GROUND, Codes.ABOVE_GROUND, Codes.CUT_BY_GROUND);

    @Override
    public StudyResult run(ScattererModel model, Problem problem, CompareSetup setup, Execution execution) {
        ScattererModel reference = setup.reference();
        if (problem.coupled() && model.name().equals(reference.name())) {
            throw new InvalidInputException(Finding.error(
                    Codes.INVALID_VALUE,
                    "The model and the reference are both '" + model.name() + "'; choose another for one of them."));
        }
        Heap.require(
                (double) BYTES_PER_POINT * setup.points().size(),
                "A comparison at " + setup.points().size() + " points",
                "Take fewer points");
        Review review = new Review();
        Site site = new Site(problem);
        GroundChecks.level(site, AntennaChecks.position(setup.source()).stream().toList(), review);
        AntennaChecks.source(site, setup.source(), review);
        if (problem.needs().contains(Need.LATTICE) && model.supports(Need.WIRES) && !reference.supports(Need.WIRES)) {
            review.warn(Finding.warning(
                    StudyCodes.INEXACT_REFERENCE,
                    "The model '" + model.name() + "' has the lattices' wires and the reference '"
                            + reference.name()
                            + "' has not, so most of the difference is the reference's error. Swap the two,"
                            + " or leave the lattices out with --exclude."));
        }
        Solution tried = LatticeTubes.prepare(model, problem, execution).solve(setup.source(), execution);
        Solution trusted;
        try {
            trusted = LatticeTubes.prepare(reference, problem.withCoupling(true), execution)
                    .solve(setup.source(), execution);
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
        List<Finding> ofTrusted = new ArrayList<>(trusted.diagnostics().warnings());
        ofTrusted.addAll(ofReference.summary());
        List<Doubt> doubts = ofTrusted.stream()
                .map(Finding::code)
                .filter(code -> !HARMLESS.contains(code))
                .limit(1)
                .map(code -> Doubt.of(
                        StudyCodes.INEXACT_REFERENCE,
                        "The reference " + reference.name() + " warns of its own result, with " + code + ".",
                        "Follow that warning, or choose another --reference."))
                .toList();
        return CompareResults.of(model, problem, setup, samples)
                .withWarnings(review.warnings())
                .withWarnings(tried.diagnostics().warnings())
                .withWarnings(ofModel.summary())
                .withWarnings(named(reference, ofTrusted))
                .withDoubts(doubts);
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

    @Override
    public List<String> tableNames(Problem problem, CompareSetup setup) {
        return List.of("points");
    }

    @Override
    public List<String> chartNames(Problem problem, CompareSetup setup) {
        return CompareCharts.names(setup.points());
    }
}
