package org.cylscatter.solver.radiation;

import org.cylscatter.numerics.Bearings;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.ground.RayWeights;
import org.cylscatter.solver.ground.Reflection;

/** The way by a level ground, to the points' images. It holds the work arrays of one thread. */
final class MirrorRoute implements Route {
    private final Receivers images;
    private final Reflection reflection;
    private final RayWeights weights;

    MirrorRoute(Receivers receivers, Reflection reflection) {
        this.reflection = reflection;
        weights = reflection.forRays(reflection.isPerfect() ? 0 : Math.min(RouteIntegral.RUN, receivers.count()));
        images = receivers.mirrored(reflection.level());
    }

    @Override
    public Receivers receivers() {
        return images;
    }

    @Override
    public double datum() {
        return 2 * reflection.level();
    }

    @Override
    public double sharpness() {
        return reflection.sharpness();
    }

    @Override
    public void weigh(Body body, double z, Bearings rays, ComplexArray[] field, int[] points, int count) {
        if (!reflection.isPerfect()) {
            weights.weigh(rays, field, count);
        }
    }

    @Override
    public void deliver(double factor, ComplexArray[] field, int[] points, int count, ComplexArray[] sum) {
        for (int component = 0; component < field.length; component++) {
            Route.scatter(factor * Reflection.sign(component), field[component], points, count, sum[component]);
        }
    }
}
