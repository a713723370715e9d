package org.cylscatter.earth.internal.march;

/**
 * How far a march goes in each of its shortcuts.
 *
 * @param roughness the phase (rad) by which thinning the profile may turn a wave that the ground reflects
 * @param swing the most by which a facet's slope may differ from the taut string's; the rest of it becomes a stair
 * @param reach the band of angles, as a multiple of the widest angle between the string and a facet
 * @param mirrorError the most by which the height step may move the reflection of a wave at that widest angle
 * @param margin the clear air above the string, in units of the root of wavelength times range; the absorber has twice
 *     that
 * @param budget the samples times steps beyond which the band is narrowed
 */
record Fineness(double roughness, double swing, double reach, double mirrorError, double margin, double budget) {
    /** With no shortcuts. */
    static final Fineness FINE = new Fineness(0, 0.5, 4, 0.02, 2, Course.MOST_WORK);

    private static final double FINE_TOLERANCE = 1e-4;
    private static final double USUAL_TOLERANCE = 1e-3;

    private static final Fineness USUAL = new Fineness(0.12, 0.3, 1.5, 0.08, 0.8, 3e8);

    /** For a problem's tolerance. One that is coarser than the default saves nothing more. */
    static Fineness of(double tolerance) {
        if (tolerance >= USUAL_TOLERANCE) {
            return USUAL;
        }
        return tolerance <= FINE_TOLERANCE ? FINE : USUAL.towardsFine(Math.log10(USUAL_TOLERANCE / tolerance));
    }

    /** Where steep slopes matter: they turn the wave widely, and stairs would not do for them. */
    Fineness onSteepGround() {
        return new Fineness(roughness, FINE.swing, Math.max(2.5, reach), FINE.mirrorError, margin, budget);
    }

    private Fineness towardsFine(double share) {
        return new Fineness(
                roughness + share * (FINE.roughness - roughness),
                swing + share * (FINE.swing - swing),
                reach + share * (FINE.reach - reach),
                mirrorError + share * (FINE.mirrorError - mirrorError),
                margin + share * (FINE.margin - margin),
                budget * Math.pow(FINE.budget / budget, share));
    }
}
