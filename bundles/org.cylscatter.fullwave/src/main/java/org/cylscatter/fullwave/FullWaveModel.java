package org.cylscatter.fullwave;

import org.cylscatter.api.Execution;
import org.cylscatter.api.LatticeTubes;
import org.cylscatter.api.Need;
import org.cylscatter.api.PreparedScene;
import org.cylscatter.api.Problem;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.solver.exact.FullWavePlan;
import org.osgi.service.component.annotations.Component;

/** The exact model, with caps, rims and all coupling. */
@Component(property = {ScattererModel.NAME_PROPERTY + "=" + FullWaveModel.NAME, "service.ranking:Integer=10"})
public final class FullWaveModel implements ScattererModel {
    static final String NAME = "fullwave";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String description() {
        return "Exact, with caps and rims, in free space or on a conducting ground; for VHF and small bodies.";
    }

    @Override
    public boolean supports(Need need) {
        return need == Need.LATTICE || FullWavePlan.supports(need);
    }

    @Override
    public PreparedScene prepare(Problem problem, Execution execution) {
        execution.checkCancelled();
        return LatticeTubes.prepare(this, problem, tubes -> new FullWaveScene(this, tubes, execution));
    }
}
