package org.cylscatter.fullwave;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cylscatter.api.Execution;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.Gmres;
import org.cylscatter.solver.exact.Fineness;
import org.cylscatter.solver.exact.FullWavePlan;
import org.cylscatter.solver.exact.Outline;
import org.cylscatter.solver.exact.PairGroup;
import org.cylscatter.solver.exact.PlacedBody;
import org.cylscatter.solver.result.Convergence;

/**
 * The bodies' matrices and their coupling. The unknown of the coupled system is the tested field x that excites each
 * body: x + K Z⁻¹ x = t, t being the incident field's. Immutable.
 */
final class BodySystem {
    private static final String FACTORISING = "Factorising the bodies";
    private static final String COUPLING = "Coupling the bodies";
    private static final String SOLVING = "Solving for the currents";
    private static final int MOST_STEPS = 1200;

    private final List<FactorisedBody> factorisedBodies;
    private final int[] starts;
    private final List<GroupCoupling> couplings = new ArrayList<>();
    private final List<Solve> solves = new ArrayList<>();
    private final double residual;

    /** One mode of all the bodies of one shape. */
    private record Solve(FactorisedBody factorised, int mode, List<Integer> starts) {}

    BodySystem(FullWavePlan plan, Execution execution) {
        List<PlacedBody> bodies = plan.bodies();
        Fineness fineness = plan.fineness();
        List<Outline> kinds = plan.kinds();
        List<PairGroup> groups = plan.groups();
        residual = fineness.tolerance() / 20;
        List<FactorisedBody> made = new ArrayList<>();
        for (Outline kind : kinds) {
            execution.progress().report(FACTORISING, (double) made.size() / kinds.size());
            made.add(new FactorisedBody(kind, fineness, execution));
            execution.progress().report(FACTORISING, (double) made.size() / kinds.size());
        }
        factorisedBodies = bodies.stream()
                .map(body -> made.get(kinds.indexOf(body.outline())))
                .toList();
        starts = new int[factorisedBodies.size() + 1];
        Map<FactorisedBody, List<Integer>> alike = new LinkedHashMap<>();
        for (int p = 0; p < factorisedBodies.size(); p++) {
            starts[p + 1] = starts[p] + factorisedBodies.get(p).length();
            alike.computeIfAbsent(factorisedBodies.get(p), factorised -> new ArrayList<>())
                    .add(starts[p]);
        }
        alike.forEach((factorised, places) ->
                IntStream.rangeClosed(0, factorised.modes).forEach(m -> solves.add(new Solve(factorised, m, places))));
        for (PairGroup group : groups) {
            execution.progress().report(COUPLING, (double) couplings.size() / groups.size());
            couplings.add(new GroupCoupling(group, bodies, factorisedBodies, plan.middle(), execution));
            execution.progress().report(COUPLING, (double) couplings.size() / groups.size());
        }
    }

    FactorisedBody factorised(int body) {
        return factorisedBodies.get(body);
    }

    /** Where a body's part of a vector starts; one past the last body, the vector's length. */
    int start(int body) {
        return starts[body];
    }

    /** Each body's densities under a tested incident field, and how they were found. */
    record Outcome(List<ComplexArray> densities, Convergence convergence) {}

    Outcome solve(ComplexArray incident, Execution execution) {
        if (couplings.isEmpty() || incident.isZero()) {
            return new Outcome(List.of(densities(incident, execution)), Convergence.NONE);
        }
        Gmres.Outcome<ComplexArray> outcome = new Gmres(residual, FullWavePlan.RESTART, MOST_STEPS)
                .solve(x -> apply(x, execution), incident, done -> {
                    execution.checkCancelled();
                    execution.progress().report(SOLVING, done);
                });
        Convergence convergence = Convergence.iterated(outcome).require(residual);
        execution.progress().report(SOLVING, 1);
        return new Outcome(List.of(densities(outcome.x(), execution)), convergence);
    }

    private ComplexArray[] densities(ComplexArray exciting, Execution execution) {
        ComplexArray currents = exciting.copy();
        execution.forEach(null, solves.size(), (i, poll) -> {
            Solve solve = solves.get(i);
            solve.factorised()
                    .solve(
                            solve.mode(),
                            currents,
                            solve.starts().stream().mapToInt(Integer::intValue).toArray());
        });
        ComplexArray[] densities = new ComplexArray[factorisedBodies.size()];
        execution.forEach(
                null,
                densities.length,
                (p, poll) -> densities[p] = factorisedBodies.get(p).densities(currents, starts[p]));
        return densities;
    }

    private ComplexArray apply(ComplexArray exciting, Execution execution) {
        ComplexArray[] densities = densities(exciting, execution);
        ComplexArray[] potentials =
                factorisedBodies.stream().map(FactorisedBody::newDensities).toArray(ComplexArray[]::new);
        couplings.forEach(coupling -> coupling.add(densities, potentials, execution));
        ComplexArray result = exciting.copy();
        execution.forEach(null, potentials.length, (p, poll) -> factorisedBodies
                .get(p)
                .addTested(potentials[p], result, starts[p]));
        return result;
    }
}
