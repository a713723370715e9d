package org.cylscatter.fullwave;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.GaussRule;
import org.cylscatter.numerics.Kernels;
import org.cylscatter.numerics.MatrixView;
import org.cylscatter.solver.exact.Fineness;
import org.cylscatter.solver.exact.Line;

/** g_n = ∫ cos(nφ) exp(-jR) / 4πR dφ over a turn, between two rings about one axis. Thread-safe. */
final class RingKernel {
    /** The most phase that twelve Gauss nodes take. */
    private static final double PIECE_PHASE = 13;

    private static final int PIECE_NODES = 12;
    private static final int PEAK_NODES = 6;

    private final int orders;
    private final int width;
    private final int pieces;
    private final double nepers;
    private final Map<Integer, Rule> rules = new ConcurrentHashMap<>();

    /** Nodes round half a turn, as 4 sin²(φ/2), and a row of weights times cos(nφ) for each. */
    private static final class Rule {
        final double[] chords;
        final ComplexArray table;

        Rule(List<double[]> nodes, int orders, int width) {
            chords = new double[nodes.size()];
            table = new ComplexArray(chords.length * width);
            for (int q = 0; q < chords.length; q++) {
                double angle = nodes.get(q)[0];
                chords[q] = Math.pow(2 * Math.sin(angle / 2), 2);
                for (int n = 0; n < orders; n++) {
                    table.re[q * width + n] = nodes.get(q)[1] * Math.cos(n * angle) / (2 * Math.PI);
                }
            }
        }
    }

    RingKernel(int orders, double radius, Fineness fineness) {
        this.orders = orders;
        width = Kernels.padded(orders);
        pieces = (int) Math.ceil((orders + radius) * Math.PI / PIECE_PHASE);
        nepers = fineness.nepers();
    }

    /** The length of a row of orders. */
    int width() {
        return width;
    }

    /** A row of orders for each pair of points, which lie at shares along two lines. */
    ComplexArray between(Line a, double[] alongA, Line b, double[] alongB) {
        int count = alongA.length;
        double[] squares = new double[count];
        double[] products = new double[count];
        double sharpest = Double.POSITIVE_INFINITY;
        double fastest = 0;
        for (int i = 0; i < count; i++) {
            double rhoA = a.rho(alongA[i]);
            double rhoB = b.rho(alongB[i]);
            double rise = a.z(alongA[i]) - b.z(alongB[i]);
            squares[i] = Math.max(1e-40, (rhoA - rhoB) * (rhoA - rhoB) + rise * rise);
            products[i] = rhoA * rhoB;
            sharpest = Math.min(sharpest, squares[i] / products[i]);
            fastest = Math.max(fastest, products[i] * products[i] / Math.max(products[i], squares[i]));
        }
        Rule rule = rule(Math.sqrt(sharpest), Math.sqrt(fastest));
        int nodes = rule.chords.length;
        double[] phase = new double[Kernels.padded(count * nodes)];
        for (int i = 0; i < count; i++) {
            for (int q = 0; q < nodes; q++) {
                phase[i * nodes + q] = -Math.sqrt(squares[i] + products[i] * rule.chords[q]);
            }
        }
        ComplexArray waves = new ComplexArray(phase.length);
        Kernels.phasors(phase, waves, count * nodes);
        for (int i = 0; i < count * nodes; i++) {
            double nearness = -1 / phase[i];
            waves.re[i] *= nearness;
            waves.im[i] *= nearness;
        }
        ComplexArray result = new ComplexArray(count * width);
        Kernels.multiplyAdd(
                count,
                width,
                nodes,
                MatrixView.rows(waves, 0, nodes),
                MatrixView.rows(rule.table, 0, width),
                MatrixView.rows(result, 0, width));
        return result;
    }

    /**
     * The midpoint rule, which is exact up to a harmonic, or Gauss rules that close in on the peak at φ = 0.
     *
     * @param peak the width of that peak
     * @param rate the most that R changes with φ
     */
    private Rule rule(double peak, double rate) {
        double decay = 2 * Math.log(peak / 2 + Math.sqrt(1 + peak * peak / 4));
        double even = (orders + rate + 3 * Math.cbrt(rate) + 2 + nepers / decay) / 2;
        int levels = (int) Math.max(0, Math.ceil(Math.log(Math.PI / pieces / (1.5 * peak)) / Math.log(4)));
        return even <= PIECE_NODES * pieces + PEAK_NODES * levels
                ? rules.computeIfAbsent(4 * (int) Math.ceil(even / 4), this::midpoints)
                : rules.computeIfAbsent(-levels, key -> graded(levels));
    }

    private Rule midpoints(int count) {
        List<double[]> nodes = new ArrayList<>();
        for (int q = 0; q < count; q++) {
            nodes.add(new double[] {Math.PI * (q + 0.5) / count, Math.PI / count});
        }
        return new Rule(nodes, orders, width);
    }

    private Rule graded(int levels) {
        List<double[]> nodes = new ArrayList<>();
        double step = Math.PI / pieces;
        int peakNodes = Math.max(PEAK_NODES, (int) (nepers / 2));
        for (int level = 0; level <= levels; level++) {
            double end = step / Math.pow(4, level);
            add(nodes, level == levels ? 0 : end / 4, end, level == 0 ? PIECE_NODES : peakNodes);
        }
        for (int piece = 1; piece < pieces; piece++) {
            add(nodes, piece * step, (piece + 1) * step, PIECE_NODES);
        }
        return new Rule(nodes, orders, width);
    }

    /** Adds the place and the weight of each node of a Gauss rule. */
    static void add(List<double[]> nodes, double from, double to, int count) {
        GaussRule rule = GaussRule.legendre(count);
        for (int i = 0; i < count; i++) {
            nodes.add(new double[] {from + (to - from) * (1 + rule.node(i)) / 2, (to - from) * rule.weight(i) / 2});
        }
    }
}
