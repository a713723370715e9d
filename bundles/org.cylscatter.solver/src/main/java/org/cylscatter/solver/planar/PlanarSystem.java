package org.cylscatter.solver.planar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleConsumer;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Heap;
import org.cylscatter.api.Problem;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.Gmres;
import org.cylscatter.numerics.LinearOperator;
import org.cylscatter.numerics.LuFactors;
import org.cylscatter.numerics.MatrixView;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.harmonic.Mode;
import org.cylscatter.solver.harmonic.Scale;
import org.cylscatter.solver.harmonic.Scattering;
import org.cylscatter.solver.result.Convergence;
import org.jspecify.annotations.Nullable;

/**
 * The coupled system b = s + T t b for one kρ, where s is the incident wave, t the bodies' response and T the
 * translations. GMRES solves it, and a direct solve takes over once the steps have cost as much as that would.
 * Thread-safe.
 */
final class PlanarSystem {
    private static final String STAGE = "Solving for the currents";

    /** GMRES rarely needs fewer steps, so a direct solve that costs no more goes first. */
    private static final int FEW_STEPS = 12;

    private static final int MOST_STEPS = 5000;
    private static final int RESTART = 400;

    /** The exciting harmonics of each body and mode, and how they were found. */
    record Solved(List<ComplexArray[]> exciting, Convergence convergence) {}

    private final double radial;
    private final double axial;
    private final boolean metal;
    private final double residual;
    private final PlanarBasis basis;
    private final Scattering[] responses;
    private final @Nullable PlanarCoupling coupling;
    private final AtomicReferenceArray<@Nullable LuFactors> factors = new AtomicReferenceArray<>(2);

    PlanarSystem(List<Body> bodies, double radial, double axial, Problem problem, Execution execution) {
        this.axial = axial;
        metal = bodies.stream().allMatch(Body::isMetal);
        this.radial = radial;
        // The field at a surface is a small difference of large ones, so both are finer than the tolerance.
        residual = problem.tolerance() * 1e-3;
        basis = new PlanarBasis(bodies, radial, problem.tolerance() * 1e-2, problem.coupled(), execution);
        responses = new Scattering[bodies.size()];
        Arrays.setAll(
                responses,
                p -> Scattering.of(
                        basis.scale(p),
                        bodies.get(p).maxRadius(),
                        bodies.get(p).segments().get(0).layers(),
                        radial));
        coupling = problem.coupled() && bodies.size() > 1 ? new PlanarCoupling(basis, execution) : null;
    }

    double radial() {
        return radial;
    }

    Scale scale(int body) {
        return basis.scale(body);
    }

    /** Whether it holds for a wave of a kρ and a kz. Metal needs only the first. */
    boolean serves(double waveRadial, double waveAxial) {
        return radial == waveRadial && (metal || Math.abs(axial - waveAxial) < 1e-13);
    }

    Scattering response(int body) {
        return responses[body];
    }

    Solved solve(List<ComplexArray[]> incident, Execution execution) {
        return solve(incident, MOST_STEPS, execution);
    }

    /** Solves with at most that many steps of GMRES for each mode, or for both if they mix. */
    Solved solve(List<ComplexArray[]> incident, int mostSteps, Execution execution) {
        if (coupling == null) {
            return new Solved(incident, Convergence.NONE);
        }
        List<ComplexArray[]> exciting = new ArrayList<>();
        for (int p = 0; p < basis.count(); p++) {
            exciting.add(ComplexArray.several(2, scale(p).size()));
        }
        Convergence convergence = Convergence.NONE;
        for (List<Mode> modes : Mode.groups(!metal && axial != 0)) {
            ComplexArray source = Mode.joined(modes, mode -> {
                ComplexArray part = new ComplexArray(basis.unknowns());
                for (int p = 0; p < basis.count(); p++) {
                    part.copyFrom(incident.get(p)[mode.ordinal()], 0, basis.start(p), scale(p).size());
                }
                return part;
            });
            if (source.isZero()) {
                continue;
            }
            ComplexArray solution = new ComplexArray(source.length());
            convergence = convergence.and(solve(coupling, modes, source, solution, mostSteps, execution));
            for (int p = 0; p < basis.count(); p++) {
                for (int i = 0; i < modes.size(); i++) {
                    exciting.get(p)[modes.get(i).ordinal()].copyFrom(
                            solution, i * basis.unknowns() + basis.start(p), 0, scale(p).size());
                }
            }
        }
        return new Solved(exciting, convergence);
    }

