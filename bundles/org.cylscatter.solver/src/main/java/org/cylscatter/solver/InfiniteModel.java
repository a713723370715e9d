package org.cylscatter.solver;

import org.cylscatter.api.Execution;
import org.cylscatter.api.LatticeTubes;
import org.cylscatter.api.Need;
import org.cylscatter.api.PreparedScene;
import org.cylscatter.api.Problem;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.solver.planar.PlanarScene;
import org.osgi.service.component.annotations.Component;

/** The two-dimensional field of Elineau, Kuhler and Chabory's model, exact for endless parallel cylinders. */
@Component(property = {ScattererModel.NAME_PROPERTY + "=" + InfiniteModel.NAME, "service.ranking:Integer=10"})
public final class InfiniteModel implements ScattererModel {
    static final String NAME = "infinite";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String description() {
        return "Endless parallel cylinders under a plane wave in free space; exact up to the surfaces.";
    }

    @Override
    public boolean supports(Need need) {
        return switch (need) {
            // It takes the mean radius, or a tube, and warns of that.
            case TAPER, MATERIAL, LATTICE -> true;
            case CONDUCTING_GROUND, SOIL, LONE_CYLINDER, PROPAGATION, WIRES -> false;
        };
    }

    @Override
    public PreparedScene prepare(Problem problem, Execution execution) {
        execution.checkCancelled();
        return LatticeTubes.prepare(this, problem, tubes -> PlanarScene.endless(this, tubes));
    }
}
