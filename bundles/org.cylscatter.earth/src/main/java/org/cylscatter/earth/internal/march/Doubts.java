package org.cylscatter.earth.internal.march;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Column;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.TerrainProfile;

/** The reasons to doubt a leg over terrain. */
final class Doubts {
    /** F at -100 dB. */
    static final double DEEP = 1e-5;

    /** At this slope the march errs by 3% behind a conducting wedge, and by 14% at 0.5. */
    private static final double STEEP = 0.2;

    /** A slope is taken over this many wavelengths, so that the noise of single cells does not count. */
    private static final double BASELINE = 20;

    /** An end that is higher than this (m) is in flight, and single slopes far under it are not judged. */
    private static final double MAST = 300;

    private static final double MICROWAVE = 1e9;

    /** The turn (rad) for a metre of terrain, from which the phase is in doubt. */
    private static final double TURN = 0.1;

    /** A rise (m) that is no more than rounding. */
    private static final double LEVEL = 0.01;

    private final Way way;
    private final double[] x;
    private final double[] heights;
    private final double[] ground;

    /** From the source to the column's middle. */
    private final double[] string;

    private final double middle;

    private Doubts(Way way) {
        this.way = way;
        Column column = way.request().column();
        middle = (column.bottom() + column.top()) / 2;
        x = Outline.stations(way.profile(), List.of(new Target(way.range(), middle, middle)));
        heights = Outline.heights(way.profile(), x);
        ground = IntStream.range(0, x.length)
                .mapToDouble(i -> heights[i] - way.drop(x[i]))
                .toArray();
        string = TautString.between(x, ground, way.source(), middle - way.drop(way.range()));
    }

    /** Those that the profile gives. */
    static List<Finding> of(Way way, Steepness steepness) {
        if (way.range() < Outline.GRAIN) {
            return List.of();
        }
        Doubts doubts = new Doubts(way);
        return Stream.of(steepness.lowestRay().flatMap(doubts::blocked).or(doubts::steep), doubts.phase())
                .flatMap(Optional::stream)
                .toList();
    }

    static boolean hasSteepSlopes(Way way) {
        return new Doubts(way).steep().isPresent();
    }

    /** Empty unless a slope is steep enough to have become a stair. */
    static Optional<Finding> narrowed(Way way, double swing) {
        TerrainProfile profile = way.profile();
        boolean stairs = IntStream.range(1, profile.size())
                .anyMatch(i -> Math.abs(profile.height(i) - profile.height(i - 1))
                        > swing / 2 * (profile.range(i) - profile.range(i - 1)));
        return stairs
                ? Optional.of(warning(
                        Codes.STEEP_TERRAIN,
                        "The %s is so large a march that it takes slopes of over %.3f to the ray as stairs. What they"
                                + " reflect is lost, which can change the field by a third. Allow a margin, or ask for"
                                + " an accuracy of 1e-4.",
                        way.name(),
                        swing))
                : Optional.empty();
    }

    static Finding deepShadow(Way way, Polarization polarization, double level) {
        return warning(
                Codes.DEEP_SHADOW,
                "On the %s the ground leaves %s polarisation at %.0f dB or less. Under -100 dB, scatter from the air"
                        + " and ways round the hills carry more, so the true field may be far stronger. Take it as"
                        + " about -100 dB, or raise an antenna.",
                way.name(),
                polarization,
                Math.ceil(20 * Math.log10(Math.max(level, 1e-15))));
    }

    /** Ground above the straight ray blocks it, and so does a crest in its Fresnel zone that the plane cannot be. */
    private Optional<Finding> blocked(double z) {
        double range = way.range();
        double last = z - way.drop(range);
        int worst = 0;
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 1; i < x.length - 1; i++) {
            double share = x[i] / range;
            double ray = way.source() + share * (last - way.source());
            double overChord = ray - ground[0] - share * (ground[x.length - 1] - ground[0]);
            double needed = Math.min(x[i], range - x[i]) < BASELINE * way.wavelength()
                    ? 0
                    : Math.min(overChord, Math.sqrt(way.wavelength() * x[i] * (1 - share))) / 2;
            if (ray - ground[i] < needed - LEVEL && ground[i] - ray > most) {
                most = ground[i] - ray;
                worst = i;
            }
        }
        return worst == 0
                ? Optional.empty()
                : Optional.of(warning(
                        Codes.STEEP_TERRAIN,
                        "The ground at %s stands %.2f m %s the %s, which is too steep or too short to march. Its two"
                                + " rays ignore that ground, so the field is overstated. Take it as an upper bound, or"
                                + " raise an antenna.",
                        way.place(x[worst]),
                        Math.abs(most),
                        most > 0 ? "above" : "under",
                        way.name()));
    }

    /** The slopes that count reach into the first Fresnel zone about the string, or face away under an end. */
    private Optional<Finding> steep() {
        TerrainProfile profile = way.profile();
        double range = way.range();
        double half = Math.min(range, BASELINE * way.wavelength()) / 2;
        double steepest = STEEP + 1e-6;
        double where = -1;
        for (int i = 0; i < x.length - 1; i++) {
            double centre = (x[i] + x[i + 1]) / 2;
            if (isNear(x[i], string[i] - ground[i])
                    || facesAway(i)
                    || isNear(x[i + 1], string[i + 1] - ground[i + 1])
                    || isNear(centre, (string[i] - ground[i] + string[i + 1] - ground[i + 1]) / 2)) {
                double at = Math.max(half, Math.min(range - half, centre));
                double slope = Math.abs(profile.heightAt(at + half) - profile.heightAt(at - half)) / (2 * half);
                if (slope > steepest) {
                    steepest = slope;
                    where = centre;
                }
            }
        }
        return where < 0
                ? Optional.empty()
                : Optional.of(warning(
                        Codes.STEEP_TERRAIN,
                        "The %s passes close over a slope of %.2f at %s. Above 0.2 the field may be off by 10%% or"
                                + " more, and echoes from the slope are left out. Allow a margin, or measure.",
                        way.name(),
                        steepest,
                        way.place(where)));
    }

    /** Whether a piece lies close under a mast, and leans so as to throw the other end's wave up at it. */
    private boolean facesAway(int piece) {
        boolean rises = heights[piece + 1] > heights[piece];
        double height = rises ? way.request().column().top() - heights[x.length - 1] : way.source() - heights[0];
        return height < MAST && (rises ? way.range() - x[piece + 1] : x[piece]) < 3 * height;
    }

    private boolean isNear(double range, double depth) {
        return depth * depth <= way.wavelength() * range * (1 - range / way.range());
    }

    /** A metre of ground lengthens a way by the angle through which the ground turns it. */
    private Optional<Finding> phase() {
        double angle = TautString.bend(x, string)
                + 2 * way.mirrorSine(way.range(), middle)
                + 2 * Math.sqrt(way.wavelength() / way.range());
        double turn = way.wavenumber() * Math.min(2, angle);
        return way.request().frequency() < MICROWAVE || way.relief() < LEVEL || turn < TURN
                ? Optional.empty()
                : Optional.of(warning(
                        Codes.TERRAIN_PHASE,
                        "At %.4g GHz a metre of error in the terrain turns the ground's wave on the %s by about %.0f"
                                + " degrees. Trust the mean level, but not the phase or the places of lobes and nulls.",
                        way.request().frequency() / 1e9,
                        way.name(),
                        Math.toDegrees(turn)));
    }

    private static Finding warning(String code, String format, Object... values) {
        return Finding.warning(code, String.format(Locale.ROOT, format, values));
    }
}
