package org.cylscatter.earth.internal.march;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The strings to a target, which choose the side of each facet on which a march is exact. A target can borrow a farther
 * one's march only if that chooses much as it would itself.
 */
final class Aim {
    /** The phase (rad) that the wrong sides may cost. */
    private static final double MISFIT = 0.02;

    final Way way;
    final Target target;

    private final double[] x;
    private final double[] ground;
    private final double[] upper;
    private final double[] lower;

    Aim(Way way, Target target) {
        this.way = way;
        this.target = target;
        x = Outline.stations(way.profile(), List.of(target));
        double[] heights = Outline.heights(way.profile(), x);
        ground = IntStream.range(0, x.length)
                .mapToDouble(i -> heights[i] - way.drop(x[i]))
                .toArray();
        upper = TautString.between(x, ground, way.source(), target.high() - way.drop(target.range()));
        lower = TautString.between(x, ground, way.source(), target.low() - way.drop(target.range()));
    }

    /**
     * Whether this march serves a target that is no farther along the same profile. A side is wrong if no height of
     * that target would take it; a wave at the angle t from a facet of slope s then errs by k s t^3 a metre. The
     * ground throws waves up at as wide an angle as any between itself and the string.
     */
    boolean serves(Aim near) {
        double misfit = 0;
        double widest = 0;
        for (int i = 0; i < Math.min(x.length, near.x.length) - 1; i++) {
            double slope = near.slope(near.ground, i);
            boolean above = slope(upper, i) + slope(lower, i) > 2 * slope;
            double wrong = above ? slope - near.slope(near.upper, i) : near.slope(near.lower, i) - slope;
            misfit += wrong > Outline.TIE ? (near.x[i + 1] - near.x[i]) * Math.abs(slope) : 0;
            widest = Math.max(widest, Math.abs(slope - near.slope(near.upper, i)));
        }
        return way.wavenumber() * misfit * widest * widest * widest <= MISFIT;
    }

    private double slope(double[] heights, int piece) {
        return TautString.slope(x, heights, piece, piece + 1);
    }
}
