package org.cylscatter.solver;

import org.cylscatter.api.Execution;
import org.cylscatter.api.Need;
import org.cylscatter.api.PreparedScene;
import org.cylscatter.api.Problem;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.solver.sliced.SlicedScene;
import org.osgi.service.component.annotations.Component;

/** The model for real sites, whose currents and coupling are resolved in height. */
@Component(property = {ScattererModel.NAME_PROPERTY + "=" + SlicedModel.NAME, "service.ranking:Integer=100"})
public final class SlicedModel implements ScattererModel {
    static final String NAME = "sliced";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String description() {
        return "Tapered towers of any heights, coupled slice by slice, and wires, under any source and over ground.";
    }

    @Override
    public boolean supports(Need need) {
        return switch (need) {
            case CONDUCTING_GROUND, SOIL, TAPER, LONE_CYLINDER, PROPAGATION, MATERIAL, WIRES, LATTICE -> true;
        };
    }

    @Override
    public PreparedScene prepare(Problem problem, Execution execution) {
        execution.checkCancelled();
        return new SlicedScene(this, problem, execution);
    }
}
