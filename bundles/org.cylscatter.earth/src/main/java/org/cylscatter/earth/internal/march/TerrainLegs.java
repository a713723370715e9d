package org.cylscatter.earth.internal.march;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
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

    private static final Comparator<Target> OUTWARDS = Comparator.comparingDouble(Target::range)
            .thenComparingDouble(Target::high)
            .thenComparingDouble(Target::low);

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
        poll.run();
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
        Map<LegRequest, Leg> legs = new HashMap<>();
        for (List<LegRequest> line : Bearings.lines(requests)) {
            if (line.size() > 1) {
                crews(line, poll).forEach(crew -> share(crew, legs, poll));
            }
        }
        return requests.stream()
                .map(request -> legs.computeIfAbsent(request, alone -> leg(alone, poll)))
                .toList();
    }

    /** Those of a line that need a march, in groups whose first serves them all. */
    private List<List<Aim>> crews(List<LegRequest> line, Runnable poll) {
        TerrainProfile profile = profile(line.get(0));
        List<Aim> aims = new ArrayList<>();
        for (LegRequest request : line) {
            poll.run();
            Way way = new Way(request, profile, radius);
            target(way).ifPresent(target -> aims.add(new Aim(way, target)));
        }
        aims.sort(Comparator.comparing(aim -> aim.target, OUTWARDS.reversed()));
        return Bearings.gather(aims, (far, near) -> {
            poll.run();
            return far.serves(near);
        });
    }

    /** Adds the legs of a group, unless it is one alone or too large for one march. */
    private static void share(List<Aim> crew, Map<LegRequest, Leg> legs, Runnable poll) {
        List<Target> targets =
                crew.stream().map(aim -> aim.target).distinct().sorted(OUTWARDS).toList();
        Sweep sweep = new Sweep(crew.get(0).way, targets, poll);
        if (!sweep.canBeShared()) {
            return;
        }
        long bytes = 0;
        for (Aim aim : crew) {
            poll.run();
            LegCache.Entry entry = marched(aim.way, sweep, aim.target, poll);
            legs.put(aim.way.request(), entry.leg());
            bytes += entry.bytes();
            Heap.require(bytes, "The field up part of " + crew.size() + " columns", March.FEWER);
        }
    }

    private TerrainProfile profile(LegRequest request) {
        return terrain.profile(request.end(), request.column().at(0));
    }

    private static Optional<Target> target(Way way) {
        // Over a level plane the rays are exact. A march would add the near field that a pattern implies, which a
        // flat ground leaves out.
        boolean plain =
                way.request().hasPatterns() && Double.isInfinite(way.radius()) && way.relief() < Outline.ROUNDING;
        return plain || way.request().polarizations().isEmpty() ? Optional.empty() : new Steepness(way).target();
    }

    private static Leg ofRays(Way way) {
        return doubted(Mirror.leg(way, way.request().column().bottom()), Doubts.of(way, new Steepness(way)));
    }

    private static LegCache.Entry marched(Way way, Sweep sweep, Target target, Runnable poll) {
        Steepness steepness = new Steepness(way);
        Blend blend = new Blend(way, steepness, sweep.arrival(target), poll);
        Leg leg = doubted(blend.leg(), Doubts.of(way, steepness));
        OptionalDouble swing = sweep.arrival(target).narrowedTo();
        if (swing.isPresent()) {
            leg = doubted(
                    leg, Doubts.narrowed(way, swing.getAsDouble()).stream().toList());
        }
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
