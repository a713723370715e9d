package org.cylscatter.studies.internal.vor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Complex;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Illumination;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.LatticeTubes;
import org.cylscatter.api.Points;
import org.cylscatter.api.PreparedScene;
import org.cylscatter.api.Problem;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.api.Solution;
import org.cylscatter.api.Vector3;
import org.cylscatter.api.Wave;
import org.cylscatter.studies.VorSetup;
import org.cylscatter.studies.internal.site.Site;
import org.jspecify.annotations.Nullable;

/**
 * The VOR's peak error with one structure moved. That is solved alone and its echo is sampled along the path, which
 * tells where the error can peak. There alone, the fields are computed with the neighbours' coupling. Thread-safe.
 */
public final class SitingSolver {
    private final ScattererModel model;
    private final Problem empty;
    private final List<Cylinder> moved;
    private final Illumination source;
    private final VorReceiver receiver;
    private final SitingFarm farm;
    private final SitingCoupling coupling;

    /** Without terrain every place is alike, so the structure is prepared once and all else moves the other way. */
    private final @Nullable PreparedScene prepared;

    /** A source as it is seen from a frame whose origin lies at an offset (m). */
    private record Shifted(Illumination source, Vector3 offset) implements Illumination {
        @Override
        public List<Wave> wavesAt(Vector3 point, double frequency) {
            return source.wavesAt(point.plus(offset), frequency);
        }

        @Override
        public Optional<Vector3> origin() {
            return source.origin().map(place -> place.minus(offset));
        }
    }

    /** Solves all structures of a problem but the named one. */
    public SitingSolver(ScattererModel model, Problem problem, VorSetup setup, String name, Execution execution) {
        this.model = model;
        Map<Boolean, List<Cylinder>> parts = problem.cylinders().stream()
                .collect(Collectors.partitioningBy(part -> part.structure().equals(name)));
        moved = Objects.requireNonNull(parts.get(true));
        if (moved.isEmpty()) {
            throw new InvalidInputException(Finding.error(
                    Codes.INVALID_VALUE, "There is no structure '" + name + "' to move; name one of the problem's."));
        }
        Site others = new Site(problem.withCylinders(Objects.requireNonNull(parts.get(false))));
        VorBeacon beacon = new VorBeacon(setup, others);
        source = beacon.source();
        receiver = new VorReceiver(setup.type());
        farm = new SitingFarm(model, others, setup, beacon, receiver, execution);
        empty = VorLegs.along(new Site(problem.withCylinders(List.of())), new VorPath(setup), new double[0])
                .posed();
        coupling = new SitingCoupling(model, empty, source, farm, execution);
        prepared = others.hasTerrain() ? null : LatticeTubes.prepare(model, empty.withCylinders(moved), execution);
    }

    /** The peak (rad) at the path's points, and that between them too, with the structure moved by an offset (m). */
    public double[] peaks(Vector3 offset, Execution execution) {
        Problem there = empty.withCylinders(moved.stream()
                .map(part -> part.withFoot(part.foot().plus(offset)))
                .toList());
        VorStructure structure =
                VorStructure.of(new Site(there), farm.path().beacon()).get(0);
        List<VorStructure> cluster = new ArrayList<>(List.of(structure));
        SitingCoupling.Echoes echoes = alone(there, offset, execution);
        SitingPath.Sampling sampling = farm.path().sampling(structure);
        List<SitingEcho> along = along(sampling, cluster, echoes, execution);
        SitingSearch search = new SitingSearch(farm, receiver, sampling.stops(), along);
        List<SitingSearch.Found> best = search.best();
        SitingCoupling.Neighbours near = coupling.choose(along.get(0), best, execution);
        if (cluster.addAll(near.structures())) {
            echoes = sum(echoes, coupling.changes(cluster, execution));
        }
        if (near.strong()) {
            along = along(sampling, cluster, echoes, execution);
            best = new SitingSearch(farm, receiver, sampling.stops(), along).best();
        }
        List<SitingStop> stops = best.stream().map(SitingSearch.Found::stop).toList();
        Complex[][] fields = echoes.at(SitingStop.places(stops), execution);
        double[] peaks = new double[2];
        for (int i = 0; i < stops.size(); i++) {
            int place = i;
            double error = search.error(stops.get(i), cluster, s -> fields[s][place]);
            peaks[0] = stops.get(i).point() ? Math.max(peaks[0], error) : peaks[0];
            peaks[1] = Math.max(peaks[1], error);
        }
        return peaks;
    }

    private SitingCoupling.Echoes alone(Problem there, Vector3 offset, Execution execution) {
        boolean shifted = prepared != null && offset.z() == 0;
        Vector3 shift = shifted ? offset : Vector3.ZERO;
        Solution solution = shifted
                ? Objects.requireNonNull(prepared).solve(new Shifted(source, offset), execution)
                : LatticeTubes.prepare(model, there, execution).solve(source, execution);
        return (places, share) -> {
            Points seen = Points.of(IntStream.range(0, places.size())
                    .mapToObj(i -> places.get(i).minus(shift))
                    .toList());
            return new Complex[][] {SitingFarm.heard(solution.fields(seen, SitingFarm.ECHO, share))};
        };
    }

    /** The changes, with the moved structure's own echo added to the first. */
    private static SitingCoupling.Echoes sum(SitingCoupling.Echoes alone, SitingCoupling.Echoes changes) {
        return (places, execution) -> {
            Complex[] own = alone.at(places, execution)[0];
            Complex[][] all = changes.at(places, execution);
            Arrays.setAll(all[0], i -> all[0][i].plus(own[i]));
            return all;
        };
    }

    private List<SitingEcho> along(
            SitingPath.Sampling sampling,
            List<VorStructure> structures,
            SitingCoupling.Echoes echoes,
            Execution execution) {
        Complex[][] fields = echoes.at(SitingStop.places(sampling.samples()), execution);
        return IntStream.range(0, fields.length)
                .mapToObj(s -> SitingEcho.between(farm.path(), sampling, structures.get(s), receiver, fields[s]))
                .toList();
    }
}
