package org.cylscatter.fullwave;

import org.cylscatter.api.Complex;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.Kernels;
import org.cylscatter.numerics.MatrixView;
import org.cylscatter.solver.exact.SpectralContour;
import org.cylscatter.solver.harmonic.ComplexBessel;

/**
 * Turns a body's densities into cylindrical waves on a contour, and such waves into potentials on the body. Immutable.
 *
 * <p>Waves are held by contour node, order, cosine or sine of kz z, and kind of density. With its image in a ground,
 * J_z makes cosines only and the other kinds sines only, each twice as strong.
 */
final class BodySpectrum {
    private final FactorisedBody factorised;
    private final int count;
    private final boolean mirrored;
    private final double[] weights;

    /** By |n|: J_n(kρ ρ) cos(kz z) and J_n(kρ ρ) sin(kz z) for each contour node, as rows over the body's nodes. */
    private final ComplexArray[] tables;

    /** For a body whose datum lies {@code lift} above the waves' z = 0. */
    BodySpectrum(FactorisedBody factorised, SpectralContour contour, double lift, boolean mirrored, Runnable poll) {
        this.factorised = factorised;
        this.mirrored = mirrored;
        count = contour.size();
        int nodes = factorised.nodes;
        weights = new double[nodes];
        tables = ComplexArray.several(factorised.top() + 1, 2 * count * nodes);
        ComplexArray bessel = new ComplexArray(tables.length);
        for (int k = 0; k < count; k++) {
            poll.run();
            Complex axial = contour.axial(k);
            Complex radial = contour.radial(k);
            double tabulated = -1;
            for (Element element : factorised.elements) {
                for (int i = 0; i < element.rule.size(); i++) {
                    double rho = element.line.rho(element.share(i));
                    if (rho != tabulated) {
                        ComplexBessel.firstKind(radial.times(rho), bessel);
                        tabulated = rho;
                    }
                    weights[element.firstNode + i] = 2 * Math.PI * element.weight(i);
                    Complex phase = axial.times(lift + element.line.z(element.share(i)));
                    fill(2 * k * nodes + element.firstNode + i, bessel, phase);
                }
            }
        }
    }

    private void fill(int at, ComplexArray bessel, Complex phase) {
        double cos = Math.cos(phase.re());
        double sin = Math.sin(phase.re());
        double growth = Math.exp(phase.im());
        double cosh = (growth + 1 / growth) / 2;
        double sinh = (growth - 1 / growth) / 2;
        for (int n = 0; n < tables.length; n++) {
            tables[n].addProduct(at, bessel.re[n], bessel.im[n], cos * cosh, -sin * sinh);
            tables[n].addProduct(at + factorised.nodes, bessel.re[n], bessel.im[n], sin * cosh, cos * sinh);
        }
    }

    /** The number of orders. */
    int orders() {
        return 2 * factorised.top() + 1;
    }

    ComplexArray newWaves() {
        return new ComplexArray(count * orders() * FactorisedBody.ROW);
    }

    /** The outgoing waves of densities. */
    ComplexArray outgoing(ComplexArray densities) {
        ComplexArray waves = newWaves();
        int nodes = factorised.nodes;
        ComplexArray weighted = new ComplexArray(nodes * FactorisedBody.ROW);
        ComplexArray rows = new ComplexArray(2 * count * FactorisedBody.ROW);
        for (int n = 0; n < tables.length; n++) {
            for (int i = 0, at = factorised.place(n, 0); i < weighted.length(); i++, at++) {
                double weight = weights[i / FactorisedBody.ROW];
                weighted.set(i, weight * densities.re[at], weight * densities.im[at]);
            }
            rows.clear();
            Kernels.multiplyAdd(
                    2 * count,
                    FactorisedBody.ROW,
                    nodes,
                    MatrixView.rows(tables[n], 0, nodes),
                    MatrixView.rows(weighted, 0, FactorisedBody.ROW),
                    MatrixView.rows(rows, 0, FactorisedBody.ROW));
            exchange(n, rows, waves, true);
        }
        return waves;
    }

    /** Adds the potentials of incoming waves, laid out like densities. */
    void addIncoming(ComplexArray waves, ComplexArray potentials) {
        ComplexArray rows = new ComplexArray(2 * count * FactorisedBody.ROW);
        for (int n = 0; n < tables.length; n++) {
            exchange(n, rows, waves, false);
            Kernels.multiplyAdd(
                    factorised.nodes,
                    FactorisedBody.ROW,
                    2 * count,
                    new MatrixView(tables[n], 0, 1, factorised.nodes),
                    MatrixView.rows(rows, 0, FactorisedBody.ROW),
                    MatrixView.rows(potentials, factorised.place(n, 0), FactorisedBody.ROW));
        }
    }

    /** Copies the orders ±n between the rows of a table's product and the waves; J_-n is (-1)ⁿ J_n. */
    private void exchange(int n, ComplexArray rows, ComplexArray waves, boolean outwards) {
        for (int row = 0; row < 2 * count; row++) {
            int sine = row % 2;
            for (int column = 0; column < (n == 0 ? FactorisedBody.KINDS : FactorisedBody.ROW); column++) {
                int kind = column % FactorisedBody.KINDS;
                int order = column < FactorisedBody.KINDS ? n : -n;
                double factor = order < 0 && n % 2 == 1 ? -1 : 1;
                int wave = (row / 2 * orders() + factorised.top() + order) * FactorisedBody.ROW
                        + sine * FactorisedBody.KINDS
                        + kind;
                int cell = row * FactorisedBody.ROW + column;
                if (outwards) {
                    factor *= !mirrored ? 1 : (kind == 0) == (sine == 0) ? 2 : 0;
                    waves.set(wave, factor * rows.re[cell], factor * rows.im[cell]);
                } else {
                    rows.set(cell, factor * waves.re[wave], factor * waves.im[wave]);
                }
            }
        }
    }
}
