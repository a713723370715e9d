package org.cylscatter.fullwave;

import java.util.List;
import org.cylscatter.api.Execution;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.Kernels;
import org.cylscatter.numerics.MatrixView;
import org.cylscatter.solver.exact.Fineness;
import org.cylscatter.solver.exact.Line;
import org.cylscatter.solver.exact.Outline;

/**
 * The Galerkin matrices of the electric field integral equation, one for each mode m from 0 up.
 *
 * <p>A current has four densities, each of one order round the axis: ρJ_z = u t_z and ρ div J = u' - mv of order m, and
 * ρ(J_x ± jJ_y) = u t_ρ ∓ ρv of order m ± 1. The matrix is the sum of their reactions through the ring kernel of their
 * order, with the weights 1, -1, ½ and ½. In a conducting ground, J_z has an image of the same sign, and the others one
 * of the opposite sign.
 */
final class MatrixAssembly {
    private final List<Element> elements;
    private final boolean mirrored;
    private final int size;
    private final Fineness fineness;
    private final RingKernel kernel;

    /** Each is half of a matrix, to which its transpose is still to be added. */
    private final ComplexArray[] halves;

    MatrixAssembly(Outline outline, List<Element> elements, int size, Fineness fineness, Execution execution) {
        this.elements = elements;
        this.size = size;
        this.fineness = fineness;
        mirrored = outline.mirrored();
        double radius =
                outline.panels().stream().mapToDouble(Line::maxRho).max().orElseThrow();
        kernel = new RingKernel(outline.modes() + 2, radius, fineness);
        halves = ComplexArray.several(outline.modes() + 1, size * size);
        // Neighbours share an unknown, and so a row.
        for (int parity = 0; parity < 2; parity++) {
            int last = elements.size() - 1 - parity;
            execution.forEach(null, (last + 2) / 2, (task, poll) -> addRows(last - 2 * task, poll));
        }
    }

    /** The matrix of a mode, which may be taken once. */
    ComplexArray take(int mode) {
        ComplexArray matrix = halves[mode];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                matrix.add(i * size + j, matrix.re[j * size + i], matrix.im[j * size + i]);
                matrix.set(j * size + i, matrix.re[i * size + j], matrix.im[i * size + j]);
            }
        }
        return matrix;
    }

    private void addRows(int index, Runnable poll) {
        Element a = elements.get(index);
        for (int other = 0; other <= index; other++) {
            poll.run();
            Element b = elements.get(other);
            ComplexArray odd = PairIntegral.of(kernel, fineness, a, b, b.line, poll);
            if (mirrored) {
                ComplexArray image = PairIntegral.of(kernel, fineness, a, b, b.line.mirrored(), poll);
                double share = other == index ? 0.5 : 1;
                ComplexArray even = odd.copy();
                even.addMultiple(share, 0, image);
                odd.addMultiple(-share, 0, image);
                add(a, b, reactions(a, odd, b), reactions(a, even, b));
            } else {
                ComplexArray both = reactions(a, odd, b);
                add(a, b, both, both);
            }
        }
    }

    /** A row of orders for each profile of a and then of b. */
    private ComplexArray reactions(Element a, ComplexArray nodal, Element b) {
        int width = kernel.width();
        int rows = 2 * a.functions();
        int columns = 2 * b.functions();
        int step = b.rule.size() * width;
        ComplexArray half = new ComplexArray(rows * step);
        Kernels.multiplyAdd(
                rows,
                step,
                a.rule.size(),
                MatrixView.rows(a.profiles, 0, a.rule.size()),
                MatrixView.rows(nodal, 0, step),
                MatrixView.rows(half, 0, step));
        ComplexArray whole = new ComplexArray(rows * columns * width);
        for (int row = 0; row < rows; row++) {
            Kernels.multiplyAdd(
                    columns,
                    width,
                    b.rule.size(),
                    MatrixView.rows(b.profiles, 0, b.rule.size()),
                    MatrixView.rows(half, row * step, width),
                    MatrixView.rows(whole, row * columns * width, width));
        }
        return whole;
    }

    private void add(Element a, Element b, ComplexArray odd, ComplexArray even) {
        int width = kernel.width();
        int columns = 2 * b.functions();
        for (int f = 0; f < a.functions(); f++) {
            for (int g = 0; g < b.functions(); g++) {
                if (a.unknowns[f] == Element.NONE || b.unknowns[g] == Element.NONE) {
                    continue;
                }
                boolean alongA = a.isAlong(f);
                boolean alongB = b.isAlong(g);
                // A u enters the current as itself and the charge as u'; a v as ρv and as itself.
                int current = ((alongA ? f : f + a.functions()) * columns + (alongB ? g : g + b.functions())) * width;
                int charge = ((alongA ? f + a.functions() : f) * columns + (alongB ? g + b.functions() : g)) * width;
                double axial = alongA && alongB ? a.upward * b.upward : 0;
                double raised = (alongA ? a.outward : -1) * (alongB ? b.outward : -1) / 2;
                double lowered = alongA == alongB ? raised : -raised;
                int at = a.unknowns[f] * size + b.unknowns[g];
                for (int m = 0; m < halves.length; m++) {
                    double charges = (alongA ? 1.0 : -m) * (alongB ? 1.0 : -m);
                    int above = current + m + 1;
                    int below = current + Math.abs(m - 1);
                    halves[m].add(
                            at,
                            axial * even.re[current + m]
                                    + raised * odd.re[above]
                                    + lowered * odd.re[below]
                                    - charges * odd.re[charge + m],
                            axial * even.im[current + m]
                                    + raised * odd.im[above]
                                    + lowered * odd.im[below]
                                    - charges * odd.im[charge + m]);
                }
            }
        }
    }
}
