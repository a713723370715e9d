package org.cylscatter.studies.internal.rcs;

import org.cylscatter.studies.internal.Units;
import java.util.List;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Problem;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.studies.RcsSetup;
import org.cylscatter.studies.RcsStudy;
import org.cylscatter.studies.StudyResult;
import org.osgi.service.component.annotations.Component;

/** Checks a sweep, runs it, and sums it up. */
@Component
public final class DefaultRcsStudy implements RcsStudy {
    @Override
    public StudyResult run(ScattererModel model, Problem problem, RcsSetup setup, Execution execution) {
        RcsGrid grid = new RcsGrid(problem, setup);
        List<Finding> warnings = RcsChecks.before(grid);
        RcsSweep sweep = new RcsSweep(grid, execution);
        RcsLevels levels = sweep.run(model);
        return new RcsCharts(grid, levels, Units.conditions(model, grid.problems.get(0)))
                .addTo(levels.result())
                .withWarnings(warnings)
                .withWarnings(RcsSampling.warnings(grid, levels))
                .withWarnings(sweep.warnings());
    }
}
