package org.cylscatter.solver.radiation;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.Kernels;
import org.cylscatter.solver.body.Body;
import org.jspecify.annotations.Nullable;

/** One route from the bodies to a block of points: sorts the points by how to integrate. */
final class RouteIntegral {
    private static final int DONE = -2;

    /** The points of one run: enough for the loops to vectorise, few enough for their arrays to stay in cache. */
    static final int RUN = 256;

    private final Route route;
    private final RingStore store;
    private final int[] run;

    /** By rule, the rings of the panel in hand, which the store may not keep. */
    private final Ring[] @Nullable [] made = new Ring[Quadratures.RULES][];

    private final Receivers receivers;
    private final Quadratures quadratures;
    private final Runnable poll;
    private final double sharpness;
    private final PanelIntegral integral;
    private @Nullable SpotIntegral spots;
    private final int[] everyPoint;
    private final int[] choices;
    private final int[] group;
    private final double[] rho;

    RouteIntegral(Route route, Quadratures quadratures, RingStore store, Runnable poll) {
        this.route = route;
        receivers = route.receivers();
        this.quadratures = quadratures;
        this.poll = poll;
        sharpness = route.sharpness();
        this.store = store;
        run = new int[Kernels.padded(Math.min(RUN, receivers.count()))];
        integral = new PanelIntegral(route, run.length);
        everyPoint = new int[receivers.count()];
        Arrays.setAll(everyPoint, i -> i);
        choices = new int[receivers.count()];
        group = new int[receivers.count()];
        rho = new double[receivers.count()];
    }

    /** Adds a panel's field at every point. */
    void add(Panel panel, ComplexArray[] sum) {
        measureFrom(panel.currents().body());
        add(panel, everyPoint, everyPoint.length, sum);
    }

    /** Adds the field of a body's ends at every point that needs it. */
    void add(Ends ends, Supplier<EndRings> rings, IntFunction<ComplexArray[]> sums) {
        Body body = ends.body();
        int count = everyPoint.length;
        double x = receivers.far() ? 0 : body.x();
        double y = receivers.far() ? 0 : body.y();
        for (int i = 0; i < count; i++) {
            choices[i] = ends.form(
                            receivers.x()[i] - x,
                            receivers.y()[i] - y,
                            receivers.z()[i],
                            receivers.far())
                    .ordinal();
        }
        for (Ends.Form form : List.of(Ends.Form.SPOTS, Ends.Form.WHOLE)) {
            int size = collect(form.ordinal(), everyPoint, 0, count);
            if (size > 0) {
                for (Ends.Spot spot : form == Ends.Form.SPOTS ? ends.spots(poll) : ends.whole(poll)) {
                    for (int from = 0; from < size; from += RUN) {
                        spots().add(body, spot, run, take(from, size), sums.apply(spot.structure()));
                    }
                }
            }
        }
        int size = collect(Ends.Form.RINGS.ordinal(), everyPoint, 0, count);
        if (size > 0) {
            int[] near = Arrays.copyOf(group, size);
            measureFrom(body);
            rings.get()
                    .panels()
                    .forEach(panel ->
                            add(panel, near, size, sums.apply(panel.segment().structure())));
            rings.get().discs().forEach(disc -> add(body, disc, near, sums.apply(disc.structure())));
        }
    }

    private SpotIntegral spots() {
        if (spots == null) {
            spots = new SpotIntegral(route, run.length);
        }
        return spots;
    }

    private void add(Body body, EndRings.Disc disc, int[] points, ComplexArray[] sum) {
        for (int i = 0; i < points.length; i++) {
            choices[i] = receivers.far()
                    ? Quadratures.FAR_SERIES
                    : quadratures.samplesFor(
                            disc,
                            rho[points[i]],
                            receivers.z()[points[i]] - disc.rim().z());
        }
        for (int first = 0; first < points.length; first++) {
            int samples = choices[first];
            if (samples != DONE) {
                for (int from = 0, size = collect(samples, points, first, points.length); from < size; from += RUN) {
                    integral.add(body, disc, samples, run, take(from, size), sum);
                }
            }
        }
    }

    private void measureFrom(Body body) {
        double x = body.x();
        double y = body.y();
        double[] xs = receivers.x();
        double[] ys = receivers.y();
        for (int i = 0; i < rho.length; i++) {
            rho[i] = Math.sqrt((xs[i] - x) * (xs[i] - x) + (ys[i] - y) * (ys[i] - y));
        }
    }

    private void add(Panel panel, int[] points, int count, ComplexArray[] sum) {
        poll.run();
        choose(panel, points, count);
        int[] rest = group;
        int left = 0;
        for (int first = 0; first < count; first++) {
            int choice = choices[first];
            if (choice == Quadratures.HALVE) {
                left = collect(choice, points, first, count);
                rest = Arrays.copyOf(group, left);
            } else if (choice != DONE) {
                int rule = Quadratures.rule(choice);
                Ring[] known = made[rule];
                Ring[] rings = known == null ? store.rings(panel, rule) : known;
                made[rule] = rings;
                for (int from = 0, size = collect(choice, points, first, count); from < size; from += RUN) {
                    integral.add(panel, rings, choice, run, take(from, size), sum);
                }
            }
        }
        Arrays.fill(made, null);
        if (left > 0) {
            for (Panel half : panel.halves()) {
                add(half, rest, left, sum);
            }
        }
    }

    private void choose(Panel panel, int[] points, int count) {

        double centre = panel.centre();
        double[] z = receivers.z();
        for (int i = 0; i < count; i++) {
            int point = points[i];
            Route.Share share = route.share(panel, point);
            if (share != Route.Share.ALL) {
                choices[i] = share == Route.Share.NONE ? DONE : Quadratures.HALVE;
            } else if (receivers.far()) {
                choices[i] = quadratures.forFarField(panel, z[point]);
            } else {
                choices[i] =
                        quadratures.forPoint(panel, rho[point], z[point] - centre, sharpness, route.bandwidth(point));
            }
        }
    }

    /** Fills the run from a place in a group of some size, and returns its length. */
    private int take(int from, int size) {
        poll.run();
        int length = Math.min(RUN, size - from);
        System.arraycopy(group, from, run, 0, length);
        return length;
    }

    /** Moves the points of one choice into the group. */
    private int collect(int choice, int[] points, int first, int count) {
        int size = 0;
        for (int i = first; i < count; i++) {
            if (choices[i] == choice) {
                choices[i] = DONE;
                group[size++] = points[i];
            }
        }
        return size;
    }
}
