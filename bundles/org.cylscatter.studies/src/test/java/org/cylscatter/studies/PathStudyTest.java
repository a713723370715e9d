package org.cylscatter.studies;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Finding;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.Ground;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Leg;
import org.cylscatter.api.LegRequest;
import org.cylscatter.api.Points;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Propagation;
import org.cylscatter.api.ScattererModels;
import org.cylscatter.api.Terrain;
import org.cylscatter.api.Vector3;
import org.junit.jupiter.api.Test;

/** The direct path, with a wavelength of 1 m. */
class PathStudyTest {
    private static final Problem MIRROR =
            Problem.of(List.of(), FreeSpace.LIGHT_SPEED).withGround(Ground.PERFECT_CONDUCTOR);

    private static final Vector3 MAST = new Vector3(0, 0, 20);

    /** A ridge 50 m high across x = 1000 m, known up to x = 5000 m. */
    private static final Terrain RIDGE = new Terrain() {
        @Override
        public OptionalDouble findHeight(double x, double y) {
            return x > 5000 ? OptionalDouble.empty() : OptionalDouble.of(Math.max(0, 50 - Math.abs(x - 1000) / 4));
        }

        @Override
        public double spacing() {
            return 20;
        }
    };

    /** Free space above that ridge, which counts its legs and warns of those that cross it. */
    private static class Counting implements Propagation {
        private final AtomicInteger legs = new AtomicInteger();

        @Override
        public String description() {
            return "a ridge";
        }

        @Override
        public Optional<Terrain> terrain() {
            return Optional.of(RIDGE);
        }

        @Override
        public Leg leg(LegRequest request, Runnable poll) {
            legs.incrementAndGet();
            Leg leg = Leg.ofRays(request, z -> List.of(request.straightRay(z)));
            return request.column().x() < 1000
                    ? leg
                    : leg.withWarning(Finding.warning(Codes.STEEP_TERRAIN, "Steep to " + request.range() + "."));
        }
    }

    private static PathSetup to(Vector3... receivers) {
        return PathSetup.of(MAST, Polarization.H, Points.of(receivers));
    }

    private static StudyResult run(Problem problem, PathSetup setup) {
        return Study.onClassPath(PathStudy.class)
                .run(ScattererModels.named("sliced"), problem, setup, Execution.defaults());
    }

    private static Chart chart(StudyResult result, String name) {
        return Objects.requireNonNull(result.charts().get(name));
    }

    @Test
    void aMirrorGivesItsLobesAndItsClearance() {
        Table table = run(MIRROR, to(new Vector3(6000, 8000, 125), new Vector3(6000, 8000, 62.5)))
                .table();
        // F = 1 - exp(-4 pi j h1 h2 / d), and the clearance is 2 sqrt(h1 h2 / d).
        assertArrayEquals(new double[] {6.02, 3.01}, table.numbers("factor_db"), 0.01);
        assertArrayEquals(new double[] {0, 45}, table.numbers("factor_deg"), 0.05);
        assertArrayEquals(new double[] {1, Math.sqrt(0.5)}, table.numbers("fresnel_clearance"), 0.001);
        assertEquals(Math.hypot(1e4, 105), table.numbers("path_length_m")[0], 1e-6);
        assertEquals(20 * Math.log10(4 * Math.PI * 1e4 / 2), table.numbers("loss_db")[0], 0.01);
    }

    @Test
    void pointsAtOnePlaceShareALegAndWarningsAreCounted() {
        Counting ridge = new Counting();
        StudyResult result = run(
                MIRROR.withPropagation(ridge),
                to(
                        new Vector3(900, 0, 30),
                        new Vector3(2000, 0, 20),
                        new Vector3(3000, 0, 9),
                        new Vector3(2000, 0, 5)));
        assertEquals(3, ridge.legs.get());
        assertEquals(
                List.of(Finding.warning(Codes.STEEP_TERRAIN, "At 3 of 4 points, first at point 2: Steep to 2000.0.")),
                result.warnings());
        assertEquals(
                List.of("", Codes.STEEP_TERRAIN), result.table().texts("flags").subList(0, 2));
        assertEquals(25, result.table().numbers("ground_z")[0], 1e-9);
        assertEquals(-30 / Math.sqrt(500), result.table().numbers("fresnel_clearance")[1], 1e-6);
        assertEquals(Optional.of(RIDGE), chart(result, "plan").relief());
        assertEquals(Optional.empty(), chart(result, "profile").raster());
    }

    @Test
    void whereLegsAreCostlyEachPointHasItsOwn() {
        Counting ridge = new Counting() {
            @Override
            public boolean isCostly() {
                return true;
            }
        };
        run(MIRROR.withPropagation(ridge), to(new Vector3(2000, 0, 20), new Vector3(2000, 0, 5)));
        assertEquals(2, ridge.legs.get());
    }

    @Test
    void theProfileShowsTheLobesAndAveragesThoseTooFineToShow() {
        Raster field = chart(run(MIRROR, to(new Vector3(1e4, 0, 2000)).withFieldShown(true)), "profile")
                .raster()
                .orElseThrow();
        int last = field.columns() - 1;
        assertEquals(10, field.x(last), 1e-9);
        for (int row = 0; row < field.rows(); row++) {
            double z = field.y(row);
            if (z > 20 && z < 200) {
                double expected = 2 * Math.abs(Math.sin(2 * Math.PI * 20 * z / 1e4));
                assertEquals(expected, Math.pow(10, field.value(last, row) / 20), 0.02);
                assertEquals(3, field.value(5, row), 0.6);
            }
        }
    }

    @Test
    void theTransmitterItselfIsLeftEmptyAndItsZenithIsNot() {
        StudyResult result = run(MIRROR, to(MAST, new Vector3(0, 0, 40)).withFieldShown(true));
        assertEquals(List.of("at-source", ""), result.table().texts("flags"));
        assertTrue(result.table().number("factor_db", 0).isEmpty());
        assertEquals(20 * Math.log10(1 - 20.0 / 60), result.table().numbers("factor_db")[1], 1e-6);
    }

    @Test
    void aPointUnderTheGroundOrOffItIsRefusedByItsNumber() {
        Problem problem = MIRROR.withPropagation(new Counting());
        for (Vector3 wrong : List.of(new Vector3(1000, 0, 49), new Vector3(6000, 0, 100))) {
            String message = assertThrows(
                            InvalidInputException.class, () -> run(problem, to(new Vector3(1000, 0, 51), wrong)))
                    .findings()
                    .get(0)
                    .message();
            assertTrue(message.startsWith("Point 2: "), message);
        }
    }
}
