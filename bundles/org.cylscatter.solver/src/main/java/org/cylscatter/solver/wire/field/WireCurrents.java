package org.cylscatter.solver.wire.field;

import java.util.List;
import org.cylscatter.api.Complex;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Vector3;
import org.cylscatter.api.Wave;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.TiledFactors;
import org.cylscatter.solver.wire.mesh.Element;
import org.cylscatter.solver.wire.mesh.Piece;
import org.cylscatter.solver.wire.mesh.Shapes;
import org.cylscatter.solver.wire.mesh.Unknown;
import org.cylscatter.solver.wire.mesh.WireMesh;

/** The currents of the moment method. Immutable. */
public final class WireCurrents implements Emitter {
    /** A stretch is halved while the receiver is within this many of its lengths from its middle. */
    private static final double NEAR = 2;

    private static final int BATCH = 64;

    private final List<Element> elements;
    private final int unknowns;

    /** For each element, the coefficient of each shape. */
    private final ComplexArray[] coefficients;

    private final Vector3[] middles;
    private final double[] reaches;
    private final Dipoles dipoles;

    /** Whether no wave reaches it, as when a study lights another structure alone. */
    private final boolean dark;

    /** Solves for the currents that a field drives. */
    public WireCurrents(WireMesh mesh, TiledFactors factors, Lighting lighting, Execution execution) {
        elements = mesh.elements();
        unknowns = mesh.unknowns().size();
        ComplexArray[] tested = new ComplexArray[elements.size()];
        execution.forEach(null, (tested.length + BATCH - 1) / BATCH, (batch, poll) -> {
            for (int e = batch * BATCH; e < Math.min(tested.length, (batch + 1) * BATCH); e++) {
                tested[e] = tested(elements.get(e), lighting);
            }
        });
        ComplexArray right = new ComplexArray(unknowns);
        for (int i = 0; i < unknowns; i++) {
            for (Unknown.Part part : mesh.unknowns().get(i).parts()) {
                ComplexArray own = tested[part.element()];
                right.add(i, part.sign() * own.re[part.shape()], part.sign() * own.im[part.shape()]);
            }
        }
        dark = right.isZero();
        ComplexArray solved = dark ? right : factors.solve(right, execution::checkCancelled);
        coefficients = elements.stream()
                .map(element -> new ComplexArray(element.degree() + 1))
                .toArray(ComplexArray[]::new);
        for (int i = 0; i < unknowns; i++) {
            for (Unknown.Part part : mesh.unknowns().get(i).parts()) {
                coefficients[part.element()].add(
                        part.shape(), -part.sign() * solved.re[i], -part.sign() * solved.im[i]);
            }
        }
        middles = elements.stream().map(element -> element.piece().at(0.5)).toArray(Vector3[]::new);
        reaches = elements.stream()
                .mapToDouble(element -> NEAR * element.piece().length())
                .toArray();
        dipoles = new Dipoles(elements.stream().mapToInt(Element::points).sum());
        for (int e = 0; e < tested.length; e++) {
            addStretch(e, 0, 1, elements.get(e).rule(), dipoles);
        }
    }

    private static ComplexArray tested(Element element, Lighting lighting) {
        ComplexArray tested = new ComplexArray(element.degree() + 1);
        Piece piece = element.piece();
        Vector3 span = piece.span();
        Shapes rule = element.rule();
        for (int node = 0; node < element.points(); node++) {
            for (Wave wave : lighting.wavesAt(piece.at(rule.shares[node]), span.norm())) {
                Complex along = wave.electric().dot(span);
                for (int shape = 0; shape <= element.degree(); shape++) {
                    tested.addProduct(shape, rule.values[shape][node], 0, along.re(), along.im());
                }
            }
        }
        return tested;
    }

    private void addStretch(int e, double from, double width, Shapes rule, Dipoles list) {
        Element element = elements.get(e);
        double[] values = new double[element.degree() + 1];
        double[] slopes = new double[values.length];
        for (int node = 0; node < rule.shares.length; node++) {
            double share = from + width * rule.shares[node];
            Shapes.evaluate(share, element.degree(), values, slopes);
            double re = 0;
            double im = 0;
            for (int shape = 0; shape < values.length; shape++) {
                re += values[shape] * coefficients[e].re[shape];
                im += values[shape] * coefficients[e].im[shape];
            }
            double weight = width * rule.weights[node];
            list.add(element.piece().at(share), element.piece().span(), weight * re, weight * im);
        }
    }

    @Override
    public void radiate(Sight sight) {
        if (dark) {
            return;
        }
        int from = 0;
        int to = 0;
        for (int e = 0; e < middles.length; e++) {
            int points = elements.get(e).points();
            if (sight.distanceFrom(middles[e]) < reaches[e]) {
                sight.add(dipoles, from, to);
                from = to + points;
                addNear(e, 0, 1, sight);
            }
            to += points;
        }
        sight.add(dipoles, from, to);
    }

    private void addNear(int e, double from, double width, Sight sight) {
        Element element = elements.get(e);
        Piece piece = element.piece();
        if (Math.max(piece.radius(), sight.distanceFrom(piece.at(from + width / 2))) < width * reaches[e]) {
            addNear(e, from, width / 2, sight);
            addNear(e, from + width / 2, width / 2, sight);
        } else {
            addStretch(e, from, width, Shapes.at(element.points() + 1), sight.spare);
        }
    }

    @Override
    public int size() {
        return unknowns;
    }

    @Override
    public double operations() {
        return 150.0 * dipoles.count;
    }
}
