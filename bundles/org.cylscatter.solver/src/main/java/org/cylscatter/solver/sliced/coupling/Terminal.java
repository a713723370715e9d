package org.cylscatter.solver.sliced.coupling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cylscatter.numerics.CircleTable;
import org.cylscatter.numerics.ComplexBuffer;
import org.cylscatter.numerics.Precision;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.ground.Surface;
import org.cylscatter.solver.harmonic.Scale;
import org.cylscatter.solver.sliced.mesh.SplineGrid;
import org.cylscatter.solver.sliced.mesh.Unknowns;
import org.jspecify.annotations.Nullable;

/**
 * A body as the waves between the bodies see it. Immutable.
 *
 * @param body the body
 * @param scale that of its harmonics
 * @param unknowns its part of a vector
 * @param level the z of the ground under it
 * @param table what tabulates its waves over the azimuth, if it has enough neighbours for that
 */
record Terminal(Body body, Scale scale, Unknowns unknowns, double level, @Nullable CircleTable table) {
    /** The share of the tolerance that a table may cost at real angles. Complex ones magnify it. */
    private static final double SHARE = 0.01;

    /** Those of some bodies, with no tables. */
    static List<Terminal> of(List<Body> bodies, List<Scale> scales, SplineGrid grid, Surface ground) {
        return IntStream.range(0, bodies.size())
                .mapToObj(p -> new Terminal(
                        bodies.get(p),
                        scales.get(p),
                        new Unknowns(scales.get(p).size(), grid.splines(bodies.get(p))),
                        ground.levelAt(bodies.get(p).x(), bodies.get(p).y()),
                        null))
                .toList();
    }

    /** The same with a table for each that gains by one. Bodies of one scale share it. */
    static List<Terminal> tabled(List<Terminal> all, SplineGrid grid, double tolerance, Precision precision) {
        Map<List<Number>, CircleTable> tables = new HashMap<>();
        List<Terminal> tabled = new ArrayList<>();
        for (Terminal own : all) {
            Scale scale = own.scale;
            CircleTable table = own.gainsByTable(all, grid, tolerance)
                    ? tables.computeIfAbsent(
                            List.of(scale.x(), scale.order()),
                            key -> new CircleTable(
                                    IntStream.rangeClosed(-scale.order(), scale.order())
                                            .mapToDouble(scale::inverse)
                                            .toArray(),
                                    SHARE * tolerance,
                                    precision))
                    : null;
            tabled.add(new Terminal(own.body, scale, own.unknowns, own.level, table));
        }
        return tabled;
    }

    private boolean gainsByTable(List<Terminal> all, SplineGrid grid, double tolerance) {
        int waves = 0;
        for (Terminal other : all) {
            waves += rank(other, grid, tolerance);
            if (CircleTable.pays(scale.size(), waves)) {
                return true;
            }
        }
        return false;
    }

    /** The number of plane waves between it and another; none with itself. */
    int rank(Terminal other, SplineGrid grid, double tolerance) {
        double distance = grid.radial() * body.distanceTo(other.body);
        return PlaneWaveTranslation.rank(
                distance, scale.x() + other.scale.x(), scale.order(), other.scale.order(), tolerance);
    }

    /** Fills its table, if it has one, from the scaled moments that it sends out. */
    void tabulate(ComplexBuffer outgoing, ComplexBuffer rows) {
        if (table != null) {
            table.fill(outgoing, unknowns.depth(), rows);
        }
    }

    /** The length of its table. */
    int tableLength() {
        return table == null ? 0 : table.rows() * unknowns.depth();
    }
}
