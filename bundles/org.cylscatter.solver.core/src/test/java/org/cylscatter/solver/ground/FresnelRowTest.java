package org.cylscatter.solver.ground;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.cylscatter.api.Complex;
import org.cylscatter.api.Ground;
import org.cylscatter.api.Polarization;
import org.cylscatter.numerics.ComplexArray;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FresnelRowTest {
    @ParameterizedTest
    @CsvSource({"15, 0.005", "70, 5", "3, 0", "1, 0", "1, 1e-9", "1, 1e80"})
    void theWeightsAreTheGroundsCoefficients(double permittivity, double conductivity) {
        Ground ground = Ground.dielectric(permittivity, conductivity);
        double[] sines = {0, 1e-6, 0.01, 0.25, 0.5, 0.9, 1};
        ComplexArray inPlane = new ComplexArray(sines.length);
        ComplexArray across = new ComplexArray(sines.length);
        new FresnelRow(ground.permittivityAt(113e6), sines.length).weigh(sines, sines.length, inPlane, across);
        for (int i = 0; i < sines.length; i++) {
            Complex vertical = ground.reflection(Polarization.V, sines[i], 113e6);
            Complex horizontal = ground.reflection(Polarization.H, sines[i], 113e6);
            assertEquals(
                    0, vertical.minus(new Complex(inPlane.re[i], inPlane.im[i])).abs(), 1e-14);
            assertEquals(
                    0, horizontal.plus(new Complex(across.re[i], across.im[i])).abs(), 1e-14);
        }
    }
}
