package org.cylscatter.studies;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cylscatter.api.Problem;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.api.Vector3;
import org.cylscatter.studies.internal.site.AntennaChecks;
import org.cylscatter.studies.internal.site.GroundChecks;
import org.cylscatter.studies.internal.site.ModelDoubts;
import org.cylscatter.studies.internal.site.Omission;
import org.cylscatter.studies.internal.site.Review;
import org.cylscatter.studies.internal.site.Site;

/**
 * The checks and the allowances that the product's studies make of a site, for a study of your own: the ground, the
 * antennas' places, the model's error and the assumed sizes. Only a study knows what a rotor or a lattice's bracing
 * could do to its own quantity, so here either leaves any limit unproven.
 */
public final class SiteChecks {
    private final Review review = new Review();

    private SiteChecks() {}

    /**
     * Checks a site, before it is solved.
     *
     * @param antennas the position (m) of each antenna on the ground, by a name such as "transmitter"
     * @throws org.cylscatter.api.InvalidInputException if the ground buries every structure
     */
    public static SiteChecks of(ScattererModel model, Problem problem, Map<String, Vector3> antennas) {
        SiteChecks checks = new SiteChecks();
        Review review = checks.review;
        Site site = new Site(problem);
        GroundChecks.level(site, List.copyOf(antennas.values()), review);
        GroundChecks.unnamed(site).ifPresent(review::raise);
        new TreeMap<>(antennas).forEach((role, position) -> {
            AntennaChecks.place(site, role, position, AntennaChecks.TALL_MAST, review);
            AntennaChecks.sight(site, role, position, review);
        });
        ModelDoubts.add(site, model, review);
        Omission.of(site).forEach(omission -> review.doubt(omission.doubt()));
        return checks;
    }

    /** A result with the warnings and the doubts that were found. */
    public StudyResult addTo(StudyResult result) {
        return review.addTo(result);
    }
}
