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
    private final Memo<Double, End> ends = new Memo<>(HEIGHTS, End::new);

    /** For Fock's m and q. */
    Fock(double m, Complex q) {
        this.m = m;
        contour = new Contour(q);
        residues = new Residues(q);
    }

    /** A height's factors, each found when first needed. Two threads that race find the same. */
    private final class End {
        private final Height height;
        private final double root;
        private volatile @Nullable Terms upper;
        private volatile @Nullable Terms lower;
        private volatile @Nullable Terms edge;
        private volatile @Nullable Terms creeping;

        End(double tangent) {
            height = Height.of(m, tangent);
            root = m * tangent;
        }

        Terms upper() {
            Terms known = upper;
            if (known == null) {
                known = contour.upper(height);
                upper = known;
            }
            return known;
        }

        Terms lower() {
            Terms known = lower;
            if (known == null) {
                known = contour.lower(height);
                lower = known;
            }
            return known;
        }

        Terms edge() {
            Terms known = edge;
            if (known == null) {
                known = Edge.of(height);
                edge = known;
            }
            return known;
        }

        Terms creeping() {
            Terms known = creeping;
            if (known == null) {
                known = residues.of(height);
                creeping = known;
            }
            return known;
        }
    }

    /** The field at an angle (rad) from an end, which is given by its tangent's length over the radius. */
    Range at(double angle, double tangent) {
        return new Range(m * angle, ends.get(tangent));
    }

    /** The field up one column. Thread-safe in the same way. */
    final class Range {
        private final double distance;
        private final End end;
        private volatile @Nullable Terms round;
        private volatile @Nullable Terms edge;
        private volatile @Nullable Terms creeping;

        private Range(double distance, End end) {
            this.distance = distance;
            this.end = end;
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
            Complex scale = Complex.polar(Math.sqrt(x), chord + Math.PI / 4);
            double depth = x - low.root - high.root;
            Complex field = depth >= Residues.LEAST_DEPTH
                    ? creeping(low, high, depth).times(scale)
                    : integral(low, high).times(scale).plus(y1 > Contour.HIGH ? Complex.ONE : Complex.ZERO);
            Complex direct = p == 0 ? Complex.ZERO : Complex.ONE;
            return field.minus(direct).times(Complex.polar(1, turn)).plus(direct);
        }

        private Complex creeping(End low, End high, double depth) {
            int count = residues.count(depth);
            Terms waves = creeping;
            if (waves == null || waves.count() < count) {
                waves = residues.waves(distance, residues.count(depth / 2));
                creeping = waves;
            }
            return waves.sum(low.creeping(), high.creeping(), count);
        }

        private Complex integral(End low, End high) {
            Terms waves = round;
            if (waves == null) {
                waves = Contour.waves(distance);
                round = waves;
            }
            Complex sum = waves.sum(low.lower(), high.upper(), waves.count());
            if (low.height.y() <= Contour.HIGH) {
                return sum;
            }
            waves = edge;
            if (waves == null) {
                waves = Edge.waves(distance);
                edge = waves;
            }
            return sum.plus(waves.sum(low.edge(), high.edge(), waves.count()));
        }
    }

    /** The phase that a wave gains from the ground up to a height. */
    private static double climb(double p, double y) {
        double square = p * p + y;
        return 2.0 / 3 * (square * Math.sqrt(square) - p * p * p);
    }
}
