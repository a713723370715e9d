package org.cylscatter.solver.wire.matrix;

import java.util.Arrays;
import org.cylscatter.api.Vector3;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.Kernels;
import org.cylscatter.solver.wire.mesh.Element;
import org.cylscatter.solver.wire.mesh.Piece;
import org.cylscatter.solver.wire.mesh.Shapes;

/**
 * The integrals between two elements that are too close for their own rules. Along the source, the kernel's peak is
 * taken out and integrated in closed form; along the other, the nodes crowd towards each place where the two come near.
 * It holds the work arrays of one thread.
 */
final class ClosePair {
    private final int extra;
    private final double[] value = new double[Shapes.MOST + 1];
    private final double[] slope = new double[Shapes.MOST + 1];
    private final ComplexArray current = new ComplexArray(Shapes.MOST + 1);
    private final ComplexArray charge = new ComplexArray(Shapes.MOST + 1);
    private final double[] phases = new double[Kernels.padded(4 * Shapes.MOST)];
    private final ComplexArray waves = new ComplexArray(phases.length);

    ClosePair(double tolerance) {
        extra = (int) Math.max(0, Math.round(-Math.log10(tolerance)) - 3);
    }

    /** Whether two pieces are too close for their own rules. */
    static boolean isClose(Piece one, Piece other) {
        return one.distanceTo(other) < reach(one.length(), other.length());
    }

    /** The distance within which pieces of two lengths are. The factor is none that a regular lattice has. */
    static double reach(double one, double other) {
        return 0.47 * Math.max(one, other);
    }

    /** K between each shape of an element, by rows, and each of a source that lies along a piece. */
    ComplexArray between(Element test, int degree, Piece source) {
        Piece own = test.piece();
        double wide = (own.radius() * own.radius() + source.radius() * source.radius()) / 2;
        double[] cuts = cuts(own, source, Math.sqrt(wide) / own.length());
        ComplexArray block = new ComplexArray((test.degree() + 1) * (degree + 1));
        Pair pair = new Pair(test, degree, source, wide, block);
        for (int i = 1; i < cuts.length; i++) {
            double low = pair.nearness(cuts[i - 1]);
            double high = pair.nearness(cuts[i]);
            double width = cuts[i] - cuts[i - 1];
            if (Math.max(low, high) < width / 2) {
                pair.addGraded(cuts[i - 1], width / 2, low);
                pair.addGraded(cuts[i], -width / 2, high);
            } else if (low < high) {
                pair.addGraded(cuts[i - 1], width, low);
            } else {
                pair.addGraded(cuts[i], -width, high);
            }
        }
        return block;
    }

    /** The shares of a piece's length at which the source's potential may turn sharply, and its own ends. */
    private static double[] cuts(Piece own, Piece source, double least) {
        double[] inner = {own.shareOf(source.start()), own.shareOf(source.end()), own.shareNearest(source)};
        Arrays.sort(inner);
        double[] cuts = new double[inner.length + 2];
        int count = 1;
        for (double share : inner) {
            if (share > cuts[count - 1] + least
                    && share < 1 - least
                    && source.distanceTo(own.at(share)) < own.length() / 4) {
                cuts[count++] = share;
            }
        }
        cuts[count++] = 1;
        return Arrays.copyOf(cuts, count);
    }

    private final class Pair {
        private final Element test;
        private final int degree;
        private final Piece source;
        private final double wide;
        private final ComplexArray block;
        private final double length;
        private final double aligned;

        Pair(Element test, int degree, Piece source, double wide, ComplexArray block) {
            this.test = test;
            this.degree = degree;
            this.source = source;
            this.wide = wide;
            this.block = block;
            length = source.length();
            aligned = test.piece().span().dot(source.span());
        }

        /** How near the source is to a point of the test element, as a share of that one's length. */
        double nearness(double share) {
            double distance = source.distanceTo(test.piece().at(share));
            return Math.sqrt(distance * distance + wide) / test.piece().length();
        }

        /** Integrates from a share over a signed width, with the share as from + nearness sinh τ. */
        void addGraded(double from, double width, double nearness) {
            double range = asinh(Math.abs(width) / nearness);
            Shapes rule = Shapes.at(test.points() + extra + (int) (range * (0.6 + 0.1 * test.degree())));
            for (int i = 0; i < rule.shares.length; i++) {
                double grown = Math.exp(range * rule.shares[i]);
                double share = from + Math.copySign(nearness * (grown - 1 / grown) / 2, width);
                potentials(test.piece().at(share));
                addTested(share, rule.weights[i] * range * nearness * (grown + 1 / grown) / 2);
            }
        }

        private void addTested(double share, double weight) {
            Shapes.evaluate(share, test.degree(), value, slope);
            for (int m = 0, at = 0; m <= test.degree(); m++) {
                double a = weight * aligned * value[m];
                double b = weight * slope[m];
                for (int n = 0; n <= degree; n++, at++) {
                    block.add(at, a * current.re[n] - b * charge.re[n], a * current.im[n] - b * charge.im[n]);
                }
            }
        }

        /** The integrals of the source's shapes, and of their slopes, with the kernel from a point. */
        private void potentials(Vector3 point) {
            double foot = source.shareOf(point);
            Vector3 aside = point.minus(source.at(foot));
            double square = (aside.dot(aside) + wide) / (length * length);
            double peak = Math.max(0, Math.min(1, foot));
            current.clear(degree + 1);
            charge.clear(degree + 1);
            // What the rule misses of 1 / R and of (s - peak) / R is put back with the shapes' values at the peak.
            double across = Math.sqrt(square);
            double flat = asinh((1 - foot) / across) + asinh(foot / across);
            double rising = Math.sqrt((1 - foot) * (1 - foot) + square) - Math.sqrt(foot * foot + square);
            double[] missed = {flat / length, (rising + (foot - peak) * flat) / length};
            addSide(peak, -peak, foot, square, missed);
            addSide(peak, 1 - peak, foot, square, missed);
            double step = 1e-4;
            addShapes(peak, missed[0], 0);
            addShapes(peak + step, missed[1] / (2 * step), 0);
            addShapes(peak - step, -missed[1] / (2 * step), 0);
        }

        private void addSide(double peak, double width, double foot, double square, double[] missed) {
            if (width == 0) {
                return;
            }
            Shapes rule = Shapes.at(Math.max(4, degree + 1) + 2 * extra);
            int count = rule.shares.length;
            for (int i = 0; i < count; i++) {
                double along = peak + width * rule.shares[i] - foot;
                phases[i] = length * Math.sqrt(along * along + square);
            }
            Kernels.phasors(phases, waves, count);
            for (int i = 0; i < count; i++) {
                double weight = Math.abs(width) * rule.weights[i] / phases[i];
                missed[0] -= weight;
                missed[1] -= weight * width * rule.shares[i];
                addShapes(peak + width * rule.shares[i], weight * waves.re[i], -weight * waves.im[i]);
            }
        }

        private void addShapes(double share, double re, double im) {
            Shapes.evaluate(share, degree, value, slope);
            for (int n = 0; n <= degree; n++) {
                current.add(n, re * value[n], im * value[n]);
                charge.add(n, re * slope[n], im * slope[n]);
            }
        }
    }

    private static double asinh(double x) {
        return Math.copySign(Math.log(Math.abs(x) + Math.sqrt(x * x + 1)), x);
    }
}
