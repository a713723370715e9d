package org.cylscatter.solver.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.body.BodyKind;
import org.cylscatter.solver.body.Segment;

/**
 * A body's generatrix, cut into panels: all that its matrices depend on, so that equal bodies have equal outlines.
 *
 * @param kind the kind of the body, so that bodies of one shape that differ otherwise share no matrices
 * @param panels from the lowest up; each closed piece runs from the axis, or from the ground, to the axis
 * @param degrees that of each panel
 * @param modes the highest |m|
 * @param mirrored whether z = 0 is a conducting ground
 */
public record Outline(BodyKind kind, List<Line> panels, List<Integer> degrees, int modes, boolean mirrored) {
    /** A corner that turns by less than this (rad) leaves the current smooth enough. */
    private static final double BLUNT = 0.2;

    /**
     * Cuts a body.
     *
     * @param datum the z from which the outline's heights count
     * @param longest the longest panel
     */
    static Outline of(Body body, double datum, boolean mirrored, double longest, int modes, Fineness fineness) {
        List<Line> panels = new ArrayList<>();
        List<Integer> degrees = new ArrayList<>();
        List<Line> edges = edges(body, datum, mirrored);
        double scale = Math.min(longest, body.length());
        for (int i = 0; i < edges.size(); i++) {
            Line edge = edges.get(i);
            double atStart = i > 0 ? finest(edges.get(i - 1), edge, scale, fineness) : Double.POSITIVE_INFINITY;
            double atEnd =
                    i + 1 < edges.size() ? finest(edge, edges.get(i + 1), scale, fineness) : Double.POSITIVE_INFINITY;
            int least = Math.min(atStart, atEnd) < edge.length()
                    ? fineness.degree() - 2
                    : Math.max(2, fineness.degree() - 3);
            double from = 0;
            for (double to : cuts(edge.length(), longest, atStart, atEnd)) {
                Line panel = edge.part(from, to);
                panels.add(panel);
                degrees.add(Math.max(
                        least, (int) Math.ceil(fineness.degree() * Math.pow(panel.length() / longest, 0.4) - 1e-6)));
                from = to;
            }
        }
        return new Outline(BodyKind.of(body), panels, degrees, modes, mirrored);
    }

    private static List<Line> edges(Body body, double datum, boolean mirrored) {
        List<double[]> corners = new ArrayList<>();
        double reached = Double.NaN;
        for (Segment segment : body.segments()) {
            if (segment.bottom() != reached) {
                if (!corners.isEmpty()) {
                    corners.add(new double[] {0, reached});
                }
                if (!mirrored || segment.bottom() > datum) {
                    corners.add(new double[] {0, segment.bottom()});
                }
            }
            corners.add(new double[] {segment.bottomRadius(), segment.bottom()});
            corners.add(new double[] {segment.topRadius(), segment.top()});
            reached = segment.top();
        }
        corners.add(new double[] {0, reached});
        List<Line> edges = new ArrayList<>();
        for (int i = 1; i < corners.size(); i++) {
            double[] a = corners.get(i - 1);
            double[] b = corners.get(i);
            Line edge = new Line(rounded(a[0]), rounded(a[1] - datum), rounded(b[0]), rounded(b[1] - datum));
            if (edge.length() > 0 && edge.maxRho() > 0) {
                edges.add(edge);
            }
        }
        return edges;
    }

    /** The same tower on another foot differs in its last bits. */
    private static double rounded(double length) {
        return Math.rint(length * 0x1p33) / 0x1p33;
    }

    /** The size that the panels shrink to where two edges meet. */
    private static double finest(Line before, Line after, double scale, Fineness fineness) {
        double turn = before.turnTo(after);
        if (after.rho0() == 0 || Math.abs(turn) < BLUNT) {
            return Double.POSITIVE_INFINITY;
        }
        // The current is singular on a convex corner only.
        return Math.min(scale, after.rho0()) / Math.pow(4, turn > 0 ? fineness.rimLevels() : fineness.rimLevels() - 1);
    }

    /** The shares of an edge at which its panels end. */
    private static Set<Double> cuts(double length, double longest, double atStart, double atEnd) {
        int count = (int) Math.max(Math.ceil(length / longest - 1e-9), Math.max(atStart, atEnd) < length / 2 ? 2 : 1);
        Set<Double> cuts = new TreeSet<>();
        for (int i = 1; i <= count; i++) {
            cuts.add((double) i / count);
        }
        for (double size = 0.25 / count; size * length > 0.499 * atStart; size /= 4) {
            cuts.add(size);
        }
        for (double size = 0.25 / count; size * length > 0.499 * atEnd; size /= 4) {
            cuts.add(1 - size);
        }
        return cuts;
    }

    /** No fewer than the unknowns of one mode. */
    double unknowns() {
        return 2.0 * degrees.stream().mapToInt(Integer::intValue).sum();
    }

    /** The Gauss nodes on all panels. */
    public int nodes() {
        return degrees.stream().mapToInt(Outline::nodes).sum();
    }

    /** The Gauss nodes on a panel of a degree. */
    public static int nodes(int degree) {
        return degree + 2;
    }
}
