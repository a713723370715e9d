package org.cylscatter.studies.internal.vor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.cylscatter.api.Complex;

/**
 * Finds the few places of the path at which the error can peak, once some echoes are added to the farm's. The first
 * order ranks the points and the crests between them, and the receiver itself then hears the best. Not thread-safe.
 */
final class SitingSearch {
    private static final int POINTS = 20;
    private static final int CRESTS = 10;

    /** A crest this far below the highest is not looked for. */
    private static final double LOWEST = 0.8;

    /** Where else a crest of strong echoes is heard, in steps from where the first order has it. */
    private static final double[] BESIDE = {-1.5, -0.75, 0.75, 1.5};

    /** A place, and the size of the error (rad) there. */
    record Found(SitingStop stop, double error) {}

    /** A place that lies a share of the way from a stop to the next, in a ripple that is sampled at a step. */
    private record Crest(int stop, double share, double step, double error) {}

    private final SitingFarm farm;
    private final VorReceiver receiver;
    private final VorStill still;
    private final List<SitingStop> stops;
    private final List<SitingEcho> added;
    private final double[] errors;
    private final double[] swings;
    private final double[] strengths;

    SitingSearch(SitingFarm farm, VorReceiver receiver, List<SitingStop> stops, List<SitingEcho> added) {
        this.farm = farm;
        this.receiver = receiver;
        this.stops = stops;
        this.added = added;
        still = new VorStill(receiver.type());
        errors = new double[stops.size()];
        swings = new double[errors.length];
        strengths = new double[errors.length];
        for (int i = 0; i < errors.length; i++) {
            errors[i] = farm.error(stops.get(i).node());
            strengths[i] = farm.strength((int) stops.get(i).node());
            for (SitingEcho echo : added) {
                errors[i] += echo.error(i);
                swings[i] += echo.swing(i);
                strengths[i] += echo.size(i);
            }
        }
    }

    /** The best of the path's points, and then the best of the crests between them. */
    List<Found> best() {
        return Stream.concat(highest(points(), POINTS), highest(crests(), CRESTS))
                .toList();
    }

    private static Stream<Found> highest(List<Found> all, int count) {
        return all.stream()
                .sorted(Comparator.comparingDouble(found -> -found.error()))
                .limit(count);
    }

    /** Goes down the points by what the higher orders could make of their errors, until none can be the peak. */
    private List<Found> points() {
        double[] bounds = new double[errors.length];
        Arrays.setAll(bounds, i -> stops.get(i).point() && stops.get(i).hasValue() ? bound(i) : -1);
        // Few are heard, so only those are sorted.
        PriorityQueue<Integer> first = new PriorityQueue<>(Comparator.comparingDouble(i -> bounds[i]));
        double least = -1;
        for (int i = 0; i < bounds.length; i++) {
            if (bounds[i] > least) {
                first.add(i);
                if (first.size() > POINTS) {
                    least = bounds[first.remove()];
                }
            }
        }
        List<Found> heard = new ArrayList<>();
        double peak = 0;
        while (!first.isEmpty()) {
            int i = first.remove();
            bounds[i] = -1;
            heard.add(hear(i, 0));
            peak = Math.max(peak, heard.get(heard.size() - 1).error());
        }
        PriorityQueue<Integer> rest = new PriorityQueue<>(Comparator.comparingDouble(i -> -bounds[i]));
        for (int i = 0; i < bounds.length; i++) {
            if (bounds[i] > peak) {
                rest.add(i);
            }
        }
        while (!rest.isEmpty() && bounds[rest.element()] > peak) {
            heard.add(hear(rest.remove(), 0));
            peak = Math.max(peak, heard.get(heard.size() - 1).error());
        }
        return heard;
    }

    /** The higher orders of the farm alone are known, so only those that the added echoes bring are allowed for. */
    private double bound(int i) {
        int node = (int) stops.get(i).node();
        double own = farm.strength(node);
        double rest = receiver.bound(0, 0, strengths[i]) - receiver.bound(0, 0, own);
        return own >= 1.0 / 2
                ? Math.PI
                : Math.abs(errors[i] + farm.rest(node)) * (1 + strengths[i] - own) + swings[i] * own + rest / 2;
    }

