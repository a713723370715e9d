package org.cylscatter.solver.radiation;

import java.util.ArrayList;
import java.util.List;
import org.cylscatter.numerics.GaussRule;
import org.cylscatter.numerics.Precision;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.body.Segment;
import org.cylscatter.solver.harmonic.Moments;

/** The currents on one segment of a body, which are smooth along it. Immutable. */
public interface Currents {
    /** The body. */
    Body body();

    /** The segment. */
    Segment segment();

    /** The highest harmonic. */
    int order();

    /** The middle of the band of kz that they hold, for a variation as exp(-j kz z). */
    double carrier();

    /** Half the width of that band. */
    double bandwidth();

    /** M_ρ over M_z: the slope for currents that follow a taper, and zero for those that run along the axis. */
    default double lean() {
        return 0;
    }

    /** Whether they are magnetic, so that E and H are -H and E of the same electric currents. */
    default boolean magnetic() {
        return false;
    }

    /** The currents at a height within the segment; not to be changed. */
    Moments at(double z);

    /** Those at the nodes of a rule on the segment. */
    default Samples at(GaussRule nodes) {
        Segment extent = segment();
        List<Moments> currents = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            currents.add(at((extent.bottom() + extent.top()) / 2 + extent.length() / 2 * nodes.node(i)));
        }
        return new Samples(currents, Precision.DOUBLE);
    }
}
