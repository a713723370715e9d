package org.cylscatter.studies.internal.map;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Vector3;
import org.cylscatter.studies.MapPlane;
import org.cylscatter.studies.MapSetup;
import org.cylscatter.studies.StudyCodes;
import org.cylscatter.studies.internal.Units;
import org.cylscatter.studies.internal.site.AntennaChecks;
import org.cylscatter.studies.internal.site.GroundChecks;
import org.cylscatter.studies.internal.site.Review;
import org.cylscatter.studies.internal.site.RoundEarth;
import org.cylscatter.studies.internal.site.Site;
import org.cylscatter.studies.internal.site.StructureOutline;

/** What can be said of a map before it is solved. */
final class MapChecks {
    /** The drop of the earth, over a point's height, from which a map over a ground is out of shape. */
    private static final double DROP = 0.15;

    private MapChecks() {}

    static List<Finding> before(Site site, MapSetup setup) {
        Review review = new Review();
        Optional<Vector3> source = AntennaChecks.position(setup.source());
        GroundChecks.level(site, source.stream().toList(), review);
        AntennaChecks.source(site, setup.source(), review);
        if (source.isPresent() || setup.source().includesGround()) {
            GroundChecks.unnamed(site).ifPresent(review::raise);
        }
        source.filter(position -> site.lacksCurvature())
                .ifPresent(position -> curvature(site, position, setup.plane(), review));
        return review.warnings();
    }

    private static void curvature(Site site, Vector3 source, MapPlane plane, Review review) {
        int columns = plane.columns().length;
        List<Vector3> corners = Stream.of(0, columns - 1, plane.size() - columns, plane.size() - 1)
                .map(plane::point)
                .toList();
        double farthest = corners.stream()
                .mapToDouble(corner -> StructureOutline.levelDistance(source, corner))
                .max()
                .orElseThrow();
        double highest = corners.stream().mapToDouble(site::heightOf).max().orElseThrow();
        if (corners.stream().anyMatch(corner -> RoundEarth.hides(site, source, corner))) {
            review.warn(Finding.warning(
                    StudyCodes.BEYOND_HORIZON,
                    "A part of the map lies beyond the source's radio horizon, where next to no signal"
                            + " arrives; the flat model shows one all the same. " + RoundEarth.CURE));
        } else if (RoundEarth.drop(farthest) > DROP * highest) {
            review.warn(Finding.warning(
                    StudyCodes.FLAT_EARTH,
                    "The earth's curvature, which is left out, lowers the far edge of the map by "
                            + Units.rounded(RoundEarth.drop(farthest))
                            + " m as seen from the source. " + RoundEarth.CURE));
        }
    }
}
