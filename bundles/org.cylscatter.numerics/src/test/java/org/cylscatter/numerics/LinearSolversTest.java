package org.cylscatter.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinearSolversTest {
    private final Samples samples = new Samples();

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 31, 32, 33, 150})
    void luRecoversAKnownSolution(int n) {
        ComplexArray matrix = samples.array(n * n);
        ComplexArray x = samples.array(n);
        ComplexArray b = Samples.product(matrix, x);
        Samples.assertClose(x, new LuFactors(matrix, n, done -> {}).solve(b), 1e-10);
    }

    @Test
    void luPivotsOnTheModulus() {
        ComplexArray matrix = new ComplexArray(4);
        matrix.set(0, 1e-20, 0);
        matrix.set(1, 1, 0);
        matrix.set(2, 0, 1);
        matrix.set(3, 1, 0);
        ComplexArray x = samples.array(2);
        ComplexArray b = Samples.product(matrix, x);
        Samples.assertClose(x, new LuFactors(matrix, 2, done -> {}).solve(b), 1e-14);
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 100})
    void gmresRecoversAKnownSolution(int restart) {
        int n = 60;
        ComplexArray matrix = samples.array(n * n);
        for (int i = 0; i < n; i++) {
            matrix.add(i * n + i, 10, 20);
        }
        ComplexArray x = samples.array(n);
        Gmres.Outcome<ComplexArray> outcome = new Gmres(1e-12, restart, 500)
                .solve(v -> Samples.product(matrix, v), Samples.product(matrix, x), done -> {});
        assertTrue(outcome.converged());
        Samples.assertClose(x, outcome.x(), 1e-10);
    }

    @Test
    void gmresSolvesTheIdentityInOneStep() {
        ComplexArray b = samples.array(9);
        Gmres.Outcome<ComplexArray> outcome = new Gmres(1e-12, 10, 10).solve(ComplexArray::copy, b, done -> {});
        assertEquals(1, outcome.iterations());
        Samples.assertClose(b, outcome.x(), 1e-14);
    }

    @Test
    void gmresOwnsUpToAStall() {
        // On a cyclic shift no Krylov space short of the whole reduces the residual.
        ComplexArray b = new ComplexArray(40);
        b.re[0] = 1;
        LinearOperator shift = v -> {
            ComplexArray shifted = new ComplexArray(40);
            shifted.copyFrom(v, 0, 1, 39);
            shifted.copyFrom(v, 39, 0, 1);
            return shifted;
        };
        Gmres.Outcome<ComplexArray> outcome = new Gmres(1e-6, 10, 1000).solve(shift, b, done -> {});
        assertFalse(outcome.converged());
        assertEquals(1, outcome.residual(), 1e-12);
        assertEquals(10, outcome.iterations());
    }
}
