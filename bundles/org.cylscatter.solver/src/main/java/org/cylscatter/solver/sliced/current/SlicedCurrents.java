package org.cylscatter.solver.sliced.current;

import java.util.List;
import org.cylscatter.numerics.GaussRule;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.body.Segment;
import org.cylscatter.solver.harmonic.Moments;
import org.cylscatter.solver.radiation.Currents;
import org.cylscatter.solver.radiation.Samples;

/**
 * Currents that are known at the nodes of a Gauss rule. Between those, the polynomial through them carries the taper's
 * phase, so that no staircase and none of its lobes arises.
 *
 * @param body the body
 * @param segment the panel of it
 * @param carrier the middle of the currents' band of kz
 * @param bandwidth half its width
 * @param lean M_ρ over M_z
 * @param magnetic whether they are magnetic currents
 * @param rule the nodes
 * @param order the highest harmonic
 * @param slices the currents at each
 */
record SlicedCurrents(
        Body body,
        Segment segment,
        double carrier,
        double bandwidth,
        double lean,
        boolean magnetic,
        GaussRule rule,
        int order,
        List<Moments> slices)
        implements Currents {
    @Override
    public Samples at(GaussRule nodes) {
        Samples packed = slices instanceof FreshCurrents fresh && nodes.equals(rule) ? fresh.packed() : null;
        return packed == null ? Currents.super.at(nodes) : packed;
    }

    @Override
    public Moments at(double z) {
        double centre = (segment.bottom() + segment.top()) / 2;
        double half = segment.length() / 2;
        for (int i = 0; i < slices.size(); i++) {
            if (z == centre + half * rule.node(i)) {
                return slices.get(i);
            }
        }
        double t = (z - centre) / half;
        double[] shares = rule.lagrange(t);
        Moments sum = Moments.zero(2 * order() + 1);
        for (int i = 0; i < shares.length; i++) {
            double phase = carrier * half * (rule.node(i) - t);
            sum.addMultiple(shares[i] * Math.cos(phase), shares[i] * Math.sin(phase), slices.get(i));
        }
        return sum;
    }
}
