package org.cylscatter.earth.internal.march;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;

class PhasorsTest {
    @Test
    void theyAreTheSineAndCosineOverManyTurns() {
        double[] phases = new Random(1).doubles(5000, -3000, 3000).toArray();
        double[] sizes = new Random(2).doubles(phases.length).toArray();
        Row row = new Row(phases.length);
        Phasors.fill(sizes, phases.clone(), row, phases.length);
        for (int i = 0; i < phases.length; i++) {
            assertEquals(sizes[i] * Math.cos(phases[i]), row.re[i], 1e-10);
            assertEquals(sizes[i] * Math.sin(phases[i]), row.im[i], 1e-10);
        }
    }
}
