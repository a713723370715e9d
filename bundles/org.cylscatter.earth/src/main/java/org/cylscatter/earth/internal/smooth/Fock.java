package org.cylscatter.earth.internal.smooth;

import org.cylscatter.api.Complex;
import org.jspecify.annotations.Nullable;

/** Fock's field over one sphere for one wave, with the factors of the heights that were asked for last. Thread-safe. */
final class Fock {
    /** The heights kept: those up many columns, and 10 kB each at most. */
    private static final int HEIGHTS = 1024;

    private final double m;
    private final Contour contour;
    private final Residues residues;
    private final Memo<Double, End> ends = new Memo<>(HEIGHTS, this::end);

    /** For Fock's m and q. */
    Fock(double m, Complex q) {
        this.m = m;
        contour = new Contour(q);
        residues = new Residues(q);
    }

    /** A height with its factors in each sum. */
    private record End(
            Height height, double root, Lazy<Terms> upper, Lazy<Terms> lower, Lazy<Terms> edge, Lazy<Terms> creeping) {}

    private End end(double tangent) {
        Height height = Height.of(m, tangent);
        return new End(
                height,
                m * tangent,
                new Lazy<>(() -> contour.upper(height)),
                new Lazy<>(() -> contour.lower(height)),
                new Lazy<>(() -> Edge.of(height)),
                new Lazy<>(() -> residues.of(height)));
    }

    /** The field at an angle (rad) from an end, which is given by its tangent's length over the radius. */
    Range at(double angle, double tangent) {
        return new Range(m * angle, ends.get(tangent));
    }

    /** The field up one column, with the end's factors as they arrive there. Thread-safe. */
    final class Range {
        private final double distance;
        private final End end;
        private final Lazy<Terms> upper;
        private final Lazy<Terms> lower;
        private final Lazy<Terms> edge;

        /** As many as the highest point so far has needed, and some to spare. */
        private volatile @Nullable Terms creeping;

        private Range(double distance, End end) {
            this.distance = distance;
            this.end = end;
            upper = new Lazy<>(() -> Contour.travelled(end.upper.get(), distance));
            lower = new Lazy<>(() -> Contour.travelled(end.lower.get(), distance));
            edge = new Lazy<>(() -> Edge.travelled(end.edge.get(), distance));
        }

        /**
         * F at a point of the column. Fock's geometry is that of small angles, which costs radians between high ends,
         * so the wave by the ground is given the true lag.
         *
         * @param tangent the point's, over the radius
         * @param p Fock's grazing angle; 0 beyond the horizon
         * @param lag the phase (rad) by which the way by the ground is longer than the straight one
         */
        Complex factor(double tangent, double p, double lag) {
            End other = ends.get(tangent);
            End low = other.root < end.root ? other : end;
            End high = other.root < end.root ? end : other;
            double x = distance + low.height.shift() + high.height.shift();
            double y1 = low.height.y();
            double y2 = high.height.y();
            double chord = (y2 - y1) * (y2 - y1) / (4 * x) + x * (y1 + y2) / 2 - x * x * x / 12;
            double ownLag = climb(p, y1) + climb(p, y2) - x * p * p - chord;
            // Beside a low end the two lags agree, and what is left of their difference would fill the ground's null.
            double turn = (ownLag - lag) * (p == 0 ? 1 : y1 * y1 / (1 + y1 * y1));
            Complex scale = Exponential.polar(Math.sqrt(x), chord + Math.PI / 4);
            double depth = x - low.root - high.root;
            boolean apart = y1 > Contour.HIGH;
            Complex field = depth >= Residues.LEAST_DEPTH
                    ? creeping(other, depth).times(scale)
                    : integral(other, apart).times(scale).plus(apart ? Complex.ONE : Complex.ZERO);
            Complex direct = p == 0 ? Complex.ZERO : Complex.ONE;
            return field.minus(direct).times(Exponential.polar(1, turn)).plus(direct);
        }

        private Complex creeping(End other, double depth) {
            int count = residues.count(depth);
            Terms waves = creeping;
            if (waves == null || waves.count() < count) {
                waves = residues.travelled(end.creeping.get(), distance, residues.count(depth / 2));
                creeping = waves;
            }
            return waves.sum(other.creeping.get(), count);
        }

        private Complex integral(End other, boolean apart) {
            boolean under = other.root < end.root;
            Terms waves = (under ? upper : lower).get();
            Complex sum = waves.sum((under ? other.lower : other.upper).get(), waves.count());
            return apart ? sum.plus(edge.get().sum(other.edge.get(), edge.get().count())) : sum;
        }
    }

    /** The phase that a wave gains from the ground up to a height. */
    private static double climb(double p, double y) {
        double square = p * p + y;
        return 2.0 / 3 * (square * Math.sqrt(square) - p * p * p);
    }
}
