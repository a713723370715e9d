package org.cylscatter.solver.radiation;

import java.util.Arrays;
import org.cylscatter.numerics.BesselSeries;
import org.cylscatter.numerics.FilonRule;
import org.cylscatter.numerics.Fourier;
import org.cylscatter.numerics.RingSeries;
import org.cylscatter.solver.body.Segment;

/**
 * Chooses how a panel is integrated for a point, so that the error stays below the tolerance times the panel's peak
 * field at that distance. A choice is the rule along the axis and the samples round it, packed in an int. Immutable.
 */
final class Quadratures {
    /** The choice when no rule will do, and the panel must be halved. */
    static final int HALVE = -1;

    /** The rule of one ring, whose field is carried along a straight panel by its phase alone. */
    static final int RIGID = 0;

    /**
     * The samples that stand for a {@link BesselSeries}, and for a {@link RingSeries} far and near. Point sources are
     * four or more.
     */
    static final int FAR_SERIES = 0;

    static final int QUICK_FAR = 1;
    static final int QUICK_NEAR = 2;

    private static final int[] SIZES = {1, 2, 4, 8, 12};
    private static final FilonRule[] FILON = new FilonRule[SIZES.length];
    private static final int RULE_BITS = 4;

    /** The number of rules. */
    static final int RULES = 1 << RULE_BITS;

    /** The rule of the most nodes. */
    private static final int FULL = SIZES.length - 1;

    /**
     * The rules past that are beams, on a panel of several pieces: this one along the carrier, the others beside it.
     */
    private static final int MIDDLE_BEAM = 10;

    private static final int MOST_BEAM = 5;

    /** The share of the full rule's linear phase that half a beam's width takes. */
    private static final double BEAM_SHARE = 0.4;

    static {
        for (int rule = 1; rule < SIZES.length; rule++) {
            FILON[rule] = new FilonRule(SIZES[rule]);
        }
    }

    private final double tolerance;
    private final double decades;
    private final double rigidCurvature;
    private final double rigidChange;

    /** By rule, one over the most that it takes of linear phase, of quadratic phase, and of length over distance. */
    private final double[] perLinear = new double[SIZES.length];

    private final double[] perQuadratic = new double[SIZES.length];
    private final double[] perNearness = new double[SIZES.length];

    Quadratures(double tolerance) {
        this.tolerance = tolerance;
        decades = 2 - Math.log(tolerance);
        rigidCurvature = Math.cbrt(tolerance / 0.015);
        rigidChange = Math.min(0.15, 150 * tolerance);
        for (int rule = 1; rule < SIZES.length; rule++) {
            // The first Chebyshev term that p nodes miss: 2 J_p(w) of exp(jwt), 2 J_{p/2}(b/2) of exp(jbt²), and the
            // p-th power of the Bernstein ellipse of the nearest singularity. Integration divides it by about p/2.
            int p = SIZES[rule];
            double error = tolerance * p / 2;
            perLinear[rule] = 1 / (2 * Math.pow(error * factorial(p) / 2, 1.0 / p));
            perQuadratic[rule] = 1 / (4 * Math.pow(error * factorial(p / 2) / 2, 2.0 / p));
            double ellipse = Math.pow(tolerance / 10, -1.0 / p);
            perNearness[rule] = (ellipse - 1 / ellipse) / 2;
        }
    }

    private static double factorial(int n) {
        return n <= 1 ? 1 : n * factorial(n - 1);
    }

    static int size(int rule) {
        return SIZES[Math.min(rule, FULL)];
    }

    static boolean isBeam(int rule) {
        return rule > FULL;
    }

    /** The linear phase from a panel's centre to its top in the middle of a beam, beyond that of the carrier. */
    double beamPhase(int rule) {
        return (rule - MIDDLE_BEAM) * 2 * BEAM_SHARE / perLinear[FULL];
    }

    static FilonRule filon(int rule) {
        return FILON[rule];
    }

    static int rule(int choice) {
        return choice & ((1 << RULE_BITS) - 1);
    }

    /** The number of point sources round each ring, or the series that serves. */
    static int samples(int choice) {
        return choice >> RULE_BITS;
    }

    /** The most linear phase, either side of its centre, over which a rule of that many nodes holds. */
    double linearReach(int nodes) {
        return 1 / perLinear[Arrays.binarySearch(SIZES, nodes)];
    }

    /** The choice for a point at infinity, in a direction whose z is the cosine. */
    int forFarField(Panel panel, double cosine) {
        if (panel.pieces() > 1) {
            return beamRule(panel, cosine, 0, 0, 0);
        }
        double band = panel.band();
        return band == 0 ? RIGID : filonRule(panel.halfLength() * band, 0, 0);
    }

