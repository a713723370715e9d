package org.cylscatter.fullwave;

import static org.cylscatter.fullwave.Bodies.ANY;
import static org.cylscatter.fullwave.Bodies.direction;
import static org.cylscatter.fullwave.Checks.electric;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.PlaneWave;
import org.cylscatter.api.Points;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.PreparedScene;
import org.cylscatter.api.Problem;
import org.cylscatter.api.RadiusProfile;
import org.cylscatter.api.ScattererModels;
import org.cylscatter.api.Solution;
import org.cylscatter.api.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * The model sliced against fullwave on one large body, which takes minutes and gigabytes. Each test runs only if its
 * size is given, as with -Dradar.megahertz=600 or -Dradar.kr=150, and writes its errors to a file in target.
 */
class RadarSizeTest {
    /** The bands of elevation, in degrees either side of the beam. */
    private static final double[] BANDS = {0, 2, 10, 20, 30};

    private static final int STEPS = 20;

    @Test
    @EnabledIfSystemProperty(named = "radar.megahertz", matches = "\\d+")
    void aTaperedTower() throws IOException {
        Cylinder tower = Cylinder.upright("T", Vector3.ZERO, RadiusProfile.tapered(80, 2, 1.2));
        compare("tower", Problem.of(List.of(tower), 1e6 * Integer.getInteger("radar.megahertz")));
    }

    @Test
    @EnabledIfSystemProperty(named = "radar.kr", matches = "\\d+")
    void aShortThickBody() throws IOException {
        compare("thick", Bodies.problem(Bodies.tube("T", 0, 0, 0, 20, Integer.getInteger("radar.kr") / Bodies.K)));
    }

    private static void compare(String name, Problem problem) throws IOException {
        PreparedScene exact = Bodies.MODEL.prepare(problem);
        PreparedScene fast = ScattererModels.named("sliced").prepare(problem);
        Map<String, Errors> errors = new LinkedHashMap<>();
        for (int elevation : new int[] {0, 10}) {
            for (Polarization polarization : Polarization.values()) {
                PlaneWave wave = PlaneWave.of(direction(0, -elevation), polarization);
                Solution truth = exact.solve(wave);
                Solution solution = fast.solve(wave);
                for (int band = 1; band < BANDS.length; band++) {
                    Points directions = band(-elevation, BANDS[band - 1], BANDS[band]);
                    errors.put(
                            "%s from %s°, to %s° off the beam".formatted(polarization, elevation, BANDS[band]),
                            Errors.of(
                                    electric(truth.farField(directions, ANY)),
                                    electric(solution.farField(directions, ANY))));
                }
            }
        }
        Files.write(
                Path.of("target", "radar-" + name + ".txt"),
                errors.entrySet().stream()
                        .map(entry -> entry.getKey() + ": " + entry.getValue())
                        .toList());
        errors.forEach((what, error) -> error.assertWithin(what, -40, 0.01));
    }

    private static Points band(double beam, double from, double to) {
        List<Vector3> directions = new ArrayList<>();
        for (int azimuth = 0; azimuth <= 180; azimuth += 30) {
            for (int step = 0; step < STEPS; step++) {
                double offset = from + (to - from) * step / STEPS;
                directions.add(direction(azimuth, beam + offset));
                directions.add(direction(azimuth, beam - offset));
            }
        }
        return Points.of(directions);
    }
}
