package org.cylscatter.studies.internal.rcs;

import java.util.List;
import java.util.OptionalDouble;
import org.cylscatter.api.Execution;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.Problem;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.studies.RcsSetup;
import org.cylscatter.studies.RcsStudy;
import org.cylscatter.studies.StudyResult;
import org.cylscatter.studies.internal.Units;
import org.cylscatter.studies.internal.site.GroundChecks;
import org.cylscatter.studies.internal.site.ModelDoubts;
import org.cylscatter.studies.internal.site.Review;
import org.cylscatter.studies.internal.site.Site;
import org.cylscatter.studies.internal.site.Ways;
import org.osgi.service.component.annotations.Component;

/** Checks a sweep, runs it, and sums it up. */
@Component
public final class DefaultRcsStudy implements RcsStudy {
    @Override
    public StudyResult run(ScattererModel model, Problem problem, RcsSetup setup, Execution execution) {
        Ways.requireFlat(problem, "rcs");
        RcsGrid grid = new RcsGrid(problem, setup);
        Site site = new Site(grid.highest());
        Review review = new Review();
        RcsChecks.before(grid).forEach(review::warn);
        GroundChecks.level(site, List.of(), review);
        RcsFlashes flashes = new RcsFlashes(grid, site);
        flashes.missed().ifPresent(review::warn);
        RcsSweep sweep = new RcsSweep(grid, execution);
        RcsLevels levels = sweep.run(model);
        RcsSampling sampling = new RcsSampling(grid);
        sampling.warnings().forEach(review::warn);
        sweep.warnings().forEach(review::warn);
        if (setup.limitDbsm().isPresent()
                && levels.peakDbsm() <= setup.limitDbsm().getAsDouble()) {
            ModelDoubts.add(site, model, review);
            RcsDoubts doubts = new RcsDoubts(grid, site, levels, review);
            doubts.ofFlashes(flashes, model, execution);
            doubts.ofEchoes(sampling);
        }
        double range = farFieldRange(site);
        String conditions =
                Units.conditions(model, grid.problems.get(0)) + "; holds from " + Units.rounded(range / 1e3) + " km";
        StudyResult result =
                new RcsCharts(grid, levels, conditions).addTo(levels.result()).withFigure("far_field_range_m", range);
        OptionalDouble flash = flashes.strongestElevation();
        return review.addTo(flash.isPresent() ? result.withFigure("flash_elevation_deg", flash.getAsDouble()) : result);
    }

    /** 2L²/λ (m) for the largest structure, which over a ground is joined to its image. */
    private static double farFieldRange(Site site) {
        double size = site.structures().stream()
                .mapToDouble(structure -> Math.max(
                        2 * structure.span(),
                        site.hasGround() ? 2 * site.heightOf(structure.top()) : structure.height()))
                .max()
                .orElseThrow();
        return 2 * size * size / FreeSpace.wavelength(site.problem().frequency());
    }

    @Override
    public List<String> tableNames(Problem problem, RcsSetup setup) {
        return setup.isByStructure() ? List.of("by-structure", "rcs", "structures") : List.of("rcs", "structures");
    }

    @Override
    public List<String> chartNames(Problem problem, RcsSetup setup) {
        return RcsCharts.names(new RcsGrid(problem, setup));
    }
}
