package org.cylscatter.cli.shell;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import org.cylscatter.api.Diagnostics;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Illumination;
import org.cylscatter.api.Need;
import org.cylscatter.api.PreparedScene;
import org.cylscatter.api.Problem;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.api.Solution;

/** A model that shows the diagnostics of its first solve, however deep in a study that happens. */
final class WatchedModel implements ScattererModel {
    private final ScattererModel model;
    private final BiConsumer<Problem, Diagnostics> watcher;
    private final AtomicBoolean shown = new AtomicBoolean();

    WatchedModel(ScattererModel model, BiConsumer<Problem, Diagnostics> watcher) {
        this.model = model;
        this.watcher = watcher;
    }

    @Override
    public String name() {
        return model.name();
    }

    @Override
    public String description() {
        return model.description();
    }

    @Override
    public boolean supports(Need need) {
        return model.supports(need);
    }

    @Override
    public PreparedScene prepare(Problem problem, Execution execution) {
        PreparedScene prepared = model.prepare(problem, execution);
        return new PreparedScene() {
            @Override
            public Problem problem() {
                return prepared.problem();
            }

            @Override
            public List<String> structures() {
                return prepared.structures();
            }

            @Override
            public List<Finding> warnings() {
                return prepared.warnings();
            }

            @Override
            public Solution solve(Illumination illumination, Execution solving) {
                Solution solution = prepared.solve(illumination, solving);
                if (!problem.cylinders().isEmpty() && !shown.getAndSet(true)) {
                    watcher.accept(problem, solution.diagnostics());
                }
                return solution;
            }
        };
    }
}
