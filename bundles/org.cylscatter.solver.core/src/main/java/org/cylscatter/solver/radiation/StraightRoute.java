package org.cylscatter.solver.radiation;

import org.cylscatter.numerics.ComplexArray;

/** The straight way through free space. */
record StraightRoute(Receivers receivers) implements Route {
    @Override
    public void deliver(double factor, ComplexArray[] field, int[] points, int count, ComplexArray[] sum) {
        for (int component = 0; component < field.length; component++) {
            Route.scatter(factor, field[component], points, count, sum[component]);
        }
    }
}
