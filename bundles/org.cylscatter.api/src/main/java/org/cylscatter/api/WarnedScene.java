package org.cylscatter.api;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A scene that stands in for a problem, with one more warning, which says so.
 *
 * @param problem what was asked
 * @param scene what is solved
 * @param warning on the difference
 */
record WarnedScene(Problem problem, PreparedScene scene, Finding warning) implements PreparedScene {
    @Override
    public List<String> structures() {
        return scene.structures();
    }

    @Override
    public List<Finding> warnings() {
        return with(warning, scene.warnings());
    }

    @Override
    public Solution solve(Illumination illumination, Execution execution) {
        return new WarnedSolution(scene.solve(illumination, execution), warning);
    }

    private static List<Finding> with(Finding first, List<Finding> others) {
        return Stream.concat(Stream.of(first), others.stream()).toList();
    }

    private record WarnedSolution(Solution solution, Finding warning) implements Solution {
        @Override
        public Fields fields(Points points, FieldQuery query, Execution execution) {
            return solution.fields(points, query, execution);
        }

        @Override
        public Map<String, Fields> fieldsByStructure(Points points, FieldQuery query, Execution execution) {
            return solution.fieldsByStructure(points, query, execution);
        }

        @Override
        public Fields farField(Points directions, Execution execution) {
            return solution.farField(directions, execution);
        }

        @Override
        public Map<String, Fields> farFieldByStructure(Points directions, Execution execution) {
            return solution.farFieldByStructure(directions, execution);
        }

        @Override
        public List<Echo> echoes(Vector3 receiver, Execution execution) {
            return solution.echoes(receiver, execution);
        }

        @Override
        public Diagnostics diagnostics() {
            Diagnostics own = solution.diagnostics();
            return new WarnedDiagnostics(
                    own.model(),
                    own.method(),
                    own.iterations(),
                    own.residual(),
                    own.bodies(),
                    with(warning, own.warnings()));
        }
    }

    private record WarnedDiagnostics(
            String model,
            String method,
            int iterations,
            double residual,
            List<Diagnostics.Resolution> bodies,
            List<Finding> warnings)
            implements Diagnostics {}
}
