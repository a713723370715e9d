package org.cylscatter.solver.sliced;

import java.util.List;
import java.util.function.Function;
import org.cylscatter.api.Execution;
import org.cylscatter.solver.radiation.ChosenSource;
import org.cylscatter.solver.radiation.FieldSource;
import org.cylscatter.solver.sliced.current.LitBodies;
import org.cylscatter.solver.sliced.current.LitBody;
import org.cylscatter.solver.validity.CouplingError;

/** What is done for the points at which the coupling that was solved is not good enough. */
interface Refinement {
    /** Nothing, since it is good enough everywhere. */
    Refinement NONE = new Refinement() {};

    /** The field, given that of the bodies as they were solved, and the way to that of bodies that are solved anew. */
    default FieldSource field(FieldSource solved, Function<List<LitBody>, FieldSource> radiation) {
        return solved;
    }

    /** The share of the field at a point, or in a direction, that is estimated to be wrong all the same. */
    default double left(double x, double y, double z, boolean far) {
        return 0;
    }

    /** The most that is left at any point. */
    default double mostLeft() {
        return 0;
    }

    /** Couples the bodies over kz for the points whose error is over a share. */
    record Spectral(CouplingError error, double threshold, Function<Execution, LitBodies> solver)
            implements Refinement {
        @Override
        public FieldSource field(FieldSource solved, Function<List<LitBody>, FieldSource> radiation) {
            return new ChosenSource(
                    solved,
                    (x, y, z, far) -> error.at(x, y, z, far) > threshold,
                    execution -> radiation.apply(solver.apply(execution).bodies()));
        }

        @Override
        public double left(double x, double y, double z, boolean far) {
            double quick = error.at(x, y, z, far);
            return quick > threshold ? 0 : quick;
        }

        @Override
        public double mostLeft() {
            return Math.min(threshold, error.most());
        }
    }

    /** Leaves the error for the flags, where the bodies cannot be coupled over kz. */
    record Flagged(CouplingError error) implements Refinement {
        @Override
        public double left(double x, double y, double z, boolean far) {
            return error.at(x, y, z, far);
        }

        @Override
        public double mostLeft() {
            return error.most();
        }
    }
}
