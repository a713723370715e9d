package org.cylscatter.earth.internal.march;

/**
 * One step of a march, over one straight facet. Lengths are in metres.
 *
 * @param end the range at which it ends
 * @param level the facet's height where it starts, in the source's frame
 * @param side 1 if the waves that matter climb more steeply than the facet, and else -1
 * @param stair by how many samples the facet starts above the end of the last one
 * @param crest how many samples high a wall between the two is, where the ground goes up a stair and down again
 * @param clear the height above the facet's start at which the absorber begins
 * @param size the number of height steps
 */
record Step(
        double end,
        double length,
        double level,
        double slope,
        int side,
        int stair,
        double crest,
        double clear,
        int size) {
    double cosine() {
        return 1 / Math.sqrt(1 + slope * slope);
    }

    /** The sine of the facet's elevation. */
    double tilt() {
        return slope * cosine();
    }

    double endLevel() {
        return level + slope * length;
    }
}
