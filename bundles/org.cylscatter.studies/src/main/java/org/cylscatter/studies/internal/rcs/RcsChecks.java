package org.cylscatter.studies.internal.rcs;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Ground;
import org.cylscatter.api.Heap;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.Problem;
import org.cylscatter.studies.RcsSetup;
import org.cylscatter.studies.internal.Units;

/** What can be said of a cross section sweep before any of it is solved. */
final class RcsChecks {
    private static final String GRAZING = "grazing-null";

    /** For the levels and the tables, with their copies. */
    private static final int BYTES_PER_ROW = 160;

    private RcsChecks() {}

    /** Refuses a sweep that has no answer, and returns the warnings on one that has. */
    static List<Finding> before(RcsGrid grid) {
        Problem problem = grid.problems.get(0);
        long structures =
                problem.cylinders().stream().map(Cylinder::structure).distinct().count();
        if (structures == 0) {
            throw refusal(Codes.INVALID_VALUE, "The scene has no structure, and so no cross section; add one.");
        }
        double rows = (double) grid.bearing.size()
                * grid.elevation.size()
                * grid.frequency.size()
                * (grid.setup.isByStructure() ? structures : 1);
        if (rows > RcsSetup.MOST_ROWS) {
            throw refusal(
                    Codes.TOO_LARGE,
                    "The sweep has " + Units.number(rows) + " rows, and the most is " + RcsSetup.MOST_ROWS
                            + "; take larger steps, or split it.");
        }
        Heap.require(BYTES_PER_ROW * rows, "A sweep of " + Units.number(rows) + " rows", "Take larger steps");
        for (double elevation : grid.elevation.values()) {
            if (!grid.isBistatic() && Math.abs(elevation) == 90) {
                throw refusal(
                        Codes.AXIAL_INCIDENCE,
                        "At an elevation of " + Units.number(elevation)
                                + " degrees the wave runs along the towers' axes; stop the sweep short of it.");
            }
        }
        return problem.ground().kind() == Ground.Kind.NONE ? List.of() : overGround(grid, problem.ground());
    }

    private static List<Finding> overGround(RcsGrid grid, Ground ground) {
        RcsSetup setup = grid.setup;
        double[] elevations = grid.elevation.values();
        double lowest = DoubleStream.concat(Arrays.stream(elevations), setup.transmitterElevationDegrees().stream())
                .min()
                .orElseThrow();
        if (lowest < 0) {
            throw refusal(
                    Codes.BELOW_GROUND,
                    "An elevation of " + Units.number(lowest) + " degrees puts the radar under the ground. Take"
                            + " elevations above 0, or no ground.");
        }
        if (lowest > 0 || ground.kind() == Ground.Kind.PERFECT_CONDUCTOR && setup.polarization() == Polarization.V) {
            return List.of();
        }
        String reason = "At an elevation of 0 the ground's reflection cancels the direct wave, so the cross section"
                + " there is zero whatever stands in the scene";
        String cure = " Give the radar's true elevation, atan(its height / its distance), or take no ground.";
        boolean everywhere = setup.transmitterElevationDegrees().orElse(1) == 0
                || Arrays.stream(elevations).allMatch(elevation -> elevation == 0);
        if (everywhere && setup.limitDbsm().isPresent()) {
            throw refusal(GRAZING, reason + ", and any limit would be met." + cure);
        }
        return List.of(Finding.warning(GRAZING, reason + "." + cure));
    }

    private static InvalidInputException refusal(String code, String message) {
        return new InvalidInputException(Finding.error(code, message));
    }
}
