package org.cylscatter.jobs.option;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cylscatter.api.Points;
import org.cylscatter.jobs.value.PointSource;
import org.cylscatter.jobs.value.Positions;
import org.cylscatter.scene.model.SceneFactory;
import org.junit.jupiter.api.Test;

class PointPatternTest {
    private final Positions positions = new Positions(SceneFactory.eINSTANCE.createScene(), warning -> {});

    @Test
    void aLineHoldsBothEnds() {
        assertArrayEquals(
                new double[] {0, 4, 1, 500, 2, 1, 1000, 0, 1}, all(PointPattern.line("0,4,1,1km,0,1,3", positions)));
    }

    @Test
    void aCircleRunsClockwiseFromNorth() {
        double[] points = all(PointPattern.circle("10,20,5,2,12", positions));
        assertEquals(36, points.length);
        for (int i = 0; i < 12; i++) {
            double bearing = Math.toRadians(30 * i);
            double[] wanted = {10 + 2 * Math.sin(bearing), 20 + 2 * Math.cos(bearing), 5};
            assertArrayEquals(wanted, Arrays.copyOfRange(points, 3 * i, 3 * i + 3), 1e-14);
        }
    }

    @Test
    void aGridRunsAlongXFirst() {
        assertArrayEquals(
                new double[] {0, 5, 7, 1, 5, 7, 0, 3, 7, 1, 3, 7, 0, 5, 8, 1, 5, 8, 0, 3, 8, 1, 3, 8},
                all(PointPattern.grid("0:1:1,5:2:-2,7:8:1", positions)));
    }

    @Test
    void decimalStepsLandOnTheirEnd() {
        assertArrayEquals(
                new double[] {0, 0, 0, 0.1, 0, 0, 0.2, 0, 0, 0.3, 0, 0},
                all(PointPattern.grid("0:0.3:0.1,0,0", positions)));
    }

    private static double[] all(PointSource source) {
        List<Double> values = new ArrayList<>();
        for (Points batch = source.next(2); batch.size() > 0; batch = source.next(2)) {
            for (int i = 0; i < batch.size(); i++) {
                values.addAll(List.of(batch.x(i), batch.y(i), batch.z(i)));
            }
        }
        assertEquals(1, source.progress());
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