    /**
     * The choice for a point at the distance rho from the axis and dz above the panel's centre.
     *
     * @param sharpness the angle over which a ground's weights change, infinite if there are none
     * @param weighting how fast a propagation's weights change along the panel
     */
    int forPoint(Panel panel, double rho, double dz, double sharpness, double weighting) {
        Segment segment = panel.segment();
        double half = panel.halfLength();
        double radius = panel.radius();
        double beyond = Math.abs(dz) > half ? Math.abs(dz) - half : 0;
        double thinnest = segment.bottomRadius() + segment.topRadius() - radius;
        double aside = rho > radius ? rho - radius : rho < thinnest ? thinnest - rho : 0;
        double gap = Math.sqrt(beyond * beyond + aside * aside);
        gap = gap > Radiation.NEAREST * radius ? gap : Radiation.NEAREST * radius;
        double inverse = 1 / gap;
        double sine = atMostOne((rho + radius) * inverse);
        double cosine = atMostOne((Math.abs(dz) + half) * inverse);
        double band = panel.band();
        double curvature = half * half * sine * sine * inverse / 2;
        // Within a radian of a thin body the charges' fields nearly cancel, and each must be that much more exact.
        double cancelling = gap < 1 ? Math.log(inverse) : 0;
        double turning = half * (atMostOne(radius * sine * cosine * inverse) + weighting);
        double nearness =
                half * inverse * (1 + cancelling / 2) + (sharpness > 1 ? 0 : half / (beyond + gap * sharpness));
        int rule;
        if (panel.pieces() > 1) {
            rule = beamRule(panel, dz / Math.sqrt(rho * rho + dz * dz), turning, curvature, nearness);
        } else if (band + weighting == 0
                && sharpness > 1
                && isRigid(panel, dz * inverse, sine, half * inverse, curvature)) {
            rule = RIGID;
        } else {
            rule = filonRule(half * band + turning, curvature, nearness);
        }
        if (rule == HALVE) {
            return HALVE;
        }
        int samples = panel.quick().holds(gap, rho, Math.abs(dz) + half)
                ? panel.quick().samples(gap)
                : isFar(radius, inverse)
                        ? FAR_SERIES
                        : samplesFor(radius, panel.order(), panel.currents().order(), gap);
        return samples << RULE_BITS | rule;
    }

    /** The samples round the rings of a cap for such a point. */
    int samplesFor(EndRings.Disc disc, double rho, double dz) {
        double radius = disc.rim().radius();
        double aside = Math.max(0, rho - radius);
        double gap = Math.max(Radiation.NEAREST * radius, Math.sqrt(aside * aside + dz * dz));
        return disc.quick().holds(gap, rho, Math.abs(dz))
                ? disc.quick().samples(gap)
                : isFar(radius, 1 / gap)
                        ? FAR_SERIES
                        : samplesFor(radius, disc.rim().order(), disc.order(), gap);
    }

    /** A change that is odd about the centre is integrated to j_1(a) of itself, at most 0.44 and 1.1 / a. */
    private boolean isRigid(Panel panel, double cosine, double sine, double nearness, double curvature) {
        double change = nearness * (1 + panel.radius() * sine * Math.abs(cosine));
        double a = Math.abs(panel.halfLength() * (cosine - panel.currents().carrier()));
        return curvature < rigidCurvature
                && change < rigidChange
                && (0.44 * change < 2 * tolerance || 1.1 * change < 2 * tolerance * a);
    }

    private int filonRule(double linear, double quadratic, double nearness) {
        for (int rule = 1; rule < SIZES.length; rule++) {
            if (load(rule, linear, quadratic, nearness) <= 1) {
                return rule;
            }
        }
        return HALVE;
    }

    private double load(int rule, double linear, double quadratic, double nearness) {
        return linear * perLinear[rule] + quadratic * perQuadratic[rule] + nearness * perNearness[rule];
    }

    /**
     * The nearest beam, if the point is within its reach. Each beam costs a set of rings, so there are few.
     * The pieces' own nodes must also be enough to integrate the beam's phase.
     */
    private int beamRule(Panel panel, double cosine, double turning, double quadratic, double nearness) {
        double half = panel.halfLength();
        double beams = half * (cosine - panel.currents().carrier()) * perLinear[FULL] * (0.5 / BEAM_SHARE);
        double beam = Math.rint(beams);
        double load = load(FULL, half * panel.taper() + turning, quadratic, nearness)
                + 2 * BEAM_SHARE * Math.abs(beams - beam);
        boolean kept = Math.abs(beam) <= MOST_BEAM && 2 * BEAM_SHARE * Math.abs(beam) + 1 <= 1.4 * panel.pieces();
        return kept && load <= 1 ? MIDDLE_BEAM + (int) beam : HALVE;
    }

    /**
     * Whether what the far series leaves out is small: the turn of the ray across the ring, and the near-field terms.
     */
    private boolean isFar(double radius, double nearness) {
        return (1 + radius * (1 + radius * radius * nearness / 2)) * nearness < 2 * tolerance;
    }

    /** The trapezoid rule is exact up to the Green function's harmonics and the currents' together. */
    private int samplesFor(double radius, int radiating, int order, double gap) {
        double cancelling = gap < 1 ? -Math.log(gap) : 0;
        double decay = 0.85 * gap / Math.sqrt((gap + radius) * radius);
        double near = (decades + 2 * cancelling) / (decay < 3 ? decay : 3);
        int kernel = (int) Math.sqrt(radiating * (double) radiating + near * near) + 1;
        return Fourier.sampleCount(kernel + Math.min(kernel, order) + 1);
    }

    /** Unlike Math.min, this need not order NaNs and zeros, and compiles to one instruction. */
    private static double atMostOne(double value) {
        return value < 1 ? value : 1;
    }
}
