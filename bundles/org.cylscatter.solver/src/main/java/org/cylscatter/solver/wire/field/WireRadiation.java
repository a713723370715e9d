package org.cylscatter.solver.wire.field;

import java.util.List;
import java.util.function.IntFunction;
import org.cylscatter.api.Beam;
import org.cylscatter.api.Column;
import org.cylscatter.api.Complex;
import org.cylscatter.api.Finding;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.Leg;
import org.cylscatter.api.LegRequest;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Vector3;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.solver.ground.FresnelRow;
import org.cylscatter.solver.ground.Reflection;
import org.cylscatter.solver.ground.Surface;
import org.cylscatter.solver.radiation.Block;
import org.cylscatter.solver.radiation.FieldSource;
import org.cylscatter.solver.radiation.Receivers;

/** The field of one structure's wires on the site: by the straight way and the ground's, or as a propagation has it. */
public final class WireRadiation implements FieldSource {
    private static final double COSTLY_LEG = 1e8;

    private final Problem problem;
    private final Emitter currents;
    private final int structure;
    private final Vector3 foot;
    private final Column column;
    private final double wavenumber;
    private final List<Reflection> reflections;

    /** Radiates currents whose frame starts at a foot (m), for the structure with an index, which a column serves. */
    public WireRadiation(Problem problem, Emitter currents, int structure, Vector3 foot, Column column) {
        this.problem = problem;
        this.currents = currents;
        this.structure = structure;
        this.foot = foot;
        this.column = column;
        wavenumber = FreeSpace.wavenumber(problem.frequency());
        reflections = new Surface(problem).reflections();
    }

    /** The sum of |E|² over some points, by the straight way alone. */
    public double directPower(List<Vector3> points, Runnable poll) {
        Sight sight = new Sight(false, false);
        double power = 0;
        for (Vector3 point : points) {
            sight.look(currents, point.minus(foot.times(wavenumber)), null, poll);
            power += Math.pow(sight.sum.norm(), 2);
        }
        return power;
    }

    @Override
    public double operationsPerPoint() {
        return (1 + reflections.size()) * currents.operations()
                + (problem.propagation().isCostly() ? COSTLY_LEG : 0);
    }

    @Override
    public void radiate(Receivers receivers, Block block, IntFunction<ComplexArray[]> sums, Runnable poll) {
        Sight sight = new Sight(receivers.far(), receivers.magnetic());
        FresnelRow soil = new FresnelRow(problem.ground().permittivityAt(problem.frequency()), Sight.CHUNK);
        ComplexArray[] sum = sums.apply(structure);
        for (int i = 0; i < receivers.count(); i++) {
            if (problem.isFlat()) {
                addFlat(sight, soil, receivers, i, sum, poll);
                continue;
            }
            Leg leg = problem.propagation().leg(LegRequest.of(problem, block.place(i), column), poll);
            for (Finding warning : leg.warnings()) {
                block.doubt(i, warning, structure);
            }
            for (Beam beam : leg.beams()) {
                addCarried(sight, leg, beam, i, sum, poll);
            }
        }
    }

    private void addFlat(Sight sight, FresnelRow soil, Receivers receivers, int i, ComplexArray[] sum, Runnable poll) {
        boolean far = receivers.far();
        Vector3 point =
                new Vector3(receivers.x()[i], receivers.y()[i], receivers.z()[i]);
        Vector3 origin = foot.times(wavenumber);
        sight.look(currents, far ? point : point.minus(origin), null, poll);
        Complex phase = far ? Complex.polar(1, point.dot(origin)) : Complex.ONE;
        for (int part = 0; part < sum.length; part++) {
            sum[part].addProduct(i, phase.re(), phase.im(), sight.sum.re[part], sight.sum.im[part]);
        }
        for (Reflection ground : reflections) {
            Vector3 image = new Vector3(point.x(), point.y(), (far ? 0 : 2 * ground.level()) - point.z());
            sight.look(
                    currents,
                    far ? image : image.minus(origin),
                    ground.isPerfect()
                            ? null
                            : (dipoles, sines, count, inPlane, across) -> soil.weigh(sines, count, inPlane, across),
                    poll);
            phase = far ? Complex.polar(1, image.dot(origin) + 2 * ground.level() * point.z()) : Complex.ONE;
            for (int part = 0; part < sum.length; part++) {
                double sign = Reflection.sign(part);
                sum[part].addProduct(i, sign * phase.re(), sign * phase.im(), sight.sum.re[part], sight.sum.im[part]);
            }
        }
    }

    private void addCarried(Sight sight, Leg leg, Beam beam, int i, ComplexArray[] sum, Runnable poll) {
        // A mirror turns over what lies in the ray's plane, and all of H, which the factors of a ray do not count.
        double sign = beam.isReflected() ? -1 : 1;
        double[] parts = new double[4];
        double metres = 1 / wavenumber;
        Sight.Weights way = (dipoles, sines, count, inPlane, across) -> {
            for (int n = 0, s = 0; n < count; n++, s += Dipoles.STRIDE) {
                Vector3 place = foot.plus(new Vector3(dipoles[s], dipoles[s + 1], dipoles[s + 2]).times(metres));
                beam.weights(beam.heightFor(column, place.x(), place.y(), place.z()), parts);
                inPlane.set(n, sign * parts[0], sign * parts[1]);
                across.set(n, parts[2], parts[3]);
                if (leg.hasSourcePattern()) {
                    Complex vertical = leg.offBearing(Polarization.V, place);
                    Complex horizontal = leg.offBearing(Polarization.H, place);
                    inPlane.multiply(n, vertical.re(), vertical.im());
                    across.multiply(n, horizontal.re(), horizontal.im());
                }
            }
        };
        sight.look(currents, beam.apparentEnd().minus(foot).times(wavenumber), way, poll);
        for (int first = 0; first < sum.length; first += 3) {
            double factor = first == 0 ? 1 : sign;
            Vector3 re = beam.atEnd(vector(sight.sum.re, first)).times(factor);
            Vector3 im = beam.atEnd(vector(sight.sum.im, first)).times(factor);
            sum[first].add(i, re.x(), im.x());
            sum[first + 1].add(i, re.y(), im.y());
            sum[first + 2].add(i, re.z(), im.z());
        }
    }

    private static Vector3 vector(double[] values, int first) {
        return new Vector3(values[first], values[first + 1], values[first + 2]);
    }
}
