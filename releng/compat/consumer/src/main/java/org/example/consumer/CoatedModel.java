package org.example.consumer;

import java.util.List;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Illumination;
import org.cylscatter.api.PreparedScene;
import org.cylscatter.api.Problem;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.api.ScattererModels;
import org.cylscatter.api.Solution;

/** Physical optics for bodies whose coating reflects half of the field that bare metal would. */
public final class CoatedModel implements ScattererModel {
    private static final double REFLECTION = 0.5;

    @Override
    public String name() {
        return "coated";
    }

    @Override
    public String description() {
        return "Physical optics, with a coating that halves the reflected field";
    }

    @Override
    public PreparedScene prepare(Problem problem, Execution execution) {
        return new CoatedScene(ScattererModels.named("po").prepare(problem, execution));
    }

    private record CoatedScene(PreparedScene bare) implements PreparedScene {
        @Override
        public Problem problem() {
            return bare.problem();
        }

        @Override
        public List<String> structures() {
            return bare.structures();
        }

        @Override
        public List<Finding> warnings() {
            return bare.warnings();
        }

        @Override
        public Solution solve(Illumination illumination, Execution execution) {
            return new ScaledSolution(bare.solve(illumination, execution), REFLECTION);
        }
    }
}
