package org.cylscatter.earth.internal.march;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Heap;
import org.cylscatter.api.Leg;
import org.cylscatter.api.LegRequest;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.Terrain;
import org.cylscatter.api.TerrainProfile;

/** The legs over one terrain on one sphere. It is thread-safe. */
public final class TerrainLegs {
    private static final double CACHE_SHARE = 0.125;

    private final Terrain terrain;
    private final double radius;
    private final LegCache cache = new LegCache(CACHE_SHARE * Heap.available());

    /** The radius (m) is infinite for a plane. */
    public TerrainLegs(Terrain terrain, double radius) {
        this.terrain = terrain;
        this.radius = radius;
    }

    /** One leg, by a march of its own. */
    public Leg leg(LegRequest request, Runnable poll) {
        Optional<Leg> known = cache.find(request);
        if (known.isPresent()) {
            return known.get();
        }
        Way way = new Way(request, profile(request), radius);
        Optional<Target> target = target(way);
        if (target.isEmpty()) {
            return ofRays(way);
        }
        Sweep sweep = new Sweep(way, List.of(target.get()), poll);
        LegCache.Entry entry = marched(way, sweep, target.get(), poll);
        cache.keep(request, entry);
        return entry.leg();
    }

    /** Several. Those that share a march pass the cache by, so that no answer depends on what was asked before. */
    public List<Leg> legs(List<LegRequest> requests, Runnable poll) {
        Map<Integer, Leg> legs = new HashMap<>();
        for (List<Integer> group : Bearings.group(requests)) {
            List<LegRequest> line = group.stream().map(requests::get).toList();
            List<Leg> answers = line.size() == 1 ? List.of(leg(line.get(0), poll)) : along(line, poll);
            IntStream.range(0, group.size()).forEach(i -> legs.put(group.get(i), answers.get(i)));
        }
        return IntStream.range(0, requests.size())
                .mapToObj(i -> Objects.requireNonNull(legs.get(i)))
                .toList();
    }

    /** The requests lie on one line, from far to near. */
    private List<Leg> along(List<LegRequest> line, Runnable poll) {
        TerrainProfile profile = profile(line.get(0));
        List<Way> ways =
                line.stream().map(request -> new Way(request, profile, radius)).toList();
        List<Target> targets = ways.stream()
                .flatMap(way -> target(way).stream())
                .distinct()
                .sorted(Comparator.comparingDouble(Target::range).thenComparingDouble(Target::high))
                .toList();
        Sweep sweep = new Sweep(ways.get(0), targets, poll);
        List<Leg> legs = new ArrayList<>();
        for (Way way : ways) {
            poll.run();
            legs.add(target(way)
                    .map(target -> marched(way, sweep, target, poll).leg())
                    .orElseGet(() -> ofRays(way)));
        }
        return legs;
    }

    private TerrainProfile profile(LegRequest request) {
        return terrain.profile(request.end(), request.column().at(0));
    }

    private static Optional<Target> target(Way way) {
        return way.request().polarizations().isEmpty() ? Optional.empty() : new Steepness(way).target();
    }

    private static Leg ofRays(Way way) {
        return doubted(Mirror.leg(way, way.request().column().bottom()), Doubts.of(way, new Steepness(way)));
    }

    private static LegCache.Entry marched(Way way, Sweep sweep, Target target, Runnable poll) {
        Steepness steepness = new Steepness(way);
        Blend blend = new Blend(way, steepness, sweep.arrival(target), poll);
        Leg leg = doubted(blend.leg(), Doubts.of(way, steepness));
        for (Polarization each : way.request().polarizations()) {
            if (steepness.lowestRay().isEmpty() && sweep.isDeep(target, each)) {
                leg = leg.withWarning(Doubts.deepShadow(way, each, sweep.bareLevel(target, each)));
                break;
            }
        }
        return new LegCache.Entry(leg, blend.bytes());
    }

    private static Leg doubted(Leg leg, List<Finding> warnings) {
        Leg doubted = leg;
        for (Finding warning : warnings) {
            doubted = doubted.withWarning(warning);
        }
        return doubted;
    }
}
