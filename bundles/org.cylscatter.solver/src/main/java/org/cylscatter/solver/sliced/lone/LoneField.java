package org.cylscatter.solver.sliced.lone;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.cylscatter.api.Vector3;
import org.cylscatter.numerics.Bearings;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.body.CylinderFrame;
import org.cylscatter.solver.ground.Reflection;
import org.cylscatter.solver.radiation.Block;
import org.cylscatter.solver.radiation.FieldSource;
import org.cylscatter.solver.radiation.Radiation;
import org.cylscatter.solver.radiation.Receivers;

/**
 * The field of a body in its own frame, turned into the site's. Over soil, the whole body's reflection is weighted at
 * the angle of the ray from its middle.
 */
final class LoneField implements FieldSource {
    private final Radiation local;
    private final CylinderFrame frame;
    private final Vector3 origin;
    private final Vector3 middle;
    private final List<Reflection> reflections;

    LoneField(Radiation local, CylinderFrame frame, Body body, double wavenumber, List<Reflection> reflections) {
        this.local = local;
        this.frame = frame;
        this.reflections = reflections;
        origin = frame.origin().times(wavenumber);
        middle = frame.place(Vector3.UP.times(body.length() / 2 / wavenumber)).times(wavenumber);
    }

    @Override
    public int block() {
        return local.block();
    }

    @Override
    public double operationsPerPoint() {
        return local.operationsPerPoint();
    }

    @Override
    public void radiate(Receivers receivers, Block block, IntFunction<ComplexArray[]> sums, Runnable poll) {
        fields(receivers, origin, poll).forEach((structure, direct) -> {
            ComplexArray[] sum = sums.apply(structure);
            for (int i = 0; i < sum.length; i++) {
                sum[i].addMultiple(1, 0, direct[i]);
            }
        });
        reflections.forEach(ground -> addReflected(receivers, ground, sums, poll));
    }

    private void addReflected(Receivers receivers, Reflection ground, IntFunction<ComplexArray[]> sums, Runnable poll) {
        Receivers images = receivers.mirrored(ground.level());
        // A direction's image is seen from the image of the site's origin.
        Vector3 seen = receivers.far() ? origin.minus(Vector3.UP.times(2 * ground.level())) : origin;
        fields(images, seen, poll)
                .forEach((structure, reflected) -> addWeighted(images, ground, reflected, sums.apply(structure)));
    }

    private void addWeighted(Receivers images, Reflection ground, ComplexArray[] reflected, ComplexArray[] sum) {
        if (!ground.isPerfect()) {
            Bearings rays = Bearings.allocate(images.count());
            for (int i = 0; i < images.count(); i++) {
                Vector3 ray = images.far()
                        ? point(images, i)
                        : point(images, i).minus(middle).unit();
                rays.x()[i] = ray.x();
                rays.y()[i] = ray.y();
                rays.z()[i] = ray.z();
            }
            ground.forRays(images.count()).weigh(rays, reflected, images.count());
        }
        for (int i = 0; i < sum.length; i++) {
            sum[i].addMultiple(Reflection.sign(i), 0, reflected[i]);
        }
    }

    /** By structure. */
    private Map<Integer, ComplexArray[]> fields(Receivers receivers, Vector3 foot, Runnable poll) {
        int count = receivers.count();
        double[][] at = new double[3][count];
        for (int i = 0; i < count; i++) {
            Vector3 point = frame.inward(
                    receivers.far() ? point(receivers, i) : point(receivers, i).minus(foot));
            at[0][i] = point.x();
            at[1][i] = point.y();
            at[2][i] = point.z();
        }
        Map<Integer, ComplexArray[]> fields = new TreeMap<>();
        local.radiate(
                new Receivers(count, at[0], at[1], at[2], receivers.far(), receivers.magnetic()),
                structure ->
                        fields.computeIfAbsent(structure, key -> ComplexArray.several(receivers.components(), count)),
                poll);
        fields.replaceAll((structure, field) -> outward(receivers, foot, field));
        return fields;
    }

    private ComplexArray[] outward(Receivers receivers, Vector3 foot, ComplexArray[] field) {
        for (int i = 0; receivers.far() && i < receivers.count(); i++) {
            double phase = point(receivers, i).dot(foot);
            double cos = Math.cos(phase);
            double sin = Math.sin(phase);
            for (ComplexArray component : field) {
                component.multiply(i, cos, sin);
            }
        }
        return frame.outward(field);
    }

    private static Vector3 point(Receivers receivers, int index) {
        return new Vector3(receivers.x()[index], receivers.y()[index], receivers.z()[index]);
    }
}
