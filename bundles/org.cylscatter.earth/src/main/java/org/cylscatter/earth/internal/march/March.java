package org.cylscatter.earth.internal.march;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.cylscatter.api.Complex;
import org.cylscatter.api.Heap;
import org.cylscatter.api.Polarization;

/** One march from a way's source, of all the polarisations that it asks for. */
final class March {
    /** The cure for columns that do not fit the heap. */
    static final String FEWER = "Ask for fewer or lower ones";

    private static final DoubleFunction<Complex> ISOTROPIC = sine -> Complex.ONE;

    private final Way way;
    private final Course course;
    private final boolean patterned;
    private final Runnable poll;
    private final Stride stride;
    private final Map<Polarization, Front> fronts = new EnumMap<>(Polarization.class);
    private final Map<Polarization, Double> sourceGains = new EnumMap<>(Polarization.class);

    private March(Way way, Course course, boolean patterned, Runnable poll) {
        this.poll = poll;
        this.way = way;
        this.course = course;
        this.patterned = patterned;
        stride = new Stride(course.grid(), course.largestSize() + 1);
    }

    /**
     * What arrives at each of some targets, which are in the order of their ranges.
     *
     * @param patterned whether the request's patterns count
     */
    static List<Arrival> to(List<Target> targets, Way way, Fineness fineness, boolean patterned, Runnable poll) {
        Course course = Course.of(way, targets, fineness);
        double height = targets.stream()
                .mapToDouble(target -> target.high() - target.low())
                .sum();
        Heap.require(
                way.request().polarizations().size() * ColumnField.bytes(course.grid(), height),
                "The field up the columns of the " + way.name(),
                FEWER);
        return new March(way, course, patterned, poll).run(targets);
    }

    private List<Arrival> run(List<Target> targets) {
        List<Arrival> arrivals = new ArrayList<>();
        SineSeries sines = new SineSeries(course.largestSize());
        Step last = null;
        for (Step step : course.steps()) {
            poll.run();
            Stride.Tables tables = stride.tables(step);
            if (last == null) {
                start(step, tables);
            } else {
                Fft before = stride.tables(last).fft();
                stride.prepareEntry(last, step);
                for (Front front : fronts.values()) {
                    front.cross(before, step, tables.fft(), stride.entry, sines);
                }
            }
            stride.prepareAdvance(step, tables);
            for (Front front : fronts.values()) {
                front.advance(step, stride, tables.passed());
            }
            while (arrivals.size() < targets.size()
                    && targets.get(arrivals.size()).range() <= step.end()) {
                poll.run();
                arrivals.add(arrive(step, tables, targets.get(arrivals.size())));
            }
            last = step;
        }
        return arrivals;
    }

    private void start(Step step, Stride.Tables tables) {
        for (Polarization each : way.request().polarizations()) {
            Front front = new Front(way, each, course);
            Aperture source = new Aperture(patterned ? way.request().sourcePattern(each) : ISOTROPIC, step, poll);
            front.start(step, tables, source);
            fronts.put(each, front);
            sourceGains.put(each, source.peak());
        }
    }

    private Arrival arrive(Step step, Stride.Tables tables, Target target) {
        Map<Polarization, ColumnField> fields = new EnumMap<>(Polarization.class);
        Map<Polarization, Double> gains = new EnumMap<>(Polarization.class);
        // The column's own horizontal has turned down with the sphere.
        double turn = target.range() / way.radius();
        fronts.forEach((each, front) -> {
            DoubleFunction<Complex> pattern = patterned ? way.request().receiverPattern(each) : ISOTROPIC;
            Aperture receiver =
                    new Aperture(sine -> pattern.apply(sine + turn * Math.sqrt(1 - sine * sine)), step, poll);
            fields.put(each, new ColumnField(way, course.grid(), step, tables, front, receiver, target));
            gains.put(each, Objects.requireNonNull(sourceGains.get(each)) * receiver.peak());
        });
        return new Arrival(
                target, fields, gains, ColumnField.sampling(way, course.grid(), step, target), course.narrowedTo());
    }
}