    private List<Found> crests() {
        double peak = 0;
        for (int i = 0; i < errors.length; i++) {
            peak = stops.get(i).weak() ? peak : Math.max(peak, Math.abs(errors[i]));
        }
        // Strong echoes move the bearing further one way than the first order tells, so each way has its own.
        List<PriorityQueue<Crest>> sides = Stream.generate(
                        () -> new PriorityQueue<>(Comparator.comparingDouble(Crest::error)))
                .limit(2)
                .toList();
        for (int i = 0; i + 1 < errors.length; i++) {
            double bound = farm.crest((int) stops.get(i).node()) + Math.max(swings[i], swings[i + 1]);
            if (bound > LOWEST * peak
                    && !stops.get(i).weak()
                    && !stops.get(i + 1).weak()) {
                double[] ripple = ripple(i);
                for (int side = 0; side < 2; side++) {
                    Crest crest = crest(i, ripple, 2 * side - 1);
                    peak = Math.max(peak, crest.error());
                    sides.get(side).add(crest);
                    if (sides.get(side).size() > CRESTS) {
                        sides.get(side).remove();
                    }
                }
            }
        }
        return sides.stream().flatMap(PriorityQueue::stream).map(this::hear).toList();
    }

    /** The error (rad) to first order, at even steps from a stop to the next. */
    private double[] ripple(int i) {
        double from = stops.get(i).node();
        double length = stops.get(i + 1).node() - from;
        double[] ripple =
                SitingEcho.ripple(farm.path(), stops, added, i, (int) Math.ceil(length * farm.steps((int) from)));
        for (int n = 0; n < ripple.length; n++) {
            ripple[n] += farm.error(from + length * n / (ripple.length - 1));
        }
        return ripple;
    }

    private static Crest crest(int stop, double[] ripple, int sign) {
        int top = 0;
        for (int n = 1; n < ripple.length; n++) {
            top = sign * ripple[n] > sign * ripple[top] ? n : top;
        }
        double step = 1.0 / (ripple.length - 1);
        boolean inner = top > 0 && top < ripple.length - 1;
        // The top of the parabola through three samples.
        double shift = inner
                ? (ripple[top - 1] - ripple[top + 1]) / (2 * (ripple[top - 1] - 2 * ripple[top] + ripple[top + 1]))
                : 0;
        return new Crest(stop, (top + (Double.isFinite(shift) ? shift : 0)) * step, step, sign * ripple[top]);
    }

    private Found hear(Crest crest) {
        Found best = hear(crest.stop(), crest.share());
        for (int k = 0; strengths[crest.stop()] > receiver.strongEcho() && k < BESIDE.length; k++) {
            Found found = hear(crest.stop(), Math.max(0, crest.share() + BESIDE[k] * crest.step()));
            best = found.error() > best.error() ? found : best;
        }
        return best;
    }

    private Found hear(int i, double share) {
        if (share >= 1) {
            return hear(i + 1, 0);
        }
        SitingStop from = stops.get(i);
        SitingStop stop = share == 0
                ? from
                : farm.path().at(from.node() + share * (stops.get(i + 1).node() - from.node()));
        still.on(stop.bearing());
        added.forEach(echo -> add(echo.structure(), echo.ratio(i, share, stop.place()), stop));
        return new Found(stop, withFarm(stop));
    }

    /** The size of the error (rad) at a stop, with these fields (A/m) of some structures beside the farm's. */
    double error(SitingStop stop, List<VorStructure> structures, IntFunction<Complex> fields) {
        still.on(stop.bearing());
        for (int s = 0; s < structures.size(); s++) {
            add(structures.get(s), fields.apply(s).times(stop.inverse()), stop);
        }
        return withFarm(stop);
    }

    private double withFarm(SitingStop stop) {
        return Math.abs(farm.addTo(still, stop).error());
    }

    private void add(VorStructure structure, Complex ratio, SitingStop stop) {
        farm.path().addTo(still, stop, structure, ratio);
    }
}
