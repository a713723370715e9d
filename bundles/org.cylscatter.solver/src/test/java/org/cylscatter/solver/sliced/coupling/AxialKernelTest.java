package org.cylscatter.solver.sliced.coupling;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.solver.sliced.mesh.SplineGrid;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AxialKernelTest {
    private static final int LAGS = 41;

    /** On both sides of the distance from which the kernel is sampled. */
    @ParameterizedTest
    @CsvSource({"1500, 0", "2600, 0", "3400, 0.01", "9000, -0.02", "40000, 0"})
    void aSampledKernelIsTheProjectedOne(double distance, double carrier) {
        SplineGrid grid = new SplineGrid(1, carrier, 10);
        // At so fine a tolerance no kernel of these counts as smooth.
        ComplexArray projected = new AxialKernel(grid, 1e-16).straight(distance, 7, -LAGS / 2, LAGS);
        ComplexArray gap = new AxialKernel(grid, 1e-3).straight(distance, 7, -LAGS / 2, LAGS);
        gap.addMultiple(-1, 0, projected);
        assertEquals(0, gap.largest() / projected.largest(), 1e-4);
    }
}
