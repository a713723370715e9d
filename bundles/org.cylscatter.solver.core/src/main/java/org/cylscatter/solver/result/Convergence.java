package org.cylscatter.solver.result;

import org.cylscatter.api.Codes;
import org.cylscatter.api.ComputationException;
import org.cylscatter.api.Diagnostics;
import org.cylscatter.api.Finding;
import org.cylscatter.numerics.Gmres;
import org.cylscatter.solver.body.Words;

/**
 * How a coupled system was solved.
 *
 * @param method as in {@link Diagnostics#method()}
 * @param iterations the steps of GMRES
 * @param residual the true relative residual
 */
public record Convergence(String method, int iterations, double residual) {
    /** There was nothing to solve. */
    public static final Convergence NONE = new Convergence("none", 0, 0);

    /** The method of an LU factorisation. */
    public static final String DIRECT = "direct";

    /** What GMRES reached. */
    public static Convergence iterated(Gmres.Outcome<?> outcome) {
        return new Convergence("gmres", outcome.iterations(), outcome.residual());
    }

    /** This solve and a later one together. */
    public Convergence and(Convergence next) {
        return new Convergence(
                method.equals(DIRECT) ? DIRECT : next.method,
                iterations + next.iterations,
                Math.max(residual, next.residual));
    }

    /** Returns this if it is within a residual, and throws if not. */
    public Convergence require(double wanted) {
        if (!(residual <= wanted)) {
            throw new ComputationException(Finding.error(
                    Codes.NOT_CONVERGED,
                    "The coupled system stopped at a residual of " + Words.number(residual) + " after " + iterations
                            + " iterations, and " + Words.number(wanted) + " is needed. The bodies may form a resonant"
                            + " cavity: shift the frequency a little, widen the tolerance, or give Java more memory."));
        }
        return this;
    }
}