    /** What the bodies send out in one of some modes, whose exciting harmonics follow each other. */
    private ComplexArray outgoing(List<Mode> modes, Mode mode, ComplexArray exciting) {
        int size = basis.unknowns();
        int own = modes.indexOf(mode) * size;
        ComplexArray outgoing = new ComplexArray(size);
        for (int p = 0; p < responses.length; p++) {
            int start = basis.start(p);
            responses[p].scatter(mode, exciting, own + start, outgoing, start);
            if (modes.size() > 1) {
                responses[p].mix(mode, axial, exciting, size - own + start, outgoing, start);
            }
        }
        return outgoing;
    }

    private Convergence solve(
            PlanarCoupling translations,
            List<Mode> modes,
            ComplexArray source,
            ComplexArray solution,
            int mostSteps,
            Execution execution) {
        LinearOperator system = exciting -> {
            ComplexArray result = exciting.copy();
            result.addMultiple(
                    -1, 0, Mode.joined(modes, mode -> translations.apply(outgoing(modes, mode, exciting), execution)));
            return result;
        };
        DoubleConsumer progress = done -> {
            execution.checkCancelled();
            execution.progress().report(STAGE, done);
        };
        double n = source.length();
        boolean fits = n <= LuFactors.MAX_ORDER && ComplexArray.ELEMENT_BYTES * n * n < Heap.available() / 3;
        int steps = fits
                ? Math.min(mostSteps, stepsWorthOneFactorisation(n, modes.size() * translations.operations()))
                : mostSteps;
        Convergence reached = Convergence.NONE;
        if (steps > FEW_STEPS) {
            int restart =
                    (int) Math.max(10, Math.min(RESTART, Heap.available() / (4 * ComplexArray.ELEMENT_BYTES * n)));
            Gmres.Outcome<ComplexArray> outcome = new Gmres(residual, restart, steps).solve(system, source, progress);
            reached = Convergence.iterated(outcome);
            if (outcome.converged() || !fits) {
                solution.addMultiple(1, 0, outcome.x());
                // A thin wire's higher harmonics are too small to show in the residual, yet shape the field on it.
                // One more pass of the waves makes each as exact as the field that excites it.
                solution.addMultiple(1, 0, system.residual(solution, source));
                return reached.require(residual);
            }
        }
        solution.addMultiple(1, 0, factors(modes, progress).solve(source));
        double left = system.residual(solution, source).norm() / source.norm();
        return new Convergence(Convergence.DIRECT, reached.iterations(), left).require(residual);
    }

    /** Solves steps (product + 8 n steps) = 8 n³ / 3 + assembly, in floating-point operations. */
    private static int stepsWorthOneFactorisation(double n, double product) {
        double direct = 8 * n * n * n / 3 + 100 * n * n;
        return (int) ((Math.sqrt(product * product + 32 * n * direct) - product) / (16 * n));
    }

    private LuFactors factors(List<Mode> modes, DoubleConsumer progress) {
        LuFactors known = factors.get(modes.get(0).ordinal());
        if (known == null) {
            known = new LuFactors(assemble(modes, progress), modes.size() * basis.unknowns(), progress);
            factors.set(modes.get(0).ordinal(), known);
        }
        return known;
    }

    /** Each block of the matrix is the translations, with every column times its response. */
    private ComplexArray assemble(List<Mode> modes, DoubleConsumer progress) {
        int size = basis.unknowns();
        int n = modes.size() * size;
        ComplexArray matrix = new ComplexArray(n * n);
        for (int from = 0; from < n; from += size) {
            ComplexArray unit = new ComplexArray(n);
            Arrays.fill(unit.re, from, from + size, -1);
            for (Mode mode : modes) {
                int corner = modes.indexOf(mode) * size * n + from;
                writeTranslations(matrix, corner, n, progress);
                ComplexArray response = outgoing(modes, mode, unit);
                for (int row = 0; row < size; row++) {
                    for (int column = 0; column < size; column++) {
                        matrix.multiply(corner + row * n + column, response.re[column], response.im[column]);
                    }
                }
            }
        }
        for (int row = 0; row < n; row++) {
            matrix.re[row * n + row] = 1;
        }
        return matrix;
    }

    private void writeTranslations(ComplexArray matrix, int origin, int n, DoubleConsumer progress) {
        for (int p = 0; p < basis.count(); p++) {
            for (int q = 0; q < basis.count(); q++) {
                progress.accept(0);
                if (p != q) {
                    int rows = basis.orderFor(p, q);
                    int columns = basis.orderFor(q, p);
                    int corner = origin + (basis.middle(p) - rows) * n + basis.middle(q) - columns;
                    basis.translation(p, q, rows + columns)
                            .writeScaled(scale(p), rows, scale(q), columns, MatrixView.rows(matrix, corner, n));
                }
            }
        }
    }
}
