package org.cylscatter.solver.ground;

import java.util.ArrayList;
import java.util.List;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Illumination;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Vector3;
import org.cylscatter.api.Wave;
import org.cylscatter.solver.body.Words;
import org.jspecify.annotations.Nullable;

/** An illumination together with its reflection off a problem's ground. Thread-safe. */
public final class Incident {
    private final Illumination illumination;
    private final double frequency;
    private final double level;
    private final @Nullable Reflection reflection;

    /** Adds the reflection unless the illumination has it already. */
    public Incident(Illumination illumination, Problem problem) {
        this.illumination = illumination;
        this.frequency = problem.frequency();
        this.level = problem.ground().level();
        this.reflection = illumination.includesGround() ? null : Reflection.of(problem);
    }

    /** The waves at a point (m), the direct ones first. */
    public List<Wave> wavesAt(Vector3 point) {
        List<Wave> direct = illumination.wavesAt(point, frequency);
        if (reflection == null) {
            return direct;
        }
        List<Wave> waves = new ArrayList<>(direct);
        Vector3 image = new Vector3(point.x(), point.y(), 2 * level - point.z());
        for (Wave wave : illumination.wavesAt(image, frequency)) {
            // The height of the source over the surface, as a share of its distance.
            if ((image.z() - level) / wave.sourceDistance() - wave.direction().z() < -1e-12) {
                throw new InvalidInputException(Finding.error(
                        Codes.INVALID_VALUE,
                        "The source lies under the ground, whose surface is at z = " + Words.number(level)
                                + " m. Raise the antenna, let a plane wave travel downwards, or lower the ground."));
            }
            waves.add(reflection.reflect(wave));
        }
        return waves;
    }
}
