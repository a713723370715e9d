package org.cylscatter.earth.internal.march;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.cylscatter.api.TerrainProfile;

/**
 * The ground that a march follows, with the earth's curve in it and a station at each target, and the strings over it.
 * Every height is in metres, in the source's frame.
 */
final class Outline {
    /** Stations closer than this (m) are one, since the slope between them would be rounding. */
    static final double GRAIN = 1e-3;

    /** Heights closer than this (m) are equal. */
    static final double ROUNDING = 1e-9;

    /** Slopes closer than this are equal. */
    static final double TIE = 1e-7;

    /** Thinning leaves at least this many pieces, so that a smooth hill stays round. */
    private static final int LEAST_PIECES = 128;

    /** The facets in one of Fock's units of range, so that the sphere stays round. */
    private static final int FACETS_OF_SPHERE = 50;

    final double[] x;
    final double[] ground;

    /** The strings from the source to the last target's top and to its foot. */
    final double[] upper;

    final double[] lower;

    /** The string over the source and all the targets. No ray between them rises above it. */
    final double[] ceiling;

    /** The targets are in the order of their ranges. */
    Outline(Way way, List<Target> targets, Fineness fineness) {
        TerrainProfile thin = thinned(way, targets, fineness);
        double longest = Math.cbrt(2 * way.radius() * way.radius() / way.wavenumber()) / FACETS_OF_SPHERE;
        DoubleStream.Builder ranges = DoubleStream.builder().add(0);
        for (int i = 1; i < thin.size(); i++) {
            double length = thin.range(i) - thin.range(i - 1);
            int parts = (int) Math.max(1, Math.ceil(length / longest));
            for (int left = parts - 1; left >= 0; left--) {
                ranges.add(thin.range(i) - length * left / parts);
            }
        }
        x = ranges.build().toArray();
        ground = Arrays.stream(x).map(at -> thin.heightAt(at) - way.drop(at)).toArray();
        Target last = targets.get(targets.size() - 1);
        upper = TautString.between(x, ground, way.source(), last.high() - way.drop(last.range()));
        lower = TautString.between(x, ground, way.source(), last.low() - way.drop(last.range()));
        double[] tops = upper.clone();
        for (Target target : targets) {
            int at = nearest(x, target.range());
            tops[at] = Math.max(tops[at], target.high() - way.drop(target.range()));
        }
        ceiling = TautString.over(x, tops);
    }

    /** The index of the range that is nearest to another. */
    static int nearest(double[] ranges, double range) {
        int found = Arrays.binarySearch(ranges, range);
        int next = Math.max(1, Math.min(ranges.length - 1, found >= 0 ? found : -found - 1));
        return range - ranges[next - 1] < ranges[next] - range ? next - 1 : next;
    }

    /** The profile's ranges as far as the last target, with those of the targets. */
    static double[] stations(TerrainProfile profile, List<Target> targets) {
        DoubleStream.Builder ranges = DoubleStream.builder().add(0);
        double last = 0;
        int next = 1;
        for (Target target : targets) {
            for (; next < profile.size() && profile.range(next) < target.range() - GRAIN; next++) {
                if (profile.range(next) > last + GRAIN) {
                    last = profile.range(next);
                    ranges.add(last);
                }
            }
            if (target.range() > last) {
                last = target.range();
                ranges.add(last);
            }
        }
        return ranges.build().toArray();
    }

    /** A profile's heights at rising ranges. */
    static double[] heights(TerrainProfile profile, double[] ranges) {
        double[] heights = new double[ranges.length];
        int station = 0;
        for (int i = 0; i < ranges.length; i++) {
            while (station < profile.size() - 1 && profile.range(station) < ranges[i]) {
                station++;
            }
            heights[i] = profile.range(station) == ranges[i] ? profile.height(station) : profile.heightAt(ranges[i]);
        }
        return heights;
    }

    private static TerrainProfile thinned(Way way, List<Target> targets, Fineness fineness) {
        double[] x = stations(way.profile(), targets);
        double[] z = heights(way.profile(), x);
        boolean[] fixed = new boolean[x.length];
        fixed[0] = true;
        targets.forEach(target -> fixed[nearest(x, target.range())] = true);
        DoubleUnaryOperator grazing = targets.size() == 1 ? grazing(way, targets.get(0)) : at -> 1;
        DoubleUnaryOperator slack = at -> ROUNDING
                + fineness.roughness() / (2 * way.wavenumber() * Math.min(fineness.swing(), grazing.applyAsDouble(at)));
        int[] kept = Thinning.kept(x, z, fixed, slack, x[x.length - 1] / LEAST_PIECES);
        return TerrainProfile.of(
                Arrays.stream(kept).mapToDouble(i -> x[i]).toArray(), Thinning.fitted(x, z, fixed, kept));
    }

    /** Half the angle by which the ground at a range must turn a ray from the source to reach the target's top. */
    private static DoubleUnaryOperator grazing(Way way, Target target) {
        double range = target.range();
        double least = 3 * Math.sqrt(way.wavelength() / range);
        double top = target.high() - way.drop(range);
        return at -> {
            double ground = way.profile().heightAt(at) - way.drop(at);
            return least + Math.abs((way.source() - ground) / at + (top - ground) / (range - at)) / 2;
        };
    }

    /** The number of straight pieces. */
    int pieces() {
        return x.length - 1;
    }

    /** The slope of the ground or of a string over a piece. */
    double slope(double[] heights, int piece) {
        return TautString.slope(x, heights, piece, piece + 1);
    }
}
