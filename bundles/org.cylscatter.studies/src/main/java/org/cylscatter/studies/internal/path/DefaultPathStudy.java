package org.cylscatter.studies.internal.path;

import java.util.List;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Heap;
import org.cylscatter.api.Problem;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.studies.PathSetup;
import org.cylscatter.studies.PathStudy;
import org.cylscatter.studies.StudyResult;
import org.osgi.service.component.annotations.Component;

/** Asks the propagation for a leg to each place at which there are receivers. */
@Component
public final class DefaultPathStudy implements PathStudy {
    /** For the places, the table and the charts, with their copies. */
    private static final int BYTES_PER_POINT = 450;

    @Override
    public StudyResult run(ScattererModel model, Problem problem, PathSetup setup, Execution execution) {
        int count = setup.receivers().size();
        Heap.require((double) BYTES_PER_POINT * count, "A study of " + count + " paths", "Take fewer receivers");
        PathSamples samples = new PathSamples(problem, setup);
        samples.compute(execution);
        PathCharts charts = new PathCharts(problem, setup, samples);
        return samples.result("Direct path: " + charts.conditions())
                .withChart("profile", charts.profile(execution))
                .withChart("factor", charts.factor())
                .withChart("plan", charts.plan());
    }

    @Override
    public List<String> tableNames(Problem problem, PathSetup setup) {
        return List.of("path");
    }

    @Override
    public List<String> chartNames(Problem problem, PathSetup setup) {
        return List.of("profile", "factor", "plan");
    }
}
