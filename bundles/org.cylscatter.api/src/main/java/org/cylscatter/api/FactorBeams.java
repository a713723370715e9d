package org.cylscatter.api;

import java.util.List;

/**
 * Splits a field up a column into two waves that have its value and its slope: one from the end, and one from its image
 * in the level of the ground under the column. That is exact for two rays over level ground. For a ray at another
 * elevation, what a body makes of it errs in the second order of the difference.
 */
final class FactorBeams {
    /** The least difference between the sines of the two waves' elevations, which keeps the split well posed. */
    private static final double LEAST_SPLIT = 0.01;

    /** The phase by which the two waves may turn against each other from sample to sample. */
    private static final double PHASE = 0.7;

    /** The share of the peak by which every other sample should miss the rest at most; a pattern's table has kinks. */
    private static final double FINE = 0.005;

    /** The share from which the field counts as not resolved. */
    private static final double ROUGH = 0.1;

    /** The share of its height by which the ground under the end may lie off the level of that under the column. */
    private static final double LEVEL = 0.5;

    /** The share of a field that may be missing without a word. */
    private static final double NOTICEABLE = 0.03;

    private static final int MOST_REFINEMENTS = 4;
    private static final int MOST_STEPS = 1 << 17;

    private final LegRequest request;
    private final double depth;
    private final Samples factors;

    FactorBeams(LegRequest request, double step, Leg.Factors field) {
        this.request = request;
        Column column = request.column();
        Require.positive("The step of a field up a column", step);
        Require.positive("The level distance from the end to a column that is given by factors", request.range());
        depth = Math.max(2 * (request.apparentHeight() - request.surface()), LEAST_SPLIT * request.range());
        double split = Math.min(2, depth / request.range());
        double spacing = Math.min(step, PHASE / (request.wavenumber() * split));
        double length = Math.max(column.top() - column.bottom(), spacing);
        int steps = Samples.STENCIL;
        // A power of two times four to seven, so that they can be thinned by halves.
        while (steps < length / spacing && steps < MOST_STEPS) {
            steps += Integer.highestOneBit(steps) / 4;
        }
        Samples samples = sample(field, length, steps);
        for (int i = 0; i < MOST_REFINEMENTS && misses(samples, FINE) && steps < MOST_STEPS; i++) {
            steps *= 2;
            samples = sample(field, length, steps);
        }
        factors = samples;
    }

    private Samples sample(Leg.Factors field, double length, int steps) {
        Samples samples =
                new Samples(request.column().bottom(), request.column().bottom() + length, steps + 1);
        for (Polarization polarization : request.polarizations()) {
            for (int i = 0; i <= steps; i++) {
                Complex value = field.at(polarization, samples.height(i));
                Require.finite("A propagation factor", value.re() + value.im());
                samples.set(i, polarization, value);
            }
        }
        return samples;
    }

    private static boolean misses(Samples samples, double share) {
        return samples.halvingError() > share * samples.peak();
    }

    /** Whether the field could not be resolved. */
    boolean isRough() {
        return misses(factors, ROUGH);
    }

    /** Whether the second wave is the ground's true ray, so that the angle at which it meets the end is known too. */
    private boolean isTrueImage() {
        return depth > LEAST_SPLIT * request.range() && Math.abs(request.endHeight() - depth / 2) < LEVEL * depth / 2;
    }

    /** Whether the field at the end has a part along the path, from the ground's ray there, that the beams lack. */
    boolean lacksPartAlongPath() {
        double height = request.column().top() - request.column().bottom();
        return height > 0
                && !isTrueImage()
                && (NOTICEABLE * request.wavenumber() * request.endHeight() < 1
                        || height > NOTICEABLE * request.range());
    }

    List<Beam> beams() {
        int count = factors.count();
        double k = request.wavenumber();
        Samples straight = new Samples(factors.height(0), factors.height(count - 1), count);
        Samples mirrored = new Samples(factors.height(0), factors.height(count - 1), count);
        for (int i = 0; i < count; i++) {
            double rise = factors.height(i) - request.apparentHeight();
            double first = request.distance(factors.height(i));
            double second = Math.sqrt(first * first + depth * (2 * rise + depth));
            Complex perSlope = new Complex(0, 1 / (k * ((rise + depth) / second - rise / first)));
            Complex ownCarrier = Complex.polar(second / first, k * (second - first));
            for (Polarization polarization : request.polarizations()) {
                Complex share = factors.slope(i, polarization).times(perSlope);
                straight.set(i, polarization, factors.get(i, polarization).minus(share));
                mirrored.set(i, polarization, share.times(ownCarrier));
            }
        }
        double middle = request.middle();
        Ray first = request.straightRay(middle);
        Ray second = request.mirroredRay(middle, depth);
        if (!isTrueImage()) {
            second = Ray.reflected(first.departure(), second.arrival(), second.length());
        }
        return List.of(beam(first, straight), beam(second, mirrored));
    }

    private Beam beam(Ray ray, Samples weights) {
        double peak = factors.peak();
        Samples few = weights.thinned(request.tolerance() * peak / 2);
        return new Beam(
                Beam.behind(request.column().at(request.middle()), ray),
                Turn.of(ray),
                few,
                few.bandwidth(Math.min(peak, few.peak())),
                Double.NEGATIVE_INFINITY,
                Double.POSITIVE_INFINITY);
    }
}
