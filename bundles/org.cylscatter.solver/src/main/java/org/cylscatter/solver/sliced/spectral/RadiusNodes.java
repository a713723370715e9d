package org.cylscatter.solver.sliced.spectral;

import org.cylscatter.numerics.GaussRule;
import org.cylscatter.solver.body.Segment;
import org.cylscatter.solver.end.FarHarmonics;
import org.cylscatter.solver.harmonic.Response;
import org.cylscatter.solver.harmonic.Scale;

/** How a segment answers and radiates each wave, at the few radii between which that is interpolated. Immutable. */
final class RadiusNodes {
    /** What segments must share to have the same. */
    record Kind(double bottomRadius, double topRadius, double largest, int order, int rising) {}

    private final GaussRule rule;
    private final Response[][] responses;
    private final double[][][] bessels;

    /** For the rising nodes of a plan. */
    RadiusNodes(Segment segment, Scale scale, SpectralPlan plan, int rising, Runnable poll) {
        rule = GaussRule.legendre(count(segment));
        responses = new Response[rule.size()][rising];
        bessels = new double[rule.size()][rising][];
        for (int i = 0; i < rule.size(); i++) {
            poll.run();
            double radius =
                    segment.bottomRadius() + (segment.topRadius() - segment.bottomRadius()) * (1 + rule.node(i)) / 2;
            for (int node = 0; node < rising; node++) {
                double radial = Math.sqrt(1 - plan.axial(node) * plan.axial(node));
                responses[i][node] = new Response(scale, radius, radial);
                bessels[i][node] = FarHarmonics.bessel(radius * radial, scale.order() + 1);
            }
        }
    }

    /** On a thin body the response follows the radius by its ratio, not by its phase. */
    static int count(Segment segment) {
        double change = Math.abs(segment.topRadius() - segment.bottomRadius());
        double ratio = change / Math.min(segment.bottomRadius(), segment.topRadius());
        return change == 0 ? 1 : (int) (0.7 * change + 2.5 * Math.sqrt(Math.min(9, Math.max(ratio, change / 3)))) + 2;
    }

    int count() {
        return rule.size();
    }

    /** The share of each radius at a height of a segment. */
    double[] shares(Segment segment, double z) {
        return rule.lagrange(2 * (z - segment.bottom()) / segment.length() - 1);
    }

    Response response(int radius, int node) {
        return responses[radius][node < 0 ? -1 - node : node];
    }

    /** J_n from 0 to one past the highest harmonic. */
    double[] bessel(int radius, int node) {
        return bessels[radius][node < 0 ? -1 - node : node];
    }
}
