package org.cylscatter.solver;

import org.cylscatter.api.Execution;
import org.cylscatter.api.LatticeTubes;
import org.cylscatter.api.Need;
import org.cylscatter.api.PreparedScene;
import org.cylscatter.api.Problem;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.solver.sliced.OpticsScene;
import org.osgi.service.component.annotations.Component;

/** Physical optics, as most other tools have it, to compare the other models with. */
@Component(property = {ScattererModel.NAME_PROPERTY + "=" + OpticsModel.NAME, "service.ranking:Integer=5"})
public final class OpticsModel implements ScattererModel {
    static final String NAME = "po";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String description() {
        return "Physical optics on the lit side of each body, with no coupling; for comparison.";
    }

    @Override
    public boolean supports(Need need) {
        return switch (need) {
            case CONDUCTING_GROUND, SOIL, TAPER, LONE_CYLINDER, PROPAGATION, LATTICE -> true;
            case MATERIAL, WIRES -> false;
        };
    }

    @Override
    public PreparedScene prepare(Problem problem, Execution execution) {
        execution.checkCancelled();
        return LatticeTubes.prepare(this, problem, tubes -> new OpticsScene(this, tubes));
    }
}
