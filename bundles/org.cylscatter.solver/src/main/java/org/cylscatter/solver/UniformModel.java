package org.cylscatter.solver;

import org.cylscatter.api.Execution;
import org.cylscatter.api.LatticeTubes;
import org.cylscatter.api.Need;
import org.cylscatter.api.PreparedScene;
import org.cylscatter.api.Problem;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.solver.planar.PlanarScene;
import org.osgi.service.component.annotations.Component;

/** Elineau, Kuhler and Chabory's finite cylinders: the currents of endless ones, radiated over the true heights. */
@Component(property = {ScattererModel.NAME_PROPERTY + "=" + UniformModel.NAME, "service.ranking:Integer=20"})
public final class UniformModel implements ScattererModel {
    static final String NAME = "uniform";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String description() {
        return "Finite cylinders of like heights under a plane wave in free space, coupled as if endless.";
    }

    @Override
    public boolean supports(Need need) {
        return switch (need) {
            // It takes the mean radius, or a tube, and warns of that.
            case TAPER, LATTICE -> true;
            case CONDUCTING_GROUND, SOIL, LONE_CYLINDER, PROPAGATION, MATERIAL, WIRES -> false;
        };
    }

    @Override
    public PreparedScene prepare(Problem problem, Execution execution) {
        execution.checkCancelled();
        return LatticeTubes.prepare(this, problem, tubes -> PlanarScene.finite(this, tubes));
    }
}
