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
import org.cylscatter.solver.exact.Outline;
import org.cylscatter.solver.exact.Placed;
import org.cylscatter.solver.exact.Plan;
import org.cylscatter.solver.exact.Tier;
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

    private final List<Shape> shapes;
    private final int[] starts;
    private final List<Coupling> couplings = new ArrayList<>();
    private final List<Solve> solves = new ArrayList<>();
    private final double residual;

    /** One mode of all the bodies of one shape. */
    private record Solve(Shape shape, int mode, List<Integer> starts) {}

    BodySystem(Plan plan, Execution execution) {
        List<Placed> bodies = plan.bodies();
        Fineness fineness = plan.fineness();
        List<Outline> kinds = plan.kinds();
        List<Tier> tiers = plan.tiers();
        residual = fineness.tolerance() / 20;
        List<Shape> made = new ArrayList<>();
        for (Outline kind : kinds) {
            execution.progress().report(FACTORISING, (double) made.size() / kinds.size());
            made.add(new Shape(kind, fineness, execution));
            execution.progress().report(FACTORISING, (double) made.size() / kinds.size());
        }
        shapes = bodies.stream()
                .map(body -> made.get(kinds.indexOf(body.outline())))
                .toList();
        starts = new int[shapes.size() + 1];
        Map<Shape, List<Integer>> alike = new LinkedHashMap<>();
        for (int p = 0; p < shapes.size(); p++) {
            starts[p + 1] = starts[p] + shapes.get(p).length();
            alike.computeIfAbsent(shapes.get(p), shape -> new ArrayList<>()).add(starts[p]);
        }
        alike.forEach((shape, places) ->
                IntStream.rangeClosed(0, shape.modes).forEach(m -> solves.add(new Solve(shape, m, places))));
        for (Tier tier : tiers) {
            execution.progress().report(COUPLING, (double) couplings.size() / tiers.size());
            couplings.add(new Coupling(tier, bodies, shapes, plan.middle(), execution));
            execution.progress().report(COUPLING, (double) couplings.size() / tiers.size());
        }
    }

    Shape shape(int body) {
        return shapes.get(body);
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
        Gmres.Outcome outcome = new Gmres(residual, Plan.RESTART, MOST_STEPS)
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
            solve.shape()
                    .solve(
                            solve.mode(),
                            currents,
                            solve.starts().stream().mapToInt(Integer::intValue).toArray());
        });
        ComplexArray[] densities = new ComplexArray[shapes.size()];
        execution.forEach(
                null,
                densities.length,
                (p, poll) -> densities[p] = shapes.get(p).densities(currents, starts[p]));
        return densities;
    }

    private ComplexArray apply(ComplexArray exciting, Execution execution) {
        ComplexArray[] densities = densities(exciting, execution);
        ComplexArray[] potentials = shapes.stream().map(Shape::newDensities).toArray(ComplexArray[]::new);
        couplings.forEach(coupling -> coupling.add(densities, potentials, execution));
        ComplexArray result = exciting.copy();
        execution.forEach(
                null, potentials.length, (p, poll) -> shapes.get(p).addTested(potentials[p], result, starts[p]));
        return result;
    }
}
