package org.cylscatter.studies.internal.link;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.cylscatter.api.Antenna;
import org.cylscatter.api.Finding;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Vector3;
import org.cylscatter.studies.Doubt;
import org.cylscatter.studies.LinkSetup;
import org.cylscatter.studies.StudyCodes;
import org.cylscatter.studies.internal.Units;
import org.cylscatter.studies.internal.site.AntennaChecks;
import org.cylscatter.studies.internal.site.GroundChecks;
import org.cylscatter.studies.internal.site.Review;
import org.cylscatter.studies.internal.site.RotorSweep;
import org.cylscatter.studies.internal.site.RoundEarth;
import org.cylscatter.studies.internal.site.Site;
import org.cylscatter.studies.internal.site.StructureOutline;

/** What can be said of a link before it is solved. */
final class LinkChecks {
    private final Site site;
    private final LinkSetup setup;
    private final Vector3 from;
    private final Vector3 to;

    /** The lowest and the highest (Hz). */
    private final double[] frequencies;

    LinkChecks(Site site, LinkSetup setup, List<Problem> problems) {
        this.site = site;
        this.setup = setup;
        from = setup.transmitter().position();
        to = setup.receiver().position();
        DoubleSummaryStatistics band =
                problems.stream().mapToDouble(Problem::frequency).summaryStatistics();
        frequencies = new double[] {band.getMin(), band.getMax()};
    }

    void before(Review review) {
        GroundChecks.level(site, List.of(from, to), review);
        GroundChecks.unnamed(site).ifPresent(review::raise);
        end("transmitter", setup.transmitter(), review);
        end("receiver", setup.receiver(), review);
        AntennaChecks.apart(setup.transmitter(), setup.receiver(), frequencies, review);
        if (RoundEarth.hides(site, from, to)) {
            review.raise(Doubt.of(
                    StudyCodes.BEYOND_HORIZON,
                    "The antennas are " + Units.rounded(StructureOutline.levelDistance(from, to) / 1e3)
                            + " km apart, and their radio horizon is at "
                            + Units.rounded(RoundEarth.horizon(site, from, to) / 1e3)
                            + " km. The real carrier is far weaker than the flat model's.",
                    "Check their positions and heights, and use --earth round."));
        }
        List<String> crossed = site.names(this::crosses);
        if (!crossed.isEmpty()) {
            review.warn(Finding.warning(
                            StudyCodes.ROTOR_IN_PATH,
                            "The path or its second Fresnel zone runs through the space that the rotor of "
                                    + Units.names(crossed)
                                    + " sweeps, so the blades can chop the signal. Sweep --yaw and --rotor-angle in"
                                    + " a study file to see how much.")
                    .about(crossed));
        }
    }

    private void end(String role, Antenna antenna, Review review) {
        AntennaChecks.place(site, role, antenna.position(), AntennaChecks.TALL_MAST, review);
        AntennaChecks.sight(site, role, antenna.position(), review);
        AntennaChecks.pattern(site, role, antenna, frequencies, review);
    }

    /** Whether a structure's rotor reaches into the second Fresnel zone, on the flat earth or on the round one. */
    boolean crosses(StructureOutline structure) {
        return RotorSweep.of(structure)
                .filter(sweep -> {
                    Vector3 nearest = StructureOutline.nearestOn(from, to.minus(from), sweep.centre());
                    double product =
                            nearest.minus(from).norm() * nearest.minus(to).norm();
                    double zone = Math.sqrt(2
                            * FreeSpace.wavelength(frequencies[0])
                            * product
                            / to.minus(from).norm());
                    Vector3 sagged = nearest.minus(Vector3.UP.times(RoundEarth.drop(Math.sqrt(product))));
                    return Math.min(
                                    nearest.minus(sweep.centre()).norm(),
                                    sagged.minus(sweep.centre()).norm())
                            < sweep.radius() + zone;
                })
                .isPresent();
    }
}
