package org.cylscatter.studies.internal.link;

import java.util.List;
import java.util.Map;
import org.cylscatter.api.Complex;
import org.cylscatter.api.ComplexVector3;
import org.cylscatter.api.Execution;
import org.cylscatter.api.FieldQuery;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Points;
import org.cylscatter.api.Problem;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.api.Solution;
import org.cylscatter.studies.LinkSetup;

/** Over a flat ground any model will do: its field at the receiver is sorted into waves, section by section. */
final class FlatReception implements LinkReception {
    private final ScattererModel model;
    private final LinkSetup setup;
    private final LinkSections sections;

    FlatReception(ScattererModel model, Problem problem, LinkSetup setup) {
        this.model = model;
        this.setup = setup;
        sections = new LinkSections(problem.cylinders(), new LinkReceiver(setup.receiver(), problem));
    }

    @Override
    public Problem posed(Problem problem) {
        return problem;
    }

    @Override
    public Complex carrier(Problem problem, ComplexVector3 incident, List<Finding> warnings, Execution execution) {
        ComplexVector3 direct = setup.transmitter()
                .wavesAt(setup.receiver().position(), problem.frequency())
                .get(0)
                .electric();
        return new LinkReceiver(setup.receiver(), problem)
                .carrier(setup.transmitter().position(), direct, incident);
    }

    @Override
    public Map<String, Share> shares(Problem problem, Solution solution, Execution execution) {
        Solution cut = sections.areWhole()
                ? solution
                : model.prepare(problem.withCylinders(sections.cylinders()), execution)
                        .solve(setup.transmitter(), execution);
        return sections.shares(cut.fieldsByStructure(
                Points.of(setup.receiver().position()), FieldQuery.SCATTERED.withMagnetic(), execution));
    }
}
