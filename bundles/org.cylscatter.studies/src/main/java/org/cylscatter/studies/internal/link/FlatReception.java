package org.cylscatter.studies.internal.link;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.cylscatter.api.Complex;
import org.cylscatter.api.ComplexVector3;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Execution;
import org.cylscatter.api.FieldQuery;
import org.cylscatter.api.Finding;
import org.cylscatter.api.LatticeTubes;
import org.cylscatter.api.Need;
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

    /** Wires cannot be cut into sections, so they are heard through the receiver's own legs. */
    private final List<Cylinder> wired;

    FlatReception(ScattererModel model, Problem problem, LinkSetup setup) {
        this.model = model;
        this.setup = setup;
        boolean carried = model.supports(Need.WIRES) && model.supports(Need.PROPAGATION);
        Map<Boolean, List<Cylinder>> parts = problem.cylinders().stream()
                .collect(Collectors.partitioningBy(
                        part -> carried && part.wires().isPresent()));
        wired = Objects.requireNonNull(parts.get(true));
        // A model with no wires solves a lattice's tube.
        List<Cylinder> bodies = Objects.requireNonNull(parts.get(false)).stream()
                .map(part -> part.wires().isPresent() && !model.supports(Need.WIRES) ? part.asMetal() : part)
                .toList();
        sections = new LinkSections(bodies, new LinkReceiver(setup.receiver(), problem));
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
        boolean whole = sections.areWhole() && wired.isEmpty();
        Solution cut = whole
                ? solution
                : LatticeTubes.prepare(model, problem.withCylinders(sections.cylinders()), execution)
                        .solve(setup.transmitter(), execution);
        Map<String, Share> shares = sections.shares(
                cut.fieldsByStructure(
                        Points.of(setup.receiver().position()), FieldQuery.SCATTERED.withMagnetic(), execution),
                whole);
        if (!wired.isEmpty()) {
            CarriedReception carried = new CarriedReception(setup);
            Problem alone = problem.withCylinders(wired).withCoupling(false);
            Solution heard = model.prepare(carried.posed(alone), execution).solve(setup.transmitter(), execution);
            carried.shares(alone, heard, execution)
                    .forEach((structure, share) -> shares.merge(
                            structure,
                            share,
                            (one, other) -> new Share(one.signal().plus(other.signal()), one.doubt() + other.doubt())));
        }
        return shares;
    }
}
