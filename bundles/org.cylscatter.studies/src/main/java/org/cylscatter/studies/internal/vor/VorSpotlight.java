package org.cylscatter.studies.internal.vor;

import java.util.List;
import org.cylscatter.api.ComplexVector3;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Illumination;
import org.cylscatter.api.IncidentField;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Vector3;
import org.cylscatter.api.Wave;

/**
 * A source that lights one structure only. Each point belongs to the structure with the nearest axis, so the spotlights
 * of all structures add up to the source.
 */
record VorSpotlight(IncidentField source, Problem problem, String structure) implements Illumination {
    @Override
    public List<Wave> wavesAt(Vector3 point, double frequency) {
        List<Wave> waves = source.wavesAt(point, frequency);
        if (structure.equals(ownerOf(point))) {
            return waves;
        }
        // Waves of no strength, rather than none, let a model keep its slices and its coupling from solve to solve.
        return waves.stream()
                .map(wave -> Wave.of(wave.direction(), ComplexVector3.ZERO).withSourceDistance(wave.sourceDistance()))
                .toList();
    }

    @Override
    public boolean includesGround() {
        return true;
    }

    @Override
    public boolean isOnAxesOnly() {
        return source.isOnAxesOnly();
    }

    private String ownerOf(Vector3 point) {

        String owner = structure;
        double least = Double.POSITIVE_INFINITY;
        for (Cylinder cylinder : problem.cylinders()) {
            Vector3 offset = point.minus(cylinder.foot());
            double along = Math.max(0, Math.min(cylinder.length(), offset.dot(cylinder.axis())));
            Vector3 gap = offset.minus(cylinder.axis().times(along));
            if (gap.dot(gap) < least) {
                least = gap.dot(gap);
                owner = cylinder.structure();
            }
        }
        return owner;
    }
}
